import { CheckFault } from '../report/faults.js';
import { EVERY_FILE } from '../report/findings.js';
import { byText } from '../report/order.js';
import { ENGINE_RULE, type Report } from '../report/report.js';
import type { Plan } from './plan.js';
import type { Run } from './run.js';

/** Says what can be said only once every file has been seen, and makes the report. */
export async function conclude(run: Run, plan: Plan): Promise<Report> {
  if (run.state.facts.length > 0) await mergeFacts(run, plan);
  const { checked, files, findings, withoutSchema } = run.state;
  if (checked === 0 && !files.some(({ name }) => findings.verdicts.has(name))) noData(run);
  if (withoutSchema.length > 0) {
    const message = 'No NeTEx schema is installed, so the data was not checked against one';
    const hint = 'Install one with: rulegate schemas add netex@1.3';
    const file = withoutSchema.sort(byText)[0]!;
    run.findings.add({ rule: ENGINE_RULE, code: 'schema-not-checked', severity: 'warning', message, hint, file });
    run.skip('xsd', 'No schema is installed');
  }
  const { named: schema } = plan.schema;
  const hasXml = files.some(({ format }) => format === 'xml' || format === 'netex');
  if (schema && schema !== 'none' && checked > 0 && !hasXml) notApplicable(run, 'xsd', 'The input has no XML');
  if (checked > 0 && !files.some(({ format }) => format === 'netex')) {
    for (const rule of plan.asked) notApplicable(run, rule, 'The input has no NeTEx');
  }
  return run.report();
}

async function mergeFacts(run: Run, plan: Plan): Promise<void> {
  const { finishRules } = await import('../netex/merge.js');
  const { findings, state } = run;
  const between = async (): Promise<void> => {
    if (run.options.signal) await new Promise(setImmediate);
    run.checkTime();
  };
  try {
    await finishRules(
      await plan.activeRules(),
      state.facts,
      state.isPartial,
      { findings, skip: (rule, reason) => run.skip(rule, reason) },
      between,
    );
  } catch (error) {
    if (!(error instanceof CheckFault)) throw error;
    run.fail(error.finding(ENGINE_RULE, { file: '' }), EVERY_FILE);
  }
}

/** If nothing else has been checked in its place, the input must not pass as valid. */
function notApplicable(run: Run, rule: string, reason: string): void {
  run.skip(rule, reason);
  if (run.state.rules.size > 0 || run.state.schema) return;
  run.findings.fail(
    { rule, code: 'not-applicable', message: `${reason}, so this check could not be run`, file: '' },
    EVERY_FILE,
  );
}

function noData(run: Run): void {
  const { files } = run.state;
  const only = files.length === 1 && files[0]!.status !== 'skipped' ? files[0] : undefined;
  const isRules = only?.format === 'cxio' && only.bytes > 8;
  const hint = isRules ? 'To check rules without a message, use `rulegate lint`.' : 'Send CXIO, JSON or XML.';
  const message = 'There is nothing to check in this input';
  run.findings.add({ rule: ENGINE_RULE, code: 'no-data', severity: 'error', message, hint, file: only?.name ?? '' });
  for (const { name } of files) run.findings.mark(name, 'invalid');
}
