import { expect, test } from 'vitest';
import { inferRule } from './infer.js';

const inputs = (files) => Object.entries(files).map(([name, content]) => ({ name, content }));
const lines = (count, make) => Array.from({ length: count }, (_, n) => JSON.stringify(make(n))).join('\n');

/** The rule's declarations, without their layout. */
async function inferred(files) {
  const { rule } = await inferRule(inputs(files));
  return rule
    .split('\n')
    .slice(2, -2)
    .map((line) => line.trim().replace(/ +/g, ' '));
}

test('a rule is laid out in columns, in the order of the data', async () => {
  const address = { street: 'a', city: 'b', zip: '0150', country: 'NO' };
  const order = (n) => ({
    id: `123e4567-e89b-12d3-a456-4266141740${10 + n}`,
    ...(n > 0 && { 'due day': '2026-01-31' }),
    currency: n % 3 ? 'EUR' : 'NOK',
    billto: address,
    shipto: n % 2 ? address : null,
    row: [{ qty: n, price: n / 2 }],
  });
  const { rule } = await inferRule(inputs({ 'a.jsonl': lines(40, order) }), { name: 'order' });
  expect(rule).toBe(`// Inferred from 40 samples in 1 file of JSON Lines.
rule order
    item id        uuid   once
    item "due day" date   optional
    item currency  string once     in ("EUR", "NOK")
    line billto           once     like billto
    line shipto           optional like billto
    line row many
        item qty   int     once
        item price decimal once
    ends

    shape billto
        item street  string once
        item city    string once
        item zip     string once
        item country string once
    ends
ends
`);
});

test.each([
  ['few samples', lines(8, (n) => ({ a: n % 2 ? 'x' : 'y' }))],
  ['one value', lines(99, () => ({ a: 'x' }))],
  ['a value that came once', lines(99, (n) => ({ a: n ? (n % 2 ? 'x' : 'y') : 'z' }))],
  ['ids', lines(99, (n) => ({ a: `NSR:Quay:${n % 2}` }))],
  ['a package with its version', '{"a": "pnpm@9.1.0"}'],
])('%s make a plain string', async (_, content) => {
  expect(await inferred({ 'a.jsonl': content })).toEqual(['item a string once']);
});

test('what CXIO cannot declare gets a comment', async () => {
  const content = '{"a":[[1]],"b":1,"c":null,"d":1,"e":"","f":[]}\n{"b":{},"d":"x","e":"2026-01-01","f":[1e400]}';
  expect(await inferred({ 'a.jsonl': content })).toEqual([
    '// a: not declared, since it has arrays inside arrays',
    '// b: not declared, since it is sometimes an item and sometimes a line',
    '// c: not declared, since it never has a value',
    'item d once // of mixed types',
    'item e string once // date, or empty',
    'item f decimal',
  ]);
});

test('spellings are one name, unless they stand side by side', async () => {
  expect(await inferred({ 'a.json': '{"qty":1}', 'b.xml': '<r QTY="2"/>', 'c.csv': 'Qty\n3' })).toEqual([
    'item qty int once',
  ]);
  expect(await inferred({ 'a.json': '{"t":1,"T":"x"}' })).toEqual([
    'case strict // some names differ only in case',
    'item t int once',
    'item T string once',
  ]);
});

test('XML has attributes, text beside them, and mixed content', async () => {
  const content = '<n:r xmlns:n="urn:n" n:no="007"><sum unit="kg">1.5</sum><p>a <b>b</b></p></n:r>';
  expect((await inferred({ 'a.xml': content })).join(' | ')).toBe(
    'item no string once | line sum once | text decimal | item unit string once | ends | line p once | text string optional | item b string once | ends',
  );
});

test('a table has decimal commas, and says where it has doubts', async () => {
  expect(await inferred({ 'a.csv': 'a;b;c;d\n1.250,5;1,250;31.12.2026;\n3;2,500;01.01.2027;' })).toEqual([
    'item a decimal once',
    'item b string once // like numbers, but quoted or with an unclear sign',
    'item c string once // dates, but not in ISO 8601',
    'item d optional // always empty',
  ]);
  expect((await inferred({ 'a.csv': 'tea,1\nmug,2' }))[0]).toContain('is the first row a header?');
});

test('a few values that spoil a type are pointed out', async () => {
  const found = await inferred({ 'a.csv': 'price,to\n1,a\nn/a,b\n2.5,c' });
  expect(found[0]).toBe('item price string once // decimal, but for 1 value');
});

test.each([20, 12_000])('%i objects keyed by ids crowd nothing out', async (count) => {
  const wide = Object.fromEntries([...'abcdefghijklmnop'].map((key) => [key, 1]));
  const content = lines(count, (n) => ({ users: { [`u${n}`]: wide }, ...(n === count - 1 && { last: true }) }));
  expect(await inferred({ 'a.jsonl': content })).toEqual([
    'line users once ends // its keys vary, and are not declared',
    'item last bool optional',
  ]);
});

test('names and levels past the limits are left out, and the rule says so', async () => {
  const wide = `<r>${Array.from({ length: 1500 }, (_, n) => `<e${n}>1</e${n}>`).join('')}<E0>x</E0></r>`;
  const found = await inferred({ 'a.xml': wide });
  expect(found).toHaveLength(1001);
  expect(found[0]).toBe('// e0: not declared, since it has too many spellings');
  expect(found.at(-1)).toContain('more names, or more levels');
  const deep = await inferred({ 'a.json': `${'{"a":'.repeat(200)}1${'}'.repeat(200)}` });
  expect(deep.filter((line) => line.startsWith('line'))).toHaveLength(32);
});

test.each([
  ['b.jsonl', '{"a":1}\n{"a":}', /^b\.jsonl:2:6: /],
  ['b.json', '[1]', /^b\.json:1:2: A message must be an object, but is the number 1/],
  ['b.json', '{"a":1,"a":2}', /^b\.json:1:8: The key "a" is repeated/],
  ['b.xml', '<a><b></a>', /^b\.xml:1:7: /],
  ['b.csv', 'a,b\n1,2\n3', /^b\.csv:3:1: A row must have 2 cells/],
  ['b.cxio', 'rule a ends', /^b\.cxio: This is not JSON, JSON Lines, YAML, XML or CSV/],
  ['b.json', '[]', /^b\.json: This file holds no message$/],
  ['b.csv', 'a,b\n', /^b\.csv: This file holds no message$/],
  ['b.jsonl', '', /^b\.jsonl: This file holds no message$/],
])('%s with %j is refused, alone or among others', async (name, content, message) => {
  await expect(inferRule(inputs({ [name]: content }))).rejects.toThrow(message);
  await expect(inferRule(inputs({ 'a.json': '{}', [name]: content }))).rejects.toThrow(message);
});
