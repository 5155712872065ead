import type { Linted, Rule } from '../languages/language.js';
import type { RuleSource } from '../options.js';
import { CheckFault } from '../report/faults.js';
import { ENGINE_RULE, type Report } from '../report/report.js';
import { Run } from '../report/run.js';
import { findRules, nameOf, textOf } from './plan/find-rules.js';
import type { Resources } from './resources.js';

async function lintOne(
  source: RuleSource,
  trusted: boolean,
  resources: Resources,
): Promise<Linted & { rules?: readonly Rule[] }> {
  const given = typeof source === 'string' ? undefined : textOf(source);
  const plain = typeof source === 'string' ? source : given !== undefined && { name: nameOf(source), text: given };
  // `orders@3` looks like the name of a schema.
  const unlessRevision = async (error: unknown): Promise<undefined> => {
    const isUnknown = error instanceof CheckFault && error.code === 'schema-not-found';
    if (!isUnknown || typeof source !== 'string' || !(await resources.resolver.fromStore(source))) throw error;
    return undefined;
  };
  for (const language of resources.languages) {
    const linted = plain && (await language.lint?.(plain, trusted, resources).catch(unlessRevision));
    if (linted) return linted;
  }
  const { language, name, text, rules, findings } = await findRules(source, trusted, resources, { reveal: trusted });
  return {
    file: { name, format: text ? language.syntax!.format : 'unknown', bytes: Buffer.byteLength(text) },
    findings,
    rules,
  };
}

/** Here the rules are the input, so their faults make the report `invalid`. */
export async function lint(
  sources: readonly RuleSource[],
  trusted: boolean,
  resources: Resources,
  maxFindings?: number,
): Promise<Report> {
  const run = new Run(resources.resolver.limits, { details: true, maxFindings });
  for (const source of sources) {
    try {
      const { file, findings, rules = [] } = await lintOne(source, trusted, resources);
      run.state.files.push({ ...file, status: 'valid' });
      for (const rule of rules) run.state.rules.add(rule.name);
      for (const finding of findings) run.findings.add(finding, finding.message);
      if (findings.some(({ severity }) => severity === 'error')) run.findings.mark(file.name, 'invalid');
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      if (error.code === 'bad-rule')
        run.findings.add({ ...error.finding(ENGINE_RULE, { file: '' }), severity: 'error' });
      else run.missRule(ENGINE_RULE, error);
    }
  }
  return run.report();
}
