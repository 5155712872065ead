import { detectEncoding } from '../../input/encoding.js';
import { asBuffer, collect, type Source } from '../../input/source.js';

const [LF, CR] = [10, 13];

/** Sorts bytes into lines, in an encoding whose units have `width` bytes. */
class Selector {
  private line = 1;
  private isTaking: boolean;
  /** Whether the last unit was a CR. Its line ends there, or with an LF that follows. */
  private followsCr = false;
  private isAtStart = false;

  constructor(
    private readonly width: number,
    private readonly isBigEndian: boolean,
    private readonly isWanted: (line: number) => boolean,
  ) {
    this.isTaking = isWanted(1);
  }

  /** `bytes` are whole units. */
  select(bytes: Buffer): Buffer {
    const { width } = this;
    const taken = Buffer.allocUnsafe(bytes.length);
    let [from, size] = [0, 0];
    let { followsCr, isAtStart } = this;
    for (let at = 0; at < bytes.length; at += width) {
      const unit = width === 1 ? bytes[at]! : this.unitAt(bytes, at);
      if (unit > CR && !isAtStart) continue;
      if (isAtStart && !(followsCr && unit === LF) && this.isWanted(++this.line) !== this.isTaking) {
        if (this.isTaking) size += bytes.copy(taken, size, from, at);
        this.isTaking = !this.isTaking;
        from = at;
      }
      followsCr = unit === CR;
      isAtStart = followsCr || unit === LF;
    }
    Object.assign(this, { followsCr, isAtStart });
    if (this.isTaking) size += bytes.copy(taken, size, from);
    return taken.subarray(0, size);
  }

  /** What is left of a unit that the file's end has cut. */
  rest(bytes: Buffer): Buffer {
    const isTaken = bytes.length > 0 && (this.isAtStart ? this.isWanted(this.line + 1) : this.isTaking);
    return isTaken ? bytes : Buffer.alloc(0);
  }

  private unitAt(bytes: Buffer, at: number): number {
    return this.isBigEndian ? bytes.readUIntBE(at, this.width) : bytes.readUIntLE(at, this.width);
  }
}

const BATCH_BYTES = 256 * 1024;

/**
 * The original bytes of the wanted lines, each with its own end, after the byte-order mark. Both formats count lines as
 * findings do: LF, CR and CRLF each end one.
 */
export async function* selectLines(
  source: Source,
  _format: 'csv' | 'jsonl',
  isWanted: (line: number) => boolean,
): AsyncIterable<Uint8Array> {
  if (source.size === 0) return;
  const head = await collect(source.read(0, Math.min(4, source.size)));
  const { label, mark } = detectEncoding(head);
  const width = label === 'utf-8' ? 1 : label.startsWith('utf-16') ? 2 : 4;
  const selector = new Selector(width, label.endsWith('be'), isWanted);
  let batch = [head.subarray(0, mark)];
  let size = mark;
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of mark < source.size ? source.read(mark, source.size) : []) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : asBuffer(chunk);
    const whole = bytes.length - (bytes.length % width);
    const taken = selector.select(bytes.subarray(0, whole));
    rest = bytes.subarray(whole);
    // A few lines must not keep the room of their whole chunk while they wait.
    if (taken.length > 0) batch.push(taken.length < BATCH_BYTES ? Buffer.from(taken) : taken);
    size += taken.length;
    if (size < BATCH_BYTES) continue;
    yield batch.length === 1 ? batch[0]! : Buffer.concat(batch);
    [batch, size] = [[], 0];
  }
  const last = Buffer.concat([...batch, selector.rest(rest)]);
  if (last.length > 0) yield last;
}
