import type { RuleDocument } from '../../languages/language.js';
import { asList, isRuleText, type Pins, type ValidateOptions } from '../../options.js';
import { pinKeyOf } from '../../resolve/stored-rules.js';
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

/** The checks of a gate as they would be if its drafts were live. */
export interface Drafts {
  /** By slug, the drafts' revisions. */
  revisions: Record<string, number>;
  /** For all its stored rules. */
  pins: Pins;
  /** Names what is compared: it changes with any of the drafts, and with any live revision. */
  key: string;
}

/** `found` has the rules by what named them. It gives nothing if none of those that are named as live has a draft. */
export async function draftsIn(found: ReadonlyMap<unknown, Promise<unknown>>): Promise<Drafts | undefined> {
  const [revisions, pins, compared]: [[string, number][], [string, string][], string[]] = [[], [], []];
  for (const [source, finding] of found) {
    const stored = ((await finding.catch(() => undefined)) as RuleDocument | undefined)?.stored;
    if (!stored || typeof source !== 'string') continue;
    const reference = source.split('#')[0]!;
    const tried = reference.includes('@') ? stored.revision : stored.newest;
    if (tried !== stored.revision) revisions.push([stored.slug, tried]);
    pins.push([pinKeyOf(reference), `${stored.id}@${tried}`]);
    compared.push(`${stored.id} ${stored.revision} ${tried}`);
  }
  if (revisions.length === 0) return undefined;
  return { revisions: Object.fromEntries(revisions), pins: Object.fromEntries(pins), key: compared.sort().join() };
}
