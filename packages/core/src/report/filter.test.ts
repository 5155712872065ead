import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failuresIn } from './coverage.js';
import { failedReport } from './failed.js';
import { filterReport, sumOf } from './filter.js';
import { Findings } from './findings.js';

const fault = fc.record({
  code: fc.constantFrom('x', 'y'),
  severity: fc.constantFrom('error', 'info'),
  file: fc.constantFrom('a', 'b', 'c'),
  message: fc.constantFrom('One', 'Two', 'Three'),
});

/** Gathered in two parts, as threads would. */
function reportOf(faults, max, listedFile = undefined) {
  const parts = [0, 1].map(() => new Findings(max, undefined, false, undefined, listedFile));
  for (const [i, each] of faults.entries()) parts[i % 2].add({ rule: 'r', line: i + 1, ...each }, each.message);
  parts[0].merge(parts[1].state);
  return { ...failedReport('', '', ''), status: 'invalid' as const, ...parts[0].results(true) };
}

test("a file's counts are exact however few findings are listed, and all of them can be listed", () => {
  fc.assert(
    fc.property(fc.array(fault, { maxLength: 200, size: 'max' }), fc.nat(5), (faults, max) => {
      const wanted = faults.filter(({ file, code }) => file === 'b' && code === 'x');
      const by = { file: 'b', rule: 'r/x' };
      const few = filterReport(reportOf(faults, max), by);
      expect([sumOf(few.counts), sumOf(few.groups!), few.findings.length + (few.omitted ?? 0)]).toEqual(
        Array(3).fill(wanted.length),
      );
      const all = reportOf(faults, wanted.length, 'b');
      expect(sumOf(all.counts)).toBe(faults.length);
      expect(filterReport(all, by).findings).toHaveLength(wanted.length);
    }),
    { seed: 30 },
  );
});

test('a report without groups or counts by file is filtered by what it lists', () => {
  const faults = ['a', 'b', 'b'].map((file) => ({ code: 'x', severity: 'error', file, message: `In ${file}` }));
  const old = { ...reportOf(faults, 9), groups: undefined, countsByFile: undefined };
  expect(filterReport(old, { file: 'b' })).toMatchObject({ totals: { error: 2 }, groups: [{ findings: [0, 1] }] });
});

test("a user's code that is named as a failure is still an error in the data", () => {
  const timeout = { code: 'timeout', severity: 'error', file: 'a', message: 'Late' };
  expect(failuresIn(reportOf([timeout, { ...timeout, rule: 'rulegate' }], 9))).toBe(1);
});
