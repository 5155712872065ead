import { gzipSync } from 'node:zlib';
import { validate } from '@rulegate/core';
import { optionsAtGate } from '@rulegate/core/internal';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';

const SCHEMA = { type: 'object', required: ['qty'], properties: { qty: { type: 'integer' } } };
const RULE = 'rule order item qty int once ends';
const zip = (files) => ({
  name: 'all.zip',
  content: zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))),
});
const told = ({ status, findings }) => [status, ...findings.map((f) => `${f.code} ${f.line}:${f.column}`)].join(', ');
const check = (content, options = { schema: SCHEMA }, name = 'm.yaml') => validate({ name, content }, options);

test.each([{ schema: SCHEMA }, { rules: RULE }])('each document is a message, with its places: %j', async (options) => {
  const report = await check('# orders\nqty: 1\n---\n  qty: x\n---\nqty: a: b\n---\nqty: 2\n---\n', {
    ...options,
    details: true,
  });
  expect(told(report)).toBe('invalid, type 4:3, syntax 6:6');
  expect(report.files[0].format).toBe('yaml');
  expect(report.findings[0].excerpt).toContainEqual({ line: 4, column: 1, text: '  qty: x' });
});

test.each([
  ['m.yml', '{qty: 1}', 'yaml'],
  ['m.yaml', '{"qty": 1}', 'json'],
  ['m.yaml', '{"qty": 1}\n---\n{"qty": 2}', 'yaml'],
  ['m.yaml', 'info : a, b\rqty: 1\r', 'yaml'],
  ['m.yaml', Buffer.from('\uFEFFqty: 1\r\n', 'utf16le'), 'yaml'],
  ['m.yaml.gz', gzipSync('qty: 1'), 'yaml'],
  ['input', '# note\nqty: 1', 'yaml'],
])('%s is told by its name or its start (%#)', async (name, content, format) => {
  expect(await check(content, undefined, name)).toMatchObject({ status: 'valid', files: [{ format }] });
});

test('text that no check wants is not taken for YAML, and comments alone are no data', async () => {
  expect(told(await check('Error: not found', {}, 'input'))).toBe('invalid, syntax 1:1');
  expect((await check('# nothing\n')).findings).toMatchObject([{ code: 'no-data' }]);
});

test('a repeated key is a fault under strict, and one that overrides a merge is not', async () => {
  const strict = { schema: SCHEMA, strict: true };
  expect(told(await check('qty: x\nqty: 1'))).toBe('valid');
  expect(told(await check('qty: x\nqty: 1', strict))).toBe('invalid, duplicate-key 2:1');
  expect(told(await check('<<: {qty: x}\nqty: 1', strict))).toBe('valid');
});

test('a long number is compared by its digits, and each use of an alias is checked', async () => {
  const schema = { additionalProperties: { properties: { n: { maximum: 9007199254740992 } } } };
  const { findings } = await check('a: &a\n  n: 0x20000000000001\nb: *a\nc: {n: 9007199254740992}', { schema });
  expect(findings.map(({ line, path }) => `${line} ${path}`).sort()).toEqual([
    expect.stringMatching(/^2 .*a.n$/),
    expect.stringMatching(/^2 .*b.n$/),
  ]);
});

test('YAML is passed over beside other data, and checked where it is the only data', async () => {
  const beside = await validate(zip({ 'a.json': '{"qty": 1}', 'ci.yml': 'qty: x' }), { schema: SCHEMA });
  expect(beside).toMatchObject({ status: 'valid', findings: [{ code: 'not-checked', file: 'ci.yml' }] });
  expect(beside.findings[0].message).toContain('name the file');
  const alone = await validate(zip({ 'a.yaml': 'qty: 1', 'b.yml': 'qty: x', 'README.md': 'Hi' }), { schema: SCHEMA });
  expect(Object.fromEntries(alone.files.map(({ name, status }) => [name, status]))).toEqual({
    'a.yaml': 'valid',
    'b.yml': 'invalid',
    'README.md': 'skipped',
  });
});

test.each([{ schema: SCHEMA }, { rules: RULE }])(
  'a gate takes files of YAML only if it says so: %j',
  async (checks) => {
    const file = { name: 'm.yaml', content: 'qty: 1' };
    const inputs = [file, { ...file, name: 'm' }, zip({ 'm.yaml': 'qty: 1' })];
    const statuses = (formats) =>
      Promise.all(inputs.map(async (input) => (await validate(input, optionsAtGate(checks, formats))).status));
    expect(await statuses(undefined)).toEqual(['invalid', 'invalid', 'invalid']);
    expect(await statuses(['json'])).toEqual(['invalid', 'invalid', 'invalid']);
    expect(await statuses(['yaml'])).toEqual(['valid', 'valid', 'valid']);
  },
);
