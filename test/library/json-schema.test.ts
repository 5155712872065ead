import { join } from 'node:path';
import { Engine } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { codes, xsd } from '../support/datasets.js';
import { folder, listen } from '../support/tools.js';

const engine = new Engine();
const draft = (name) => ({
  $schema:
    name.length > 2 ? `https://json-schema.org/draft/${name}/schema` : `http://json-schema.org/draft-0${name}/schema#`,
});
const check = (schema, value, options = {}) =>
  engine.validate(
    { name: 'm.json', content: JSON.stringify(value, null, 1) },
    { rules: { name: 's.json', text: JSON.stringify(schema) }, ...options },
  );

test.each([
  [{ ...draft('4'), minimum: 1, exclusiveMinimum: true }, 2, 1, 'must be above 1'],
  [{ ...draft('7'), items: [{ type: 'integer' }], additionalItems: false }, [1], [1, 2], 'at most 1 item'],
  [
    {
      ...draft('7'),
      definitions: { a: {} },
      properties: { a: { $ref: '#/definitions/a', minimum: 5 } },
      required: ['a'],
    },
    { a: 1 },
    {},
    'a is missing',
  ],
  [
    { ...draft('2019-09'), allOf: [{ properties: { name: {} } }], unevaluatedProperties: false },
    { name: 1 },
    { nom: 1 },
    'nom is not allowed',
  ],
  [
    { ...draft('2020-12'), prefixItems: [{ format: 'date' }] },
    ['2024-02-29'],
    ['2026-02-29'],
    'must have the format date',
  ],
  [{ type: 'array', items: [{ const: 1 }] }, [1], [2], 'must be 1'],
  [{ type: 'number', multipleOf: 0.01 }, 19.99, 19.999, 'a multiple of 0.01'],
  [{ required: ['constructor'] }, { constructor: 1 }, {}, 'constructor is missing'],
  [{ type: 'object', propertyNames: { pattern: '^a', maxLength: 1 } }, { a: 1 }, { bb: 1 }, 'bb is not allowed'],
  [{ type: 'array', contains: { const: 1 } }, [2, 1], [2, 3], 'at least 1 of the items'],
  [
    { properties: { a: { pattern: '^a' }, b: { pattern: '^b' } } },
    { a: 'a', b: 'b' },
    { a: 'a', b: 'a' },
    'must match "^b"',
  ],
  [
    {
      $defs: { a: { required: ['x', 'y'] } },
      oneOf: [{ $ref: '#/$defs/a' }, { anyOf: [{ required: ['p'] }, { required: ['q'] }] }],
    },
    { q: 1 },
    {},
    'exactly one of 2 forms',
  ],
])('%j passes %j, and has one finding for %j', async (schema, good, bad, words) => {
  expect(await check(schema, good)).toMatchObject({ status: 'valid', findings: [] });
  expect((await check(schema, bad)).findings).toMatchObject([{ message: expect.stringContaining(words) }]);
});

test('a finding has its place, in JSON Lines too', async () => {
  const schema = { properties: { 'a/b': { items: { properties: { n: { type: 'integer' } } } } } };
  expect((await check(schema, { 'a/b': [{ n: 1 }, { n: '2' }] })).findings).toMatchObject([
    { code: 'type', line: 7, column: 4, path: 'a/b[2]/n', hint: 'Remove the quotes.' },
  ]);
  const { findings } = await engine.validate('{"a/b": []}\n{"a/b": [{"n": 1.5}]}\n{"a/b": [}\n', {
    rules: JSON.stringify(schema),
  });
  expect(findings).toMatchObject([
    { code: 'type', line: 2, column: 11 },
    { code: 'syntax', line: 3 },
  ]);
});

test('references lead to files beside it and to URLs, whether it is named as rules or as the schema', async () => {
  const server = await listen((_, response) => response.end('{"$defs": {"n": {"minimum": 5}}}'));
  const root = folder({
    'a/main.json': JSON.stringify({
      $id: 'https://schemas.example/a/main.json',
      properties: { n: { $ref: '../b/part.json' } },
    }),
    'b/part.json': JSON.stringify({ allOf: [{ type: 'integer' }, { $ref: `${server.url}/n.json#/$defs/n` }] }),
  });
  for (const option of ['rules', 'schema'])
    expect(codes(await engine.validate('{"n": 1.5}', { [option]: join(root, 'a/main.json') }))).toEqual([
      'minimum',
      'type',
    ]);
  expect(codes(await engine.validate('[1]', { schema: `${server.url}/n#/$defs/n` }))).toEqual([]);
  server.close();
});

describe('a schema from a request', () => {
  const doubling = Object.fromEntries(
    Array.from({ length: 60 }, (_, i) => [`d${i}`, { anyOf: [1, 2].map(() => ({ $ref: `#/$defs/d${i + 1}` })) }]),
  );

  test.each([
    ['names a file', { $ref: join(folder({ 's.json': '{}' }), 's.json') }],
    ['refers to itself', { allOf: [{ $ref: '#' }] }],
    ['doubles its work sixty times', { $defs: { ...doubling, d60: { type: 'null' } }, $ref: '#/$defs/d0' }],
    ['has a lookahead', { type: 'string', pattern: '(?=a)' }],
    ['has a slip', { type: 'objekt' }],
  ])('that %s is a bad rule', async (_, schema) => {
    expect(await check(schema, {}, { untrusted: true })).toMatchObject({
      status: 'incomplete',
      counts: [{ code: 'bad-rule' }],
    });
  });

  test('reaches no private address', async () => {
    let asked = 0;
    const server = await listen((_, response) => response.end(`{"title": "${++asked}"}`));
    expect([(await check({ $ref: `${server.url}/s.json` }, {}, { untrusted: true })).status, asked]).toEqual([
      'incomplete',
      0,
    ]);
    server.close();
  });

  test('runs no code that is in its words', async () => {
    const code = '*/globalThis.wasRun=1;/*"+(globalThis.wasRun=1)+"`\u2028';
    expect(
      codes(
        await check(
          {
            $id: `urn:a:${encodeURI(code)}`,
            $comment: code,
            required: [code],
            properties: { [code]: { const: code } },
          },
          {},
        ),
      ),
    ).toEqual(['required']);
    expect(globalThis.wasRun).toBeUndefined();
  });

  test('does not outlast the deadline', async () => {
    const many = Array.from({ length: 200_000 }, (_, i) => [i]);
    expect(
      codes(await check({ allOf: Array(500).fill({ type: 'array', uniqueItems: true }) }, many, { timeout: 2 })),
    ).toEqual(['timeout']);
  });
});

test.each([
  [
    { items: {}, uniqueItems: true },
    [{ valueOf: 1 }, { valueOf: 2 }],
    [
      { a: 1, constructor: {} },
      { constructor: {}, a: 1 },
    ],
  ],
  [{ enum: [{ a: 1 }, 2] }, { a: 1 }, { toString: 1 }],
  [
    {
      ...draft('2020-12'),
      anyOf: [{ properties: { a: {} } }, { properties: { b: {} } }],
      unevaluatedProperties: false,
    },
    { a: 1 },
    { a: 1, toString: 1 },
  ],
  [{ type: 'string', format: 'iri' }, 'https://å.example/ø', 'a b'],
  [{ id: 'https://example.com/s', type: 'object' }, {}, []],
])('%j takes %j, and not %j', async (schema, good, bad) => {
  expect([(await check(schema, good)).status, (await check(schema, bad)).status]).toEqual(['valid', 'invalid']);
});

test('a slip of the pen is a warning', async () => {
  const { findings } = await check({ type: 'string', minLenght: 2, format: 'emaill', 'x-owner': 1 }, 'a');
  expect(findings.map(({ hint }) => hint)).toEqual(['Did you mean "minLength"?', 'Did you mean "email"?']);
});

test.each([
  ['{}', { rules: { text: xsd('') } }, 'This is an XML Schema'],
  ['{}', { rules: { text: '```json\n{"type": "object"}\n```' } }, 'This is Markdown'],
  ['{}', { rules: { text: '{"scripts": [{"name": "xsd"}]}' } }, 'This is a profile'],
  ['{}', { schema: join(folder({ 'r.cxio': 'rule r item a ends' }), 'r.cxio') }, 'is a file of CXIO rules'],
  ['{}', { profile: '{"properties": {}}' }, 'This is a JSON Schema'],
  ['```json\n{"a": 1}\n```', {}, 'This is Markdown'],
  [{ name: 'a.json', content: '```json\n{"a": 1}\n```' }, {}, 'This is Markdown'],
])('%j with %j gets one message that says what it is', async (input, options, words) => {
  expect((await engine.validate(input, options)).findings).toMatchObject([{ message: expect.stringContaining(words) }]);
});
