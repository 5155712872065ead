import type { Ruleset } from '@rulegate/core';
import type { Service } from '../service.js';
import { Problem } from './problem.js';
import { type RouteContext, withoutJson } from './route.js';

/** @throws NoSuchRevision */
export async function findRuleset({ engine }: Service, reference: string): Promise<Ruleset | undefined> {
  const bare = withoutJson(reference);
  if (bare === reference || reference.includes('@')) return engine.rulesets.get(bare);
  return (await engine.rulesets.get(reference)) ?? engine.rulesets.get(bare);
}

export const noRuleset = (): Problem => new Problem(404, 'There is no ruleset with this slug or id.');

export function withEtag(c: RouteContext, ruleset: Ruleset, status: 200 | 201 = 200): Response {
  c.header('etag', `"${ruleset.etag}"`);
  return c.json(ruleset, status);
}
