import type { OpenGate } from '../../gates/open-gate.js';
import type { Difference } from '../../gates/shadow/differences.js';
import { addressedGate } from '../gate-access.js';
import { Problem } from '../problem.js';
import { respondText } from '../respond.js';
import type { Route, RouteContext } from '../route.js';

type Kept = Difference & { bodyKey: string };

async function keptBy({ shadow }: OpenGate): Promise<Kept[]> {
  const drafts = await shadow.drafts();
  return drafts ? shadow.differencesOf(drafts).all() : [];
}

const gone = (): Problem => new Problem(404, "The shadow of this gate's drafts has kept nothing with this id.");

async function addressed(c: RouteContext): Promise<[OpenGate, Kept]> {
  const open = await addressedGate(c);
  const kept = (await keptBy(open)).find(({ id }) => id === c.req.param('id'));
  if (!kept) throw gone();
  return [open, kept];
}

const reading = { method: 'get', right: 'admin' } as const;

export const shadowRoutes: Route[] = [
  {
    ...reading,
    path: '/api/gates/:name/shadow',
    summary: "List a few of the messages on which a gate's drafts and its live rules differ",
    responses: { 200: ['At most ten of each kind', 'Differences'] },
    async handle(c) {
      const kept = await keptBy(await addressedGate(c));
      return c.json({ items: kept.map(({ report: _, bodyKey: __, ...summary }) => summary) });
    },
  },
  {
    ...reading,
    path: '/api/gates/:name/shadow/:id',
    summary: 'Get such a message, with its report',
    responses: { 200: ['The message', 'Difference'] },
    async handle(c, service) {
      const [, { bodyKey: _, ...difference }] = await addressed(c);
      return respondText(c, service, JSON.stringify(difference), { 'content-type': 'application/json' });
    },
  },
  {
    ...reading,
    path: '/api/gates/:name/shadow/:id/body',
    summary: "Download such a message's bytes",
    responses: { 200: ['The bytes'] },
    async handle(c) {
      const [open, { id, bodyKey }] = await addressed(c);
      return (await (await import('./kept-items.js')).download(open, bodyKey, id)) ?? Promise.reject(gone());
    },
  },
];
