import { spend } from '../../text/deadline.js';
import { collapsed } from '../values/cast.js';
import { compareTexts } from '../values/compare.js';
import { fail } from '../values/error.js';
import { allowCharacters, allowItems, Lexical } from '../values/items.js';
import { type Definition, define, typed } from './signature.js';

const TEXT = { gives: 'string' } as const;
const TRUTH = { gives: 'boolean' } as const;
const TWO = ['text', 'text', 'collation'] as const;

function pointsOf(text: string): string[] {
  allowItems(text.length);
  spend(text.length);
  return [...text];
}

const charactersOf = (text: string): string | string[] => (/[\ud800-\udbff]/.test(text) ? pointsOf(text) : text);
export const lengthOf = (text: string): number => charactersOf(text).length;

/** The bounds of `substring` and `subsequence`, which count from 1 and round. */
export function boundsOf(start: number, length: number | undefined): [number, number] {
  const first = Math.round(start);
  const end = length === undefined ? Number.POSITIVE_INFINITY : first + Math.round(length);
  return first < end ? [Math.max(0, first - 1), Math.max(0, end - 1)] : [0, 0];
}

const escaping = (unsafe: RegExp): Definition =>
  define(
    ['text'],
    (_, text) => {
      allowCharacters(text.length * 9);
      return text.replace(unsafe, (char) => Buffer.from(char).toString('hex').toUpperCase().replace(/../g, '%$&'));
    },
    TEXT,
  );

function character(point: bigint): string {
  const isLegal =
    point <= 0x10ffffn && (point >= 0x20n ? point < 0xd800n || point > 0xdfffn : [9n, 10n, 13n].includes(point));
  return isLegal ? String.fromCodePoint(Number(point)) : fail(`${point} is not a character of XML`);
}

export const TEXTS: Record<string, Definition> = {
  string: define(['anyText'], (_, text) => text, { ...TEXT, ofContext: true }),
  'string-length': define(['anyText'], (_, text) => BigInt(lengthOf(text)), { ofContext: true }),
  'normalize-space': define(['anyText'], (_, text) => collapsed(text), { ...TEXT, ofContext: true }),
  'upper-case': define(['text'], (_, text) => text.toUpperCase(), TEXT),
  'lower-case': define(['text'], (_, text) => text.toLowerCase(), TEXT),
  contains: define(TWO, (_, text, part) => text.includes(part), TRUTH),
  'starts-with': define(TWO, (_, text, part) => text.startsWith(part), TRUTH),
  'ends-with': define(TWO, (_, text, part) => text.endsWith(part), TRUTH),
  'substring-before': define(TWO, (_, text, part) => text.slice(0, Math.max(0, text.indexOf(part))), TEXT),
  'substring-after': define(
    TWO,
    (_, text, part) => (text.includes(part) ? text.slice(text.indexOf(part) + part.length) : ''),
    TEXT,
  ),
  substring: define(
    ['text', 'double', 'double'],
    (_, text, start, length) => {
      const part = charactersOf(text).slice(...boundsOf(start, length));
      return typeof part === 'string' ? part : part.join('');
    },
    { ...TEXT, least: 2 },
  ),
  translate: define(
    ['text', 'text', 'text'],
    (_, text, from, to) => {
      const given = pointsOf(to);
      const changes = new Map(
        pointsOf(from)
          .map((char, i): [string, string] => [char, given[i] ?? ''])
          .reverse(),
      );
      return pointsOf(text)
        .map((char) => changes.get(char) ?? char)
        .join('');
    },
    TEXT,
  ),
  'string-join': define(
    ['values', 'text'],
    (_, values, between = '') => {
      const texts = values.map(String);
      allowCharacters(texts.reduce((sum, text) => sum + text.length + between.length, 0));
      return texts.join(between);
    },
    { ...TEXT, least: 1 },
  ),
  compare: define(['value', 'value', 'collation'], (_, a, b) =>
    a === undefined || b === undefined ? undefined : BigInt(compareTexts(typed(a, 'string'), typed(b, 'string'))),
  ),
  'codepoint-equal': define(
    ['value', 'value'],
    (_, a, b) => (a === undefined || b === undefined ? undefined : typed(a, 'string') === typed(b, 'string')),
    TRUTH,
  ),
  'string-to-codepoints': define(['text'], (_, text) => pointsOf(text).map((char) => BigInt(char.codePointAt(0)!))),
  'codepoints-to-string': define(
    ['values'],
    (_, points) => points.map((each) => character(typed(each, 'integer'))).join(''),
    TEXT,
  ),
  'normalize-unicode': define(
    ['text', 'text'],
    (_, text, given = 'NFC') => {
      const form = given.trim().toUpperCase();
      return form === ''
        ? text
        : /^NFK?[CD]$/.test(form)
          ? text.normalize(form)
          : fail(`${given} is not a supported normal form`);
    },
    { ...TEXT, least: 1 },
  ),
  'encode-for-uri': escaping(/[^\w.~-]/gu),
  'iri-to-uri': escaping(/[^!-~]|[<>"{}|\\^`]/gu),
  'escape-html-uri': escaping(/[^ -~]/gu),
  'resolve-uri': define(
    ['value', 'text'],
    (_, address, base) => {
      if (address === undefined) return undefined;
      return URL.canParse(String(address), base)
        ? new Lexical(new URL(String(address), base).href, 'anyURI')
        : fail(`${address} cannot be resolved`);
    },
    { least: 1 },
  ),
};
