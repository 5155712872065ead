import { canonicalNumber, compareNumbers, isNumber, isWhole } from '../../../text/decimal.js';
import { codePoints } from '../../../text/positions.js';
import { article, list, plural, quote, shorten } from '../../../text/wording.js';
import type { Scalar } from '../messages/sink.js';
import { fold } from '../syntax/literals.js';
import { isMoment, MOMENTS } from './moments.js';
import type { Enumeration, TypeName, ValueRule } from './rule.js';
import { TEXT_FORMS } from './text-forms.js';

export interface ValueFault {
  code: 'type' | 'enum' | 'pattern' | 'range';
  /** Follows the item's name: `must be an int`. */
  must: string;
  /** Follows that: `is the string "12"`. */
  but: string;
  hint?: string;
}

const XML_BOOLEAN = /^(true|false|1|0)$/;

const BOUNDS = {
  min: { words: 'at least', holds: (sign: number) => sign >= 0 },
  max: { words: 'at most', holds: (sign: number) => sign <= 0 },
  above: { words: 'above', holds: (sign: number) => sign > 0 },
  below: { words: 'below', holds: (sign: number) => sign < 0 },
};

/** Equal values have equal keys. */
export function valueKey(kind: Scalar['kind'], text: string, strict: boolean): string {
  if (kind === 'number') return `#${canonicalNumber(text)}`;
  return kind === 'bool' ? `?${text === 'true' || text === '1'}` : `"${strict ? text : fold(text)}`;
}

/** The kind of a value that has passed its type. */
export function kindUnder(type: TypeName | undefined, value: Scalar): Scalar['kind'] {
  if (value.kind !== 'text') return value.kind;
  return type === 'int' || type === 'decimal' ? 'number' : type === 'bool' ? 'bool' : 'string';
}

export function describeValue(value: Scalar): string {
  if (value.kind === 'number') return `the number ${shorten(value.text())}`;
  if (value.kind === 'text') return quote(value.text());
  return value.kind === 'string' ? `the string ${quote(value.text())}` : value.text();
}

/** Gives the first thing that is wrong with a value: one bad value is one fault. */
export function checkValue(rule: ValueRule, value: Scalar): ValueFault | undefined {
  const { type, length, minLength = 0, enumeration, patterns, range, bounds } = rule;
  if (type !== undefined && !hasType(type, value)) return wrongType(type, value);
  if (length !== undefined) {
    const text = value.text();
    // A text has no more code points than units.
    const count = type !== 'char' && minLength === 0 && text.length <= length ? text.length : codePoints(text);
    if (type === 'char' ? count !== length : count > length || count < minLength) {
      const must = `must have ${type === 'char' ? 'exactly' : count > length ? 'at most' : 'at least'} ${plural(count < minLength ? minLength : length, 'character')}`;
      return { code: 'type', must, but: `${quote(value.text())} has ${count}` };
    }
  }
  if (enumeration !== undefined && !isIn(enumeration, type, value)) return notIn(enumeration, value);
  for (let i = 0; i < patterns.length; i++) {
    const { source, pattern } = patterns[i]!;
    if (!pattern.test(value.text())) {
      return { code: 'pattern', must: `must match ${quote(source)}`, but: `is ${describeValue(value)}` };
    }
  }
  if (range !== undefined && !isBetween(rule, value.text())) {
    return { code: 'range', must: `must be between ${range[0]} and ${range[1]}`, but: `is ${shorten(value.text())}` };
  }
  return bounds && outOfBounds(bounds, type, value);
}

function outOfBounds(
  bounds: NonNullable<ValueRule['bounds']>,
  type: TypeName | undefined,
  value: Scalar,
): ValueFault | undefined {
  const broken = bounds.find(({ word, limit }) => !BOUNDS[word].holds(compareAs(type, value.text(), limit)));
  return (
    broken && {
      code: 'range',
      must: `must be ${BOUNDS[broken.word].words} ${broken.limit}`,
      but: `is ${shorten(value.text())}`,
    }
  );
}

export function hasType(type: TypeName, value: Scalar): boolean {
  const { kind } = value;
  switch (type) {
    case 'string':
    case 'char':
      return kind === 'string' || kind === 'text';
    case 'decimal':
      return kind === 'number' || (kind === 'text' && isNumber(value.text()));
    case 'int':
      if (kind === 'number' && value.plainInteger) return true;
      return hasType('decimal', value) && (!/[.eE]/.test(value.text()) || isWhole(value.text()));
    case 'bool':
      return kind === 'bool' || (kind === 'text' && XML_BOOLEAN.test(value.text()));
    case 'email':
    case 'uri':
    case 'uuid':
      return (kind === 'string' || kind === 'text') && TEXT_FORMS[type].test(value.text());
    default:
      return (kind === 'string' || kind === 'text') && !Number.isNaN(MOMENTS[type].seconds(value.text()));
  }
}

function wrongType(type: TypeName, value: Scalar): ValueFault {
  const text = value.text();
  const unquoted: Scalar = { kind: 'text', plainInteger: false, text: () => text };
  let hint: string | undefined;
  if (isMoment(type)) hint = `Write a real ${type} in ISO 8601, like "${MOMENTS[type].example}".`;
  else if (type === 'email' || type === 'uri' || type === 'uuid') hint = `Write it like "${TEXT_FORMS[type].example}".`;
  else if (type === 'string' || type === 'char') hint = 'Put it in quotes.';
  else if (type === 'bool') hint = 'Write true or false, with no quotes.';
  else if (value.kind === 'string' && hasType(type, unquoted)) hint = 'Remove the quotes.';
  else if (/^-?\d+,\d+$/.test(text)) hint = 'A decimal takes a point, not a comma.';
  return {
    code: 'type',
    must: `must be ${type in TEXT_FORMS ? TEXT_FORMS[type as 'uri'].noun : article(type === 'char' ? 'string' : type)}`,
    but: `is ${describeValue(value)}`,
    hint,
  };
}

function isIn({ keys, strict }: Enumeration, type: TypeName | undefined, value: Scalar): boolean {
  const text = value.text();
  if (keys.has(valueKey(kindUnder(type, value), text, strict))) return true;
  if (value.kind !== 'text' || type !== undefined) return false;
  if (isNumber(text) && keys.has(valueKey('number', text, strict))) return true;
  return XML_BOOLEAN.test(text) && keys.has(valueKey('bool', text, strict));
}

function notIn({ values, words }: Enumeration, value: Scalar): ValueFault {
  const shown = values.slice(0, 9).map(({ kind, text }) => (kind === 'string' ? quote(text) : text));
  const allowed =
    values.length > 8 ? `${shown.slice(0, 7).join(', ')} or ${values.length - 7} more` : list(shown, 'or');
  return {
    code: 'enum',
    must: `must be ${allowed}`,
    but: `is ${describeValue(value)}`,
    ...words.didYouMean(value.text()),
  };
}

export const compareAs = (type: TypeName | undefined, a: string, b: string): number =>
  isMoment(type) ? MOMENTS[type].seconds(a) - MOMENTS[type].seconds(b) : compareNumbers(a, b);

function isBetween({ type, range, roughRange }: ValueRule, text: string): boolean {
  const rough = Number(text);
  if (roughRange && rough > roughRange[0] && rough < roughRange[1]) return true;
  return compareAs(type, text, range![0]) >= 0 && compareAs(type, text, range![1]) <= 0;
}
