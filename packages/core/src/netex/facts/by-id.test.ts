import { expect, test } from 'vitest';
import { Groups } from './by-id.js';

test('groups keep all their values when they fill several maps', () => {
  const groups = new Groups(3);
  for (let i = 0; i < 20; i++) groups.add(`key ${i % 10}`, i);
  expect([0, 4, 9, 10].map((i) => groups.get(`key ${i}`))).toEqual([[0, 10], [4, 14], [9, 19], []]);
});
