import { grouped, plural, printable } from '@rulegate/core/internal';
import { describeFinding, element, escaped, type Tested, XML_DECLARATION } from '@rulegate/core/samples';

/** The tests of one file of rules. It has no results if it has no samples. */
export interface Suite extends Tested {
  rules: string;
}

const UNTESTED = 'untested, as it has no samples';

export const missesIn = (suites: readonly Suite[]): number =>
  suites.flatMap(({ results }) => results).filter(({ miss }) => miss).length;

export const asLines = (lines: readonly string[]): string => lines.map((line) => `${printable(line)}\n`).join('');

function coverageLines({ coverage }: Suite, isListed: boolean): string[] {
  if (!coverage || coverage.total === 0) return [];
  const { noun, total, unfailed } = coverage;
  if (unfailed.length === 0) return [`Every ${noun} failed on some sample.`];
  const head = `No sample made ${grouped(unfailed.length)} of ${plural(total, noun)} fail`;
  if (!isListed) return [`${head}.`];
  return [`${head}:`, ...unfailed.map(({ file, line, label }) => `  ${file ? `${file}:${line}: ` : ''}${label}`)];
}

/** Without `listsUnfailed`, what no sample made fail is only counted. */
export function pretty(suites: readonly Suite[], notes: readonly string[], listsUnfailed = true): string {
  const lines = suites.flatMap((suite) => {
    const { rules, results } = suite;
    if (results.length === 0) return `${rules}: ${UNTESTED}`;
    const misses = results.flatMap(({ sample, miss, findings }) =>
      miss ? [`MISS ${sample.path}: ${miss}`, ...findings.map((each) => `  ${describeFinding(each)}`)] : [],
    );
    return [
      `${rules}: ${grouped(results.length - missesIn([suite]))} of ${plural(results.length, 'sample')} as expected`,
      ...[...misses, ...coverageLines(suite, listsUnfailed), ...suite.notes].map((line) => `  ${line}`),
    ];
  });
  return asLines([...lines, ...notes]);
}

/** A suite for each file of rules, and a case for each sample. */
export function junit(suites: readonly Suite[]): string {
  const text = (lines: string[]): string => lines.map(escaped).join('\n');
  const written = suites.map((suite) => {
    const { rules: classname, results } = suite;
    const cases = results.map(({ sample, miss, findings }) =>
      element(
        'testcase',
        { classname, name: sample.path },
        miss ? [element('failure', { message: miss }, text(findings.map(describeFinding)))] : [],
      ),
    );
    const skipped = results.length === 0 ? 1 : 0;
    if (skipped)
      cases.push(element('testcase', { classname, name: classname }, [element('skipped', { message: UNTESTED })]));
    const said = [...coverageLines(suite, true), ...suite.notes];
    const tally = { name: classname, tests: cases.length, failures: missesIn([suite]), errors: 0, skipped };
    return element('testsuite', tally, said.length > 0 ? [...cases, element('system-out', {}, text(said))] : cases);
  });
  const tests = suites.reduce((sum, { results }) => sum + Math.max(results.length, 1), 0);
  return `${XML_DECLARATION}${element('testsuites', { name: 'rulegate', tests, failures: missesIn(suites), errors: 0 }, written)}\n`;
}
