import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculate, calculateLong } from './arithmetic.js';

test('arithmetic in doubles gives the digits of arithmetic in bigints', () => {
  const number = fc.stringMatching(/^-?\d{1,12}(\.\d{1,7})?$/);
  fc.assert(
    fc.property(number, fc.constantFrom('+', '-', '*'), number, (a, operator, b) => {
      expect(calculate(a, operator, b)).toBe(calculateLong(a, operator, b));
    }),
    { seed: 31, numRuns: 10_000 },
  );
});
