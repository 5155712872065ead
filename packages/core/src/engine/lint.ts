import { CheckFault } from '../report/faults.js';
import { ENGINE_RULE, type Report } from '../report/report.js';
import type { RuleSource } from './options.js';
import { resolveRules } from './plan.js';
import type { Resources } from './resources.js';
import { Run } from './run.js';

/** Here the rules are the input, so their faults make the report `invalid`. */
export async function lint(sources: readonly RuleSource[], trusted: boolean, resources: Resources): Promise<Report> {
  const run = new Run(resources.resolver.limits, { details: true });
  for (const source of sources) {
    try {
      const { name, text, cxio, netex, findings } = await resolveRules(source, trusted, resources, trusted);
      const format = /^\s*[[{]/.test(text) ? 'json' : text ? 'cxio' : 'unknown';
      run.state.files.push({ name, format, bytes: Buffer.byteLength(text), status: 'valid' });
      for (const rule of [...cxio, ...netex]) run.state.rules.add(rule.name);
      for (const finding of findings) run.findings.add(finding, finding.message);
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      if (error.code === 'bad-rule')
        run.findings.add({ ...error.finding(ENGINE_RULE, { file: '' }), severity: 'error' });
      else run.missRule(ENGINE_RULE, error);
    }
  }
  return run.report();
}
