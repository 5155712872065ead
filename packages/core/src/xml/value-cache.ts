const SLOTS = 4096;
const WIDTH = 8;

/** Values longer than this seldom repeat. */
export const SHORT_VALUE_BYTES = 28;

/**
 * Remembers something for each short value. Times, dates and codes repeat all through a dataset, so most are decoded and
 * checked only once. A value has one slot, and takes it from whatever was there, so the cache never grows.
 */
export class ValueCache<T> {
  /** By slot. */
  readonly entries: (T | undefined)[] = new Array(SLOTS).fill(undefined);
  /** For each slot the value's length, and its bytes as words. The last word may overlap the one before. */
  private readonly keys = new Int32Array(SLOTS * WIDTH);

  /** Up to three bytes after `end` must be readable. */
  slot(view: DataView, start: number, end: number): number {
    const { keys } = this;
    const length = end - start;
    const last = length >= 4 ? view.getInt32(end - 4, true) : view.getInt32(start, true) & ((1 << (8 * length)) - 1);
    let hash = last;
    for (let i = start; i < end - 4; i += 4)
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ view.getInt32(i, true);
    const slot = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) >>> 20;
    let at = slot * WIDTH;
    let differs = (keys[at]! ^ length) | (keys[at + 1]! ^ last);
    keys[at++] = length;
    keys[at++] = last;
    for (let i = start; i < end - 4; i += 4) {
      const word = view.getInt32(i, true);
      differs |= keys[at]! ^ word;
      keys[at++] = word;
    }
    if (differs !== 0) this.entries[slot] = undefined;
    return slot;
  }
}
