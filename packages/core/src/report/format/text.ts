import { grouped, plural } from '../../text/wording.js';
import type { Finding, Group, Report } from '../report.js';

/** Replaces what could move a terminal's cursor, reorder text or break XML, one character for one. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu, (c) => {
    if (c === '\t') return ' ';
    return c < ' ' ? String.fromCharCode(0x2400 + c.charCodeAt(0)) : '\uFFFD';
  });

export const placeOf = ({ file, line, column }: Finding): string => [file, line, column].filter(Boolean).join(':');

export const subjectOf = ({ resource, path }: Finding): string =>
  resource ? `${resource.class} ${resource.id}` : (path ?? '');

export const labelOf = ({ rule, code }: { rule: string; code: string }): string =>
  rule === 'rulegate' || code.startsWith(`${rule}-`) ? code : `${rule}/${code}`;

export function summaryOf({ totals, files }: Report): string {
  const found = [plural(totals.error, 'error'), plural(totals.warning, 'warning')];
  if (totals.info > 0) found.push(plural(totals.info, 'note'));
  return `${found.join(', ')} in ${plural(files.filter(({ status }) => status !== 'skipped').length, 'file')}`;
}

/** What a reader must know beside the findings: what was left out, turned down, or known from a baseline. */
export function caveatsOf({
  truncated,
  totals,
  findings,
  checks,
  baseline,
  filtered,
}: Report): [code: string, text: string][] {
  const total = totals.error + totals.warning + totals.info;
  const changed = checks.adjusted?.map(({ name, to }) => `${name}=${to}`);
  const mended = baseline?.mended.reduce((sum, { count }) => sum + count, 0) ?? 0;
  const all: [string, string | false | undefined][] = [
    [
      'truncated',
      truncated && `${grouped(total - findings.length)} of ${plural(total, 'finding')} are counted, but not listed`,
    ],
    [
      'filtered',
      filtered &&
        `This shows ${grouped(total)} of the check's ${plural(filtered.of, 'finding')}, those with ${Object.entries(
          filtered.by,
        )
          .map((pair) => pair.join('='))
          .join(', ')}`,
    ],
    ['adjusted', changed && `Set for this check: ${changed.join(', ')}`],
    [
      'baseline',
      baseline &&
        `Not shown, as the baseline has them: ${plural(baseline.known, 'finding')}. Mended: ${grouped(mended)}`,
    ],
  ];
  return all.filter((each): each is [string, string] => Boolean(each[1]));
}

/** All of a group that the report holds. */
export function findingsOf({ findings }: Report, group: Group): Finding[] {
  const listed = group.findings?.map((index) => findings[index]!) ?? [];
  return listed.length > 0 ? listed : group.examples;
}

/** A report's own groups, or without them one for each rule, code and severity. */
export function groupsOf(report: Report): Group[] {
  return (
    report.groups ??
    report.counts.map((count) => {
      const same = ({ rule, code, severity }: Finding): boolean =>
        rule === count.rule && code === count.code && severity === count.severity;
      const examples = report.findings.filter(same).slice(0, 3);
      const findings = report.findings.flatMap((each, index) => (same(each) ? [index] : []));
      return { ...count, title: examples[0]?.message ?? count.code, examples, findings };
    })
  );
}
