import { asBuffer } from './source.js';

const [LF, CR] = [10, 13];

/** A finding may keep the text that it quotes alive, and small texts are the cheapest to collect. */
const BLOCK_BYTES = 64 * 1024;

/** Where the last whole line ends, or 0. A CR at the very end may be half of a CRLF. */
const wholeLinesIn = (bytes: Buffer): number =>
  Math.max(bytes.lastIndexOf(LF), bytes.subarray(0, -1).lastIndexOf(CR)) + 1;

/** Where the last character of UTF-8 begins. */
const lastCharacterIn = (bytes: Buffer): number =>
  bytes.findLastIndex((byte, at) => (byte & 0xc0) !== 0x80 || at === 0 || at === bytes.length - 4);

/** Cuts text into small blocks of whole lines. Once a line is past `maxLine` bytes, what has come of it is a block. */
export async function* lineBlocks(chunks: AsyncIterable<Uint8Array>, maxLine: number): AsyncGenerator<Buffer> {
  let held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += BLOCK_BYTES) {
      const piece = asBuffer(chunk).subarray(at, at + BLOCK_BYTES);
      const followsCr = held.at(-1)?.at(-1) === CR;
      const cut = wholeLinesIn(piece) || (size > maxLine && !followsCr ? lastCharacterIn(piece) : 0);
      if (cut > 0 || followsCr || size > maxLine) {
        yield Buffer.concat([...held, piece.subarray(0, cut)]);
        [held, size] = [[], 0];
      }
      held.push(piece.subarray(cut));
      size += piece.length - cut;
    }
  }
  if (size > 0) yield Buffer.concat(held);
}
