import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Directory } from './directory.js';
import { IdMap } from './id-map.js';

test('it answers as a Map does, before and after it turns to hashes', () => {
  const step = fc.tuple(fc.constantFrom('add', 'set', 'get'), fc.nat(3000), fc.nat(5));
  fc.assert(
    fc.property(fc.nat(20), fc.array(step, { minLength: 2000, maxLength: 4000 }), (few, steps) => {
      const [ours, model] = [new IdMap(few), new Map()];
      const answers = steps.map(([method, n, value]) => {
        const [id, earlier] = [`a:${n}`, model.get(`a:${n}`)];
        if (method === 'set' || (method === 'add' && earlier === undefined)) model.set(id, value);
        return ours[method](id, value) === earlier;
      });
      expect([answers.indexOf(false), ours.size]).toEqual([-1, model.size]);
    }),
    { seed: 21, numRuns: 10 },
  );
});

test('a directory gives each file of an id once, in order', () => {
  const directory = new Directory();
  for (const [file, ...ids] of ['a121', 'b2', 'c31', 'd11']) for (const id of ids) directory.add(id, file);
  expect([...'1234'].map((id) => directory.filesWith(id).join(''))).toEqual(['acd', 'ab', 'c', '']);
  expect(directory.filesWith('1', 2)).toEqual(['a', 'c']);
});
