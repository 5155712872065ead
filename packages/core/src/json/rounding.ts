import { canonicalNumber } from '../text/decimal.js';

/** A double keeps any number of fewer characters, unless its exponent is past 300. */
const LONG = 16;

const isOfNumber = (code: number): boolean => (code >= 48 ? code <= 57 : code === 46);
const WHOLE_NUMBER = /\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const BEFORE_NUMBER = /^[\s:,[]?$/;

const TINY_EXPONENT = /(?<=\de)-\d{3,}(?![\w"-])/iy;

/** Whether `JSON.parse` may round a number of this text. One that is too large for a double is not sought. */
export const mayRound = (text: string): boolean => hasLongNumber(text) || hasTinyNumber(text);

/** Going from minus to minus is quicker than a search by pattern. */
function hasTinyNumber(text: string): boolean {
  for (let at = text.indexOf('-'); at >= 0; at = text.indexOf('-', at + 1)) {
    if ((text.charCodeAt(at - 1) | 32) !== 101) continue;
    TINY_EXPONENT.lastIndex = at;
    if (TINY_EXPONENT.test(text)) return true;
  }
  return false;
}

/** A long number covers one of every sixteenth character. */
function hasLongNumber(text: string): boolean {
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
