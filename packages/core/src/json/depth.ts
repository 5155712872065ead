function isWithin(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if (depth === 0) return false;
  if (Array.isArray(value)) return value.every((item) => typeof item !== 'object' || isWithin(item, depth - 1));
  for (const key in value) if (!isWithin((value as Record<string, unknown>)[key], depth - 1)) return false;
  return true;
}

function countOf(sign: string, text: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(sign); at >= 0 && count <= most; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

/** A quick proof that a text, which has this value, is nested no deeper than `depth`. */
export const isShallow = (text: string, value: unknown, depth: number): boolean =>
  text.length <= 2 * depth ||
  countOf('{', text, depth) + countOf('[', text, depth) <= depth ||
  isWithin(value, Math.min(depth, 1000));
