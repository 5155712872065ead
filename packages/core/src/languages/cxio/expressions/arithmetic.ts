import { parseDecimal } from '../../../text/decimal.js';

// Exact arithmetic on numbers as text.

/** `1e999999999 + 1` has that many digits. */
export const MAX_DIGITS = 2000;

export class TooManyDigits extends Error {}

/** Whole × 10^scale. */
function scaled(text: string): [whole: bigint, scale: number] {
  const { sign, digits, exponent } = parseDecimal(text);
  if (digits.length > MAX_DIGITS || Math.abs(exponent) > MAX_DIGITS) throw new TooManyDigits();
  return [BigInt(sign) * BigInt(digits || 0), exponent - digits.length];
}

function written(whole: bigint, scale: number): string {
  if (scale >= 0) return whole === 0n ? '0' : `${whole}${'0'.repeat(scale)}`;
  const digits = String(whole < 0n ? -whole : whole).padStart(1 - scale, '0');
  return `${whole < 0n ? '-' : ''}${digits.slice(0, scale)}.${digits.slice(scale)}`.replace(/\.?0*$/, '');
}

const POWERS = Array.from({ length: 7 }, (_, n) => Number(`1e${n}`));
const SHORT = /^-?\d+(\.\d+)?$/;

function placesOf(text: string): number {
  const point = text.indexOf('.');
  return point < 0 ? 0 : text.length - point - 1;
}

/**
 * A double holds any 15 digits, and prints as them. So amounts of money need no bigint. It gives nothing for other
 * numbers.
 */
function calculateShort(a: string, operator: string, b: string): string | undefined {
  if (a.length > 14 || b.length > 14 || !SHORT.test(a) || !SHORT.test(b)) return undefined;
  const [p, q] = [placesOf(a), placesOf(b)];
  const places = operator === '*' ? p + q : Math.max(p, q);
  // Past six places, a small number is printed with an exponent.
  if (places > 6) return undefined;
  const x = Math.round(Number(a) * POWERS[operator === '*' ? p : places]!);
  const y = Math.round(Number(b) * POWERS[operator === '*' ? q : places]!);
  const whole = operator === '*' ? x * y : operator === '+' ? x + y : x - y;
  return Math.max(Math.abs(x), Math.abs(y), Math.abs(whole)) < 1e14 ? String(whole / POWERS[places]!) : undefined;
}

/** @throws TooManyDigits */
export const calculate = (a: string, operator: string, b: string): string =>
  calculateShort(a, operator, b) ?? calculateLong(a, operator, b);

export function calculateLong(a: string, operator: string, b: string): string {
  const [[x, xScale], [y, yScale]] = [scaled(a), scaled(b)];
  if (operator === '*') return written(x * y, xScale + yScale);
  const scale = Math.min(xScale, yScale);
  const [left, right] = [x * 10n ** BigInt(xScale - scale), y * 10n ** BigInt(yScale - scale)];
  return written(operator === '+' ? left + right : left - right, scale);
}

/**
 * Halves go away from zero.
 * @throws TooManyDigits
 */
export function round(text: string, places: number): string {
  const [whole, scale] = scaled(text);
  if (scale >= -places) return written(whole, scale);
  const unit = 10n ** BigInt(-places - scale);
  return written((whole + (whole < 0n ? -unit : unit) / 2n) / unit, -places);
}
