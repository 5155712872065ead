import type { JsonHandler } from '../../json/events.js';
import { spend } from '../../text/deadline.js';
import { canonicalNumber, compareNumbers, isWhole, parseDecimal } from '../../text/decimal.js';

// JSON as values. A number that a double would round is a symbol, whose description has its digits. Unlike an instance of
// a class, that cannot be taken for an object.

export type JsonNumber = number | symbol;
export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isNumeric = (value: unknown): value is JsonNumber =>
  typeof value === 'number' || typeof value === 'symbol';

/** Infinity is what `JSON.parse` made of a huge number. If the value then fails, it is read again with its digits. */
export const digitsOf = (number: JsonNumber): string =>
  typeof number === 'symbol' ? number.description! : String(number).replace('Infinity', '1e309');

export function numberOf(digits: string): JsonNumber {
  const rounded = Number(digits);
  if (digits.length < 16 && !/e/i.test(digits)) return rounded;
  return Number.isFinite(rounded) && canonicalNumber(String(rounded)) === canonicalNumber(digits)
    ? rounded
    : Symbol(digits);
}

export const compare = (a: JsonNumber, b: JsonNumber): number => compareNumbers(digitsOf(a), digitsOf(b));

export const isInteger = (value: unknown): boolean =>
  typeof value === 'symbol'
    ? isWhole(digitsOf(value))
    : Number.isInteger(value) || value === Infinity || value === -Infinity;

const DIGITS_AT_ONCE = 100;

/** In binary, 19.99 is no multiple of 0.01. */
export function isMultiple(value: JsonNumber, step: JsonNumber): boolean {
  if (Number.isSafeInteger(step) && Number.isSafeInteger(value)) return (value as number) % (step as number) === 0;
  const [a, b] = [parseDecimal(digitsOf(value)), parseDecimal(digitsOf(step))];
  const shift = a.exponent - a.digits.length - (b.exponent - b.digits.length);
  if (a.sign === 0 || shift < 0) return a.sign === 0;
  // A zero adds only a two and a five, of which the step has fewer than four for each of its digits.
  const [digits, divisor] = [a.digits + '0'.repeat(Math.min(shift, 4 * b.digits.length)), BigInt(b.digits)];
  let rest = 0n;
  for (let at = 0; at < digits.length; at += DIGITS_AT_ONCE) {
    spend(b.digits.length);
    rest = BigInt(`${rest}${digits.slice(at, at + DIGITS_AT_ONCE)}`) % divisor;
  }
  return rest === 0n;
}

export function codePointsIn(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** Equal values have the same text. */
export function canonical(value: unknown): string {
  spend(2);
  if (typeof value === 'symbol') return `#${canonicalNumber(digitsOf(value))}`;
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  return `{${Object.entries(value)
    .map(([key, each]) => `${JSON.stringify(key)}:${canonical(each)}`)
    .sort()}}`;
}

export function firstRepeat(items: unknown[]): [earlier: number, later: number] | undefined {
  const seen = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    const text = canonical(item);
    if (seen.has(text)) return [seen.get(text)!, index];
    seen.set(text, index);
  }
  return undefined;
}

/** Builds a value from a reader's events, with its numbers exact. Of a repeated key the last counts, as in `JSON.parse`. */
export function exactValue(read: (handler: JsonHandler) => void): unknown {
  const open: (unknown[] | JsonObject)[] = [[]];
  const add = <T>(name: string, value: T): T => {
    const holder = open.at(-1)!;
    if (Array.isArray(holder)) holder.push(value);
    else if (name === '__proto__') Object.defineProperty(holder, name, { value, enumerable: true, configurable: true });
    else holder[name] = value;
    return value;
  };
  read({
    openObject: (name) => open.push(add(name, {})),
    openArray: (name) => open.push(add(name, [])),
    closeObject: () => open.pop(),
    closeArray: () => open.pop(),
    scalar(name, scalar) {
      const [{ kind }, text] = [scalar, scalar.text()];
      add(
        name,
        kind === 'string' ? text : kind === 'number' ? numberOf(text) : kind === 'bool' ? text === 'true' : null,
      );
    },
  });
  return (open[0] as unknown[])[0];
}
