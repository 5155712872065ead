import { distance } from 'fastest-levenshtein';

/** A user's value, cut short enough to stand in a message. */
export function shorten(text: string, max = 80): string {
  if (text.length <= max) return text;
  return `${text.slice(0, max - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

export const quote = (text: string): string => `"${shorten(text, 120).replace(/\r?\n/g, '\\n')}"`;

/** `a, b or c`, with at most `max` named. */
export function list(items: readonly string[], word: 'or' | 'and', max = 8): string {
  const named = items.length > max ? [...items.slice(0, max - 1), `${items.length - max + 1} more`] : items;
  return named.length < 2 ? named.join('') : `${named.slice(0, -1).join(', ')} ${word} ${named.at(-1)}`;
}

/** `1,234`. `toLocaleString` would load the locale data, which takes longer than a small check. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

export const article = (noun: string): string => `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

const sideless = (word: string): string => word.replace(/min|max/, '');

/** The known word that `word` is most likely a misspelling of. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const lower = word.toLowerCase();
  let best: string | undefined;
  let bound = Math.min(4, Math.floor((word.length + 2) / 3)) + (word.length > 2 ? 1 : 0);
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= bound) continue;
    const gap = distance(lower, candidate.toLowerCase());
    // An opposite is near in its letters, and would be the worst advice.
    if (gap < bound && (gap === 0 || sideless(lower) !== sideless(candidate.toLowerCase())))
      [best, bound] = [candidate, gap];
  }
  return best;
}

/** As `nearest`, for what is typed by hand: two letters that have changed places are the likeliest slip, in a short word too. */
export function nearestName(word: string, known: readonly string[]): string | undefined {
  if (word.length > 100) return undefined;
  const lower = word.toLowerCase();
  const swaps = Array.from(
    { length: Math.max(0, lower.length - 1) },
    (_, at) => lower.slice(0, at) + lower[at + 1] + lower[at] + lower.slice(at + 2),
  );
  const like = (spellings: string[]): string | undefined =>
    known.find((each) => spellings.includes(each.toLowerCase()));
  return like([lower]) ?? like(swaps) ?? nearest(word, known);
}

/** A spreadable `{ hint }` that names the nearest known word, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): { hint?: string } {
  const near = nearest(word, known);
  return near === undefined ? {} : { hint: `Did you mean ${quote(near)}?` };
}
