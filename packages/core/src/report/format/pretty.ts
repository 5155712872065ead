import { grouped, list, plural } from '../../text/wording.js';
import { gapsOf, headlineOf, lacksSchema } from '../coverage.js';
import { byPlace, bySeverity } from '../order.js';
import { type Finding, type Group, type Report, revisionsIn } from '../report.js';
import { glanceLines } from './glance.js';
import type { FormatOptions } from './options.js';
import { caveatsOf, groupsOf, labelOf, placeOf, printable, subjectOf, summaryOf } from './text.js';

/** A report with no more findings than this lists each in the order of the source. A longer one lists groups. */
const FEW = 20;
/** More lines than this do not fit on a screen, and end with a table. */
const LONG = 40;
const TABLE_ROWS = 12;
const SOURCE_WIDTH = 140;
const STYLES = {
  error: '1;31',
  warning: '1;33',
  info: '1;36',
  valid: '1;32',
  invalid: '1;31',
  incomplete: '1;33',
  bold: '1',
  dim: '2',
};

type Paint = (style: keyof typeof STYLES, text: string) => string;

export function pretty(report: Report, { color }: FormatOptions): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text));
  const blocks =
    report.truncated || report.findings.length > FEW
      ? groupsOf(report).map((group) => showGroup(group, paint))
      : [...report.findings]
          .sort(byPlace)
          .map((finding) => [heading(finding, finding.message, paint), ...body(finding, paint)]);
  if (blocks.flat().length > LONG) blocks.push(table(report, paint));
  return `${[...blocks, footer(report, paint)].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

const heading = (kind: Group | Finding, text: string, paint: Paint): string =>
  `${paint(kind.severity, kind.severity)}${paint('dim', `[${labelOf(kind)}]`)}: ${paint('bold', text)}`;

function where(finding: Finding, paint: Paint): string {
  const subject = subjectOf(finding);
  return `${printable(placeOf(finding))}${subject ? `  ${paint('dim', subject)}` : ''}`;
}

function body(finding: Finding, paint: Paint): string[] {
  const lines = finding.file ? [`  ${paint('dim', '-->')} ${where(finding, paint)}`] : [];
  const source = finding.excerpt?.find(({ line }) => line === finding.line);
  if (source) {
    const characters = [...printable(source.text)];
    const caret = (finding.column ?? 1) - source.column;
    const from = caret > SOURCE_WIDTH / 2 ? caret - 40 : 0;
    const lead = (from > 0 || source.column > 1 ? '…' : '') + characters.slice(from, caret).join('');
    const rest =
      characters.slice(caret, from + SOURCE_WIDTH).join('') + (characters.length > from + SOURCE_WIDTH ? '…' : '');
    const number = String(source.line).padStart(4);
    lines.push(`${paint('dim', `${number} |`)} ${lead}${rest}`.trimEnd());
    lines.push(
      `${paint('dim', `${' '.repeat(number.length)} |`)} ${' '.repeat(widthOf(lead))}${paint(finding.severity, '^')}`,
    );
  }
  if (finding.hint) lines.push(`  ${paint('info', 'hint')}: ${printable(finding.hint)}`);
  return lines;
}

/** Columns on a terminal: two for East Asian and emoji characters, and none for combining marks. */
const widthOf = (text: string): number =>
  [
    ...text
      .replace(/\p{M}/gu, '')
      .replace(/[\p{sc=Han}\u3000-\u30FF\uAC00-\uD7A3\uFF01-\uFF60\p{Emoji_Presentation}]/gu, '  '),
  ].length;

function showGroup(group: Group, paint: Paint): string[] {
  const [first, ...others] = group.examples;
  if (first && group.count === 1) return [heading(group, first.message, paint), ...body(first, paint)];
  const lines = [`${heading(group, group.title, paint)} ${paint(group.severity, `(${plural(group.count, 'time')})`)}`];
  if (!first) return lines;
  if (first.message !== group.title) lines.push(`  ${printable(first.message)}`);
  lines.push(...body(first, paint), ...others.map((other) => `  ${paint('dim', 'also')} ${where(other, paint)}`));
  const rest = group.count - group.examples.length;
  return rest > 0 ? [...lines, paint('dim', `  and ${grouped(rest)} more`)] : lines;
}

function table({ counts }: Report, paint: Paint): string[] {
  const rows = counts.toSorted((a, b) => bySeverity(a, b) || b.count - a.count).slice(0, TABLE_ROWS);
  return [
    ...rows.map(
      (each) =>
        `${grouped(each.count).padStart(8)} ${paint(each.severity, each.severity.padEnd(7))} ${printable(labelOf(each))}`,
    ),
    ...(counts.length > TABLE_ROWS
      ? [paint('dim', `         and ${plural(counts.length - TABLE_ROWS, 'other code')}`)]
      : []),
    paint('dim', '         To have a code explained: rulegate rules CODE'),
  ];
}

function footer(report: Report, paint: Paint): string[] {
  const { checks, files, status } = report;
  const row = (label: string, text: string): string => `${paint('dim', label.padEnd(8))} ${printable(text)}`;
  const names = (wanted: string): string[] => files.flatMap((file) => (file.status === wanted ? [file.name] : []));
  const lines: string[] = [];
  if (report.summary)
    lines.push(...glanceLines(report.summary).map((text, i) => row(i === 0 ? 'holds' : 'runs', text)));
  if (checks.schema || lacksSchema(report)) lines.push(row('schema', checks.schema ?? 'not checked'));
  if (checks.rules.length > 0)
    lines.push(row('rules', checks.rules.length > 6 ? plural(checks.rules.length, 'rule') : checks.rules.join(', ')));
  if (checks.revisions) lines.push(row('stored', revisionsIn(report).join(', ')));
  for (const reason of new Set(checks.skipped.map((each) => each.reason))) {
    const rules = checks.skipped.filter((each) => each.reason === reason).map(({ rule }) => rule);
    lines.push(
      row(
        'skipped',
        `${rules.length > 3 ? `${rules.slice(-2).join(', ')} and ${rules.length - 2} more` : rules.join(', ')}: ${reason}`,
      ),
    );
  }
  if (names('skipped').length > 0) lines.push(row('skipped', list(names('skipped'), 'and', 5)));
  if (files.length > 1 && names('invalid').length > 0) lines.push(row('faulty', list(names('invalid'), 'and', 5)));
  for (const [code, text] of caveatsOf(report)) if (code !== 'truncated') lines.push(row(code, text));
  const mended = report.baseline?.mended ?? [];
  for (const each of mended.slice(0, FEW)) lines.push(row('mended', `${labelOf(each)} ${each.object}`));
  if (mended.length > FEW) lines.push(row('mended', `and ${grouped(mended.length - FEW)} more, which -o json lists`));
  const gaps = gapsOf(report);
  const caveat = gaps.length > 0 ? `. ${paint('incomplete', 'Not fully checked')}: ${list(gaps, 'and')}` : '';
  return [...lines, `${paint(headlineOf(report).tone, status)}: ${summaryOf(report)}${caveat}`];
}
