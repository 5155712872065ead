import { asList, isRuleText, type Pins, type ValidateOptions } from '../../options.js';
import { Recent, STORED_RULES_LIFETIME_MS } from '../../store/recent.js';
import { parseReference } from '../../store/revisions.js';
import type { Resources } from '../resources.js';

/** Fixes the revisions of the stored rules that a check names, and of the standing ones. */
export function pinsFor({ resolver, standingRules }: Resources, { rules, schema }: ValidateOptions): Promise<Pins> {
  const names = [...standingRules, ...asList(rules), ...asList(schema)].filter((each) => typeof each === 'string');
  const mayBeStored = (name: string): boolean => !isRuleText(name) && !/^(default|none|auto)$/.test(name);
  return resolver.pin(names.filter(mayBeStored).map((name) => name.split('#')[0]!));
}

const answers = new WeakMap<Resources, Recent<{ answer: Promise<boolean>; expires: number }>>();

async function lookUp(name: string, { resolver, library }: Resources): Promise<boolean> {
  const { address } = parseReference(name);
  const document = await resolver.fromStore(`${address}@next`).catch(() => undefined);
  return !!document?.language.isSchema && !(await (await library()).list()).some((schema) => schema.name === name);
}

/** Whether a schema such as `orders@3` is a revision of a stored JSON Schema or Schematron. An XML Schema of that name wins. */
export function isRevisionOfSchema(reference: string, resources: Resources): Promise<boolean> | false {
  const name = /^[^#/]+@(\d+|next)(?=#|$)/.exec(reference)?.[0];
  if (!name) return false;
  const recent = answers.get(resources) ?? answers.set(resources, new Recent(1000)).get(resources)!;
  const known = recent.get(name);
  if (known && known.expires > Date.now()) return known.answer;
  const answer = lookUp(name, resources);
  recent.set(name, { answer, expires: Date.now() + STORED_RULES_LIFETIME_MS });
  return answer;
}
