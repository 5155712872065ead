import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, rulegate, serve } from '../../../../../test/support/tools.js';
import { lintGates, loadGates } from './load.js';
import { parseGates } from './parse.js';
import { gatesJsonSchema } from './shape.js';

const queue = (name) => `arn:aws:sqs:eu-west-1:123456789012:${name}`;
const gate = (...lines) => `gates:\n  a:\n${lines.map((line) => `    ${line}\n`).join('')}`;
const RULES = 'rules: [r]';

test('a gate takes every option of a check, as at any other door', () => {
  const text = gate(
    'rules: r, s',
    'set: {codespace: ABC, type: off}',
    'today: 2026-06-01',
    'maxFindings: 3',
    `to: ${queue('q.fifo')}`,
  );
  expect(parseGates(text, 'f')).toMatchObject({
    findings: [],
    gates: [
      {
        name: 'a',
        keepDays: 30,
        checks: { rules: ['r', 's'], set: { codespace: 'ABC', type: 'off' }, today: '2026-06-01', maxFindings: 3 },
      },
    ],
  });
});

test.each([
  ['', '1:1', 'must be a map with the key gates'],
  ['gates:\n  a: [', '2:7', 'not YAML'],
  ['gates:\n  a:\n\trules: r', '3:1', 'not YAML'],
  [`${gate(RULES)}  a:\n    ${RULES}`, '4:3', 'unique'],
  ['gates:\n  Orders: {rules: r}', '2:3', 'small letters'],
  ['gates:\n  a:\n', '2:3', 'must be a map'],
  [gate('rule: r'), '3:5', 'no key named rule'],
  [gate(RULES, 'strict: false'), '4:5', 'always on'],
  [gate(RULES, 'formats: [json, toml]'), '4:21', 'one of'],
  [gate(RULES, 'to: my-queue'), '4:5', 'the ARN of'],
  [gate(RULES, 'from: https://a.example'), '4:5', 'SQS queue'],
  [gate(RULES, 'keepDays: 0'), '4:5', 'from 1 to'],
  [gate(RULES, 'today: tomorrow'), '4:5', 'a date'],
  [gate('rules: []'), '3:5', 'may not be empty'],
  [gate('fifo: true'), '2:3', 'has no checks'],
  [gate('rules: [none, -x]', 'schema: none'), '2:3', 'has no checks'],
  [gate(RULES, `from: ${queue('q')}`, `to: ${queue('q')}`), '5:5', 'its own source'],
  [gate(RULES, `to: ${queue('rulegate-prod-a-in')}`), '4:5', 'its own source'],
  [gate(RULES, `from: ${queue('rulegate-prod-a-out')}`), '4:5', 'its own source'],
  [gate(RULES, 'to: http://localhost:8080/api/gates/a'), '4:5', 'its own source'],
  [
    `${gate(RULES, `from: ${queue('p')}`, `to: ${queue('q')}`)}  b: {rules: r, from: "${queue('q')}", to: "${queue('p')}"}`,
    '5:5',
    'a → b → a',
  ],
  [`${gate(RULES, `from: ${queue('q')}`)}  b: {rules: r, from: "${queue('q')}"}`, '5:17', 'reads this queue too'],
])('%j is refused at %s', (text, place, words) => {
  const [{ line, column, message }] = parseGates(text, 'f').findings;
  expect([`${line}:${column}`, message]).toEqual([place, expect.stringContaining(words)]);
});

test('a path is relative to the file, and its rules must be there and sound', async () => {
  const root = folder({
    'good.yml': Buffer.from(`\uFEFF${gate('rules: [rules/r.cxio#r]').replaceAll('\n', '\r\n')}`, 'utf16le'),
    'lacking.yml': gate('rules: [./nowhere.cxio]'),
    'faulty.yml': gate('rules: [rules/faulty.cxio]'),
    'rules/r.cxio': 'rule r item a ends',
    'rules/faulty.cxio': 'rule r\nitem a many(3,2) ends',
  });
  expect(await loadGates(join(root, 'good.yml'))).toMatchObject([
    { checks: { rules: [join(root, 'rules/r.cxio#r')] } },
  ]);
  expect((await lintGates(join(root, 'lacking.yml'))).findings).toMatchObject([{ code: 'bad-gate', line: 3 }]);
  await expect(loadGates(join(root, 'faulty.yml'))).rejects.toThrow(/faulty.cxio:2:/);
});

test('a faulty file fails lint, and stops serve', async () => {
  const cwd = folder({ 'gates.yml': gate('rule: r') });
  expect(await rulegate(['lint', 'gates.yml'], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('gates.yml:3:5'),
  });
  expect(await rulegate(['serve', '--port', '0'], { cwd, env: { RULEGATE_GATES: undefined } })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('gates.yml:3:5'),
  });
  await expect(serve({ env: { RULEGATE_GATES: 'nowhere.yml' } })).rejects.toThrow('no such file');
});

test("the published schema is the reader's", async () => {
  await expect(`${JSON.stringify(gatesJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../../../../../schemas/gates.schema.json',
  );
});
