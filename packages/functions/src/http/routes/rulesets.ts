import { Problem } from '../problem.js';
import { respondText } from '../respond.js';
import { BUSY, type Route } from '../route.js';
import { noRuleset, requireRuleset, withEtag } from '../ruleset-access.js';

const ONE = '/api/rulesets/:slugOrId';
const saving = {
  right: 'admin',
  body: { 'application/json': 'RulesetRequest' },
  query: { draft: 'With true, the new revision does not go live.' },
} as const;
const REFUSED: Route['responses'] = { 422: ['The slug is taken, or the definition is faulty', 'FieldErrors'], ...BUSY };
const STALE: Route['responses'] = { 412: ['It has lost the ETag that If-Match names', 'Problem'] };
const IN_USE: Route['responses'] = { 409: ['A gate names it, or other writers kept coming between', 'Problem'] };

const changes = (): Promise<typeof import('./ruleset-changes.js')> => import('./ruleset-changes.js');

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
    ...saving,
    method: 'post',
    path: '/api/rulesets',
    summary: 'Compile and store a ruleset',
    responses: { 201: ['It is stored', 'Ruleset'], ...REFUSED },
    handle: async (c, service) => (await changes()).createRuleset(c, service),
  },
  {
    method: 'get',
    path: ONE,
    right: 'validate',
    summary: 'Get a ruleset. SLUG@3 and SLUG@next name a revision',
    responses: { 200: ['The ruleset, with an ETag', 'Ruleset'] },
    handle: async (c, service) => withEtag(c, await requireRuleset(service, c.req.param('slugOrId')!)),
  },
  ...(['put', 'patch'] as const).map(
    (method): Route => ({
      ...saving,
      method,
      path: ONE,
      summary: 'Change the fields of a ruleset that are given. A definition makes a revision',
      responses: { 200: ['It is changed', 'Ruleset'], ...REFUSED, ...STALE, ...IN_USE },
      handle: async (c, service) => (await changes()).updateRuleset(c, service),
    }),
  ),
  {
    method: 'delete',
    path: ONE,
    right: 'admin',
    summary: 'Delete a ruleset, with all its revisions',
    responses: { 204: ['It is gone'], ...STALE, ...IN_USE },
    handle: async (c, service) => (await changes()).deleteRuleset(c, service),
  },
  {
    method: 'post',
    path: `${ONE}/promote`,
    right: 'admin',
    summary: 'Make any revision the live one',
    body: { 'application/json': 'Promotion' },
    responses: { 200: ['It is live', 'Ruleset'], 422: ['There is no such revision', 'FieldErrors'], ...STALE, ...BUSY },
    handle: async (c, service) => (await changes()).promoteRuleset(c, service),
  },
  {
    method: 'get',
    path: `${ONE}/revisions`,
    right: 'validate',
    summary: "List a ruleset's revisions",
    query: { before: 'Only those below this one.' },
    responses: { 200: ['At most 100, newest first', ['Revision']] },
    async handle(c, { engine }) {
      const before = c.req.query('before') || undefined;
      if (before && !/^\d+$/.test(before)) throw new Problem(400, 'before must be the number of a revision.');
      const revisions = await engine.rulesets.revisions(c.req.param('slugOrId')!, before ? Number(before) : undefined);
      if (!revisions) throw noRuleset();
      return c.json(c.get('caller').isAdmin ? revisions : revisions.map(({ by: _, ...revision }) => revision));
    },
  },
];
