import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkPart, mergeParts, splitIntoParts } from '@rulegate/core/parts';
import { describe, expect, test } from 'vitest';
import {
  defineRule,
  Engine,
  MemoryStore,
  stopFacts,
  stopsOf,
  validate,
} from '../../packages/core/src/entries/library.js';
import { bytesSource } from '../../packages/core/src/input/source.js';
import { zip } from '../support/archives.js';
import { codes, inFrame, NETEX } from '../support/datasets.js';
import { cli } from '../support/machine.js';
import { mixedDataset } from '../support/mixed-dataset.js';
import { folder, run, seeded } from '../support/tools.js';

const OPTIONS = { schema: 'none', details: true, today: '2026-06-01' };
const ON_DISK = { RULEGATE_LIMITS: 'factBytes=0' };
const COUNT_THREADS = `data:text/javascript,process.on('worker', () => console.error('a thread'))`;

async function command(path, flags, { env, node = [] } = {}) {
  const args = ['validate', path, '-o', 'json', '--details', '--today', OPTIONS.today, ...flags];
  const { stdout, stderr } = await run(process.execPath, ['--import', COUNT_THREADS, ...node, cli, ...args], { env });
  return { text: stdout.trim(), threads: stderr.split('a thread').length };
}

async function overParts(bytes, limits, options = OPTIONS) {
  const [engine, source] = [new Engine({ store: new MemoryStore(), limits }), bytesSource('in.zip', bytes)];
  const parts = await splitIntoParts(engine, source, 20_000);
  expect(parts.length).toBeGreaterThan(1);
  const resultOf = async (index) => (await checkPart(engine, source, parts[index], options)).result;
  return mergeParts(engine, source, parts, resultOf, options);
}

const cutShort = (files) => ({ ...files, '3.xml': files['3.xml'].slice(0, 2000) });

test.each([
  ['valid', 'valid', mixedDataset(1, { faulty: false })],
  ['faulty', 'invalid', mixedDataset(2)],
  ['faulty in other ways', 'invalid', mixedDataset(3, { files: 40, copies: 400 })],
  ['partly unreadable', 'invalid', cutShort(mixedDataset(4))],
])(
  'a seeded dataset that is %s has one report in memory, on disk, on threads and over parts',
  async (_, status, files) => {
    const bytes = zip(files);
    const path = join(folder({ 'in.zip': bytes }), 'in.zip');
    const one = await command(path, ['-s', 'none', '--threads', '1']);
    expect(JSON.parse(one.text).status).toBe(status);
    expect(JSON.parse(one.text).counts.length).toBeGreaterThan(status === 'valid' ? 0 : 15);
    for (const [threads, env] of [[1, ON_DISK], [2], [4, ON_DISK]])
      expect(await command(path, ['-s', 'none', '--threads', threads], { env })).toEqual({ text: one.text, threads });
    for (const limits of [{}, { factBytes: 0 }])
      expect(JSON.stringify(await overParts(bytes, limits), null, 2)).toBe(one.text);
  },
  120_000,
);

test('past the ids that are held as text, exactly the broken references and the unused lines are found', async () => {
  const random = seeded(21);
  const [FILES, LINES] = [30, 1500];
  const used = new Set();
  let broken = 0;
  const route = (file, n) => {
    const [target, line] = [random(FILES + 2), random(LINES)];
    if (target >= FILES) broken++;
    else used.add(`${target}:${line}`);
    return `<Route id="R:${file}:${n}" version="1"><LineRef ref="L:${target}:${line}" version="1"/></Route>`;
  };
  const members = (file) =>
    Array.from({ length: LINES }, (_, n) => `<Line id="L:${file}:${n}" version="1"/>\n${route(file, n)}`).join('\n');
  const input = Array.from({ length: FILES }, (_, file) => ({
    name: `${file}.xml`,
    content: inFrame(members(file), `F${file}`),
  }));
  const { counts, summary } = await validate(input, { schema: 'none', limits: { factBytes: 0 } });
  const countOf = (wanted) => counts.find(({ code }) => code === wanted).count;
  expect([countOf('reference-unresolved'), countOf('line-unused')]).toEqual([broken, FILES * LINES - used.size]);
  expect(summary.objects).toMatchObject({ Line: FILES * LINES, Route: FILES * LINES });
}, 60_000);

test('a full disk makes the check incomplete, and leaves nothing behind', async () => {
  const [data, TMPDIR] = [folder(mixedDataset(1, { faulty: false })), folder()];
  const args = [process.execPath, cli, 'validate', data, '-s', 'none', '-o', 'json'];
  const withRoom = async (blocks) =>
    JSON.parse(
      (await run('sh', ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', ...args], { env: { ...ON_DISK, TMPDIR } }))
        .stdout,
    );
  expect((await withRoom(10_000)).status).toBe('valid');
  const report = await withRoom(8);
  expect(report.status).toBe('incomplete');
  expect(codes(report)).toContain('no-space');
  expect(new Set(report.files.map(({ status }) => status))).toEqual(new Set(['incomplete']));
  expect(report.checks.skipped).toContainEqual({ rule: 'netexKeyRefConstraints', reason: 'There was no room on disk' });
  expect(readdirSync(TMPDIR)).toEqual([]);
}, 60_000);

describe("a user's rule on a dataset that is on disk", () => {
  const input = Object.entries(mixedDataset(5)).map(([name, content]) => ({ name, content }));
  const check = (rules, factBytes = 0) => validate(input, { schema: 'none', rules, limits: { factBytes } });

  test('gets back the very objects that it kept, and finds the very stops that it lists', async () => {
    class Kept {}
    let seen;
    const rule = defineRule({
      name: 'mine',
      summary: '',
      needs: [stopFacts],
      visit: ({ keep }) => ({ Line: () => keep(new Kept()) }),
      finish(dataset, { facts }) {
        const stops = stopsOf(dataset);
        const isFound = (stop) => stops.find(stop.id, stop.at, 'quay').includes(stop);
        seen = [facts.map((fact) => fact instanceof Kept), stops.all('quay').map(isFound)];
      },
    });
    await check(rule);
    expect(seen.map((all) => [...new Set(all)])).toEqual([[true], [true]]);
  });

  const byFile = (keep, pass) =>
    defineRule({
      name: 'mine',
      summary: '',
      visit: (context) => ({ Line: (line) => context.keep(keep(line)) }),
      *finishByFile(_, { factsOf, report }) {
        let count = 0;
        yield (file) => {
          count += factsOf(file).length;
        };
        yield (file) => pass(factsOf(file), count, report);
      },
    });

  test('makes its passes one after the other', async () => {
    const rule = byFile(
      (line) => line.spot(),
      (facts, count, report) => facts[0] && report({ at: facts[0], message: `Of ${count}` }),
    );
    const lines = input.flatMap(({ content }) => content.match(/<(Flexible)?Line /g) ?? []).length;
    const report = await check(rule);
    expect(new Set(report.findings.map(({ message }) => message))).toEqual(new Set([`Of ${lines}`]));
    expect(report).toEqual(await check(rule, 1e9));
  });

  test.each([
    ['throws in a pass', () => 1, () => JSON.parse('{')],
    ['has an async pass', () => 1, async () => undefined],
    ['keeps what cannot be packed', () => () => 1, () => undefined],
  ])('is reported if it %s', async (_, keep, pass) => {
    const report = await check(byFile(keep, pass));
    expect([report.status, new Set(codes(report))]).toEqual(['incomplete', new Set(['rule-crashed'])]);
  });
});

describe('one large file', () => {
  const open = (name, more = '') => `<xs:element name="${name}">
    <xs:complexType><xs:sequence><xs:any processContents="lax" minOccurs="0" maxOccurs="unbounded"/></xs:sequence></xs:complexType>${more}
  </xs:element>`;
  const SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:n="http://www.netex.org.uk/netex" targetNamespace="http://www.netex.org.uk/netex">
    ${open(
      'PublicationDelivery',
      `<xs:unique name="lines"><xs:selector xpath=".//n:Line"/><xs:field xpath="@id"/></xs:unique>
       <xs:keyref name="toLines" refer="n:lines"><xs:selector xpath=".//n:LineRef"/><xs:field xpath="@ref"/></xs:keyref>`,
    )}
    <xs:element name="StopPlaceType"><xs:simpleType><xs:restriction base="xs:string"><xs:enumeration value="ferryStop"/></xs:restriction></xs:simpleType></xs:element>
  </xs:schema>`;
  /** Blank lines make it large at little cost. They put its objects in many chunks. */
  const enlarged = (files) => {
    const frames = Object.values(files).map((xml) =>
      xml.slice(xml.indexOf('<GeneralFrame'), xml.indexOf('</dataObjects>')),
    );
    const blank = `${' '.repeat(Math.ceil(102e6 / frames.length))}\n`;
    return `<PublicationDelivery ${NETEX}><dataObjects>${frames.join(blank)}${blank}</dataObjects></PublicationDelivery>`;
  };
  const whole = enlarged(mixedDataset(6, { files: 60, copies: 1500 }));
  const damaged = (bytes) => Buffer.from(bytes).fill(1, bytes.length >> 1, (bytes.length >> 1) + 20);

  test.each([
    ['faulty', 'a.xml', () => whole, ['xsd-value', 'xsd-duplicate', 'xsd-keyref', 'stop-place-type']],
    ['cut short', 'a.xml', () => whole.slice(0, -30), ['syntax']],
    ['ill-formed in the middle', 'a.xml', () => damaged(Buffer.from(whole)), ['syntax']],
    ['in a damaged zip', 'a.zip', () => damaged(zip({ 'a.xml': whole }, 1)), []],
  ])(
    'that is %s has one report on one thread and on two',
    async (_, name, content, expected) => {
      const place = folder({ [name]: content(), 's.xsd': SCHEMA });
      const on = (threads) =>
        command(join(place, name), ['-s', join(place, 's.xsd'), '--threads', threads], {
          env: { RULEGATE_LIMITS: 'expansionRatio=100000' },
        });
      const one = await on(1);
      expect([...new Set(codes(JSON.parse(one.text)))]).toEqual(expect.arrayContaining(expected));
      expect([JSON.parse(one.text).status, one.threads]).toEqual(['invalid', 1]);
      expect(await on(2)).toEqual({ text: one.text, threads: 2 });
    },
    120_000,
  );
});

test('a small input starts no thread, and has the same report with no WebAssembly', async () => {
  const data = folder(mixedDataset(7));
  const usual = await command(data, ['-s', 'none']);
  expect(usual.threads).toBe(1);
  expect(await command(data, ['-s', 'none'], { node: ['--jitless'] })).toEqual(usual);
}, 60_000);
