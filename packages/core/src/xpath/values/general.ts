import { spend } from '../../text/deadline.js';
import type { Tree } from '../tree/tree.js';
import { cast, numberOf } from './cast.js';
import { compare, floatTypeOf, HOLDS, keyOf, type Relation, signOf } from './compare.js';
import { XPathError } from './error.js';
import {
  type Atomic,
  asText,
  atomize,
  Float,
  isNumeric,
  isUntyped,
  Lexical,
  type Sequence,
  toDouble,
  truthOf,
  typeOf,
} from './items.js';

// The general comparisons, such as `=` and `<`, which ask whether a relation holds for some pair.

/** With no more than this on one side, every pair is tried. */
const FEW = 8;

const isOrder = (relation: Relation): boolean => relation !== 'eq' && relation !== 'ne';
const isNotANumber = (value: Atomic): boolean => value instanceof Float && Number.isNaN(value.value);

/** An untyped value takes the type of what it is compared with. */
function fitted(item: Atomic, other: Atomic): Atomic {
  if (!isUntyped(item) || asText(other) !== undefined) return item;
  return cast(item, isNumeric(other) ? 'double' : typeOf(other));
}

/** Whether XPath 1.0 compares these as numbers. */
const areOldNumbers = (a: Atomic, b: Atomic, needsOrder: boolean): boolean =>
  isNumeric(a) ||
  isNumeric(b) ||
  (needsOrder && (a instanceof Lexical || typeof a === 'string') && asText(b) !== undefined);

function byType(values: Atomic[]): Atomic[][] {
  const groups = new Map<string, Atomic[]>();
  for (const value of values) if (!groups.get(typeOf(value))?.push(value)) groups.set(typeOf(value), [value]);
  return [...groups.values()];
}

/** Each side has one type. Equality is a lookup, and for an order only the extremes count. */
function holdsBetween(relation: Relation, left: Atomic[], right: Atomic[]): boolean {
  const [a, b] = [left[0], right[0]];
  if (a === undefined || b === undefined) return false;
  if (HOLDS[relation](compare(a, b, isOrder(relation)))) return true;
  if (relation === 'ne' && (left.some(isNotANumber) || right.some(isNotANumber))) return true;
  const [lefts, rights] = [left, right].map((side) => side.filter((value) => !isNotANumber(value))) as [
    Atomic[],
    Atomic[],
  ];
  if (lefts.length === 0 || rights.length === 0) return false;
  if (isOrder(relation)) {
    const extreme = (side: Atomic[], sign: number): Atomic =>
      side.reduce((best, value) => (compare(value, best, true) * sign > 0 ? value : best));
    const sign = relation === 'gt' || relation === 'ge' ? 1 : -1;
    return HOLDS[relation](compare(extreme(lefts, sign), extreme(rights, -sign), true));
  }
  const float = isNumeric(a) && isNumeric(b) ? floatTypeOf(a, b) : undefined;
  const key = (value: Atomic): string =>
    !isNumeric(value) ? keyOf(value) : String(float ? new Float(toDouble(value), float).value : value);
  const keys = new Set(rights.map(key));
  return lefts.some((value) => (relation === 'eq' ? keys.has(key(value)) : keys.size > 1 || !keys.has(key(value))));
}

/** In linear time. Values that cannot be compared are a fault only if no pair holds. */
function holdsAmongMany(relation: Relation, left: Atomic[], right: Atomic[], isOld: boolean): boolean {
  let fault: XPathError | undefined;
  const tried = <T>(work: () => T): T[] => {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      fault ??= error;
      return [];
    }
  };
  const others = byType(right);
  for (const lefts of byType(left))
    for (const rights of others) {
      spend(4 * (lefts.length + rights.length));
      const asNumbers = isOld && areOldNumbers(lefts[0]!, rights[0]!, isOrder(relation));
      const fit = (side: Atomic[], [other]: Atomic[]): Atomic[] =>
        side.flatMap((value) => (asNumbers ? new Float(numberOf(value, true)) : tried(() => fitted(value, other!))));
      if (tried(() => holdsBetween(relation, fit(lefts, rights), fit(rights, lefts)))[0]) return true;
    }
  if (fault) throw fault;
  return false;
}

/** `isOld` is for XPath 1.0. */
export function holdsForSome(tree: Tree, relation: Relation, left: Sequence, right: Sequence, isOld: boolean): boolean {
  const holds = HOLDS[relation];
  const needsOrder = isOrder(relation);
  if (isOld && (typeof left[0] === 'boolean' || typeof right[0] === 'boolean')) {
    const [a, b] = [left, right].map((side) =>
      needsOrder && typeof (side[0] ?? 0) !== 'number' ? numberOf(side[0] as Atomic, true) : Number(truthOf(side)),
    );
    return holds(signOf(a, b));
  }
  if (left.length === 0 || right.length === 0) return false;
  const others = right.map((item) => atomize(tree, item));
  if (left.length > FEW && right.length > FEW)
    return holdsAmongMany(
      relation,
      left.map((item) => atomize(tree, item)),
      others,
      isOld,
    );
  for (const item of left) {
    const a = atomize(tree, item);
    spend(others.length);
    for (const b of others) {
      const sign =
        isOld && areOldNumbers(a, b, needsOrder)
          ? signOf(numberOf(a, true), numberOf(b, true))
          : compare(fitted(a, b), fitted(b, a), needsOrder);
      if (holds(sign)) return true;
    }
  }
  return false;
}
