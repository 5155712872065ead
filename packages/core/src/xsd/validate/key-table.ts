import { grown } from '../../xml/symbols.js';

/** A set of tuples of symbols, each with the line that it came from. It lives in typed arrays, at about 24 bytes a key. */
export class KeyTable {
  size = 0;
  /** A row is the tuple, its line, and the next row of its bucket plus one. */
  private rows: Int32Array;
  private buckets = new Int32Array(4);
  private readonly stride: number;

  constructor(private readonly width: number) {
    this.stride = width + 2;
    this.rows = new Int32Array(4 * this.stride);
  }

  /** Gives the line of the tuple at `offset` in `values`, or 0 if it is not here. */
  find(values: Int32Array, offset: number): number {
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
    if (at === this.rows.length) this.rows = grown(this.rows, 0);
    for (let k = 0; k < width; k++) this.rows[at + k] = values[offset + k]!;
    this.rows[at + width] = line;
    this.link(this.size++);
    if (this.size > this.buckets.length) {
      this.buckets = new Int32Array(this.buckets.length * 4);
      for (let row = 0; row < this.size; row++) this.link(row);
    }
    return 0;
  }

  addAll({ rows, size }: KeyTable): void {
    for (let at = 0; at < size * this.stride; at += this.stride) this.add(rows, at, rows[at + this.width]!);
  }

  /** Calls `visit` with the offset of each tuple. */
  forEach(visit: (values: Int32Array, offset: number) => void): void {
    for (let row = 0; row < this.size; row++) visit(this.rows, row * this.stride);
  }

  private link(row: number): void {
    const bucket = this.bucketOf(this.rows, row * this.stride);
    this.rows[row * this.stride + this.width + 1] = this.buckets[bucket]!;
    this.buckets[bucket] = row + 1;
  }

  /** New ids have consecutive symbols. Leaving the low bits of the first field unmixed keeps them in nearby memory. */
  private bucketOf(values: Int32Array, offset: number): number {
    const first = values[offset]!;
    let hash = first >> 6;
    for (let k = 1; k < this.width; k++) hash = Math.imul(hash, 0x85ebca6b) ^ values[offset + k]!;
    return (first + (Math.imul(hash, 0x9e3779b1) >>> 7)) & (this.buckets.length - 1);
  }
}
