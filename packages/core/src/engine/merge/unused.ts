import { isSideFile } from '../../input/side-files.js';
import { YAML_ASIDE } from '../../input/yaml-signs.js';
import { addNotChecked } from '../../languages/no-rules.js';
import { EVERY_FILE } from '../../report/findings.js';
import { ENGINE_RULE, type FileSummary, titleOf } from '../../report/report.js';
import type { Sessions, Started } from '../plan/sessions.js';

// What was asked for and met no file, and the files that met no check.

const mayBeData = ({ name, status, reason }: FileSummary): boolean =>
  status === 'skipped' && reason !== 'empty' && !isSideFile(name, reason);

export function reportPassedOver({ run, hasNamedChecks }: Sessions): void {
  if (!run.options.strict && !hasNamedChecks) return;
  for (const { name, reason } of run.state.files.filter(mayBeData)) {
    const topic = `This file may hold data, but was passed over (${reason})`;
    const hint =
      reason === YAML_ASIDE
        ? 'If it is data, name it, or send it in a folder or an archive that holds only YAML. If not, send it apart.'
        : 'If it is data, send it as a visible file in a format that the checks read. If not, send it apart.';
    run.findings.add(
      { rule: ENGINE_RULE, code: 'not-checked', severity: 'warning', message: topic, hint, file: name },
      topic,
    );
  }
}

/** The names of what the caller asked of a language. */
const askedOf = ({ chosen, session }: Started): string[] => [
  ...(session.asked ?? []),
  ...chosen.flatMap(({ document, isStanding }) => (isStanding ? [] : document.rules.map(({ name }) => name))),
];

/** If none of the checks fits any file, the input must not pass as valid. Rules that it brings along do not count. */
export function reportUnused({ run, all, request }: Sessions): void {
  const { files, schemas } = run.state;
  const fits = ({ language }: Started): boolean => files.some(({ format }) => language.formats.includes(format));
  const unused = all.filter((each) => (each.chosen.length > 0 || each.session.asked?.length) && !fits(each));
  if (unused.length === 0) return;
  const hasNamedRun = all.some((each) => (each.chosen.length > 0 || each.session.asked?.length) && fits(each));
  const byDefault = all.filter(({ language }) => request.usesDefaults && language.hasDefaults).filter(fits);
  const hasRun = hasNamedRun || byDefault.length > 0 || schemas.size > 0;
  for (const started of unused) {
    const reason = `The input has no ${titleOf(started.language.formats[0]!)}`;
    const message = `${reason}, so this check could not be run`;
    for (const rule of askedOf(started)) {
      run.skip(rule, reason);
      if (!hasRun && !run.options.strict)
        run.findings.fail({ rule, code: 'not-applicable', message, file: '' }, EVERY_FILE);
    }
  }
  // Defaults that nobody asked for are no stand-in for all that was asked for.
  if (run.options.strict && !hasNamedRun && request.defaults === 'implied')
    for (const { name, format } of files)
      if (byDefault.some(({ language }) => language.formats.includes(format)))
        addNotChecked(run.findings, name, `None of the named checks reads ${titleOf(format)}`);
}
