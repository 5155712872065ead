import { grown } from '../../xml/symbols.js';

/** A set of tuples of symbols, each with the line that it came from. It lives in typed arrays, at about 24 bytes a key. */
export class KeyTable {
  size = 0;
  /** A row is the tuple, its line, and the next row of its bucket plus one. */
  private rows: Int32Array;
  private buckets = new Int32Array(4);
  private readonly stride: number;
  /**
   * A new id has a higher symbol than any before, and so needs no search. Rows are put in buckets only when one is needed,
   * which for most tables is never.
   */
  private highest = -1;
  private linked = 0;

  constructor(private readonly width: number) {
    this.stride = width + 2;
    this.rows = new Int32Array(4 * this.stride);
  }

  /** Gives the line of the tuple at `offset` in `values`, or 0 if it is not here. */
  find(values: Int32Array, offset: number): number {
    if (values[offset]! > this.highest) return 0;
    if (this.linked < this.size) this.linkAll();
    const { rows, width, stride } = this;
    for (
      let row = this.buckets[this.bucketOf(values, offset)]! - 1;
      row >= 0;
      row = rows[row * stride + width + 1]! - 1
    ) {
      let k = 0;
      while (k < width && rows[row * stride + k] === values[offset + k]) k++;
      if (k === width) return rows[row * stride + width]!;
    }
    return 0;
  }

  /** Adds a tuple, unless it is here. It gives what `find` would have. */
  add(values: Int32Array, offset: number, line: number): number {
    const earlier = this.find(values, offset);
    if (earlier !== 0) return earlier;
    const { width, stride } = this;
    const at = this.size * stride;
    if (at + stride > this.rows.length) this.rows = grown(this.rows, 0);
    for (let k = 0; k < width; k++) this.rows[at + k] = values[offset + k]!;
    this.rows[at + width] = line;
    this.size++;
    this.highest = Math.max(this.highest, values[offset]!);
    return 0;
  }

  addAll({ rows, size }: KeyTable): void {
    for (let at = 0; at < size * this.stride; at += this.stride) this.add(rows, at, rows[at + this.width]!);
  }

  /** Calls `visit` with the offset of each tuple. */
  forEach(visit: (values: Int32Array, offset: number) => void): void {
    for (let row = 0; row < this.size; row++) visit(this.rows, row * this.stride);
  }

  private linkAll(): void {
    const { rows, stride, width, size } = this;
    if (size > this.buckets.length) {
      this.buckets = new Int32Array(2 ** (33 - Math.clz32(size)));
      this.linked = 0;
    }
    for (let row = this.linked; row < size; row++) {
      const bucket = this.bucketOf(rows, row * stride);
      rows[row * stride + width + 1] = this.buckets[bucket]!;
      this.buckets[bucket] = row + 1;
    }
    this.linked = size;
  }

  /** New ids have consecutive symbols. Leaving the low bits of the first field unmixed keeps them in nearby memory. */
  private bucketOf(values: Int32Array, offset: number): number {
    const first = values[offset]!;
    let hash = first >> 6;
    for (let k = 1; k < this.width; k++) hash = Math.imul(hash, 0x85ebca6b) ^ values[offset + k]!;
    return (first + (Math.imul(hash, 0x9e3779b1) >>> 7)) & (this.buckets.length - 1);
  }
}
