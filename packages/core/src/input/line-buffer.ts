import { asBuffer } from './source.js';

const [LF, CR] = [10, 13];

/** Gathers chunks, and knows where the last whole line among them ends. Until there is an LF, a CR ends a line. */
export class LineBuffer {
  size = 0;
  /** The bytes of the whole lines. */
  whole = 0;
  private held: Uint8Array[] = [];
  private lineEnd = CR;

  add(chunk: Uint8Array): void {
    const bytes = asBuffer(chunk);
    if (bytes.length === 0) return;
    if (this.lineEnd === CR && bytes.includes(LF)) this.lineEnd = LF;
    // A CR that ends a chunk may be half of a CRLF, so it counts only once the next chunk is here.
    if (this.lineEnd === CR && this.held.at(-1)?.at(-1) === CR) this.whole = this.size;
    const at = (this.lineEnd === CR ? bytes.subarray(0, -1) : bytes).lastIndexOf(this.lineEnd);
    if (at >= 0) this.whole = this.size + at + 1;
    this.held.push(bytes);
    this.size += bytes.length;
  }

  get bytes(): Buffer {
    if (this.held.length !== 1) this.held = [Buffer.concat(this.held)];
    return asBuffer(this.held[0]!);
  }

  /** Whether it holds one whole line, and nothing else. */
  get isOneLine(): boolean {
    return this.whole === this.size && this.bytes.indexOf(this.lineEnd) === this.size - 1;
  }

  takeLines(): Buffer {
    const { bytes, whole } = this;
    this.held = [bytes.subarray(whole)];
    this.size -= whole;
    this.whole = 0;
    return bytes.subarray(0, whole);
  }
}
