import { decodeText } from '@rulegate/core/internal';
import type { OpenGate } from '../../gates/open-gate.js';
import type { Item } from '../../gates/quarantine.js';
import { jobView } from '../../jobs/views.js';
import { wholeBody } from '../body.js';
import { addressedGate, queryOf } from '../gate-access.js';
import { whoIs } from '../maker.js';
import { Problem } from '../problem.js';
import { respondText } from '../respond.js';
import type { Route, RouteContext } from '../route.js';
import type { Shape } from '../shapes.js';

const PAGE_SIZE = 50;
const LIST_QUERY = {
  sender: "Only this sender's items.",
  code: 'Only items with this code.',
  after: 'The `next` of the page before.',
};
const ONE = '/api/gates/:name/quarantine/:id';

/** The only sender whose items the caller may read. An admin may read all. @throws Problem */
function ownSender(c: RouteContext): string | undefined {
  const { name, isAdmin } = c.get('caller');
  if (!isAdmin && name === undefined)
    throw new Problem(403, 'This needs an admin token, or a named token, which reads its own items.');
  return isAdmin ? undefined : name;
}

const gone = (): Problem =>
  new Problem(404, 'There is no item with this id that this token may read. It may have gone on, or expired.');

function found(response: Response | undefined): Response {
  if (!response) throw gone();
  return response;
}

async function addressedItem(c: RouteContext): Promise<[OpenGate, Item]> {
  const [own, open] = [ownSender(c), await addressedGate(c)];
  const item = await open.quarantine.get(c.req.param('id')!);
  if (!item || (own !== undefined && item.sender !== own)) throw gone();
  return [open, item];
}

const summaryOf = ({
  id,
  outcome,
  sender,
  codes,
  receivedAt,
  file,
}: Item): Shape<'QuarantinePage'>['items'][number] => ({
  id,
  outcome,
  sender,
  codes,
  receivedAt,
  path: file?.path,
});

export const quarantineRoutes: Route[] = [
  {
    method: 'get',
    path: '/api/gates/:name/quarantine',
    right: 'validate',
    summary: 'List what a gate has kept, newest first. A named token sees its own items, and an admin all',
    query: LIST_QUERY,
    responses: { 200: [`At most ${PAGE_SIZE} items`, 'QuarantinePage'] },
    async handle(c) {
      const [own, { quarantine }] = [ownSender(c), await addressedGate(c)];
      const { sender = own, code, after } = queryOf(c, LIST_QUERY);
      if (own !== undefined && sender !== own) throw new Problem(403, 'This token reads only its own items.');
      if (after !== undefined && !quarantine.isCursor(after))
        throw new Problem(400, 'after must be the `next` of a page.');
      const { items, next } = await quarantine.page({ sender, code }, after, PAGE_SIZE);
      return c.json({ items: items.map(summaryOf), next });
    },
  },
  {
    method: 'get',
    path: ONE,
    right: 'validate',
    summary: 'Get an item, with its report and its attributes',
    responses: { 200: ['The item', 'QuarantineItem'] },
    async handle(c, service) {
      const [[open, item], { detailsOf }] = [await addressedItem(c), await import('./kept-items.js')];
      const view: Shape<'QuarantineItem'> = { ...summaryOf(item), ...(await detailsOf(open, item)) };
      return respondText(c, service, JSON.stringify(view), { 'content-type': 'application/json' });
    },
  },
  {
    method: 'get',
    path: `${ONE}/body`,
    right: 'validate',
    summary: "Download an item's bytes, as they came",
    responses: { 200: ['The bytes'], 303: ['Where a large file can be had for some minutes'] },
    async handle(c) {
      const [[open, item], { download }] = [await addressedItem(c), await import('./kept-items.js')];
      return found(await download(open, open.quarantine.downloadKey(item), item.id));
    },
  },
  {
    method: 'delete',
    path: ONE,
    right: 'admin',
    summary: 'Delete an item',
    responses: { 204: ['It is gone'] },
    async handle(c, { telemetry }) {
      const [{ gate, quarantine }, item] = await addressedItem(c);
      await quarantine.remove(item);
      telemetry.info('deleted', { gate: gate.name, id: item.id, by: whoIs(c) });
      return c.body(null, 204);
    },
  },
  {
    method: 'post',
    path: `${ONE}/release`,
    right: 'admin',
    summary: 'Pass an item on though it is faulty. The log says who did',
    responses: {
      200: ['The destination has it', 'GateAnswer'],
      202: ['A file is still being copied', 'Pending'],
      503: ['It did not take it, and the item stays', 'GateAnswer'],
    },
    async handle(c) {
      const [open, item] = await addressedItem(c);
      if (item.file) return found(await (await import('./kept-items.js')).releaseFile(c, open, item, whoIs(c)));
      const ruling = await (await import('../../gates/requests.js')).release(open, item, whoIs(c));
      if (!ruling) throw gone();
      if (ruling.outcome === 'accepted') return c.json({ id: item.id, outcome: ruling.outcome });
      return c.json({ id: item.id, outcome: ruling.outcome, report: ruling.report }, 503);
    },
  },
  {
    method: 'post',
    path: '/api/gates/:name/replay',
    right: 'admin',
    summary: 'Check items again. What now passes goes on, and leaves the quarantine',
    body: { 'application/json': 'ReplayRequest' },
    responses: { 202: ['A job, whose `replay` has the totals', 'Job'] },
    async handle(c, service) {
      const open = await addressedGate(c);
      // A filter or a dry run that is put in the query must not start a replay of everything.
      queryOf(c, {});
      const [{ conform, parseJson }, { shapes }, { startReplay }] = await Promise.all([
        import('../json-body.js'),
        import('../shapes.js'),
        import('../../gates/replay.js'),
      ]);
      const { text } = decodeText(await wholeBody(c, service.maxBodyBytes));
      const request = conform(text.trim() ? parseJson(text, 'The body') : {}, shapes.ReplayRequest);
      const job = await startReplay(open, request, c.get('caller').name);
      c.header('location', `/api/validations/${job.id}`);
      return c.json(jobView(job), 202);
    },
  },
];
