import { Findings } from './findings.js';
import { ENGINE_RULE, type Finding, type Report, type Status } from './report.js';

/** The report of findings that no check has made. With none it is `valid`. */
export function reportOf(
  { name, bytes }: { name: string; bytes: number },
  all: readonly Finding[],
  ifAny: Status,
): Report {
  const findings = new Findings(Number.POSITIVE_INFINITY);
  for (const finding of all) findings.record(finding, finding.message);
  const status = all.length > 0 ? ifAny : 'valid';
  const { totals, counts, findings: kept } = findings.results(false);
  const files: Report['files'] = [{ name, format: 'unknown', bytes, status }];
  return {
    reportVersion: 1,
    status,
    totals,
    checks: { schema: null, rules: [], skipped: [] },
    files,
    counts,
    findings: kept,
    truncated: false,
  };
}

/** The report of a check that could not be run at all. */
export const failedReport = (file: string, code: string, message: string): Report =>
  reportOf({ name: file, bytes: 0 }, [{ rule: ENGINE_RULE, code, severity: 'error', message, file }], 'incomplete');

/** The report with some warnings about the whole input. */
export function withWarnings(report: Report, code: string, messages: readonly string[]): Report {
  if (messages.length === 0) return report;
  const kind = { rule: ENGINE_RULE, code, severity: 'warning' } as const;
  const added = messages.map((message) => ({ ...kind, message, file: '' }));
  const groups = added.map((finding, i) => ({
    ...kind,
    count: 1,
    title: finding.message,
    examples: [finding],
    findings: [report.findings.length + i],
  }));
  return {
    ...report,
    totals: { ...report.totals, warning: report.totals.warning + added.length },
    counts: [...report.counts, { ...kind, count: added.length }],
    findings: [...report.findings, ...added],
    ...(report.groups && { groups: [...report.groups, ...groups] }),
    ...(report.countsByFile && { countsByFile: [...report.countsByFile, { ...kind, files: [['', added.length]] }] }),
  };
}
