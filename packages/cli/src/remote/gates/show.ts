import { once } from 'node:events';
import { type Finding, formatReport, type Report } from '@rulegate/core';
import { addExcerpts, decodeText, grouped, printable } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { EXIT } from '../../exit-codes.js';
import { hasColor } from '../../output.js';
import type { FileNews } from './api.js';

/** Waits for a slow reader, so that a long run does not pile up in memory. One that has left stops nothing. */
export async function write(data: string | Uint8Array): Promise<void> {
  if (process.stdout.destroyed || process.stdout.write(data)) return;
  await once(process.stdout, 'drain').catch(() => undefined);
}

export const printLine = (text: string): Promise<void> => write(`${printable(text)}\n`);

/** JSON escapes the C0 controls, but not the others that a terminal obeys. */
export const asJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(/[^\n -~]/gu, (character) =>
    printable(character) === character ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const printJson = (value: unknown): Promise<void> => write(`${asJson(value, 2)}\n`);

export const printReport = async (report: Report): Promise<void> =>
  write(await formatReport(report, 'pretty', { color: hasColor() }));

/** `2 accepted, 1 rejected`. Of the counts after the first two, a zero is left out. */
export const tally = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .flatMap(([name, count], index) => (index < 2 || count > 0 ? [`${grouped(count)} ${name}`] : []))
    .join(', ');

/** Where a file's copy is, and which of its rows are in it. */
export async function printCopy({ location, superseded, rows }: FileNews): Promise<void> {
  if (location)
    await printLine(`  ${superseded ? 'A newer upload has its place, so its copy' : 'Its copy'} is ${location}`);
  if (!rows) return;
  const kept = rows.bad > 0 ? `, and the quarantine has ${grouped(rows.bad)}` : '';
  await printLine(`  It has ${grouped(rows.passed)} of the ${grouped(rows.total)} rows${kept}`);
}

/** What is left undone outweighs what is rejected, since it asks for another run. */
export const exitCodeOf = (rejected: number, undone: number): number =>
  undone > 0 ? EXIT.incomplete : rejected > 0 ? EXIT.invalid : EXIT.valid;

/** Other envelopes may hold their payload as text or in base64, and a finding's place is then in what was decoded. */
export const hasPlacesInBody = ({ unwrap }: Shape<'Gate'>): boolean => unwrap === undefined || unwrap === 'eventbridge';

/** The findings that are about the message itself. Others may be about a file of rules. */
function aboutMessage({ files, findings, groups = [] }: Report): Finding[] {
  const all = [...findings, ...groups.flatMap(({ examples }) => examples)];
  return all.filter(({ file }) => file === files[0]?.name);
}

/** A gate's report quotes nothing of the body, so its source lines are added here. */
export async function addSourceLines(report: Report, body: Buffer): Promise<void> {
  let utf8 = body;
  try {
    utf8 = Buffer.from(decodeText(body).text);
  } catch {
    // What cannot be decoded is quoted as it is. The report says what is wrong with it.
  }
  await addExcerpts(
    aboutMessage(report).filter(({ excerpt }) => !excerpt),
    [utf8],
  );
}

/** Makes the findings point into the sender's file, in which the message begins at `firstLine`. */
export function placeIn(report: Report, file: string, firstLine = 1): void {
  for (const finding of aboutMessage(report)) {
    finding.file = file;
    if (finding.line !== undefined) finding.line += firstLine - 1;
    for (const each of finding.excerpt ?? []) each.line += firstLine - 1;
  }
  if (report.files[0]) report.files[0].name = file;
}
