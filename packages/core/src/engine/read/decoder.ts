import { decodeByLine } from '../../input/encoding.js';
import type { Findings } from '../../report/findings.js';
import { ENGINE_RULE } from '../../report/report.js';
import { Positions } from '../../text/positions.js';

/** Decodes the blocks of one file, and warns once if they are not UTF-8. */
export class Decoder {
  private hasWarned = false;

  constructor(
    private readonly file: string,
    private readonly findings: Findings,
  ) {}

  decode(bytes: Uint8Array, firstLine: number): string {
    const { text, guessedAt } = decodeByLine(bytes);
    if (guessedAt === undefined || this.hasWarned) return text;
    this.hasWarned = true;
    this.findings.add({
      rule: ENGINE_RULE,
      code: 'encoding',
      severity: 'warning',
      message: 'This file is not valid UTF-8, so it was read as Windows-1252',
      hint: 'Save it as UTF-8.',
      file: this.file,
      ...new Positions(text, firstLine).at(guessedAt),
    });
    return text;
  }

  /** For blocks of whole lines. */
  async *decodeAll(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    let line = 1;
    for await (const block of blocks) {
      const text = this.decode(block, line);
      if (!this.hasWarned) line += linesIn(text);
      yield text;
    }
  }
}

function linesIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) if (text[at + 1] !== '\n') count++;
  return count;
}
