import { nextSize, type Symbols } from '../../xml/symbols.js';

/** Writes whole numbers in as few bytes as they need, and ids as their difference from the one before. */
export class Packer {
  private bytes = new Uint8Array(1024);
  private length = 0;
  private previous = { start: 0, end: 0 };

  constructor(private readonly symbols: Symbols) {}

  /** For a number from 0 to 2³² − 1. */
  number(value: number): void {
    if (this.length + 5 > this.bytes.length) this.reserve(5);
    let rest = value;
    for (; rest > 127; rest >>>= 7) this.bytes[this.length++] = (rest & 127) | 128;
    this.bytes[this.length++] = rest;
  }

  /** Neighbouring ids mostly share all but their last few bytes. */
  id(symbol: number): void {
    const { bytes: source, view, offsets } = this.symbols;
    const { previous } = this;
    const start = offsets[symbol]!;
    const end = offsets[symbol + 1]!;
    const most = Math.min(end - start, previous.end - previous.start);
    let shared = 0;
    while (shared + 4 <= most && view.getInt32(start + shared, true) === view.getInt32(previous.start + shared, true))
      shared += 4;
    this.number(shared);
    this.number(end - start - shared);
    this.reserve(end - start);
    const { bytes } = this;
    const shift = this.length - start - shared;
    for (let i = start + shared; i < end; i++) bytes[i + shift] = source[i]!;
    this.length = end + shift;
    previous.start = start;
    previous.end = end;
  }

  finish(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(nextSize(this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}

export class Unpacker {
  /** The id that was read last is the first `idLength` bytes of this. */
  idBytes = Buffer.allocUnsafeSlow(256);
  idView = new DataView(this.idBytes.buffer);
  idLength = 0;
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  number(): number {
    const first = this.bytes[this.at++]!;
    return first > 127 ? this.longNumber(first) : first;
  }

  private longNumber(first: number): number {
    let value = first & 127;
    for (let shift = 7; ; shift += 7) {
      const byte = this.bytes[this.at++]!;
      value |= (byte & 127) << shift;
      if (!(byte > 127)) return value >>> 0;
    }
  }

  id(): void {
    const shared = this.number();
    this.idLength = shared + this.number();
    if (this.idLength > this.idBytes.length) {
      const larger = Buffer.allocUnsafeSlow(this.idLength * 2);
      this.idBytes.copy(larger);
      this.idBytes = larger;
      this.idView = new DataView(larger.buffer);
    }
    const { idBytes, idLength, bytes } = this;
    const shift = this.at - shared;
    for (let i = shared; i < idLength; i++) idBytes[i] = bytes[i + shift]!;
    this.at = idLength + shift;
  }

  idText(): string {
    return this.idBytes.toString(undefined, 0, this.idLength);
  }
}
