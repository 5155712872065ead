import type { ValidateOptions } from '../../options.js';
import type { Witness } from '../../report/findings.js';
import { ENGINE_RULE, type Finding, type Report } from '../../report/report.js';
import { mattersToStrict } from '../../report/strict.js';
import { stopsCheck } from '../../report/triage/codes.js';
import { list, plural } from '../../text/wording.js';
import type { Engine } from '../engine.js';
import { checkRows, type Rows } from '../rows/check-rows.js';
import type { Sample } from './find-samples.js';

export interface Judged {
  report: Report;
  /** Why the sample is no pass, if it is none. */
  miss?: string;
  /** What is worth knowing of a pass. */
  remark?: string;
}

const UNPARSED = new Set(['syntax', 'columns']);

/** Whether an error with this code says that the rules were not asked, and so nothing of what they would answer. */
const saysNothing = (code: string): boolean => stopsCheck(code) || mattersToStrict(code);

/** A code may have slashes of its own, and its folder may have further ones in it. */
const names = ({ under }: Sample, code: string): boolean => `${under}/`.startsWith(`${code}/`);

function whyNotInvalid(
  sample: Sample,
  { status, counts }: Report,
  isOwn: (rule: string) => boolean,
): string | undefined {
  const errors = counts.filter(({ severity }) => severity === 'error');
  const isWarned = counts.some(({ code, severity }) => severity !== 'error' && names(sample, code));
  const advice = isWarned ? ', and its code is only a warning here. Such a sample belongs under valid/' : '';
  if (status === 'valid') return `It must be invalid, but is valid${advice}`;
  const codes = [...new Set(errors.map(({ code }) => code))];
  if (sample.under && !codes.some((code) => names(sample, code)))
    return `It must fail with ${sample.under}, but fails with ${list(codes, 'and')}`;
  const isExpected = (code: string): boolean => (sample.under ? names(sample, code) : UNPARSED.has(code));
  const unchecked = codes.filter((code) => saysNothing(code) && !isExpected(code));
  if (unchecked.length > 0)
    return `It must be invalid by the rules, but was not wholly checked (${list(unchecked, 'and')})`;
  if (!errors.some(({ rule, code }) => (isOwn(rule) || rule === ENGINE_RULE) && (!sample.under || names(sample, code))))
    return 'It fails only by other rules than those that are tested';
  return undefined;
}

/** `lines` are those of the errors that count. */
function whyNotEveryRow({ under }: Sample, { total, badStarts }: Rows, lines: ReadonlySet<number>): string | undefined {
  const failing = new Set<number>();
  for (let line of lines) {
    while (line > 1 && !badStarts.has(line)) line--;
    failing.add(line);
  }
  if (failing.size >= total) return undefined;
  const where = list([...failing].sort((a, b) => a - b).map(String), 'and');
  const which = failing.size === 1 ? `the one on line ${where} does` : `those on lines ${where} do`;
  return `Each of its ${plural(total, 'row')} must fail${under && ` with ${under}`}, but only ${which}`;
}

/**
 * Checks one sample. Under `invalid` every message in it must fail, or one that the rules have come to accept would hide
 * behind the others.
 */
export async function judge(
  engine: Engine,
  sample: Sample,
  options: ValidateOptions & { witness: Witness },
  isOwn: (rule: string) => boolean,
): Promise<Judged> {
  const { path, expects, under } = sample;
  const lines = new Set<number>();
  const witness = (finding: Finding, cause: Parameters<Witness>[1]): void => {
    const { code, severity, line } = finding;
    const isError = severity === 'error' || mattersToStrict(code);
    if (expects === 'invalid' && isError && line && (!under || names(sample, code))) lines.add(line);
    options.witness(finding, cause);
  };
  const { report, rows } = await checkRows(engine, { path }, { ...options, witness });
  if (report.status === 'incomplete') return { report, miss: `It must be ${expects}, but could not be checked` };
  if (expects === 'valid')
    return report.status === 'valid' ? { report } : { report, miss: 'It must be valid, but is not' };

  const miss = whyNotInvalid(sample, report, isOwn);
  // A repeat takes two messages, and the first is sound.
  if (miss || names(sample, 'duplicate')) return { report, miss };
  if (rows && rows.badRows > 0) {
    const miss = whyNotEveryRow(sample, rows, lines);
    if (miss) return { report, miss };
  }
  // The files of a NeTEx dataset are one whole.
  const sound = report.files.filter(({ status, format }) => status === 'valid' && format !== 'netex');
  if (sound.length > 0 && report.files.length > 1)
    return { report, miss: `Each file in it must fail, but ${sound[0]!.name} is valid` };
  if (report.files.length === 1 && /^(json|cxio)$/.test(report.files[0]!.format)) {
    const asOne = await engine.validate({ path }, { ...options, witness: undefined, oneMessage: { found: new Map() } });
    const surplus = asOne.findings.filter(({ code }) => code === 'one-message');
    const miss =
      'It must be one message and nothing else. Give each a file, or a line of JSON Lines, so that each must fail';
    if (surplus.length > 0) return { report: { ...report, findings: surplus }, miss };
  }
  const isUnparsed = !under && report.counts.some(({ code }) => UNPARSED.has(code));
  return isUnparsed ? { report, remark: `${path} cannot be parsed, so it says nothing of the rules.` } : { report };
}
