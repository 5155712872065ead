import { Findings, worse } from '../findings.js';
import { byText } from '../order.js';
import type { BaselineEntry, Finding, Report, Status } from '../report.js';
import { isUnchecked, mattersToStrict } from '../strict.js';
import { stopsCheck } from './codes.js';
import { faultsOf, keyOf, matchFaults, SEVERITIES } from './known-faults.js';

// A baseline is the findings that a team has agreed to live with for now. Its file has one line for each.

/** Format 1 has no severity and no message in its entries. */
const FORMAT_VERSION = 2;

/** An error which says that something was not checked. No baseline holds one. */
const isFailure = ({ severity, code }: Finding): boolean =>
  severity === 'error' && (stopsCheck(code) || mattersToStrict(code));

const isFaultOfData = ({ code }: Finding): boolean =>
  /^(syntax|archive|limit|no-data)$/.test(code) || isUnchecked(code);

function requireWhole({ truncated }: Report): void {
  if (truncated)
    throw new RangeError('A baseline needs all findings, and this report leaves some out. Set maxFindings to Infinity');
}

/**
 * The text of a baseline with all findings of a report.
 * @throws RangeError if the report lacks some, or if something could not be checked.
 */
export function baselineOf(report: Report): string {
  requireWhole(report);
  const failure = report.findings.find(isFailure);
  if (failure) throw new RangeError(`No baseline can be made, since not all was checked: ${failure.message}`);
  const entries = new Map<string, BaselineEntry>();
  for (const fault of faultsOf(report)) {
    const key = keyOf(fault);
    entries.set(key, { ...fault, count: (entries.get(key)?.count ?? 0) + 1 });
  }
  const lines = [...entries].sort(([a], [b]) => byText(a, b)).map(([, entry]) => `\n    ${JSON.stringify(entry)}`);
  return `{\n  "formatVersion": ${FORMAT_VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}

/** @throws RangeError */
export function readBaseline(text: string): BaselineEntry[] {
  let parsed: { formatVersion?: unknown; findings?: unknown } | null;
  try {
    parsed = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new RangeError(`This baseline is not JSON: ${(error as Error).message}`);
  }
  const { formatVersion, findings } = parsed ?? {};
  if (Number(formatVersion) > FORMAT_VERSION)
    throw new RangeError(`This baseline has the format ${formatVersion}, which needs a later release`);
  if ((formatVersion !== 1 && formatVersion !== FORMAT_VERSION) || !Array.isArray(findings))
    throw new RangeError('This is not a baseline: it needs formatVersion and findings');
  const odd = findings.findIndex(
    (each) =>
      !(
        [each?.rule, each?.code, each?.object].every((field) => typeof field === 'string') &&
        Number.isInteger(each.count) &&
        each.count > 0
      ),
  );
  if (odd >= 0) throw new RangeError(`Entry ${odd + 1} of this baseline needs a rule, a code, an object and a count`);
  if (formatVersion === 1) return findings.map(({ rule, code, object, count }) => ({ rule, code, object, count }));
  const vague = findings.findIndex(
    ({ severity, message }) => !SEVERITIES.includes(severity) || typeof message !== 'string',
  );
  if (vague >= 0)
    throw new RangeError(
      `Entry ${vague + 1} of this baseline needs a message, and the severity error, warning or info`,
    );
  return findings;
}

/**
 * The report with only the findings that the baseline does not have, and at most `maxFindings` of each rule and code.
 * @throws RangeError
 */
export function applyBaseline(report: Report, baseline: readonly BaselineEntry[], maxFindings?: number): Report {
  requireWhole(report);
  const faults = faultsOf(report).map((fault, index) => (isFailure(report.findings[index]!) ? undefined : fault));
  const { known, left } = matchFaults(faults, baseline);
  const titles = new Map(report.groups?.flatMap(({ title, findings = [] }) => findings.map((index) => [index, title])));
  const fresh = new Findings(maxFindings);
  const failed: Finding[] = [];
  for (const [index, finding] of report.findings.entries()) {
    if (known.has(index)) continue;
    if (isFailure(finding)) {
      failed.push(finding);
      fresh.record(finding, titles.get(index) ?? '');
    } else fresh.add(finding, titles.get(index));
  }
  const { verdicts } = fresh.state;
  const broken = new Set(failed.filter(isFaultOfData).map(({ file }) => file));
  const unsure: Status = failed.every(isFaultOfData) ? 'valid' : 'incomplete';
  const statusOf = (name: string, before: Status): Status =>
    before !== 'invalid' || broken.has(name) ? before : worse(unsure, verdicts.get(name));
  const status =
    broken.size > 0
      ? report.status
      : [...verdicts.values()].reduce(worse, report.status === 'incomplete' ? report.status : unsure);
  // What was not looked for has not been mended.
  const passedOver = new Set(report.checks.skipped.map(({ rule }) => rule.toLowerCase()));
  const ran = new Set([
    ...report.checks.rules,
    ...report.counts.map(({ rule }) => rule),
    'rulegate',
    ...(report.checks.schema ? ['xsd'] : []),
  ]);
  const isMended = ({ rule, code, count }: BaselineEntry): boolean =>
    count > 0 &&
    failed.length === 0 &&
    ran.has(rule) &&
    ![rule, code, `${rule}/${code}`].some((name) => passedOver.has(name.toLowerCase()));
  const { omitted: _omitted, ...rest } = report;
  return {
    ...rest,
    status,
    files: report.files.map((file) =>
      file.status === 'skipped' ? file : { ...file, status: statusOf(file.name, file.status) },
    ),
    ...fresh.results(report.groups !== undefined),
    baseline: { known: known.size, mended: left.filter(isMended) },
  };
}
