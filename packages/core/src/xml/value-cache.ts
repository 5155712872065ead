import { Symbols } from './symbols.js';

const MAX_ENTRIES = 50_000;

/** Values longer than this seldom repeat. */
export const SHORT_VALUE_BYTES = 40;

/**
 * Remembers something for each short value. Times, dates and codes repeat all through a dataset, so most are decoded and
 * checked only once. It starts afresh when it is full, so values that never repeat cost no memory.
 */
export class ValueCache<T> {
  /** By slot. */
  readonly entries: (T | undefined)[] = [];
  private readonly symbols = new Symbols();

  slot(view: DataView, start: number, end: number): number {
    if (this.entries.length === MAX_ENTRIES) {
      this.symbols.clear();
      this.entries.length = 0;
    }
    const slot = this.symbols.intern(view, start, end);
    if (slot === this.entries.length) this.entries.push(undefined);
    return slot;
  }
}
