import { isFailureOfCheck } from '@rulegate/core/coverage';
import { filterReport, sumOf } from '@rulegate/core/filter';
import type { Count, ProfileSummary, Report } from '@rulegate/core/types';
import { number } from '../parts.js';

/** One entry of the chart and of the filter by rule. */
export interface Entry {
  /** What picks its findings. */
  key: string;
  label: string;
  total: number;
  counts: Count[];
}

/** A schema or a profile is one rule with many kinds of fault, so each of its codes is an entry. The largest come first. */
export function entriesOf({ counts }: Report, profiles: ProfileSummary[]): Entry[] {
  const isByCode = (rule: string): boolean =>
    /^(xsd|rulegate)$|\.(json|sch)$|:/.test(rule) || profiles.some(({ name }) => name === rule);
  const entries = new Map<string, Entry>();
  for (const count of counts) {
    const { rule, code } = count;
    const isShared = counts.some((other) => other.code === code && other.rule !== rule);
    const key = isByCode(rule) ? `${rule}/${code}` : rule;
    const entry = entries.get(key) ?? { key, label: isByCode(rule) && !isShared ? code : key, total: 0, counts: [] };
    entry.counts.push(count);
    entry.total = sumOf(entry.counts);
    entries.set(key, entry);
  }
  return [...entries.values()].sort((a, b) => b.total - a.total);
}

/** Every file, with its exact count. A report that has only some findings and no counts by file can only say "at least". */
export function fileOptions({ files, countsByFile, findings, truncated }: Report): [string, string][] {
  const counts = new Map(files.map(({ name }) => [name, 0]));
  const counted = countsByFile?.flatMap((each) => each.files) ?? findings.map(({ file }) => [file, 1] as const);
  for (const [name, count] of counted) if (name) counts.set(name, (counts.get(name) ?? 0) + count);
  const about = !countsByFile && truncated ? 'at least ' : '';
  return [...counts].map(([name, count]) => [name, `${name} (${about}${number(count)})`]);
}

/** The report with groups that know their findings, whichever release has stored it. */
export const withGroups = (report: Report): Report =>
  report.groups?.every(({ findings }) => findings) ? report : filterReport(report, {});

/** Leaves out the failures of the check, which are shown apart. */
export function ofTheData(report: Report): Report {
  const isKept = (kind: Omit<Count, 'count'>): boolean => !isFailureOfCheck(kind, report.status);
  const { counts, groups, countsByFile } = report;
  return {
    ...report,
    counts: counts.filter(isKept),
    groups: groups?.filter(isKept),
    countsByFile: countsByFile?.filter(isKept),
  };
}
