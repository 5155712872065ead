import type { Report } from '@rulegate/core';
import { plural, printable } from '@rulegate/core/internal';
import type { Shape } from '@rulegate/functions';
import { Client } from '../client.js';
import { answerOf, type GateFlags, gatePath } from './api.js';
import { addSourceLines, hasPlacesInBody, printJson, printLine, printReport, write } from './show.js';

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
    ['id', 'received', 'outcome', 'sender', 'codes'],
    ...items.map(({ id, receivedAt, outcome, sender, codes }) => [id, receivedAt, outcome, sender, codes.join(', ')]),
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

const bodyOf = async (client: Client, path: string): Promise<Buffer> =>
  Buffer.from(await (await client.succeed('GET', `${path}/body`)).arrayBuffer());

/** A file or a pipe gets the very bytes. A terminal would obey them. */
const printBody = (body: Buffer): Promise<void> =>
  write(process.stdout.isTTY ? `${body.toString().trimEnd().split(/\r?\n/).map(printable).join('\n')}\n` : body);

async function show(client: Client, gate: string, id: string, { output }: QuarantineFlags): Promise<void> {
  const path = gatePath(gate, 'quarantine', id);
  const item = await client.call<Shape<'QuarantineItem'>>('GET', path);
  if (output === 'json') return printJson(item);
  const report = item.report as Report;
  if (hasPlacesInBody(await client.call('GET', gatePath(gate))))
    await addSourceLines(report, await bodyOf(client, path));
  const facts = [
    [item.outcome, item.id],
    ['sender', item.sender],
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

async function release(client: Client, path: string): Promise<Shape<'GateAnswer'>> {
  const answer = await answerOf<Shape<'GateAnswer'>>(await client.request('POST', `${path}/release`));
  if (answer.outcome === 'accepted') return answer;
  const reason = answer.report?.findings[0]?.message ?? 'the destination did not take it';
  throw new Error(`${answer.id} stays in quarantine: ${reason}`);
}

export async function quarantine(gate: string, id: string | undefined, flags: QuarantineFlags): Promise<void> {
  const client = new Client(flags.url, { isAdmin: true });
  if (id === undefined) return list(client, gate, flags);
  const path = gatePath(gate, 'quarantine', id);
  const say = (text: string, json: object): Promise<void> =>
    flags.output === 'json' ? printJson(json) : printLine(text);
  if (flags.body) return printBody(await bodyOf(client, path));
  if (flags.release) return say(`Released ${id}`, await release(client, path));
  if (!flags.delete) return show(client, gate, id, flags);
  await client.call('DELETE', path);
  return say(`Deleted ${id}`, { id, deleted: true });
}
