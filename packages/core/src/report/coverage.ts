import type { Report, Status } from './report.js';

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

const HEADLINES = { valid: 'Valid', invalid: 'Not valid', incomplete: 'Not fully checked' };

/** The verdict as people are shown it. A `valid` with gaps must not look like a clean one. */
export function headline(status: Status, hasGaps = false): { tone: Status; text: string } {
  if (status === 'valid' && hasGaps) return { tone: 'incomplete', text: 'No errors found, but not fully checked' };
  return { tone: status, text: HEADLINES[status] };
}

export const headlineOf = (report: Report): ReturnType<typeof headline> =>
  headline(report.status, gapsOf(report).length > 0);
