/** Both count from 1, and columns count code points. */
export interface Place {
  line: number;
  column: number;
}

/**
 * Turns offsets in a text into lines and columns. It moves a cursor, so that it needs no memory, and findings that come
 * in about the order of the text cost one pass in all, in a file of one line too.
 */
export class Positions {
  private offset = 0;
  private line: number;
  private column = 1;

  constructor(
    private readonly text: string,
    firstLine = 1,
  ) {
    this.line = firstLine;
  }

  at(offset: number): Place {
    if (offset < this.offset) this.back(offset);
    const { text } = this;
    let { line, column } = this;
    for (let i = this.offset; i < offset; i++) {
      if (this.endsLine(i)) {
        line++;
        column = 1;
      } else if (!isLowSurrogate(text.charCodeAt(i))) column++;
    }
    this.offset = offset;
    this.line = line;
    this.column = column;
    return { line, column };
  }

  private back(offset: number): void {
    const line = this.line;
    let i = this.offset;
    while (i > offset) {
      if (this.endsLine(--i)) this.line--;
      else if (!isLowSurrogate(this.text.charCodeAt(i))) this.column--;
    }
    if (this.line !== line) {
      while (i > 0 && !this.endsLine(i - 1)) i--;
      this.column = 1;
    }
    this.offset = i;
  }

  private endsLine(i: number): boolean {
    const c = this.text.charCodeAt(i);
    return c === 10 || (c === 13 && this.text.charCodeAt(i + 1) !== 10);
  }
}

const isLowSurrogate = (c: number): boolean => (c & 0xfc00) === 0xdc00;

export function codePoints(text: string): number {
  let count = text.length;
  for (let i = 0; i < text.length; i++) if (isLowSurrogate(text.charCodeAt(i))) count--;
  return count;
}

/** LF, CR and CRLF each end a line. */
export function lineEndsIn(text: string, from: number, to: number): number {
  let count = 0;
  for (let i = from; i < to; i++) {
    const c = text.charCodeAt(i);
    if (c === 10 || (c === 13 && text.charCodeAt(i + 1) !== 10)) count++;
  }
  return count;
}
