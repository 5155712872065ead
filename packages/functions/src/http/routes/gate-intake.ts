import { randomUUID } from 'node:crypto';
import type { Report } from '@rulegate/core';
import { collect, withinTime } from '@rulegate/core/internal';
import { isOrdered } from '../../gates/config/places.js';
import type { Ruling } from '../../gates/examiner.js';
import { type GateMessage, idByKey, UNKNOWN_SENDER } from '../../gates/message.js';
import type { OpenGate } from '../../gates/open-gate.js';
import { answer } from '../../gates/requests.js';
import { Judge } from '../../gates/rulings.js';
import { senderOf } from '../../queues/message.js';
import type { Service } from '../../service.js';
import { capped, wholeBody } from '../body.js';
import { addressedGate } from '../gate-access.js';
import { Problem } from '../problem.js';
import { respondText } from '../respond.js';
import type { RouteContext } from '../route.js';
import type { Shape } from '../shapes.js';

export const MAX_LINES = 1000;
/** So that the answer to a batch stays small. The quarantine has each report whole. */
const FINDINGS_PER_LINE = 5;
const STATUSES = { accepted: 200, rejected: 422, held: 503 } as const;

/** Checks get this share of the request's time, and the rest is for sending and keeping. */
const inTime = <T>(c: RouteContext, work: (signal: AbortSignal) => Promise<T>): Promise<T> =>
  withinTime(0.55 * (c.env?.milliseconds ?? 120_000), work);

async function bodyOf(c: RouteContext, { maxBodyBytes }: Service): Promise<Buffer> {
  try {
    if (!c.req.header('content-encoding')) return await wholeBody(c, maxBodyBytes);
    const { unpackedBody } = await import('../unpack.js');
    return await collect(capped(unpackedBody(c, maxBodyBytes), maxBodyBytes));
  } catch (error) {
    if (!(error instanceof Problem) || error.status !== 413) throw error;
    throw new Problem(
      413,
      `The body is larger than the ${maxBodyBytes.toLocaleString('en')} bytes that this route takes, and was not kept.`,
    );
  }
}

/** `line` tells the messages of one request apart. Sent alone with the key KEY/LINE, a line has the same id. */
function messageIn(c: RouteContext, { gate }: OpenGate, body: Uint8Array, line?: number): GateMessage {
  const { name } = c.get('caller');
  const attributes = Object.fromEntries(Object.entries(c.req.queries()).map(([key, values]) => [key, values.join()]));
  // A consumer takes this attribute for the sender, so it may not belie the token.
  if (name !== undefined && attributes.sender !== undefined) attributes.sender = name;
  const sender = name ?? senderOf({ attributes }) ?? UNKNOWN_SENDER;
  const group = isOrdered(gate) ? c.req.header('message-group-id') || sender : undefined;
  const message = { body, attributes, sender, group, contentType: c.req.header('content-type') };
  const key = c.req.header('idempotency-key');
  if (!key) return { ...message, id: randomUUID().replaceAll('-', '') };
  return { ...message, id: idByKey(gate.name, line === undefined ? key : `${key}/${line}`, message) };
}

const answerOf = ({ id }: GateMessage, ruling: Ruling): Shape<'GateAnswer'> =>
  ruling.outcome === 'accepted'
    ? { id, outcome: ruling.outcome }
    : { id, outcome: ruling.outcome, report: ruling.report };

function respond(c: RouteContext, said: Shape<'GateAnswer'>): Response {
  if (said.outcome === 'held') c.header('retry-after', '10');
  return c.json(said, STATUSES[said.outcome]);
}

export async function takeOne(c: RouteContext, service: Service): Promise<Response> {
  const open = await addressedGate(c);
  const message = messageIn(c, open, await bodyOf(c, service));
  const [ruling] = await inTime(c, (signal) => answer(open, [message], signal));
  return respond(c, answerOf(message, ruling!));
}

export async function tryOne(c: RouteContext, service: Service): Promise<Response> {
  const open = await addressedGate(c);
  const message = messageIn(c, open, await bodyOf(c, service));
  const ruling = await inTime(c, async (signal) => {
    const judge = new Judge(open, signal);
    return (await judge.examiner.lack()) ?? judge.foresee(message);
  });
  return respond(c, { ...answerOf(message, ruling), dryRun: true });
}

/** Each line without its end. A blank one is a line too, so that answers and lines have the same numbers. */
function linesOf(whole: Buffer): Buffer[] {
  if (/^(\xff\xfe|\xfe\xff)/.test(whole.toString('latin1', 0, 2)))
    throw new Problem(415, 'This is UTF-16. Send JSON Lines in UTF-8.');
  const body = whole.subarray(whole.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? 3 : 0);
  const lines: Buffer[] = [];
  for (let start = 0; start < body.length; ) {
    if (lines.length === MAX_LINES)
      throw new Problem(413, `A batch may have ${MAX_LINES.toLocaleString('en')} lines. Nothing was sent on.`);
    const found = body.indexOf('\n', start);
    const end = found < 0 ? body.length : found;
    lines.push(body.subarray(start, end > start && body[end - 1] === 13 ? end - 1 : end));
    start = end + 1;
  }
  return lines;
}

function abridged({ groups: _, glossary: __, ...report }: Report): Report {
  const more = report.findings.length - FINDINGS_PER_LINE;
  if (more <= 0) return report;
  const errorsFirst = report.findings.toSorted(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
  return {
    ...report,
    findings: errorsFirst.slice(0, FINDINGS_PER_LINE),
    truncated: true,
    omitted: more + (report.omitted ?? 0),
  };
}

export async function takeBatch(c: RouteContext, service: Service): Promise<Response> {
  const open = await addressedGate(c);
  const messages = linesOf(await bodyOf(c, service)).map((line, index) => messageIn(c, open, line, index));
  if (messages.length === 0) throw new Problem(400, 'The batch is empty. Send JSON Lines, one message on each line.');
  const rulings = await inTime(c, (signal) => answer(open, messages, signal));
  const results = rulings.map((ruling, index) =>
    answerOf(messages[index]!, ruling.outcome === 'accepted' ? ruling : { ...ruling, report: abridged(ruling.report) }),
  );
  return respondText(c, service, JSON.stringify({ results }), { 'content-type': 'application/json' });
}
