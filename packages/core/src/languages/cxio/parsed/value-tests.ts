import { PlainScalar } from '../../../json/plain-data.js';
import type { ValueRule } from '../rules/rule.js';
import { checkValue } from '../rules/values.js';

/** True only for what has no fault. Where it is in doubt it says false, and the check of the text decides. */
export type Test = (value: unknown) => boolean;

/** A double that lies strictly between the doubles of two numbers lies between those numbers too. */
function numberTest({ type, range, bounds = [] }: ValueRule, inFull: Test): Test {
  const limit = (...words: string[]): string | undefined => bounds.find(({ word }) => words.includes(word))?.limit;
  const end = (text: string | undefined, isIncluded: boolean, outwards: number): number => {
    if (text === undefined) return outwards * Number.POSITIVE_INFINITY;
    return Number(text) + (type === 'int' && isIncluded && /^-?\d{1,15}$/.test(text) ? outwards : 0);
  };
  const low = end(range?.[0] ?? limit('min', 'above'), !limit('above'), -1);
  const high = end(range?.[1] ?? limit('max', 'below'), !limit('below'), 1);
  if (type === 'int')
    return (value) =>
      (Number.isSafeInteger(value) && (value as number) > low && (value as number) < high) || inFull(value);
  return (value) => (typeof value === 'number' && value > low && value < high) || inFull(value);
}

export function valueTest(rule: ValueRule): Test {
  const { type, length = Number.POSITIVE_INFINITY, minLength = 0, enumeration, patterns } = rule;
  const inFull: Test = (value) => typeof value !== 'object' && checkValue(rule, new PlainScalar(value)) === undefined;
  if (enumeration) {
    const words = enumeration.values.filter(({ kind }) => kind === 'string').map(({ text }) => text);
    const good = new Set<unknown>(words.filter(inFull));
    return (value) => good.has(value) || inFull(value);
  }
  if (patterns.length > 0) return inFull;
  if (type === 'int' || type === 'decimal') return numberTest(rule, inFull);
  if (type === 'bool') return (value) => typeof value === 'boolean';
  if (type !== 'string') return inFull;
  // A code point takes one or two units.
  return (value) =>
    (typeof value === 'string' && value.length <= length && value.length >= 2 * minLength - 1) || inFull(value);
}
