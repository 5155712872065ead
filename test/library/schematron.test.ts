import { join } from 'node:path';
import { Engine, formatReport, MemoryStore } from '@rulegate/core';
import { expect, test } from 'vitest';
import { codes, schematron, xsd } from '../support/datasets.js';
import { folder, listen } from '../support/tools.js';

const engine = new Engine({ store: new MemoryStore() });
const check = (xml, text, options) =>
  engine.validate(xml, { rules: { name: 'r.sch', text }, untrusted: true, ...options });
const asserting = (test, before) => schematron('a', `<assert test="${test}">no</assert>`, before);
const defining = (body, as = 'xs:integer') =>
  `<ns prefix="f" uri="urn:f"/><xsl:function name="f:f"><xsl:param name="n" as="${as}"/>${body}</xsl:function>`;

test('a finding has its code, severity, place, path and hint', async () => {
  const text = schematron(
    'b/@n',
    '<report id="odd" role="WARN" test=". mod 2 = 1" diagnostics="d"><name/> is <value-of select="."/></report>',
    '<diagnostics><diagnostic id="d">Add 1.</diagnostic></diagnostics>',
  );
  const report = await check('<a>\n<b n="2"/>\n <b n="3"/></a>', text, { details: true });
  expect(report.findings).toMatchObject([
    {
      rule: 'r.sch',
      code: 'odd',
      severity: 'warning',
      message: 'n is 3',
      hint: 'Add 1.',
      line: 3,
      column: 2,
      path: '/a/b[2]/@n',
    },
  ]);
  expect(await formatReport(report, 'svrl')).toContain(
    '<svrl:successful-report id="odd" test=". mod 2 = 1" location="/a[1]/b[2]/@n"',
  );
});

test('a rule knows where its node stands', async () => {
  const text = schematron(
    'b',
    '<let name="at" value="position()"/><report test="position() = last()"><value-of select="$at"/></report>',
  );
  expect((await check('<a> <c/> <b/> <b/> </a>', text)).findings).toMatchObject([{ message: '3' }]);
});

test.each([
  '<xsl:variable name="v" select="xs:integer(\'x\')"/><xsl:sequence select="true() or $v"/>',
  `<xsl:variable name="v">a<xsl:sequence select="1, 2"/></xsl:variable><xsl:sequence select="$v = 'a1 2'"/>`,
])('%s holds, as in Saxon', async (body) => {
  expect(codes(await check('<a/>', asserting('f:f(1)', defining(body))))).toEqual([]);
});

test('a function may choose, and call itself', async () => {
  const body =
    '<xsl:variable name="less" select="$n - 1"/><xsl:choose><xsl:when test="$n = 0"><xsl:value-of select="1"/></xsl:when><xsl:otherwise><xsl:sequence select="$n * xs:integer(f:f($less))"/></xsl:otherwise></xsl:choose>';
  const text = asserting('f:f(.) = 15511210043330985984000000', defining(body));
  expect([codes(await check('<a>25</a>', text)), codes(await check('<a>24</a>', text))]).toEqual([[], ['assert']]);
});

test.each([
  [asserting('cuont(b)'), 'Did you mean count()?'],
  [asserting('q:b'), 'The prefix q is not declared'],
  [asserting('1', '<xsl:template match="/"/>'), '<xsl:template> is not supported'],
  [asserting('1', defining('<xsl:for-each select="1"><xsl:sort/></xsl:for-each>')), '<xsl:sort> is not supported'],
  [asserting('1', defining('<xsl:call-template name="t"/>')), '<xsl:call-template> is not supported'],
  [asserting('1', defining('<xsl:sequence select="a" xpath-default-namespace="u"/>')), 'xpath-default-namespace'],
  [asserting('1', '<xsl:param name="p" required="yes"/>'), 'required parameter $p'],
  [asserting("format-date(current-date(), '[W]')"), '[W] is not supported'],
  [asserting("format-date(current-date(), '[MNn]', 'de', (), ())"), 'only in English'],
  [asserting("format-number(1, '0.0e0')"), 'with an exponent'],
  [asserting('static-base-uri()'), 'static-base-uri()'],
  [schematron('a', '<asert test="1"/>'), '<asert> is not supported'],
  [schematron('a', ''), 'checks nothing'],
  [asserting('1', '<include href="/etc/hostname"/>'), 'only a URL'],
])('faulty rules %# are refused by name', async (text, words) => {
  expect(await check('<a/>', text)).toMatchObject({
    status: 'incomplete',
    findings: [{ code: 'bad-rule', line: 1, message: expect.stringContaining(words) }],
  });
});

test.each([
  [asserting('xs:decimal(.) > 0'), 'is not an xs:decimal'],
  [asserting('f:f(1)', defining('<xsl:sequence select="f:f($n + 1)"/>')), 'too deep'],
  [asserting('f:f(3)', defining('<xsl:sequence select="f:f($n * $n)"/>')), 'digits'],
  [asserting('f:f(.)', defining('<xsl:sequence select="f:f(concat($n, $n))"/>', 'xs:string')), 'characters'],
  [asserting('$v', '<let name="v" value="$w"/><let name="w" value="$v"/>'), 'depends on itself'],
  [asserting("doc('package.json')"), 'only a URL'],
])('test %# cannot be worked out, and is never valid', async (text, words) => {
  expect(await check('<a>x</a>', text)).toMatchObject({
    status: 'incomplete',
    findings: [{ code: 'xpath-error', message: expect.stringContaining(words) }],
  });
});

test.each([
  'some $a in 1 to 99999, $b in 1 to 99999 satisfies $a = 0',
  `matches('${'a'.repeat(50)}', '(a*)*\\1b')`,
  'f:f(60)',
])('%s heeds the deadline', async (test) => {
  const doubling = defining('<xsl:sequence select="$n = 0 or (f:f($n - 1) and f:f($n - 1))"/>');
  expect(codes(await check('<a/>', asserting(test, doubling), { timeout: 0.3 }))).toEqual(['timeout']);
});

test('other documents are read beside local rules, but not from a private address, nor from where the data says', async () => {
  let requests = 0;
  const origin = await listen((_, response) => response.end(`<c>${++requests}</c>`));
  const place = folder({
    'rules/c.xml': '<c>1</c>',
    'own.xml': '<c>1</c>',
    'rules/r.sch': asserting("doc(@in)/c = doc('../own.xml')/c"),
  });
  const statusWith = async (address) =>
    (await engine.validate(`<a in="${address}"/>`, { rules: join(place, 'rules/r.sch') })).status;
  expect([await statusWith('c.xml'), await statusWith(join(place, 'own.xml')), await statusWith(origin.url)]).toEqual([
    'valid',
    'incomplete',
    'incomplete',
  ]);
  expect((await check('<a/>', asserting(`doc('${origin.url}')`))).status).toBe('incomplete');
  origin.close();
  expect(requests).toBe(0);
});

test('a stored Schematron runs by its phase, and says when it fits nothing', async () => {
  const definition = asserting('b', '<phase id="none"/>');
  await engine.rulesets.create({ name: 'Some rules', slug: 'some-rules', definition });
  expect(codes(await engine.validate('<a/>', { rules: 'some-rules' }))).toEqual(['assert']);
  expect((await engine.validate('<a/>', { rules: 'some-rules#none' })).checks.skipped).toHaveLength(1);
  expect((await engine.validate('<a/>', { rules: 'some-rules#other' })).findings[0].message).toContain(
    'no phase named other',
  );
});

test('Schematron inside an XML Schema is said not to have run', async () => {
  const inside =
    '<xs:annotation><xs:appinfo><assert xmlns="http://purl.oclc.org/dsdl/schematron" test="b"/></xs:appinfo></xs:annotation>';
  const schema = join(folder({ 's.xsd': xsd(`<xs:element name="a">${inside}</xs:element>`) }), 's.xsd');
  expect(codes(await engine.validate('<a/>', { schema }))).toEqual(['schematron-not-run']);
});

test('a rule may extend an abstract rule of another pattern', async () => {
  const other = '<pattern><rule id="base" abstract="true"><assert id="named" test="@n">no</assert></rule></pattern>';
  expect(codes(await check('<a/>', schematron('a', '<extends rule="base"/>', other)))).toEqual(['named']);
});

test('includes are limited by their bytes, and not by their number', async () => {
  const names = Array.from({ length: 300 }, (_, i) => `${i}.sch`);
  const part =
    '<pattern xmlns="http://purl.oclc.org/dsdl/schematron"><rule context="a"><report test="1">x</report></rule></pattern>';
  const files = Object.fromEntries(names.map((name) => [name, part]));
  const definition = asserting('1', names.map((name) => `<include href="${name}"/>`).join(''));
  await engine.rulesets.create({ slug: 'many', definition, files });
  expect((await engine.validate('<a/>', { rules: 'many' })).counts).toMatchObject([{ code: 'report', count: 300 }]);
  const rules = join(folder({ ...files, 'r.sch': definition }), 'r.sch');
  const { findings } = await new Engine({ limits: { schemaBytes: 100_000 } }).validate('<a/>', { rules });
  expect(findings).toMatchObject([{ code: 'bad-rule', message: expect.stringContaining('schemaBytes') }]);
});

test('a document knows its address, and what lies beside it is not said to be missing', async () => {
  const input = { name: 'in/a b.xml', content: '<a/>' };
  const same = "base-uri() = 'file:///in/a%20b.xml' and doc(document-uri(/)) is (/) and empty(document-uri(.))";
  expect(codes(await check(input, asserting(same)))).toEqual([]);
  expect(codes(await check(input, asserting("doc-available(resolve-uri('b.xml', base-uri()))")))).toEqual([
    'xpath-error',
  ]);
});

test.each([
  ['', ['assert']],
  ['<!DOCTYPE a SYSTEM "JATS-archivearticle1.dtd">', []],
  ['<!DOCTYPE a SYSTEM "other.dtd">', ['xpath-error']],
])('idref() does not guess after %j', async (doctype, wanted) => {
  expect(codes(await check(`${doctype}<a id="x"><b rid="y x"/></a>`, asserting('idref(@id)')))).toEqual(wanted);
});

test('built nodes that are kept outlast those that are dropped', async () => {
  const before = `${defining('<n xmlns=""><xsl:value-of select="$n"/></n>')}<let name="first" value="f:f(0)"/>`;
  const text = schematron('b', '<assert test="f:f(.) = . and (. = 1 or $first = 0)">no</assert>', before);
  expect(codes(await check('<a><b>1</b><b>2</b><b>3</b><b>4</b></a>', text))).toEqual([]);
});

test('a message may loop', async () => {
  const loop = '<xsl:for-each select="*">/<value-of select="name()"/></xsl:for-each>';
  const { findings } = await check('<a><b/><c/></a>', schematron('a', `<report test="1">Has ${loop}</report>`));
  expect(findings).toMatchObject([{ message: 'Has /b/c' }]);
});
