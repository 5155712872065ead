import { stat } from 'node:fs/promises';
import type { Rule } from '../cxio/rule.js';
import { CheckFault } from '../report/faults.js';
import { EVERY_FILE } from '../report/findings.js';
import { isUrl, publicForm } from '../resolve/fetch-error.js';
import type { Resolved, RuleResolver } from '../resolve/rule-resolver.js';
import { shorten } from '../text/wording.js';
import { asList, type RuleSource } from './options.js';
import type { Run } from './run.js';
import type { SchemaChoice } from './schema-choice.js';

/** What the caller asked to have checked. */
export interface Plan {
  messageRules: Rule[];
  /** The names under which a message may ask for rules that apply already. */
  named: Set<string>;
  /** Whether some rule that the caller named could not be had. */
  lacking: boolean;
  schema: SchemaChoice;
}

const RULE_TEXT = /^\s*(rule\s|\/\/|\/\*|\[\s*[{\]]|\{\s*")/i;

const isFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (found) => !found.isDirectory(),
    () => false,
  );

/** @throws CheckFault */
export async function resolveRules(
  source: RuleSource,
  trusted: boolean,
  resolver: RuleResolver,
  reveal = false,
): Promise<Resolved> {
  if (typeof source !== 'string') return resolver.fromText(source.name ?? 'rules', source.text);
  if (trusted && RULE_TEXT.test(source) && /[\s"]/.test(source)) return resolver.fromText('rules', source);
  if (isUrl(source)) return resolver.fromUrl(source, trusted, reveal);
  if (trusted && (await isFile(source))) return resolver.fromFile(source);
  const stored = await resolver.fromStore(source);
  if (stored) return stored;
  const kinds = `built-in rule${trusted ? ', file' : ''} or stored ruleset`;
  throw new CheckFault('rule-not-found', `There is no ${kinds} named ${shorten(source, 200)}`);
}

export async function makePlan(
  run: Run,
  resolver: RuleResolver,
  standing: readonly RuleSource[],
  schema: SchemaChoice,
): Promise<Plan> {
  const plan: Plan = { messageRules: [], named: new Set(), lacking: false, schema };
  const sources = [...new Set([...standing, ...asList(run.options.rules)])];
  for (const source of sources) {
    if (source === 'none') continue;
    try {
      const document = await resolveRules(source, standing.includes(source) || !run.options.untrusted, resolver);
      plan.named.add(document.name.toLowerCase());
      if (!run.admit(document, EVERY_FILE)) plan.lacking = true;
      else {
        for (const rule of document.cxio) {
          plan.named.add(rule.name.toLowerCase());
          if (!plan.messageRules.includes(rule)) plan.messageRules.push(rule);
        }
      }
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      run.missRule(shorten(publicForm(String(source)), 200), error, { file: '' });
      plan.lacking = true;
    }
  }
  return plan;
}
