import { isOrdered } from '../../gates/config/places.js';
import type { OpenGate } from '../../gates/open-gate.js';
import { addressedGate, gatesOfCaller, queryOf } from '../gate-access.js';
import { Problem } from '../problem.js';
import { respondText } from '../respond.js';
import type { Route, RouteContext } from '../route.js';
import type { Shape } from '../shapes.js';

const DAY_MS = 86_400_000;

/** A URL's credentials and query may be a secret of the owner's. */
const withoutSecrets = (checks: object): Record<string, unknown> =>
  JSON.parse(JSON.stringify(checks), (_, value) =>
    typeof value === 'string' && /^https?:\/\//i.test(value)
      ? value.replace(/\/\/[^/]*@/, '//').replace(/\?[^#]*/, '')
      : value,
  );

function viewOf(c: RouteContext, { gate, ports }: OpenGate): Shape<'Gate'> {
  const { name, checks, formats, unwrap, keepDays, split, to, notify, copyTo } = gate;
  const caller = c.get('caller');
  const url = `${new URL(c.req.url).origin}/api/gates/${name}`;
  const send = { url, batch: `${url}/batch`, uploads: `${url}/uploads`, queue: ports.sourceOf(gate) };
  return {
    name,
    checks: withoutSecrets(checks),
    formats,
    unwrap,
    fifo: isOrdered(gate),
    keepDays,
    split,
    send,
    reads: caller.isAdmin ? 'all' : caller.name === undefined ? 'nothing' : 'own',
    ...(caller.isAdmin && { to, notify, copyTo }),
  };
}

const sending = {
  method: 'post',
  right: 'validate',
  isFrequent: true,
  body: { 'application/octet-stream': 'bytes' },
  responses: {
    200: ['It is accepted, and the destination has it', 'GateAnswer'],
    422: ['It is rejected, and kept in quarantine', 'GateAnswer'],
    503: ['It is held. Send it again', 'GateAnswer'],
  },
} satisfies Partial<Route>;

const COUNTS_QUERY = { since: 'A date, or a time with its zone. The default is a day ago.' };

export const gateRoutes: Route[] = [
  {
    method: 'get',
    path: '/api/gates',
    right: 'validate',
    summary: 'List the gates that this token can use',
    responses: { 200: ['What each checks, and how to send to it', ['Gate']] },
    handle: async (c) => c.json((await gatesOfCaller(c)).map((open) => viewOf(c, open))),
  },
  {
    method: 'get',
    path: '/api/gates/:name',
    right: 'validate',
    summary: 'Describe a gate',
    responses: { 200: ['What it checks, and how to send to it', 'Gate'] },
    async handle(c) {
      const open = await addressedGate(c);
      const signs =
        c.get('caller').isAdmin && [open.gate.to, open.gate.notify].some((address) => /^http/i.test(address ?? ''));
      return c.json({ ...viewOf(c, open), webhookSecret: signs ? await open.secret() : undefined });
    },
  },
  {
    ...sending,
    path: '/api/gates/:name',
    summary:
      'Send the body through a gate. Query parameters are its attributes, and an Idempotency-Key gives it the same id again',
    handle: async (c, service) => (await import('./gate-intake.js')).takeOne(c, service),
  },
  {
    ...sending,
    path: '/api/gates/:name/batch',
    summary: 'Send each line of the body through a gate',
    body: { 'application/jsonl': 'bytes' },
    responses: { 200: ['An answer for each line, in order. What is held must be sent again', 'GateAnswers'] },
    handle: async (c, service) => (await import('./gate-intake.js')).takeBatch(c, service),
  },
  {
    ...sending,
    path: '/api/gates/:name/check',
    summary: 'Say what a gate would make of the body. Nothing is sent on, kept or counted',
    responses: {
      200: ['It would be accepted', 'GateAnswer'],
      422: ['It would be rejected', 'GateAnswer'],
      503: ['It would be held', 'GateAnswer'],
    },
    handle: async (c, service) => (await import('./gate-intake.js')).tryOne(c, service),
  },
  {
    method: 'post',
    path: '/api/gates/:name/uploads',
    right: 'validate',
    summary: 'Ask for an upload of a file of any size to a gate',
    body: { 'application/json': 'UploadRequest' },
    responses: { 201: ['Where to post the file, and the ticket for its answer', 'UploadTicket'] },
    handle: async (c, service) => (await import('./gate-uploads.js')).grantUpload(c, service),
  },
  {
    method: 'post',
    path: '/api/gates/:name/uploads/:ticket',
    right: 'public',
    summary: "Take a gate's upload where there is no S3. The ticket stands in for a token",
    body: { 'multipart/form-data': 'bytes' },
    responses: { 204: ['The file is queued'] },
    handle: async (c, service) => (await import('./gate-uploads.js')).takeUpload(c, service),
  },
  {
    method: 'get',
    path: '/api/gates/:name/uploads/:ticket',
    right: 'validate',
    summary: 'Ask what has become of an upload',
    responses: { 200: ['Its outcome', 'GateAnswer'], 202: ['It has none yet', 'Pending'] },
    handle: async (c, service) => (await import('./gate-uploads.js')).answerUpload(c, service),
  },
  {
    method: 'get',
    path: '/api/gates/:name/rules',
    right: 'admin',
    summary: "Get the texts of a gate's rules. XML Schemas and built-in rules have none",
    responses: { 200: ['The texts', ['GateRules']] },
    async handle(c, service) {
      const [{ gate }, { Examiner }] = [await addressedGate(c), await import('../../gates/examiner.js')];
      const texts = await new Examiner(gate, service).texts();
      return respondText(c, service, JSON.stringify(texts), { 'content-type': 'application/json' });
    },
  },
  {
    method: 'get',
    path: '/api/gates/:name/counts',
    right: 'admin',
    summary: "Count a gate's outcomes",
    query: COUNTS_QUERY,
    responses: { 200: ['By hour, by sender and by code', 'Counts'] },
    async handle(c) {
      const { counts, shadow } = await addressedGate(c);
      // An unescaped plus before a zone arrives as a space.
      const since = queryOf(c, COUNTS_QUERY).since?.replace(/ (?=\d\d:?\d\d$)/, '+');
      const time =
        since === undefined
          ? Date.now() - DAY_MS
          : /^\d{4}-\d\d-\d\d(T.+(Z|[+-]\d\d:?\d\d))?$/.test(since)
            ? Date.parse(since)
            : Number.NaN;
      if (Number.isNaN(time))
        throw new Problem(400, 'since must be a date such as 2026-06-01, or a time such as 2026-06-01T08:00Z.');
      const drafts = await shadow.drafts();
      const view = await counts.read(time, drafts && shadow.differencesOf(drafts).comparison);
      return c.json({
        ...view,
        shadow: drafts ? { revisions: drafts.revisions, ...view.shadow } : null,
      } satisfies Shape<'Counts'>);
    },
  },
];
