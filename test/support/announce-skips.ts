import { cfnLint, chromium, hasData, saxon, xmllint } from './machine.js';

export default function announceSkips() {
  const missing = [
    !hasData && 'the acceptance cases and all tests on public schemas and datasets: there is no ../shared',
    !xmllint && 'the comparison with xmllint: it is not installed',
    !saxon && 'the comparison with Saxon-HE: it is not installed',
    !cfnLint && 'the check of the template with cfn-lint: it is not installed',
    !chromium && 'the browser tests: Chromium is not installed',
  ].filter(Boolean);
  if (missing.length > 0 && process.env.REQUIRE_ALL_TESTS) throw new Error(`CI may not skip ${missing[0]}`);
  for (const what of missing) console.log(`Skipping ${what}`);
}
