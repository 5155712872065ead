import { formatReport, reportFormats, validate } from '@rulegate/core';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';

const HOSTILE = '<script>alert(1)</script>&"\u001b[2J\u0001\uFFFF';
const report = await validate(
  { name: '=cmd|calc.json', content: JSON.stringify({ [HOSTILE]: 1, a: HOSTILE }) },
  { rules: 'rule r closed item a int item b once warn says "@SUM(1)" ends', details: true },
);

test.each(Object.keys(reportFormats))('%s lets no control character through', async (format) => {
  const text = await formatReport(report, format);
  expect(text).toContain('alert(1)');
  expect([...text].filter((character) => character < ' ' && !'\r\n'.includes(character))).toEqual([]);
});

test.each([
  ['xml', 'finding', 3],
  ['junit', 'failure', 2],
])('%s is well-formed, and has no element of the user', async (format, element, count) => {
  const [parser, names] = [new SaxesParser(), []];
  parser.on('opentag', ({ name }) => names.push(name));
  parser.write(await formatReport(report, format)).close();
  expect(names).not.toContain('script');
  expect(names.filter((name) => name === element)).toHaveLength(count);
});

test('html is one file with no script', async () => {
  const html = await formatReport(report, 'html');
  expect(html).not.toMatch(/<script|<link|src=|url\(/);
  expect(html).toMatch(/Content-Security-Policy/i);
});

test('no cell of the csv is a formula', async () => {
  const csv = await formatReport(report, 'csv');
  expect(csv).toContain("'=cmd");
  expect(csv).not.toMatch(/(^|,)"?[=@+]/m);
});

test.each(['a;=1+1', 'a; +1', 'a;"=1+1', 'a;;@b;-1', 'a\t=1', '\t=1', 'a\n=1', 'a\r=1', 'a\u2028=1', 'a\u0085=1'])(
  'no reader of the csv finds a formula in %j, whatever its separator',
  async (message) => {
    const csv = await formatReport({ ...report, findings: [{ ...report.findings[0], message }] }, 'csv');
    expect(csv.split(/[,;\t\r\n\u0085\u2028\u2029]/).filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
  },
);

test('sarif has a result with a place for each finding', async () => {
  const { version, runs } = JSON.parse(await formatReport(report, 'sarif'));
  const known = runs[0].tool.driver.rules.map(({ id }) => id);
  expect([version, runs[0].results.length]).toEqual(['2.1.0', 3]);
  for (const { ruleId, locations } of runs[0].results) {
    expect(known).toContain(ruleId);
    expect(locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: '%3Dcmd%7Ccalc.json' },
      region: { startLine: 1 },
    });
  }
});

test('a million faults give exact totals, one group and a small report in every format', async () => {
  const content = Buffer.from(`<m>\n${Array.from({ length: 1e6 }, (_, i) => `<a>x${i}</a>\n`).join('')}</m>`);
  const large = await validate(content, { rules: 'rule r item a int ends', details: true });
  expect(large).toMatchObject({ totals: { error: 1e6 }, truncated: true, groups: [{ count: 1e6 }] });
  for (const format of Object.keys(reportFormats))
    expect((await formatReport(large, format)).length).toBeLessThan(200_000);
});
