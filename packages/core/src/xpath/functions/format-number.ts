import { quote } from '../../text/wording.js';
import { abs, Decimal } from '../values/decimal.js';
import { fail } from '../values/error.js';
import { Float, type Numeric, toDecimal, toDouble } from '../values/items.js';
import { define } from './signature.js';

// `format-number()` with the default decimal format.

interface Picture {
  prefix: string;
  whole: string;
  fraction: string;
  suffix: string;
}

const FORM = /^([^\d#.,]*)([#,]*[\d,]*)(?:\.([\d,]*[#,]*))?([^\d#.,]*)$/;

function picturesOf(written: string): Picture[] {
  const parts = written.split(';');
  if (written.length > 1000) fail('The picture of format-number() is too long');
  if (/[\d#.]e\d/.test(written)) fail(`format-number() with an exponent, as in ${quote(written)}, is not supported`);
  return parts.map((part) => {
    const [, prefix = '', whole = '', fraction = '', suffix = ''] = FORM.exec(part) ?? [];
    if (
      parts.length > 2 ||
      !/[\d#]/.test(whole + fraction) ||
      /,,|,\.|\.,|[%‰].*[%‰]/.test(part) ||
      whole.endsWith(',')
    )
      fail(`${quote(written)} is not a picture for format-number()`);
    return { prefix, whole, fraction, suffix };
  });
}

const count = (text: string, signs: RegExp): number => text.match(signs)?.length ?? 0;
const reversed = (text: string): string => [...text].reverse().join('');

/** Both run away from the point. Commas at even steps go on past the picture's end, if they may. */
function grouped(digits: string, picture: string, mayRepeat: boolean): string {
  const places = [...picture.matchAll(/,/g)].map(({ index }, i) => index - i);
  const step = places[0] ?? 0;
  const repeats =
    mayRepeat &&
    step > 0 &&
    places.every((place, i) => place === step * (i + 1)) &&
    picture.length - places.length <= step * (places.length + 1);
  return [...digits]
    .map((digit, i) => (i > 0 && (repeats ? i % step === 0 : places.includes(i)) ? `,${digit}` : digit))
    .join('');
}

/** A double counts as the shortest decimal that stands for it. */
function exact(number: Numeric, shift: number): Decimal {
  if (!(number instanceof Float)) return toDecimal(number).times(new Decimal(1n, -shift));
  const [digits, exponent = 0] = String(new Float(number.value * 10 ** shift, number.type)).split('E');
  return Decimal.parse(digits!).times(new Decimal(1n, -Number(exponent)));
}

function formatted(number: Numeric | undefined, written: string): string {
  const [positive, negative] = picturesOf(written) as [Picture, Picture?];
  const value = number === undefined ? Number.NaN : toDouble(number);
  if (number === undefined || Number.isNaN(value)) return 'NaN';
  const { prefix, whole, fraction, suffix } =
    value < 0 || Object.is(value, -0) ? (negative ?? { ...positive, prefix: `-${positive.prefix}` }) : positive;
  const shift = (prefix + suffix).includes('%') ? 2 : (prefix + suffix).includes('‰') ? 3 : 0;
  if (number instanceof Float && !Number.isFinite(new Float(value * 10 ** shift, number.type).value))
    return `${prefix}Infinity${suffix}`;
  const most = count(fraction, /[\d#]/g);
  const { units, scale } = exact(number, shift).rounded(most, 'half-even');
  const [before = '', after = ''] = String(new Decimal(abs(units), scale)).split('.');
  const leastWhole = count(whole, /\d/g) || (most === 0 ? 1 : 0);
  const leastFraction = count(fraction, /\d/g) || (leastWhole === 0 ? 1 : 0);
  const left = reversed(grouped(reversed(before.replace(/^0/, '').padStart(leastWhole, '0')), reversed(whole), true));
  const right = grouped(after.padEnd(leastFraction, '0'), fraction, false);
  return prefix + left + (right && `.${right}`) + suffix;
}

export const FORMAT_NUMBER = define(['number', 'text'], (_, number, picture) => formatted(number, picture), {
  gives: 'string',
  vet: ([, picture]) => picture !== undefined && picturesOf(picture),
});
