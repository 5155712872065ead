import type { Limits } from '../limits.js';
import { InputFault } from '../report/faults.js';
import { Expander } from './doctype/expander.js';
import type { XmlEvent, XmlHandler } from './events.js';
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
import {
  type Name,
  type Namespace,
  type NameTable,
  type Prefix,
  type WrittenName,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from './names.js';
import { HAS_SPACE, NEEDS_DECODING, Scanner } from './scanner.js';
import { grown, NONE, Symbols } from './symbols.js';
import { decodeInPlace, MORE } from './window.js';

/** The window stays this small, and so stays in the processor's cache. */
const SLICE_BYTES = 128 * 1024;

interface Binding {
  depth: number;
  prefix: Prefix;
  shadowed: Namespace | undefined;
}

/**
 * Reads UTF-8 as XML 1.0 with namespaces, in chunks of any size, and tells a handler of each tag. A tag and the text
 * before it are one token: if a chunk ends inside it, it is scanned again once there is more.
 */
export class XmlReader implements XmlEvent {
  name!: Name;
  line = 1;
  column = 1;
  depth = 0;
  ordinal = -1;
  readonly names: NameTable;
  readonly symbols = new Symbols();
  bytes: Buffer;
  view: DataView;
  attributeCount = 0;
  readonly attributeNames: Name[] = [];
  attributeStarts: Int32Array;
  attributeEnds: Int32Array;
  textIsBlank = true;
  textStart = 0;
  markup: string | undefined = undefined;

  private readonly scanner: Scanner;
  private readonly kernel: Kernel | undefined;
  private expander: Expander | undefined = undefined;
  private rawTextEnd = 0;
  private attributeSymbols: Int32Array = new Int32Array(16);
  private readonly open: WrittenName[] = [];
  private readonly openLines: number[] = [];
  private readonly bindings: Binding[] = [];
  private bindingDepth = -1;
  private last: WrittenName | undefined = undefined;
  private atStart = true;
  /** An unfinished token is not scanned again until the bytes in hand have doubled, which keeps reading linear. */
  private resumeAt = 0;

  constructor(
    public handler: XmlHandler,
    private readonly limits: Limits,
  ) {
    this.scanner = new Scanner(limits);
    ({
      names: this.names,
      bytes: this.bytes,
      view: this.view,
      starts: this.attributeStarts,
      ends: this.attributeEnds,
    } = this.scanner);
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

  get writtenName(): string {
    return this.last!.text;
  }

  attributeText(index: number): string {
    return this.bytes.toString(undefined, this.attributeStarts[index], this.attributeEnds[index]);
  }

  attributeSymbol(index: number): number {
    let symbol = this.attributeSymbols[index]!;
    if (symbol === NONE) {
      const { symbols, view } = this;
      const name = this.attributeNames[index]!;
      const start = this.attributeStarts[index]!;
      const end = this.attributeEnds[index]!;
      symbol = name.lastValue + name.lastStep;
      if (symbol < 0 || symbol >= symbols.size || !symbols.equals(symbol, view, start, end)) {
        symbol = symbols.intern(view, start, end);
        const step = symbol - name.lastValue;
        name.lastStep = step > 0 && step < 8 ? step : 0;
      }
      name.lastValue = symbol;
      this.attributeSymbols[index] = symbol;
    }
    return symbol;
  }

  setAttributeSymbol(index: number, symbol: number): void {
    this.attributeSymbols[index] = symbol;
  }

  attributeIsTight(index: number): boolean {
    return this.scanner.flags[index] === 0;
  }

  declarations(): [prefix: string, uri: string][] {
    if (this.bindingDepth !== this.depth) return [];
    return this.bindings
      .filter(({ depth }) => depth === this.depth)
      .map(({ prefix }) => [prefix.text, prefix.namespace!.uri]);
  }

  textEnd(): number {
    const { scanner } = this;
    if (!scanner.textIsPlain) {
      this.rawTextEnd = decodeInPlace(scanner, this.textStart, this.rawTextEnd, false);
      scanner.textIsPlain = true;
    }
    return this.rawTextEnd;
  }

  text(): string {
    return this.bytes.toString(undefined, this.textStart, this.textEnd());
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

  private begin(written: WrittenName): void {
    if (this.depth === 0 || this.depth >= this.limits.depth) this.checkEdges(written);
    this.ordinal++;
  }

  /** Opens an element whose attributes are in place, and whose tag ends at `end`. */
  private enter(written: WrittenName, attributeCount: number, isSelfClosing: boolean, end: number): void {
    const { depth } = this;
    this.attributeCount = attributeCount;
    this.name = this.resolve(written);
    this.last = written;
    this.handler.open(this);
    if (isSelfClosing) {
      this.textStart = this.rawTextEnd = end;
      this.textIsBlank = true;
      this.markup = undefined;
      this.close();
    } else {
      this.open[depth] = written;
      this.openLines[depth] = this.line;
      this.depth = depth + 1;
    }
  }

  private leave(written: WrittenName): void {
    if (this.depth === 0 || written !== this.open[this.depth - 1]) this.wrongEndTag(written);
    this.depth--;
    this.name = this.resolve(written);
    this.last = written;
    this.close();
  }

  private close(): void {
    this.attributeCount = 0;
    this.handler.close(this);
    while (this.bindingDepth === this.depth) {
      const { prefix, shadowed } = this.bindings.pop()!;
      prefix.namespace = shadowed;
      this.bindingDepth = this.bindings.at(-1)?.depth ?? -1;
    }
  }

  /** Decodes the values, binds the prefixes that the tag declares, and gives the number of other attributes. */
  private takeAttributes(count: number): number {
    const { scanner, attributeNames } = this;
    const { written, starts, ends, flags } = scanner;
    if (starts !== this.attributeStarts) {
      this.attributeStarts = starts;
      this.attributeEnds = ends;
      this.attributeSymbols = grown(this.attributeSymbols, starts.length);
    }
    for (let n = 0; n < count; n++) {
      if (flags[n]! >= NEEDS_DECODING) ends[n] = decodeInPlace(scanner, starts[n]!, ends[n]!, true);
      if (written[n]!.declaresPrefix) this.bind(written[n]!, this.attributeText(n));
    }
    let kept = 0;
    for (let n = 0; n < count; n++) {
      const name = this.attributeName(written[n]!);
      if (written[n]!.declaresPrefix) continue;
      if (kept !== n) {
        starts[kept] = starts[n]!;
        ends[kept] = ends[n]!;
        flags[kept] = flags[n]!;
      }
      this.attributeSymbols[kept] = NONE;
      attributeNames[kept++] = name;
    }
    return kept;
  }

  private attributeName(written: WrittenName): Name {
    const name = this.resolve(written);
    if (name.seenIn === this.ordinal) this.fail(`The attribute ${written.text} is given twice`);
    name.seenIn = this.ordinal;
    return name;
  }

  private resolve(written: WrittenName): Name {
    const { name } = written;
    return name !== undefined && written.namespace === written.prefix.namespace ? name : this.resolveAnew(written);
  }

  private resolveAnew(written: WrittenName): Name {
    const { text } = written.prefix;
    if (this.names.size > this.limits.xmlNames)
      throw InputFault.limit('The number of different names', this.limits, 'xmlNames', this.here());
    return (
      this.names.resolve(written) ??
      this.fail(`The prefix ${text} is not declared`, `Add xmlns:${text}="…" to this element or the root.`)
    );
  }

  private bind(attribute: WrittenName, uri: string): void {
    const text = attribute.text === 'xmlns' ? '' : attribute.local;
    if (text === 'xmlns' || uri === XMLNS_NAMESPACE || (text === 'xml') !== (uri === XML_NAMESPACE)) {
      this.fail(`${attribute.text} uses a reserved prefix or namespace`);
    }
    if (uri === '' && text !== '') this.fail(`${attribute.text} may not be empty`);
    const prefix = this.names.prefix(text);
    this.bindings.push({ depth: this.depth, prefix, shadowed: prefix.namespace });
    this.bindingDepth = this.depth;
    prefix.namespace = this.names.namespace(uri);
  }

  private checkEdges(written: WrittenName): void {
    if (this.depth >= this.limits.depth) throw InputFault.limit('Nesting', this.limits, 'depth', this.here());
    if (this.ordinal >= 0)
      this.fail(`<${written.text}> stands after the root element has ended`, 'A file holds one root element.');
    this.atStart = false;
  }

  private wrongEndTag({ text }: WrittenName): never {
    const [found, expected] = [`</${text}>`, this.open[this.depth - 1]];
    if (!expected) this.fail(`${found} has nothing to close`);
    return this.fail(
      `${found} does not close <${expected.text}> from line ${this.openLines[this.depth - 1]}`,
      `Expected </${expected.text}>.`,
    );
  }

  private here(): { line: number; column: number } {
    return { line: this.line, column: this.column };
  }

  private tooLong(): InputFault {
    return InputFault.limit('A value here', this.limits, 'valueBytes', this.here());
  }

  private fail(message: string, hint?: string): never {
    throw new InputFault('syntax', message, { hint, ...this.here() });
  }
}
