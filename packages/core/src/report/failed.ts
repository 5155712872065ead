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
