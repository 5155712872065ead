import { expect, test } from 'vitest';
import { fuzz, TARGETS } from './targets.js';

test.each(Object.keys(TARGETS))('500 seeded changes to %s find no fault of ours', async (name) => {
  for (let seed = 0; seed < 500; seed++) await expect(fuzz(name, seed)).resolves.toBeUndefined();
});
