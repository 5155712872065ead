import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { zip } from '../support/archives.js';
import { example } from '../support/datasets.js';
import { eventually, finished, folder, form, listen, serve } from '../support/tools.js';

const rule = (most) =>
  `rule price item sku string once key item price decimal once max ${most} item note string optional ends`;
const table = (...rows) => `sku;price;note\r\n${rows.map((row) => `${row}\r\n`).join('')}`;
const lines = (...prices) => prices.map((price, i) => `{"sku": "s${i}", "price": ${price}}\n`).join('');

const notices = [];
let data, rules, server, hook;
let isDown = false;

beforeAll(async () => {
  hook = await listen(async (request, response) => {
    const body = JSON.parse(Buffer.concat(await request.toArray()));
    if (request.url === '/notices') notices.push(body);
    response.writeHead(request.url === '/data' && isDown ? 500 : 200).end();
  });
  const gates = {
    whole: { rules: './whole.cxio', formats: ['csv', 'json'], notify: `${hook.url}/notices` },
    rows: { rules: './rows.cxio', split: '60%' },
    fixed: { rules: './fixed.cxio', split: '25%', copyTo: 's3://lake/prices' },
    hooked: { rules: './fixed.cxio', to: `${hook.url}/data` },
    missing: { rules: 'not-stored' },
    timetables: { rules: 'default', schema: './any.xsd' },
  };
  const any =
    '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.netex.org.uk/netex"><element name="PublicationDelivery"/></schema>';
  const files = { 'whole.cxio': rule(100), 'rows.cxio': rule(100), 'fixed.cxio': rule(100), 'any.xsd': any };
  rules = folder({ 'gates.yml': JSON.stringify({ gates }), ...files });
  data = folder();
  const env = { RULEGATE_RETRY_SECONDS: '0', RULEGATE_RULES: 'standing' };
  server = await serve({ data, args: ['--gates', join(rules, 'gates.yml')], env });
});
afterAll(async () => {
  await server.stop();
  hook.close();
});

const api = (path, method = 'GET', body = undefined) =>
  fetch(`${server.url}/api/gates/${path}`, { method, body: body && JSON.stringify(body) });
const json = async (...request) => (await api(...request)).json();
const text = (path) => readFileSync(join(data, path), 'utf8');
const has = (path) => existsSync(join(data, path));
const told = (gate) =>
  readdirSync(join(data, `queues/${gate}-out`))
    .filter((name) => !name.startsWith('.'))
    .map((name) => JSON.parse(text(`queues/${gate}-out/${name}`)));

function drop(path, content) {
  mkdirSync(dirname(join(data, path)), { recursive: true });
  writeFileSync(join(data, path), content);
}

async function upload(gate, path, content) {
  const { ticket, upload } = await json(`${gate}/uploads`, 'POST', { path, sender: 'acme' });
  const posted = await fetch(upload.url, { method: 'POST', body: form({ file: new File([content], 'x') }) });
  expect(posted.status).toBe(204);
  return eventually(async () => {
    const answer = await json(`${gate}/uploads/${ticket}`);
    return answer.outcome !== 'pending' && answer;
  });
}

async function replay(gate, request) {
  const { id } = await json(`${gate}/replay`, 'POST', request);
  return (await finished(server.url, id)).replay;
}

test('a dropped file is copied, reported and announced, and its folders choose nothing', async () => {
  const [good, bad] = [table('a;1,5;'), table('a;x;')];
  drop('gates/whole/acme/rules=none/good.csv', good);
  drop('gates/whole/acme/rules=none/bad.csv', bad);
  drop('gates/whole/loose.json', '{"sku": "a", "price": 1}');
  drop('gates/hole/acme/good.csv', good);
  await eventually(() => notices.length === 3 && has('reports/gates/hole/acme/good.csv.json'));

  const location = join(data, 'accepted/whole/acme/rules=none/good.csv');
  const report = join(data, 'reports/gates/whole/acme/rules=none/good.csv.json');
  expect(told('whole').sort((a, b) => a.path.localeCompare(b.path))).toMatchObject([
    { gate: 'whole', outcome: 'accepted', sender: 'acme', location, report, bytes: good.length },
    { sender: '(unknown)', path: 'loose.json' },
  ]);
  expect([readFileSync(location, 'utf8'), has('accepted/whole/acme/rules=none/bad.csv')]).toEqual([good, false]);
  const { id } = notices.find(({ outcome }) => outcome === 'rejected');
  expect(JSON.parse(text('reports/gates/whole/acme/rules=none/bad.csv.json'))).toMatchObject({
    status: 'invalid',
    gate: { id, outcome: 'rejected', codes: ['type'] },
  });
  expect(text('reports/gates/whole/acme/rules=none/bad.csv.html')).toContain('bad.csv: rejected');
  expect(await (await api(`whole/quarantine/${id}/body`)).text()).toBe(bad);
  expect(JSON.parse(text('reports/gates/hole/acme/good.csv.json')).findings).toMatchObject([
    { code: 'bad-path', message: expect.stringContaining('whole') },
  ]);
  expect(await json('whole/counts')).toMatchObject({ accepted: 2, rejected: 1, bySender: { acme: { rejected: 1 } } });
  await eventually(() => readdirSync(join(data, '.versions')).length <= 1);
});

test("a file in the inbox cannot write over a gate's report", async () => {
  await upload('whole', 'mine.json', '{"sku": 1}');
  drop('inbox/gates/whole/acme/mine.json', '{}');
  await eventually(() => has('results') && readdirSync(join(data, 'results')).length > 0);
  expect(JSON.parse(text('reports/gates/whole/acme/mine.json.json')).gate.outcome).toBe('rejected');
});

test.each([
  ['lines.jsonl', lines(1), 'wrong-format'],
  ['mixed.zip', zip({ 'a.json': '{"sku": "a", "price": 1}', 'b.csv': table('a;x;') }), 'type'],
  [
    'other.zip',
    zip({ 'a.json': '{"sku": "a", "price": 1}', 'b.xml': '<p><sku>a</sku><price>1</price></p>' }),
    'wrong-format',
  ],
  ['binary.zip', zip({ 'a.json': '{"sku": "a", "price": 1}', 'b.dat': '\0\0\0' }), 'not-checked'],
  ['empty.csv', '', 'no-data'],
  ['none.json', '[]', 'no-data'],
])('%s is rejected', async (name, content, code) => {
  expect(await upload('whole', name, content)).toMatchObject({ outcome: 'rejected', file: { codes: [code] } });
});

test('a file chooses no rules', async () => {
  const script = 'rule price item x int once ends info m uses rule price x: 1 ends';
  expect((await upload('fixed', 'own.cxio', script)).file.codes).toEqual(['one-message']);
});

test('a zip of NeTEx goes through', async () => {
  const set = (kind) =>
    zip({ 'line.xml': example(`netex/${kind}/line.xml`), 'stops.xml': example(`netex/${kind}/stops.xml`) });
  const clean = set('clean');
  expect((await upload('timetables', 'set.zip', clean)).file.codes).toEqual([]);
  expect((await upload('timetables', 'set.zip', set('faulty'))).outcome).toBe('rejected');
  expect(new Uint8Array(readFileSync(join(data, 'accepted/timetables/acme/set.zip')))).toEqual(new Uint8Array(clean));
});

test('a file is replayed or released, but never over a newer upload', async () => {
  const [dear, dearer, wrong, newer] = [table('a;150;'), table('a;160;'), table('a;x;'), table('a;1;')];
  const ids = [];
  for (const [name, content] of [
    ['dear.csv', dear],
    ['old.csv', dearer],
    ['wrong.csv', wrong],
  ])
    ids.push((await upload('whole', name, content)).id);
  await upload('whole', 'old.csv', newer);
  writeFileSync(join(rules, 'whole.cxio'), rule(200));

  expect(await replay('whole', { ids, dryRun: true })).toMatchObject({ accepted: 2, rejected: 1 });
  expect(has('accepted/whole/acme/dear.csv')).toBe(false);
  expect(await replay('whole', { ids })).toMatchObject({ total: 3, accepted: 2, superseded: 1, rejected: 1, gone: 0 });
  expect([text('accepted/whole/acme/dear.csv'), text('accepted/whole/acme/old.csv')]).toEqual([dear, newer]);
  expect(text(`superseded/whole/${ids[1]}/old.csv`)).toBe(dearer);
  expect(told('whole').filter(({ id }) => id === ids[1])).toEqual([]);
  expect(JSON.parse(text('reports/gates/whole/acme/old.csv.json')).gate.id).not.toBe(ids[1]);

  expect(await json(`whole/quarantine/${ids[2]}/release`, 'POST')).toMatchObject({
    outcome: 'accepted',
    file: { released: true },
  });
  expect(text('accepted/whole/acme/wrong.csv')).toBe(wrong);
  expect(ids.filter((id) => has(`quarantine/whole/items/${id}.json`) || has(`quarantine/whole/bodies/${id}`))).toEqual(
    [],
  );
});

test('the parts of a split file are exactly its rows, and a repeated key stays a fault', async () => {
  const rows = ['a;1;', 'b;150;"two\r\nlines"', 'c;2;', 'a;3;', 'd;300;', 'e;4;'];
  const { id, outcome, file } = await upload('rows', 'list.csv', table(...rows));
  const first = table(rows[0], rows[2], rows[5]);
  const waiting = async () => (await api(`rows/quarantine/${id}/body`)).text();
  expect([outcome, file.rows]).toEqual(['accepted', { total: 6, passed: 3, bad: 3 }]);
  expect([text('accepted/rows/acme/list.csv'), await waiting()]).toEqual([first, table(rows[1], rows[3], rows[4])]);
  expect((await json(`rows/quarantine/${id}`)).file.lines).toEqual([
    [3, 4],
    [6, 7],
  ]);

  expect(await replay('rows', {})).toMatchObject({ rejected: 1 });
  writeFileSync(join(rules, 'rows.cxio'), rule(200));
  expect(await replay('rows', {})).toMatchObject({ accepted: 0, rejected: 1 });
  expect(await waiting()).toBe(table(rows[3], rows[4]));
  await api(`rows/quarantine/${id}/release`, 'POST');

  expect(told('rows').map(({ location, rows }) => [readFileSync(location, 'utf8'), rows.passed, rows.bad])).toEqual([
    [first, 3, 3],
    [table(rows[1]), 1, 2],
    [table(rows[3], rows[4]), 2, 0],
  ]);
  expect(told('rows')[1].location).toMatch(/list\.rest-\w{8}\.csv$/);
  expect(readdirSync(join(data, 'quarantine/rows/rows'))).toEqual([]);
});

test('a file is split up to the share, and only where its rows can be told apart', async () => {
  expect((await upload('fixed', 'a.jsonl', lines(1, 2, '}', 4))).outcome).toBe('accepted');
  expect(text('buckets/lake/prices/acme/a.jsonl')).toBe(lines(1, 2, 3, 4).replace(/.*"s2".*\n/, ''));
  const sound = ['a;1;', 'b;1;', 'c;1;', 'd;1;'];
  for (const [name, content] of [
    ['b.jsonl', lines(1, 2, 300)],
    ['quote.csv', table(...sound, 'e;1;"open')],
    ['packed.csv.gz', gzipSync(table(...sound, 'e;x;'))],
  ])
    expect([(await upload('fixed', name, content)).outcome, has(`buckets/lake/prices/acme/${name}`)]).toEqual([
      'rejected',
      false,
    ]);
});

test('a file is held while its rule is missing or its destination is down, and goes on when it is replayed', async () => {
  isDown = true;
  const content = table('a;1;');
  expect((await upload('hooked', 'a.csv', content)).file).toMatchObject({ outcome: 'held', codes: ['undeliverable'] });
  expect((await upload('missing', 'a.csv', content)).file).toMatchObject({
    outcome: 'held',
    codes: ['rule-not-found'],
  });
  expect([await replay('hooked', {}), await replay('missing', {})]).toMatchObject([{ held: 1 }, { held: 1 }]);
  isDown = false;
  const body = JSON.stringify({ ruleset: { name: 'Prices', slug: 'not-stored', definition: rule(100) } });
  await fetch(`${server.url}/api/rulesets`, { method: 'POST', body });
  expect([await replay('hooked', {}), await replay('missing', {})]).toMatchObject([{ accepted: 1 }, { accepted: 1 }]);
  expect(text('accepted/missing/acme/a.csv')).toBe(content);
  const dead = has('queues/dead-letter') ? readdirSync(join(data, 'queues/dead-letter')) : [];
  expect(dead.filter((name) => /hooked|missing/.test(text(`queues/dead-letter/${name}`)))).toEqual([]);
});

test('an upload needs a plain path and its ticket', async () => {
  for (const path of ['../other/a.csv', '/a.csv', 'a/', 'x'.repeat(900)])
    expect((await api('whole/uploads', 'POST', { path })).status).toBe(400);
  const { ticket } = await json('rows/uploads', 'POST', { path: 'a.csv' });
  expect([
    (await api(`whole/uploads/${ticket}`)).status,
    (await api(`whole/uploads/${ticket}`, 'POST')).status,
  ]).toEqual([404, 401]);
});
