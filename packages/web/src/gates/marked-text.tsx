import type { Finding } from '@rulegate/core/types';
import type { ComponentChildren, JSX } from 'preact';
import { plural } from '../parts.js';

/** A longer text is shown only around its faults. */
const WHOLE_LINES = 300;
const AROUND = 2;
const WORD = /^("(?:[^"\\]|\\.)*"|<?[\p{L}\p{N}_.-]+|.)/u;

/** A finding's column counts code points. */
function withMarks(text: string, findings: Finding[]): ComponentChildren[] {
  const points = [...text];
  const parts: ComponentChildren[] = [];
  let done = 0;
  for (const { column = 1, message, severity } of findings.toSorted((a, b) => (a.column ?? 1) - (b.column ?? 1))) {
    if (column - 1 < done) continue;
    const word = WORD.exec(points.slice(column - 1, column + 199).join(''))?.[0] ?? ' ';
    parts.push(
      points.slice(done, column - 1).join(''),
      <mark class={severity} title={message}>
        {word}
      </mark>,
    );
    done = column - 1 + [...word].length;
  }
  return [...parts, points.slice(done).join('')];
}

/** The number that each line has in its file. Bad rows stand under their header, and `runs` says where they were. */
function numbersOf(count: number, runs: [number, number][] | undefined): number[] {
  const ofRows = (runs ?? []).flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => first + index),
  );
  return [...Array.from({ length: Math.max(0, count - ofRows.length) }, (_, index) => index + 1), ...ofRows];
}

export function MarkedText({
  text,
  findings,
  runs,
}: {
  text: string;
  findings: Finding[];
  runs?: [number, number][];
}): JSX.Element {
  const lines = text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/);
  const numbers = numbersOf(lines.length, runs);
  const byLine = new Map<number | undefined, Finding[]>();
  for (const finding of findings) byLine.set(finding.line, [...(byLine.get(finding.line) ?? []), finding]);
  const isNearFault = (index: number): boolean =>
    numbers.slice(Math.max(0, index - AROUND), index + AROUND + 1).some((line) => byLine.has(line));
  const shown = [...lines.keys()].filter(
    (index) => lines.length <= WHOLE_LINES || index < AROUND || isNearFault(index),
  );
  return (
    <>
      <pre class="source marked">
        {shown.map((index) => {
          const found = byLine.get(numbers[index]);
          return (
            <span key={index} class={found ? 'line faulty' : 'line'}>
              <span class="number">{numbers[index]}</span>
              {found ? withMarks(lines[index]!, found) : lines[index]}
            </span>
          );
        })}
      </pre>
      {shown.length < lines.length && (
        <p class="quiet">{plural(lines.length - shown.length, 'line')} with no listed fault are left out.</p>
      )}
    </>
  );
}
