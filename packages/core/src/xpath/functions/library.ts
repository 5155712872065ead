import { nearest, plural } from '../../text/wording.js';
import { type Code, code, FOCUS, nodeOf, type Scope } from '../compile/code.js';
import { compileTyped } from '../compile/types.js';
import { type Expression, expanded, FN, XS } from '../syntax/ast.js';
import { isAtomicType } from '../values/cast.js';
import { fail } from '../values/error.js';
import { allowCharacters, EMPTY, FALSE, type Item, type Sequence, TRUE } from '../values/items.js';
import { DATE_FORMATS } from './format-date.js';
import { FORMAT_NUMBER } from './format-number.js';
import { IDS } from './ids.js';
import { NODES } from './nodes.js';
import { NUMBERS, OLD_NUMBERS } from './numbers.js';
import { PATTERNS } from './patterns.js';
import { SEQUENCES } from './sequences.js';
import { argument, type Definition } from './signature.js';
import { TEXTS } from './texts.js';
import { TIMES } from './times.js';

const LIBRARY = new Map<string, Definition>(
  Object.entries({
    ...TEXTS,
    ...PATTERNS,
    ...NUMBERS,
    ...SEQUENCES,
    ...NODES,
    ...IDS,
    ...TIMES,
    ...DATE_FORMATS,
    'format-number': FORMAT_NUMBER,
  }),
);
const CONTEXT = code([], (item) => [item ?? nodeOf(item)], 'other', FOCUS);

function concat(operands: Code[], isOld: boolean): Code {
  const texts = operands.map((each) => argument('anyText', each, 'concat()', isOld));
  return code(
    operands,
    (item, environment) => {
      let whole = '';
      for (const text of texts) whole += text(item, environment);
      allowCharacters(whole.length);
      return [whole];
    },
    'string',
  );
}

/** @throws XPathError */
export function compileCall(
  { name, written, operands: parsed }: Extract<Expression, { kind: 'call' }>,
  given: Code[],
  scope: Scope,
): Code {
  const own = scope.call?.(name, given);
  if (own) return own;
  const local = name.slice(name.lastIndexOf('}') + 1);
  if (name === expanded(XS, local) && isAtomicType(local) && given.length === 1)
    return compileTyped('cast', given[0]!, { item: local, least: 0, most: 1 }, scope);
  const isStandard = name === expanded(FN, local);
  if (isStandard && local === 'concat')
    return given.length > 1 ? concat(given, scope.isOld) : fail('concat() takes at least 2 arguments');
  const definition = isStandard ? (scope.isOld && OLD_NUMBERS.get(local)) || LIBRARY.get(local) : undefined;
  if (!definition) {
    const meant = isStandard && nearest(local, LIBRARY.keys());
    return fail(
      `The function ${written}() with ${plural(given.length, 'argument')} is not known${meant ? `. Did you mean ${meant}()?` : ''}`,
    );
  }
  const { parameters, work, least, gives, uses, ofContext } = definition;
  const operands = ofContext && given.length === parameters.length - 1 ? [...given, CONTEXT] : given;
  if (operands.length < least || operands.length > parameters.length)
    fail(`${written}() does not take ${plural(given.length, 'argument')}`);
  definition.vet?.(parsed.map((each) => (each.kind === 'literal' ? String(each.value) : undefined)));
  const fitted = operands.map((each, i) => argument(parameters[i]!, each, `${written}()`, scope.isOld));
  const { 0: a, 1: b, 2: c, 3: d, 4: e } = fitted;
  const call = (
    item: Item | undefined,
    environment: Parameters<Definition['work']>[0],
  ): ReturnType<Definition['work']> =>
    work(
      environment,
      a?.(item, environment),
      b?.(item, environment),
      c?.(item, environment),
      d?.(item, environment),
      e?.(item, environment),
    );
  const made = code(
    operands,
    (item, environment) => {
      const result = call(item, environment);
      if (typeof result === 'boolean') return result ? TRUE : FALSE;
      return result === undefined ? EMPTY : Array.isArray(result) ? (result as Sequence) : [result as Item];
    },
    gives,
    uses,
  );
  if (gives === 'boolean') made.test = (item, environment) => call(item, environment) === true;
  return made;
}
