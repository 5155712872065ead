import type { JsonHandler, JsonScalar } from '../json/events.js';
import { mayRound } from '../json/rounding.js';
import type { YamlDocument } from './documents.js';

interface WholeDocument extends YamlDocument {
  value: unknown;
  mayBeRounded: boolean;
  hasExponents(): boolean;
}

/** Builds what `JSON.parse` would give: of a key that is repeated, the last value. */
class ValueBuilder implements JsonHandler {
  readonly roots: unknown[] = [];
  mayBeRounded = false;
  hasExponents = false;
  private readonly open: object[] = [this.roots];

  openObject(name: string): void {
    this.open.push(this.add(name, {}));
  }

  closeObject(): void {
    this.open.pop();
  }

  openArray(name: string): void {
    this.open.push(this.add(name, []));
  }

  closeArray(): void {
    this.open.pop();
  }

  scalar(name: string, value: JsonScalar): void {
    const text = value.text();
    if (value.kind === 'number') {
      this.mayBeRounded ||= mayRound(text);
      this.hasExponents ||= /e/i.test(text);
    }
    this.add(name, value.kind === 'string' ? text : JSON.parse(text));
  }

  private add<T>(name: string, value: T): T {
    const parent = this.open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    // To assign to `__proto__` would make no key.
    else Object.defineProperty(parent, name, { value, enumerable: true, writable: true, configurable: true });
    return value;
  }
}

/** @throws InputFault */
export function wholeOf({ start, length, read }: YamlDocument): WholeDocument {
  const builder = new ValueBuilder();
  read(builder);
  const { roots, mayBeRounded, hasExponents } = builder;
  return { value: roots[0], mayBeRounded, hasExponents: () => hasExponents, start, length, read };
}
