import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyBaseline, baselineOf, Engine, formatReport, readBaseline, validate } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { codes, example, inFrame, schematron, xsd } from '../support/datasets.js';
import { root } from '../support/machine.js';
import { folder, rulegate } from '../support/tools.js';

const FAULTY = { path: join(root, 'examples/netex/faulty') };
const RULE = { name: 'r', text: 'rule r item a int once item b int optional ends' };
const netex = (options) => validate(FAULTY, { schema: 'none', today: '2026-06-01', ...options });

describe('the cap', () => {
  const rules = {
    name: 'r.sch',
    text: schematron('b', '<assert test="0">Often</assert><assert test="not(@rare)">Rare</assert>'),
  };
  const files = [`<a>${'<b/>'.repeat(500)}</a>`, '<a><b/><b rare=""/></a>'].map((content, i) => ({
    name: `${i}.xml`,
    content,
  }));

  test('keeps some of every group and every file', async () => {
    const { findings, omitted } = await validate(files, { rules, maxFindings: 3 });
    expect([findings.map(({ file, message }) => `${file} ${message}`), omitted]).toEqual([
      ['0.xml Often', '1.xml Often', '1.xml Rare'],
      500,
    ]);
  });

  test.each([
    ['csv', '493 of 503'],
    ['sarif', '493 of 503'],
    ['html', '493 of 503'],
    ['svrl', '493 of 503'],
    ['xml', 'omitted="493"'],
    ['junit', 'and 499 more'],
    ['pretty', 'and 499 more'],
  ])('is told of in %s', async (format, words) => {
    expect(await formatReport(await validate(files, { rules, maxFindings: 10, details: true }), format)).toContain(
      words,
    );
  });

  test('is all that bounds the HTML report, which has a name and a link for each code', async () => {
    const html = await formatReport(await validate(files, { rules, maxFindings: 40, details: true }), 'html', {
      name: '<x>.zip',
      date: '2026-01-02',
    });
    expect(html.match(/class="finding"/g)).toHaveLength(40);
    expect(html).toMatch(/&lt;x&gt;\.zip.*Checked on 2026-01-02 with Rulegate \d.*href="#(code-\w+)".*<dt id="\1"/s);
  });
});

describe('adjustments', () => {
  test.each([
    [{ type: 'off' }, 'valid', []],
    [{ r: 'warning' }, 'valid', ['warning']],
    [{ r: 'warning', 'r/type': 'error' }, 'invalid', ['error']],
  ])('%j makes a message %s', async (set, status, severities) => {
    const report = await validate('{"a": "x"}', { rules: RULE, set });
    expect([report.status, report.files[0].status, report.findings.map(({ severity }) => severity)]).toEqual([
      status,
      status,
      severities,
    ]);
    expect(report.checks.adjusted).toHaveLength(Object.keys(set).length);
  });

  test('a minus turns a default rule off, and the report says so', async () => {
    const { rule } = (await netex()).counts[0];
    const { counts, checks } = await netex({ rules: ['default', `-${rule}`] });
    expect([...counts.map((each) => each.rule), ...checks.rules]).not.toContain(rule);
    expect(checks.skipped).toContainEqual({ rule, reason: 'Turned off' });
  });

  test('a warning can be raised', async () => {
    expect((await validate('{}', { set: { 'no-rules': 'error' } })).status).toBe('invalid');
  });

  test('a profile can turn down its schema, and set any code', async () => {
    const schema = join(folder({ 's.xsd': xsd('<xs:element name="a" type="xs:int"/>') }), 's.xsd');
    const totalsOf = async (config, set) =>
      (await validate('<a>x</a>', { profile: { scripts: [{ name: 'xsd', config: { schema, ...config } }], set } }))
        .totals;
    expect([await totalsOf({ severity: 'warning' }), await totalsOf({}, { 'xsd-value': 'info' })]).toMatchObject([
      { error: 0, warning: 1 },
      { error: 0, info: 1 },
    ]);
  });

  test.each([{ set: { type: 'off' } }, { set: { r: 'warning' } }, { set: { 'R/type': 'info' } }, { rules: '-r' }])(
    '%j does not lower a standing rule',
    async (options) => {
      const report = await new Engine({ rules: RULE }).validate('{"a": "x"}', { ...options, untrusted: true });
      expect([report.status, codes(report)]).toEqual(['invalid', expect.arrayContaining(['type'])]);
    },
  );

  test.each([
    { set: { distance: '9999999' } },
    { profile: { scripts: [{ name: 'stopPlaceQuayDistanceIsReasonable', config: { distance: 9999999 } }] } },
  ])('%j does not loosen standing default rules', async (options) => {
    expect(
      codes(await new Engine({ rules: 'default' }).validate(FAULTY, { schema: 'none', untrusted: true, ...options })),
    ).toContain('quay-far-from-place');
  });

  test.each([{ syntax: 'off' }, { 'xsd-vlaue': 'error' }])('%j is refused', async (set) => {
    expect(codes(await validate('{', { set })).sort()).toEqual(['bad-option', 'syntax']);
  });
});

describe('a code that covers another', () => {
  const labels = ({ findings }, wanted) =>
    findings
      .map(({ code, severity }) => `${code}@${severity}`)
      .filter((label) => wanted.test(label))
      .sort();

  test.each([
    [{}, ['name-mandatory@error']],
    [{ 'name-mandatory': 'off' }, ['name-missing@error']],
    [{ 'name-mandatory': 'warning' }, ['name-missing@error']],
    [{ france: 'info' }, ['name-missing@error']],
    [{ 'name-missing': 'off' }, ['name-mandatory@error']],
    [{ 'name-mandatory': 'info', 'name-missing': 'warning' }, ['name-missing@warning']],
  ])('under %j leaves %j', async (set, expected) => {
    const options = { schema: 'none', rules: ['everyStopPlaceHasAName', 'france'], set };
    expect(labels(await validate(inFrame('<StopPlace id="S" version="1"/>'), options), /^name-/)).toEqual(expected);
  });

  const key = (kind, name, element, field, more = '') =>
    `<xs:${kind} name="${name}" ${more}><xs:selector xpath=".//n:${element}"/><xs:field xpath="@${field}"/></xs:${kind}>`;
  const open =
    '<xs:complexType><xs:sequence><xs:any processContents="lax" maxOccurs="9"/></xs:sequence></xs:complexType>';
  const schemaText = xsd(`<xs:element name="PublicationDelivery">${open}
      ${key('unique', 'lines', 'Line', 'id')}${key('keyref', 'refs', 'LineRef', 'ref', 'refer="n:lines"')}</xs:element>
    <xs:element name="LineRef"><xs:complexType><xs:attribute name="ref"/><xs:attribute name="version"/></xs:complexType></xs:element>
    <xs:element name="Line"><xs:complexType><xs:sequence><xs:element name="Name"/><xs:any processContents="lax" minOccurs="0"/></xs:sequence>
      <xs:attribute name="id"/></xs:complexType></xs:element>
    <xs:element name="Colour" type="xs:hexBinary"/>`).replace(
    '>',
    ' targetNamespace="http://www.netex.org.uk/netex" xmlns:n="http://www.netex.org.uk/netex" elementFormDefault="qualified">',
  );
  const line = (more = '') => `<Line id="L"><Name>A</Name>${more}</Line>`;

  test.each([
    ['xsd-keyref', 'reference-unresolved', `${line()}<Route id="R"><LineRef ref="M" version="1"/></Route>`],
    ['xsd-duplicate', 'duplicate-id', line() + line()],
    ['xsd-missing-element', 'name-missing', '<Line id="L"/>'],
    ['xsd-value', 'colour-invalid', line('<Presentation><Colour>red</Colour></Presentation>')],
  ])('%s hides %s only while it is an error', async (own, covered, members) => {
    const schema = join(folder({ 's.xsd': schemaText }), 's.xsd');
    const found = async (set) => codes(await validate(inFrame(members), { schema, set }));
    expect(await found({})).toContain(own);
    expect(await found({})).not.toContain(covered);
    for (const set of [{ [own]: 'off' }, { [own]: 'warning' }, { xsd: 'info' }])
      expect(await found(set)).toContain(covered);
  });
});

describe('a baseline', () => {
  const whole = (input, options) => validate(input, { rules: RULE, maxFindings: Number.POSITIVE_INFINITY, ...options });
  const against = async (before, now, options) =>
    applyBaseline(await whole(now, options), readBaseline(baselineOf(await whole(before))));

  test('passes what it knows, wherever that stands, and tells what is new and what is mended', async () => {
    expect(await against('{"a": "x"}', '\n\n{"a": "y"}')).toMatchObject({
      status: 'valid',
      files: [{ status: 'valid' }],
      findings: [],
      baseline: { known: 1, mended: [] },
    });
    expect(await against('{"a": "x"}', '{"a": 1, "b": "x"}')).toMatchObject({
      status: 'invalid',
      totals: { error: 1 },
      baseline: { known: 0, mended: [{ code: 'type' }] },
    });
  });

  const since = async ([before, earlier], [now, later]) =>
    applyBaseline(await whole(now, later), readBaseline(baselineOf(await whole(before, earlier))));

  test('knows a fault that gets milder, and not one that gets graver', async () => {
    const [warning, error] = [['{"a": "x"}', { set: { type: 'warning' } }], ['{"a": "x"}']];
    expect(await since(warning, error)).toMatchObject({ status: 'invalid', baseline: { known: 0 } });
    expect(await since(error, warning)).toMatchObject({ findings: [], baseline: { known: 1, mended: [] } });
  });

  const REFERENCES = { schema: 'none', rules: ['netexKeyRefConstraints', 'netexUniqueConstraints'] };
  const route = (...refs) =>
    inFrame(`<Route id="R">${refs.map((ref) => `\n<LineRef ref="${ref}" version="1"/>`).join('')}</Route>`);

  test.each([[['B']], [['B', 'A']]])('tells one fault of an object from another: %j', async (refs) => {
    expect((await since([route('A'), REFERENCES], [route(...refs), REFERENCES])).findings).toMatchObject([
      { message: expect.stringContaining('"B"') },
    ]);
  });

  test('tells one check at a path from another', async () => {
    const options = { rules: 'rule r item a item b check a > 0 check b > 0 ends' };
    const { findings } = await since(['{"a": 0, "b": 1}', options], ['{"a": 1, "b": 0}', options]);
    expect(findings).toMatchObject([{ message: expect.stringContaining('b > 0') }]);
  });

  test('holds when lines move, files are renamed and days pass', async () => {
    const twins = (name) => inFrame(`<Line id="L"><Name>${name}</Name></Line>\n<Line id="L"/>`);
    const line = example('netex/clean/line.xml').replace('9999-', '2030-');
    const contents = [line, example('netex/clean/stops.xml'), twins('A'), twins('B')];
    const files = (name, gap) =>
      contents.map((text, i) => ({ name: `${name} (${i}).xml`, content: text.replace('<dataObjects>', `${gap}$&`) }));
    const on = (today) => ({ schema: 'none', rules: ['default', 'serviceIsCurrent'], today });
    expect(codes(await whole(files('old', ''), on('2040-01-01')))).toEqual(
      expect.arrayContaining(['duplicate-id', 'copies-differ', 'service-expired']),
    );
    expect(await since([files('old', ''), on('2040-01-01')], [files('new', '\n\n'), on('2041-02-03')])).toMatchObject({
      findings: [],
      baseline: { mended: [] },
    });
  });

  const FORMAT_1 = '{"formatVersion": 1, "findings": [{"rule":"r","code":"type","object":"a","count":1}]}';

  test('of format 1 still works, and shows the gravest of what is past its count', async () => {
    const report = await whole('{"a": "x"}');
    expect(applyBaseline(report, readBaseline(FORMAT_1))).toMatchObject({ status: 'valid', baseline: { known: 1 } });
    const findings = [report.findings[0], { ...report.findings[0], severity: 'warning' }];
    expect(applyBaseline({ ...report, findings }, readBaseline(FORMAT_1)).findings).toMatchObject([
      { severity: 'error' },
    ]);
    expect(() => readBaseline(FORMAT_1.replace('1', '2'))).toThrow('Entry 1 of this baseline needs a message');
  });

  test.each([
    ['little', (bytes) => bytes],
    ['big', (bytes) => bytes.swap16()],
  ])('may be saved as %s-endian UTF-16', async (_, ordered) => {
    const saved = (text) => ordered(Buffer.from(`\uFEFF${text}`, 'utf16le'));
    const cwd = folder({
      'r.cxio': RULE.text,
      'm.json': '{"a": "x"}',
      'b.json': saved(FORMAT_1),
      'other.json': saved('{}'),
    });
    const check = (...args) => rulegate(['validate', '-r', 'r.cxio', 'm.json', ...args], { cwd });
    expect(await check('--baseline', 'b.json')).toMatchObject({ code: 0, stderr: expect.stringContaining('format 1') });
    expect((await check('--write-baseline', 'b.json')).code).toBe(0);
    expect((await check('--write-baseline', 'other.json')).code).toBe(2);
  });

  test('never passes what was not checked, or calls it mended', async () => {
    expect(await against('{"a": "x"}', '{"a": ')).toMatchObject({ status: 'invalid', baseline: { mended: [] } });
    expect((await against('{"a": "x"}', '{"a": "x"}', { rules: [RULE, 'nowhere'] })).status).toBe('incomplete');
    await expect(against('{', '{')).rejects.toThrow('not all was checked');
    expect(() => readBaseline('{"formatVersion": 3}')).toThrow('a later release');
  });

  test.each([
    ['not-checked', '<a/>', { rules: { text: '{"type": "object"}' } }],
    ['duplicate-key', '{"a": 1, "a": 1}', { rules: { text: '{"type": "object"}' } }],
    ['no-rules', '{"a": 1}', { rules: { text: 'rule r for a = 2 item a ends' } }],
  ])('does not hide %s under strict', async (code, data, options) => {
    const report = await whole(data, { ...options, strict: true });
    const entries = report.findings.map(({ rule, path = '' }) => ({ rule, code, object: path, count: 9 }));
    expect(applyBaseline(report, entries)).toMatchObject({ status: 'invalid', findings: [{ code }] });
    expect(() => baselineOf(report)).toThrow('not all was checked');
  });

  test('on the command line records more than the cap', async () => {
    const place = folder({
      'r.cxio': RULE.text,
      'old.jsonl': '{"a": "x"}\n'.repeat(150),
      'new.jsonl': `${'{"a": "x"}\n'.repeat(150)}{}`,
    });
    const exitOf = async (...args) => (await rulegate(['validate', '-r', 'r.cxio', ...args], { cwd: place })).code;
    expect([
      await exitOf('old.jsonl', '--write-baseline', 'b.json'),
      await exitOf('old.jsonl', '--baseline', 'b.json'),
      await exitOf('new.jsonl', '--baseline', 'b.json'),
      await exitOf('old.jsonl', '--baseline', 'none.json'),
      await exitOf('old.jsonl', '--write-baseline', 'new.jsonl'),
    ]).toEqual([0, 0, 1, 2, 2]);
    expect(readBaseline(readFileSync(join(place, 'b.json'), 'utf8')).reduce((sum, { count }) => sum + count, 0)).toBe(
      150,
    );
  });
});

test('names from the data stay text in the glance', async () => {
  const files = ['line.xml', 'stops.xml'].map((name) => ({
    name,
    content: example(`netex/faulty/${name}`).replaceAll('FJORD:Quay:3', '&lt;img src=x>'),
  }));
  const html = await formatReport(await validate(files, { schema: 'none', details: true }), 'html');
  expect(html).toMatch(/At a glance.*openstreetmap\.org.*&#60;img/s);
  expect(html).not.toContain('<img');
});

test.each(['xsd-key', 'no-rules', 'netexKeyRefConstraints/reference-doubtful', 'sweden/NETEX_ID_2'])(
  'rulegate rules explains %s',
  async (label) => {
    expect(await rulegate(['rules', label])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(label.split('/').at(-1)),
    });
  },
);
