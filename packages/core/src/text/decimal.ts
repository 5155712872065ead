/** A number with every digit kept: sign × 0.digits × 10^exponent. Zero has no digits. */
export interface Decimal {
  sign: -1 | 0 | 1;
  digits: string;
  exponent: number;
}

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

export const isNumber = (text: string): boolean => NUMBER.test(text);

/** `text` must pass `isNumber`. */
export function parseDecimal(text: string): Decimal {
  const [, sign, whole = '', fraction = '', exponent = '0'] = NUMBER.exec(text)!;
  const all = whole + fraction;
  let first = 0;
  let last = all.length;
  while (all[first] === '0') first++;
  while (last > first && all[last - 1] === '0') last--;
  if (first === last) return { sign: 0, digits: '', exponent: 0 };
  const digits = all.slice(first, last);
  return { sign: sign === '-' ? -1 : 1, digits, exponent: whole.length - first + Number(exponent) };
}

export function compareNumbers(a: string, b: string): number {
  if (a === b) return 0;
  const rough = Number(a) - Number(b);
  if (rough) return rough;
  const x = parseDecimal(a);
  const y = parseDecimal(b);
  if (x.sign !== y.sign) return x.sign - y.sign;
  return x.sign * (x.exponent - y.exponent || (x.digits < y.digits ? -1 : x.digits > y.digits ? 1 : 0));
}

export function isWhole(text: string): boolean {
  const { digits, exponent } = parseDecimal(text);
  return exponent >= digits.length;
}

/** One spelling for each value. */
export function canonicalNumber(text: string): string {
  const { sign, digits, exponent } = parseDecimal(text);
  const minus = sign < 0 ? '-' : '';
  if (sign === 0) return '0';
  return exponent >= digits.length && exponent < 40
    ? minus + digits.padEnd(exponent, '0')
    : `${minus}.${digits}e${exponent}`;
}
