import { MessageCheck } from '../cxio/message-check.js';
import { XmlMessages, xmlPlace } from '../cxio/xml-messages.js';
import { recycle } from '../input/source.js';
import { CheckFault } from '../report/faults.js';
import { Findings } from '../report/findings.js';
import type { FileSummary } from '../report/report.js';
import { allOf, type XmlHandler } from '../xml/events.js';
import { NETEX_NAMESPACE } from '../xml/names.js';
import { XmlReader } from '../xml/reader.js';
import { peekRoot } from '../xml/root.js';
import { SchemaValidator } from '../xsd/validate/validator.js';
import { addMessageFault, addNoRules } from './message-findings.js';
import type { Plan } from './plan.js';
import type { Run } from './run.js';

/** Checks one XML file in one pass, which the schema and all rules share. `isAlone` says that there is no other file. */
export async function checkXml(
  run: Run,
  plan: Plan,
  file: FileSummary,
  utf8: AsyncIterable<Uint8Array>,
  isAlone: boolean,
): Promise<void> {
  const { name } = file;
  const { root, chunks } = await peekRoot(utf8, run.limits);
  const isNetex = root.uri === NETEX_NAMESPACE || root.local === 'PublicationDelivery';
  if (isNetex) file.format = 'netex';
  // The rules' code loads while the schema is being read.
  const [schema, rules] = await Promise.all([plan.schema.for(name, isNetex), isNetex ? plan.activeRules() : []]);

  // One missing end tag makes all that follows look misplaced, so these findings count only if the file is well-formed.
  const findings = new Findings(run.findings.max);
  const handlers: XmlHandler[] = plan.messageRules.map(
    (rule) =>
      new XmlMessages(new MessageCheck(rule, (fault) => addMessageFault(findings, fault, name, xmlPlace(fault.at)))),
  );
  const validator = typeof schema === 'object' ? new SchemaValidator(schema.schema, findings, name) : undefined;
  if (validator) handlers.unshift(validator);

  const outlet = { findings, skip: (rule: string, reason: string) => run.skip(rule, reason) };
  const wantsView = typeof schema === 'object' && rules.some(({ rule }) => rule.typed);
  const view = wantsView ? (await import('../netex/typed-view.js')).typedView(schema.schema) : undefined;
  const netex =
    rules.length > 0
      ? new (await import('../netex/file-check.js')).NetexFileCheck(rules, name, outlet, view)
      : undefined;
  if (netex) handlers.push(netex.handler);
  for (const { rule } of rules.filter(({ hasOwnKeys }) => hasOwnKeys)) {
    const { misspeltKey } = await import('../netex/misspelt-keys.js');
    for (const finding of netex!.dispatch.keysOf(rule.name).flatMap((key) => misspeltKey(rule.name, key) ?? []))
      run.note(finding);
  }

  try {
    const reader = new XmlReader(allOf(handlers), run.limits);
    for await (const chunk of chunks) {
      reader.write(chunk);
      recycle(chunk);
    }
    reader.end();
  } catch (error) {
    if (error instanceof CheckFault) run.findings.merge(findings.state);
    throw error;
  }
  if (netex) run.state.facts.push(netex.finish(validator?.reported, isAlone));
  run.findings.merge(findings.state);
  run.state.checked++;
  for (const { rule } of rules) run.state.rules.add(rule.name);
  for (const rule of plan.messageRules) run.state.rules.add(rule.name);
  if (isNetex && plan.schema.isLacking) run.state.withoutSchema.push(name);
  const isUnchecked = handlers.length === 0 && !plan.lacking && schema !== 'failed';
  if (isUnchecked && (!isNetex || plan.schema.named)) addNoRules(run.findings, name, { line: 1, column: 1 }, false);
}
