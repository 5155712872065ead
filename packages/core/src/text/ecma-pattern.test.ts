import { RegExpParser } from '@eslint-community/regexpp';
import { describe, expect, it } from 'vitest';
import { lendDeadline, OutOfTime } from './deadline.js';
import { fitsRe2, onRe2 } from './ecma/re2.js';
import { compileEcmaPattern } from './ecma-pattern.js';

const ATOMS =
  String.raw`a b a b 1 - é 😀 . \s \S \d \D \w \W \n \cJ \0 \u2028 \ud83d \ude00 \u{1F600} \p{L} \P{Ll} [] [^] [a-c]
  [^a] [\s1] [^\S\n] [^\W] [\b] [😀-😎] [^😀] [\ud800-\udbff] [\u0100-\uffff] \- \_ ] {`.split(/\s+/);
const REPEATS = ['', '', '', '', '*', '+', '?', '{2}', '{0,2}', '{1,}', '*?', '{0}'];
const LETTERS = [...'aaabb1-_ é😀😎\n\r\t\v\b\0\u00a0\u2028\ufeffZ]{', '\ud83d', '\ude00'];

function dice(seed: number) {
  let state = seed;
  const below = (count: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
  const pick = (list: string[]) => list[below(list.length)]!;
  const some = (most: number, make: () => string) => Array.from({ length: below(most + 1) }, make).join('');
  const element = (depth: number): string => {
    if (below(6) === 0) return pick(['^', '$', '\\b', '\\B']);
    return (depth > 0 && below(4) === 0 ? `(${pattern(depth - 1)})` : pick(ATOMS)) + pick(REPEATS);
  };
  const pattern = (depth: number): string =>
    some(3, () => element(depth)) + (below(4) === 0 ? `|${pattern(depth)}` : '');
  return { pattern: () => pick(['', '^']) + pattern(2) + pick(['', '$']), text: () => some(5, () => pick(LETTERS)) };
}

/** V8 also tries between the halves of a pair, which the standard does not. So each start is tried by itself. */
function searches(source: string, unicode: boolean) {
  const native = new RegExp(`^[^]*?(?:${source})`, unicode ? 'u' : '');
  return (text: string) => native.test(text);
}

describe('a pattern of ECMAScript', () => {
  it.each([true, false])('means on RE2 what it means to RegExp (u: %s)', (unicode) => {
    const random = dice(31);
    const wrong: string[] = [];
    let compared = 0;
    for (let round = 0; round < 1500; round++) {
      const source = random.pattern();
      let expected: (text: string) => boolean;
      try {
        new RegExp(source, unicode ? 'u' : '');
        expected = searches(source, unicode);
      } catch {
        continue;
      }
      const tree = new RegExpParser().parsePattern(source, 0, source.length, { unicode });
      expect(fitsRe2(tree)).toBe(true);
      const patterns = [onRe2(tree, unicode), ...(unicode ? [compileEcmaPattern(source)] : [])];
      for (let i = 0; i < 20; i++, compared++) {
        const text = random.text();
        if (patterns.some((each) => each.test(text) !== expected(text))) wrong.push(JSON.stringify([source, text]));
      }
    }
    expect(wrong.slice(0, 10)).toEqual([]);
    expect(compared).toBeGreaterThan(15_000);
  });

  it('reads without u what is only legal so, but keeps a property beside a needless escape', () => {
    expect(compileEcmaPattern('^\\_..$').test('_😀')).toBe(true);
    expect(compileEcmaPattern('^[\\p{L}\\_]+\\-$').test('é_-')).toBe(true);
  });

  it.each(['^(a+)+$', '^(a|a)*$', '(a*)*b', '^(a?){40}a{40}$', '^(|){60}b', 'a*a*a*a*a*a*a*a*b', '^(\\w+\\s?)*$'])(
    'does not backtrack on %s',
    (source) => {
      const pattern = compileEcmaPattern(source);
      expect(pattern.backtracks).toBe(false);
      for (const length of [0, 5, 39, 100, 5000]) expect(pattern.test(`${'a'.repeat(length)}!`)).toBe(false);
    },
  );

  it.each([
    ['^(?!b)a', 'a'],
    ['(?<=a)b', 'ab'],
    ['^(.)\\1$', 'aa'],
    ['^a{1,1001}$', 'a'],
    ['^(a{1,40}b){1,40}$', 'ab'],
  ])('leaves %s to JavaScript', (source, text) => {
    const pattern = compileEcmaPattern(source);
    expect([pattern.backtracks, pattern.test(text), pattern.test('b')]).toEqual([true, true, false]);
  });

  it('is stopped at the deadline if it backtracks', () => {
    const before = lendDeadline(Date.now() + 20);
    try {
      expect(() => compileEcmaPattern('^(?=(a+)+$)').test(`${'a'.repeat(60)}!`)).toThrow(OutOfTime);
    } finally {
      lendDeadline(before);
    }
  });

  it('tells its author what is wrong', () => {
    expect(() => compileEcmaPattern('(a')).toThrow(new SyntaxError('unterminated group'));
    expect(() => compileEcmaPattern('('.repeat(50_000))).toThrow(SyntaxError);
  });
});
