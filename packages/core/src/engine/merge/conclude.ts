import { CheckFault } from '../../report/faults.js';
import { EVERY_FILE } from '../../report/findings.js';
import { ENGINE_RULE, type Report } from '../../report/report.js';
import { type Run, UNFINISHED } from '../../report/run.js';
import { reportWrongFormats } from '../plan/at-gate.js';
import type { Sessions } from '../plan/sessions.js';
import { reportPassedOver, reportUnused } from './unused.js';

/** Says what can be said only once every file has been seen, and makes the report. */
export async function conclude(sessions: Sessions): Promise<Report> {
  const { run, all } = sessions;
  const { checked, files, findings, kept } = run.state;
  if (run.state.notes.size > 0 && [...run.state.notes.values()].some(({ code }) => code === 'timeout'))
    for (const { chosen } of all)
      for (const { document } of chosen) for (const { name } of document.rules) run.skip(name, UNFINISHED);
  for (const { language, session } of all) {
    try {
      const finishing = session.finish?.(kept.get(language.name) ?? []);
      if (finishing) await finishing;
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      run.fail(error.finding(ENGINE_RULE, { file: '' }), EVERY_FILE);
    }
  }
  if (run.options.atGate) reportWrongFormats(sessions);
  if (checked > 0) {
    reportUnused(sessions);
    reportPassedOver(sessions);
  } else if (!files.some(({ name }) => findings.verdicts.has(name))) noData(run);
  return run.report();
}

function noData(run: Run): void {
  const { files } = run.state;
  const only = files.length === 1 && files[0]!.status !== 'skipped' ? files[0] : undefined;
  const isRules = only?.format === 'cxio' && only.bytes > 8;
  const hint = isRules
    ? 'To check rules without a message, use `rulegate lint`.'
    : 'Send CXIO, JSON, YAML, CSV or XML.';
  const message = 'There is nothing to check in this input';
  run.findings.add({ rule: ENGINE_RULE, code: 'no-data', severity: 'error', message, hint, file: only?.name ?? '' });
  for (const { name } of files) run.findings.mark(name, 'invalid');
}
