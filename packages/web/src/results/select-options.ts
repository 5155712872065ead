/** A link or an earlier visit may have chosen what is no longer offered. That stays in view, so that no choice works unseen. */
export const including = (value: string, options: [string, string][]): [string, string][] =>
  options.some(([each]) => each === value) ? options : [...options, [value, value]];
