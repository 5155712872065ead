import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { validate } from '@rulegate/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { tar, zip } from '../support/archives.js';
import { codes, example } from '../support/datasets.js';
import { finished, folder, form, reportAt, serve } from '../support/tools.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const declaring = (text, encoding) => text.replace('encoding="UTF-8"', `encoding="${encoding}"`);

const SAVED_AS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replace(/\n/g, '\r\n'),
  CR: (text) => text.replace(/\n/g, '\r'),
  'UTF-16': (text) => utf16(`\uFEFF${declaring(text, 'UTF-16')}`),
  'UTF-16 without a mark': (text) => utf16(declaring(text, 'UTF-16')),
  'big-endian UTF-16': (text) => utf16(`\uFEFF${declaring(text, 'UTF-16')}`).swap16(),
  'Windows-1252': (text) => Buffer.from(declaring(text, 'windows-1252'), 'latin1'),
};

const errorsOf = ({ findings }) =>
  findings
    .filter(({ code }) => code !== 'encoding')
    .map(({ code, line, column, message }) => ({ code, line, column, message }));

const NETEX = example('netex/faulty/line.xml').replaceAll('FJORD', 'FJØRD');
const RULE = 'rule café\n  item crème int once\nends\n';
const CASES = {
  CXIO: ['info m\n  crème: "é"\nends\n', { rules: RULE }],
  JSON: ['{\n  "crème": "é"\n}\n', { rules: RULE }],
  'JSON Lines': ['{"crème": 1}\n{"crème": "é"}\n', { rules: RULE }],
  XML: ['<?xml version="1.0" encoding="UTF-8"?>\n<m>\n<crème>é</crème></m>', { rules: RULE }],
  'NeTEx and a ruleset': [NETEX, { rules: example('netex/ruleset.json') }],
  'NeTEx and a profile': [example('netex/faulty/stops.xml'), { profile: example('netex/profile.json') }],
};

describe.each(Object.entries(CASES))('%s', (_, [text, choices]) => {
  const check = (save) => {
    const [[option, definition]] = Object.entries(choices);
    const home = folder({ DATA: save(text), CHOICE: save(definition) });
    return validate({ path: join(home, 'DATA') }, { [option]: join(home, 'CHOICE'), schema: 'none' });
  };

  test.each(Object.entries(SAVED_AS))('saved with %s and no extension give the same findings', async (_, save) => {
    const clean = await check((same) => same);
    expect(clean.status).toBe('invalid');
    expect(errorsOf(await check(save))).toEqual(errorsOf(clean));
  });
});

test.each(['\n', '\r\n', '\r'])('JSON Lines that end in %j are streamed, wherever a chunk ends', async (end) => {
  const bytes = Buffer.from(`${`{"crème": 1}${end}`.repeat(1300)}{"crème": "é"}${end}`);
  for (const size of [2, 7, 14, 15, 16, 33]) {
    const read = async function* (from, to) {
      for (let at = from; at < to; at += size) yield bytes.subarray(at, Math.min(at + size, to));
    };
    const report = await validate(
      { name: 'a', size: bytes.length, read },
      { rules: RULE, limits: { messageBytes: 100 } },
    );
    expect(report.findings).toMatchObject([{ code: 'type', line: 1301 }]);
  }
});

test('XML that is not the UTF-8 that it claims is refused with the cure', async () => {
  const { findings } = await validate(Buffer.from('<a>\né</a>', 'latin1'), { rules: RULE });
  expect(findings).toMatchObject([{ code: 'syntax', line: 2, hint: expect.stringContaining('encoding') }]);
});

test('a comment before JSON is named as the cause, in a message and in a ruleset', async () => {
  for (const report of [
    await validate('// a\n{}', { rules: RULE }),
    await validate(NETEX, { rules: { text: '/* a */ []' }, schema: 'none' }),
  ]) {
    expect(report.findings[0].hint).toContain('JSON has no comments');
  }
});

const FILES = { 'line.xml': example('netex/faulty/line.xml'), 'stops.xml': example('netex/faulty/stops.xml') };
const PACKED = {
  zip: zip(FILES),
  'zip without compression': zip(FILES, 0),
  'zip from a Mac': zip({
    'Données/LINE.XML': FILES['line.xml'],
    'Données/arrêts': FILES['stops.xml'],
    '__MACOSX/Données/._LINE.XML': '\0\x05',
    'Données/.DS_Store': '\0',
  }),
  'zip of zips': zip({ 'a.zip': zip({ 'line.xml': FILES['line.xml'] }), 'stops.xml.gz': gzipSync(FILES['stops.xml']) }),
  zip64: readFileSync('test/fixtures/archives/zip64.zip'),
  tar: tar(FILES),
  'tar.gz': gzipSync(tar(FILES)),
  'tar.bz2': readFileSync('test/fixtures/archives/faulty.tar.bz2'),
  'zip in a tar.gz': gzipSync(tar({ 'a.zip': zip(FILES) })),
};

describe.each(Object.entries(PACKED))('a %s', (_, bytes) => {
  test('gives the counts of its folder', async () => {
    const { counts } = await validate({ path: 'examples/netex/faulty' }, { schema: 'none' });
    expect((await validate(bytes, { schema: 'none' })).counts).toEqual(counts);
  });

  test('is invalid when it is cut short', async () => {
    const report = await validate(bytes.subarray(0, bytes.length * 0.6), { schema: 'none' });
    expect([report.status, codes(report)]).toEqual(['invalid', expect.arrayContaining(['archive'])]);
  });
});

test('a changed byte is found by the checksum', async () => {
  const stored = zip({ 'a.json': '{"crème": 1}' }, 0);
  stored[stored.indexOf('1}')] = 0x32;
  const gzip = gzipSync('{"crème": 1}', { level: 0 });
  gzip[gzip.indexOf('1}')] = 0x32;
  for (const bytes of [stored, gzip])
    expect(await validate(bytes, { rules: RULE })).toMatchObject({
      status: 'invalid',
      findings: [{ code: 'archive' }],
    });
});

test.each([
  ['an empty file', ''],
  ['an empty zip', zip({})],
  ['a zip of pictures', zip({ 'a.png': Buffer.from([0x89, 0x50, 0, 0]) })],
])('%s is not valid', async (_, input) => {
  expect((await validate(input, { rules: RULE })).status).not.toBe('valid');
});

describe('beside a sound file', () => {
  const [GOOD, BAD] = ['{"crème": 1}', '{"crème": "é"}'];
  const statusOf = async (input) => (await validate(input, { rules: RULE })).status;

  test.each([
    ['a.log', BAD, 'invalid'],
    ['a.txt', 'info m crème: "é" ends', 'invalid'],
    ['a.txt', '<m><crème>é</crème></m>', 'invalid'],
    ['x/./a.json', BAD, 'invalid'],
    ['a.json', '', 'invalid'],
    ['a.cxio', ' \n', 'invalid'],
    ['a.zip', 'Not found', 'invalid'],
    ['a.tar.xz', Buffer.from('\xfd7zXZ\0\0', 'latin1'), 'invalid'],
    ['a.jsonl', '', 'valid'],
    ['a.txt', 'info about this export', 'valid'],
    ['a.log', '[INFO] exported', 'valid'],
    ['a.md', '<p>Notes</p>', 'valid'],
    ['a.png.gz', gzipSync(Buffer.from([0x89, 0x50, 0, 0])), 'valid'],
  ])('%s (case %#) is checked or passed over by its content', async (name, content, status) => {
    expect(await statusOf(zip({ 'good.json': GOOD, [name]: content }))).toBe(status);
  });

  test('a tar that is cut between two files is invalid', async () => {
    const whole = tar({ 'a.json': GOOD, 'b.json': GOOD });
    expect([await statusOf(whole), await statusOf(whole.subarray(0, 1024))]).toEqual(['valid', 'invalid']);
  });

  test.each([8, 2_000_000])('a gzip may end in %i zeros, but hide nothing behind them', async (zeros) => {
    const padded = Buffer.concat([gzipSync(GOOD), Buffer.alloc(zeros)]);
    expect(await statusOf(padded)).toBe('valid');
    expect(await statusOf(Buffer.concat([padded, gzipSync(BAD)]))).toBe('invalid');
  });

  test.runIf(process.platform === 'linux')('a name that is not UTF-8 is read', async () => {
    const path = folder({ 'good.json': GOOD });
    writeFileSync(Buffer.from(join(path, 'café.json'), 'latin1'), BAD);
    expect((await validate({ path }, { rules: RULE })).findings).toMatchObject([{ code: 'type', file: 'café.json' }]);
  });
});

test('a broken second line of JSON Lines with no extension hides no later fault', async () => {
  const report = await validate('{"crème": 1}\noops\n{"crème": "é"}', { rules: RULE });
  expect(codes(report)).toEqual(['syntax', 'type']);
  expect((await validate('{"a": {"b": 1}\n, "crème": 1}', { rules: RULE })).findings).toEqual([]);
});

test('half of a surrogate pair does not reach the report', async () => {
  const { findings } = await validate('{"crème": "\\ud800 \\ud83d\\ude8c"}', { rules: RULE });
  expect(findings[0].message).toContain('"\uFFFD 🚌"');
});

describe('the service', () => {
  let server;
  beforeAll(async () => {
    server = await serve({ env: { RULEGATE_SCHEMA: 'none' } });
  });
  afterAll(() => server.stop());

  test.each(Object.entries(SAVED_AS))('lints rules that are saved with %s', async (_, save) => {
    const response = await fetch(`${server.url}/api/lint`, { method: 'POST', body: save(RULE) });
    expect(await response.json()).toMatchObject({ status: 'valid', checks: { rules: ['café'] } });
  });

  test.runIf(process.platform === 'linux')('reports a dropped file whose name is not UTF-8', async () => {
    mkdirSync(join(server.data, 'inbox'), { recursive: true });
    writeFileSync(Buffer.from(join(server.data, 'inbox/café'), 'latin1'), NETEX);
    expect((await reportAt(server.data, 'caf\uFFFD.json')).findings[0].message).toContain('Rename it');
  });

  test.each([
    ...Object.entries(PACKED),
    ...Object.entries(SAVED_AS).map(([name, save]) => [name, Buffer.from(save(NETEX))]),
  ])('reads %s as the library does, as a body, a job and a dropped file', async (name, body) => {
    const { totals } = await validate(body, { schema: 'none' });
    const post = async (path, body) => (await fetch(server.url + path, { method: 'POST', body })).json();
    expect((await post('/api/validate', body)).totals).toEqual(totals);
    const { id } = await post('/api/validations', form({ 'validation[file]': new File([body], 'upload') }));
    expect((await finished(server.url, id)).totals).toEqual(totals);
    writeFileSync(join(server.data, 'inbox', name), body);
    expect((await reportAt(server.data, `${name}.json`)).totals).toEqual(totals);
  });
});
