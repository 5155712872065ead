export interface Pattern {
  test(text: string): boolean;
}

/**
 * Compiles a regular expression that is searched for in time linear in the text. Use it in `prepare` for any pattern that
 * comes from an option.
 */
export const compilePattern = async (source: string): Promise<Pattern> =>
  (await import('../text/pattern.js')).compilePattern(source);
