import { RE2JS } from 're2js';
import { interruptibly, spend } from './deadline.js';

export interface Pattern {
  test(text: string): boolean;
}

/** Matching time is linear in the text, but the factor is the size of the compiled pattern. */
export const MAX_PROGRAM_SIZE = 100_000;

/** Some tens of milliseconds at worst. Watching a match costs a tenth of one. */
export const STEPS_WORTH_WATCHING = 1_000_000;

/** Makes a pattern heed the deadline. A match that was stopped leaves its automaton in any state, so that is made anew. */
export function heeding(first: RE2JS, again: () => RE2JS, method: 'test' | 'testExact'): Pattern {
  let compiled: RE2JS | undefined = first;
  const size = first.programSize();
  return {
    test(text) {
      const pattern = compiled ?? again();
      const steps = size * text.length;
      spend(steps);
      compiled = undefined;
      const matches = steps < STEPS_WORTH_WATCHING ? pattern[method](text) : interruptibly(() => pattern[method](text));
      compiled = pattern;
      return matches;
    },
  };
}

/** One character out of a set in ASCII, written so that RE2 and JavaScript read it alike, and how often it may stand. */
const PLAIN_STEP =
  /(?:[\w :/@,#=-]|\\[dw.+/-]|\[(?:a-z|A-Z|a-f|A-F|\d-\d|\\[dw.]|[\w :/@,#=.+](?!-[^\]]))+-?\])(?:\{[1-9]\d?\}|([?*+]|\{(?:0|[1-9]\d?),(?:[1-9]\d{0,2})?\}))?/gy;
/** The ways of dividing a text between a pattern's repeats that are tried at worst. */
const MAX_TRIES = 2000;

/**
 * Most patterns for codes are anchored, and have no groups. JavaScript's own engine is many times as fast on those, and
 * takes each text that is too short to make it backtrack for long.
 */
function withShortcut(source: string, linear: Pattern): Pattern {
  const body = source.length <= 100 ? /^\^(.*?)\$?$/.exec(source)?.[1] : undefined;
  const steps = [...(body ?? '').matchAll(PLAIN_STEP)];
  if (steps.map(([step]) => step).join('') !== body) return linear;
  const repeats = steps.filter(([, repeat]) => repeat).length;
  const longest = MAX_TRIES ** (1 / Math.max(1, repeats)) - 1;
  const native = new RegExp(source);
  return {
    test(text) {
      if (text.length > longest) return linear.test(text);
      spend(text.length * steps.length);
      return native.test(text);
    },
  };
}

/**
 * Compiles a pattern that is searched for in time linear in the text.
 * @throws SyntaxError with a message for the pattern's author.
 */
export function compilePattern(source: string): Pattern {
  const compile = (): RE2JS =>
    RE2JS.compile(RE2JS.translateRegExp(source), /\(\?<[=!]/.test(source) ? RE2JS.LOOKBEHINDS : 0);
  let pattern: RE2JS;
  try {
    pattern = compile();
  } catch (error) {
    if (/\(\?[=!>]|\\[1-9]/.test(source)) {
      throw new SyntaxError('lookahead and backreferences are not supported, since they cannot run in linear time');
    }
    throw new SyntaxError((error as Error).message.replace(/^error parsing regexp: /, ''));
  }
  if (pattern.programSize() > MAX_PROGRAM_SIZE) throw new SyntaxError('the pattern is too large');
  return withShortcut(source, heeding(pattern, compile, 'test'));
}
