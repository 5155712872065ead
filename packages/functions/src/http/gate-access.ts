import { didYouMean } from '@rulegate/core/internal';
import type { OpenGate } from '../gates/open-gate.js';
import { Problem } from './problem.js';
import type { RouteContext } from './route.js';

export async function gatesOfCaller(c: RouteContext): Promise<OpenGate[]> {
  const { gates: bound } = c.get('caller');
  return [...(await c.get('gates')()).values()].filter(({ gate }) => !bound || bound.includes(gate.name));
}

/** @throws Problem */
export async function addressedGate(c: RouteContext): Promise<OpenGate> {
  const [name, { gates: bound }] = [c.req.param('name')!, c.get('caller')];
  if (bound && !bound.includes(name)) throw new Problem(403, `This token is only for the gates ${bound.join(', ')}.`);
  const gates = await c.get('gates')();
  const open = gates.get(name);
  if (open) return open;
  const advice =
    gates.size > 0
      ? (didYouMean(name, [...gates.keys()]).hint ?? 'GET /api/gates lists them.')
      : 'This service was started with no gates.yml.';
  throw new Problem(404, `There is no gate with this name. ${advice}`);
}

/** A misspelt filter must not pass for none. @throws Problem */
export function queryOf<Name extends string>(
  c: RouteContext,
  known: Record<Name, string>,
): Partial<Record<Name, string>> {
  const given = Object.entries(c.req.query());
  const [odd] = given.find(([name]) => !Object.hasOwn(known, name)) ?? [];
  if (odd !== undefined)
    throw new Problem(400, `There is no parameter "${odd}". There are: ${Object.keys(known).join(', ') || 'none'}.`);
  return Object.fromEntries(given.filter(([, value]) => value !== '')) as Partial<Record<Name, string>>;
}
