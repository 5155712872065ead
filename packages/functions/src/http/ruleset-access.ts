import { NoSuchRevision, type Ruleset } from '@rulegate/core';
import { list } from '@rulegate/core/internal';
import { gatesNaming } from '../gates/config/naming.js';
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

/** @throws Problem */
export async function requireRuleset(service: Service, reference: string): Promise<Ruleset> {
  const ruleset = await findRuleset(service, reference).catch((error) => {
    throw error instanceof NoSuchRevision ? new Problem(404, `${error.message}.`) : error;
  });
  return ruleset ?? Promise.reject(noRuleset());
}

export function withEtag(c: RouteContext, ruleset: Ruleset, status: 200 | 201 = 200): Response {
  c.header('etag', `"${ruleset.etag}"`);
  return c.json(ruleset, status);
}

/** @throws Problem */
export async function requireNoGate(
  c: RouteContext,
  ruleset: Pick<Ruleset, 'id' | 'slug'>,
  change: 'delete' | 'rename',
): Promise<void> {
  const gates = [...(await c.get('gates')()).values()].map(({ gate }) => gate);
  const names = gatesNaming(gates, ruleset, change);
  if (names.length > 0)
    throw new Problem(
      409,
      `To ${change} ${ruleset.slug} would stop the ${names.length > 1 ? 'gates' : 'gate'} ${list(names, 'and')}. Change gates.yml first.`,
    );
}
