import { RE2JS } from 're2js';
import { interruptibly, spend } from '../../text/deadline.js';
import { STEPS_WORTH_WATCHING } from '../../text/pattern.js';
import { quote } from '../../text/wording.js';
import { translateXPathPattern } from '../../xsd/datatypes/regex.js';
import { BUILDS } from '../compile/code.js';
import { fail } from '../values/error.js';
import { allowCharacters, allowItems } from '../values/items.js';
import { analysis, type Piece } from './analysis.js';
import { type Definition, define } from './signature.js';

interface Match {
  start: number;
  end: number;
  group(index: number): string;
  /** Where a group starts in the text, or -1 if it took no part. */
  startOf(index: number): number;
}

interface Searcher {
  groups: number;
  /** The most steps that a search of this text can take. */
  cost(text: string): number;
  test(text: string): boolean;
  all(text: string): Iterable<Match>;
}

const known = new Map<string, Searcher>();

function linear(source: string, flags: string): Searcher {
  const pattern = RE2JS.compile(
    source,
    (flags.includes('i') ? RE2JS.CASE_INSENSITIVE : 0) | (flags.includes('m') ? RE2JS.MULTILINE : 0),
  );
  const size = pattern.programSize();
  return {
    groups: pattern.groupCount(),
    cost: (text) => size * text.length,
    test: (text) => pattern.test(text),
    *all(text) {
      for (const matcher = pattern.matcher(text); matcher.find(); )
        yield {
          start: matcher.start(),
          end: matcher.end(),
          group: (index) => matcher.group(index) ?? '',
          startOf: (index) => matcher.start(index),
        };
    },
  };
}

/** A backreference needs a search that may take any time, so it is always watched. */
function backtracking(source: string, flags: string): Searcher {
  const pattern = new RegExp(source.replaceAll('\\x{', '\\u{'), `dgu${flags.replace(/[^im]/g, '')}`);
  return {
    groups: source.match(/\((?!\?)/g)?.length ?? 0,
    cost: () => STEPS_WORTH_WATCHING,
    test: (text) => text.search(pattern) >= 0,
    *all(text) {
      for (const match of text.matchAll(pattern))
        yield {
          start: match.index,
          end: match.index + match[0].length,
          group: (index) => match[index] ?? '',
          startOf: (index) => match.indices![index]?.[0] ?? -1,
        };
    },
  };
}

function searcherFor(written: string, flags: string): Searcher {
  if (/[^smix]/.test(flags)) fail(`${quote(flags)} are not flags of a pattern`);
  try {
    const tight = flags.includes('x') ? written.replace(/(\[(?:\\.|[^\]\\])*\]|\\\S)|\s/g, '$1') : written;
    const source = translateXPathPattern(tight, flags);
    return /\\[1-9]/.test(source) ? backtracking(source, flags) : linear(source, flags);
  } catch (error) {
    return fail(`The pattern ${quote(written)} cannot be used: ${(error as Error).message}`);
  }
}

/** A search that was stopped leaves its automaton in any state, so that is kept only when the search has ended. */
function search<T>(text: string, source: string, flags: string, work: (searcher: Searcher) => T): T {
  const key = `${flags}/${source}`;
  const searcher = known.get(key) ?? searcherFor(source, flags);
  if (known.size > 500) known.clear();
  const steps = searcher.cost(text);
  spend(steps + 20);
  if (steps >= STEPS_WORTH_WATCHING) known.delete(key);
  const result = steps < STEPS_WORTH_WATCHING ? work(searcher) : interruptibly(() => work(searcher));
  known.set(key, searcher);
  return result;
}

/** Calls `each` with every match and the text before it, and gives the text after the last. */
function split(searcher: Searcher, text: string, each: (before: string, match: Match) => void): string {
  if (searcher.test('')) fail('A pattern that replaces or splits may not match the empty text');
  let at = 0;
  for (const match of searcher.all(text)) {
    spend(50 + (text.length >> 6));
    each(text.slice(at, match.start), match);
    at = match.end;
  }
  return text.slice(at);
}

/** Cuts a text into what matches and what lies between. */
export function piecesOf(text: string, source: string, flags: string): Piece[] {
  return search(text, source, flags, (searcher) => {
    const pieces: Piece[] = [];
    const rest = split(searcher, text, (before, match) => {
      if (before) pieces.push({ text: before });
      const groups = Array.from({ length: searcher.groups + 1 }, (_, i) => ({
        text: match.group(i),
        start: match.startOf(i) - match.start,
      }));
      pieces.push({ text: match.group(0), groups });
      allowItems(pieces.length * (4 + groups.length));
    });
    return rest ? [...pieces, { text: rest }] : pieces;
  });
}

function filled(replacement: string, match: Match, groups: number): string {
  return replacement.replace(/\\([\\$])|\$(\d+)|[\\$]/g, (all, escaped?: string, digits?: string) => {
    if (!digits) return escaped ?? fail(`A \`${all}\` in a replacement must be written \`\\${all}\``);
    let length = digits.length;
    while (length > 1 && Number(digits.slice(0, length)) > groups) length--;
    const index = Number(digits.slice(0, length));
    return (index <= groups ? match.group(index) : '') + digits.slice(length);
  });
}

export const PATTERNS: Record<string, Definition> = {
  matches: define(
    ['text', 'text', 'text'],
    (_, text, source, flags = '') => search(text, source, flags, (searcher) => searcher.test(text)),
    { gives: 'boolean', least: 2 },
  ),
  replace: define(
    ['text', 'text', 'text', 'text'],
    (_, text, source, replacement, flags = '') =>
      search(text, source, flags, (searcher) => {
        let made = '';
        const rest = split(searcher, text, (before, match) => {
          made += before + filled(replacement, match, searcher.groups);
          if (made.length > 1_000_000) allowCharacters(made.length);
        });
        return made + rest;
      }),
    { gives: 'string', least: 3 },
  ),
  'analyze-string': define(
    ['text', 'text', 'text'],
    ({ tree }, text, source, flags = '') => analysis(tree, piecesOf(text, source, flags), source),
    { gives: 'nodes', uses: BUILDS, least: 2 },
  ),
  tokenize: define(
    ['text', 'text', 'text'],
    (_, text, source?: string, flags = '') => {
      if (source === undefined) return text.match(/[^ \t\r\n]+/g) ?? [];
      if (text === '') return [];
      if (/^[ ,;:/_=#]$/.test(source) && flags === '') return text.split(source);
      return search(text, source, flags, (searcher) => {
        const parts: string[] = [];
        const rest = split(searcher, text, (before) => allowItems(parts.push(before)));
        return [...parts, rest];
      });
    },
    { least: 1 },
  ),
};
