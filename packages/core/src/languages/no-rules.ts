import type { Place } from '../report/faults.js';
import type { Findings } from '../report/findings.js';
import { ENGINE_RULE } from '../report/report.js';
import { quote } from '../text/wording.js';
import type { Root } from '../xml/root.js';

/** A sentence, with the stop before it, on the schema that a document names for itself. That is never followed unasked. */
export function locationHint({ uri, attributes }: Root): string {
  const pairs = attributes.get('schemaLocation')?.trim().split(/\s+/) ?? [];
  const named =
    (uri === '' && attributes.get('noNamespaceSchemaLocation')) || pairs[Math.max(0, pairs.indexOf(uri)) + 1];
  return named ? `. The file names ${quote(named)} as its schema. If you trust that, give it with -s` : '';
}

/** `otherWay` ends the hint, for a format that can name its own rules. */
export function addNoRules(
  findings: Findings,
  file: string,
  place: Place = { line: 1, column: 1 },
  otherWay = '',
): void {
  const message = 'No rule applies here, so only the syntax was checked';
  const hint = `Name the rules with -r or ?rules=${otherWay}.`;
  findings.add({ rule: ENGINE_RULE, code: 'no-rules', severity: 'warning', message, hint, file, ...place });
}

export const NOT_FOR_HINT = 'Check the items that the rules name after `for`, or add a rule for such messages.';

export function addNotFor(findings: Findings, file: string, place: Place): void {
  const message = 'No rule is for this message, so only its syntax was checked';
  const hint = NOT_FOR_HINT;
  findings.add({ rule: ENGINE_RULE, code: 'no-rules', severity: 'warning', message, hint, file, ...place }, message);
}

export function addNotChecked(
  findings: Findings,
  file: string,
  message: string,
  hint = 'See that this is the file that was meant. If it is, name rules or a schema for it.',
  place?: Place,
): void {
  findings.add({ rule: ENGINE_RULE, code: 'not-checked', severity: 'warning', message, hint, file, ...place }, message);
}

/** For a check that takes one message, and nothing else. */
export function addNotOne(findings: Findings, file: string, found: string, place: Place): void {
  const message = `${found}, but a gate takes just one message`;
  const hint = 'Send each message by itself, with no rules. Over HTTP, several may go as a batch.';
  findings.add({ rule: ENGINE_RULE, code: 'one-message', severity: 'error', message, hint, file, ...place });
}

export function addDefinition(findings: Findings, file: string, place: Place): void {
  const message = 'This defines or drops a rule, but at a gate the sender chooses no rules';
  const hint = 'Send the messages with no rules.';
  findings.add({ rule: ENGINE_RULE, code: 'one-message', severity: 'error', message, hint, file, ...place });
}
