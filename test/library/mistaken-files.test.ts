import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { validate } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { tar, zip } from '../support/archives.js';
import { codes, example } from '../support/datasets.js';
import { folder, seeded } from '../support/tools.js';

const LAX = 'rule r item id int ends';
const NETEX = example('netex/faulty/stops.xml');
const check = (name: string, content: string | Buffer, options = {}) =>
  validate({ name, content: Buffer.from(content) }, { schema: 'none', ...options });

describe('a file that declares ASCII', () => {
  const declaring = (name: string, body: string): string => `<?xml version="1.0" encoding="${name}"?>${body}`;

  test.each(['us-ascii', 'US-ASCII', 'ascii', 'ANSI_X3.4-1968'])('as %s may hold only that', async (name) => {
    const text = declaring(name, '\n<n>Zoë</n>');
    for (const input of [text, Buffer.from(text), Buffer.from(text, 'latin1'), Buffer.from(`\uFEFF${text}`)])
      expect((await validate(input, { details: true })).findings).toMatchObject([
        { code: 'syntax', line: 2, column: 6, message: expect.stringContaining('ASCII'), excerpt: expect.anything() },
      ]);
    expect((await validate(Buffer.from(declaring(name, '<n>Zo&#235;</n>')))).status).toBe('valid');
  });

  test.each(['\n', '\r\n', '\r'])('has its place, with lines that end in %j, wherever a chunk ends', async (end) => {
    const bytes = Buffer.from(declaring('us-ascii', `<n>${`<a/>${end}`.repeat(4000)}<!-- long é --></n>`));
    for (const size of [5, 7, 4096]) {
      const read = async function* (from: number, to: number) {
        for (let at = from; at < to; at += size) yield bytes.subarray(at, Math.min(at + size, to));
      };
      const { findings } = await validate({ name: 'a', size: bytes.length, read });
      expect(findings).toMatchObject([{ code: 'syntax', line: 4001, column: 11 }]);
    }
  });
});

describe("under an archive's name", () => {
  test.each([
    '{"error":"quota exceeded"}',
    '{"message":"Forbidden"}',
    '[{"errorCode":"LIMIT"}]',
    '<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>',
    '<s:Envelope xmlns:s="urn:s"><s:Body><s:Fault/></s:Body></s:Envelope>',
    `<!DOCTYPE html><html><body>${'<p>Sign in</p>'.repeat(2000)}</body></html>`,
    '<h1>502 Bad Gateway</h1>',
    '[error] no such export',
    'Rule limit exceeded',
    'Not found',
  ])("a server's answer is no archive (%#)", async (text) => {
    const fault = {
      code: 'archive',
      message: expect.stringContaining(`no archive. It starts with "${text.slice(0, 9)}`),
    };
    for (const name of ['data.zip', 'data.tar.gz', 'DATA.TGZ', 'data.json.gz', 'data.bz2'])
      for (const options of [{}, { rules: LAX }]) {
        expect(await check(name, text, options)).toMatchObject({ status: 'invalid', findings: [fault] });
        expect((await validate({ name, content: text }, options)).findings).toMatchObject([fault]);
      }
    expect((await check('data.tar.gz', gzipSync(text))).findings).toMatchObject([fault]);
    expect((await check('all.zip', zip({ 'a.json': '{}', 'b.zip': text }), { rules: LAX })).findings).toMatchObject([
      fault,
    ]);
  });

  test.each(['data.zip', 'data.xml.gz'])('an answer in other words does not pass as %s', async (name) => {
    expect(codes(await check(name, '{"fehler":"Kontingent"}'))).toEqual(['archive']);
  });

  test.each([
    ['data.zip', NETEX, {}],
    ['data.xml.gz', NETEX, {}],
    ['data.tar.gz', tar({ input: NETEX }), {}],
    ['data.json.gz', '{"id": 1, "errors": []}', {}],
    ['data.gz', '{"id": 1}\n{"id": "2", "error": "late"}', { rules: LAX }],
    ['data.zip', '{"id": "1"}', { rules: LAX }],
    ['data.tgz', '<m><id>x</id></m>', { rules: LAX }],
    ['data.zip', `${LAX} info m uses rule r id: "1" ends`, {}],
  ])('real data is checked (%s, %#)', async (name, content, options) => {
    const { counts } = await check(name, content, options);
    expect(counts).toEqual((await check('data', content, options)).counts);
    expect(counts.map(({ code }) => code)).not.toContain('archive');
  });
});

describe('one changed byte', () => {
  const random = seeded(25);
  const rows = (row: (id: number) => string): string => Array.from({ length: 60_000 }, () => row(random(1e9))).join('');
  const XML = `<m>${rows((id) => `<id>${id}</id>\n`)}</m>`;
  const rules = 'rule r item id int ends';

  test.each([
    ['a stored zip', zip({ a: XML }, 0)],
    ['a zip', zip({ 'a.xml': XML })],
    ['a zip in a tar', tar({ 'a.zip': zip({ 'a.xml': XML }, 0) })],
    ['a gzip', gzipSync(XML, { level: 0 })],
    ['a tar.gz', gzipSync(tar({ 'a.xml': XML, 'b.xml': XML }), { level: 0 })],
    ['JSON Lines in a zip', zip({ 'a.jsonl': rows((id) => `{"id": ${id}}${' '.repeat(70)}\n`) }, 0)],
    ['a tar.bz2', readFileSync('test/fixtures/archives/faulty.tar.bz2')],
  ])('in %s is blamed on the archive alone', async (_, sound) => {
    const tag = sound.indexOf('<m>');
    for (const at of [...(tag < 0 ? [] : [tag, tag + 4, tag + 8]), 700, sound.length >> 2]) {
      const bytes = Buffer.from(sound);
      bytes[at] ^= 0x50;
      expect((await check('data', bytes, { rules })).findings, `byte ${at}`).toMatchObject([
        { code: 'archive', message: expect.stringContaining('damaged') },
      ]);
    }
  });

  test('leaves the other files of a zip their findings, and a sound archive its faulty XML', async () => {
    const bytes = zip({ 'a.json': '{"id": "1"}', 'b.xml': XML, 'c.xml': XML.replace('<id>', '<id') }, 0);
    bytes[bytes.indexOf('<m>') + 4] ^= 0x50;
    expect(codes(await check('data.zip', bytes, { rules }))).toEqual(['type', 'archive', 'syntax']);
  });
});

describe('a file that is no data', () => {
  const SVG = '<?xml version="1.0"?>\n<!-- A logo -->\n<svg xmlns="http://www.w3.org/2000/svg"/>';
  const office = (part: string): Buffer => zip({ '[Content_Types].xml': '<Types/>', [part]: '<a/>' });
  const FILES: [string, string | Buffer, string][] = [
    ['logo.svg', SVG, 'an SVG picture'],
    ['stops.xlsx', office('xl/workbook.xml'), 'a spreadsheet'],
    ['stops.xlsm', office('xl/workbook.xml'), 'a spreadsheet'],
    ['notes.docx', office('word/document.xml'), 'a text document'],
    [
      'stops.ods',
      zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': '<a/>' }),
      'a spreadsheet',
    ],
    ['stops.xls', Buffer.from('d0cf11e0a1b11ae10000', 'hex'), 'an Office document'],
    ['notes.pdf', '%PDF-1.7\n1 0 obj', 'a PDF document'],
    ['notes.rtf', '{\\rtf1 Hello}', 'a text document'],
    ['logo.png', Buffer.from('89504e470d0a1a0a0000', 'hex'), 'a PNG picture'],
    ['index.html', '<html><body/></html>', 'a web page'],
    ['README', 'Dear Sir,\nhere is the timetable, as promised.\nInfo on fares follows.\n', 'plain text'],
  ];

  test.each(FILES)('is named for what it is, whatever its name: %s', async (name, content, kind) => {
    const findings = [{ code: 'syntax', message: expect.stringMatching(`^This is ${kind}.*not data`) }];
    for (const report of [await check(name, content), await check('a', content), await check('a', gzipSync(content))])
      expect(report).toMatchObject({ status: 'invalid', findings });
  });

  test('is skipped beside data', async () => {
    const files = { 'a.json': '{"id": 1}', ...Object.fromEntries(FILES) };
    for (const input of [zip(files), gzipSync(tar(files)), { path: folder(files) }]) {
      const report = await validate(input, { rules: LAX });
      expect(report.status).toBe('valid');
      expect(report.files.filter(({ status }) => status === 'skipped')).toHaveLength(FILES.length);
    }
  });

  test('is checked by a schema or Schematron that is named for it', async () => {
    const home = folder({
      's.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/2000/svg"><element name="svg"/></schema>`,
      's.sch': `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="/*"><assert id="size" test="@width">No width</assert></rule></pattern></schema>`,
    });
    expect((await check('logo.svg', SVG, { schema: `${home}/s.xsd` })).status).toBe('valid');
    expect(codes(await check('logo.svg', SVG, { rules: `${home}/s.sch` }))).toEqual(['size']);
  });

  test('is not what CXIO with a slip in its first word is', async () => {
    expect((await check('a', 'rul r item a int ends')).findings[0].message).toContain('`rule`');
  });
});
