import { quote } from '../../text/wording.js';
import { fail } from './error.js';
import { type Atomic, asText, Float, isNumeric, type Numeric, QName, toDecimal, toDouble, typeOf } from './items.js';
import { Duration, Moment } from './time.js';

export type Relation = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';

/** Each takes a sign, or NaN for values that have no order. */
export const HOLDS: Record<Relation, (sign: number) => boolean> = {
  eq: (sign) => sign === 0,
  ne: (sign) => sign !== 0,
  lt: (sign) => sign < 0,
  le: (sign) => sign <= 0,
  gt: (sign) => sign > 0,
  ge: (sign) => sign >= 0,
};

export const signOf = <T>(a: T, b: T): number => (a === b ? 0 : a < b ? -1 : a > b ? 1 : Number.NaN);

/** By code points, in which UTF-8 sorts and UTF-16 does not. */
export const compareTexts = (a: string, b: string): number =>
  /[\ud800-\udfff]/.test(a + b) ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : signOf(a, b);

/** The type in which two numbers meet, if it is not exact. */
export function floatTypeOf(a: Numeric, b: Numeric): Float['type'] | undefined {
  if (a instanceof Float) return b instanceof Float && b.type === 'double' ? 'double' : a.type;
  return b instanceof Float ? b.type : undefined;
}

/** Gives `undefined` for values that cannot be compared. */
export function tryCompare(a: Atomic, b: Atomic, needsOrder: boolean): number | undefined {
  if (isNumeric(a)) {
    if (!isNumeric(b)) return undefined;
    if (typeof a === 'bigint' && typeof b === 'bigint') return signOf(a, b);
    if (!(a instanceof Float || b instanceof Float)) return toDecimal(a).compare(toDecimal(b));
    return floatTypeOf(a, b) === 'float'
      ? signOf(Math.fround(toDouble(a)), Math.fround(toDouble(b)))
      : signOf(toDouble(a), toDouble(b));
  }
  const text = asText(a);
  if (text !== undefined) {
    const other = asText(b);
    return other === undefined ? undefined : needsOrder ? compareTexts(text, other) : Number(text !== other);
  }
  if (a instanceof Duration && b instanceof Duration)
    return needsOrder && (a.type !== b.type || a.type === 'duration')
      ? undefined
      : a.months - b.months || a.seconds.compare(b.seconds);
  if (typeOf(a) !== typeOf(b)) return undefined;
  if (a instanceof Moment)
    return needsOrder && a.type[0] === 'g' ? undefined : a.instant.compare((b as Moment).instant);
  if (typeof a === 'boolean') return signOf(a, b as boolean);
  return needsOrder ? undefined : Number(keyOf(a) !== keyOf(b));
}

export const compare = (a: Atomic, b: Atomic, needsOrder: boolean): number =>
  tryCompare(a, b, needsOrder) ??
  fail(`The xs:${typeOf(a)} ${quote(String(a))} cannot be compared with the xs:${typeOf(b)} ${quote(String(b))}`);

/** Equal values have one key. Unequal numbers may have one too. */
export function keyOf(item: Atomic): string {
  const text = asText(item);
  if (text !== undefined) return `'${text}`;
  if (isNumeric(item)) return String(toDouble(item));
  if (item instanceof Moment) return `${item.type} ${item.instant}`;
  if (item instanceof Duration) return `P${item.months} ${item.seconds}`;
  return item instanceof QName ? `{${item.uri}}${item.local}` : `${typeOf(item)} ${item}`;
}
