import { join } from 'node:path';
import { Engine } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { codes } from '../support/datasets.js';
import { folder, listen } from '../support/tools.js';

const engine = new Engine();
const check = (text, content, options) => engine.validate({ name: 'm.json', content }, { rules: { text }, ...options });

describe('an OpenAPI document', () => {
  const api = (version, note) => `openapi: ${version}
info: { title: Shop, version: '1' }
paths: {}
components:
  schemas:
    Order:
      type: object
      required: [qty]
      properties:
        qty: { $ref: '#/components/schemas/Quantity' }
        note: ${note}
    Quantity: { type: integer, format: int32 }
`;
  const texts = {
    'old.yaml': api('3.0.3', '{ type: string, nullable: true }'),
    'new.yaml': api('3.1.0', "{ type: [string, 'null'] }"),
  };
  const root = folder(texts);

  test.each(Object.keys(texts))('%s gives one schema, by path and by URL', async (name) => {
    const server = await listen((_, response) => response.end(texts[name]));
    for (const place of [join(root, name), `${server.url}/${name}`]) {
      const schema = `${place}#/components/schemas/Order`;
      expect(await engine.validate('{"qty": 1, "note": null}', { schema })).toMatchObject({ status: 'valid' });
      expect(codes(await engine.validate('{"qty": 2147483648, "note": 1}', { schema }))).toEqual(['format', 'type']);
    }
    server.close();
  });

  test.each(['', '#/components/schemas/Ordr', '#/info', '#/components/schemas'])(
    'passes nothing when it is named with "%s"',
    async (fragment) => {
      expect((await engine.validate('{}', { schema: join(root, 'old.yaml') + fragment })).status).toBe('incomplete');
    },
  );
});

test.each([
  ['type: object\nproperties:\n  n: { maximum: 5 }\n', '{"n": 5}', '{"n": 6}'],
  ['// Ours\n{"type": "integer", /* at most */ "maximum": 5}', '5', '6'],
  ['{"maximum": 9223372036854775807}', '9223372036854775807', '9223372036854775808'],
  ['{"format": "int64"}', '-9223372036854775808', '-9223372036854775809'],
  [
    '{"uniqueItems": true}',
    '[1234567890123456789, 1234567890123456788]',
    '[1234567890123456789, 1234567890123456789.0]',
  ],
  ['{"type": "integer"}', '1e400', '1.00000000000000000001'],
  ['const: 1234567890123456789', '1234567890123456789', '1234567890123456788'],
  ['{"pattern": "^(?!000)\\\\d{3}$"}', '"001"', '"000"'],
  ['{"pattern": "^.$"}', '"a"', '"\\r"'],
  ['{"format": "date-time"}', '"2026-01-01T00:00:00+01:00"', '"2026-01-01T00:00:00+0100"'],
  ['{"oneOf": [{"const": 1, "title": "One"}, {"const": [2]}]}', '[2]', '2'],
  ['{"oneOf": [{"const": 1}, {"const": 1.0}, {"const": 2}]}', '2', '1'],
  ['{"multipleOf": 3}', '3e400', '1e400'],
  ['{"format": "int64", "maximum": 9223372036854775807}', '1e3', '1e400'],
  ['{"items": {"type": "integer"}}', '[0e-400]', '[1E-400]'],
  ['{"nullable": true, "minimum": 1}', 'null', '0'],
])('%j takes %s, and not %s', async (text, good, bad) => {
  const schema = join(folder({ schema: text }), 'schema');
  const statusOf = async (content) => (await engine.validate({ name: 'm.json', content }, { schema })).status;
  expect([await statusOf(good), await statusOf(bad)]).toEqual(['valid', 'invalid']);
});

test('true takes everything, and false nothing', async () => {
  expect([(await check('true', '1')).status, (await check('false', '1')).status]).toEqual(['valid', 'invalid']);
});

test('a schema of definitions alone says that it checked nothing', async () => {
  expect((await check('{"$defs": {"a": {"type": "string"}}}', '1')).findings).toMatchObject([
    { code: 'not-checked', hint: expect.stringContaining('#/$defs/a') },
  ]);
});

test.each([
  ['{\n "properties": {\n  "a": {"type": "objekt"}}}', 3],
  ['type: object\nproperties:\n  a:\n    $ref: "#/$defs/none"\n', 4],
  ['type: object\n\nproperties:\n  a: { pattern: "(" }\n', 4],
])('the faulty %j is refused with line %i', async (text, line) => {
  expect(await check(text, '{}')).toMatchObject({ status: 'incomplete', findings: [{ code: 'bad-rule', line }] });
});

test('a oneOf with a tag blames the form that the tag names', async () => {
  const form = (kind) => ({
    required: ['kind', kind],
    properties: { kind: { const: kind }, [kind]: { type: 'string' } },
  });
  const text = JSON.stringify({ oneOf: [...'abcdef'].map(form) });
  expect(JSON.stringify((await check(text, '{"kind": "f", "f": 1}')).findings)).toContain('f must be a string');
});

test('faults past the cap are counted', async () => {
  const report = await check('{"items": {"type": "string"}}', JSON.stringify(Array(5000).fill(1)));
  expect(report.counts).toMatchObject([{ code: 'type', count: 5000 }]);
  expect(report.findings.length).toBeLessThan(5000);
});

test('JSON that nests past the limit does not pass', async () => {
  const report = await check('{"type": "array"}', `${'['.repeat(100_000)}${']'.repeat(100_000)}`);
  expect([report.status === 'valid', codes(report)]).toEqual([false, ['limit']]);
});
