import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { CheckFault, reasonOf } from '../report/faults.js';
import { interruptibly, spend } from './deadline.js';
import { longestQuickText } from './ecma/backtracking.js';
import { fitsRe2, onRe2 } from './ecma/re2.js';
import type { Pattern } from './pattern.js';
import { grouped } from './wording.js';

export interface EcmaPattern extends Pattern {
  /** RE2 cannot run it, so only the deadline bounds its time. */
  readonly backtracks: boolean;
}

interface Parsed {
  tree: AST.Pattern;
  native: RegExp;
}

/** The edition is fixed, so that a pattern means the same on each version of Node. */
function parseWith(source: string, unicode: boolean): Parsed {
  const tree = new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode });
  return { tree, native: new RegExp(source, unicode ? 'u' : '') };
}

const withoutNeedlessEscapes = (source: string): string =>
  source.replace(/\\(.)/gs, (written, sign: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(sign) ? `\\x${sign.charCodeAt(0).toString(16)}` : written,
  );

function parse(source: string): Parsed {
  // Without `u`, \p{L} is the text "p{L}", which nobody means. So a needless escape beside it does not take `u` away.
  const strict = /\\p\{/i.test(source) ? withoutNeedlessEscapes(source) : source;
  try {
    return parseWith(strict, true);
  } catch {
    return parseWith(source, false);
  }
}

/** JavaScript's own engine, which is stopped at the deadline. */
const watched = (native: RegExp): Pattern => ({
  test(text) {
    try {
      return interruptibly(() => native.test(text));
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
      const message = `A pattern ran out of memory on a text of ${grouped(text.length)} characters`;
      throw new CheckFault('limit', message, {
        hint: 'Write it without lookaround, backreferences and repeats past 1,000, and it runs on a text of any size.',
      });
    }
  },
});

function compile(source: string): EcmaPattern {
  const { tree, native } = parse(source);
  const backtracks = !fitsRe2(tree);
  const longest = longestQuickText(tree, native.flags);
  let forLongTexts: Pattern | undefined;
  return {
    backtracks,
    test(text) {
      if (text.length <= longest) {
        spend(16 * (text.length + 1));
        return native.test(text);
      }
      forLongTexts ??= backtracks ? watched(native) : onRe2(tree, native.unicode);
      return forLongTexts.test(text);
    },
  };
}

/**
 * Compiles a pattern of ECMAScript, which is read with the flag `u` unless it is only legal without. A text on which
 * JavaScript's engine cannot backtrack for long goes to that. RE2 is loaded for the first text that is longer.
 * @throws SyntaxError with a message for the pattern's author.
 */
export function compileEcmaPattern(source: string): EcmaPattern {
  try {
    return compile(source);
  } catch (error) {
    if (error instanceof RangeError) throw new SyntaxError('its groups are nested too deeply');
    const reason = reasonOf(error).split(': ').at(-1)!;
    throw new SyntaxError(reason[0]!.toLowerCase() + reason.slice(1));
  }
}
