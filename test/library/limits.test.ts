import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defaultLimits, MemoryStore, validate } from '@rulegate/core';
import { afterAll, describe, expect, test } from 'vitest';
import { zip } from '../support/archives.js';
import { codes, schematron, xsd } from '../support/datasets.js';
import { cli } from '../support/machine.js';
import { folder, listen, run } from '../support/tools.js';

const RULE = 'rule r item z string ends';
const origin = await listen((request, response) => {
  if (request.url === '/endless') response.write('rule ');
  else setTimeout(() => response.end(RULE), Number(request.url.split('?wait=')[1] ?? 0));
});
afterAll(origin.close);

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const nested = (depth, open, close) => open.repeat(depth) + close.repeat(depth);
const wrapped = (depth) => (depth === 0 ? '{}' : zip({ a: wrapped(depth - 1) }));
const schemaOf = (text) => join(folder({ 's.xsd': text }), 's.xsd');

/** A limit, a value for it, and how to make an input and options of a given size. */
const CASES = [
  ['depth', 256, (n) => [nested(n, '<a>', '</a>')]],
  ['depth', 256, (n) => [`${'{"a":'.repeat(n)}1${'}'.repeat(n)}`]],
  ['depth', 256, (n) => [`info m ${nested(n - 1, 'line a ', 'ends ')} ends`]],
  ['valueBytes', 1000, (n) => [`<a>${'x'.repeat(n)}</a>`]],
  ['valueBytes', 1000, (n) => [`<a b="${'x'.repeat(n - 9)}"/>`]],
  ['messageBytes', 1000, (n) => [Buffer.from('{}'.padEnd(n))]],
  ['messageBytes', 1000, (n) => ['info m ends'.padEnd(n)]],
  ['cellBytes', 1000, (n) => [{ name: 'a.csv', content: `z,b\n1,${'é'.repeat(400)}${'x'.repeat(n - 800)}\n` }]],
  ['rowBytes', 1000, (n) => [{ name: 'a.csv', content: `z,b,c\n${'é'.repeat(400)},1,${'x'.repeat(n - 803)}\n` }]],
  ['columns', 50, (n) => [{ name: 'a.csv', content: `${times(n, (i) => `z${i || ''}`)}\n`.repeat(2) }]],
  ['ruleBytes', 1000, (n) => ['{}', { rules: join(folder({ r: RULE.padEnd(n) }), 'r') }]],
  ['schemaBytes', 1000, (n) => ['<a/>', { schema: schemaOf(xsd('<xs:element name="a"/>').padEnd(n)) }]],
  [
    'treeBytes',
    1000,
    (n) => [`<a>${'x'.repeat(n - 75)}</a>`, { rules: { text: schematron('a', '<assert test="1"/>') } }],
  ],
  ['xmlNames', 1000, (n) => [`<a>${times(n - 1, (i) => `<e${i}/>`).join('')}</a>`]],
  ['archiveEntries', 50, (n) => [zip(Object.fromEntries(times(n, (i) => [`${i}.json`, '{}'])))]],
  ['archiveDepth', 4, (n) => [wrapped(n)]],
  ['expandedBytes', 1000, (n) => [gzipSync('{}'.padEnd(n))]],
  ['urls', 32, (n) => [times(n, (i) => `info m uses rule ${origin.url}/${i} ends`).join('\n')]],
];

test.each(CASES)('%s (case %#) takes %i, and no more', async (name, value, make) => {
  const check = (size) => {
    const [input, options] = make(size);
    return validate(input, {
      rules: RULE,
      limits: { [name]: value },
      allowHosts: ['127.0.0.1'],
      store: new MemoryStore(),
      ...options,
    });
  };
  expect(await check(value)).toMatchObject({ status: 'valid', findings: [] });
  const past = await check(value + 1);
  expect(past.findings).toMatchObject([{ code: 'limit', message: expect.stringContaining(name) }]);
  expect(past.status).not.toBe('valid');
});

test('entities and a register are held to their limits', async () => {
  const entities = `<!DOCTYPE a [<!ENTITY x "${'x'.repeat(100)}">]><a>${'&x;'.repeat(100)}</a>`;
  const register = {
    profile: 'nordic',
    schema: 'none',
    set: { stopRegister: `${origin.url}/stops` },
    store: new MemoryStore(),
  };
  const messages = async (input, options) =>
    (await validate(input, options)).findings.map(({ message }) => message).join();
  expect(await messages(entities, { limits: { entityBytes: 1000 } })).toContain('entityBytes');
  expect(await messages(entities, { limits: { entityBytes: 10_000 } })).not.toContain('entityBytes');
  expect(await messages('<PublicationDelivery/>', { ...register, limits: { registerBytes: 5 } })).toContain(
    'registerBytes',
  );
});

test('yamlTokens bounds a document', async () => {
  const input = { name: 'a.yaml', content: `z: a\nlist: [${times(100, (i) => i)}]` };
  const within = async (yamlTokens) => codes(await validate(input, { rules: RULE, limits: { yamlTokens } }));
  expect([await within(100), await within(1000)]).toEqual([['limit'], []]);
});

test('every limit is tested', () => {
  expect(
    [
      ...new Set(CASES.map(([name]) => name)),
      'expansionRatio',
      'fetchMilliseconds',
      'entityBytes',
      'registerBytes',
      'factBytes',
      'yamlTokens',
    ].sort(),
  ).toEqual(Object.keys(defaultLimits).sort());
});

test('a rule server may be slow, but must finish within fetchMilliseconds', async () => {
  const check = (path, fetchMilliseconds) =>
    validate('{}', { rules: origin.url + path, limits: { fetchMilliseconds }, store: new MemoryStore() });
  expect((await check('/slow?wait=200', 60_000)).status).toBe('valid');
  expect(await check('/endless', 200)).toMatchObject({ status: 'incomplete', findings: [{ code: 'limit' }] });
});

describe('with the default limits, in under 512 MB', () => {
  const MiB = 1024 * 1024;
  const members = (count, text) =>
    Buffer.concat([gzipSync('<a>'), ...Array(count).fill(gzipSync(text)), gzipSync('</a>')]);
  const element = (content) => xsd(`<xs:element name="a">${content}</xs:element>`);
  const repeated = (particle) =>
    element(`<xs:complexType><xs:sequence maxOccurs="999999999">${particle}</xs:sequence></xs:complexType>`);
  const restricted = (pattern) =>
    element(
      `<xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="${pattern}"/></xs:restriction></xs:simpleType>`,
    );
  const RISKS = {
    'XML nested a million deep': () => [['limit'], { data: nested(1e6, '<a>', '</a>') }],
    'JSON nested a million deep': () => [['limit'], { data: nested(1e6, '[', ']') }],
    'a rule nested 100,000 deep': () => [
      ['limit'],
      { data: '{}', rules: `rule r ${nested(1e5, 'line a ', 'ends ')} ends` },
    ],
    'a value of 100 MiB': () => [['limit'], { data: `<a>${'x'.repeat(100 * MiB)}</a>` }],
    'a message of 100 MiB': () => [['limit'], { data: `{"a":"${'x'.repeat(100 * MiB)}"}` }],
    'an archive that is too small for expansionRatio to apply': () => [
      [],
      { data: members(60, `<b/>${' '.repeat(MiB - 4)}`) },
    ],
    'an archive that expands to 20 GB': () => [['limit'], { data: members(20_000, `<b/>${' '.repeat(MiB - 4)}`) }],
    'entities that multiply': () => [
      ['limit'],
      {
        data: `<!DOCTYPE a [<!ENTITY e0 "x">${times(40, (i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`).join('')}]><a>&e40;</a>`,
      },
    ],
    'schemas that include each other': () => [
      [],
      {
        data: '<a/>',
        's.xsd': xsd('<xs:include schemaLocation="t.xsd"/>'),
        't.xsd': xsd('<xs:include schemaLocation="s.xsd"/><xs:element name="a"/>'),
      },
    ],
    'a huge maxOccurs': () => [
      [],
      {
        data: `<a>${'<b/>'.repeat(1e5)}</a>`,
        's.xsd': repeated('<xs:element name="b" minOccurs="2" maxOccurs="999999999"/>'),
      },
    ],
    'a schema pattern that would backtrack': () => [
      ['xsd-value'],
      { data: `<a>${'x'.repeat(1e5)}</a>`, 's.xsd': restricted('(x+x+)+y') },
    ],
    'a rule pattern that would backtrack': () => [
      ['pattern'],
      { data: `{"a":"${'x'.repeat(1e5)}"}`, rules: 'rule r item a matches "(x+x+)+y" ends' },
    ],
  };
  const PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

  test.each(Object.entries(RISKS))('%s', async (_, make) => {
    const [expected, files] = make();
    const args = [
      '--import',
      PEAK,
      cli,
      'validate',
      'data',
      '-r',
      'rules',
      '-s',
      files['s.xsd'] ? 's.xsd' : 'none',
      '-o',
      'json',
    ];
    const { stdout, stderr } = await run(process.execPath, args, { cwd: folder({ rules: RULE, ...files }) });
    expect(codes(JSON.parse(stdout))).toEqual(expected);
    expect(Number(stderr)).toBeLessThan(512 * 1024);
  });
});
