import { PlainScalar } from '../../../json/plain-data.js';
import type { Operand } from '../expressions/evaluate.js';
import type { Member } from '../rules/rule.js';
import { fold } from '../syntax/literals.js';

/** An object with more keys than this is searched once for each name. */
const FEW_KEYS = 32;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What JSON would have under a key. */
export const ownValue = (object: object, key: string): unknown =>
  Object.prototype.propertyIsEnumerable.call(object, key) ? (object as Record<string, unknown>)[key] : undefined;

/** Only a letter of ASCII is known to fold to itself or to its other case. */
function mayFoldAlike(a: string, b: string): boolean {
  const [x, y] = [a.charCodeAt(0), b.charCodeAt(0)];
  return (x | 32) === (y | 32) || x > 127 || y > 127;
}

/** A parsed value, as an expression reads it. */
export class ParsedPart implements Operand {
  readonly at = 0;
  readonly ownText = undefined;
  private found: Map<Member, ParsedPart[]> | undefined;

  constructor(
    readonly name: string,
    readonly data: unknown,
  ) {}

  get form(): 'null' | undefined {
    return this.data === null ? 'null' : undefined;
  }

  get value(): PlainScalar | undefined {
    return typeof this.data === 'object' ? undefined : new PlainScalar(this.data);
  }

  named(member: Member, strict: boolean): readonly ParsedPart[] {
    const { data } = this;
    const known = this.found?.get(member);
    if (known || !isObject(data)) return known ?? [];
    const { name, nullable } = member;
    const parts: ParsedPart[] = [];
    let keys = 0;
    for (const key in data) {
      keys++;
      if (key !== name && (strict || !mayFoldAlike(key, name) || fold(key) !== fold(name))) continue;
      const value = data[key];
      for (const each of Array.isArray(value) ? value : [value])
        if (each === null ? nullable : !Array.isArray(each)) parts.push(new ParsedPart(key, each));
      if (typeof value === 'object') keys += FEW_KEYS;
    }
    if (keys > FEW_KEYS) this.found = (this.found ?? new Map()).set(member, parts);
    return parts;
  }
}
