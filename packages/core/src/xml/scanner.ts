import { InputFault, type Place } from '../report/faults.js';
import { shorten } from '../text/wording.js';
import type { Dtd } from './doctype/dtd.js';
import { MAX_ATTRIBUTES } from './kernel/layout.js';
import { comment, doctype, instruction } from './markup.js';
import { NameTable, type WrittenName } from './names.js';
import { grown } from './symbols.js';
import { isSpace, MORE, Window } from './window.js';

/** What an attribute's value holds. */
export const HAS_SPACE = 1;
export const NEEDS_DECODING = 2;

/** Bytes that may be part of a name. The name as a whole is checked once, when it is first met. */
const IN_NAME = Uint8Array.from({ length: 256 }, (_, c) =>
  c >= 0x80 || /[\w.:-]/.test(String.fromCharCode(c)) ? 1 : 0,
);

/** Finds any token of XML in a window of bytes, and says what is wrong with it. Each scan gives the offset after it, or MORE. */
export class Scanner extends Window {
  readonly names = new NameTable();
  textIsBlank = true;
  /** Whether the text is its own decoding. */
  textIsPlain = true;
  hasMarkup = false;
  hasDoctype = false;
  /** Set once a DOCTYPE that declares something has been read. What came after it has been taken out of the window. */
  diverted: { dtd: Dtd; place: Place; rest: Uint8Array } | undefined = undefined;
  /** What the last name scan found. */
  found!: WrittenName;

  count = 0;
  readonly written: WrittenName[] = [];
  starts: Int32Array = new Int32Array(MAX_ATTRIBUTES);
  ends: Int32Array = new Int32Array(MAX_ATTRIBUTES);
  flags: Int32Array = new Int32Array(MAX_ATTRIBUTES);

  /** Scans text, with any comments and CDATA in it, up to the `<` of the next tag. */
  content(from: number): number {
    const { bytes } = this;
    this.textIsPlain = this.textIsBlank = true;
    for (let i = from; ; ) {
      let c = bytes[i]!;
      if (c === 60) {
        const next = bytes[i + 1]!;
        if (next !== 33 && next !== 63) return i;
        i = this.markupInText(i);
      } else if (c > 38 && c < 0x80 && c !== 93) {
        this.textIsBlank = false;
        while (c > 38 && c < 0x80 && c !== 60 && c !== 93) c = bytes[++i]!;
      } else i = c === 32 ? i + 1 : this.oddText(i, c);
      if (i === MORE) return MORE;
    }
  }

  /** Scans what may stand around the root, up to the `<` of a tag or the end of the bytes. */
  outside(from: number, isFirst: boolean, isBeforeRoot: boolean): number {
    for (let i = this.skipSpace(from); ; i = this.skipSpace(i)) {
      if (i >= this.end) return i;
      if (this.bytes[i] !== 60)
        this.fail(i, `There is text ${isBeforeRoot ? 'before' : 'after'} the root element`, 'Remove it.');
      const isDoctype = this.has(i, '<!DOCTYPE');
      if (this.bytes[i + 1] === 63) i = instruction(this, i, isFirst && i === 0);
      else if (this.has(i, '<!--')) i = comment(this, i);
      else if (isDoctype === undefined || this.has(i, '<!--') === undefined) return MORE;
      else if (this.bytes[i + 1] !== 33) return i;
      else if (!isDoctype || !isBeforeRoot || this.hasDoctype)
        this.fail(i, 'This markup is not allowed outside the root element');
      else {
        i = doctype(this, i, (dtd, end) => this.divert(dtd, end));
        this.hasDoctype = true;
      }
      if (i === MORE) return MORE;
    }
  }

  /** Scans a name into `found`. */
  name(start: number, isAttribute: boolean): number {
    const { bytes, names } = this;
    let i = start;
    while (IN_NAME[bytes[i]!] === 1) i++;
    if (i >= this.end) return MORE;
    const found = names.written(this.view, start, i, isAttribute);
    if (!found) return this.badName(start, i, isAttribute);
    if (names.size > this.limits.xmlNames)
      throw InputFault.limit('The number of different names', this.limits, 'xmlNames', this.place(start));
    this.found = found;
    this.lineStart += found.extra;
    return i;
  }

  /** Scans the rest of a start tag, after the element's name. */
  attributes(from: number, element: WrittenName): number {
    const { bytes } = this;
    for (let i = from, n = 0; ; n++) {
      const before = i;
      if (bytes[i] === 32) i++;
      if (bytes[i]! <= 32) i = this.skipSpace(i);
      const c = bytes[i]!;
      if (c === 62 || c === 47) {
        this.count = n;

        return c === 62 ? i + 1 : bytes[i + 1] === 62 ? i + 2 : this.expected(i + 1, '`>` after `/`');
      }
      if (i === before) return this.expected(i, `a space or \`>\` in the tag <${element.text}>`);

      i = this.name(i, true);
      if (i === MORE) return MORE;
      const name = this.found;
      if (bytes[i] !== 61) i = this.skipSpace(i);
      if (bytes[i] !== 61) return this.expected(i, `\`=\` and a value after ${name.text}`);
      if (bytes[++i]! <= 32) i = this.skipSpace(i);
      const quote = bytes[i]!;
      if (quote !== 34 && quote !== 39) return this.expected(i, `the value of ${name.text} in straight quotes`);

      const start = ++i;
      let flags = 0;
      for (;;) {
        let b = bytes[i]!;
        while (b > 39 && b < 0x80 && b !== 60) b = bytes[++i]!;
        if (b === quote) break;
        if (b === 60)
          this.fail(i, `The value of ${name.text} holds a \`<\``, 'Write it as &lt; or close the value before it.');
        flags |= b === 32 ? HAS_SPACE : b < 32 || b === 38 ? HAS_SPACE | NEEDS_DECODING : 0;
        i = b === 38 ? this.reference(i) : this.character(i);
        if (i === MORE) return MORE;
      }
      if (n === this.starts.length) this.makeRoom();
      this.written[n] = name;
      this.starts[n] = start;
      this.ends[n] = i++;
      this.flags[n] = flags;
    }
  }

  expected(i: number, what: string): number {
    return i >= this.end ? MORE : this.fail(i, `Expected ${what}`);
  }

  private divert(dtd: Dtd, end: number): void {
    if (this.diverted || (dtd.entities.size + dtd.attributes.size === 0 && dtd.unread === undefined)) return;
    this.diverted = { dtd, place: this.place(end), rest: Buffer.from(this.bytes.subarray(end, this.end)) };
    this.bytes.fill(0, end, this.end);
    this.end = end;
  }

  private makeRoom(): void {
    this.starts = grown(this.starts, 0);
    this.ends = grown(this.ends, 0);
    this.flags = grown(this.flags, 0);
  }

  private badName(start: number, end: number, isAttribute: boolean): never {
    if (start === end && isAttribute) this.fail(start, "Expected an attribute's name or `>`");
    if (start === end) this.fail(start - 1, 'A name must follow `<`', 'In text, write `<` as &lt;');
    for (let i = start; i < end && i !== MORE; ) i = this.character(i);
    return this.fail(end, `${shorten(this.bytes.toString(undefined, start, end))} is not a legal name`);
  }

  private oddText(i: number, c: number): number {
    if (c === 38) {
      const end = this.reference(i);
      this.textIsPlain = false;
      if (!isSpace(this.referenced)) this.textIsBlank = false;
      return end;
    }
    if (c === 13) this.textIsPlain = false;
    else if (c > 32) this.textIsBlank = false;
    if (c === 93 && this.has(i, ']]>')) this.fail(i, 'Text may not hold `]]>`', 'Write the `>` as &gt;');
    return this.character(i);
  }

  private markupInText(i: number): number {
    this.textIsPlain = false;
    this.hasMarkup = true;
    if (this.bytes[i + 1] === 63) return instruction(this, i, false);
    const isComment = this.has(i, '<!--');
    if (isComment) return comment(this, i);
    const isCdata = this.has(i, '<![CDATA[');
    if (isComment === undefined || isCdata === undefined) return MORE;
    if (!isCdata) this.fail(i, 'Only a comment or CDATA may begin with `<!` here');
    const start = i + '<![CDATA['.length;
    const end = this.until(start, ']]>');
    if (end === MORE) return MORE;
    if (!this.bytes.subarray(start, end).every(isSpace)) this.textIsBlank = false;
    return end + 3;
  }
}
