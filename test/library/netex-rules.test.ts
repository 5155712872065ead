import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from '@rulegate/core';
import fc from 'fast-check';
import { defineRule } from 'rulegate';
import { describe, expect, test } from 'vitest';
import { allowedTargets, fitsTarget, isKindOf } from '../../packages/core/src/netex/model/classes.js';
import { codes, exampleFiles, inFrame } from '../support/datasets.js';
import { data, hasData } from '../support/machine.js';
import { folder, run, seeded } from '../support/tools.js';

const engine = new Engine();
const catalogue = await engine.rules();
const profile = { scripts: [{ name: 'codesAreInExternalList', config: { codes: ['OP1', 'OP2'] } }] };
const check = (input, rules, options = {}) =>
  engine.validate(input, { schema: 'none', rules, profile, today: '2026-01-01', ...options });
const configured = (name, config) => ({ profile: { scripts: [{ name, config }] } });
const badOf = (rule) => exampleFiles(catalogue.find(({ name }) => name === rule).examples.bad)[0].content;

describe.each(catalogue)('$name', ({ name, examples, codes: declared }) => {
  test('fires on its bad example, with a place and a declared code', async () => {
    const { findings } = await check(exampleFiles(examples.bad), name);
    expect(findings).not.toEqual([]);
    for (const finding of findings) {
      expect(finding).toMatchObject({ rule: name, line: expect.any(Number) });
      expect(declared).toHaveProperty([finding.code]);
    }
  });

  test('leaves an extension alone that borrows the names of NeTEx', async () => {
    const borrowed = inFrame(`<Extensions xmlns="urn:acme">${examples.bad}</Extensions>`);
    const { findings } = await check(borrowed, name);
    expect(findings.filter(({ line }) => line > 1)).toEqual([]);
  });

  test('does not fail on objects that have no id', async () => {
    expect(
      codes(
        await check(
          exampleFiles(examples.bad, (xml) => xml.replace(/ id="[^"]*"/g, '')),
          name,
        ),
      ),
    ).not.toContain('rule-crashed');
  });

  test('is quiet on its good example', async () => {
    expect(await check(exampleFiles(examples.good), name)).toMatchObject({
      status: 'valid',
      findings: [],
      checks: { rules: [name], skipped: [] },
    });
  });
});

describe('the findings do not depend on the layout', () => {
  const members = catalogue
    .filter(({ examples }) => !/^<(\w*Frame\b|!--)/.test(examples.bad))
    .flatMap(({ name, examples }) =>
      examples.bad
        .replace(/ (id|ref)="/g, `$&${name}:`)
        .split(/\n(?=<\w)/)
        .map((text) => ({ name, text })),
    )
    // A duplicate is a fault of one file.
    .filter(({ name }) => name !== 'netexUniqueConstraints')
    .map(({ text }) => text);
  const summary = async (files) =>
    (
      await check(
        files.map((content, i) => ({ name: `${i}.xml`, content })),
        'default',
        { maxFindings: 1000 },
      )
    ).findings
      .filter(({ rule }) => rule !== 'frameDefaultsHaveALocaleAndTimeZone')
      .map(
        ({ rule, code, severity, resource }) =>
          `${rule} ${code} ${severity} ${rule.startsWith('service') ? '' : resource?.id}`,
      )
      .sort();
  const LAYOUTS = [
    (xml) => xml,
    (xml) => xml.replace(/<(\/?)(?![\w]+:)(?=\w)/g, '<$1n:').replace('xmlns=', 'xmlns:n='),
    (xml) =>
      xml
        .replace(/<dataObjects>(?=<GeneralFrame id="(\w+)")/, '$&<CompositeFrame id="C$1"><frames>')
        .replace('</dataObjects>', '</frames></CompositeFrame>$&'),
    (xml) =>
      xml
        .replace(/GeneralFrame/g, 'ServiceFrame')
        .replace(/(<ServiceFrame[^>]*><)members|(<\/)members(?=><\/ServiceFrame)/g, '$1$2lines'),
    (xml) => xml.replace(/>\s+</g, '><'),
  ];

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('seed %i', async (seed) => {
    const random = seeded(seed);
    const files = Array.from({ length: 1 + random(9) }, () => []);
    for (const member of members) {
      const file = files[random(files.length)];
      file.splice(random(file.length + 1), 0, member);
    }
    const expected = await summary([inFrame(members.join('\n'))]);
    expect(expected.length).toBeGreaterThan(20);
    expect(
      await summary(files.map((file, i) => LAYOUTS[random(LAYOUTS.length)](inFrame(file.join('\n'), `F${i}`)))),
    ).toEqual(expected);
  });
});

const journey = (...times) =>
  inFrame(
    `<ServiceJourney id="J"><passingTimes>${times.map((each) => `<TimetabledPassingTime>${each}</TimetabledPassingTime>`).join('')}</passingTimes></ServiceJourney>`,
  );

test.each([
  ['<ArrivalTime>00:10:00</ArrivalTime><ArrivalDayOffset>1</ArrivalDayOffset>', 'valid'],
  ['<ArrivalTime>23:50:00</ArrivalTime>', 'valid'],
  ['<ArrivalTime>00:10:00</ArrivalTime>', 'invalid'],
])('after 23:50, %s is %s', async (arrival, status) => {
  expect(
    (await check(journey('<DepartureTime>23:50:00</DepartureTime>', arrival), 'passingTimesHaveIncreasingTimes'))
      .status,
  ).toBe(status);
});

test.each([
  ['version="1"', ''],
  ['version="any"', ''],
  ['version="2"', 'error'],
])('a reference with %s to version 1 in another file gets "%s"', async (version, severity) => {
  const files = [
    inFrame(`<Route id="R"><LineRef ref="L" ${version}/></Route>`),
    inFrame('<Line id="L" version="1"/>', 'G'),
  ];
  expect((await check(files, 'netexKeyRefConstraints')).findings.map((each) => each.severity).join()).toBe(severity);
});

test('files are not blamed for what a broken one may hold', async () => {
  const report = await check(
    [inFrame('<Route id="R"><LineRef ref="L" version="1"/></Route>'), inFrame('<Line id="L" version="1">')],
    'netexKeyRefConstraints',
  );
  expect(codes(report)).toEqual(['syntax']);
  expect(report.checks.skipped).toMatchObject([{ rule: 'netexKeyRefConstraints' }]);
});

test('a profile sets options and severities, and a wrong option is refused', async () => {
  const rule = 'stopPlaceQuayDistanceIsReasonable';
  const statusWith = async (config) => (await check(badOf(rule), rule, configured(rule, config))).status;
  expect(await statusWith({ severity: 'error' })).toBe('invalid');
  expect(await statusWith({ severity: 'error', distance: 1e6 })).toBe('valid');
  expect(await statusWith({ distance: 'far' })).toBe('incomplete');
});

test.each([
  [{ name: 'travelSpeedIsReasonable', confg: {} }, 'bad-rule', 'config'],
  [{ name: 'xsd', config: { shema: 'netex@1.3' } }, 'bad-rule', 'schema'],
  [{ name: 'travelSpeedIsReasonable', config: { speed: { rial: 300 } } }, 'bad-rule', 'rail'],
  [{ name: 'codesAreInExternalList', config: { class: 'Operater', codes: ['A'] } }, 'unknown-name', 'Operator'],
  [{ name: 'codesAreInExternalList', config: { field: 'public_cod', codes: ['A'] } }, 'unknown-name', 'publiccode'],
])('the slip in the script %j is named', async (script, code, meant) => {
  const { findings } = await check(inFrame(''), undefined, { profile: { scripts: [script] } });
  expect(findings).toContainEqual(expect.objectContaining({ code, hint: `Did you mean "${meant}"?` }));
});

test('a rule that a profile lists twice runs with each of its options', async () => {
  const scripts = ['Quay', 'Line'].map((each) => ({
    name: 'codesAreInExternalList',
    config: { class: each, codes: ['A'] },
  }));
  const { findings } = await check(inFrame('<Quay id="Q"/>\n<Line id="L"/>'), undefined, { profile: { scripts } });
  expect(findings.map(({ resource }) => resource.id)).toEqual(['Q', 'L']);
});

describe('a list of codes', () => {
  const against = (list, config) =>
    check(inFrame('<Operator id="A"/>\n<Operator id="B"/>'), undefined, {
      profile: {
        scripts: [{ name: 'codesAreInExternalList', config: { list: join(folder({ list }), 'list'), ...config } }],
      },
    });

  test.each([
    ['[{"id": "A", "name": "B"}]', {}],
    ['[{"Id": "A"}, "C", 7]', {}],
    ['[{"id": "B", "code": "A"}]', { key: 'code' }],
    ['[]', { codes: [{ id: 'A' }] }],
  ])('may be %s', async (list, config) => {
    expect((await against(list, config)).findings).toMatchObject([{ code: 'code-not-listed', resource: { id: 'B' } }]);
  });

  test.each([
    ['[{"id": "A"}, {"code": "B"}]', 'entry 2 of the list has no text or number under "id"'],
    ['[["A", "B"]]', 'entry 1 of the list is neither'],
    ['[null]', 'entry 1 of the list is neither'],
    ['{"codes": ["A"]}', 'must be an array'],
  ])('may not be %s', async (list, words) => {
    const { status, findings } = await against(list);
    expect([status, findings[0]]).toMatchObject([
      'incomplete',
      { code: 'bad-rule', message: expect.stringContaining(words) },
    ]);
  });
});

test('a journey replaces itself just if its replacements lead back to it', async () => {
  const ids = [...'ABCDEFG'];
  const steps = fc.array(fc.subarray(ids, { maxLength: 2 }), { minLength: ids.length, maxLength: ids.length });
  await fc.assert(
    fc.asyncProperty(steps, async (all) => {
      const replaced = (id) => all[ids.indexOf(id)];
      const leadsBack = (id) => {
        const reached = new Set(replaced(id));
        for (const each of reached) for (const next of replaced(each)) reached.add(next);
        return reached.has(id);
      };
      const journey = (id) =>
        `<DatedServiceJourney id="${id}">${replaced(id)
          .map((ref) => `<DatedServiceJourneyRef ref="${ref}"/>`)
          .join('')}</DatedServiceJourney>`;
      const { findings } = await check(inFrame(ids.map(journey).join('\n')), 'datedJourneysReplaceOthers');
      expect(findings.map(({ resource }) => resource.id)).toEqual(ids.filter(leadsBack));
    }),
    { seed: 25, numRuns: 200 },
  );
});

describe('the version of a reference', () => {
  const versions = (name, from, to) =>
    Array.from({ length: to - from + 1 }, (_, i) => `<${name} id="X" version="${from + i}"/>`).join('');
  const route = '<Route id="R" version="1"><LineRef ref="X" version="20"/></Route>';

  test.each([
    [versions('Line', 1, 1) + versions('Operator', 20, 20), ['reference-unresolved']],
    [`${versions('Line', 1, 1)}<Operator id="X" version="any"/>`, ['reference-unresolved']],
    [versions('Operator', 1, 25) + versions('Line', 1, 15), ['reference-unresolved']],
    [versions('Line', 1, 25) + versions('Operator', 1, 15), []],
    [versions('Operator', 1, 25) + versions('Line', 1, 25), []],
    [`<Operator id="X" version="any"/>${versions('Line', 1, 15)}<Line id="X" version="any"/>`, []],
    [versions('Operator', 20, 20), ['reference-class']],
  ])('is sought among the objects of its class: %#', async (objects, expected) => {
    const apart = [route, objects].map((each, i) => ({ name: `${i}.xml`, content: inFrame(each, `F${i}`) }));
    for (const input of [inFrame(objects + route), apart]) {
      expect(codes(await check(input, ['netexKeyRefConstraints', 'referencesHaveCorrectClass']))).toEqual(expected);
      expect(codes(await check(input, 'epip')).includes('epip-refs')).toBe(expected[0] === 'reference-unresolved');
    }
  });
});

describe('positions', () => {
  const place = (system, position) =>
    inFrame(`<StopPlace id="P"><Centroid><Location><Longitude>2.3522</Longitude><Latitude>48.8566</Latitude></Location></Centroid>
      <quays><Quay id="Q"><Centroid><Location><gml:pos srsName="${system}">${position}</gml:pos></Location></Centroid></Quay></quays></StopPlace>`);
  const distances = (xml) => check(xml, 'stopPlaceQuayDistanceIsReasonable');

  test.each([
    ['EPSG:4326', '48.8566 2.3522', '2.3522 48.8566'],
    ['urn:ogc:def:crs:EPSG::2154', '652469 6862035', '662469 6862035'],
  ])('in %s', async (system, near, far) => {
    expect(await distances(place(system, near))).toMatchObject({ findings: [], checks: { skipped: [] } });
    expect((await distances(place(system, far))).findings).toMatchObject([{ points: [{}, {}] }]);
  });

  test('a system that is not known is reported, and not guessed', async () => {
    const { findings, checks } = await distances(place('EPSG:99999', '1 2'));
    expect([findings, checks.skipped[0].reason]).toEqual([[], expect.stringContaining('EPSG:99999')]);
  });
});

test('a rule that throws makes the report incomplete, and the others still run', async () => {
  const broken = defineRule({ name: 'broken', summary: '', visit: () => ({ Line: (line) => line.nothing.there }) });
  const report = await check(badOf('everyLineIsReferenced'), [broken, 'everyLineIsReferenced']);
  expect(report.status).toBe('incomplete');
  expect(report.counts.map(({ rule }) => rule).sort()).toEqual(['broken', 'everyLineIsReferenced']);
});

test.each([
  ['visit', async () => ({})],
  ['a visitor', () => ({ Line: () => Promise.reject(new Error('late')) })],
  ['an ending', ({ atEnd }) => void atEnd(async () => undefined)],
])('%s that is async is refused, and does not pass the data', async (_, visit) => {
  const report = await check(badOf('everyLineIsReferenced'), defineRule({ name: 'late', summary: '', visit }));
  expect(report).toMatchObject({
    status: 'incomplete',
    findings: [{ code: 'rule-crashed', message: expect.stringContaining('async') }],
  });
});

test.each([
  ['StopPlaec', 'StopPlace'],
  ['stopPlace', 'StopPlace'],
  ['Quay | ->Lnie', 'Line'],
  ['Line | Name | ValidBetween | quays | [fromDate] | ->* | AcmeTicketKiosk', undefined],
])('the key %s of an own rule is held against the classes, once for all files', async (key, meant) => {
  const rule = defineRule({ name: 'mine', summary: '', visit: () => ({ [key]: () => undefined }) });
  const files = ['a', 'b'].map((name) => ({ name, content: badOf('everyLineIsReferenced') }));
  const warning = { rule: 'mine', code: 'unknown-name', severity: 'warning', hint: `Did you mean "${meant}"?` };
  expect((await check(files, rule)).findings).toMatchObject(meant ? [warning] : []);
});

test('a copy of a built-in rule runs from any folder', async () => {
  const source = readFileSync('packages/core/src/netex/rules/stops/everyStopPlaceHasAName.ts', 'utf8');
  const cwd = folder({
    'mine.ts': source.replace("'everyStopPlaceHasAName'", "'mine'"),
    'a.xml': badOf('everyStopPlaceHasAName'),
  });
  const { stdout } = await run(
    process.execPath,
    [join(process.cwd(), 'dist/cli.js'), 'validate', 'a.xml', '-s', 'none', '-r', './mine.ts', '-o', 'json'],
    { cwd },
  );
  expect(JSON.parse(stdout).findings).toMatchObject([{ rule: 'mine' }]);
});

test.runIf(hasData)('the class table refuses no class that NeTEx 2.0 allows as a nameOfRefClass', async () => {
  const { stdout } = await run('grep', ['-rlE', 'name="NameOfClass\\w+RefStructureType"', join(data, 'xsd/netex-2.0')]);
  const text = stdout
    .trim()
    .split('\n')
    .map((path) => readFileSync(path, 'utf8'))
    .join('');
  const pairs = [
    ...text.matchAll(/simpleType name="NameOfClass(\w+)RefStructureType"[\s\S]*?<\/xsd:simpleType>/g),
  ].flatMap(([type, name]) => [...type.matchAll(/enumeration value="(\w+)"/g)].map(([, member]) => [name, member]));
  const refused = pairs.filter(
    ([name, member]) => member !== 'Point' && !fitsTarget(member, allowedTargets(`${name}Ref`, '')),
  );
  expect(pairs.length).toBeGreaterThan(20);
  expect(refused).toEqual([]);
  expect([isKindOf('Quay', 'Line'), fitsTarget('Quay', allowedTargets('LineRef', ''))]).toEqual([false, false]);
});
