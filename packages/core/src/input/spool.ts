import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bytesSource, fileSource, peek, type Source } from './source.js';

const IN_MEMORY_BYTES = 16 * 1024 * 1024;

export interface Spooled extends Source {
  discard(): Promise<void>;
}

/** Makes a stream readable from any offset, as a zip needs. A large one goes to a temporary file. */
export async function spool(name: string, stream: AsyncIterable<Uint8Array>): Promise<Spooled> {
  const { head, chunks } = await peek(stream, IN_MEMORY_BYTES);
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
