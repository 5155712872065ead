import { Engine, formatReport, MemoryStore, validate } from '@rulegate/core';
import { itemsOf, senderOption } from '@rulegate/core/internal';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { example } from '../support/datasets.js';

const REFUND = { type: 'object', required: ['refund'], properties: { refund: { type: 'number' } } };
const ORDER = 'rule order for type = "order" item type string once item qty int once ends';
const OWN = 'rule z item a ends info m uses rule z a: 1 ends';
const XSD = 'examples/orders/order.xsd';
const NETEX = example('netex/clean/stops.xml');
const schematron = (context) =>
  `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2"><ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/><pattern><rule context="${context}"><assert test="true()">No</assert></rule></pattern></schema>`;
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
const outcome = ({ status, counts }) => [status, ...new Set(counts.map(({ code }) => code).sort())].join(' ');

describe.each([
  ...[{ schema: REFUND }, { schema: XSD }, { rules: schematron('m') }, { profile: 'nordic' }].map((options) => [
    `a message with its own rule, under ${JSON.stringify(options).slice(0, 30)}`,
    OWN,
    options,
    'incomplete not-applicable not-checked',
    'invalid not-checked',
  ]),
  ['its own rule, with none named', OWN, {}, 'valid', 'invalid not-checked'],
  ['its own rule, beside one that is not for it', OWN, { rules: ORDER }, 'valid not-checked', 'invalid not-checked'],
  ['a message that no rule is for', '{"type": "odrer"}', { rules: ORDER }, 'valid no-rules', 'invalid no-rules'],
  ['a good message', '{"type": "order", "qty": 1}', { rules: ORDER }, 'valid', 'valid'],
  [
    'XML beside JSON',
    zip({ 'a.json': '{"refund": 1}', 'b.xml': '<a/>' }),
    { schema: REFUND },
    'valid not-checked',
    'invalid not-checked',
  ],
  [
    'a table in a zip',
    zip({ 'a.json': '{"refund": 1}', 'b.csv': 'a,b' }),
    { schema: REFUND },
    'invalid required',
    'invalid required',
  ],
  [
    'a hidden file',
    zip({ 'a.json': '{"refund": 1}', '.b.json': '{}' }),
    { schema: REFUND },
    'valid not-checked',
    'invalid not-checked',
  ],
  [
    'notes in a zip',
    zip({ 'a.json': '{"refund": 1}', 'README.txt': 'Hello', '__MACOSX/._a.json': 'x' }),
    { schema: REFUND },
    'valid',
    'valid',
  ],
  ['a Schematron with no context here', '<a/>', { rules: schematron('b') }, 'valid not-checked', 'invalid not-checked'],
  [
    'a context that fails',
    '<a><b>x</b></a>',
    { rules: [schematron('a'), schematron('b[xs:integer(.) > 0]')] },
    'valid xpath-error',
    'invalid not-checked',
  ],
  [
    'a repeated key',
    '{"a": [{"b": 1, "\\u0062": 2}], "refund": 1}',
    { schema: REFUND },
    'valid',
    'invalid duplicate-key',
  ],
  [
    'one key in two objects',
    '{"a": [{"b": 1}, {"b": {"b": [1, 1]}}], "refund": 1}',
    { schema: REFUND },
    'valid',
    'valid',
  ],
  [
    'a rule that is turned off',
    '{}',
    { schema: REFUND, set: { rules: 'off' } },
    'valid not-checked',
    'invalid not-checked',
  ],
  ['NeTEx under the default rules', NETEX, { schema: 'none', rules: 'everyStopPlaceHasAName' }, 'valid', 'valid'],
  [
    'a misspelt schema',
    '{"type": "order", "qty": 1}',
    { rules: ORDER, schema: 'refnud' },
    'incomplete schema-not-found',
    'incomplete schema-not-found',
  ],
  [
    'NeTEx with no schema installed',
    NETEX,
    { rules: 'everyStopPlaceHasAName' },
    'valid schema-not-checked',
    'incomplete schema-not-checked',
  ],
])('%s', (_, input, options, lenient, strict) => {
  test(`is ${lenient}`, async () => expect(outcome(await validate(input, options))).toBe(lenient));
  test(`is ${strict} under strict`, async () =>
    expect(outcome(await validate(input, { ...options, strict: true }))).toBe(strict));
});

test('under strict, default rules that nobody named do not stand in for a JSON Schema', async () => {
  const report = await validate(NETEX, { schema: [REFUND, 'none'], strict: true });
  expect(outcome(report)).toMatch(/^invalid.* not-checked/);
});

test('under strict, what was not checked cannot be turned down', async () => {
  const report = await validate('{"type": "x"}', {
    rules: ORDER,
    strict: true,
    set: { 'no-rules': 'off', rulegate: 'off' },
  });
  expect(outcome(report)).toBe('invalid bad-option no-rules');
});

test.each(['pretty', 'html'])('%s says what is not fully checked', async (format) => {
  const shown = async (input, rules) => formatReport(await validate(input, { rules }), format);
  expect(await shown('{"type": "x"}', ORDER)).toMatch(/not fully checked/i);
  expect(await shown('<a/>', schematron('b'))).toMatch(/not fully checked/i);
  expect(await shown('<b/>', schematron('b'))).not.toMatch(/not fully checked/i);
});

test.each([{ rules: [] }, { rules: '' }, { schema: [] }, { schema: '' }, { profile: '' }, { strict: 'false' }])(
  'the option %j is refused',
  async (options) => expect(outcome(await validate('{}', options))).toBe('incomplete bad-option'),
);

test('none beside a schema does not drop it', async () => {
  for (const schema of [
    [XSD, 'none'],
    ['none', XSD],
  ])
    expect(outcome(await validate('<a/>', { schema }))).toBe('invalid xsd-root');
  expect(outcome(await validate('{}', { schema: [REFUND, 'none'] }))).toBe('invalid required');
});

test("a ruleset's slug adjusts all its rules", async () => {
  const engine = new Engine({ store: new MemoryStore() });
  await engine.rulesets.create({ name: 'x', slug: 'acme:orders', definition: `${ORDER} rule other item id once ends` });
  const totals = async (set) => (await engine.validate('{"type": "order"}', { rules: 'acme:orders', set })).totals;
  expect(await totals({ 'acme:orders': 'warning' })).toEqual({ error: 0, warning: 2, info: 0 });
  expect(await totals({ 'acme:orders/missing': 'info' })).toEqual({ error: 0, warning: 0, info: 2 });
  expect(await totals({ 'acme:orders': 'warning', order: 'error' })).toEqual({ error: 1, warning: 1, info: 0 });
});

describe('the library', () => {
  test('takes a JSON Schema as an object, and says what else is wrong with one', async () => {
    expect(outcome(await validate('{}', { rules: REFUND }))).toBe('invalid required');
    expect((await new Engine().lint(REFUND)).status).toBe('valid');
    const circular = { type: 'object' };
    circular.properties = circular;
    for (const rules of [circular, { parse() {} }, 5])
      expect(outcome(await validate('{}', { rules }))).toBe('incomplete bad-rule');
  });

  test('takes the text of rules from someone who is not trusted', async () => {
    expect(outcome(await validate('{"type": "order"}', { rules: ORDER, untrusted: true }))).toBe('invalid missing');
  });

  test('finds by name a rule that the engine has', async () => {
    const defined = new Engine({ store: new MemoryStore() });
    await defined.validate(ORDER);
    for (const engine of [defined, new Engine({ store: new MemoryStore(), rules: ORDER })])
      expect((await engine.validate('{"type": "order"}', { rules: 'order' })).counts).toMatchObject([
        { code: 'missing', count: 1 },
      ]);
  });
});

test.each([
  ['a=1,b=2\nc=3', ['a=1', 'b=2', 'c=3']],
  ['modes=bus,tram', ['modes=bus,tram']],
  ['pattern=(a=1,b=2),c=off', ['pattern=(a=1,b=2)', 'c=off']],
  ['list=https://example.org/?a=1,b=2', ['list=https://example.org/?a=1,b=2']],
])('set reads %j alike at every door', (text, items) => expect(itemsOf(senderOption('set'), text)).toEqual(items));

describe('beside good data in a zip', () => {
  const beside = (name, text) =>
    validate(
      { name: 'a.zip', content: zip({ 'a.json': '{"refund": 1}', [name]: text }) },
      { schema: REFUND, strict: true },
    );

  test.each([
    ['orders.xsd', '<order/>', 'not-checked'],
    ['orders.png', 'n,q\nx,1\n', 'not-checked'],
    ['orders.html', '{"refund": "x"}', 'not-checked'],
    ['b.json/', '{"refund": "x"}', 'type'],
  ])('data under the name %s does not pass', async (name, text, code) => {
    expect(outcome(await beside(name, text))).toBe(`invalid ${code}`);
  });

  test.each([
    ['README', '[2026-01-01] first delivery'],
    ['docs/LICENSE', '<one line to give the name>'],
    ['guide.pdf', '%PDF-1.4\n'],
    ['order.xsd', example('orders/order.xsd')],
  ])('%s is no fault', async (name, text) => {
    expect(outcome(await beside(name, text))).toBe('valid');
  });
});

test('a JSON Schema is known by any of its keywords', async () => {
  expect(outcome(await validate('{"a": 1}', { schema: { minProperties: 2 } }))).toBe('invalid minProperties');
});

test.each([
  ['{"refund": 1, "a": {"b": [{"c": "x\\": y", "d": "12:30"}]}}', 'valid'],
  ['{"refund": "x", "refund": 1}', 'invalid duplicate-key'],
  ['{"refund"\t: "x", "refund": 1}', 'invalid duplicate-key'],
  ['{"refund": 1, "a": [{"b": 1, "\\u0062": 2}]}', 'invalid duplicate-key'],
  [`{"refund": 1, "a": ${'['.repeat(300)}${']'.repeat(300)}}`, 'invalid limit'],
])('under a JSON Schema alone, strict still reads the keys (case %#)', async (text, expected) => {
  expect(outcome(await validate(text, { schema: REFUND, strict: true }))).toBe(expected);
});
