import { type Document, documentsOf, entryName, type Found, sizeOf, type Unit } from '../../input/documents.js';
import { detectEncoding, detectXmlEncoding, previewText, toUtf8 } from '../../input/encoding.js';
import { lineBlocks } from '../../input/line-blocks.js';
import { LineBuffer } from '../../input/line-buffer.js';
import { ARCHIVE_NAME } from '../../input/misnamed.js';
import { FENCED, HEAD_BYTES, TABLE_NAME, type TextFormat } from '../../input/sniff.js';
import { asFault, CheckFault, InputFault } from '../../report/faults.js';
import { ENGINE_RULE, type FileSummary } from '../../report/report.js';
import type { Run } from '../../report/run.js';
import type { Sessions } from '../plan/sessions.js';
import type { RowTally } from '../rows/tally.js';
import { Decoder } from './decoder.js';
import { intake } from './intake.js';
import { isJsonLines, JsonCheck } from './json-pass.js';
import { Provisional } from './provisional.js';

/** A JSON file that is larger than this is checked as it is read, if it is JSON Lines. */
const BLOCK_BYTES = 4 * 1024 * 1024;

const fenced = (): InputFault => new InputFault('syntax', FENCED.message, { hint: FENCED.hint, line: 1, column: 1 });

const isPlain = ({ isWhole, wasPacked }: Document): boolean => isWhole && !wasPacked;

/** Past a limit, or out of time, nothing more is read. */
const mayBeDamage = (error: unknown): boolean =>
  error instanceof InputFault ? error.code !== 'limit' : error instanceof CheckFault && error.code === 'outside-entity';

/** Reads files, each once and alone, and hands each to the check for its format. */
export class FileChecker {
  hasOneUnit = false;
  /** Set once an input has proved to hold no data but YAML. */
  readsAllYaml = false;
  /** The one that may be read on two threads. */
  largeUnit: Unit | undefined;
  /** Hears of each row, if the input is one plain file. */
  tally: RowTally | undefined;
  /** The last fault of an archive that was met in the unit that is being read. */
  private damage: { file: FileSummary; fault: InputFault } | undefined;
  private readonly run: Run;

  constructor(private readonly sessions: Sessions) {
    this.run = sessions.run;
  }

  /** `advance` is told how many of the unit's bytes have been read. */
  async checkUnit(unit: Unit, advance: (bytes: number) => void): Promise<void> {
    if (this.run.isLate) {
      const file = this.list(unit.name, sizeOf(unit));
      return this.guarded(file, async () => this.run.checkTime());
    }
    const { source, entry } = unit;
    const scale = entry ? entry.size / Math.max(1, entry.packedSize) : 1;
    let read = 0;
    const watched = async function* (start: number, end: number): AsyncGenerator<Uint8Array> {
      for await (const chunk of source.read(start, end)) {
        read += chunk.length;
        advance(Math.min(sizeOf(unit), Math.round(read * scale)));
        yield chunk;
      }
    };
    let provisional: Provisional | undefined;
    this.damage = undefined;
    try {
      for await (const found of documentsOf({ ...unit, source: { ...source, read: watched } }, this.run.limits)) {
        if (found.kind === 'document' && found.remainder) provisional ??= new Provisional(this.run);
        if (found.kind === 'document') await this.checkDocument(found, unit);
        else this.note(found);
      }
    } finally {
      if (provisional) this.settle(provisional, unit);
    }
  }

  /** A tar.gz has one checksum, after all its files. If a unit proves damaged, that is all that is said of it. */
  private settle(provisional: Provisional, unit: Unit): void {
    const damage = this.damage?.file.name === unit.name ? this.damage : undefined;
    provisional.end(!!damage);
    if (!damage) return;
    this.run.state.files.push(damage.file);
    this.run.stopped(damage.file, damage.fault);
  }

  note(found: Exclude<Found, Document>): void {
    const file = this.list(found.name, 0);
    if (found.kind === 'skipped') Object.assign(file, { status: 'skipped', reason: found.reason });
    else {
      file.format = found.format;
      this.stop(file, asFault(found.error));
    }
  }

  /** The short way for a message that is text already. */
  async checkText(name: string, text: string, format: TextFormat): Promise<void> {
    const file = this.list(name, Buffer.byteLength(text));
    file.format = format;
    try {
      if (file.bytes > this.run.limits.messageBytes) throw this.tooLarge();
      if (ARCHIVE_NAME.test(name))
        intake({ name, named: true, head: Buffer.from(text.slice(0, HEAD_BYTES)), wasPacked: false }, this.sessions);
      if (text[0] !== '{' && FENCED.sign.test(text)) throw fenced();
      await this.checkMessages(file, text);
    } catch (error) {
      this.stop(file, error);
    }
  }

  private list(name: string, bytes: number): FileSummary {
    const file: FileSummary = { name, format: 'unknown', bytes, status: 'valid' };
    this.run.state.files.push(file);
    return file;
  }

  private async guarded(file: FileSummary, work: () => Promise<void>): Promise<void> {
    await work().catch((error) => this.stop(file, error));
  }

  /** Anything but a fault of the input or of the check is a failure of the store or a bug, and goes to the caller. */
  private stop(file: FileSummary, error: unknown): void {
    if (error instanceof InputFault && error.code === 'archive') this.damage = { file, fault: error };
    if (error instanceof InputFault || error instanceof CheckFault) this.run.stopped(file, error);
    else throw error;
  }

  private async checkDocument(document: Document, unit: Unit): Promise<void> {
    const file = this.list(document.name, 0);
    await this.guarded(file, async () => {
      const reason = await this.read(document, unit, file).catch(async (error) => {
        if (mayBeDamage(error)) await this.verify(document);
        throw error;
      });
      if (reason === undefined) return;
      // Damage may be why it does not look like data.
      await this.verify(document);
      Object.assign(file, { status: 'skipped', reason });
    });
    // How far a faulty file had been read depends on the store and on the threads.
    if (isPlain(document) && file.status !== 'skipped') file.bytes = sizeOf(unit);
  }

  /** Gives the reason if the file is passed over. */
  private async read(document: Document, unit: Unit, file: FileSummary): Promise<string | undefined> {
    const { head, isWhole } = document;
    const taken = intake(document, this.sessions, this.readsAllYaml);
    if ('reason' in taken) return taken.reason;
    file.format = taken.format;
    if (FENCED.sign.test(previewText(head.subarray(0, 64)))) throw fenced();
    const chunks = this.counted(document.chunks, file);
    const tally = document.named && isPlain(document) ? this.tally : undefined;
    if (taken.format === 'xml') {
      const { checkXml } = await import('./xml-pass.js');
      await checkXml(this.sessions, file, toUtf8(chunks, detectXmlEncoding(head)), {
        isAlone: this.hasOneUnit && isWhole,
        zipEntry: isWhole && unit.entry ? entryName(unit.entry.name) : undefined,
        mayUseThread: unit === this.largeUnit && isPlain(document),
      });
    } else if (taken.format === 'csv') await this.checkTable(file, toUtf8(chunks, detectEncoding(head)), tally);
    else await this.checkMessageBytes(file, toUtf8(chunks, detectEncoding(head)), tally);
    if (tally) tally.source = unit.source;
    return undefined;
  }

  /** Reads a packed file on to its checksum. */
  private async verify({ remainder }: Document): Promise<void> {
    await remainder?.drain(() => this.run.checkTime()).catch((cause) => Promise.reject(asFault(cause)));
  }

  private async *counted(chunks: AsyncIterable<Uint8Array>, file: FileSummary): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of chunks) {
        this.run.checkTime();
        file.bytes += chunk.length;
        yield chunk;
      }
    } catch (cause) {
      throw asFault(cause);
    }
  }

  private async checkTable(file: FileSummary, utf8: AsyncIterable<Uint8Array>, tally?: RowTally): Promise<void> {
    const { checkCsv } = await import('./csv-pass.js');
    const blocks = new Decoder(file.name, this.run.findings).decodeAll(lineBlocks(utf8, this.run.limits.rowBytes));
    if (!TABLE_NAME.test(file.name)) tally?.noteGuess();
    if (!(await checkCsv(this.sessions, file, blocks, tally))) this.empty(file);
  }

  private async checkMessageBytes(file: FileSummary, utf8: AsyncIterable<Uint8Array>, tally?: RowTally): Promise<void> {
    const decoder = new Decoder(file.name, this.run.findings, !!this.sessions.run.options.atGate);
    const { messageBytes } = this.run.limits;
    const held = new LineBuffer();
    let lines: JsonCheck | undefined;
    let line = 1;
    let mayBeLines = file.format === 'json';
    for await (const chunk of utf8) {
      held.add(chunk);
      if (mayBeLines && held.whole > 0 && (lines || held.size > Math.min(BLOCK_BYTES, messageBytes))) {
        // One line alone does not show whether a second message follows.
        if (!lines && held.isOneLine) continue;
        mayBeLines = !!lines || isJsonLines(held.bytes.toString('latin1'), file.name);
        if (mayBeLines) {
          file.format = 'jsonl';
          lines ??= new JsonCheck(this.sessions, file, tally);
          line = await lines.lines(decoder.decode(held.takeLines(), line), line);
        }
      }
      if (held.size > messageBytes) throw this.tooLarge();
    }
    const text = decoder.decode(held.bytes, line);
    if (!lines) return this.checkMessages(file, text, tally);
    await lines.lines(text, line);
    lines.finish();
  }

  private async checkMessages(file: FileSummary, text: string, tally?: RowTally): Promise<void> {
    if (!/\S/.test(text)) return this.empty(file);
    if (file.format === 'yaml') return this.checkYaml(file, text);
    if (file.format !== 'json' && file.format !== 'jsonl') return this.sessions.readText(file, text);
    const isLines = !this.sessions.run.options.oneMessage && isJsonLines(text, file.name);
    if (isLines) file.format = 'jsonl';
    const check = new JsonCheck(this.sessions, file, tally);
    if (isLines) await check.lines(text, 1);
    else check.document(text);
    check.finish();
  }

  private async checkYaml(file: FileSummary, text: string): Promise<void> {
    const { YamlCheck } = await import('./yaml-pass.js');
    const check = new YamlCheck(this.sessions, file, text);
    if ((await check.documents()) === 0) this.empty(file);
    check.finish();
  }

  /** A file that should hold a message and holds nothing has most likely been lost on its way. */
  private empty(file: FileSummary): void {
    if (/\.(jsonl|ndjson)$/i.test(file.name)) Object.assign(file, { status: 'skipped', reason: 'empty' });
    else
      this.run.findings.add({
        rule: ENGINE_RULE,
        code: 'no-data',
        severity: 'error',
        message: 'This file is empty',
        hint: 'Send CXIO, JSON, YAML, CSV or XML.',
        file: file.name,
      });
  }

  private tooLarge(): InputFault {
    return InputFault.limit('This message', this.run.limits, 'messageBytes');
  }
}
