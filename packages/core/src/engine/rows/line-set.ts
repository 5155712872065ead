import { deflateRawSync, inflateRawSync } from 'node:zlib';

const FORMAT = 1;

/** A set of line numbers, from 1, at a bit for each line up to the last that it has. */
export class LineSet {
  private bits: Uint8Array = new Uint8Array(64);
  private count = 0;

  /** @throws RangeError if they are not what `toBytes` gives. */
  static fromBytes(bytes: Uint8Array): LineSet {
    if (bytes[0] !== FORMAT) throw new RangeError(`These line numbers are in format ${bytes[0]}, which is not known`);
    const set = new LineSet();
    set.bits = inflateRawSync(bytes.subarray(1));
    for (const [first, last] of set.ranges()) set.count += last - first + 1;
    return set;
  }

  get size(): number {
    return this.count;
  }

  add(line: number): void {
    if (!Number.isSafeInteger(line) || line < 1) throw new RangeError(`${line} is no line number`);
    if (this.has(line)) return;
    const index = Math.floor(line / 8);
    if (index >= this.bits.length) {
      const grown = new Uint8Array(Math.ceil(1.5 * (index + 1)));
      grown.set(this.bits);
      this.bits = grown;
    }
    this.bits[index]! |= 1 << (line % 8);
    this.count++;
  }

  has(line: number): boolean {
    const index = Math.floor(line / 8);
    return index < this.bits.length && (this.bits[index]! & (1 << (line % 8))) !== 0;
  }

  /** The runs of consecutive lines, in order. */
  *ranges(): Iterable<[first: number, last: number]> {
    for (let line = 1; line < 8 * this.bits.length; line++) {
      if (line % 8 === 0 && this.bits[line / 8] === 0) line += 7;
      else if (this.has(line)) {
        const first = line;
        while (this.has(line + 1)) line++;
        yield [first, line];
      }
    }
  }

  toBytes(): Uint8Array {
    const used = this.bits.subarray(0, this.bits.findLastIndex(Boolean) + 1);
    return Buffer.concat([Uint8Array.of(FORMAT), deflateRawSync(used, { level: 1 })]);
  }
}
