import { canonicalNumber } from '../text/decimal.js';

/** A double keeps any number of fewer characters, unless its exponent is past 300. */
const LONG = 16;

const isOfNumber = (code: number): boolean => (code >= 48 ? code <= 57 : code === 46);
const WHOLE_NUMBER = /\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const BEFORE_NUMBER = /^[\s:,[]?$/;

/** Whether `JSON.parse` may round a long number of this text. Such a number covers one of every sixteenth character. */
export function mayRound(text: string): boolean {
  for (let at = LONG - 1; at < text.length; at += LONG) {
    if (!isOfNumber(text.charCodeAt(at))) continue;
    let [start, end] = [at, at + 1];
    while (isOfNumber(text.charCodeAt(start - 1))) start--;
    while (isOfNumber(text.charCodeAt(end))) end++;
    if (end - start < LONG) continue;
    at = end - 1;
    WHOLE_NUMBER.lastIndex = start;
    const digits =
      BEFORE_NUMBER.test(text[start - (text[start - 1] === '-' ? 2 : 1)] ?? '') && WHOLE_NUMBER.exec(text)?.[0];
    if (
      digits &&
      (!Number.isFinite(Number(digits)) || canonicalNumber(String(Number(digits))) !== canonicalNumber(digits))
    )
      return true;
  }
  return false;
}
