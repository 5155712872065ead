import { daysFromEpoch, daysInMonth } from '../../../text/calendar.js';

/** Where a period with no end stops: 9999-12-31. */
export const LAST_DAY = daysFromEpoch(9999, 12, 31);

/** Weekdays are bits, with Monday the lowest. */
export const EVERY_WEEKDAY = 0b111_1111;

/** The day that a date or a date and time begins with, counted from 1970-01-01. Any zone is left aside. */
export function dayOf(text: string | undefined): number | undefined {
  const match = /^(\d{4,})-(\d\d)-(\d\d)(?!\d)/.exec(text ?? '');
  if (!match) return undefined;
  const year = Number(match[1]);
  const month = Number(match[2]);
  const day = Number(match[3]);
  const isReal = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isReal ? Math.min(LAST_DAY, daysFromEpoch(year, month, day)) : undefined;
}

/** As YYYY-MM-DD. */
export const dateOf = (day: number): string => new Date(day * 86_400_000).toISOString().slice(0, 10);

const weekOf = (day: number): number => Math.floor((day + 3) / 7);
const mondayOf = (week: number): number => week * 7 - 3;
const weekdayOf = (day: number): number => day - mondayOf(weekOf(day));
const lowest = (bits: number): number => 31 - Math.clz32(bits & -bits);
const highest = (bits: number): number => 31 - Math.clz32(bits);

/** Appends a step, in such a way that equal sets have equal steps. */
function step(steps: number[], week: number, bits: number): void {
  if (steps.at(-2) === week) steps.length -= 2;
  if ((steps.at(-1) ?? 0) !== bits) steps.push(week, bits);
}

/**
 * A set of days, which never changes. It has seven bits for a week, and a run of equal weeks is kept once. So its cost
 * follows how irregular it is, and not how long it lasts.
 */
export class Days {
  static readonly NONE = new Days([]);

  /** Pairs of a week, and the bits that hold from then on. The last bits are 0. */
  private constructor(private readonly steps: readonly number[]) {}

  static of(days: Iterable<number>): Days {
    const steps: number[] = [];
    let week = Number.NaN;
    let bits = 0;
    for (const day of [...days].sort((a, b) => a - b)) {
      if (weekOf(day) !== week) bits = 0;
      week = weekOf(day);
      bits |= 1 << weekdayOf(day);
      if (steps.at(-2) === week + 1) steps.length -= 2;
      step(steps, week, bits);
      step(steps, week + 1, 0);
    }
    return steps.length === 0 ? Days.NONE : new Days(steps);
  }

  /** Both ends count. */
  static between(first: number, last: number, weekdays = EVERY_WEEKDAY): Days {
    if (first > last) return Days.NONE;
    const [from, to] = [weekOf(first), weekOf(last)];
    const [opening, closing] = [weekdays & (-1 << weekdayOf(first)), (2 << weekdayOf(last)) - 1];
    const steps: number[] = [];
    step(steps, from, opening);
    if (to > from) step(steps, from + 1, weekdays);
    step(steps, to, (to > from ? weekdays : opening) & closing);
    step(steps, to + 1, 0);
    return new Days(steps);
  }

  /** The days whose character is 1, as in ValidDayBits. */
  static fromBits(first: number, bits: string): Days {
    const days: number[] = [];
    for (let i = bits.indexOf('1'); i >= 0 && first + i <= LAST_DAY; i = bits.indexOf('1', i + 1)) days.push(first + i);
    return Days.of(days);
  }

  static union(sets: readonly Days[]): Days {
    const between = (from: number, to: number): Days =>
      to - from < 2 ? (sets[from] ?? Days.NONE) : between(from, (from + to) >> 1).or(between((from + to) >> 1, to));
    return between(0, sets.length);
  }

  get isEmpty(): boolean {
    return this.steps.length === 0;
  }

  get first(): number | undefined {
    return this.isEmpty ? undefined : mondayOf(this.steps[0]!) + lowest(this.steps[1]!);
  }

  get last(): number | undefined {
    return this.isEmpty ? undefined : mondayOf(this.steps.at(-2)! - 1) + highest(this.steps.at(-3)!);
  }

  get size(): number {
    let size = 0;
    for (const [from, to, bits] of this.runs()) size += (to - from) * bits.toString(2).replaceAll('0', '').length;
    return size;
  }

  /** The same for equal sets. */
  get key(): string {
    return this.steps.join();
  }

  or(other: Days): Days {
    if (other.isEmpty || other === this) return this;
    return this.isEmpty ? other : this.combined(other, (a, b) => a | b);
  }

  and(other: Days): Days {
    return other === this ? this : this.combined(other, (a, b) => a & b);
  }

  without(other: Days): Days {
    return other.isEmpty ? this : this.combined(other, (a, b) => a & ~b);
  }

  /** Each day so many days later. */
  shifted(days: number): Days {
    if (days === 0) return this;
    const [weeks, rest] = [Math.floor(days / 7), ((days % 7) + 7) % 7];
    const moved = (by: number, part: (bits: number) => number): Days => {
      const steps: number[] = [];
      for (let i = 0; i < this.steps.length; i += 2) step(steps, this.steps[i]! + by, part(this.steps[i + 1]!));
      return new Days(steps);
    };
    return moved(weeks, (bits) => (bits << rest) & EVERY_WEEKDAY).or(moved(weeks + 1, (bits) => bits >> (7 - rest)));
  }

  /** Its days up to `last`, in order. */
  *until(last: number): Generator<number> {
    for (const [from, to, bits] of this.runs()) {
      for (let day = mondayOf(from); day < mondayOf(to); day++) {
        if (day > last) return;
        if (bits & (1 << weekdayOf(day))) yield day;
      }
    }
  }

  /** The first and last day of each stretch of a week or more that it leaves out, between days that it has. */
  *gaps(): Generator<[first: number, last: number]> {
    let latest = Number.POSITIVE_INFINITY;
    for (const [from, to, bits] of this.runs()) {
      const next = mondayOf(from) + lowest(bits);
      if (next - latest > 7) yield [latest + 1, next - 1];
      latest = mondayOf(to - 1) + highest(bits);
    }
  }

  private *runs(): Generator<[fromWeek: number, toWeek: number, bits: number]> {
    const { steps } = this;
    for (let i = 0; i < steps.length; i += 2) if (steps[i + 1] !== 0) yield [steps[i]!, steps[i + 2]!, steps[i + 1]!];
  }

  private combined({ steps: theirs }: Days, combine: (a: number, b: number) => number): Days {
    const { steps: ours } = this;
    const steps: number[] = [];
    for (let i = 0, j = 0; i < ours.length || j < theirs.length; ) {
      const week = Math.min(ours[i] ?? Number.POSITIVE_INFINITY, theirs[j] ?? Number.POSITIVE_INFINITY);
      if (ours[i] === week) i += 2;
      if (theirs[j] === week) j += 2;
      step(steps, week, combine(i > 0 ? ours[i - 1]! : 0, j > 0 ? theirs[j - 1]! : 0));
    }
    return new Days(steps);
  }
}
