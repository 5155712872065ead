import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { BadEnvelope, unwrap } from '../../gates/envelopes.js';
import { awaitResult } from '../../gates/files/results.js';
import type { OpenGate } from '../../gates/open-gate.js';
import type { Item } from '../../gates/quarantine.js';
import { sendTask } from '../../workers/tasks.js';
import type { RouteContext } from '../route.js';
import type { Shape } from '../shapes.js';

const RELEASE_WAIT_MS = 20_000;

/** Gives nothing for what the service can send itself. */
const linkTo = async (
  { ports, service }: OpenGate,
  key: string,
  name: string,
  bytes: number,
): Promise<string | undefined> => (bytes > service.maxBodyBytes ? ports.depot.link?.(key, name) : undefined);

async function payloadOf({ gate, quarantine, service }: OpenGate, item: Item): Promise<string | undefined> {
  const message = gate.unwrap && !item.file ? await quarantine.messageOf(item) : undefined;
  try {
    return message && Buffer.from(unwrap(gate.unwrap!, message.body, service.engine.limits)).toString();
  } catch (error) {
    if (error instanceof BadEnvelope) return undefined;
    throw error;
  }
}

export async function detailsOf(
  open: OpenGate,
  item: Item,
): Promise<Omit<Shape<'QuarantineItem'>, keyof Shape<'QuarantinePage'>['items'][number]>> {
  const { attributes, group, bytes, report, file } = item;
  const rows = file?.rows;
  return {
    ...{ attributes, group, bytes },
    link: await linkTo(open, open.quarantine.downloadKey(item), item.id, bytes),
    payload: await payloadOf(open, item),
    file: file && { path: file.path, rows: rows && { total: rows.total, bad: rows.bad }, lines: rows?.lines },
    report,
  };
}

/** Gives nothing if the item is gone. */
export async function download(open: OpenGate, key: string, name: string): Promise<Response | undefined> {
  const source = await open.service.store.open(key);
  if (!source) return undefined;
  const location = await linkTo(open, key, name, source.size);
  if (location) return new Response(null, { status: 303, headers: { location } });
  // A body is anyone's text, so no browser may show it as a page of ours.
  const headers = {
    'content-type': 'application/octet-stream',
    'content-length': String(source.size),
    'content-disposition': `attachment; filename="${name}"`,
    'content-security-policy': "sandbox; default-src 'none'",
  };
  const chunks = Readable.from(source.read(0, source.size), { objectMode: false });
  return new Response(Readable.toWeb(chunks) as ReadableStream, { headers });
}

/** Gives nothing if the item is gone. */
export async function releaseFile(
  c: RouteContext,
  { gate, service }: OpenGate,
  { id }: Item,
  by: string,
): Promise<Response | undefined> {
  const errand = { gate: gate.name, id, job: randomUUID(), action: 'release', by } as const;
  await sendTask(service, { task: 'errand', errand });
  const wait = Math.min(RELEASE_WAIT_MS, 0.8 * (c.env?.milliseconds ?? Number.POSITIVE_INFINITY));
  const result = await awaitResult(service, errand, Date.now() + wait);
  if (!result) return c.json({ id, outcome: 'pending' } satisfies Shape<'Pending'>, 202);
  if (result.outcome === 'gone') return undefined;
  const { outcome, file, report } = result;
  return outcome === 'accepted' ? c.json({ id, outcome, file }) : c.json({ id, outcome, report }, 503);
}
