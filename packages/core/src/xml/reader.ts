import type { Limits } from '../limits.js';
import { InputFault } from '../report/faults.js';
import { Expander } from './doctype/expander.js';
import type { XmlHandler } from './events.js';
import { Kernel } from './kernel/kernel.js';
import {
  ATTRIBUTE_WORDS,
  COLUMN,
  COUNT_MASK,
  COUNT_SHIFT,
  FIRST_TOKEN,
  HEAD,
  IS_END_TAG,
  IS_SELF_CLOSING,
  LINE,
  NAME_SHIFT,
  TAG_END,
  TAG_START,
  TEXT_IS_BLANK,
  TEXT_IS_ENCODED,
  TOKEN_WORDS,
  VALUE_END,
  VALUE_START,
} from './kernel/layout.js';
import { HAS_SPACE } from './scanner.js';
import { NONE } from './symbols.js';
import { Tags } from './tags.js';
import { MORE } from './window.js';

/** The window stays this small, and so stays in the processor's cache. */
const SLICE_BYTES = 128 * 1024;

/**
 * Reads UTF-8 as XML 1.0 with namespaces, in chunks of any size, and tells a handler of each tag. A tag and the text
 * before it are one token: if a chunk ends inside it, it is scanned again once there is more.
 */
export class XmlReader extends Tags {
  private readonly kernel: Kernel | undefined;
  private expander: Expander | undefined = undefined;
  /** An unfinished token is not scanned again until the bytes in hand have doubled, which keeps reading linear. */
  private resumeAt = 0;

  constructor(handler: XmlHandler, limits: Limits) {
    super(handler, limits);
    this.kernel = Kernel.for(this.scanner, this.names);
  }

  /** @throws InputFault */
  write(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      const slice = chunk.length > SLICE_BYTES ? chunk.subarray(at, at + SLICE_BYTES) : chunk;
      if (this.expander) this.expand(slice, false);
      else this.feed(slice);
      this.startExpanding();
    }
  }

  private startExpanding(): void {
    const { diverted } = this.scanner;
    if (!diverted || this.expander) return;
    for (const [name, entity] of diverted.dtd.entities)
      if (typeof entity === 'object' && !entity.isParsed) this.names.unparsed.add(name);
    this.names.dtd = diverted.dtd;
    this.expander = new Expander(diverted.dtd, this.limits, diverted.place, (bytes) => this.feed(bytes));
    this.resumeAt = 0;
    this.expand(diverted.rest, false);
  }

  private expand(chunk: Uint8Array, isLast: boolean): void {
    const expander = this.expander!;
    try {
      expander.write(chunk, isLast);
    } catch (error) {
      const place = error instanceof InputFault && expander.isEmitting ? error.details : {};
      // A fault of a whole tag has its written place already.
      if (place.line && place.column && (place.line !== this.line || place.column !== this.column))
        place.column = expander.columnOf(place.line, place.column);
      throw error;
    }
  }

  private feed(chunk: Uint8Array): void {
    const { scanner } = this;
    scanner.append(chunk);
    if (scanner.end < this.resumeAt) return;
    this.drain();
    this.resumeAt = Math.min(scanner.end * 2, 2 * this.limits.valueBytes + 1);
    // The token may be a text and a tag, each just within the limit.
    if (scanner.end > 2 * this.limits.valueBytes) throw this.tooLong();
  }

  /** @throws InputFault */
  end(): void {
    this.drain();
    this.startExpanding();
    if (this.expander) {
      this.expand(new Uint8Array(0), true);
      this.drain();
    }
    const { scanner, depth } = this;
    if (scanner.end > this.limits.valueBytes) throw this.tooLong();
    const start = depth > 0 ? scanner.skipSpace(0) : scanner.outside(0, this.atStart, this.ordinal < 0);
    const at = start === MORE ? scanner.end : start;
    const hint = 'The file may have been cut short.';
    if (depth > 0)
      scanner.fail(
        at,
        `The file ends before <${this.open[depth - 1]!.text}> from line ${this.openLines[depth - 1]} is closed`,
        hint,
      );
    if (start !== scanner.end) scanner.fail(at, 'The file ends inside a tag or a comment', hint);
    if (this.ordinal < 0) scanner.fail(at, 'The file has no root element');
    scanner.close();
  }

  private drain(): void {
    const kernel = this.kernel?.take() ? this.kernel : undefined;
    try {
      this.drainWith(kernel);
    } finally {
      kernel?.release();
    }
  }

  /** The kernel goes as far as it can, the scanner takes one token, and so on. */
  private drainWith(kernel: Kernel | undefined): void {
    const { scanner } = this;
    const { valueBytes } = this.limits;
    const { bytes } = scanner;
    this.bytes = bytes;
    this.view = scanner.view;
    let at = 0;
    for (;;) {
      const inside = this.depth > 0;
      const length = inside && kernel ? kernel.scan(at, this.depth) : 0;
      if (length > FIRST_TOKEN) {
        at = this.replay(kernel!, length, at);
        continue;
      }
      const { line, lineStart, hasDoctype } = scanner;
      let i = inside ? scanner.content(at) : scanner.outside(at, this.atStart, this.ordinal < 0);
      if (i !== MORE && i + 1 < scanner.end) {
        this.textStart = inside ? at : i;
        this.rawTextEnd = i;
        this.textIsBlank = scanner.textIsBlank;
        if (i - at > valueBytes) throw this.tooLong();
        this.markup = scanner.hasMarkup || !inside ? bytes.toString(undefined, at, i) : undefined;
        scanner.hasMarkup = false;
        this.line = scanner.line;
        this.column = i - scanner.lineStart + 1;
        if (this.expander !== undefined) this.column = this.expander.columnOf(this.line, this.column);
        i = bytes[i + 1] === 47 ? this.endTag(i) : this.startTag(i);
      } else i = MORE;
      if (i === MORE) {
        scanner.line = line;
        scanner.lineStart = lineStart;
        scanner.hasDoctype = hasDoctype;
        scanner.release(at);
        return;
      }
      at = i;
    }
  }

  /** Tells the handler of the tokens on the kernel's tape, and gives the offset after them. */
  private replay(kernel: Kernel, length: number, from: number): number {
    const { tape } = kernel;
    const { scanner, expander } = this;
    let at = from;
    this.markup = undefined;
    for (let word = FIRST_TOKEN; word < length; ) {
      const head = tape[word + HEAD]!;
      const written = kernel.nameOf(2 * (head >> NAME_SHIFT));
      this.textStart = at;
      this.rawTextEnd = tape[word + TAG_START]!;
      this.textIsBlank = (head & TEXT_IS_BLANK) !== 0;
      scanner.textIsPlain = (head & TEXT_IS_ENCODED) === 0;
      this.line = tape[word + LINE]!;
      this.column = tape[word + COLUMN]!;
      if (expander !== undefined) this.column = expander.columnOf(this.line, this.column);
      at = tape[word + TAG_END]!;
      word += TOKEN_WORDS;
      if (head & IS_END_TAG) this.leave(written);
      else {
        const count = (head >> COUNT_SHIFT) & COUNT_MASK;
        this.begin(written);
        for (let n = 0; n < count; n++, word += ATTRIBUTE_WORDS) {
          this.attributeNames[n] = this.attributeName(kernel.nameOf(tape[word]! | 1));
          this.attributeStarts[n] = tape[word + VALUE_START]!;
          this.attributeEnds[n] = tape[word + VALUE_END]!;
          this.attributeSymbols[n] = NONE;
          scanner.flags[n] = tape[word]! & HAS_SPACE;
        }
        this.enter(written, count, (head & IS_SELF_CLOSING) !== 0, at);
      }
    }
    return at;
  }

  private startTag(start: number): number {
    const { scanner } = this;
    let i = scanner.name(start + 1, false);
    if (i === MORE) return MORE;
    const written = scanner.found;
    i = scanner.attributes(i, written);
    if (i === MORE) return MORE;
    if (i - start > this.limits.valueBytes) throw this.tooLong();
    this.begin(written);
    this.enter(written, this.takeAttributes(scanner.count), scanner.bytes[i - 2] === 47, i);
    return i;
  }

  private endTag(start: number): number {
    const { scanner } = this;
    let i = scanner.name(start + 2, false);
    if (i === MORE) return MORE;
    const written = scanner.found;
    if (written === this.open[this.depth - 1]) {
      i = scanner.skipSpace(i);
      if (scanner.bytes[i] !== 62) return scanner.expected(i, `\`>\` after </${written.text}`);
    }
    this.leave(written);
    return i + 1;
  }
}
