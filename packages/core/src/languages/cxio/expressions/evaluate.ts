import { spend } from '../../../text/deadline.js';
import { compareNumbers, isNumber } from '../../../text/decimal.js';
import { quote, shorten } from '../../../text/wording.js';
import type { Form, Scalar } from '../messages/sink.js';
import { isMoment, MOMENTS } from '../rules/moments.js';
import type { Member } from '../rules/rule.js';
import { hasType, kindUnder } from '../rules/values.js';
import { fold } from '../syntax/literals.js';
import type { Expression, Path } from '../syntax/script.js';
import { calculate, round, TooManyDigits } from './arithmetic.js';
import { declaredIn, lookUp, type Scope } from './scope.js';
import { askOnce, type Sum } from './sums.js';

/** An item or a line of a message. */
export interface Operand {
  readonly name: string;
  readonly at: number;
  /** Set for a `null`. */
  readonly form: Form | undefined;
  readonly value: Scalar | undefined;
  /** An XML element's text, for a line that asks for it. */
  readonly ownText: Scalar | undefined;
  /** The occurrences of a member in it. */
  named(member: Member, strict: boolean): readonly Operand[];
}

export interface Setting extends Scope<Setting> {
  line: Operand;
}

/** `text` is XML's, for an item with no type. It is read as whatever it is compared with. */
interface Value {
  kind: 'number' | 'string' | 'bool' | 'text' | keyof typeof MOMENTS;
  text: string;
}

const [TRUE, FALSE]: Value[] = ['true', 'false'].map((text) => ({ kind: 'bool', text }));
const truth = (holds: boolean | undefined): Value | undefined =>
  holds === undefined ? undefined : holds ? TRUE : FALSE;
const number = (text: string): Value => ({ kind: 'number', text });

const asTruth = (value: Value | undefined): boolean | undefined =>
  value && (value.kind === 'bool' || (value.kind === 'text' && /^(true|false|1|0)$/.test(value.text)))
    ? value.text === 'true' || value.text === '1'
    : undefined;

const asNumber = (value: Value | undefined): string | undefined =>
  value && (value.kind === 'number' || (value.kind === 'text' && isNumber(value.text))) ? value.text : undefined;

/** Below, at or above zero. It is NaN if the two cannot be compared. */
function order(a: Value, b: Value, strict: boolean): number {
  if (a.kind === 'number' && b.kind === 'number') return compareNumbers(a.text, b.text);
  if (a.kind === 'string' && b.kind === 'string' && a.text === b.text) return 0;
  const moment = [a.kind, b.kind].find(isMoment);
  const seconds = ({ kind, text }: Value): number => MOMENTS[isMoment(kind) ? kind : moment!].seconds(text);
  if (moment) return seconds(a) - seconds(b);
  if (a.kind === 'bool' || b.kind === 'bool') return Number(asTruth(a)) - Number(asTruth(b));
  const [x, y] = [asNumber(a), asNumber(b)];
  if (x !== undefined && y !== undefined) return compareNumbers(x, y);
  if (a.kind === 'number' || b.kind === 'number') return Number.NaN;
  const [left, right] = strict ? [a.text, b.text] : [fold(a.text), fold(b.text)];
  return left < right ? -1 : left > right ? 1 : 0;
}

const TESTS: Record<string, (sign: number) => boolean> = {
  '=': (sign) => sign === 0,
  '!=': (sign) => sign !== 0,
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

/** `or` is decided by one true operand, and `and` by one false. Short of that, one that is not known leaves it open. */
function decided<T>(
  operands: readonly T[],
  by: boolean,
  test: (operand: T) => boolean | undefined,
): boolean | undefined {
  let answer: boolean | undefined = !by;
  for (const operand of operands) {
    const holds = test(operand);
    if (holds === by) return by;
    if (holds === undefined) answer = undefined;
  }
  return answer;
}

/** What a path names, as often as it occurs. It gives nothing if that cannot be told. */
export function follow(
  { steps }: Path,
  setting: Setting,
  wantsOne = false,
): { member: Member; parts: readonly Operand[] } | undefined {
  const [scope, first] = lookUp(setting, steps[0]!) ?? [];
  if (!scope || !first) return undefined;
  let found = { member: first, parts: scope.line.named(first, scope.shapes[0]!.strict) };
  // Inside one of several lines, their name stands for that one.
  for (let inner = setting; wantsOne && first.shape && inner.outer; inner = inner.outer)
    if (inner.outer.line === scope.line && fold(inner.line.name) === fold(first.name)) found.parts = [inner.line];
  for (const step of steps.slice(1)) {
    const { shape } = found.member;
    const member = shape && declaredIn(shape, step);
    if (!member || found.parts.length > 1) return undefined;
    found = { member, parts: found.parts[0]?.named(member, shape.strict) ?? [] };
  }
  return found;
}

function valueAt(path: Path, setting: Setting): Value | undefined {
  const found = follow(path, setting, true);
  if (found?.parts.length !== 1) return undefined;
  const { member } = found;
  const [rule, value] = member.shape
    ? [member.shape.text?.value, found.parts[0]!.ownText]
    : [member.value, found.parts[0]!.value];
  if (!rule || !value || (rule.type !== undefined && !hasType(rule.type, value))) return undefined;
  const kind = isMoment(rule.type) ? rule.type : rule.type === undefined ? value.kind : kindUnder(rule.type, value);
  return { kind: kind as Value['kind'], text: value.text() };
}

/** Up to so many lines, working a sum out again is as quick as looking it up. */
const FEW_LINES = 4;

export function askOfSum<T>(question: (sum: Sum, setting: Setting) => T, sum: Sum, setting: Setting): T {
  const found = follow(sum.path, setting);
  const summed = found && found.parts.length > FEW_LINES ? found.member.shape : undefined;
  return summed ? askOnce(question, sum, summed, setting) : question(sum, setting);
}

/** Whether each line that a sum goes over passes a test. An item in a line's place does not, and `null` is left out. */
export function everyLine({ path }: Sum, setting: Setting, test: (inner: Setting) => boolean): boolean | undefined {
  const found = follow(path, setting);
  return found?.parts.every(
    (line) => line.form === 'null' || (!line.value && test({ line, shapes: [found.member.shape!], outer: setting })),
  );
}

function totalOf(sum: Sum, setting: Setting): Value | undefined {
  let total = '0';
  const isKnown = everyLine(sum, setting, (inner) => {
    const term = asNumber(evaluate(sum.term, inner));
    if (term !== undefined) total = calculate(total, '+', term);
    return term !== undefined;
  });
  return isKnown ? number(total) : undefined;
}

/** Gives nothing where an operand is absent or has the wrong type. */
export function evaluate(expression: Expression, setting: Setting): Value | undefined {
  spend(10);
  switch (expression.is) {
    case 'literal':
      return expression;
    case 'name':
      return valueAt(expression, setting);
    case 'has':
    case 'count': {
      const count = follow(expression.path, setting)?.parts.length;
      return count === undefined ? undefined : expression.is === 'has' ? truth(count > 0) : number(String(count));
    }
    case 'sum':
      return askOfSum(totalOf, expression, setting);
    case 'round': {
      const text = asNumber(evaluate(expression.operands[0], setting));
      return text === undefined ? undefined : number(round(text, Number(expression.places)));
    }
    case 'calculate': {
      const terms = expression.operands.map((operand) => asNumber(evaluate(operand, setting)));
      if (terms.includes(undefined)) return undefined;
      return number(
        (terms as string[]).reduce((total, term, i) => calculate(total, expression.operators[i - 1]!, term)),
      );
    }
    case 'compare': {
      const subject = evaluate(expression.subject, setting);
      const test = (other: Expression): boolean | undefined => {
        const value = evaluate(other, setting);
        const sign = subject && value ? order(subject, value, setting.shapes.at(-1)!.strict) : Number.NaN;
        return Number.isNaN(sign) ? undefined : TESTS[expression.operator]!(sign);
      };
      return truth(decided(expression.others, true, test));
    }
    case 'not': {
      const answer = holds(expression.operands[0]!, setting);
      return truth(answer === undefined ? undefined : !answer);
    }
    default:
      return truth(decided(expression.operands, expression.is === 'or', (operand) => holds(operand, setting)));
  }
}

/** @throws TooManyDigits */
export const holds = (expression: Expression, setting: Setting): boolean | undefined =>
  asTruth(evaluate(expression, setting));

/** What it reads. `withRounded` adds what it rounds, which a reader would otherwise have to work out. */
export function* operandsOf(expression: Expression, withRounded = false): Generator<Expression & { source: string }> {
  if (withRounded && expression.is === 'round') yield { ...expression, source: expression.written };
  if ('source' in expression) yield expression;
  else if (expression.is === 'compare')
    for (const each of [expression.subject, ...expression.others]) yield* operandsOf(each, withRounded);
  else if ('operands' in expression) for (const each of expression.operands) yield* operandsOf(each, withRounded);
}

/** An operand that the answer did not need may be too large to work out. */
function valueToShow(operand: Expression, setting: Setting): Value | undefined {
  try {
    return evaluate(operand, setting);
  } catch (error) {
    if (error instanceof TooManyDigits) return undefined;
    throw error;
  }
}

/** The values that an expression has read, and where the first of its own line stands. */
export function explain(expression: Expression, setting: Setting): { values: string; at: number } {
  const operands = [...new Map([...operandsOf(expression, true)].map((each) => [each.source, each])).values()].slice(
    0,
    8,
  );
  const values = operands.map((operand) => {
    const value = valueToShow(operand, setting);
    const shown = !value
      ? 'not known'
      : value.kind === 'number' || value.kind === 'bool'
        ? shorten(value.text)
        : quote(value.text);
    return operand.is === 'has'
      ? `${operand.path.steps.join('.')} is ${value === TRUE ? 'there' : 'absent'}`
      : `${operand.source} is ${shown}`;
  });
  const own = operands.flatMap((each) =>
    each.is === 'name' && lookUp(setting, each.steps[0]!)?.[0] === setting
      ? (follow(each, setting, true)?.parts ?? [])
      : [],
  );
  return { values: values.join(', '), at: (own[0] ?? setting.line).at };
}
