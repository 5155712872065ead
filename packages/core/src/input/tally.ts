/** Passes bytes on, and counts them. A reader that stops early leaves the rest, so that it can still be counted. */
export class Tally implements AsyncIterable<Uint8Array> {
  read = 0;
  /** The bytes up to the last that is not zero. */
  content = 0;
  private readonly iterator: AsyncIterator<Uint8Array>;

  constructor(bytes: AsyncIterable<Uint8Array>) {
    this.iterator = bytes[Symbol.asyncIterator]();
  }

  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    return { next: () => this.next() };
  }

  /** Whether anything but zeros stands after the first `offset` bytes. */
  async hasContentAfter(offset: number): Promise<boolean> {
    while (this.content <= offset && !(await this.next()).done);
    return this.content > offset;
  }

  /** It does not wait, since a read that is under way may never end. */
  close(): void {
    this.iterator.return?.().catch(() => undefined);
  }

  private async next(): Promise<IteratorResult<Uint8Array>> {
    const result = await this.iterator.next();
    if (result.done) return result;
    let end = result.value.length;
    while (end > 0 && result.value[end - 1] === 0) end--;
    if (end > 0) this.content = this.read + end;
    this.read += result.value.length;
    return result;
  }
}
