import { open, stat } from 'node:fs/promises';

/** Bytes that can be read more than once and from any offset: a file, a buffer, an object in a store. */
export interface Source {
  name: string;
  size: number;
  /** Yields the bytes from `start` up to, and not including, `end`. */
  read(start: number, end: number): AsyncIterable<Uint8Array>;
  /** Set for a local file, which lets other threads read it too. */
  path?: string;
  /** Changes when the bytes do, where a store can tell. */
  version?: string;
}

/** What can be validated. A bare string is the content itself, never a path. */
export type Input =
  | string
  | Uint8Array
  | { path: string; name?: string }
  | { content: string | Uint8Array | AsyncIterable<Uint8Array>; name?: string }
  | Source;

/** Large enough that the cost of a chunk vanishes, and small enough that other work gets its turn. */
export const CHUNK_BYTES = 512 * 1024;

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function bytesSource(name: string, bytes: Uint8Array): Source {
  return {
    name,
    size: bytes.length,
    async *read(start, end) {
      for (let at = start; at < Math.min(end, bytes.length); at += CHUNK_BYTES) {
        if (at > start) await new Promise(setImmediate);
        yield bytes.subarray(at, Math.min(at + CHUNK_BYTES, end));
      }
    },
  };
}

/** A path is bytes where it is not UTF-8. */
export async function fileSource(path: string | Buffer, name = String(path)): Promise<Source> {
  const { size } = await stat(path);
  return {
    name,
    size,
    path: typeof path === 'string' ? path : undefined,
    read: (start, end) => readFileRange(path, start, Math.min(end, size)),
  };
}

const spare: Buffer[] = [];
const lent = new WeakSet<Uint8Array>();

/** Says that nothing will look at a chunk again. If it came straight from a file, its memory serves for a later one. */
export function recycle(chunk: Uint8Array): void {
  if (lent.delete(chunk) && spare.length < 4) spare.push(Buffer.from(chunk.buffer));
}

/** Reads the next chunk while the caller works on this one. */
async function* readFileRange(path: string | Buffer, start: number, end: number): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  const readAt = (at: number): Promise<{ bytesRead: number; buffer: Buffer }> => {
    const length = Math.max(0, Math.min(CHUNK_BYTES, end - at));
    const reading = file.read((length === CHUNK_BYTES && spare.pop()) || Buffer.allocUnsafeSlow(length), 0, length, at);
    reading.catch(() => undefined); // It is awaited later, unless the caller stops first.
    return reading;
  };
  try {
    for (let at = start, next = readAt(at); at < end; ) {
      const { bytesRead, buffer } = await next;
      if (bytesRead === 0) throw new Error('the file became shorter while it was being read');
      at += bytesRead;
      if (at < end) next = readAt(at);
      const chunk = buffer.subarray(0, bytesRead);
      if (bytesRead === CHUNK_BYTES) lent.add(chunk);
      yield chunk;
    }
  } finally {
    await file.close();
  }
}

/** Gathers a stream. Once it has passed `max` bytes, it stops reading and throws what `tooLarge` gives. */
export async function collect(
  chunks: AsyncIterable<Uint8Array>,
  max = Number.POSITIVE_INFINITY,
  tooLarge: () => Error = () => new RangeError(`More than ${max} bytes`),
): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > max) throw tooLarge();
    parts.push(chunk);
  }
  return parts.length === 1 ? asBuffer(parts[0]!) : Buffer.concat(parts, size);
}

export interface Peeked {
  /** At least the bytes that were asked for, unless the stream is shorter. */
  head: Buffer;
  /** The whole stream, the head included. */
  chunks: AsyncIterable<Uint8Array>;
  close(): Promise<unknown>;
}

export async function peek(stream: AsyncIterable<Uint8Array>, length: number): Promise<Peeked> {
  const iterator = stream[Symbol.asyncIterator]();
  const parts: Uint8Array[] = [];
  let done = false;
  for (let size = 0; size < length && !done; ) {
    const next = await iterator.next();
    if (next.done) done = true;
    else size += parts[parts.push(next.value) - 1]!.length;
  }
  const head = parts.length === 1 ? asBuffer(parts[0]!) : Buffer.concat(parts);
  const close = async (): Promise<unknown> => iterator.return?.();
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      if (head.length > 0) yield head;
      if (!done) yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await close();
    }
  }
  return { head, chunks: chunks(), close };
}
