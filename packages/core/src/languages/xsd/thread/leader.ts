import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { CHUNK_BYTES, recycle } from '../../../input/source.js';
import { CheckFault, reasonOf } from '../../../report/faults.js';
import type { Run } from '../../../report/run.js';
import { threadEntry } from '../../../thread-entry.js';
import type { XmlEvent, XmlHandler } from '../../../xml/events.js';
import type { Schema } from '../../../xsd/schema.js';
import { encodeSchema } from '../../../xsd/schema-file.js';
import type { SchemaValidator } from '../../../xsd/validate/validator.js';
import type { Leader, XmlFile } from '../../language.js';
import type { Lesson, Order, Setup } from './messages.js';

/** How many chunks the thread may be ahead. It has more to do, so it must not wait while this one warms up or collects garbage. */
const AHEAD = 32;

/** Stands in for the validator. At each tag it tells the rules what the validator would have by then. */
class Follower implements XmlHandler {
  private lesson!: Lesson;
  private isNew = false;
  private attribute = 0;
  private refusal = 0;
  private tags = 0;

  constructor(private readonly refused: Set<number>) {}

  learn(lesson: Lesson): void {
    this.lesson = lesson;
    this.isNew = true;
    this.attribute = this.refusal = 0;
  }

  open(event: XmlEvent): void {
    this.close(event);
    const { attributes } = this.lesson;
    for (let i = 0; i < event.attributeCount; i++) event.setAttributeSymbol(i, attributes[this.attribute++]!);
  }

  close(event: XmlEvent): void {
    const { symbols, refused } = this.lesson;
    if (this.isNew) event.symbols.follow(symbols);
    this.isNew = false;
    this.tags++;
    for (; this.refusal < refused.length && refused[this.refusal] === this.tags; this.refusal += 2)
      this.refused.add(refused[this.refusal + 1]!);
  }
}

/**
 * Holds a large file against its schema on another thread. That thread reads each chunk first, and hands on its findings
 * and the symbols of its ids. So the rules never wait in the middle of a chunk, and see just what they would on one thread.
 */
export class SchemaLeader implements Leader {
  readonly handler: Follower;
  hasFaults = false;
  private readonly lessons: AsyncIterator<unknown[]>;

  private constructor(
    private readonly worker: Worker,
    private readonly run: Run,
    private readonly file: XmlFile,
    private readonly reported: SchemaValidator['reported'],
  ) {
    this.handler = new Follower(reported.refused);
    this.lessons = on(worker, 'message', { signal: run.options.signal });
    worker.on('error', () => undefined);
  }

  /** Gives nothing if no thread can be had. It fills `reported`, as the validator would. */
  static async start(
    run: Run,
    file: XmlFile,
    { data, off }: Schema,
    reported: SchemaValidator['reported'],
    interns: readonly string[],
  ): Promise<SchemaLeader | undefined> {
    const entry = threadEntry('schema-thread.cjs');
    if (!entry) return undefined;
    let worker: Worker | undefined;
    try {
      worker = new Worker(entry, { execArgv: [] });
      const leader = new SchemaLeader(worker, run, file, reported);
      const { max: maxFindings, adjustments: given, isStrict } = file.findings;
      const adjustments: Setup['adjustments'] = given && [given.all, [...given.standing]];
      const setup = {
        schema: encodeSchema(data),
        off,
        file: file.name,
        limits: run.limits,
        maxFindings,
        adjustments,
        isStrict,
      };
      worker.postMessage({ ...setup, interns } satisfies Setup);
      await leader.lessons.next();
      return leader;
    } catch {
      void worker?.terminate();
      return undefined;
    }
  }

  async *pass(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let ahead = 0;
    let failure: { error: unknown } | undefined;
    // What was read before the input failed still counts.
    const source = async function* (): AsyncGenerator<Uint8Array> {
      try {
        yield* chunks;
      } catch (error) {
        failure = { error };
      }
    };
    try {
      for await (const chunk of source()) {
        for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
          const done = ahead === AHEAD ? await this.learn() : undefined;
          if (done) yield done;
          else ahead++;
          const piece = chunk.subarray(at, at + CHUNK_BYTES);
          const bytes = new Uint8Array(done?.buffer ?? new ArrayBuffer(CHUNK_BYTES), 0, piece.length);
          bytes.set(piece);
          this.worker.postMessage(bytes satisfies Order, [bytes.buffer]);
        }
        recycle(chunk);
      }
      if (!failure) this.worker.postMessage('end' satisfies Order);
      for (; ahead > 0; ahead--) yield (await this.learn())!;
      if (failure) throw failure.error;
      await this.learn();
    } finally {
      void this.worker.terminate();
      await this.lessons.return?.();
    }
  }

  /** Waits until the thread has followed its next order, and gives the bytes of that back. */
  private async learn(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const [lesson] = (await this.lessons.next().then(
      ({ value }) => value,
      (error) => {
        this.run.checkTime();
        throw new CheckFault('rule-crashed', `The thread for the schema failed: ${reasonOf(error)}`);
      },
    )) as [Lesson];
    this.file.findings.merge(lesson.findings);
    this.hasFaults = lesson.hasFaults;
    this.handler.learn(lesson);
    for (const ordinal of lesson.duplicates ?? []) this.reported.duplicates.add(ordinal);
    for (const ordinal of lesson.dangling ?? []) this.reported.dangling.add(ordinal);
    return lesson.order === 'end' ? undefined : lesson.order;
  }
}
