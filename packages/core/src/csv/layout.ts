// Works out from the start of a table what separates its cells, and which row is its header.
import { defaultLimits } from '../limits.js';
import { SEPARATORS } from '../options/value-types.js';
import { InputFault } from '../report/faults.js';
import { RowReader } from './reader.js';

/** The header is among the first rows that are not blank, and so many more show whether it fits. */
const [TITLE_ROWS, WITNESSES] = [20, 20];
/** A sample is small, and what is past a limit is refused when the table itself is read. */
const NO_LIMITS = { ...defaultLimits, cellBytes: Infinity, rowBytes: Infinity, columns: Infinity };
const DECLARATION = /^("?)sep=([^\r\n"])\1[,;\t| ]*(?:\r\n?|\n|$)/i;

export interface Layout {
  separator: string;
  /** The length of a `sep=` line. */
  skip: number;
  headerLine: number;
  /** Whether the header was told by names that the rules declare, and not by the rows below it. */
  isByNames: boolean;
  /** Whether most rows have as many cells as the header, and that looks like no sentence. */
  isRegular: boolean;
  /** How many cells the rows have, if all end in empty ones that the header lacks. */
  padded: number | undefined;
}

export interface Clues {
  /** The names of the columns that the rules declare. */
  names: readonly string[];
  /** The one that the caller gave. */
  separator?: string;
  /** For a table of one column, which shows none. */
  fallback?: string;
}

interface Sampled {
  cells: string[];
  line: number;
  filled: number;
  followsBlank: boolean;
}

/** The rows of a sample that are not blank, as far as they can be read. */
export function* rowsIn(sample: string, { separator, skip }: Pick<Layout, 'separator' | 'skip'>): Generator<Sampled> {
  const reader = new RowReader(separator, NO_LIMITS, skip > 0 ? 2 : 1);
  reader.feed(sample.slice(skip), true);
  try {
    for (let expected = reader.nextLine; reader.next(); ) {
      if (reader.isBlank) continue;
      const { line } = reader;
      const cells = reader.cells.slice(0, reader.count);
      yield { cells, line, filled: cells.filter((cell) => cell.trim() !== '').length, followsBlank: line > expected };
      expected = reader.nextLine;
    }
  } catch (error) {
    if (!(error instanceof InputFault)) throw error;
  }
}

/** What stands above a header is not checked, so it must not look like a row of the table. */
const mayBeHeader = (rows: Sampled[], index: number): boolean =>
  index < TITLE_ROWS &&
  rows
    .slice(0, index)
    .every(({ filled }) => filled < rows[index]!.filled || (filled === 1 && rows[index]!.followsBlank));

/** The share of the rows below this one that are as wide. */
function agreement(rows: Sampled[], index: number): number {
  const below = rows.slice(index + 1);
  return below.filter(({ cells }) => cells.length === rows[index]!.cells.length).length / Math.max(1, below.length);
}

/** With no names to go by, a title is one cell, or has a blank row after it. */
function byShape(rows: Sampled[]): number {
  const wide = Math.max(
    0,
    rows.findIndex(({ filled }) => filled > 1),
  );
  const apart = rows.findIndex((row, i) => i > wide && row.followsBlank && row.filled > 1 && mayBeHeader(rows, i));
  if (apart > 0 && agreement(rows, apart) > 0.5) return apart;
  return mayBeHeader(rows, wide) && agreement(rows, wide) > 0.5 ? wide : 0;
}

function paddingOf(header: Sampled, below: Sampled[]): number | undefined {
  const [width, padded] = [header.cells.length, below[0]?.cells.length ?? 0];
  const isPadded = ({ cells }: Sampled): boolean => cells.length === padded && cells.slice(width).join('') === '';
  return below.length > 1 && padded > width && below.every(isPadded) ? padded : undefined;
}

/** Of two guesses the better has the higher `merits`, compared from the first. */
function guess(sample: string, separator: string, skip: number, names: Set<string>): Layout & { merits: number[] } {
  const rows: Sampled[] = [];
  for (const row of rowsIn(sample, { separator, skip })) if (rows.push(row) === TITLE_ROWS + WITNESSES) break;
  const scores = rows.map(({ cells }, i) =>
    mayBeHeader(rows, i) ? cells.filter((cell) => names.has(cell.trim().toLowerCase())).length : 0,
  );
  const known = Math.max(0, ...scores);
  const index = known > 0 ? scores.indexOf(known) : byShape(rows);
  const header = rows[index] ?? { cells: [], line: 1, filled: 0, followsBlank: false };
  const width = header.cells.length;
  const agreed = width > 1 ? agreement(rows, index) : 0;
  return {
    separator,
    skip,
    headerLine: header.line,
    isByNames: known > 0,
    isRegular: agreed > 0.5 && header.filled > 1 && !header.cells.some((cell) => /^\s+\S/.test(cell)),
    padded: paddingOf(header, rows.slice(index + 1)),
    merits: known > 0 ? [known, -header.line, width] : [0, Number(agreed > 0.5), width],
  };
}

export function layoutOf(sample: string, { names, separator, fallback = ',' }: Clues): Layout {
  const [declaration = '', , declared] = DECLARATION.exec(sample) ?? [];
  const given = separator ?? declared;
  const known = new Set(names.map((name) => name.toLowerCase()));
  const guesses = [...new Set(given ?? [fallback, ...Object.values(SEPARATORS)])].map((each) =>
    guess(sample, each, declaration.length, known),
  );
  return guesses.sort((a, b) => b.merits.map((merit, i) => merit - a.merits[i]!).find(Boolean) ?? 0)[0]!;
}
