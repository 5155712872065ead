import { RE2JS } from 're2js';

export interface Pattern {
  test(text: string): boolean;
}

/** Matching time is linear in the text, but the factor is the size of the compiled pattern. */
const MAX_PROGRAM_SIZE = 100_000;

/**
 * Compiles a pattern that is searched for in time linear in the text.
 * @throws SyntaxError with a message for the pattern's author.
 */
export function compilePattern(source: string): Pattern {
  let pattern: RE2JS;
  try {
    pattern = RE2JS.compile(RE2JS.translateRegExp(source), /\(\?<[=!]/.test(source) ? RE2JS.LOOKBEHINDS : 0);
  } catch (error) {
    if (/\(\?[=!>]|\\[1-9]/.test(source)) {
      throw new SyntaxError('lookahead and backreferences are not supported, since they cannot run in linear time');
    }
    throw new SyntaxError((error as Error).message.replace(/^error parsing regexp: /, ''));
  }
  if (pattern.programSize() > MAX_PROGRAM_SIZE) throw new SyntaxError('the pattern is too large');
  return pattern;
}
