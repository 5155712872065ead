import { describeLimit, type Limits } from '../limits.js';
import { InputFault, type Place } from '../report/faults.js';
import { lineEndsIn, Positions } from '../text/positions.js';

const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34];

/** A row holds only until the next is read. */
export interface Row {
  /** Only the first `count` are this row's. */
  readonly cells: readonly string[];
  readonly count: number;
  readonly line: number;
  placeOf(index: number): Place;
}

const QUOTING = 'A cell that begins with a quote must end with one, and each quote inside it is written twice.';

/** A character takes at most three bytes for each of its units, so a short text needs no count. */
const isPast = (text: string, from: number, to: number, bytes: number): boolean =>
  (to - from) * 3 > bytes && (to - from > bytes || Buffer.byteLength(text.slice(from, to)) > bytes);

/** Reads rows as RFC 4180 has them, with any line end. A quote inside a cell that began without one is just a character. */
export class RowReader implements Row {
  readonly cells: string[] = [];
  count = 0;
  line = 0;
  /** The line on which the next row begins. */
  nextLine: number;
  /** A fault of this row's quotes that leaves no doubt where the row ends. */
  flaw: InputFault | undefined;
  private readonly separator: number;
  private readonly starts: number[] = [];
  private text = '';
  private at = 0;
  private isLast = false;
  /** A row that was cut off is not read again before there is this much text, which keeps the work linear. */
  private awaited = 0;
  /** A row of up to this length is within the limits, whatever its characters. A longer one has its bytes counted. */
  private readonly shortLength: number;
  private rowBytes = 0;
  private positions: Positions | undefined;

  constructor(
    separator: string,
    private readonly limits: Limits,
    firstLine = 1,
  ) {
    this.separator = separator.charCodeAt(0);
    this.shortLength = Math.floor(Math.min(limits.cellBytes, limits.rowBytes, 2 ** 30) / 3);
    this.nextLine = firstLine;
  }

  /** Takes whole lines. */
  feed(text: string, isLast: boolean): void {
    this.text = this.text.slice(this.at) + text;
    this.at = 0;
    this.isLast = isLast;
  }

  get isBlank(): boolean {
    for (let i = 0; i < this.count; i++) {
      const cell = this.cells[i]!;
      // DOS ends a file with Ctrl-Z.
      if (cell.charCodeAt(0) > SPACE ? cell.trimStart() !== '' : cell.trim() !== '' && cell !== '\x1a') return false;
    }
    return true;
  }

  placeOf(index: number): Place {
    const start = this.starts[0]!;
    this.positions ??= new Positions(this.text.slice(start), this.line);
    return this.positions.at(this.starts[index]! - start);
  }

  /**
   * Moves to the next row, if all of it has been fed.
   * @throws InputFault
   */
  next(): boolean {
    const { text, cells, starts, separator, limits } = this;
    const end = text.length;
    let at = this.at;
    if (at >= end || (end < this.awaited && !this.isLast)) return false;
    this.line = this.nextLine;
    this.flaw = this.positions = undefined;
    this.rowBytes = 0;
    const surelyShort = at + this.shortLength;
    let count = 0;
    let breaks = 0;
    let code = 0;
    do {
      const start = at;
      starts[count] = start;
      if (count === limits.columns) throw InputFault.limit('The number of cells', limits, 'columns', this.placeOf(0));
      if (at < end && text.charCodeAt(at) === QUOTE) {
        at = this.quoted(count);
        if (at < 0) return this.cutOff();
        breaks += lineEndsIn(text, start, at);
      }
      const rest = at;
      for (code = LF; at < end; at++) {
        const each = text.charCodeAt(at);
        if (each === separator || (each <= CR && (each === LF || each === CR))) {
          code = each;
          break;
        }
      }
      if (rest === start) cells[count] = text.slice(start, at);
      else if (rest < at) this.afterQuote(count, rest, at);
      if (at > surelyShort) this.measure(count, at);
      count++;
      at++;
    } while (code === separator);
    this.nextLine += 1 + breaks;
    this.at = code === CR && at < end && text.charCodeAt(at) === LF ? at + 1 : at;
    this.count = count;
    this.awaited = 0;
    return true;
  }

  private measure(index: number, end: number): void {
    const { text, starts, limits } = this;
    const cell = Buffer.byteLength(text.slice(starts[index], end));
    if (cell > limits.cellBytes) throw InputFault.limit('This cell', limits, 'cellBytes', this.placeOf(index));
    this.rowBytes = this.rowBytes > 0 ? this.rowBytes + 1 + cell : Buffer.byteLength(text.slice(starts[0], end));
    if (this.rowBytes > limits.rowBytes) throw InputFault.limit('This row', limits, 'rowBytes', this.placeOf(0));
  }

  private cutOff(): false {
    this.awaited = 2 * (this.text.length - this.at);
    return false;
  }

  /** Takes a quoted cell. It gives the offset after its closing quote, or -1 if that is yet to come. */
  private quoted(index: number): number {
    const { text, limits } = this;
    const start = this.starts[index]!;
    let close = text.indexOf('"', start + 1);
    const first = close;
    while (close >= 0 && close + 1 < text.length && text.charCodeAt(close + 1) === QUOTE)
      close = text.indexOf('"', close + 2);
    if (isPast(text, start, close < 0 ? text.length : close, limits.cellBytes)) {
      if (lineEndsIn(text, start, Math.min(text.length, start + limits.cellBytes)) === 0)
        throw InputFault.limit('This cell', limits, 'cellBytes', this.placeOf(index));
      throw this.badQuote(index, `This quote is not closed within ${describeLimit(limits, 'cellBytes')}`);
    }
    if (close < 0) {
      if (this.isLast) throw this.badQuote(index, 'This quote is never closed');
      return -1;
    }
    const content = text.slice(start + 1, close);
    this.cells[index] = close === first ? content : content.replaceAll('""', '"');
    return close + 1;
  }

  /** If the quote is on a later line, it has most likely opened another cell, and the rows between were swallowed. */
  private afterQuote(index: number, from: number, to: number): void {
    if (this.text.slice(from, to).trim() === '') return;
    const breaks = lineEndsIn(this.text, this.starts[index]!, from);
    if (breaks === 0) this.flaw ??= this.badQuote(index, 'This cell goes on after its closing quote');
    else {
      const line = this.placeOf(index).line + breaks;
      throw this.badQuote(index, `This quote is not closed: the next one, on line ${line}, does not end a cell`);
    }
  }

  private badQuote(index: number, message: string): InputFault {
    return new InputFault('syntax', message, { hint: QUOTING, ...this.placeOf(index) });
  }
}
