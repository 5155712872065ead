import type { Limits } from '../limits.js';
import { InputFault } from '../report/faults.js';
import type { Positions } from '../text/positions.js';
import type { JsonHandler, JsonScalar } from './events.js';
import { type Key, KnownKeys } from './known-keys.js';
import { describeJsonFault } from './syntax-errors.js';

/**
 * Reads JSON as events. `JSON.parse` cannot serve: it gives no positions, rounds long numbers and hides repeated keys.
 */
export class JsonReader implements JsonScalar {
  kind: JsonScalar['kind'] = 'null';
  plainInteger = false;
  private start = 0;
  private end = 0;
  private escaped = false;
  private stop = 0;
  private readonly keys = KnownKeys.shared;

  constructor(
    private readonly source: string,
    private readonly handler: JsonHandler,
    private readonly limits: Limits,
    private readonly positions: Positions,
  ) {}

  text(): string {
    const { source, start, end } = this;
    if (!this.escaped) return source.slice(start, end);
    // Half of a surrogate pair is no character, and strict readers refuse a report that quotes one.
    return (JSON.parse(source.slice(start - 1, end + 1)) as string).replace(/\p{Surrogate}/gu, '\uFFFD');
  }

  /**
   * Reads the one value that stands between `from` and `to`.
   * @throws InputFault
   */
  read(from: number, to: number): void {
    this.stop = to;
    const first = this.skip(from);
    const last = this.skip(this.value(first, this.keys.root, first, 0));
    if (last < to) this.fail(last, 'end');
  }

  private skip(from: number): number {
    const { source, stop } = this;
    for (let i = from; i < stop; i++) {
      const c = source.charCodeAt(i);
      if (c > 32 || (c !== 32 && c !== 10 && c !== 13 && c !== 9)) return i;
    }
    return stop;
  }

  private peek(i: number): number {
    return i < this.stop ? this.source.charCodeAt(i) : -1;
  }

  private value(i: number, key: Key, at: number, depth: number): number {
    const c = this.peek(i);
    if (c === 123 || c === 91) {
      if (depth >= this.limits.depth) throw InputFault.limit('Nesting', this.limits, 'depth', this.positions.at(i));
      return c === 123 ? this.object(i, key, at, depth + 1) : this.array(i, key, at, depth + 1);
    }
    const end = c === 34 ? this.string(i) : c === 45 || (c >= 48 && c <= 57) ? this.number(i) : this.word(i);
    if (this.end - this.start > this.limits.valueBytes) {
      throw InputFault.limit('This value', this.limits, 'valueBytes', this.positions.at(i));
    }
    this.handler.scalar(key.name, this, at);
    return end;
  }

  private object(open: number, parent: Key, at: number, depth: number): number {
    this.handler.openObject(parent.name, at);
    let i = this.skip(open + 1);
    let previous: Key | undefined;
    while (previous || this.peek(i) !== 125) {
      let key = previous ? previous.next : parent.firstChild;
      if (!key || !this.startsWith(key.quoted, i)) {
        key = this.key(i, open);
        if (previous) previous.next = key;
        else parent.firstChild = key;
      }
      const colon = this.skip(i + key.quoted.length);
      if (this.peek(colon) !== 58) this.fail(colon, 'colon', open);
      i = this.skip(this.value(this.skip(colon + 1), key, i, depth));
      const c = this.peek(i);
      if (c === 125) break;
      if (c !== 44) this.fail(i, 'more-members', open);
      i = this.skip(i + 1);
      previous = key;
    }
    this.handler.closeObject();
    return i + 1;
  }

  private startsWith(text: string, at: number): boolean {
    const { source } = this;
    if (at + text.length > this.stop) return false;
    for (let i = 0; i < text.length; i++) if (source.charCodeAt(at + i) !== text.charCodeAt(i)) return false;
    return true;
  }

  private key(i: number, open: number): Key {
    if (this.peek(i) !== 34) this.fail(i, 'key', open);
    const quoted = this.source.slice(i, this.string(i));
    return this.keys.get(quoted) ?? this.keys.add(this.text(), quoted);
  }

  private array(open: number, key: Key, at: number, depth: number): number {
    this.handler.openArray(key.name, at);
    let i = this.skip(open + 1);
    for (let more = this.peek(i) !== 93; more; ) {
      i = this.skip(this.value(i, key, i, depth));
      more = this.peek(i) === 44;
      if (more) i = this.skip(i + 1);
      else if (this.peek(i) !== 93) this.fail(i, 'more-elements', open);
    }
    this.handler.closeArray();
    return i + 1;
  }

  private string(open: number): number {
    const { source, stop } = this;
    this.escaped = false;
    for (let i = open + 1; i < stop; i++) {
      const c = source.charCodeAt(i);
      if (c === 34) {
        this.kind = 'string';
        this.start = open + 1;
        this.end = i;
        return i + 1;
      }
      if (c < 32) this.fail(i, 'text');
      if (c === 92) {
        if (!/^(["\\/bfnrt]|u[0-9a-fA-F]{4})/.test(source.slice(i + 1, i + 6))) this.fail(i, 'escape');
        this.escaped = true;
        i++;
      }
    }
    return this.fail(stop, 'text', open);
  }

  private number(start: number): number {
    const first = this.peek(start) === 45 ? start + 1 : start;
    let i = this.digits(first);
    if (i > first + 1 && this.peek(first) === 48) this.fail(start, 'no-zero');
    const whole = i;
    if (this.peek(i) === 46) i = this.digits(i + 1);
    if ((this.peek(i) | 32) === 101)
      i = this.digits(this.peek(i + 1) === 43 || this.peek(i + 1) === 45 ? i + 2 : i + 1);
    this.plainInteger = i === whole;
    return this.take('number', start, i);
  }

  private digits(from: number): number {
    let i = from;
    for (let c = this.peek(i); c >= 48 && c <= 57; ) c = this.peek(++i);
    if (i === from) this.fail(i, 'digit');
    return i;
  }

  private word(i: number): number {
    if (this.startsWith('true', i)) return this.take('bool', i, i + 4);
    if (this.startsWith('false', i)) return this.take('bool', i, i + 5);
    if (this.startsWith('null', i)) return this.take('null', i, i + 4);
    return this.fail(i, 'value');
  }

  private take(kind: JsonScalar['kind'], start: number, end: number): number {
    this.kind = kind;
    this.escaped = false;
    this.start = start;
    this.end = end;
    return end;
  }

  private fail(at: number, expected: Parameters<typeof describeJsonFault>[0], open?: number): never {
    const rest = this.source.slice(at, Math.min(at + 40, this.stop));
    const cut = rest === '' && open !== undefined;
    const { message, hint } = describeJsonFault(expected, rest, cut ? this.source[open] : undefined);
    throw new InputFault('syntax', message, { hint, ...this.positions.at(cut ? open : at) });
  }
}
