import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, declareTypes, MemoryStore, validate } from '../../packages/core/src/entries/library.js';
import { typeErrors } from '../support/typescript.js';

const ORDER = `rule order exact item id string once key item note string(3) optional warn
  line row many item qty int once between 1 and 9 ends ends`;
const SCHEMA = { type: 'object', required: ['id'], properties: { id: { type: 'string' } } };
const good = { id: 'a', row: [{ qty: 1 }] };
const spots = ({ findings }) => findings.map(({ code, pointer }) => `${code} ${pointer}`);

test('check gives findings with pointers, and remembers nothing', async () => {
  const { check } = await compile(ORDER);
  for (const _ of [1, 2]) expect(check(good)).toEqual({ status: 'valid', findings: [] });
  const verdict = check({ row: [{ qty: 1 }, { qty: 0 }, {}] });
  expect(verdict.status).toBe('invalid');
  expect(spots(verdict)).toEqual(['missing /id', 'range /row/1/qty', 'missing /row/2/qty']);
  expect(verdict.findings[0]).not.toHaveProperty('line');
  expect(check({ ...good, row: Array(150).fill({}) }).omitted).toBe(50);
  expect(check(runInNewContext('({ id: "a", row: [{ qty: 1 }] })')).status).toBe('valid');
  expect(check(Object.assign(Object.create(null), good)).status).toBe('valid');
});

test.each([[ORDER], [SCHEMA]])('what is no message is not valid, and nothing is thrown (%#)', async (rules) => {
  const { check } = await compile(rules);
  const cycle = { ...good };
  cycle.self = [cycle];
  const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 1);
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const throwing = Object.defineProperty({ ...good }, 'x', { enumerable: true, get: () => revoked.proxy.x });
  const misfits = [
    undefined,
    Number.NaN,
    1 / 0,
    1n,
    Symbol(),
    () => 1,
    new Date(),
    new Map(),
    Array(1),
    cycle,
    throwing,
  ];
  for (const misfit of [...misfits, revoked.proxy, nest(100_000, (a) => ({ a }))]) {
    expect(check(misfit).status).not.toBe('valid');
    expect(check({ ...good, extra: misfit }).status).not.toBe('valid');
  }
  for (const other of [null, 5, [], [good], JSON.stringify(good), 'package.json'])
    expect(check(other).status).toBe('invalid');
  expect(check(cycle).findings).toMatchObject([{ message: expect.stringContaining('a cycle'), pointer: '/self/0' }]);
  const small = await compile(rules, { limits: { messageBytes: 10_000 } });
  expect(spots(small.check({ ...good, extra: nest(100, (a) => [a, a]) }))).toEqual(['limit ']);
});

test('rules that are missing, empty or faulty are refused', async () => {
  const store = new MemoryStore();
  for (const rules of [
    undefined,
    null,
    '',
    ' ',
    [],
    {},
    'none',
    'default',
    'no-such-slug',
    '// nothing\n',
    { type: 'strnig' },
    { $defs: { a: { type: 'string' } } },
  ])
    await expect(compile(rules, { store }), JSON.stringify(rules)).rejects.toMatchObject({ name: 'RulesRefused' });
  await expect(compile('rule r item a int string ends')).rejects.toThrow(/^rules:1:19: This item already has `int`/);
  await expect(compile('examples/orders/order-rules.cxio', { store, untrusted: true })).rejects.toThrow('There is no');
  expect((await compile('examples/orders/order-rules.cxio')).check({}).status).toBe('invalid');
});

test('it is a Standard Schema, whose issues are the errors', async () => {
  const standard = (await compile(ORDER))['~standard'];
  const warned = { ...good, note: 'long' };
  expect(standard.validate(warned).value).toBe(warned);
  expect(standard.validate({ ...warned, row: [{}] })).toEqual({
    issues: [{ message: 'qty is missing from row', path: ['row', 0, 'qty'] }],
  });
});

const RULES = [
  'item a int once between 1 and 3 item b string(2, 3) optional',
  'closed item a decimal optional above 0 max 2.5 item b in ("x", 1, true) many(2)',
  'item a int optional above 0 below 3 item b bool once nullable',
  'item a once nullable line b many nullable closed item a char(2) ends',
  'shape s item a int min 1 optional line b optional like s ends line b like s',
  'item a matches "^x" optional warn line b optional item a date key ends',
  'choice once item a int once line b many item a unique ends ends',
  'choice many(2, 3) item a nullable item b ends',
  'choice item a many line b optional ends ends',
  'item a unique line b item a int unique key ends',
  'item a item b optional nullable check a = b or count(a) > 1 check a != 2 warn',
  'closed item a optional when a > 1 line b once item a int once check a < 3 ends ends when not has b item c once nullable ends',
  'item a optional nullable line b nullable item a optional check a <= sum(b, a) ends when has b item a int once nullable ends',
  'for a = 1 item a int once line b item a decimal ends check sum(b, a) < 3 when has b item c once ends',
];

const SCHEMAS = [
  '{"properties": {"a": {"type": "integer", "maximum": 3}, "b": {"maxLength": 1}}, "required": ["a"]}',
  '{"properties": {"a": {"multipleOf": 0.5}, "b": {"uniqueItems": true, "items": {"$ref": "#"}}}, "additionalProperties": false}',
];

test.each([...RULES.flatMap((body) => [`rule r ${body} ends`, `rule r exact ${body} ends`]), ...SCHEMAS])(
  'check agrees with validate: %s',
  async (rules) => {
    const { check } = await compile(rules);
    const scalar = fc.constantFrom(
      0,
      1,
      1,
      2,
      3,
      4,
      2.5,
      1e21,
      'x',
      'X',
      'xy',
      '😀',
      '😀😀',
      'wxyz',
      '2024-02-29',
      true,
      null,
    );
    const { message } = fc.letrec((tie) => ({
      one: fc.oneof({ maxDepth: 2, depthIdentifier: 'd' }, scalar, scalar, tie('message')),
      value: fc.oneof(
        tie('one'),
        tie('one'),
        fc.array(fc.oneof(tie('one'), tie('one'), fc.constant([1])), { maxLength: 3 }),
      ),
      message: fc
        .tuple(
          fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [], noNullPrototype: true }),
          fc.constantFrom({}, {}, {}, {}, { A: 1 }, { c: null }, { c: [[1]] }),
        )
        .map(([main, more]) => ({ ...main, ...more })),
    }));
    const seen = new Set();
    for (const value of fc.sample(message, { seed: 31, numRuns: 1500 })) {
      const { status, findings } = await validate(JSON.stringify(value), { rules, strict: true });
      const verdict = check(value);
      expect([value, verdict.status, spots(verdict)]).toEqual([value, status, spots({ findings })]);
      seen.add(status);
    }
    expect(seen.size).toBe(2);
  },
);

test('a pointer counts from 0, and spells keys as the document does', async () => {
  const rules = 'rule r closed item tag int line row item n int once check n > 0 ends ends';
  const message = `{"TAG": [1, null, "x"], "a/b~\\"": {"k": 1, "k": 2}, "row": [${'{"n": 1}, '.repeat(40)}{"n": 0}, {}]}`;
  const expected = [
    'type /TAG/2',
    'unexpected /a~1b~0"',
    'duplicate-key /a~1b~0"/k',
    'check /row/40/n',
    'missing /row/41/n',
  ];
  expect(spots(await validate(message, { rules, strict: true }))).toEqual(expected);
  expect(spots(await validate(`{}\n${message}\n`, { rules, strict: true }))).toEqual(expected);
  expect(spots(await validate('[{}, {"row": {}}, 5]', { rules }))).toEqual(['missing /1/row/n', 'type /2']);
  expect((await validate('<r><x/></r>', { rules })).findings[0]).not.toHaveProperty('pointer');
});

test('validate refuses parsed data, and names compile', async () => {
  const events = [
    { path: 'package.json', httpMethod: 'GET' },
    good,
    [good],
    {},
    { content: { a: 1 } },
    { path: 5 },
    null,
    5,
  ];
  for (const event of events) await expect(validate(event)).rejects.toThrow(/use compile/);
});

test('null is present and has no value where it is nullable', async () => {
  const { check } = await compile(`rule r exact item a int once nullable item b int optional
    line row many nullable item n int once ends
    check has a check a > 5 check sum(row, n) = 2 when has b item a int once ends ends`);
  expect(spots(check({ a: null, row: [{ n: 2 }, null] }))).toEqual([]);
  expect(spots(check({ a: null, row: null }))).toEqual(['check ']);
  expect(spots(check({ a: null, b: 1, row: [{ n: 2 }] }))).toEqual(['missing /a']);
  expect(spots(check({ a: 6, b: null, row: [{ n: 2 }] }))).toEqual(['type /b']);
  await expect(compile('rule r choice nullable item a ends ends')).rejects.toThrow('an item or a line');
});

test('round is exact, and takes halves away from zero', async () => {
  const { check } = await compile(
    'rule r item x decimal item y decimal item round int check y = round(x, 2) check round = round(x, 0) ends',
  );
  const cases = [
    [1.005, 1.01, 1],
    [-1.005, -1.01, -1],
    [2.5, 2.5, 3],
    [-0.004, 0, 0],
    [99.995, 100, 100],
    [1e21, 1e21, 1e21],
  ];
  for (const [x, y, round] of cases) expect(check({ x, y, round }).findings).toEqual([]);
  expect(check({ x: 1.005, y: 1 }).findings[0].message).toContain('y is 1, round(x, 2) is 1.01, x is 1.005');
  await expect(compile('rule r item x check x = round(x, -1) ends')).rejects.toThrow('whole number of places');
});

test('a sum in each row is shared only where the rows read the same', async () => {
  const { check } = await compile(`rule r line rate item r int once ends
    line row item n int once item all int once item scaled int once
      check all = sum(row, n) check scaled = sum(rate, r * n) ends ends`);
  const row = [1, 2, 3, 4, 5, 6].map((n) => ({ n, all: 21, scaled: 6 * n }));
  const rate = Array(6).fill({ r: 1 });
  expect(spots(check({ rate, row }))).toEqual([]);
  expect(spots(check({ rate, row: row.with(5, { n: 6, all: 20, scaled: 6 }) }))).toEqual([
    'check /row/5/all',
    'check /row/5/scaled',
  ]);
});

test('a slip in a large enum gets its hint', async () => {
  const words = Array.from({ length: 5000 }, (_, i) => `"word-${i * 7919}-end"`);
  const { check } = await compile(`rule r item a in (${words}) ends`);
  for (const a of ['ward-791900-end', 'word-791900-emd'])
    expect(check({ a }).findings[0].hint).toBe('Did you mean "word-791900-end"?');
});

test('TypeScript narrows the union of rules with `for`', async () => {
  const types = await declareTypes(`rule head exact item id string once ends
    rule sale exact for type = "sale" item type string once item total decimal once nullable ends
    rule back exact for type in ("refund", "void") item type optional line row many nullable item n int once ends ends`);
  const program = `import type { Message } from './types.js';
    export const f = (m: Message): number | null | undefined => (m.type === 'sale' ? m.total : m.row?.[0]?.n ?? m.id.length);
    export const a: Message = { id: '', type: 'sale', total: null };
    // @ts-expect-error
    export const b: Message = { id: '', type: 'void', total: 1 };`;
  expect(await typeErrors(types, program)).toBe('');
}, 60_000);
