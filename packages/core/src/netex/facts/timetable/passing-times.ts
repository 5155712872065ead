import type { XmlEvent } from '../../../xml/events.js';
import type { Kind } from '../../model/element.js';
import type { Level, Tap } from '../../model/level.js';
import type { NetexElement } from '../../rule.js';
import { NO_TIME, onDay, timeIn, timeOfDay } from './clock.js';

/** Stands for no point, and for no order. */
const ABSENT = -1;

/** The passing times or the calls of one journey. It is filled again and again, so its arrays may be longer than `count`. */
export class Sequence {
  count = 0;
  hasWindows = false;
  /** For each a point and an order. They are numbers, which `textOf` explains. */
  readonly keys: number[] = [];
  /** For each an arrival and a departure. */
  readonly times: number[] = [];
  /** For each the opening and the close of its window. */
  readonly windows: number[] = [];
  /** The line and column of each that lacks one of its times. */
  places: number[] = [];
  textOf: (key: number) => string | undefined = () => undefined;

  clear(): void {
    this.count = 0;
    this.hasWindows = false;
    this.places = [];
  }

  add(at: Pick<NetexElement, 'line' | 'column'>, point: number, order: number, arrives: number, departs: number): void {
    const i = 2 * this.count++;
    this.keys[i] = point;
    this.keys[i + 1] = order;
    this.times[i] = arrives;
    this.times[i + 1] = departs;
    this.windows[i] = this.windows[i + 1] = NO_TIME;
    if (!Number.isFinite(arrives + departs)) this.places.push(at.line, at.column);
  }

  /** For the one that was added last. */
  setWindow(opens: number, closes: number): void {
    this.windows[2 * this.count - 2] = opens;
    this.windows[2 * this.count - 1] = closes;
    this.hasWindows ||= opens !== NO_TIME || closes !== NO_TIME;
  }
}

/** Reads calls, which are few enough to be built. */
export class CallReader {
  private readonly sequence = new Sequence();
  private readonly keys = new Map<string, number>();
  private readonly stops: string[] = [];

  constructor() {
    this.sequence.textOf = (key) => this.stops[key];
  }

  read(calls: readonly NetexElement[]): Sequence {
    const { sequence, keys, stops } = this;
    sequence.clear();
    for (const call of calls) {
      const stop = call.value('scheduledStopPointRef') ?? call.value('scheduledStopPointView', 'scheduledStopPointRef');
      if (stop !== undefined && !keys.has(stop)) keys.set(stop, stops.push(stop) - 1);
      const time = (event: string, field = 'time'): number =>
        onDay(timeOfDay(call.value(event, field) ?? ''), Number(call.value(event, 'dayOffset') ?? 0));
      sequence.add(call, stop === undefined ? ABSENT : keys.get(stop)!, ABSENT, time('arrival'), time('departure'));
      sequence.setWindow(time('departure', 'earliestTime'), time('arrival', 'latestTime'));
    }
    return sequence;
  }
}

/** What a child of a passing time is. The first four are times, and the next four their day offsets. */
const [ARRIVAL, DEPARTURE, OPENING, CLOSE, DAY_OF, POINT, OTHER] = [0, 1, 2, 3, 4, 8, 9];
const FIELDS = new Map([
  ['ArrivalTime', ARRIVAL],
  ['AimedArrivalTime', ARRIVAL],
  ['DepartureTime', DEPARTURE],
  ['AimedDepartureTime', DEPARTURE],
  ['EarliestDepartureTime', OPENING],
  ['LatestArrivalTime', CLOSE],
  ['ArrivalDayOffset', DAY_OF + ARRIVAL],
  ['DepartureDayOffset', DAY_OF + DEPARTURE],
  ['EarliestDepartureDayOffset', DAY_OF + OPENING],
  ['LatestArrivalDayOffset', DAY_OF + CLOSE],
]);

/** Passing times are most of a timetable's elements, so they are read from the tags and never built. */
export class PassingTimeReader implements Tap {
  readonly field = 'passingTimes';
  /** By the id of a name. */
  private readonly roles: number[] = [];
  /** By their roles, the fields of the passing time that is open. `given` has a bit for each that is there. */
  private readonly values = new Float64Array(POINT);
  private given = 0;
  /** What the open field holds before any child of its own. */
  private before = '';
  private point = ABSENT;
  private order = ABSENT;
  private filling = new Sequence();
  private spare: Sequence | undefined = undefined;
  /** By the ordinal of their journey. There are several only if one journey stands within another. */
  private readonly ready = new Map<number, Sequence>();

  close(level: Level, depth: number, event: XmlEvent): void {
    if (depth === 2) this.closeField(level, event);
    else if (depth === 1) this.closePassingTime(level);
    else if (depth === 0) this.closeAll(level);
  }

  textBefore(text: string, depth: number): void {
    if (depth === 2) this.before += text;
  }

  /** The passing times of a journey that has just ended. They hold until the next tag. */
  take({ ordinal }: NetexElement): Sequence | undefined {
    const sequence = this.ready.get(ordinal);
    if (sequence) {
      this.ready.delete(ordinal);
      this.spare = sequence;
    }
    return sequence;
  }

  private closeField(level: Level, event: XmlEvent): void {
    const { id } = level.kind.name;
    let role = id < this.roles.length ? this.roles[id]! : -1;
    if (role < 0) role = this.learn(level.kind);
    if (role === POINT) {
      this.point = level.refSymbol;
      this.order = level.orderSymbol;
    } else if (role !== OTHER) {
      const value =
        this.before !== '' || event.textIsBlank
          ? this.oddValue(role, event)
          : role < DAY_OF
            ? timeIn(event)
            : numberIn(event);
      this.values[role] = value;
      this.given = value === NO_TIME ? this.given & ~(1 << role) : this.given | (1 << role);
    }
    this.before = '';
  }

  private oddValue(role: number, event: XmlEvent): number {
    const text = (this.before + event.text()).trim();
    return role < DAY_OF || text === '' ? timeOfDay(text) : Number(text);
  }

  private closePassingTime(level: Level): void {
    const { filling } = this;
    filling.add(level, this.point, this.order, this.time(ARRIVAL, DEPARTURE), this.time(DEPARTURE, ARRIVAL));
    if (this.given & ((1 << OPENING) | (1 << CLOSE)))
      filling.setWindow(this.time(OPENING, OPENING), this.time(CLOSE, CLOSE));
    this.given = 0;
    this.point = this.order = ABSENT;
  }

  /** A stop with one time may still carry the other's offset, and producers mean it for the time that is there. */
  private time(role: number, other: number): number {
    const { given, values } = this;
    if ((given & (1 << role)) === 0) return NO_TIME;
    const offset = DAY_OF + (given & ((1 << (DAY_OF + role)) | (1 << other)) ? role : other);
    return onDay(values[role]!, given & (1 << offset) ? values[offset]! : 0);
  }

  private closeAll({ parent, kind: { file } }: Level): void {
    const { filling } = this;
    if (!this.ready.has(parent!.ordinal)) {
      filling.textOf = (symbol) => file.text(symbol);
      this.ready.set(parent!.ordinal, filling);
      this.filling = this.spare ?? new Sequence();
      this.spare = undefined;
    }
    this.filling.clear();
  }

  private learn({ name: { id }, local }: Kind): number {
    while (this.roles.length <= id) this.roles.push(-1);
    this.roles[id] = FIELDS.get(local) ?? (local.endsWith('PatternRef') ? POINT : OTHER);
    return this.roles[id];
  }
}

function numberIn(event: XmlEvent): number {
  const digit = event.textEnd() - event.textStart === 1 ? event.bytes[event.textStart]! - 48 : -1;
  return digit >= 0 && digit <= 9 ? digit : Number(event.text());
}
