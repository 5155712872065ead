import type { JsonHandler } from './events.js';

/** Tells of each key that its object has had before. Readers differ on which of the values counts. */
export class RepeatedKeys implements JsonHandler {
  /** The keys of each open object. An open array has none. */
  private readonly open: (Set<string> | undefined)[] = [];

  constructor(private readonly found: (key: string, at: number) => void) {}

  /** Forgets a value that a syntax error left open. */
  reset(): void {
    this.open.length = 0;
  }

  openObject(name: string, at: number): void {
    this.meet(name, at);
    this.open.push(new Set());
  }

  closeObject(): void {
    this.open.pop();
  }

  openArray(name: string, at: number): void {
    this.meet(name, at);
    this.open.push(undefined);
  }

  closeArray(): void {
    this.open.pop();
  }

  scalar(name: string, _value: unknown, at: number): void {
    this.meet(name, at);
  }

  private meet(name: string, at: number): void {
    const keys = this.open.at(-1);
    if (keys?.has(name)) this.found(name, at);
    else keys?.add(name);
  }
}

/** It is NaN if the value is nested deeper than `depth`. */
function keysIn(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (depth === 0) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += keysIn(item, depth - 1);
  else for (const key in value) count += 1 + keysIn((value as Record<string, unknown>)[key], depth - 1);
  return count;
}

/**
 * A quick proof that a text repeats no key, and is nested no deeper than `depth`. Each key is followed by a colon, with a
 * quote or a space before that. If the parsed value has a key for each such colon, none was lost.
 */
export function hasAllKeys(text: string, value: unknown, depth: number): boolean {
  let colons = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) if (text.charCodeAt(at - 1) <= 34) colons++;
  return colons === keysIn(value, Math.min(depth, 64));
}
