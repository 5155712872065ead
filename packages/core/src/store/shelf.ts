import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Bytes, or where a shelf has put them. */
export type Bulk = Uint8Array | number;

/**
 * Holds bytes until a check ends: the first in memory, and the rest in a temporary file. That file loses its name as soon
 * as it is open, so that nothing is left behind, even if the process is killed.
 */
export class Shelf {
  /** Why bytes could not be written. All that was on disk is then lost. */
  failure: Error | undefined = undefined;
  private descriptor: number | undefined = undefined;
  private length = 0;

  constructor(private room: number) {}

  put(bytes: Uint8Array): Bulk {
    this.room -= bytes.length;
    if (this.room >= 0) return bytes;
    const offset = this.length;
    try {
      if (!this.failure) this.write(bytes);
    } catch (error) {
      this.failure = error as Error;
      this.close();
    }
    return offset;
  }

  read(bulk: Bulk, start: number, end: number): Uint8Array {
    if (typeof bulk !== 'number') return bulk.subarray(start, end);
    const bytes = Buffer.allocUnsafe(end - start);
    for (let done = 0; done < bytes.length; ) {
      const count = readSync(this.descriptor ?? -1, bytes, done, bytes.length - done, bulk + start + done);
      if (count === 0) throw new Error('the temporary file has become shorter');
      done += count;
    }
    return bytes;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private write(bytes: Uint8Array): void {
    if (this.descriptor === undefined) {
      const path = join(tmpdir(), `rulegate-${randomUUID()}`);
      this.descriptor = openSync(path, 'wx+', 0o600);
      unlinkSync(path);
    }
    for (let done = 0; done < bytes.length; )
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.length + done);
    this.length += bytes.length;
  }
}
