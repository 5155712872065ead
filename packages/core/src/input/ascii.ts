import { isAscii } from 'node:buffer';
import { InputFault } from '../report/faults.js';
import { asBuffer } from './source.js';

const [LF, CR] = [10, 13];

/**
 * Passes bytes on as far as they are ASCII.
 * @throws InputFault at the first that is not.
 */
export async function* onlyAscii(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let [line, column] = [1, 1];
  let previous: number | undefined;
  for await (const chunk of chunks) {
    const stray = isAscii(chunk) ? -1 : chunk.findIndex((byte) => byte > 0x7f);
    const bytes = asBuffer(stray < 0 ? chunk : chunk.subarray(0, stray));
    for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) line++;
    for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1))
      if ((at > 0 ? bytes[at - 1] : previous) !== CR) line++;
    const lineEnd = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR));
    column = lineEnd < 0 ? column + bytes.length : bytes.length - lineEnd;
    previous = bytes.at(-1) ?? previous;
    // What comes before is read first, since it may hold an earlier fault.
    yield bytes;
    if (stray < 0) continue;
    const byte = chunk[stray]!.toString(16).toUpperCase();
    throw new InputFault('syntax', `The byte 0x${byte} is not US-ASCII, which the file declares as its encoding`, {
      hint: 'Declare the encoding that it is saved in, such as encoding="UTF-8", or write the character as &#NUMBER;',
      line,
      column,
    });
  }
}
