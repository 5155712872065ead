import { createReadStream } from 'node:fs';

export interface Message {
  file: string;
  /** Set if it is one line of its file. */
  line?: number;
  size: number;
  /** Absent if it is too large for a request, and so was not held in memory. */
  bytes?: Buffer;
}

export const MAX_BATCH_LINES = 1000;
const NEWLINE = 10;

const chunksOf = (file: string): AsyncIterable<Buffer> => (file === '-' ? process.stdin : createReadStream(file));

/** Gathers bytes up to a limit, and past it only counts them. */
class Gathered {
  private parts: Buffer[] = [];
  private size = 0;

  constructor(private readonly maxBytes: number) {}

  add(part: Buffer): void {
    this.size += part.length;
    if (this.size <= this.maxBytes) this.parts.push(part);
  }

  take(): Pick<Message, 'size' | 'bytes'> {
    const taken = { size: this.size, bytes: this.size <= this.maxBytes ? Buffer.concat(this.parts) : undefined };
    [this.parts, this.size] = [[], 0];
    return taken;
  }
}

export async function wholeFile(file: string, maxBytes: number): Promise<Message> {
  const gathered = new Gathered(maxBytes);
  for await (const chunk of chunksOf(file)) gathered.add(chunk);
  return { file, ...gathered.take() };
}

const isBlank = ({ bytes }: Message): boolean => bytes?.every((byte) => [9, 13, 32].includes(byte)) ?? false;

/** A line without the file's byte order mark and the rest of its line end, which a gate would cut from a batch too. */
function bare(message: Message): Message {
  const { file, line, bytes } = message;
  if (!bytes) return message;
  const start = line === 1 ? bytes.toString('latin1', 0, 3) : '';
  if (/^(\xff\xfe|\xfe\xff)/.test(start)) throw new Error(`${file} is UTF-16. Send JSON Lines in UTF-8.`);
  return { ...message, bytes: bytes.subarray(start === '\xef\xbb\xbf' ? 3 : 0, bytes.at(-1) === 13 ? -1 : undefined) };
}

/** The lines that each chunk ends. Blank ones are counted, and left out. */
async function* linesOf(file: string, maxBytes: number): AsyncGenerator<Message[]> {
  const gathered = new Gathered(maxBytes);
  let line = 0;
  const ended = (): Message[] => [bare({ file, line: ++line, ...gathered.take() })].filter((each) => !isBlank(each));
  for await (const chunk of chunksOf(file)) {
    const lines: Message[] = [];
    let from = 0;
    for (let to = chunk.indexOf(NEWLINE); to >= 0; to = chunk.indexOf(NEWLINE, from)) {
      gathered.add(chunk.subarray(from, to));
      lines.push(...ended());
      from = to + 1;
    }
    gathered.add(chunk.subarray(from));
    yield lines;
  }
  yield ended();
}

/** A file's lines, in batches that fit a request. A line that fits none is a batch of its own, without its bytes. */
export async function* batchesOf(file: string, maxBytes: number): AsyncGenerator<Message[]> {
  let [batch, size]: [Message[], number] = [[], 0];
  function* flush(): Generator<Message[]> {
    if (batch.length > 0) yield batch;
    [batch, size] = [[], 0];
  }
  for await (const lines of linesOf(file, maxBytes - 1)) {
    for (const message of lines) {
      if (batch.length === MAX_BATCH_LINES || size + message.size + 1 > maxBytes) yield* flush();
      batch.push(message);
      size += message.size + 1;
    }
    // The next line of a pipe may be hours away.
    if (file === '-') yield* flush();
  }
  yield* flush();
}
