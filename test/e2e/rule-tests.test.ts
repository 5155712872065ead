import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { validate } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { example } from '../support/datasets.js';
import { root } from '../support/machine.js';
import { folder, rulegate } from '../support/tools.js';

const RULE = 'rule r\n  item id int once\n  item size int optional between 1 and 9\nends\n';
const GOOD = '{"id": 1}';

const testIn = (files, args = ['.']) => rulegate(['test', ...args], { cwd: folder(files) });

test('the examples pass', async () => {
  const { code, stdout } = await rulegate(['test', 'examples/rules']);
  expect([code, stdout]).toEqual([
    0,
    `examples/rules/invoices.sch: 3 of 3 samples as expected
  Every assert failed on some sample.
examples/rules/orders.cxio: 6 of 6 samples as expected
  No sample made 1 of 5 declarations fail:
    examples/rules/orders.cxio:8: item goods/article
`,
  ]);
});

describe('a sample', () => {
  const MISSES = {
    'valid/bad.json': ['{"id": "x"}', 'It must be valid, but is not'],
    'valid/twice.json': ['{"id": 1, "id": 1}', 'It must be valid, but is not'],
    'valid/empty.json': ['', 'It must be valid, but is not'],
    'invalid/good.json': [GOOD, 'It must be invalid, but is valid'],
    'invalid/empty.json': ['', 'It must be invalid by the rules, but was not wholly checked (no-data)'],
    'invalid/missing/other.json': ['{"id": "x"}', 'It must fail with missing, but fails with type'],
    'invalid/missing/cut.json': ['{"size": ', 'It must fail with missing, but fails with syntax'],
    'invalid/missing/cut.jsonl': [
      '{}\n{"id": \n',
      'It must be invalid by the rules, but was not wholly checked (syntax)',
    ],
    'invalid/one-good.jsonl': [`{}\n${GOOD}\n{}\n`, 'Each of its 3 rows must fail, but only those on lines 1 and 3 do'],
    'invalid/range/mixed.csv': [
      'id,size\n1,10\nx,1\n',
      'Each of its 2 rows must fail with range, but only the one on line 2 does',
    ],
    'invalid/list.json': [`[{}, ${GOOD}]`, 'It must be one message and nothing else'],
  };
  const PASSES = {
    'valid/deep/er/a.json': GOOD,
    'valid/rows.csv': 'id,size\n1,2\n2,3\n',
    'valid/README.md': 'Notes are no samples.',
    'invalid/.gitkeep': '',
    'invalid/any.json': '{}',
    'invalid/cut.json': '{"id": ',
    'invalid/syntax/cut.json': '{"id": ',
    'invalid/missing/column.csv': 'size,name\n1,a\n2,b\n',
    'invalid/range/more/rows.jsonl': '{"id": 1, "size": 0}\n\n{"id": 1, "size": 10}\n',
  };
  const files = {
    'r.cxio': RULE,
    ...PASSES,
    ...Object.fromEntries(Object.entries(MISSES).map(([path, [text]]) => [path, text])),
  };

  test('that is a miss is explained, and no other is one', async () => {
    const { code, stdout } = await testIn(files, ['r.cxio', '.']);
    expect(code).toBe(1);
    for (const [path, [, why]] of Object.entries(MISSES)) expect(stdout).toContain(`MISS ${path}: ${why}`);
    expect(stdout).toContain('r.cxio: 7 of 18 samples as expected');
    expect(stdout).toMatch(/valid\/bad.json:1:\d+: id must be .* \[type\]/);
    expect(stdout).toContain('invalid/cut.json cannot be parsed, so it says nothing of the rules.');
  });

  test('is a case in JUnit', async () => {
    const { code, stdout } = await testIn({ ...files, 'valid/<&>.json': GOOD }, ['r.cxio', '.', '-o', 'junit']);
    expect(code).toBe(1);
    expect(stdout).toContain('<testsuites name="rulegate" tests="19" failures="11"');
    expect(stdout).toContain('<failure message="It must be invalid, but is valid"/>');
    expect((await validate(stdout)).totals.error).toBe(0);
  });

  test('that the rules did not read is no pass', async () => {
    const { code, stdout } = await testIn({
      'a.json': '{"type": "object"}',
      'a/invalid/other.xml': '<a/>',
      'b.cxio': 'rule b for kind = "b" item kind string item id once ends',
      'b/invalid/not-for.json': '{"kind": "c"}',
      'c.sch': `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2"><pattern><rule context="a">
        <assert test="xs:integer(.) = 1"/></rule></pattern></schema>`,
      'c/invalid/crash.xml': '<a>x</a>',
      'c/invalid/no-context.xml': '<b/>',
    });
    expect([code, stdout.match(/MISS/g).length]).toEqual([1, 4]);
    expect(stdout).toContain('c/invalid/crash.xml: It must be invalid, but could not be checked');
  });

  test('may hold a sound message before its duplicate', async () => {
    const files = { 'r.cxio': 'rule r item id int once key ends', 'r/invalid/duplicate/a.jsonl': `${GOOD}\n${GOOD}\n` };
    expect(await testIn(files)).toMatchObject({ code: 0 });
  });
});

describe('what no sample made fail', () => {
  test('tells apart the declarations of CXIO that have one name', async () => {
    const { stdout } = await testIn({
      'r.cxio': `rule r closed
        item kind string once
        item n int optional
        item free
        when kind = "big"
          item n min 100
        ends
        check n < 1000
        choice
          item a
          item b
        ends
      ends`,
      'r/invalid/range/a.json': '{"kind": "big", "n": 5}',
      'r/invalid/unexpected/a.csv': 'kind,stray\nx,1\n',
    });
    expect(stdout.split('\n').slice(1, -1)).toEqual([
      '  No sample made 4 of 6 declarations fail:',
      '    r.cxio:2: item kind',
      '    r.cxio:3: item n',
      '    r.cxio:8: check n < 1000',
      '    r.cxio:9: choice of a or b',
    ]);
  });

  test('follows the references of a JSON Schema', async () => {
    const { code, stdout } = await testIn({
      'r.json': JSON.stringify({
        required: ['id'],
        additionalProperties: false,
        properties: {
          id: { $ref: '#/$defs/id' },
          sum: { $ref: 'parts/money.json' },
          x: { anyOf: [{ const: 1 }, { const: 2 }] },
        },
        $defs: { id: { type: 'integer', minimum: 1 } },
      }),
      'parts/money.json': '{"type": "number", "maximum": 9}',
      'r/invalid/minimum/a.json': '{"id": 0, "sum": 10}',
      'r/invalid/required/a.csv': 'sum,stray\n1,1\n',
    });
    expect([code, ...stdout.split('\n').slice(1, -1)]).toEqual([
      0,
      '  No sample made 3 of 7 keywords fail:',
      '    #/$defs/id/type',
      '    parts/money.json#/type',
      '    #/properties/x/anyOf',
    ]);
  });

  test("names a Schematron's asserts in the files that hold them", async () => {
    const { stdout } = await rulegate([
      'test',
      'examples/rules/invoices.sch',
      folder({ 'valid/a.xml': example('rules/invoices/valid/two-lines.xml') }),
    ]);
    expect(stdout).toContain('examples/rules/parts/totals.sch:3: assert total-adds-up');
    expect(stdout).toContain('examples/rules/invoices.sch:6: assert known-currency');
  });

  test('is told by code for a ruleset and a module, and not for an XML Schema', async () => {
    const line = String(example('netex/clean/line.xml'));
    const coded = (code) => line.replace(/<PublicCode>.*?</, `<PublicCode>${code}<`);
    const mandatory = (name) => ({ rule: 'attribute/mandatory', name });
    const { code, stdout } = await testIn({
      'set.json': JSON.stringify([
        {
          rule_context: 'resource/kind_of',
          resource_class: 'Line',
          rules: [mandatory('public_code'), mandatory('name'), { ...mandatory('id'), code: 'id' }],
        },
      ]),
      'set/valid/line.xml': line,
      'set/invalid/attribute/mandatory/line.xml': line.replace(/<PublicCode>.*?<\/PublicCode>/, ''),
      'own.ts': example('netex/line-codes.ts'),
      'own/valid/long.xml': coded('ABCDEF'),
      'order.xsd': example('orders/order.xsd'),
      'order/valid/a.xml': example('orders/order.xml'),
      'order/invalid/xsd-root/a.xml': '<other/>',
    });
    expect([code, stdout]).toEqual([
      0,
      `order.xsd: 2 of 2 samples as expected
  For an XML Schema, what no sample made fail cannot be told.
own.ts: 1 of 1 sample as expected
  No sample made 1 of 2 codes fail:
    code-taken
set.json: 2 of 2 samples as expected
  No sample made 1 of 2 codes fail:
    id
  Rules that share a code cannot be told apart: attribute/mandatory. Give each its own \`code\`.
`,
    ]);
  });
});

test('a stored draft can be tested and linted', async () => {
  const place = {
    cwd: folder({ 'a.cxio': RULE, 'b.cxio': RULE.replace('int once', 'bool once'), 's/valid/a.json': GOOD }),
    env: { RULEGATE_HOME: folder() },
  };
  await rulegate(['create', 'ruleset', '--slug', 'r', 'a.cxio'], place);
  await rulegate(['update', 'ruleset', 'r', 'b.cxio', '--draft'], place);
  const runs = await Promise.all(['r', 'r@next', 'r@3'].map((slug) => rulegate(['test', slug, 's'], place)));
  expect(runs.map(({ code }) => code)).toEqual([0, 1, 2]);
  expect(runs[2].stderr).toMatch(/revision 3/);
  expect(await rulegate(['lint', 'r@next'], place)).toMatchObject({ code: 0 });
});

describe('it exits with 2', () => {
  const sound = { 'r.cxio': RULE, 'r/valid/a.json': GOOD };

  test.each([
    [{ 'r.cxio': RULE }, 'There are no samples in .'],
    [{ 'README.md': '' }, 'There are no rules at the top of .'],
    [{ ...sound, 'r.cxio': 'rule r item a nonsense ends' }, 'r.cxio:1:'],
    [
      { ...sound, 'r/vaild/b.json': GOOD },
      'r/vaild is in neither valid/ nor invalid/, so it would not be tested. Did you mean "valid"?',
    ],
    [{ ...sound, 'r/b.json': GOOD }, 'r/b.json is in neither valid/ nor invalid/'],
    [
      { ...sound, 'orders.cxio': RULE, 'ordres/valid/a.json': GOOD },
      'ordres holds samples, but no file of rules has its name. Did you mean "orders"?',
    ],
    [{ 's.xsd': '<schema', 's/valid/a.xml': '<a/>' }, '[bad-schema]'],
  ])('for %j', async (files, message) => {
    expect(await testIn(files)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test.each([
    ['nowhere', 'Could not read the samples at orders/valid/link'],
    ['..', 'it is a link to a folder that holds it'],
  ])('for a link to %s among the samples', async (target, message) => {
    const cwd = folder();
    cpSync(join(root, 'examples/rules'), cwd, { recursive: true });
    symlinkSync(target, join(cwd, 'orders/valid/link'));
    expect(await rulegate(['test', '.'], { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});
