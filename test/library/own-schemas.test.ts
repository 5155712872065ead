import { join } from 'node:path';
import { declareTypes, Engine, MemoryStore, openSchema } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { zip } from '../support/archives.js';
import { codes, xsd } from '../support/datasets.js';
import { cli } from '../support/machine.js';
import { folder, listen, run } from '../support/tools.js';

const engine = new Engine({ store: new MemoryStore() });
const saved = (files, main = 's.xsd') => join(folder(files), main);
const check = (xml, schema) => engine.validate(xml, { schema, rules: 'none' });
const inType = (body) => `<xs:element name="a"><xs:complexType>\n${body}</xs:complexType></xs:element>`;
const restricted = (base, facets) =>
  `<xs:element name="a"><xs:simpleType>\n<xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType></xs:element>`;
const inNamespace = (uri, body) => xsd(body).replace('>', ` targetNamespace="${uri}" elementFormDefault="qualified">`);

test.each([
  [inType('<xs:attribute name="id" use="Required"/>'), 'required'],
  [inType('<xs:sequence><xs:element name="b" minoccurs="0"/></xs:sequence>'), 'minOccurs'],
  [inType('<xs:sequence/><xs:choice/>'), 'one too many'],
  [inType('<xs:attribute name="n" type="xs:int" default="many"/>'), 'does not fit'],
  [inType('<xs:attribute name="n"/><xs:attribute name="n" use="required"/>'), 'twice'],
  [restricted('int', '<xs:minInclusive value="5"/><xs:maxInclusive value="1"/>'), 'No value fits'],
  [restricted('byte', '<xs:maxInclusive value="300"/>'), 'allows more'],
  [restricted('int', '<xs:enumeration value="one"/>'), 'does not fit'],
])('the slip in %s is refused with its line', async (body, says) => {
  const { status, findings } = await check('<a/>', saved({ 's.xsd': xsd(body) }));
  expect({ status, findings }).toMatchObject({ status: 'incomplete', findings: [{ code: 'bad-schema', line: 2 }] });
  expect(`${findings[0].message} ${findings[0].hint}`).toContain(says);
});

test('what cannot change a verdict is only a warning of lint', async () => {
  const text = xsd(inType('<xs:sequence><xs:element name="b" minOccurs="0"/><xs:element name="b"/></xs:sequence>'));
  const path = saved({ 's.xsd': text });
  expect(await check('<a><b/></a>', path)).toMatchObject({ status: 'valid', findings: [] });
  for (const source of [path, { text }])
    expect(await engine.lint(source)).toMatchObject({
      status: 'valid',
      findings: [{ code: 'schema-irregular', severity: 'warning' }],
    });
});

describe('an import', () => {
  const importing = (location, content = '<xs:any namespace="urn:b" processContents="lax"/>') =>
    xsd(`<xs:import namespace="urn:b" ${location}/>${inType(`<xs:sequence>${content}</xs:sequence>`)}`);
  const BY_URL = importing('schemaLocation="http://127.0.0.1:9/v1/b.xsd"');
  const B = inNamespace('urn:b', '<xs:element name="b" type="xs:int"/>');
  const catalog = (entry) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entry}</catalog>`;
  const OTHER = { 'old/b.xsd': inNamespace('urn:b', '<xs:element name="b"/>'), 'new/b.xsd': B };
  const DOCUMENT = '<a><b xmlns="urn:b">x</b></a>';

  test.each([
    ['its namespace', { 's.xsd': importing(''), 'lib/other.xsd': B }],
    [
      'a catalog of URLs',
      {
        's.xsd': BY_URL,
        ...OTHER,
        'catalog.xml': catalog('<system systemId="http://127.0.0.1:9/v1/b.xsd" uri="new/b.xsd"/>'),
      },
    ],
    [
      'a catalog of prefixes',
      {
        's.xsd': BY_URL,
        ...OTHER,
        'catalog.xml': catalog('<rewriteURI uriStartString="http://127.0.0.1:9/v1/" rewritePrefix="new/"/>'),
      },
    ],
    [
      'a catalog of namespaces',
      {
        's.xsd': importing(''),
        ...OTHER,
        'catalog.xml': catalog('<group xml:base="new/"><uri name="urn:b" uri="b.xsd"/></group>'),
      },
    ],
  ])('is met by %s, on disk, in a zip and once installed', async (_, files) => {
    await engine.schemas.add('mine', zip(files), 's.xsd');
    for (const schema of [saved(files), saved({ 'z.zip': zip(files) }, 'z.zip#s.xsd'), 'mine'])
      expect(codes(await check(DOCUMENT, schema))).toEqual(['xsd-value']);
  });

  test('whose file is missing is met by another with a warning, wherever the same files were seen before', async () => {
    const main = importing('schemaLocation="v2/b.xsd"');
    const whole = { 's.xsd': main, 'v2/b.xsd': B };
    const lacking = { 's.xsd': main, 'v1/b.xsd': B };
    const listed = { ...lacking, 'catalog.xml': catalog('<system systemId="v2/b.xsd" uri="v1/b.xsd"/>') };
    const broughtIn = {
      ...lacking,
      's.xsd': main.replace('/>', '/><xs:import namespace="urn:b" schemaLocation="v1/b.xsd"/>'),
    };
    for (const files of [whole, lacking, whole, listed, broughtIn]) {
      await engine.schemas.add('mine', zip(files), 's.xsd');
      for (const schema of [saved(files), saved({ 'z.zip': zip(files) }, 'z.zip#s.xsd'), 'mine'])
        expect((await check('<a><b xmlns="urn:b">1</b></a>', schema)).findings).toMatchObject(
          files === whole || files === listed
            ? []
            : [
                {
                  code: 'import-replaced',
                  severity: 'warning',
                  message: expect.stringMatching(/v2.b\.xsd.*v1.b\.xsd/),
                },
              ],
        );
    }
  });

  test('that cannot be read is reported, from the cache too', async () => {
    const path = saved({ 's.xsd': BY_URL, ...OTHER });
    for (const _ of [1, 2]) expect(codes(await check(DOCUMENT, path))).toEqual(['import-not-read']);
  });

  test('that a server refuses may pass', async () => {
    const server = await listen(({ url }, response) =>
      url === '/s.xsd' ? response.end(importing('schemaLocation="b.xsd"')) : response.writeHead(403).end(),
    );
    const report = await check(DOCUMENT, `${server.url}/s.xsd`);
    server.close();
    expect(report).toMatchObject({ status: 'incomplete', findings: [{ code: 'schema-fetch', retryable: true }] });
  });
});

test('several schemas are joined, and a later one that replaces an earlier is named', async () => {
  const place = folder({
    '1.xsd': xsd('<xs:element name="a"/><xs:element name="b"/>'),
    '2.xsd': xsd('<xs:element name="b" type="xs:int"/>'),
  });
  const report = await check('<a><b>x</b></a>', [join(place, '1.xsd'), join(place, '2.xsd')]);
  expect(codes(report).sort()).toEqual(['schema-replaced', 'xsd-value']);
});

test("in a folder of several schemas, each document's root picks its own", async () => {
  const place = folder({
    'o.xsd': inNamespace('urn:o', '<xs:element name="o" type="xs:int"/>'),
    'r.xsd': inNamespace('urn:r', '<xs:element name="r"/>'),
  });
  const documents = ['<o xmlns="urn:o">x</o>', '<r xmlns="urn:r">x</r>', '<z/>'].map((content, i) => ({
    name: `${i}.xml`,
    content,
  }));
  expect(codes(await check(documents, place))).toEqual(['schema-chosen', 'xsd-value', 'xsd-root']);
});

test('no hint tells anyone to delete data, or guesses without the list', async () => {
  const cash =
    '<xs:simpleType><xs:restriction base="xs:string"><xs:enumeration value="cash"/><xs:enumeration value="invoice"/></xs:restriction></xs:simpleType>';
  const path = saved({
    's.xsd': xsd(
      inType(
        `<xs:sequence><xs:element name="n" type="xs:int"/><xs:element name="pay">${cash}</xs:element></xs:sequence>`,
      ),
    ),
  });
  const hints = (await check('<a colour="red"><n/><pay>card</pay><pay>cash</pay><gift/></a>', path)).findings.map(
    ({ hint }) => hint,
  );
  expect(hints).toHaveLength(5);
  expect(hints.join(' ')).not.toMatch(/remove|leave .* out/i);
  expect(hints.find((hint) => hint.includes('cash'))).toContain('invoice');
});

test('types are declared for what only xsi:type reaches, and a large number keeps its digits in a copy', async () => {
  const path = saved({
    's.xsd':
      xsd(`<xs:element name="a" type="Animal"/><xs:complexType name="Animal"><xs:attribute name="chip" type="xs:long"/></xs:complexType>
      <xs:complexType name="Dog"><xs:complexContent><xs:extension base="Animal"><xs:attribute name="breed"/></xs:extension></xs:complexContent></xs:complexType>`),
  });
  expect(await declareTypes(path)).toMatch(/export type Dog = [^;]*chip[^}]*breed/);
  const schema = await openSchema(path);
  expect(schema.write(structuredClone({ ...(await schema.read('<a chip="9007199254740993"/>')) }))).toContain(
    '9007199254740993',
  );
});

describe('entities', () => {
  const path = () =>
    saved({
      's.xsd': xsd(
        inType(
          '<xs:sequence><xs:element name="n" type="xs:int" maxOccurs="9"/></xs:sequence><xs:attribute name="v" type="xs:int"/>',
        ),
      ),
    });

  test('are expanded, and findings keep their written places', async () => {
    const { findings } = await check(
      '<!DOCTYPE a [<!ENTITY one "1"><!ENTITY two "<n>&one;\n</n><n>é</n>">]>\n<a v="&one;0">&two;<n>x</n></a>',
      path(),
    );
    expect(findings.map(({ line, column, message }) => [line, column, message.at(-2)])).toEqual([
      [3, 15, 'é'],
      [3, 20, 'x'],
    ]);
  });

  test('that lie outside are never read', async () => {
    const asked = [];
    const server = await listen(({ url }, response) => response.end(String(asked.push(url))));
    const secret = saved({ 's.txt': '1' }, 's.txt');
    for (const head of [
      `[<!ENTITY e SYSTEM "${server.url}/e">]`,
      `[<!ENTITY e SYSTEM "file://${secret}">]`,
      `SYSTEM "${server.url}/d"`,
      `[<!ENTITY % p SYSTEM "${server.url}/p">%p;]`,
    ])
      expect(await check(`<!DOCTYPE a ${head}><a><n>&e;</n></a>`, path())).toMatchObject({
        status: 'incomplete',
        findings: [{ code: 'outside-entity', line: 1 }],
      });
    server.close();
    expect(asked).toEqual([]);
  });

  const nested = (first, sign = '', use = '&') =>
    Array.from(
      { length: 30 },
      (_, i) => `<!ENTITY ${sign} e${i} "${i === 0 ? first : `${use}e${i - 1};`.repeat(10)}">`,
    ).join('');

  test.each([
    ['laughs', `<!DOCTYPE a [${nested('ha')}]><a>&e29;</a>`],
    ['laughs in an attribute', `<!DOCTYPE a [${nested('ha')}]><a v="&e29;"/>`],
    ['parameter entities', `<!DOCTYPE a [${nested(' ', '%', '&#37;')}%e29;]><a/>`],
    ['one that holds itself', '<!DOCTYPE a [<!ENTITY e "x&e;">]><a>&e;</a>'],
    [
      'a long one, used often',
      `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(50_000)}">]><a>${'<b>&e;</b>'.repeat(50_000)}</a>`,
    ],
    [
      'a long default, used often',
      `<!DOCTYPE a [<!ATTLIST b v CDATA "${'x'.repeat(50_000)}">]><a>${'<b/>'.repeat(50_000)}</a>`,
    ],
  ])('%s get a limit within 512 MB', async (_, input) => {
    const { stdout } = await run(process.execPath, ['--max-old-space-size=400', cli, 'validate', '-', '-o', 'json'], {
      input,
    });
    expect(codes(JSON.parse(stdout))).toEqual(['limit']);
  });
});
