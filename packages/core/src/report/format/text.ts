import { plural } from '../../text/wording.js';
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

/** A report's own groups, or without them one for each rule, code and severity. */
export function groupsOf(report: Report): Group[] {
  return (
    report.groups ??
    report.counts.map((count) => {
      const same = ({ rule, code, severity }: Finding): boolean =>
        rule === count.rule && code === count.code && severity === count.severity;
      const examples = report.findings.filter(same).slice(0, 3);
      return { ...count, title: examples[0]?.message ?? count.code, examples };
    })
  );
}
