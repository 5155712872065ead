import { expect, it } from 'vitest';
import { defaultLimits } from '../limits.js';
import type { InputFault } from '../report/faults.js';
import { Positions } from '../text/positions.js';
import { yamlDocuments } from './documents.js';
import { placesIn } from './places.js';
import { plainScalar } from './scalars.js';
import { wholeOf } from './whole.js';

const read = (text: string, limits = {}) =>
  Array.from(yamlDocuments(text, { ...defaultLimits, ...limits }), (document) => {
    try {
      return JSON.stringify(wholeOf(document).value);
    } catch (error) {
      const { code, details } = error as InputFault;
      return `${code} ${details.line}:${details.column}`;
    }
  }).join(' | ');

it.each([
  [
    '[no, ~, True, 010, 0o17, 0xff, 1_0, 2026-01-31, "1", !!str 2, !!int "3"]',
    '["no",null,true,10,15,255,"1_0","2026-01-31","1","2",3]',
  ],
  ['%YAML 1.1\n---\n[yes, 010]', '["yes",10]'],
  ['a: |\n  x\nb:\n? c\n__proto__: [d: 1]', '{"a":"x\\n","b":null,"c":null,"__proto__":[{"d":1}]}'],
  ['- &a {x: 1, y: 1}\n- {y: 3, <<: [*a, {x: 2, z: 2}], "<<": 4}', '[{"x":1,"y":1},{"x":1,"z":2,"y":3,"<<":4}]'],
  ['[&a 1, *a, &a 2, *a]', '[1,1,2,2]'],
  ['---\n---\nnull\n...\n# end', 'null'],
  ['&a 1\n---\n*a\n---\n2', '1 | syntax 3:1 | 2'],
  ['a: 1\n... b: 2', '{"a":1} | syntax 2:5'],
  ['a: &a [*a]', 'syntax 1:8'],
  ['a: .inf', 'syntax 1:4'],
  ['a: !Ref b', 'syntax 1:9'],
  ['a: !!int 1.5', 'syntax 1:10'],
  ['a: {{ b }}', 'syntax 1:5'],
  ['<<: 1', 'syntax 1:1'],
  ['a: \x02', 'syntax 1:4'],
  ['a:\n\tb: 1', 'syntax 2:1'],
])('reads %j', (text, expected) => expect(read(text)).toBe(expected));

it('gives a number as exact digits of JSON', () => {
  const texts = ['+1', '-.5', '1.', '007', '1.50E+3', '0xffffffffffffffff'].map((text) => plainScalar(text)!.text());
  expect(texts).toEqual(['1', '-0.5', '1.0', '7', '1.50E+3', '18446744073709551615']);
});

it('refuses what is past a limit', () => {
  const bomb = Array.from({ length: 40 }, (_, i) => `- &a${i + 1} [*a${i}, *a${i}]`);
  expect(read(['- &a0 x', ...bomb].join('\n'))).toMatch(/^limit /);
  expect(read('['.repeat(100_000))).toMatch(/^limit 1:25\d$/);
  expect(read('- '.repeat(100_000))).toMatch(/^limit /);
  expect(read('- &a [[1]]\n- [*a]', { depth: 3 })).toMatch(/^limit /);
  expect(read('a:\n  b:\n    c: 1', { depth: 3 })).toBe('{"a":{"b":{"c":1}}}');
  expect(read('a: 123456', { valueBytes: 5 })).toBe('limit 1:4');
  expect(read('1\n---\n2\n---\n[1, 2, 3, 4, 5, 6]\n---\n3', { yamlTokens: 12 })).toMatch(/^1 \| 2 \| limit 5:\d+$/);
});

it('finds places in any order', () => {
  const text = `a😀\r\nbc\n${'é😀'.repeat(100)}\r`.repeat(9);
  const [places, cursor] = [placesIn(text), new Positions(text)];
  const offsets = Array.from({ length: text.length }, (_, offset) => offset);
  expect(offsets.toReversed().map(places).reverse()).toEqual(offsets.map((offset) => cursor.at(offset)));
});
