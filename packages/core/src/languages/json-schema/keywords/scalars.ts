import { STRING_FORMATS } from '../formats.js';
import type { Keywords } from '../node.js';
import {
  canonical,
  codePointsIn,
  compare,
  isInteger,
  isMultiple,
  isNumeric,
  type JsonNumber,
  numberOf,
} from '../values.js';
import type { Writer } from '../writer.js';

/** Up to so many comparisons are quicker than a set. */
export const FEW = 8;

const between = (least: string, most: string, isWhole: boolean) => {
  const [low, high] = [numberOf(least), numberOf(most)];
  const isSmall = (value: JsonNumber): boolean => typeof value === 'number' && Math.abs(value) < 2 ** 31;
  return (value: JsonNumber): boolean =>
    (!isWhole || isInteger(value)) && (isSmall(value) || (compare(value, low) >= 0 && compare(value, high) <= 0));
};

/** OpenAPI's. */
export const NUMBER_FORMATS: ReadonlyMap<string, (value: JsonNumber) => boolean> = new Map([
  ['int32', between('-2147483648', '2147483647', true)],
  ['int64', between('-9223372036854775808', '9223372036854775807', true)],
  ['float', between('-3.4028236e38', '3.4028236e38', false)],
  ['double', between('-1.7976931348623158e308', '1.7976931348623158e308', false)],
]);

export const typesOf = ({ type, nullable }: Keywords): string[] => [
  ...new Set([type, nullable === true ? 'null' : []].flat()),
];

export function isOfType(type: string, w: Writer): string {
  const v = w.value;
  if (type === 'null') return `${v} === null`;
  if (type === 'array') return `Array.isArray(${v})`;
  if (type === 'object') return `(typeof ${v} === "object" && ${v} !== null && !Array.isArray(${v}))`;
  if (type === 'number') return `(typeof ${v} === "number" || typeof ${v} === "symbol")`;
  if (type === 'integer') return `(Number.isInteger(${v}) || ${w.constant(isInteger)}(${v}))`;
  return `typeof ${v} === ${w.literal(type)}`;
}

export function isAmong(values: unknown[], w: Writer): string {
  if (values.some((each) => typeof each === 'symbol' || (typeof each === 'object' && each !== null)))
    return `${w.constant(new Set(values.map(canonical)))}.has(${w.constant(canonical)}(${w.value}))`;
  if (values.length > FEW) return `${w.constant(new Set(values))}.has(${w.value})`;
  return values.map((each) => `${w.value} === ${w.literal(each)}`).join(' || ') || 'false';
}

export function ofAnyValue(w: Writer): string[] {
  const { keywords } = w.node;
  return [
    'type' in keywords
      ? w.demand(
          'type',
          typesOf(keywords)
            .map((type) => isOfType(type, w))
            .join(' || '),
        )
      : '',
    'const' in keywords ? w.demand('const', isAmong([keywords.const], w)) : '',
    'enum' in keywords ? w.demand('enum', isAmong(keywords.enum, w)) : '',
  ];
}

const SIGNS = { minimum: '>=', maximum: '<=', exclusiveMinimum: '>', exclusiveMaximum: '<' };

/** How a value must compare to a keyword's bound, if that is one. In draft 4 a flag makes a bound exclusive. */
export function signOf(keyword: string, keywords: Keywords): string | undefined {
  if (!Object.hasOwn(SIGNS, keyword) || !isNumeric(keywords[keyword])) return undefined;
  const sign = SIGNS[keyword as keyof typeof SIGNS];
  return keywords[`exclusiveM${keyword.slice(1)}`] === true ? sign[0] : sign;
}

export function ofNumbers(w: Writer): string[] {
  const [{ keywords }, v] = [w.node, w.value];
  const format = NUMBER_FORMATS.get(keywords.format);
  const bounds = Object.keys(SIGNS).map((keyword) => {
    const sign = signOf(keyword, keywords);
    if (!sign) return '';
    const bound = w.literal(keywords[keyword]);
    const exactly = `${w.constant(compare)}(${v}, ${bound}) ${sign} 0`;
    return w.demand(
      keyword,
      typeof keywords[keyword] === 'number' ? `typeof ${v} === "number" ? ${v} ${sign} ${bound} : ${exactly}` : exactly,
    );
  });
  return [
    ...bounds,
    'multipleOf' in keywords
      ? w.demand('multipleOf', `${w.constant(isMultiple)}(${v}, ${w.literal(keywords.multipleOf)})`)
      : '',
    format ? w.demand('format', `${w.constant(format)}(${v})`) : '',
  ];
}

/** A count that no value reaches is as good as its rounding. */
export const countOf = (count: JsonNumber): number => Number(typeof count === 'symbol' ? count.description : count);

export function ofStrings(w: Writer): string[] {
  const [{ minLength, maxLength, pattern, format }, v] = [w.node.keywords, w.value];
  const length = (): string => `${w.constant(codePointsIn)}(${v})`;
  const hasFormat = STRING_FORMATS.get(format);
  return [
    maxLength === undefined
      ? ''
      : w.demand('maxLength', `${v}.length <= ${countOf(maxLength)} || ${length()} <= ${countOf(maxLength)}`),
    minLength
      ? w.demand('minLength', `${v}.length >= ${2 * countOf(minLength) - 1} || ${length()} >= ${countOf(minLength)}`)
      : '',
    pattern === undefined ? '' : w.demand('pattern', `${w.constant(w.linkage.patternOf(pattern))}.test(${v})`),
    hasFormat ? w.demand('format', `${w.constant(hasFormat)}(${v})`) : '',
  ];
}
