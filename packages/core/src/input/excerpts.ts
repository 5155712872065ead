import type { ExcerptLine, Finding } from '../report/report.js';
import { decodeEightBit } from './encoding.js';

/** How many characters of a long line are kept, and how many of them stand before the finding. */
const WIDTH = 200;
const LEAD = 80;

interface Window {
  line: number;
  column: number;
  bytes: number[];
  into: ExcerptLine[];
}

/**
 * Gives each finding its source line and the lines on either side. It reads `utf8` once, as far as the last finding,
 * and holds only the excerpts, so a file of one huge line costs no memory.
 */
export async function addExcerpts(
  findings: Finding[],
  utf8: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  const waiting = findings.flatMap(windowsOf).sort((a, b) => b.line - a.line || b.column - a.column);
  let open: Window[] = [];
  let line = 1;
  let column = 0;
  let previous = 0;
  const close = ({ line, column, bytes, into }: Window): void => {
    into.push({ line, column, text: decodeEightBit(Buffer.from(bytes)).text });
  };

  for await (const chunk of utf8) {
    let wanted = open.length > 0 ? line : (waiting.at(-1)?.line ?? 0);
    for (let i = 0; i < chunk.length && wanted > 0; i++) {
      const byte = chunk[i]!;
      if (byte === 10 || byte === 13) {
        if (byte === 13 || previous !== 13) {
          if (wanted === line) {
            while (waiting.at(-1)?.line === line) open.push(waiting.pop()!);
            open.forEach(close);
            open = [];
            wanted = waiting.at(-1)?.line ?? 0;
          }
          line++;
          column = 0;
        }
      } else if (wanted === line) {
        if ((byte & 0xc0) !== 0x80) {
          column++;
          while (open.length > 0 && open[0]!.column + WIDTH <= column) close(open.shift()!);
          while (waiting.at(-1)?.line === line && waiting.at(-1)!.column <= column) open.push(waiting.pop()!);
          if (open.length === 0) wanted = waiting.at(-1)?.line ?? 0;
        }
        for (const window of open) window.bytes.push(byte);
      }
      previous = byte;
    }
    if (wanted === 0) break;
  }
  open.forEach(close);
}

function windowsOf(finding: Finding): Window[] {
  const { line, column = 1 } = finding;
  if (line === undefined) return [];
  const into: ExcerptLine[] = [];
  finding.excerpt = into;
  if (column > WIDTH - LEAD) return [{ line, column: column - LEAD, bytes: [], into }];
  return [line - 1, line, line + 1]
    .filter((each) => each > 0)
    .map((each) => ({ line: each, column: 1, bytes: [], into }));
}
