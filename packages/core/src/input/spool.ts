import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { timedOut } from '../report/faults.js';
import { isLate } from '../text/deadline.js';
import { bytesSource, fileSource, peek, type Source } from './source.js';

const IN_MEMORY_BYTES = 16 * 1024 * 1024;

export interface Spooled extends Source {
  discard(): Promise<void>;
}

/** Gives up when the signal fires, even while the stream says nothing. */
async function* until(signal: AbortSignal, stream: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const iterator = stream[Symbol.asyncIterator]();
  let giveUp: ((fault: Error) => void) | undefined;
  const abort = (): void => giveUp?.(timedOut());
  signal.addEventListener('abort', abort);
  try {
    for (;;) {
      if (isLate(signal)) throw timedOut();
      const next = await new Promise<IteratorResult<Uint8Array>>((resolve, reject) => {
        giveUp = reject;
        Promise.resolve(iterator.next()).then(resolve, reject);
      });
      if (next.done) return;
      yield next.value;
    }
  } finally {
    signal.removeEventListener('abort', abort);
    // An iterator that waits for a chunk does not return until it has one.
    Promise.resolve(iterator.return?.()).catch(() => undefined);
    if (signal.aborted && stream instanceof Readable) stream.destroy();
  }
}

/** Makes a stream readable from any offset, as a zip needs. A large one goes to a temporary file. */
export async function spool(name: string, stream: AsyncIterable<Uint8Array>, signal?: AbortSignal): Promise<Spooled> {
  const { head, chunks } = await peek(signal ? until(signal, stream) : stream, IN_MEMORY_BYTES);
  if (head.length < IN_MEMORY_BYTES) return { ...bytesSource(name, head), discard: async () => undefined };
  const folder = await mkdtemp(join(tmpdir(), 'rulegate-'));
  const discard = (): Promise<void> => rm(folder, { recursive: true, force: true });
  try {
    await writeFile(join(folder, 'input'), chunks);
    return { ...(await fileSource(join(folder, 'input'), name)), discard };
  } catch (error) {
    await discard();
    throw error;
  }
}
