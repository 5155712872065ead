import type { Report } from '../report.js';
import { caveatsOf, printable } from './text.js';

const COLUMNS = [
  'severity',
  'rule',
  'code',
  'file',
  'line',
  'column',
  'class',
  'id',
  'path',
  'message',
  'hint',
  'total',
];

/**
 * A spreadsheet runs a cell that begins with one of these signs as a formula, so it gets an apostrophe first. A reader
 * whose separator is a semicolon does not see our quotes, and begins a cell after each. `printable` leaves no tab, and
 * of the line breaks only Unicode's two.
 */
const FORMULA = /(?<=^|[;\u2028\u2029])(?=[\s"]*[=+\-@＝＋－＠])/g;

function cell(value: string | number | undefined): string {
  const text = printable(String(value ?? '')).replace(FORMULA, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A row for each finding. `total` is the exact count of its rule, code and severity, with those that were left out. */
export function csv(report: Report): string {
  const { findings, counts } = report;
  const totals = new Map(counts.map(({ rule, code, severity, count }) => [`${rule}\0${code}\0${severity}`, count]));
  const rows = findings.map(({ severity, rule, code, file, line, column, resource, path, message, hint }) => [
    ...[severity, rule, code, file, line, column, resource?.class, resource?.id, path, message, hint],
    totals.get(`${rule}\0${code}\0${severity}`),
  ]);
  for (const [code, text] of caveatsOf(report))
    rows.push(['info', 'rulegate', code, '', '', '', '', '', '', text, '', '']);
  // Without a byte-order mark, Excel reads UTF-8 as a legacy code page. ASCII needs none.
  return `${rows.some((row) => /[^ -~]/.test(row.join())) ? '\uFEFF' : ''}${[COLUMNS, ...rows].map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}
