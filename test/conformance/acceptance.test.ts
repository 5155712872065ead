import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasData, shared } from '../support/machine.js';
import { run } from '../support/tools.js';

test
  .runIf(hasData)
  .each([
    'cxio',
    'examples',
    'netex',
    'rulesets',
    'real',
    'timetables',
    'schemas',
    'profiles',
    'messages',
    'xpath',
    'verdicts',
    'csv',
    'languages',
  ])(
  'the acceptance suite %s passes',
  async (suite) => {
    const { stdout } = await run('python3', [join(shared, 'check'), suite]);
    expect(stdout).toMatch(/^[1-9]\d* passed, 0 failed\n$/);
  },
  600_000,
);
