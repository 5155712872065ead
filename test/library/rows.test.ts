import { gzipSync } from 'node:zlib';
import { Engine, MemoryStore } from '@rulegate/core';
import { collect } from '@rulegate/core/internal';
import { checkRows, LineSet, selectLines } from '@rulegate/core/rows';
import { expect, test } from 'vitest';
import { zip } from '../support/archives.js';
import { seeded } from '../support/tools.js';

const engine = new Engine({ store: new MemoryStore() });
const rules = 'rule r item id int once key item name string optional item qty decimal once min 1 ends';

const sourceOf = (name, bytes, step = 65_536) => ({
  name,
  size: bytes.length,
  async *read(start, end) {
    for (let at = start; at < end; at += step) yield bytes.subarray(at, Math.min(at + step, end));
  },
});
const check = (name, content, options = {}) =>
  checkRows(engine, sourceOf(name, Buffer.from(content)), { rules, strict: true, ...options });

const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (each) => each.codePointAt(0)).buffer);
const ENCODINGS = [
  ['', (text) => Buffer.from(text)],
  ['\uFEFF', (text) => Buffer.from(text)],
  ['', (text) => Buffer.from(text.replaceAll('ഊ', 'é'), 'latin1')],
  ['\uFEFF', (text) => Buffer.from(text, 'utf16le')],
  ['\uFEFF', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['\uFEFF', utf32],
];

test("the good and the bad lines together are exactly the file's, and the good ones are valid alone", async () => {
  const random = seeded(28);
  const pick = (list) => list[random(list.length)];
  for (let trial = 0; trial < 300; trial++) {
    const [format, end, [mark, encode]] = [pick(['csv', 'jsonl']), pick(['\n', '\r\n', '\r']), pick(ENCODINGS)];
    // In UTF-16, ഊ is the bytes of a CR and an LF.
    const kinds = {
      csv: {
        good: [(id) => `${id};aഊ;2,5`, (id) => `${id};"a\r\nb\rc\n";1`],
        bad: [(id) => `${id};"a\n\nb";0`, (id) => `${id};a`, () => '0;again;1', (id) => `${id};"a"b;1`],
      },
      jsonl: {
        good: [(id) => `{"id": ${id}, "name": "ഊ", "qty": 1}`],
        bad: [(id) => `{"id": ${id}, "qty": 0}`, () => '{"id": ', () => 'no', () => '{"id": 0, "qty": 1}', () => '7'],
      },
    }[format];
    const top = format === 'csv' ? [...pick([[], ['sep=;'], ['Prices', '']]), 'id;name;qty'] : [];
    const rows = Array.from({ length: 2 + random(12) }, (_, id) => {
      const kind = id === 0 ? 'good' : pick(['good', 'good', 'bad', 'blank']);
      return { kind, text: (kind === 'blank' ? '' : pick(kinds[kind])(id)) + end };
    });
    if (random(2)) rows.at(-1).text = rows.at(-1).text.slice(0, -end.length);
    const textOf = (...wanted) => rows.flatMap(({ kind, text }) => (wanted.includes(kind) ? text : [])).join('');
    const head = mark + top.map((line) => line + end).join('');
    const name = `a.${format}`;
    const source = sourceOf(name, encode(head + textOf('good', 'bad', 'blank')), 1 + random(50));

    const found = (await checkRows(engine, source, { rules, strict: true, maxFindings: 0 })).rows;
    expect(found, `trial ${trial}`).toMatchObject({
      format,
      headerLines: top.length,
      total: rows.filter(({ kind }) => kind !== 'blank').length,
      badRows: rows.filter(({ kind }) => kind === 'bad').length,
    });
    const badLines = LineSet.fromBytes(found.badLines.toBytes());
    const good = await collect(selectLines(source, format, (line) => !badLines.has(line)));
    expect(good).toEqual(encode(head + textOf('good', 'blank')));
    const bad = await collect(selectLines(source, format, (line) => line <= top.length || badLines.has(line)));
    expect(bad).toEqual(encode(head + textOf('bad')));
    expect((await check(name, good)).report.status).toBe('valid');
    const { findings } = await engine.validate(source, { rules });
    expect(findings.filter(({ severity, line }) => severity === 'error' && !badLines.has(line))).toEqual([]);
  }
});

test.each([
  ['a.csv', 'id,name,qty\n', (id, qty) => `${id},${'x'.repeat(80)},${qty}\n`],
  ['a.jsonl', '\n', (id, qty) => `{"id": ${id},\r"name": "${'x'.repeat(60)}", "qty": ${qty}}\n`],
])('no bad row of a large %s is lost', async (name, top, rowOf) => {
  const { rows } = await check(name, top + Array.from({ length: 60_000 }, (_, i) => rowOf(i, i % 2)).join(''));
  const height = name === 'a.csv' ? 1 : 2;
  expect(rows).toMatchObject({ total: 60_000, badRows: 30_000 });
  const expected = Array.from({ length: 30_000 }, (_, i) => [2 + 2 * i * height, 1 + (2 * i + 1) * height]);
  expect([...rows.badLines.ranges()]).toEqual(expected);
});

test('a row is bad by its severity after triage', async () => {
  const { rows } = await check('a.csv', 'id,qty\n1,0\n2,x\n', { set: { range: 'warning' } });
  expect([...rows.badLines.ranges()]).toEqual([[3, 3]]);
});

const TABLE = 'id,qty\n1,1\n2,0\n';
test.each([
  ['an open quote', 'a.csv', `${TABLE}3,"1\n4,1\n`],
  ['a lacking column', 'a.csv', 'id,name\n1,a\n'],
  [
    'a column that a rule for some rows lacks',
    'a.csv',
    TABLE,
    { rules: 'rule r for id = 2 item id int item x once ends' },
  ],
  ['a name twice', 'a.csv', 'id,qty,qty\n1,1,1\n'],
  ['a limit', 'a.csv', `${TABLE}3,${'1'.repeat(2 ** 20 + 1)}\n`],
  ['no rows', 'a.csv', 'id,qty\n'],
  ['a rule that cannot be had', 'a.csv', TABLE, { rules: [rules, 'nowhere'] }],
  ['no rules', 'a.csv', TABLE, { rules: undefined }],
  ['gzip', 'a.csv.gz', gzipSync(TABLE)],
  ['a zip', 'a.zip', zip({ 'a.csv': TABLE })],
  ['one JSON document', 'a.json', '[{"id": 1, "qty": 1},\n{"id": 2, "qty": 0}]'],
  ['a decimal sign that only a bad row shows', 'a.csv', 'id;qty\n1;1,250\n2;0,5\n'],
])('there are no rows to tell apart after %s', async (_, name, content, options) => {
  const { report, rows } = await check(name, content, options);
  expect(report.status).toBe('invalid');
  expect(rows).toBeUndefined();
});

test('a decimal sign that a good row shows is no obstacle', async () => {
  expect((await check('a.csv', 'id;qty\n1;1,250\n2;0,5\n3;1,5\n')).rows).toMatchObject({ badRows: 1 });
});

test('a set of lines is small as bytes, and refuses a later format', () => {
  const set = new LineSet();
  for (const line of [1, 2, 2, 7, 8, 9, 20_000_000]) set.add(line);
  const copy = LineSet.fromBytes(set.toBytes());
  expect([copy.size, ...copy.ranges()].join(' ')).toBe('6 1,2 7,9 20000000,20000000');
  expect(set.toBytes().length).toBeLessThan(20_000);
  expect(() => LineSet.fromBytes(Uint8Array.of(2))).toThrow('format 2');
});
