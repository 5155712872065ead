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

/** @throws TooManyDigits */
export function calculate(a: string, operator: string, b: string): string {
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
