/// <reference path="./unbzip2.d.ts" />
import { pipeline, Readable } from 'node:stream';
import { createGunzip, createInflateRaw } from 'node:zlib';
import { InputFault, reasonOf } from '../../report/faults.js';
import { asBuffer, CHUNK_BYTES } from '../source.js';
import { Tally } from '../tally.js';

const damaged = (reason: string): InputFault =>
  new InputFault('archive', `The archive is cut short or damaged: ${reason}`, {
    hint: 'Pack or transfer it again.',
  });

/** zlib works on a thread of its own, so it unpacks the next chunk while the caller reads this one. */
export async function* inflate(packed: AsyncIterable<Uint8Array>, format: 'raw' | 'gzip'): AsyncGenerator<Uint8Array> {
  const options = { chunkSize: CHUNK_BYTES, readableHighWaterMark: 2 * CHUNK_BYTES };
  const unpacker = format === 'raw' ? createInflateRaw(options) : createGunzip(options);
  const tally = new Tally(packed);
  try {
    // The pipeline's errors surface in the iteration.
    yield* pipeline(Readable.from(tally, { highWaterMark: 1 }), unpacker, () => undefined);
    // zlib takes a zero after a member for padding, and ignores all that follows it.
    if (format === 'gzip' && (await tally.hasContentAfter(unpacker.bytesWritten)))
      throw damaged('there is more after its end');
  } catch (error) {
    throw String((error as NodeJS.ErrnoException).code).startsWith('Z_') ? damaged(reasonOf(error)) : error;
  } finally {
    tally.close();
  }
}

/** A bzip2 block holds at most 900 kB before packing, and packing can add a little to that. */
const LONGEST_BLOCK = 1_000_000;

/** Drives the library a block at a time. Its own stream unpacks all that it holds at once, and a bomb would fill memory. */
export async function* bunzip2(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { default: bzip2 } = await import('unbzip2-stream/lib/bzip2.js');
  const { default: bitsOf } = await import('unbzip2-stream/lib/bit_iterator.js');
  const queue: Buffer[] = [];
  let received = 0;
  let bits: ReturnType<typeof bitsOf> | undefined;
  let work: Int32Array | undefined;
  let crc: number | null = 0;

  function nextBlock(): Uint8Array {
    let out = new Uint8Array(work ? CHUNK_BYTES : 0);
    let length = 0;
    const write = (byte: number): void => {
      if (length === out.length) out = Buffer.concat([out], length * 2);
      out[length++] = byte;
    };
    try {
      bits ??= bitsOf(() => queue.shift() ?? assertMore());
      if (work) crc = bzip2.decompress(bits, write, work, work.length, crc!);
      else [work, crc] = [new Int32Array(100_000 * bzip2.header(bits)), 0];
    } catch (error) {
      throw damaged((error as Error).message);
    }
    if (crc === null) work = undefined;
    return out.subarray(0, length);
  }

  const unread = (): number => received - (bits?.bytesRead ?? 0);
  for await (const chunk of packed) {
    if (chunk.length > 0) received += queue[queue.push(asBuffer(chunk)) - 1]!.length;
    while (unread() > LONGEST_BLOCK) yield nextBlock();
  }
  while (unread() > 0 || work) yield nextBlock();
}

function assertMore(): never {
  throw new Error('it ends in the middle');
}
