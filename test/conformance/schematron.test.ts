import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine, formatReport } from '@rulegate/core';
import { evaluateXPathToBoolean } from 'fontoxpath';
import { parseXmlDocument, serializeToWellFormedString as xmlOf } from 'slimdom';
import { describe, expect, test } from 'vitest';
import { data, hasData } from '../support/machine.js';
import { folder } from '../support/tools.js';

/** The cases of the conformance suite that fail, and why. */
const MISSES = {
  'let-name-collision-error-05.xml':
    "A pattern's variable may hide the schema's, as the case let-scope-pattern-01 asks",
  'let-name-collision-error-06.xml': 'The same',
  'rule-abstract-02.xml': 'A rule may extend an abstract rule of another pattern, as those of HL7 C-CDA do',
};

const engine = new Engine();
const all = (node, name) => node.getElementsByTagNameNS('*', name);

function unpacked(name) {
  const place = folder();
  execFileSync('tar', ['-xzf', join(data, `schematron/${name}.tar.gz`), '-C', place]);
  return place;
}

const documentsIn = (place) =>
  readdirSync(place).map((name) => [name, parseXmlDocument(readFileSync(join(place, name), 'utf8'))]);

async function passes(testCase) {
  const files = [...all(testCase, 'primary'), ...all(testCase, 'secondary')].map((each) => [
    each.getAttribute('filename'),
    xmlOf(each.firstElementChild),
  ]);
  const [schemas] = all(testCase, 'schemas');
  const phase = schemas.getAttribute('phase')?.replace(/^#?/, '#') ?? '';
  const wanted = testCase.documentElement.getAttribute('expect').replace('error', 'incomplete');
  // Where there are several, the last is for XSLT 1.0, and the first for a standard that has been corrected since.
  const place = folder({ ...Object.fromEntries(files), 'rules.sch': xmlOf(schemas.lastElementChild) });
  const report = await engine.validate(
    { name: 'document.xml', content: files[0][1] },
    { rules: join(place, 'rules.sch') + phase, details: true },
  );
  const svrl = parseXmlDocument(await formatReport(report, 'svrl'));
  const holds = (each) =>
    evaluateXPathToBoolean(each.getAttribute('test'), svrl, null, null, {
      namespaceResolver: (prefix) => each.lookupNamespaceURI(prefix),
    });
  return report.status === wanted && all(testCase, 'expectation').every(holds);
}

describe.runIf(hasData)('Schematron', () => {
  test('all 915 invoice tests of EN 16931 pass, from its unexpanded source', async () => {
    const place = unpacked('en16931');
    const tests = documentsIn(join(place, 'test/Invoice-unit-UBL')).flatMap(([name, set]) =>
      all(set, 'test').map((each, i) => [`${name} ${i}`, each]),
    );
    const rules = join(place, 'ubl/schematron/EN16931-UBL-validation.sch');
    const wrong = [];
    for (const [name, each] of tests) {
      const { counts } = await engine.validate(xmlOf(each.lastElementChild), { rules });
      for (const claim of each.firstElementChild.children.filter(({ localName }) => localName !== 'description')) {
        const found = counts.find(({ code }) => code === claim.textContent.trim());
        const times = Number(claim.getAttribute('number') ?? found?.count);
        const holds =
          claim.localName === 'success' ? !found : found?.severity === claim.localName && found.count === times;
        if (!holds) wrong.push(`${name}: ${claim.localName} ${claim.textContent}`);
      }
    }
    expect([tests.length, wrong]).toEqual([915, []]);
    expect(
      (await engine.validate({ path: join(place, 'ubl/examples') }, { rules })).counts.filter(
        ({ severity }) => severity === 'error',
      ),
    ).toEqual([]);
  }, 300_000);

  test('the conformance suite passes, apart from the misses that are explained', async () => {
    const place = unpacked('conformance');
    const cases = ['core', 'svrl'].flatMap((part) => documentsIn(join(place, 'tests', part)));
    const missed = [];
    for (const [name, each] of cases) if (!(await passes(each))) missed.push(name);
    expect([cases.length, missed]).toEqual([50, Object.keys(MISSES)]);
  });
});
