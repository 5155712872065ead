import { ENGINE_RULE, type Report } from './report.js';

/** The report of a check that could not be run at all. */
export function failedReport(file: string, code: string, message: string): Report {
  const kind = { rule: ENGINE_RULE, code, severity: 'error' } as const;
  return {
    reportVersion: 1,
    status: 'incomplete',
    totals: { error: 1, warning: 0, info: 0 },
    checks: { schema: null, rules: [], skipped: [] },
    files: [{ name: file, format: 'unknown', bytes: 0, status: 'incomplete' }],
    counts: [{ ...kind, count: 1 }],
    findings: [{ ...kind, message, file }],
    truncated: false,
  };
}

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
  };
}
