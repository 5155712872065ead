import type { Limits } from '../../../limits.js';
import type { FindingsState } from '../../../report/findings.js';
import type { Adjustment } from '../../../report/report.js';
import type { SharedSymbols } from '../../../xml/symbols.js';
import type { Schema } from '../../../xsd/schema.js';

/** The first message to the thread. */
export interface Setup {
  schema: Uint8Array;
  off: Schema['off'];
  file: string;
  limits: Limits;
  maxFindings: number;
  isStrict: boolean;
  adjustments: [all: readonly Adjustment[], standing: string[]] | undefined;
  /** The attributes whose symbols the pass will ask for. */
  interns: readonly string[];
}

/** Each later one is bytes to read, or the end of the file. Bytes are handed over, since V8 copies shared memory slowly. */
export type Order = Uint8Array<ArrayBuffer> | 'end';

/** What the thread has learnt from one order. */
export interface Lesson {
  order: Order;
  findings: FindingsState;
  hasFaults: boolean;
  symbols: SharedSymbols;
  /** For each attribute of each start tag, its symbol or NONE. */
  attributes: Int32Array;
  /** Pairs of a count of tags, and the ordinal of an element that was refused at that tag. */
  refused: number[];
  /** These two come with the end. */
  duplicates?: Set<number>;
  dangling?: Set<number>;
}
