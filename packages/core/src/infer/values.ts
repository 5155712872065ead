import type { Scalar } from '../languages/cxio/messages/sink.js';
import { hasType } from '../languages/cxio/rules/values.js';
import { plural } from '../text/wording.js';

/** The types that can be inferred. The first that all values have is taken. */
const TYPES = ['int', 'decimal', 'bool', 'date', 'time', 'datetime', 'uuid', 'email', 'uri', 'string'] as const;
export type Type = (typeof TYPES)[number];

/** Whether a value passes a type, and is likely to be meant as one. */
export type Fits = (type: Type, value: Scalar, text: string) => boolean;

const MAX_ENUM_VALUES = 12;
/** An enum needs so many values in all, so many for each member, and the rarest member so often. */
const [ENUM_TOTAL, ENUM_MEAN, ENUM_RAREST] = [30, 10, 3];
/** One or two words, as a code is written. Ids and sentences are not. */
const CODE = /^(?=.{0,32}$)(\p{L}[\p{L}_-]*( [\p{L}_-]+)?(\d{1,2}|-\d(\.\d)?(-\p{L}+)?)?)?$/u;
/** Digits that only name something: `007`, a telephone number, or more of them than a quantity has. */
const LABEL = /^(-?0\d|\+\d+$|\d{16,}$)/;

/** Text that a reader would take for another type, with the reason why it is not. */
const LOOKALIKES = [
  { form: /^(\d\d?[./-]\d\d?[./-]\d{4}|\d{4}\/\d\d?\/\d\d?)$/, note: 'dates, but not in ISO 8601' },
  { form: /^\d{4}-\d\d-\d\d \d\d:\d\d[\d:.+Z-]*$/, note: 'a datetime needs a T in place of the space' },
  { form: /^-?(0|[1-9]\d{0,14})([.,]\d{1,15}){0,5}$/, note: 'like numbers, but quoted or with an unclear sign' },
];

/** A slice of a text would keep the whole block that it was read from alive. */
export const detached = (text: string): string => Buffer.from(text, 'utf16le').toString('utf16le');

const isTyped = ([first = 'string']: readonly Type[]): boolean => first !== 'string';

export const asText = (text: string): Scalar => ({ kind: 'text', plainInteger: false, text: () => text });

export const fits: Fits = (type, value, text) => {
  if (type === 'int' || type === 'decimal') {
    if (value.kind === 'text' && LABEL.test(text)) return false;
    // Whoever writes 12.0 will write 12.5 one day.
    return hasType('decimal', value) && (type === 'decimal' || !/[.eE]/.test(text));
  }
  // Any id with a colon would pass for a URI, and `pnpm@9.1.0` for an address.
  if (type === 'uri' ? !text.includes('://') : type === 'email' && !/\.\p{L}{2,63}$/u.test(text)) return false;
  return hasType(type, value);
};

/** What the values of one item have in common. Its size does not grow with their number. */
export class Values {
  /** The types of all values that are not empty. */
  types: readonly Type[] = TYPES;
  filled = 0;
  hasEmpty = false;
  lookalikes = LOOKALIKES;
  /** The type that the first values had before one such as `n/a` broke it, and how many values lack it. */
  private lost: { type: Type; misfits: number } | undefined;
  /** How often each value came, for as long as they could be an enum. */
  private counts: Map<string, number> | undefined = new Map();

  add(value: Scalar, test: Fits = fits): void {
    const text = value.text();
    if (text === '') this.hasEmpty = true;
    else {
      this.filled++;
      for (const each of this.lookalikes)
        if (!each.form.test(text)) this.lookalikes = this.lookalikes.filter((other) => other !== each);
      this.tryTypes(value, text, test);
    }
    this.count(text, 1);
  }

  /** Takes note of a value that is not looked at, and passes only these types. */
  narrow(types: readonly Type[]): void {
    this.types = this.types.filter((type) => types.includes(type));
    this.counts = undefined;
  }

  absorb(other: Values): void {
    this.types = this.types.filter((type) => other.types.includes(type));
    this.lookalikes = this.lookalikes.filter((each) => other.lookalikes.includes(each));
    this.filled += other.filled;
    this.hasEmpty ||= other.hasEmpty;
    if (!other.counts) this.counts = undefined;
    for (const [text, count] of other.counts ?? []) this.count(text, count);
  }

  /** The values, the commonest first, if there are so few among so many that another is not to be expected. */
  get enumeration(): string[] | undefined {
    const counts = [...(this.counts ?? [])].sort((a, b) => b[1] - a[1]);
    const codes = counts.filter(([text]) => text !== '');
    if (codes.length < 2 || codes.at(-1)![1] < ENUM_RAREST) return undefined;
    return this.filled < Math.max(ENUM_TOTAL, ENUM_MEAN * codes.length) ? undefined : counts.map(([text]) => text);
  }

  /** Whether this text would not stand out among the values. */
  resembles(text: string): boolean {
    const [type = 'string'] = this.types;
    return type === 'string' ? !!this.counts?.has(text) : this.filled > 0 && fits(type, asText(text), text);
  }

  /** Says so if most values have a type that a few have spoilt. Those may well be faults of the samples. */
  get nearMiss(): string | undefined {
    const { lost, filled } = this;
    return lost && 3 * lost.misfits <= filled ? `${lost.type}, but for ${plural(lost.misfits, 'value')}` : undefined;
  }

  private tryTypes(value: Scalar, text: string, test: Fits): void {
    const before = this.types;
    for (const type of before) if (!test(type, value, text)) this.types = this.types.filter((each) => each !== type);
    if (this.lost) this.lost.misfits += Number(!test(this.lost.type, value, text));
    else if (this.types !== before && this.filled > 1 && isTyped(before) && !isTyped(this.types))
      this.lost = { type: before[0] === 'int' ? 'decimal' : before[0]!, misfits: 1 };
  }

  private count(text: string, times: number): void {
    const { counts } = this;
    if (!counts) return;
    const before = counts.get(text);
    if (before !== undefined) counts.set(text, before + times);
    else if (counts.size < MAX_ENUM_VALUES && CODE.test(text)) counts.set(detached(text), times);
    else this.counts = undefined;
  }
}
