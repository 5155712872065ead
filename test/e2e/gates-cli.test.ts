import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { hashToken } from '@rulegate/functions';
import { describe, expect, onTestFinished, test } from 'vitest';
import { zip } from '../support/archives.js';
import { folder, listen, rulegate, serve } from '../support/tools.js';

const RULE = 'rule order item n int once between 1 and 5000 ends';
const order = (n) => JSON.stringify({ n });
const lines = (...texts) => `${texts.join('\n')}\n`;
const upTo = (count) => Array.from({ length: count }, (_, index) => order(index + 1));

/** `serve` with the gate `orders`, which has the keys in `more` too, and the command line pointed at it. */
async function gate({ more = '', others = '', files = {}, env = {} } = {}) {
  const gates = `gates:\n  orders: {rules: [./order.cxio], ${more}}\n  ${others}\n`;
  const cwd = folder({ 'gates.yml': gates, 'order.cxio': RULE, 'good.json': order(1), ...files });
  const { url, data, stop } = await serve({ cwd, env: { RULEGATE_GATES: undefined, ...env } });
  onTestFinished(stop);
  const cli = (line, { input, env } = {}) =>
    rulegate(line.split(' '), { cwd, input, env: { RULEGATE_URL: url, ...env } });
  const json = async (line, options) => JSON.parse((await cli(`${line} -o json`, options)).stdout);
  const out = join(data, 'queues/orders-out');
  const delivered = () =>
    (existsSync(out) ? readdirSync(out, { recursive: true, withFileTypes: true }) : [])
      .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'))
      .sort();
  const accepted = (path) => readFileSync(join(data, 'accepted/orders', path));
  return { cli, json, delivered, accepted, cwd, url };
}

/** A webhook that answers 503 whenever `refuses(body, triesOfThatBody)`. */
async function webhook(refuses) {
  const calls = [];
  const { url, close } = await listen(async (request, response) => {
    const body = String(await buffer(request));
    const isRefused = refuses(body, calls.filter((call) => call.body === body).length);
    calls.push({ body, id: request.headers['webhook-id'], isRefused });
    response.writeHead(isRefused ? 503 : 200).end();
  });
  onTestFinished(close);
  return { more: `to: "${url}"`, calls, taken: () => calls.filter((call) => !call.isRefused).map(({ body }) => body) };
}

describe('send', () => {
  test('passes a good message on unchanged, and shows where a bad one is wrong', async () => {
    const { cli, delivered } = await gate({ files: { 'bad.json': '{\n  "n": 0\n}' } });
    expect(await cli('send orders -', { input: '{ "n" : 7 }\r\n' })).toMatchObject({ code: 0, stderr: '' });
    const { code, stdout } = await cli('send orders bad.json good.json');
    expect(code).toBe(1);
    expect(stdout).toContain('--> bad.json:2:3  n\n   2 |   "n": 0\n     |   ^');
    expect(stdout).toMatch(/^rejected bad.json {2}\S+\n[\s\S]*^accepted good.json {2}\S+\n1 accepted, 1 rejected\n$/m);
    expect(delivered()).toEqual(['{ "n" : 7 }\r\n', order(1)]);
  });

  test('sends more lines than a batch takes, and names a bad one by its line', async () => {
    const good = upTo(1100);
    const { cli, delivered } = await gate({ files: { 'all.jsonl': `${lines(...good, '', ' ')}${order(0)}` } });
    const { code, stdout } = await cli('send orders all.jsonl');
    expect(code).toBe(1);
    expect(stdout).toContain('--> all.jsonl:1103:2  n\n1103 | {"n":0}');
    expect(stdout).toContain('1,100 accepted, 1 rejected');
    expect(delivered()).toEqual(good.sort());
  });

  test('fits batches to the size of a request, and says which line fits none', async () => {
    const { cli, delivered } = await gate({ env: { RULEGATE_MAX_BODY_BYTES: '200' } });
    const input = lines(...upTo(50), order('x'.repeat(200)), order(51));
    const { code, stdout } = await cli('send orders - --lines -o json', { input });
    const { results, totals } = JSON.parse(stdout);
    expect([code, totals]).toEqual([2, { accepted: 51, rejected: 0, held: 0, unsent: 1 }]);
    expect(results[50]).toMatchObject({ line: 51, outcome: 'unsent', reason: expect.stringContaining('208 bytes') });
    expect(delivered()).toEqual(upTo(51).sort());
  });

  test('leaves no trace in a dry run', async () => {
    const { json, delivered } = await gate({ files: { 'two.ndjson': lines(order(2), order(0)) } });
    const { results } = await json('send orders good.json two.ndjson --dry-run');
    expect(results.map(({ outcome }) => outcome)).toEqual(['accepted', 'accepted', 'rejected']);
    expect([delivered(), (await json('quarantine orders')).items]).toEqual([[], []]);
  });

  test('sends what is held again under its id, and nothing else', async () => {
    const hook = await webhook((body, tries) => tries === 0 && [order(1), order(3)].includes(body));
    const { json } = await gate({ ...hook, files: { 'more.jsonl': `\ufeff${upTo(4).slice(1).join('\r\n')}\r\n` } });
    const { results } = await json('send orders good.json more.jsonl');
    expect(hook.taken().sort()).toEqual(upTo(4));
    expect(new Set(results.map(({ id }) => id)).size).toBe(4);
    for (const { body, id } of hook.calls) expect(id).toBe(results[JSON.parse(body).n - 1].id);
  });

  test("keeps a group's order, and stops at what stays held", async () => {
    const hook = await webhook((body, tries) => body === order(4) || (body === order(2) && tries === 0));
    const { cli } = await gate({ more: `${hook.more}, fifo: true`, files: { 'all.jsonl': lines(...upTo(5)) } });
    const { code, stdout } = await cli('send orders all.jsonl good.json --group g --tries 2');
    expect([code, hook.taken()]).toEqual([2, upTo(3)]);
    expect(stdout).toContain('Nothing after all.jsonl:5 was sent');
    expect(stdout).toContain('3 accepted, 0 rejected, 2 held');
  });

  test('sends nothing if the command is at fault', async () => {
    const { cli, delivered } = await gate({ files: { 'hidden/.a': '', 'a/t.csv': 'n\n1', 'b/t.csv': 'n\n2' } });
    for (const [line, said] of [
      ['send orders good.json lost.json', 'lost.json: there is no such file'],
      ['send orders good.json hidden', 'has no files'],
      ['send orders good.json a/t.csv --dry-run', '--dry-run is for messages only, and a/t.csv goes as a file'],
      ['send orders good.json a/t.csv -a shop=oslo', 'The attribute shop is for messages only'],
      ['send orders good.json a b', 'a/t.csv and b/t.csv would both be t.csv'],
      ['send orders good.json - --as-file', 'Standard input is no file'],
      ['send orders - -', 'only once'],
      ['send orders good.json -a shop', 'NAME=VALUE'],
      ['send ordres good.json', 'no gate'],
      ['quarantine orders --delete', '--delete needs an id'],
      ['quarantine orders some-id --code type', '--code takes no id'],
      ['replay orders --sender ', 'may not be empty'],
    ])
      expect(await cli(line), line).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(said) });
    expect(delivered()).toEqual([]);
  });
});

describe('files', () => {
  test('send uploads tables, archives and what is too large, under their paths in a folder', async () => {
    const files = {
      'out/2026/å b.csv': 'n\r\n1\r\n',
      'out/all.zip': zip({ 'a.json': order(1) }),
      'out/large.json': order(2).padEnd(300_000),
      'out/packed': gzipSync(order(3)),
    };
    const { json, accepted, delivered } = await gate({
      files: { ...files, 'out/small.jsonl': order(4), 'out/.hidden.csv': 'x' },
      env: { RULEGATE_MAX_BODY_BYTES: '1000' },
    });
    const { results, totals } = await json('send orders out -a sender=acme');
    const paths = Object.keys(files).map((name) => name.replace('out', 'acme'));
    expect([totals.accepted, results.map(({ upload }) => upload?.path)]).toEqual([5, [...paths, undefined]]);
    expect(paths.map(accepted)).toEqual(Object.values(files).map((content) => Buffer.from(content)));
    expect(delivered()).toContain(order(4));
  });

  test('a rejected file shows its faults, and can be downloaded and released', async () => {
    const bad = 'n\n1\n0\n';
    const { cli, accepted } = await gate({ files: { 'bad.csv': bad } });
    const { code, stdout } = await cli('send orders good.json bad.csv --as-file -a sender=acme');
    expect(code).toBe(1);
    expect(stdout).toMatch(/^accepted good.json {2}\S+\n {2}Its copy is .*accepted.orders.acme.good.json\n/);
    expect(stdout).toMatch(/bad.csv:3:1.*\n(.*\n)* +3 \| 0\n/);
    const [, id] = /^rejected bad.csv {2}(\S+)/m.exec(stdout);
    expect((await cli('quarantine orders')).stdout).toMatch(/ file\n.* acme\/bad.csv\n/);
    expect((await cli(`quarantine orders ${id} --body`)).stdout).toBe(bad);
    expect((await cli(`quarantine orders ${id} --release`)).stdout).toMatch(
      /^Released .*\n {2}Its copy is .*bad.csv\n$/,
    );
    expect(String(accepted('acme/bad.csv'))).toBe(bad);
  });

  test('JSON Lines is one file at a gate that splits, and exits as a rejection if it is split', async () => {
    const files = { 'all.jsonl': lines(...upTo(7), order(0), order(0), order(8)) };
    const { cli, accepted } = await gate({ more: 'split: 20%', files });
    const { code, stdout } = await cli('send orders all.jsonl -a sender=acme');
    expect([code, String(accepted('acme/all.jsonl'))]).toEqual([1, lines(...upTo(8))]);
    expect(stdout).toMatch(/It has 8 of the 10 rows, and the quarantine has 2\n[\s\S]*all.jsonl:8:2/);
    const shown = await cli(`quarantine orders ${/^accepted all.jsonl {2}(\S+)/.exec(stdout)[1]}`);
    expect(shown.stdout).toContain('file     acme/all.jsonl\nrows     2 of its 10\nlines    8-9\n');
    expect((await cli('send orders all.jsonl --lines')).stdout).toContain('8 accepted, 2 rejected');
  });

  test('replay says how many files a newer upload had superseded', async () => {
    const { cli, cwd, accepted } = await gate({ files: { 'old/t.csv': 'n\n6000\n', 'new/t.csv': 'n\n1\n' } });
    for (const name of ['old', 'new']) await cli(`send orders ${name} -a sender=acme`);
    writeFileSync(join(cwd, 'order.cxio'), RULE.replace('5000', '9999'));
    expect((await cli('replay orders')).stdout).toContain(
      '1 accepted, 0 rejected. Of the accepted, 1 had been superseded',
    );
    expect(String(accepted('acme/t.csv'))).toBe('n\n1\n');
  });

  test('a file past the limit of uploads is unsent, and the next one goes', async () => {
    const files = { 'large.csv': `n\n${'1\n'.repeat(100)}`, 'small.csv': 'n\n1\n' };
    const { cli } = await gate({ files, env: { RULEGATE_MAX_UPLOAD_BYTES: '200' } });
    const { code, stdout } = await cli('send orders large.csv small.csv -a sender=acme');
    expect([code, stdout]).toEqual([2, expect.stringMatching(/^unsent large.csv .* 200 bytes.*\naccepted small.csv/)]);
  });

  test('a release that is still under way says so', async () => {
    const { url, close } = await listen((_, response) =>
      response.writeHead(202).end('{"id":"a1","outcome":"pending"}'),
    );
    onTestFinished(close);
    expect(await rulegate(['quarantine', 'orders', 'a1', '--release', '--url', url])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('a1 is still being copied'),
    });
  });
});

describe('quarantine', () => {
  test('lists by pages and by code', async () => {
    const { cli, json } = await gate();
    await cli('send orders - --lines', { input: lines(...Array(60).fill(order(0)), order('x')) });
    const first = await cli('quarantine orders');
    const [, after] = /50 items. For more, add: --after (\S+)\n$/.exec(first.stdout);
    expect(await json(`quarantine orders --after ${after}`)).toMatchObject({ items: { length: 11 }, next: null });
    expect((await json('quarantine orders --limit 100')).items).toHaveLength(61);
    expect((await json('quarantine orders --code type')).items).toMatchObject([{ codes: ['type'] }]);
    expect((await cli('quarantine orders --sender nobody')).stdout).toContain('has no such items');
  });

  test("shows, releases and deletes an item, and lets no sender's text steer the terminal", async () => {
    const { cli, json, delivered } = await gate();
    const input = '{"n": "\u009b2J\u202e"}';
    const [{ id }] = (await json('send orders - -a note=\u001b[2J', { input })).results;
    const shown = (await cli(`quarantine orders ${id}`)).stdout;
    expect(shown).toContain('note=␛[2J');
    expect(shown).toContain('   1 | {"n": "\ufffd2J\ufffd"}');
    expect(shown + (await cli(`quarantine orders ${id} -o json`)).stdout).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    expect((await cli(`quarantine orders ${id} --body`)).stdout).toBe(input);
    expect(await cli(`quarantine orders ${id} --release`)).toMatchObject({ code: 0, stdout: `Released ${id}\n` });

    const [other] = (await json('send orders -', { input: order(0) })).results;
    expect((await cli(`quarantine orders ${other.id} --delete`)).code).toBe(0);
    expect((await cli(`quarantine orders ${other.id}`)).code).toBe(2);
    expect([delivered(), (await cli('quarantine orders')).stdout]).toEqual([
      [input],
      'The quarantine of orders is empty\n',
    ]);
  });

  test('keeps an item that cannot be released', async () => {
    const { cli, json } = await gate(await webhook(() => true));
    const [{ id }] = (await json('send orders -', { input: order(0) })).results;
    expect(await cli(`quarantine orders ${id} --release`)).toMatchObject({ code: 2, stdout: '' });
    expect((await json('quarantine orders')).items).toMatchObject([{ id }]);
  });
});

test('replay sends on what a mended rule passes, and says what still fails', async () => {
  const { cli, json, delivered, cwd } = await gate();
  const { results } = await json('send orders - --lines', { input: lines(order(0), order(6000), order(7000)) });
  writeFileSync(join(cwd, 'order.cxio'), RULE.replace('5000', '9999'));
  const tried = await cli('replay orders --dry-run');
  expect(tried.stdout).toMatch(/but is 0\n.*dry run of 3 items: 2 accepted, 1 rejected\n$/);
  expect([tried.code, delivered()]).toEqual([1, []]);
  expect(await cli(`replay orders ${results[1].id}`)).toMatchObject({ code: 0 });
  expect(delivered()).toEqual([order(6000)]);
  expect(await cli(`replay orders ${results[1].id}`)).toMatchObject({ code: 2 });
  expect(await json('replay orders --code range')).toMatchObject({ total: 2, accepted: 1, rejected: 1 });
  expect(delivered()).toEqual([order(6000), order(7000)]);
});

test('a bound token sends only to its gate, and the admin commands take the admin token', async () => {
  const { cli, json, url } = await gate({
    others: 'refunds: {rules: [./order.cxio]}',
    env: { RULEGATE_ADMIN_TOKENS: hashToken('boss') },
  });
  const admin = { RULEGATE_ADMIN_TOKEN: 'boss' };
  const made = await cli(`token --url ${url} --name acme --gate orders`, { env: admin });
  const env = { ...admin, RULEGATE_TOKEN: /RULEGATE_TOKEN=(\S+)/.exec(made.stdout)[1] };
  expect((await cli('send orders -', { env, input: order(0) })).code).toBe(1);
  expect((await cli('send refunds good.json', { env })).code).toBe(2);
  expect((await json('quarantine orders --sender acme', { env })).items).toMatchObject([{ sender: 'acme' }]);
  expect(await json('replay orders --sender acme', { env })).toMatchObject({ total: 1, rejected: 1 });
  expect((await cli('send orders good.json')).stderr).toContain('RULEGATE_TOKEN');
  for (const line of ['token --gate orders', `token --url ${url} --list --gate orders`])
    expect(await cli(line, { env })).toMatchObject({ code: 2, stdout: '' });
});

test('smoke tries each gate, and sends nothing on', async () => {
  const { cli, json, delivered, url } = await gate({
    others: 'refunds: {rules: [never-stored]}',
    env: { RULEGATE_ADMIN_TOKENS: hashToken('boss') },
  });
  const env = { RULEGATE_ADMIN_TOKEN: 'boss' };
  const { code, stdout } = await cli(`smoke --url ${url}`, { env });
  expect(stdout).toMatch(/^ok +the gate orders: junk was rejected/m);
  expect(stdout.match(/^FAILED.*/gm)).toEqual([
    expect.stringMatching(/the gate refunds: junk was held: .*never-stored/),
  ]);
  expect([code, delivered(), (await json('quarantine orders', { env })).items]).toEqual([1, [], []]);
});
