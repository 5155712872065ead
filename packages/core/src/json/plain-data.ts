import type { Limits } from '../limits.js';
import { article } from '../text/wording.js';
import type { JsonScalar } from './events.js';
import { pointerStep } from './pointer-finder.js';

// Values of a program, as against text. Plain data is what JSON.parse can give.

const NOT_PLAIN = Number.POSITIVE_INFINITY;
/** The most characters that a number takes, with its comma. */
const SCALAR_LENGTH = 26;

/** Above `room` it stops early, which also ends a walk over parts that are shared many times over. */
function weigh(value: object, depth: number, room: number): number {
  if (depth === 0) return NOT_PLAIN;
  let length = 3;
  if (Array.isArray(value)) {
    if (Object.getPrototypeOf(value) !== Array.prototype) return NOT_PLAIN;
    for (let i = 0; i < value.length && length <= room; i++) length += weighMember(value[i], depth, room - length);
    return length;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return NOT_PLAIN;
  for (const key in value) {
    length += key.length + 3 + weighMember((value as Record<string, unknown>)[key], depth, room - length);
    if (length > room) break;
  }
  return length;
}

function weighMember(value: unknown, depth: number, room: number): number {
  if (typeof value === 'string') return value.length + 3;
  if (typeof value === 'number') return Number.isFinite(value) ? SCALAR_LENGTH : NOT_PLAIN;
  if (typeof value === 'boolean' || value === null) return 6;
  return typeof value === 'object' ? weigh(value, depth - 1, room) : NOT_PLAIN;
}

/** About the length of a value's JSON, if it is plainly data and far inside the limits. */
export function lengthOfPlain(value: unknown, limits: Limits): number | undefined {
  // A key that every object inherits would be seen here, and not be written as JSON.
  for (const _ in Object.prototype) return undefined;
  // An escape takes six characters.
  const room = Math.min(limits.valueBytes, limits.messageBytes) / 6;
  const length = weighMember(value, limits.depth + 1, room);
  return length <= room ? length : undefined;
}

export interface Misfit {
  /** What it is, as in "a Date". */
  found: string;
  pointer: string;
}

function describe(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value !== 'object') return value === undefined ? 'undefined' : article(typeof value);
  if (typeof (value as { toJSON?: unknown }).toJSON !== 'function' && Array.isArray(value)) return undefined;
  // Each realm has its own Object.prototype.
  const prototype = Object.getPrototypeOf(value);
  const isPlain =
    prototype === null || (Object.getPrototypeOf(prototype) === null && Object.keys(prototype).length === 0);
  if (isPlain && !Array.isArray(value)) return undefined;
  return `an instance of ${prototype?.constructor?.name || 'a class'}`;
}

/** The first part of a value that JSON cannot hold, or the limit that the value is past. */
export function misfitIn(root: unknown, limits: Limits): Misfit | 'depth' | 'messageBytes' | undefined {
  const open = new Set<unknown>();
  let room = limits.messageBytes;
  const search = (value: unknown): ReturnType<typeof misfitIn> => {
    room -= typeof value === 'string' ? value.length + 2 : 1;
    if (room < 0) return 'messageBytes';
    const found = open.has(value) ? 'a cycle' : describe(value);
    if (found) return { found, pointer: '' };
    if (typeof value !== 'object' || value === null) return undefined;
    if (open.add(value).size > limits.depth) return 'depth';
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      room -= typeof key === 'string' ? key.length + 4 : 1;
      const misfit = search((value as Record<string, unknown>)[key]);
      if (typeof misfit === 'object') return { ...misfit, pointer: pointerStep(String(key)) + misfit.pointer };
      if (misfit) return misfit;
    }
    open.delete(value);
    return undefined;
  };
  return search(root);
}

/** A scalar of plain data, as the reader of its JSON would give it. */
export class PlainScalar implements JsonScalar {
  readonly kind: JsonScalar['kind'];
  readonly plainInteger: boolean;

  constructor(private readonly value: unknown) {
    const type = typeof value;
    this.kind = type === 'string' || type === 'number' ? type : type === 'boolean' ? 'bool' : 'null';
    this.plainInteger = Number.isSafeInteger(value);
  }

  text(): string {
    return typeof this.value === 'string' ? wellFormed(this.value) : String(this.value);
  }
}

const wellFormed = (text: string): string =>
  /[\uD800-\uDFFF]/.test(text) ? text.replace(/\p{Surrogate}/gu, '\uFFFD') : text;
