// The entry of the thread that holds one large file against its schema, while the main thread runs the rules.
import { on } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { asBuffer } from '../../../input/source.js';
import { InputFault } from '../../../report/faults.js';
import { Findings } from '../../../report/findings.js';
import { Adjustments } from '../../../report/triage/adjustments.js';
import type { XmlEvent, XmlHandler } from '../../../xml/events.js';
import { XmlReader } from '../../../xml/reader.js';
import { grown, NONE } from '../../../xml/symbols.js';
import { Schema } from '../../../xsd/schema.js';
import { decodeSchema } from '../../../xsd/schema-file.js';
import { SchemaValidator } from '../../../xsd/validate/validator.js';
import type { Lesson, Order, Setup } from './messages.js';

/** Runs the validator, and notes what the rules will want to know at each tag. */
class Recorder implements XmlHandler {
  private attributes: Int32Array = new Int32Array(1 << 14);
  private length = 0;
  private refused: number[] = [];
  private tags = 0;
  /** By the id of a name. */
  private readonly isWanted: boolean[] = [];
  private readonly all: ReadonlySet<number>;
  private readonly unnoted: Iterator<number>;
  private noted = 0;

  constructor(
    private readonly validator: SchemaValidator,
    private readonly interns: readonly string[],
  ) {
    this.all = validator.reported.refused;
    this.unnoted = this.all.values();
  }

  open(event: XmlEvent): void {
    this.validator.open(event);
    this.passTag();
    const { attributeCount } = event;
    if (attributeCount === 0) return;
    const { isWanted } = this;
    while (isWanted.length < event.names.all.length) {
      const { uri, local } = event.names.all[isWanted.length]!;
      isWanted.push(uri === '' && this.interns.includes(local));
    }
    if (this.length + attributeCount > this.attributes.length)
      this.attributes = grown(this.attributes, this.length + attributeCount);
    for (let i = 0; i < attributeCount; i++)
      this.attributes[this.length++] = isWanted[event.attributeNames[i]!.id] ? event.attributeSymbol(i) : NONE;
  }

  close(event: XmlEvent): void {
    this.validator.close(event);
    this.passTag();
  }

  take(): Pick<Lesson, 'attributes' | 'refused'> {
    const taken = { attributes: this.attributes.slice(0, this.length), refused: this.refused };
    this.length = 0;
    this.refused = [];
    return taken;
  }

  private passTag(): void {
    this.tags++;
    for (; this.noted < this.all.size; this.noted++) this.refused.push(this.tags, this.unnoted.next().value);
  }
}

async function serve(messages: AsyncIterableIterator<unknown[]>): Promise<void> {
  const [setup] = (await messages.next()).value as [Setup];
  const findings = new Findings(
    setup.maxFindings,
    setup.adjustments && new Adjustments(...setup.adjustments),
    setup.isStrict,
  );
  const schema = await Schema.from(decodeSchema(asBuffer(setup.schema)), setup.off);
  const validator = new SchemaValidator(schema, findings, setup.file);
  const recorder = new Recorder(validator, setup.interns);
  const reader = new XmlReader(recorder, setup.limits);
  reader.symbols.share();
  parentPort!.postMessage('ready');
  let isStopped = false;
  for await (const [order] of messages as AsyncIterable<[Order]>) {
    try {
      if (isStopped) continue;
      if (order === 'end') reader.end();
      else reader.write(order);
    } catch (error) {
      // The main thread meets the same fault in the same bytes, and reports it.
      if (!(error instanceof InputFault)) throw error;
      isStopped = true;
    }
    const { duplicates, dangling } = validator.reported;
    const lesson: Lesson = {
      order,
      findings: findings.take(),
      hasFaults: validator.hasFaults,
      symbols: reader.symbols.shared,
      ...recorder.take(),
      ...(order === 'end' && { duplicates, dangling }),
    };
    parentPort!.postMessage(lesson, order === 'end' ? [] : [order.buffer]);
  }
}

void serve(on(parentPort!, 'message'));
