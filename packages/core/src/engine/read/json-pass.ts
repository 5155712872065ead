import { isShallow } from '../../json/depth.js';
import { allOf, type JsonHandler } from '../../json/events.js';
import { PointerFinder } from '../../json/pointer-finder.js';
import { JsonReader } from '../../json/reader.js';
import { hasAllKeys, RepeatedKeys } from '../../json/repeated-keys.js';
import { mayRound } from '../../json/rounding.js';
import type { JsonFile } from '../../languages/language.js';
import { spotIn } from '../../languages/spot.js';
import { Breather } from '../../report/breather.js';
import { InputFault, type Place } from '../../report/faults.js';
import type { Findings } from '../../report/findings.js';
import { ENGINE_RULE, type FileSummary, type Format } from '../../report/report.js';
import type { Run } from '../../report/run.js';
import { lineEndsIn, Positions } from '../../text/positions.js';
import { isWholeJson } from '../../text/whole-json.js';
import { quote } from '../../text/wording.js';
import type { Listening, Sessions } from '../plan/sessions.js';
import type { RowTally } from '../rows/tally.js';

/** An old Mac ends its lines with CR alone. */
const lineEndOf = (text: string): string => (text.includes('\n') ? '\n' : '\r');

/**
 * JSON Lines has more after a whole first line, or a second message on its second. A document's second line opens with
 * `{` only after `[ , :`.
 */
export function isJsonLines(text: string, name: string): boolean {
  const end = text.indexOf(lineEndOf(text), text.search(/\S/));
  if (end < 0) return false;
  const first = text.slice(0, end).trim();
  if (first.length === 1) return false;
  if (/\.(jsonl|ndjson)$/i.test(name)) return true;
  const next = first[0] === '{' ? /\S/.exec(text.slice(end, end + 4096))?.[0] : undefined;
  if (next === undefined) return false;
  return next === '{'
    ? !'[,:'.includes(first.at(-1)!)
    : first.endsWith('}') && first.length < 1e6 && isWholeJson(first);
}

const SHORT_LENGTH = 65_536;

/** An array that holds nothing but empty arrays has nothing to check in it. */
const SOMETHING = /[^\s[\],]/;

/** Reads the JSON of one file, as one document or as lines, for all languages. */
export class JsonCheck implements JsonFile {
  readonly name: string;
  readonly format: Format;
  protected readonly run: Run;
  readonly listeners: number;
  protected readonly wantsWhole: boolean;
  protected readonly wantsEvents: boolean;
  protected readonly listening: Listening<JsonHandler>[];
  protected readonly handler: JsonHandler;
  protected readonly repeats: RepeatedKeys | undefined;
  private positions!: Positions;
  /** The text that holds the value that is being read, and where that starts. */
  private source = '';
  private start = 0;
  private pointers: PointerFinder | undefined;
  /** The findings of the value that is being read. A syntax error further on cancels them. */
  private pending: Findings | undefined;
  private values = 0;
  private isSound = false;

  constructor(
    protected readonly sessions: Sessions,
    file: FileSummary,
    private readonly tally?: RowTally,
  ) {
    this.name = file.name;
    this.format = file.format;
    this.run = sessions.run;
    this.listening = sessions.listenToJson(this);
    this.listeners = sessions.countChecking(this.listening);
    this.repeats = this.run.options.strict ? new RepeatedKeys((key, at) => this.repeated(key, at)) : undefined;
    this.wantsWhole = this.listening.some(({ listener }) => listener.whole);
    const handlers = this.listening.map(({ listener }) => listener.handler);
    this.wantsEvents = !this.wantsWhole || handlers.some(Boolean);
    this.handler = allOf([this.repeats, ...handlers]);
  }

  get findings(): Findings {
    this.pending ??= this.run.findings.fresh();
    return this.pending;
  }

  placeOf(offset: number): Place {
    return this.positions.at(offset);
  }

  pointerOf(offset: number): string | undefined {
    this.pointers ??= new PointerFinder(this.source, this.start);
    return this.pointers.at(offset);
  }

  document(text: string): void {
    this.positions = new Positions(text);
    this.value(new JsonReader(text, this.handler, this.run.limits, this.positions), text, 0, text.length);
  }

  /** Checks a block of whole lines, and gives the number of the line after it. */
  async lines(text: string, firstLine: number): Promise<number> {
    const { run } = this;
    this.positions = new Positions(text, firstLine);
    const reader = new JsonReader(text, this.handler, run.limits, this.positions);
    const breather = new Breather();
    const lineEnd = lineEndOf(text);
    let line = firstLine;
    // A CR by itself ends no message, but findings count it as the end of a line.
    const hasLoneCr = lineEnd === '\n' && text.includes('\r') && /\r(?!\n)/.test(text);
    if (hasLoneCr || lineEnd === '\r') this.tally?.noteGuess();
    for (let from = 0; from < text.length; ) {
      const newline = text.indexOf(lineEnd, from);
      const to = newline < 0 ? text.length : newline;
      const next = line + 1 + (hasLoneCr ? lineEndsIn(text, from, to) : 0);
      if (text[from] === '{' || text.slice(from, to).trim() !== '') {
        const before = run.findings.errors;
        this.value(reader, text, from, to);
        const errors = run.findings.errors - before;
        this.tally?.count(line, next, errors);
        // Only objects are known for JSON Lines wherever they stand.
        if (errors === 0 && text[from] !== '{') this.tally?.noteGuess();
      }
      line = next;
      from = to + 1;
      if (!breather.isDue()) continue;
      await breather.breathe();
      run.checkTime();
    }
    return line;
  }

  finish(): void {
    const { run, sessions, listening: listeners } = this;
    if (this.listeners === 0 && (this.values > 0 || (this.isSound && run.options.strict)))
      sessions.notRead(this.name, this.format);
    if (this.values === 0) return;
    run.state.checked += this.values;
    sessions.end(listeners);
    if (this.pending) run.findings.merge(this.pending.state);
  }

  private repeated(key: string, at: number): void {
    const topic = 'A key is repeated';
    const message = `The key ${quote(key)} is repeated, so another program may read another value than was checked`;
    const hint = 'Find out which value is meant. If both are, put them in an array.';
    const about = { rule: ENGINE_RULE, code: 'duplicate-key', severity: 'warning' } as const;
    this.findings.add({ ...about, message, hint, file: this.name, ...spotIn(this, at) }, topic);
  }

  private whole(text: string, start: number, to: number): void {
    const read = (handler: JsonHandler): void =>
      new JsonReader(text, handler, this.run.limits, this.positions).read(start, to);
    const { limits } = this.run;
    const source = text.slice(start, to);
    // What is long is read before it is parsed, so that it is refused as soon as it is past a limit.
    const isShort = source.length < Math.min(SHORT_LENGTH, limits.valueBytes / 3);
    const seeksRepeats = this.repeats && !this.wantsEvents;
    if (!this.wantsEvents && (seeksRepeats ? !isShort : source.length > limits.valueBytes)) read(this.handler);
    let value: unknown;
    try {
      value = JSON.parse(source);
    } catch (error) {
      // The reader says what is wrong, and where.
      read(allOf([]));
      throw error;
    }
    if (seeksRepeats && isShort && !hasAllKeys(source, value, limits.depth)) read(this.handler);
    else if (!seeksRepeats && !this.wantsEvents && !isShallow(source, value, limits.depth)) read(this.handler);
    const hasExponents = (): boolean => /\de[+-]?\d{3}/i.test(source);
    const document = { value, mayBeRounded: mayRound(source), hasExponents, start, length: to - start, read };
    for (const { listener } of this.listening) listener.whole?.(document);
  }

  private value(reader: JsonReader, text: string, from: number, to: number): void {
    this.source = text;
    this.start = from;
    this.pointers = undefined;
    this.judge(() => {
      if (this.wantsEvents) reader.read(from, to);
      if (this.wantsWhole) this.whole(text, from, to);
      return text[from] === '{' || this.wantsWhole || SOMETHING.test(text.slice(from, to));
    });
  }

  /** `read` gives one value to the listeners, and tells whether there was something to check in it. */
  protected judge(read: () => boolean): void {
    try {
      this.repeats?.reset();
      for (const { listener } of this.listening) listener.begin?.();
      const isSomething = this.run.inTime(read);
      if (this.pending) this.run.findings.merge(this.pending.state);
      this.isSound = true;
      if (isSomething) this.values++;
    } catch (error) {
      if (!(error instanceof InputFault)) {
        if (this.pending) this.run.findings.merge(this.pending.state);
        throw error;
      }
      this.run.findings.add(error.finding(this.name));
    }
    this.pending = undefined;
  }
}
