import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import type { Report } from '@rulegate/core';
import { grouped, plural } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client } from '../client.js';
import { answerOf, type GateFlags, gatePath } from './api.js';
import { addSourceLines, hasPlacesInBody, printCopy, printJson, printLine, printReport, write } from './show.js';

export interface QuarantineFlags extends GateFlags {
  sender?: string;
  code?: string;
  after?: string;
  limit?: number;
  body?: boolean;
  release?: boolean;
  delete?: boolean;
}

type Page = Shape<'QuarantinePage'>;

/** A filtered page may be empty though more follow. */
async function pagesOf(client: Client, gate: string, flags: QuarantineFlags): Promise<Page> {
  const { sender, code, limit = 1 } = flags;
  const items: Page['items'] = [];
  let next = flags.after ?? null;
  do {
    const query = new URLSearchParams({
      ...(sender && { sender }),
      ...(code && { code }),
      ...(next && { after: next }),
    });
    const page: Page = await client.call('GET', `${gatePath(gate, 'quarantine')}?${query}`);
    items.push(...page.items);
    next = page.next;
  } while (next && items.length < limit);
  return { items, next };
}

async function list(client: Client, gate: string, flags: QuarantineFlags): Promise<void> {
  const { items, next } = await pagesOf(client, gate, flags);
  if (flags.output === 'json') return printJson({ items, next });
  if (items.length === 0) {
    const isNarrowed = flags.sender || flags.code || flags.after;
    return printLine(`The quarantine of ${gate} ${isNarrowed ? 'has no such items' : 'is empty'}`);
  }
  const rows = [
    ['id', 'received', 'outcome', 'sender', 'codes', items.some(({ path }) => path) ? 'file' : ''],
    ...items.map(({ id, receivedAt, outcome, sender, codes, path = '' }) => [
      id,
      receivedAt,
      outcome,
      sender,
      codes.join(', '),
      path,
    ]),
  ];
  const widths = rows[0]!.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]!.length), 0));
  for (const row of rows)
    await printLine(
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join('  ')
        .trimEnd(),
    );
  await printLine(`${plural(items.length, 'item')}${next ? `. For more, add: --after ${next}` : ''}`);
}

/** A large one is a redirect to S3, and `fetch` takes the token to no other origin. */
const download = (client: Client, path: string): Promise<Response> => client.succeed('GET', `${path}/body`);

/** A file or a pipe gets the very bytes. A terminal would obey them. */
async function printBody({ body }: Response): Promise<void> {
  if (!body) return;
  const input = Readable.fromWeb(body);
  if (!process.stdout.isTTY) {
    for await (const chunk of input) {
      if (process.stdout.destroyed) return;
      await write(chunk);
    }
  } else
    for await (const line of createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY })) await printLine(line);
}

const SHOWN_RUNS = 20;

function factsOf({ path, rows, lines = [] }: NonNullable<Shape<'QuarantineItem'>['file']>): string[][] {
  const runs = lines.slice(0, SHOWN_RUNS).map(([first, last]) => (first === last ? first : `${first}-${last}`));
  return [
    ['file', path],
    ...(rows ? [['rows', `${grouped(rows.bad)} of its ${grouped(rows.total)}`]] : []),
    ...(runs.length > 0 ? [['lines', `${runs.join(', ')}${lines.length > SHOWN_RUNS ? ', …' : ''}`]] : []),
  ];
}

async function show(client: Client, gate: string, id: string, { output }: QuarantineFlags): Promise<void> {
  const path = gatePath(gate, 'quarantine', id);
  const item = await client.call<Shape<'QuarantineItem'>>('GET', path);
  if (output === 'json') return printJson(item);
  const report = item.report as Report;
  if (!item.file && hasPlacesInBody(await client.call('GET', gatePath(gate))))
    await addSourceLines(report, Buffer.from(await (await download(client, path)).arrayBuffer()));
  const facts = [
    [item.outcome, item.id],
    ['sender', item.sender],
    ...(item.file ? factsOf(item.file) : []),
    ['received', item.receivedAt],
    ['size', plural(item.bytes, 'byte')],
    ...(item.group ? [['group', item.group]] : []),
    ...Object.entries(item.attributes).map(([name, value]) => [
      'with',
      `${name}=${typeof value === 'string' ? value : value.value}`,
    ]),
  ];
  for (const [label, text] of facts) await printLine(`${label!.padEnd(8)} ${text}`);
  await printLine('');
  await printReport(report);
}

async function release(client: Client, path: string, { output }: QuarantineFlags): Promise<void> {
  const answer = await answerOf<Shape<'GateAnswer'> | Shape<'Pending'>>(
    await client.request('POST', `${path}/release`),
  );
  if (answer.outcome !== 'accepted' && answer.outcome !== 'pending') {
    const reason = answer.report?.findings[0]?.message ?? 'the destination did not take it';
    throw new Error(`${answer.id} stays in quarantine: ${reason}`);
  }
  if (output === 'json') return printJson(answer);
  if (answer.outcome === 'pending')
    return printLine(`${answer.id} is still being copied. It leaves the quarantine once that is done`);
  await printLine(`Released ${answer.id}`);
  if (answer.file) await printCopy(answer.file);
}

export async function quarantine(gate: string, id: string | undefined, flags: QuarantineFlags): Promise<void> {
  const client = new Client(flags.url, { isAdmin: true });
  if (id === undefined) return list(client, gate, flags);
  const path = gatePath(gate, 'quarantine', id);
  if (flags.body) return printBody(await download(client, path));
  if (flags.release) return release(client, path, flags);
  if (!flags.delete) return show(client, gate, id, flags);
  await client.call('DELETE', path);
  return flags.output === 'json' ? printJson({ id, deleted: true }) : printLine(`Deleted ${id}`);
}
