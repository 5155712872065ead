import type { ValidateOptions } from '../../options.js';
import { ENGINE_RULE, type Format, titleOf } from '../../report/report.js';
import { list } from '../../text/wording.js';
import type { Sessions } from './sessions.js';

/** Checks strictly, by the owner's checks alone. */
export const optionsAtGate = (checks: ValidateOptions, formats: readonly Format[] | undefined): ValidateOptions => ({
  ...checks,
  strict: true,
  definitions: 'nowhere',
  atGate: { formats },
});

/** CXIO's rules read any format. Beside a check that does not, they must not open a way round it. */
function formatsOfChecks({ all, request }: Sessions): readonly Format[] | undefined {
  const narrow = all.filter(
    ({ language, chosen, session }) =>
      (chosen.length > 0 || session.asked?.length || (language.hasDefaults && request.defaults === 'named')) &&
      !(language.formats.includes('json') && language.formats.includes('xml')),
  );
  return narrow.length > 0
    ? narrow.flatMap(({ language }) => language.formats).filter((each) => each !== 'yaml')
    : undefined;
}

/** Says why the gate does not take a format, if it does not. */
export function whyNotTaken(sessions: Sessions, format: Format): string | undefined {
  const taken = sessions.run.options.atGate?.formats ?? formatsOfChecks(sessions);
  // A consumer that expects JSON cannot read YAML, though the checks can.
  if (!taken && format === 'yaml') return 'This is YAML, which a gate takes only if its formats name it';
  if (!taken || taken.includes(format) || (format === 'netex' && taken.includes('xml'))) return undefined;
  const isNamed = (each: Format): boolean => !sessions.run.options.oneMessage || (each !== 'jsonl' && each !== 'csv');
  const titles = [...new Set(taken)].filter(isNamed).map(titleOf);
  return `This is ${titleOf(format)}, but the gate takes only ${list(titles, 'and') || 'files'}`;
}

export function reportWrongFormats(sessions: Sessions): void {
  const { state, findings } = sessions.run;
  for (const { name, format, status } of state.files) {
    const message = status !== 'skipped' && format !== 'unknown' && whyNotTaken(sessions, format);
    if (message) findings.add({ rule: ENGINE_RULE, code: 'wrong-format', severity: 'error', message, file: name });
  }
}
