import { spend } from '../../text/deadline.js';
import { ordered } from '../tree/axes.js';
import { asOperand, calculate, type Operator } from '../values/arithmetic.js';
import { cast, numberOf } from '../values/cast.js';
import { compare, HOLDS, type Relation } from '../values/compare.js';
import { Decimal } from '../values/decimal.js';
import { fail } from '../values/error.js';
import { holdsForSome } from '../values/general.js';
import {
  type Atomic,
  allowItems,
  asText,
  atomize,
  EMPTY,
  Float,
  isNumeric,
  isUntyped,
  single,
  textOf,
  typeOf,
} from '../values/items.js';
import { type Code, code, condition, isStable, nodeOf, nodesOf, type Run, remembered } from './code.js';
import { mapping } from './paths.js';

const GENERAL: Record<string, Relation> = { '=': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' };
const BY_ORDER: Record<string, Relation> = { is: 'eq', '<<': 'lt', '>>': 'gt' };

export function oneValue({ run }: Code, what: string): Run<Atomic | undefined> {
  return (item, environment) => {
    const value = single(run(item, environment), what);
    return value === undefined ? value : atomize(environment.tree, value);
  };
}

function operand(part: Code, operator: string, isOld: boolean): Run<Atomic | undefined> {
  if (!isOld) return oneValue(part, `\`${operator}\``);
  return (item, environment) => {
    const [first] = part.run(item, environment);
    return new Float(numberOf(first === undefined ? first : atomize(environment.tree, first), true));
  };
}

function onValues<T>(
  parts: Code[],
  [left, right]: Run<T | undefined>[],
  work: (a: T, b: T) => Atomic[],
  gives?: Code['gives'],
): Code {
  return code(
    parts,
    (item, environment) => {
      const a = left!(item, environment);
      const b = a === undefined ? a : right!(item, environment);
      return a === undefined || b === undefined ? EMPTY : work(a, b);
    },
    gives,
  );
}

/** `=` against what is the same for a whole document, such as a list of codes or all ids, is a lookup in a set. */
function equality(asked: Code, stable: Code, general: Run<boolean>): Run<boolean> {
  const textsOf = remembered((item, environment) => {
    const texts = new Set(stable.run(item, environment).map((each) => asText(atomize(environment.tree, each))));
    return texts.has(undefined) ? undefined : texts;
  });
  return (item, environment) => {
    const texts = textsOf(item, environment);
    if (!texts) return general(item, environment);
    for (const each of asked.run(item, environment)) {
      const text = typeof each === 'number' ? textOf(environment.tree, each) : asText(each);
      if (text === undefined) return general(item, environment);
      if (texts.has(text)) return true;
    }
    return false;
  };
}

function generalComparison(relation: Relation, left: Code, right: Code, isOld: boolean): Code {
  const general: Run<boolean> = (item, environment) =>
    holdsForSome(environment.tree, relation, left.run(item, environment), right.run(item, environment), isOld);
  if (relation !== 'eq') return condition([left, right], general);
  const [asked, stable] = isStable(right) ? [left, right] : [right, left];
  const made = condition([left, right], isStable(stable) ? equality(asked, stable, general) : general);
  made.sides = [left, right];
  return made;
}

function range(from: Atomic, to: Atomic): bigint[] {
  const [first, last] = [from, to].map((end) => (isUntyped(end) || end instanceof Float ? cast(end, 'integer') : end));
  if (typeof first !== 'bigint' || typeof last !== 'bigint') return fail('`to` needs two integers');
  const length = Math.max(0, Number(last - first + 1n));
  allowItems(length * 4);
  spend(length);
  return Array.from({ length }, (_, i) => first + BigInt(i));
}

export function compileBinary(operator: string, left: Code, right: Code, isOld: boolean): Code {
  const parts = [left, right];
  const values = (): Run<Atomic | undefined>[] => parts.map((part) => oneValue(part, `\`${operator}\``));
  if (operator === 'or')
    return condition(parts, (item, environment) => left.test(item, environment) || right.test(item, environment));
  if (operator === 'and')
    return condition(parts, (item, environment) => left.test(item, environment) && right.test(item, environment));
  if (operator === '!') return mapping(left, right);
  if (operator in GENERAL) return generalComparison(GENERAL[operator]!, left, right, isOld);
  if (operator in HOLDS)
    return onValues(
      parts,
      values(),
      (a, b) => [HOLDS[operator as Relation](compare(a, b, operator !== 'eq' && operator !== 'ne'))],
      'boolean',
    );
  if (operator in BY_ORDER) {
    const nodes = parts.map(
      ({ run }): Run<number | undefined> =>
        (item, environment) => {
          const found = single(run(item, environment), `\`${operator}\``);
          return found === undefined ? found : nodeOf(found);
        },
    );
    return onValues(parts, nodes, (a, b) => [HOLDS[BY_ORDER[operator]!](a - b)], 'boolean');
  }
  if (operator === 'to') return onValues(parts, values(), range);
  if (!/^(\||union|intersect|except)$/.test(operator))
    return onValues(
      parts,
      parts.map((part) => operand(part, operator, isOld)),
      (a, b) => [calculate(operator as Operator, a, b)],
    );
  return code(
    parts,
    (item, environment) => {
      const [a, b] = [nodesOf(left.run(item, environment)), nodesOf(right.run(item, environment))];
      spend(a.length + b.length);
      if (operator === '|' || operator === 'union') return ordered(a.concat(b));
      const others = new Set(b);
      return ordered(a.filter((node) => others.has(node) === (operator === 'intersect')));
    },
    'nodes',
  );
}

export function compileSign(part: Code, isMinus: boolean, isOld: boolean): Code {
  const value = operand(part, isMinus ? '-' : '+', isOld);
  return code([part], (item, environment) => {
    const given = value(item, environment);
    if (given === undefined) return EMPTY;
    const number = asOperand(given);
    if (!isNumeric(number)) return fail(`An xs:${typeOf(number)} cannot have a sign`);
    if (!isMinus) return [number];
    return [
      number instanceof Float
        ? new Float(-number.value, number.type)
        : number instanceof Decimal
          ? number.negated()
          : -number,
    ];
  });
}
