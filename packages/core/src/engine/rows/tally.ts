import type { Source } from '../../input/source.js';
import { LineSet } from './line-set.js';

/** Notes which rows of a file have errors, however few of them the report keeps. */
export class RowTally {
  /** Set once a plain file has been read to its end. */
  source: Source | undefined;
  headerLines = 0;
  total = 0;
  badRows = 0;
  /** The errors that belong to rows. */
  errors = 0;
  readonly badLines = new LineSet();
  readonly badStarts = new LineSet();
  /** Whether other rows may have had a say in how a row was read. */
  hasGuessed = false;

  /** `end` is the line after the row. */
  count(first: number, end: number, errors: number): void {
    this.total++;
    if (errors === 0) return;
    this.badRows++;
    this.errors += errors;
    this.badStarts.add(first);
    for (let line = first; line < end; line++) this.badLines.add(line);
  }

  noteGuess(): void {
    this.hasGuessed = true;
  }
}
