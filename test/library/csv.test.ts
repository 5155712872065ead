import { gzipSync } from 'node:zlib';
import { Engine, MemoryStore, validate } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { tar, zip } from '../support/archives.js';

const CXIO = `rule p closed item id int once key item sku string once item price decimal optional max 1000
  item day date optional item gift bool optional ends`;
const SCHEMA = {
  type: 'object',
  required: ['id', 'sku'],
  additionalProperties: false,
  properties: {
    id: { type: 'integer' },
    sku: { type: 'string' },
    price: { type: 'number', maximum: 1000 },
    day: { type: 'string', format: 'date' },
    gift: { type: 'boolean' },
  },
};

const check = (content, rules = CXIO, options = {}) => validate({ name: 'a.csv', content }, { rules, ...options });
const told = ({ findings }) => findings.map(({ code, line, column }) => `${code} ${line}:${column}`);
const errors = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

describe.each([
  ['CXIO', CXIO, { missing: 'missing', unexpected: 'unexpected' }],
  ['a JSON Schema', SCHEMA, { missing: 'required', unexpected: 'additionalProperties' }],
])('against %s', (_, rules, codes) => {
  const CLEAN = 'id,sku,price,gift\n1,007,12.5,true\n2,Thé,1250.75,false\n';
  const EUROPEAN = 'id;sku;price;gift\r\n1;007;12,5;TRUE\r\n2;Thé;1250,75;False\r\n';

  test.each([
    ['commas', CLEAN],
    ['semicolons', EUROPEAN],
    ['bars', CLEAN.replaceAll(',', '|')],
    ['tabs in UTF-16', utf16(EUROPEAN.replaceAll(';', '\t'))],
    ['big-endian UTF-16', utf16(CLEAN).swap16()],
    ['Windows-1252', Buffer.from(EUROPEAN, 'latin1')],
    ['a mark and a sep= line', `\uFEFFsep=:\n${CLEAN.replaceAll(',', ':')}`],
    ['CR alone', CLEAN.replaceAll('\n', '\r')],
    ['every cell in quotes', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['empty rows and columns', EUROPEAN.replaceAll('\r\n', ';;\r\n;;;;;\r\n\r\n')],
    ['a separator after each row but the header', CLEAN.replace(/e\n/g, 'e,\n')],
    ['spaces around the names', CLEAN.replace('id,sku,', ' id , sku,')],
    ['a title', `Prices, June;;;\r\nExported:;today;;\r\n;;;\r\n${EUROPEAN}`],
    ['points between thousands', EUROPEAN.replace('1250,', '1.250,')],
    ['spaces between thousands', EUROPEAN.replace('1250,', '1\u202f250,')],
    ['Swiss thousands', CLEAN.replaceAll(',', ';').replace('1250', '1’250')],
  ])('a table with %s has the one fault of the clean one', async (_, content) => {
    const message = 'price must be at most 1000, but is 1250.75';
    expect(errors(await check(content, rules))).toMatchObject([{ message, path: 'price' }]);
    expect(errors(await validate(content, { rules }))).toMatchObject([{ message }]);
  });

  test('a finding has the place of its cell, and its source', async () => {
    const report = await check('id,sku,price\r\n1,"A\r\n😀",x\r\n2,,1\r\n', rules, { details: true });
    expect(told(report)).toEqual(['type 3:4', `${codes.missing} 4:3`]);
    expect(report.findings[0].excerpt[1]).toEqual({ line: 3, column: 1, text: '😀",x' });
  });

  test('a lacking or an undeclared column is one finding, at the header', async () => {
    const { findings } = await check('id,skus\n1,A\n2,B\n3,C\n', rules);
    expect(findings).toHaveLength(2);
    expect(findings.find(({ code }) => code === codes.missing)).toMatchObject({ line: 1, hint: 'Is it "skus"?' });
    expect(findings.find(({ code }) => code === codes.unexpected)).toMatchObject({ line: 1, column: 4 });
  });

  test.each([
    ['id,sku,id\n1,A,1\n', ['columns 1:8']],
    ['id,sku\n1\n2,B,x\n3,C\n', ['columns 2:1', 'columns 3:5']],
    ['id,sku,price\n1,Tea, green,\n2,B,\n', ['columns 2:14']],
    ['id,sku,\n1,A,x\n', ['columns 2:5']],
    ['id,sku\n1,A\n2,"B\n3,C\n', ['syntax 3:3']],
    ['id,sku\n1,"A\n2,"B"\n', ['syntax 2:3']],
    ['id,sku\n1,"12" tray"\nx,12" tray\n', ['syntax 2:3', 'type 3:1']],
    ['id,sku\n1,uses rule x\n', []],
    ['Prices\n\nid,sku\n1,A\n', ['table-title 1:1']],
    ['x,B\nid,sku\n1,A\n', expect.arrayContaining([`${codes.missing} 1:1`])],
  ])('%j gives %j', async (content, expected) => {
    expect(told(await check(content, rules))).toEqual(expected);
  });

  test.each([
    ['1,250', '3', /could be 1.25 or 1250/],
    ['1,250', '3,5', undefined],
    ['1,250', '3.5', /but is 1250$/],
    ['1.250', '3,5', /but is 1250$/],
    ['1.250', '3', undefined],
  ])('%s above %s', async (first, second, message) => {
    const found = errors(await check(`id;sku;price\n1;A;${first}\n2;B;${second}\n`, rules));
    expect(found).toMatchObject(message ? [{ line: 2, message: expect.stringMatching(message) }] : []);
  });

  test.each(['id;sku\n1.000;A\n', 'id;sku;price\n1,0;A;1.250\n'])('a point is in doubt in %j', async (content) => {
    expect(errors(await check(content, rules))).toMatchObject([{ message: expect.stringContaining('could be') }]);
  });

  test.each([
    ['day', '31.12.2026', 'DD.MM.YYYY, which in ISO 8601 is 2026-12-31'],
    ['day', '01/02/2026', '2026-02-01 or 2026-01-02'],
    ['day', '46387', 'count of days'],
    ['day', '31.12.26', 'two digits'],
    ['gift', 'WAHR', 'Write it as true'],
    ['price', '"12,5"', 'Write it as 12.5'],
    ['price', '"1,250"', 'the one that is meant'],
    ['price', '12.50 €', 'currency'],
    ['price', '−5', 'negative'],
    ['price', '#DIV/0!', 'formula'],
  ])('the hint names the cause: %s %s', async (name, cell, hint) => {
    const report = await check(`id,sku,${name}\n1,A,${cell}\n`, rules);
    expect(report.findings).toMatchObject([{ path: name, hint: expect.stringContaining(hint) }]);
  });

  test('the separator can be given', async () => {
    const content = 'id:sku\n1:A\n';
    expect((await check(content, rules)).findings.some(({ hint }) => hint?.includes('csv.separator'))).toBe(true);
    for (const options of [{ csvSeparator: ':' }, { set: { 'csv.separator': ':' } }])
      expect((await check(content, rules, options)).status).toBe('valid');
    expect((await check('id;sku\n1;A\n', rules, { csvSeparator: 'comma' })).status).toBe('invalid');
    for (const options of [{ csvSeparator: 'ab' }, { set: { 'csv.separator': 'ab' } }])
      expect((await check('id,sku\n1,A\n', rules, options)).findings).toMatchObject([{ code: 'bad-option' }]);
  });

  test('a bad table fails its archive', async () => {
    for (const name of ['b.csv', 'b.TSV', 'changes.txt']) {
      const files = {
        'a.json': '{"id": 1, "sku": "A"}',
        [name]: 'id\tsku\nx\tB\n',
        'README.txt': 'Columns\n\nid\nsku\n',
      };
      for (const input of [zip(files), gzipSync(tar(files))])
        expect((await validate(input, { rules })).findings).toMatchObject([{ code: 'type', file: name, line: 2 }]);
    }
  });
});

describe('CXIO', () => {
  test('a key holds over the file, and a check over the row', async () => {
    const rules = 'rule r item id int once key item low item high check low <= high ends';
    const { findings } = await check('id;low;high\n1;9,5;10,5\n\n01;1;2\n2;3;2\n', rules);
    expect(findings).toMatchObject([
      { line: 4, message: 'id must differ from row to row, but the row on line 2 has "01" too' },
      { line: 5, code: 'check' },
    ]);
  });

  test('a column that only some rows need is missed in those', async () => {
    const rules = 'rule r item kind string once when kind = "a" item qty int once ends ends';
    expect(told(await check('kind,x\nb,1\na,1\n', rules))).toEqual(['missing 3:1']);
  });

  test('a rule asks for its columns only if it is for some row', async () => {
    const rules = `rule a for kind = "a" item kind string once item qty int once ends
      rule b for kind = "b" item kind string once ends`;
    expect(told(await check('kind,x\nb,1\n', rules))).toEqual([]);
    expect(told(await check('kind,x\nb,1\na,1\na,1\n', rules))).toEqual(['missing 1:1']);
  });

  test('names that differ only in case are one name twice', async () => {
    expect(told(await check('id,sku,ID\n1,A,1\n2,B,2\n'))).toEqual(['columns 1:8']);
  });
});

describe('the type of a cell in a JSON Schema', () => {
  const of = (v, more = {}) => ({ type: 'object', properties: { v }, ...more });
  const either = (kind, type) => ({ properties: { k: { const: kind }, v: { type } } });

  test.each([
    [of({ $ref: '#/$defs/n' }, { $defs: { n: { type: 'integer', minimum: 5 } } }), '7', '3'],
    [{ $ref: '#/definitions/r', definitions: { r: of({ type: ['integer', 'null'] }) } }, '7', 'x'],
    [{ $id: 'urn:a:b', allOf: [of({ $ref: '#/$defs/n' })], $defs: { n: { enum: [1, 2] } } }, '2', '3'],
    [of({ minimum: 5 }), '7', '3'],
    [of({ oneOf: [{ type: 'integer', minimum: 5 }, { const: 'none' }] }), 'none', '3'],
    [of({ type: 'string', minLength: 3 }), '007', '07'],
    [{ oneOf: [either('a', 'string'), either('b', 'integer')], required: ['v'] }, '12', ''],
    [{ patternProperties: { '^v': { type: 'number' } } }, '1.5', 'x'],
    [{ properties: { k: {} }, additionalProperties: { type: 'boolean' } }, 'TRUE', 'x'],
  ])('%j takes %j, and not %j', async (schema, good, bad) => {
    expect(told(await check(`k,v\na,${good}\n`, schema, { strict: true }))).toEqual([]);
    expect(errors(await check(`k,v\na,${bad}\n`, schema))).toMatchObject([{ line: 2 }]);
  });

  test('any name is just a name', async () => {
    const schema = { properties: { k: {} }, additionalProperties: { type: 'integer' } };
    const { findings } = await check('k,__proto__,"""]=1;//\u2028x"\na,x,y\n', schema);
    expect(findings.map(({ path }) => path)).toEqual(['__proto__', '"]=1;//\u2028x']);
  });
});

describe('under strict', () => {
  const GOOD = { 'a.xml': '<m/>' };
  const XML_RULES = {
    text: '<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="m"><assert test="true()"/></rule></pattern></schema>',
  };
  const table = (content) => ({ name: 'a.csv', content });

  test.each([
    ['no rules', table('a,b\n1,2\n'), undefined],
    ['rules for XML', table('a,b\n1,2\n'), XML_RULES],
    ['a row that no rule is for', table('k\na\nb\n'), 'rule r for k = "a" item k string once ends'],
    ['no column that the rule names', table('a,b\n1,2\n'), 'rule r item k int optional ends'],
    ['no column that the schema names', table('1,2\n3,4\n'), { properties: { k: { type: 'integer' } } }],
    ['no rows', table('id,sku\n'), CXIO],
    ['a table that is passed over', zip({ ...GOOD, 'b.csv': 'a,b\n1,2\n' }), XML_RULES],
    ['a table with the name of a note', zip({ ...GOOD, 'changes.txt': 'a,b\n1,2\n' }), XML_RULES],
    ['a spreadsheet', zip({ ...GOOD, 'b.xlsx': 'x' }), XML_RULES],
  ])('%s is invalid', async (_, input, rules) => {
    expect((await validate(input, { rules, strict: true })).status).toBe('invalid');
  });

  test('the XML alone is valid', async () => {
    expect((await validate(zip(GOOD), { rules: XML_RULES, strict: true })).status).toBe('valid');
  });
});

test('a spreadsheet is to be saved as CSV', async () => {
  const content = zip({ '[Content_Types].xml': '<a/>', 'xl/workbook.xml': '<a/>' });
  for (const name of ['a.xlsx', 'a.csv'])
    expect((await validate({ name, content })).findings[0].hint).toContain('Save the spreadsheet as CSV');
});

test('the warning of an encoding stands at the first byte that is not UTF-8', async () => {
  const start = `id,sku\n${Array.from({ length: 20_000 }, (_, i) => `${i},é\r\n`).join('')}`;
  const report = await check(Buffer.concat([Buffer.from(start), Buffer.from('-1,é\n', 'latin1')]));
  expect(told(report)).toEqual(['encoding 20002:4']);
});

test.each([
  ['an open quote', 'id,sku\n1,"A\n', '2,B\n', 'syntax', 'cellBytes', 2],
  ['a cell', 'id,sku\n1,', 'x', 'limit', 'cellBytes', 2],
  ['a quoted cell', 'id,sku\n1,"', 'x', 'limit', 'cellBytes', 2],
  ['a row', 'id,sku\n', `${'é'.repeat(511)}x,`, 'limit', 'rowBytes', 2],
  ['a row of many lines', 'id,sku\n', `"${'x\n'.repeat(510)}x",`, 'limit', 'rowBytes', 2],
  ['a header', '', 'a,', 'limit', 'columns', 1],
])('%s with no end is refused after a few megabytes', async (_, start, unit, code, limit, line) => {
  const chunk = Buffer.from(unit.repeat(65_536 / Buffer.byteLength(unit)));
  let chunks = 0;
  const source = {
    name: 'a.csv',
    size: 2 ** 40,
    async *read(_from, to) {
      if (to < 100) return yield Buffer.from('id,s');
      for (yield Buffer.from(start); chunks < 10_000; chunks++) yield chunk;
    },
  };
  const { findings } = await new Engine({ store: new MemoryStore() }).validate(source, { rules: CXIO });
  expect(findings).toMatchObject([{ code, line, message: expect.stringContaining(limit) }]);
  expect(chunks).toBeLessThan(150);
});
