import { LineSet, type Rows, selectLines } from '@rulegate/core/rows';
import { digestOf } from '../message.js';
import type { Content } from './depot.js';
import { fileNameOf } from './upload.js';

/** Some rows of a file. A row of CSV may have several lines. */
export interface RowSet extends Pick<Rows, 'format' | 'headerLines' | 'total'> {
  lines: LineSet;
  /** The first line of each row. */
  starts: LineSet;
}

export type StoredRows = Omit<RowSet, 'lines' | 'starts'> & { lines: string; starts: string };

const textOf = (lines: LineSet): string => Buffer.from(lines.toBytes()).toString('base64');
const linesIn = (text: string): LineSet => LineSet.fromBytes(Buffer.from(text, 'base64'));

export const stored = (rows: RowSet): StoredRows => ({
  ...rows,
  lines: textOf(rows.lines),
  starts: textOf(rows.starts),
});

export const restored = (rows: StoredRows): RowSet => ({
  ...rows,
  lines: linesIn(rows.lines),
  starts: linesIn(rows.starts),
});

/** The same for the same rows of the same upload. */
export const markOf = (id: string, { lines }: RowSet): string => digestOf(id, lines.toBytes());

const badRowsIn = ({ format, headerLines, total, badLines, badStarts }: Rows): RowSet => ({
  ...{ format, headerLines, total },
  lines: badLines,
  starts: badStarts,
});

/** The bad rows, if the others may go on without them. */
export function rowsToSplitOff(rows: Rows | undefined, percent: number | undefined): RowSet | undefined {
  if (!rows || percent === undefined || rows.badRows === 0 || rows.badRows === rows.total) return undefined;
  // A share has six decimals at most, and is compared in whole numbers.
  const isFew = BigInt(rows.badRows) * 100_000_000n <= BigInt(Math.round(percent * 1e6)) * BigInt(rows.total);
  return isFew ? badRowsIn(rows) : undefined;
}

/** The header, and the other lines that `isWanted` picks. */
export const excerptOf = (
  whole: Content,
  { format, headerLines }: RowSet,
  isWanted: (line: number) => boolean,
): Content => ({
  ...whole,
  only: () => selectLines(whole.source, format, (line) => line <= headerLines || isWanted(line)),
});

export function narrowed(rows: RowSet, isWanted: (line: number) => boolean): RowSet {
  const wantedOf = (lines: LineSet): LineSet => {
    const wanted = new LineSet();
    for (const [first, last] of lines.ranges())
      for (let line = first; line <= last; line++) if (isWanted(line)) wanted.add(line);
    return wanted;
  };
  return { ...rows, lines: wantedOf(rows.lines), starts: wantedOf(rows.starts) };
}

/** Where rows go that follow the first part of their file. */
export function pathOfRest(path: string, mark: string): string {
  const dot = fileNameOf(path).lastIndexOf('.');
  const stem = dot > 0 ? path.slice(0, dot - fileNameOf(path).length) : path;
  return `${stem}.rest-${mark.slice(0, 8)}${path.slice(stem.length)}`;
}
