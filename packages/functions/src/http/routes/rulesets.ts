import { type Ruleset, type RulesetFields, RulesetRefused } from '@rulegate/core';
import type { Service } from '../../service.js';
import { Problem } from '../problem.js';
import { respondText } from '../respond.js';
import { asBusy, BUSY, type Route, type RouteContext, withoutJson } from '../route.js';

async function fieldsOf(c: RouteContext, service: Service): Promise<Partial<RulesetFields>> {
  const [{ jsonBody }, { shapes }] = await Promise.all([import('../json-body.js'), import('../shapes.js')]);
  return (await jsonBody(c, service.maxBodyBytes, shapes.RulesetRequest)).ruleset;
}

export async function findRuleset({ engine }: Service, slugOrId: string): Promise<Ruleset | undefined> {
  const bare = withoutJson(slugOrId);
  return (await engine.rulesets.get(slugOrId)) ?? (bare === slugOrId ? undefined : engine.rulesets.get(bare));
}

const notFound = (): Problem => new Problem(404, 'There is no ruleset with this slug or id.');

async function addressed(c: RouteContext, service: Service): Promise<Ruleset> {
  return (await findRuleset(service, c.req.param('slugOrId')!)) ?? Promise.reject(notFound());
}

/** An id must find its ruleset though a rename comes between. So the store is given the address as it was sent. */
async function change(c: RouteContext, write: (slugOrId: string) => Promise<Ruleset | undefined>): Promise<Ruleset> {
  const slugOrId = c.req.param('slugOrId')!;
  const bare = withoutJson(slugOrId);
  return (await write(slugOrId)) ?? (bare === slugOrId ? undefined : await write(bare)) ?? Promise.reject(notFound());
}

/** Existing clients expect a refusal as faults by field, not as a problem. */
async function saved(c: RouteContext, status: 200 | 201, saving: Promise<Ruleset>): Promise<Response> {
  try {
    return c.json(await saving, status);
  } catch (error) {
    if (error instanceof RulesetRefused) return c.json(error.errors, 422);
    return asBusy(error);
  }
}

const ONE = '/api/rulesets/:slugOrId';
const body = { 'application/json': 'RulesetRequest' } as const;
const REFUSED: Route['responses'] = { 422: ['The slug is taken, or the definition is faulty', 'FieldErrors'], ...BUSY };

export const rulesetRoutes: Route[] = [
  {
    method: 'get',
    path: '/api/rulesets',
    right: 'validate',
    summary: 'List the stored rulesets',
    responses: { 200: ['All of them', ['Ruleset']] },
    handle: async (c, service) =>
      respondText(c, service, JSON.stringify(await service.engine.rulesets.list()), {
        'content-type': 'application/json',
      }),
  },
  {
    method: 'post',
    path: '/api/rulesets',
    right: 'admin',
    summary: 'Compile and store a ruleset, in CXIO or JSON',
    body,
    responses: { 201: ['It is stored', 'Ruleset'], ...REFUSED },
    async handle(c, service) {
      const { slug = '', name = slug, definition = '' } = await fieldsOf(c, service);
      return saved(c, 201, service.engine.rulesets.create({ name, slug, definition }));
    },
  },
  {
    method: 'get',
    path: ONE,
    right: 'validate',
    summary: 'Get a ruleset',
    responses: { 200: ['The ruleset', 'Ruleset'] },
    handle: async (c, service) => c.json(await addressed(c, service)),
  },
  ...(['put', 'patch'] as const).map(
    (method): Route => ({
      method,
      path: ONE,
      right: 'admin',
      summary: 'Change the fields of a ruleset that are given',
      body,
      responses: { 200: ['It is changed', 'Ruleset'], ...REFUSED },
      async handle(c, service) {
        const changes = await fieldsOf(c, service);
        return saved(
          c,
          200,
          change(c, (slugOrId) => service.engine.rulesets.update(slugOrId, changes)),
        );
      },
    }),
  ),
  {
    method: 'delete',
    path: ONE,
    right: 'admin',
    summary: 'Delete a ruleset',
    responses: { 204: ['It is gone'], ...BUSY },
    async handle(c, service) {
      await change(c, (slugOrId) => service.engine.rulesets.delete(slugOrId)).catch(asBusy);
      return c.body(null, 204);
    },
  },
];
