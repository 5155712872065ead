import { join } from 'node:path';
import { Engine } from '@rulegate/core';
import { expect, test } from 'vitest';
import { schematron } from '../support/datasets.js';
import { saxon } from '../support/machine.js';
import { folder, run, seeded } from '../support/tools.js';

const DOCUMENT = `<!DOCTYPE r [<!ATTLIST a n ID #IMPLIED to IDREFS #IMPLIED>]>
<r xmlns:p="urn:p"><a n="x" to="y z">1</a><a n="y" p:k="x">2<b/>3</a><a n="z" to="y" xml:base="http://example.org/d/"><c xml:base="e.xml"/></a></r>`;
const defining = (name, body, as = '') =>
  `<xsl:function name="f:${name}" ${as && `as="${as}"`}><xsl:param name="v"/>${body}</xsl:function>`;
const DECLARATIONS = [
  '<xsl:param name="given" select="7"/><xsl:param name="blank"/><xsl:template name="idle"><xsl:number/></xsl:template>',
  `<xsl:variable name="table" as="element()*"><code key="a{1 + 1}{{}}">A</code> <name key="b">B <i/></name></xsl:variable>`,
  `<xsl:variable name="long"><xsl:for-each select="1 to 500"><row xmlns="" k="{. mod 9}"/></xsl:for-each></xsl:variable>`,
  '<xsl:key name="k" match="row" use="@k"/>',
  defining('text', '<xsl:value-of select="$v"/>'),
  defining('flag', '<xsl:value-of select="$v"/>', 'xs:boolean'),
  defining(
    'tree',
    '<xsl:variable name="t">x<xsl:sequence select="$v"/><xsl:text/></xsl:variable><xsl:sequence select="$t"/>',
  ),
  defining(
    'each',
    `<xsl:for-each select="$v"><xsl:value-of select="position(), last(), ../a[. is current()]/@n" separator="{'-'}"/></xsl:for-each>`,
  ),
  defining(
    'made',
    `<xsl:element name="{$v}"><xsl:attribute name="k">1</xsl:attribute><xsl:attribute name="k" select="2, 3"/><xsl:attribute name="f:j"/><xsl:element name="q:in" namespace="urn:q">t</xsl:element></xsl:element>`,
  ),
  defining(
    'cut',
    `<xsl:analyze-string select="$v" regex="([a-z])(\\d{{2}})?" flags="i"><xsl:matching-substring><m at="{position()}"><xsl:value-of select="regex-group(2), regex-group(1), regex-group(5)"/></m></xsl:matching-substring><xsl:non-matching-substring><xsl:sequence select="."/></xsl:non-matching-substring></xsl:analyze-string>`,
  ),
].join('');

const WRITTEN = `$given + 1, $blank = ''
$table/@key, $table ! (namespace-uri(), count(..), string())
count($long//row[@k = '3']), count($long/row[@k = '4']), count(key('k', '5', $long))
boolean(f:text(())), f:text((1, 2)) instance of text(), f:text(/r/a[2]/text()), f:flag(false())
f:tree((1, 2, /r/a[2], 3))/node() ! (name(), string()), f:tree(/)/r/a[2]/@*/name()
f:each(/r/a)
f:made('e') ! (name(), namespace-uri(), @k, @*/name(), */name(), */namespace-uri()), f:made('f:e')/namespace-uri()
count((for $i in 1 to 3 return f:made('e'))/@k)
f:cut('A12--b3') ! string(), f:cut('A12--b3')[. instance of element()]/@at, count(f:cut(''))
analyze-string('ab1 c', '((a)(b)?|c)(\\d)?')//* ! (local-name() || @nr || ':' || .)
idref('y')/../@n, count(idref('x')), id('z x')/@n, base-uri(//c)
let $a := 2, $b := $a * 3 return -$a ! (. + $b)
'a' || 1 + 2 || () = 'a3', /r/a ! position(), (3, 1) ! (., last())
' a  b ' => tokenize() => reverse() => string-join('+'), string-join(1 to 3), -1 => abs()
head(/r/a)/@n, tail(/r/a)/@n, count(head(())), count(tail(1))`.split('\n');

const cross = (values, pictures, call) =>
  values.flatMap((value) => pictures.split('|').map((each) => call(value, each)));
const FORMATS = [
  ...cross(
    ['0', '0.5', '-0.004', '2.345', '1234567.891', '-12e0', '1.005e0', '1e21', '0.07e0', '1 div 0e0', '()'],
    '#|0|#.##|#.00|.0|0.|000.0#|#,##0.00|#,##,###|####,##|0.00,0#|0%|#.#‰|a0b;(0.0)',
    (value, picture) => `format-number(${value}, '${picture}')`,
  ),
  ...cross(
    ['2024-02-29T00:05:09.1289Z', '0987-11-12T13:00:00-05:30', '2001-09-23T12:59:59'],
    '[Y]-[M]-[D] [d]|[Y0001][M01][D01]|[Y01] [Y,2] [Y,2-2] [Y,*-2] [M,2]|[D1o] [MNn] [MN,*-3] [Mn,3-3]|[F] [FNn,*-3] [F1]|[H] [h] [H01]:[m]:[s].[f001]|[Z] [Z0000] [Z01:01t]|[[[ D ]]]',
    (value, picture) => `format-dateTime(xs:dateTime('${value}'), '${picture}')`,
  ),
];

/** Long enough on both sides not to be compared pair by pair. */
function comparisons(random) {
  const side = (form) => {
    const [from, span] = [random(4), 1 + random(3)];
    return `(${Array.from({ length: 10 }, () => form[random(form.length)].replace('N', from + random(span))).join(', ')})`;
  };
  const numbers = ['N', 'N.0', 'Ne0', "xs:float('N')", "number('x')"];
  const kinds = [numbers, ['N'], ["'N'"], ["xs:date('200N-01-01Z')"]];
  return Array.from({ length: 200 }, () => {
    const kind = kinds[random(4)];
    // Saxon takes NaN to be greater than an untyped number.
    const other =
      kind === numbers || random(2) ? kind : [`xs:untypedAtomic('${kind === kinds[3] ? '200N-01-01Z' : 'N'}')`];
    return `${side(kind)} ${['=', '!=', '<', '<=', '>', '>='][random(6)]} ${side(other)}`;
  });
}

test.runIf(saxon)(
  'instructions of XSLT, the newer XPath, pictures and long comparisons agree with Saxon-HE',
  async () => {
    const all = [...WRITTEN, ...FORMATS, ...comparisons(seeded(31))];
    const selects = all.map(
      (each) =>
        `select="concat('=', string-join((${each.replaceAll('<', '&lt;')}) ! translate(string(), ' ', '_'), '|'))"`,
    );
    const sheet = (body) =>
      `<xsl:stylesheet version="2.0" xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:f">${body}</xsl:stylesheet>`;
    const place = folder({
      'd.xml': DOCUMENT,
      'shared.xsl': sheet(DECLARATIONS),
      's.xsl': sheet(
        `<xsl:include href="shared.xsl"/><xsl:output method="text"/><xsl:template match="/">${selects.map((each) => `<xsl:value-of ${each}/><xsl:text>&#10;</xsl:text>`).join('\n')}</xsl:template>`,
      ),
      'r.sch': schematron(
        '/',
        selects.map((each, i) => `<report id="r${i}" test="true()"><value-of ${each}/></report>`).join('\n'),
        '<ns prefix="f" uri="urn:f"/><xsl:include href="shared.xsl"/>',
      ),
    });
    const [path, rules] = [join(place, 'd.xml'), join(place, 'r.sch')];
    const { stdout, stderr } = await run('java', [
      '-cp',
      saxon,
      'net.sf.saxon.Transform',
      '-opt:0',
      '-warnings:silent',
      path,
      join(place, 's.xsl'),
    ]);
    const theirs = stdout.split('\n').slice(0, -1);
    expect(theirs.length, stderr.slice(-1500)).toBe(all.length);
    const { findings } = await new Engine().validate({ path }, { rules });
    expect(findings.filter(({ code }) => !/^r\d+$/.test(code))).toEqual([]);
    const ours = new Map(findings.map(({ code, message }) => [code, message]));
    expect(
      all.flatMap((source, i) =>
        ours.get(`r${i}`) === theirs[i] ? [] : `${source}: ${ours.get(`r${i}`)}, not ${theirs[i]}`,
      ),
    ).toEqual([]);
  },
  120_000,
);
