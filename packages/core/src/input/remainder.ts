/**
 * The bytes of a file whose checksum comes at its end. A reader that stops early leaves the rest, so that the checksum
 * can still be reached. Whoever opened the bytes closes them.
 */
export class Remainder implements AsyncIterable<Uint8Array> {
  private readonly iterator: AsyncIterator<Uint8Array>;
  /** A reader that is ahead may have met the failure, and never told of it. */
  private failure: unknown;

  constructor(bytes: AsyncIterable<Uint8Array>) {
    this.iterator = bytes[Symbol.asyncIterator]();
  }

  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    return { next: () => this.next() };
  }

  /** Reads to the end, and throws what that shows. `onChunk` may throw to stop it. */
  async drain(onChunk: () => void): Promise<void> {
    while (!(await this.next()).done) onChunk();
    if (this.failure) throw this.failure;
  }

  private next(): Promise<IteratorResult<Uint8Array>> {
    return this.iterator.next().catch((error) => {
      this.failure = error;
      throw error;
    });
  }
}
