import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern } from './pattern.js';

test('a plain pattern matches just what it does in a group, where RE2 takes it', () => {
  const atom = fc.constantFrom(...'a Z 1 - / . \\. \\d \\w \\s \\- [a-z] [A-Z0-9] [a_-] [+-9] [^a] [\\d.]'.split(' '));
  const step = fc.tuple(atom, fc.constantFrom('', '', '?', '*', '+', '{2}', '{1,}', '{0,2}', '{,2}', '{02}', '+?'));
  const text = fc.string({ unit: fc.constantFrom(...'aaZ11-/.,_é😀\n\r \u00a0'), maxLength: 4 });
  let matches = 0;
  const property = fc.property(fc.array(step, { maxLength: 3 }), fc.boolean(), fc.array(text), (steps, ends, texts) => {
    const body = steps.flat().join('') + (ends ? '$' : '');
    const [plain, grouped] = [compilePattern(`^${body}`), compilePattern(`^(?:${body})`)];
    expect(texts.map((each) => plain.test(each))).toEqual(texts.map((each) => grouped.test(each)));
    matches += texts.filter((each) => plain.test(each)).length;
  });
  fc.assert(property, { seed: 28, numRuns: 1500 });
  expect(matches).toBeGreaterThan(500);
});

test('a plain pattern that would backtrack for ever still ends', () => {
  expect(compilePattern(`^${'a*'.repeat(30)}b$`).test('a'.repeat(200))).toBe(false);
});
