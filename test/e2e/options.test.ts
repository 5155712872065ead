import { readFileSync } from 'node:fs';
import { ALL_OPTIONS, fieldOf, flagOf, SENDER_OPTIONS } from '@rulegate/core/internal';
import { zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { example } from '../support/datasets.js';
import { openDoors } from '../support/doors.js';
import { code, table } from '../support/markdown.js';
import { form, rulegate, seeded } from '../support/tools.js';

const schematron = (context, test) =>
  `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="${context}"><assert test="${test}">No</assert></rule></pattern></schema>`;

let service;
beforeAll(async () => {
  service = await openDoors({
    rulesets: {
      orders: 'rule order for kind = "order" item kind string once item qty int once ends',
      refund: '{"type": "object", "required": ["kind"], "properties": {"qty": {"type": "integer"}}}',
      invoices: schematron('m[kind]', 'number(qty) = number(qty)'),
      never: schematron('*[1]/*[1]', 'false()'),
    },
    schemas: {
      'm@1': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="m"><xs:complexType><xs:sequence>
        <xs:element name="kind"/><xs:element name="qty" type="xs:int"/></xs:sequence></xs:complexType></xs:element></xs:schema>`,
    },
  });
});
afterAll(() => service.stop());

test('every option gives the same report at every door', async () => {
  const file = { name: 'line.xml', content: example('netex/faulty/line.xml') };
  const options = {
    rules: ['default', 'never', 'orders'],
    schema: ['m@1'],
    profile: '{"scripts": [{"name": "xsd", "config": {"severity": "info"}}]}',
    set: { never: 'warning', 'service-expired': 'error' },
    strict: true,
    today: '2031-02-03',
    csvSeparator: 'tab',
    maxFindings: 0,
    findingsOf: 'other.xml',
    details: true,
  };
  expect(Object.keys(options)).toEqual(SENDER_OPTIONS.map(({ key }) => key));
  // Each door has its own name for the file, and some say where it came from.
  const plain = ({ source: _source, ...report }) =>
    JSON.parse(JSON.stringify(report).replaceAll(report.files[0].name, 'FILE'));
  const expected = plain(await service.doors.library(file, options));
  // The separator tells only on a table, and the file only where findings are kept. The next tests send those.
  for (const key of Object.keys(options).filter((each) => !['csvSeparator', 'findingsOf'].includes(each)))
    expect(
      plain(await service.doors.library(file, { ...options, findingsOf: undefined, [key]: undefined })),
      key,
    ).not.toEqual(expected);
  for (const [door, check] of Object.entries(service.doors))
    expect(plain(await check(file, options)), door).toEqual(expected);
});

test('the findings of other files than the one named are only counted, at every door', async () => {
  const file = { name: 'a.json', content: '{"kind": "order", "qty": "x"}' };
  for (const [door, check] of Object.entries(service.doors))
    expect(await check(file, { rules: ['orders'], findingsOf: 'in/b, c.json' }), door).toMatchObject({
      status: 'invalid',
      findings: [],
      omitted: 1,
    });
});

test.each([':', '\t', ','])('a table is checked at every door, with the separator %j', async (csvSeparator) => {
  const file = { name: 'a.csv', content: 'kind_qty_a;b\norder_1_\norder_x_\n'.replaceAll('_', csvSeparator) };
  for (const [door, check] of Object.entries(service.doors)) {
    const { findings, files } = await check(file, { rules: ['orders'], csvSeparator });
    expect(files[0].format, door).toBe('csv');
    expect(findings, door).toMatchObject([{ code: 'type', line: 3, column: 7, path: 'qty' }]);
  }
});

test('under strict, valid means that a named check has read each file', async () => {
  const random = seeded(25);
  const pick = (list) => list[random(list.length)];
  // What each check reads, and what it would then find: a qty that is no number.
  const READS = { orders: /^(json|jsonl|xml|cxio|csv) order$/, refund: /^(json|csv)/, invoices: /^xml/, 'm@1': /^xml/ };
  const writers = {
    json: (kind, qty) => `{"kind": "${kind}", "qty": ${qty}}`,
    jsonl: (kind, qty) => `{"kind": "${kind}", "qty": 1}\n{"kind": "${kind}", "qty": ${qty}}\n`,
    xml: (kind, qty) => `<m><kind>${kind}</kind><qty>${qty}</qty></m>`,
    cxio: (kind, qty) => `rule own item kind item qty ends info m uses rule own kind: "${kind}" qty: ${qty} ends`,
    csv: (kind, qty) => `kind,qty\n${kind},${qty}\n`,
  };
  const names = Object.keys(service.doors);
  const trials = Array.from({ length: 12 * names.length }, (_, n) => {
    const door = names[n % names.length];
    const files = Array.from({ length: door === 'queue' || random(3) > 0 ? 1 : 2 }, (_, i) => {
      const [format, kind, isBad] = [pick(Object.keys(writers)), pick(['order', 'order', 'other']), random(6) === 0];
      return { name: `f${i}.${format}`, format, kind, isBad, content: writers[format](kind, isBad ? '"x"' : 1) };
    });
    const named = Object.keys(READS).filter(() => random(2) === 0);
    const asSchema = named.filter((name) => name === 'm@1' || (name !== 'orders' && random(2) === 0));
    const rules = named.filter((name) => !asSchema.includes(name));
    const off = random(5) === 0 ? pick(rules) : undefined;
    const schema = [...asSchema, ...(random(4) === 0 ? ['none'] : [])];
    const options = {
      strict: true,
      rules: rules.length > 0 ? rules : undefined,
      schema: schema.length > 0 ? schema : undefined,
      set: off && { [off]: 'off' },
    };
    const isRead = ({ format, kind }) => named.some((name) => name !== off && READS[name].test(`${format} ${kind}`));
    return { door, files, options, isGood: files.every((file) => isRead(file) && !file.isBad) };
  });
  const verdicts = new Map();
  // The inbox is slow to take a file, so each door works through its own trials beside the others.
  await Promise.all(
    names.map(async (name) => {
      for (const trial of trials.filter(({ door }) => door === name)) {
        const { files, options } = trial;
        const zip = () => zipSync(Object.fromEntries(files.map(({ name, content }) => [name, Buffer.from(content)])));
        const input = files.length === 1 ? files[0] : { name: 'all.zip', content: zip() };
        verdicts.set(trial, (await service.doors[name](input, options)).status);
      }
    }),
  );
  expect(trials.filter((trial) => verdicts.get(trial) !== (trial.isGood ? 'valid' : 'invalid'))).toEqual([]);
  expect(trials.filter(({ isGood }) => isGood).length).toBeGreaterThan(15);
});

describe('what would leave the data unchecked', () => {
  const BAD = { name: 'a.json', content: '{"kind": "order", "qty": "x"}' };
  const outcome = ({ status, counts }) => [status, ...counts.map(({ code }) => code)].join(' ');

  test.each([
    ['rules=', 'rules may not be empty'],
    ['rules=,', 'rules may not be empty'],
    ['rules=orders&schema=', 'schema may not be empty'],
    ['profile=', 'profile may not be empty'],
    ['profile=nordic&profile=france', 'only once'],
    ['strict=ture', 'true or false'],
    ['max_findings=10001', 'up to 10000'],
    ['timeout=5', 'no parameter'],
  ])('?%s is refused', async (query, said) => {
    const answer = await fetch(`${service.url}/api/validate?${query}`, { method: 'POST', body: BAD.content });
    expect(await answer.json()).toMatchObject({ status: 400, detail: expect.stringContaining(said) });
  });

  test.each([
    ['validate', { rules: '' }],
    ['validate', { Rules: 'orders' }],
    ['validations', { 'validation[rules]': '' }],
  ])('a form to %s with %j is refused', async (route, fields) => {
    const body = form({ ...fields, file: new Blob([BAD.content]) });
    expect((await fetch(`${service.url}/api/${route}`, { method: 'POST', body })).status).toBe(400);
  });

  test('a second profile is wrong usage', async () => {
    const { code, stderr } = await rulegate(['validate', 'examples/netex/clean', '-p', 'nordic', '-p', 'france']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('only once')]);
  });

  test.each([
    [{ rule: 'orders' }, 'invalid type'],
    [{ Rules: 'orders' }, 'invalid type'],
    [{ ruleset: 'orders' }, 'invalid type'],
    [{ rule_set: 'orders' }, 'invalid type'],
    [{ Schema: 'refund' }, 'invalid type'],
    [{ rulez: 'orders' }, 'incomplete bad-option'],
    [{ shcema: 'refund' }, 'incomplete bad-option'],
    [{ rules: ' ' }, 'incomplete bad-option'],
    [{ strict: 'ture' }, 'incomplete bad-option'],
    [{ rules: 'orders', scheme: 'visa', role: 'buyer', date: 'x' }, 'invalid type'],
    [{ rules: 'orders', details: 'a gift' }, 'invalid type ignored-option'],
  ])('the attributes %j give %s', async (attributes, expected) => {
    expect(outcome(await service.queue(attributes, BAD))).toBe(expected);
  });

  test('folders are read where they are unambiguous, and named otherwise', async () => {
    const cases = {
      'rules%3Dorders': 'invalid type',
      'rules = orders': 'invalid type',
      'set=train/schema=refund': 'invalid type',
      'rules=': 'incomplete bad-path',
      'rulez=orders': 'incomplete bad-path',
      'Rules%3Dorders': 'incomplete bad-path',
      'profile=nordic/profile=france': 'incomplete bad-path',
    };
    const found = await Promise.all(Object.keys(cases).map(async (path) => outcome(await service.inbox([path], BAD))));
    expect(found).toEqual(Object.values(cases));
  });
});

test('the manual has the table of options', async () => {
  const AGAIN = { adds: 'Adds', overrules: 'The last counts', refused: 'Refused' };
  const rows = ALL_OPTIONS.map((option) => [
    code(flagOf(option)),
    option.bySender ? code(fieldOf(option)) : '',
    code(option.key),
    AGAIN[option.repeat],
    `${option.help}${option.most ? `. A sender may ask for up to ${option.most.toLocaleString('en')}` : ''}`,
  ]);
  const page = readFileSync('docs/options.md', 'utf8');
  const made = table(['flag', 'from a sender', 'library', 'given again', 'means'], rows);
  await expect(page.replace(/^\| flag [\s\S]*?(?=\n\n)/m, () => made)).toMatchFileSnapshot('../../docs/options.md');
});
