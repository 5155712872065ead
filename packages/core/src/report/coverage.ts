import type { Count, Report, Skipped, Status } from './report.js';

/** Whether some XML was held against no schema though it needs one: it is NeTEx, or no rule applied to it either. */
export function lacksSchema({ files, counts, checks }: Report): boolean {
  const isUnruled = counts.some(({ code }) => code === 'no-rules');
  // A report that was stored by the first release names its schema only once.
  if (checks.schema !== null && files.every(({ schema }) => schema === undefined)) return false;
  return files.some(
    ({ format, schema }) => schema === undefined && (format === 'netex' || (format === 'xml' && isUnruled)),
  );
}

export const NO_SCHEMA = 'The data was not checked against an XML Schema';

const GAPS: Record<string, string> = {
  'not-checked': 'some of the data was read by none of the named checks',
  'no-rules': 'no rule applied to some of the data',
};

/** What was left unchecked, whatever the status. Each is a clause. */
export const gapsOf = (report: Report): string[] => [
  ...(lacksSchema(report) ? ['no XML Schema was used'] : []),
  ...Object.keys(GAPS).flatMap((code) => (report.counts.some((each) => each.code === code) ? GAPS[code]! : [])),
];

/** The checks and the files that were passed over. */
export const skippedIn = ({ checks, files }: Report): Skipped[] => [
  ...checks.skipped,
  ...files.filter(({ status }) => status === 'skipped').map(({ name, reason = '' }) => ({ rule: name, reason })),
];

const FAILURES = new Set([
  ...['rule-not-found', 'bad-rule', 'rule-fetch', 'rule-crashed', 'rules-changed', 'xpath-error', 'not-applicable'],
  ...['schema-not-found', 'bad-schema', 'schema-fetch', 'outside-entity', 'bad-option', 'bad-path'],
]);

/** A user's rule may well have a code of one of these names. */
const OF_THE_ENGINE = new Set(['unreadable', 'timeout', 'no-space', 'part-failed', 'abandoned']);

/** Whether an error says that the check has failed, and nothing about the data. An `incomplete` report has no others. */
export const isFailureOfCheck = ({ rule, code, severity }: Omit<Count, 'count'>, status?: Status): boolean =>
  severity === 'error' &&
  (status === 'incomplete' || FAILURES.has(code) || (/^(rulegate|xsd)$/.test(rule) && OF_THE_ENGINE.has(code)));

/** How many of a report's errors are failures of the check. */
export const failuresIn = ({ counts, status }: Report): number =>
  counts.reduce((sum, each) => sum + (isFailureOfCheck(each, status) ? each.count : 0), 0);

const HEADLINES = { valid: 'Valid', invalid: 'Not valid', incomplete: 'Not fully checked' };

/** The verdict as people are shown it. A `valid` with gaps must not look like a clean one. */
export function headline(status: Status, hasGaps = false): { tone: Status; text: string } {
  if (status === 'valid' && hasGaps) return { tone: 'incomplete', text: 'No errors found, but not fully checked' };
  return { tone: status, text: HEADLINES[status] };
}

export const headlineOf = (report: Report): ReturnType<typeof headline> =>
  headline(report.status, gapsOf(report).length > 0);
