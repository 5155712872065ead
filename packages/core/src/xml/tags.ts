import type { Limits } from '../limits.js';
import { InputFault } from '../report/faults.js';
import type { XmlEvent, XmlHandler } from './events.js';
import { MAX_ATTRIBUTES } from './kernel/layout.js';
import {
  type Name,
  type Namespace,
  type NameTable,
  type Prefix,
  type WrittenName,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from './names.js';
import { NEEDS_DECODING, Scanner } from './scanner.js';
import { grown, NONE, Symbols } from './symbols.js';
import { decodeInPlace } from './window.js';

interface Binding {
  depth: number;
  prefix: Prefix;
  shadowed: Namespace | undefined;
}

/** Holds tags to the rules of nesting and of namespaces, and is the event that a handler gets for each. */
export class Tags implements XmlEvent {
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

  protected readonly scanner: Scanner;
  protected rawTextEnd = 0;
  protected attributeSymbols: Int32Array = new Int32Array(MAX_ATTRIBUTES);
  protected readonly open: WrittenName[] = [];
  protected readonly openLines: number[] = [];
  protected atStart = true;
  private readonly bindings: Binding[] = [];
  private bindingDepth = -1;
  private last: WrittenName | undefined = undefined;

  constructor(
    public handler: XmlHandler,
    protected readonly limits: Limits,
  ) {
    this.scanner = new Scanner(limits);
    ({
      names: this.names,
      bytes: this.bytes,
      view: this.view,
      starts: this.attributeStarts,
      ends: this.attributeEnds,
    } = this.scanner);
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

  protected begin(written: WrittenName): void {
    if (this.depth === 0 || this.depth >= this.limits.depth) this.checkEdges(written);
    this.ordinal++;
  }

  /** Opens an element whose attributes are in place, and whose tag ends at `end`. */
  protected enter(written: WrittenName, attributeCount: number, isSelfClosing: boolean, end: number): void {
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

  protected leave(written: WrittenName): void {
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
  protected takeAttributes(count: number): number {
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

  protected attributeName(written: WrittenName): Name {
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

  protected tooLong(): InputFault {
    return InputFault.limit('A value here', this.limits, 'valueBytes', this.here());
  }

  private fail(message: string, hint?: string): never {
    throw new InputFault('syntax', message, { hint, ...this.here() });
  }
}
