import { modeIn } from '../../model/modes.js';
import type { NetexElement } from '../../rule.js';
import { DAY } from './clock.js';
import { CallReader, PassingTimeReader, Sequence } from './passing-times.js';

/** What the journeys of one pattern have in common. */
export interface Itinerary {
  pattern: string | undefined;
  version: string | undefined;
  route: string | undefined;
  line: string | undefined;
  mode: string | undefined;
  usesCalls: boolean;
  /** Whether its times are followed by the opening and the close of a flexible window for each point. */
  hasWindows: boolean;
  /** For each passing time the id of its point in the pattern, and for each call that of its stop. */
  points: (string | undefined)[];
  /** The `order` of those references to points that have one. */
  orders: (string | undefined)[];
}

/** The columns of a timing: its itinerary, where its times begin, and its last journey. */
export const [ITINERARY, TIMES, LAST_JOURNEY, TIMING_WIDTH] = [0, 1, 2, 3];
/** The columns of a journey. EARLIER is the journey before it with the same timing, or -1. */
export const [CLASS, ID_START, ID_END, LINE, COLUMN, START, PLACES, EARLIER, JOURNEY_WIDTH] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

/**
 * The journeys of one file. Those that differ only in when they start share a timing. Journeys are most of a dataset, so
 * they are kept in typed arrays, which cost the garbage collector nothing and cross to another thread in one piece.
 */
export interface TimingTable {
  kind: 'timings';
  file: string;
  itineraries: Itinerary[];
  timings: Int32Array;
  /** An arrival and a departure for each point, in seconds after the journey's start. */
  times: Float32Array;
  journeys: Int32Array;
  /** The line and column of each passing that lacks one of its times. */
  places: Int32Array;
  classes: string[];
  ids: string;
}

/** Sorts by `order`, if all have one. */
export function inOrder(members: readonly NetexElement[]): readonly NetexElement[] {
  const orders = members.map((member) => Number(member.value('order')));
  if (!orders.every(Number.isFinite) || orders.every((order, i) => i === 0 || orders[i - 1]! <= order)) return members;
  return [...members.keys()].sort((a, b) => orders[a]! - orders[b]!).map((i) => members[i]!);
}

function beginsWith(all: readonly number[], first: readonly number[]): boolean {
  let i = 0;
  while (i < first.length && all[i] === first[i]) i++;
  return i === first.length;
}

const UNTIMED = new Sequence();

export class TimingCollector {
  private readonly itineraries: Itinerary[] = [];
  private readonly timings: number[] = [];
  private readonly times: number[] = [];
  private readonly journeys: number[] = [];
  private readonly places: number[] = [];
  private readonly classes: string[] = [];
  private readonly ids: string[] = [];
  private idsLength = 0;
  /** The latest itineraries for each pattern, and the latest timing for each hash. Sharing only saves memory, so these may miss. */
  private readonly byRoute = new Map<string | undefined, number[]>();
  private readonly byHash = new Map<number, number>();
  /** The keys of each itinerary's sequence. */
  private readonly keys: number[][] = [];
  readonly passingTimes = new PassingTimeReader();
  private readonly calls = new CallReader();

  add(journey: NetexElement): void {
    const passingTimes = this.passingTimes.take(journey) ?? UNTIMED;
    const calls = journey.members('calls');
    if (passingTimes.count > 0 || calls.length === 0) this.addTimes(journey, passingTimes, false);
    if (calls.length > 0) this.addTimes(journey, this.calls.read(inOrder(calls)), true);
  }

  private addTimes(journey: NetexElement, sequence: Sequence, usesCalls: boolean): void {
    const { classes, journeys } = this;
    const { times, windows, hasWindows } = sequence;
    const places = this.places.length;
    for (const place of sequence.places) this.places.push(place);
    let length = 2 * sequence.count;
    if (hasWindows) for (let i = 0; i < 2 * sequence.count; i++) times[length++] = windows[i]!;
    let known = 0;
    while (known < length && !Number.isFinite(times[known])) known++;
    const start = known < length ? Math.floor(times[known]! / 60) * 60 : 0;
    const timing = this.timingOf(this.itineraryOf(journey, sequence, usesCalls), times, length, start);
    // The journey's own day offset counts if its times do not carry it too.
    const late = start >= 0 && start < DAY ? DAY * (Number(journey.value('departureDayOffset')) || 0) : 0;

    const id = journey.id ?? '';
    if (!classes.includes(journey.name)) classes.push(journey.name);
    const earlier = this.timings[timing + LAST_JOURNEY]!;
    this.timings[timing + LAST_JOURNEY] = journeys.length;
    journeys.push(
      classes.indexOf(journey.name),
      this.idsLength,
      this.idsLength + id.length,
      journey.line,
      journey.column,
      start + late,
      places,
      earlier,
    );
    this.ids.push(id);
    this.idsLength += id.length;
  }

  finish(file: string): TimingTable {
    const { itineraries, classes } = this;
    const [timings, journeys, places] = [
      new Int32Array(this.timings),
      new Int32Array(this.journeys),
      new Int32Array(this.places),
    ];
    return {
      kind: 'timings',
      file,
      itineraries,
      timings,
      times: new Float32Array(this.times),
      journeys,
      places,
      classes,
      ids: this.ids.join(''),
    };
  }

  private itineraryOf(journey: NetexElement, sequence: Sequence, usesCalls: boolean): number {
    const { itineraries } = this;
    const { count, keys, hasWindows, textOf } = sequence;
    const reference = journey.get('journeyPatternRef');
    const pattern = reference?.ref;
    const version = reference?.version;
    const route = journey.value('routeRef');
    const line =
      journey.value('lineRef') ?? journey.value('lineView', 'lineRef') ?? journey.value('flexibleLineView', 'lineRef');
    const mode = modeIn(journey) ?? modeIn(journey.get('lineView'));
    const key = pattern ?? (count > 0 ? textOf(keys[0]!) : undefined) ?? line;
    const recent = this.byRoute.get(key) ?? [];
    for (const index of recent) {
      const other = itineraries[index]!;
      const isAlike =
        other.pattern === pattern &&
        other.version === version &&
        other.route === route &&
        other.hasWindows === hasWindows &&
        other.line === line &&
        other.mode === mode &&
        other.usesCalls === usesCalls;
      if (isAlike && other.points.length === count && beginsWith(keys, this.keys[index]!)) return index;
    }
    this.byRoute.set(key, [itineraries.length, ...recent.slice(0, 7)]);
    this.keys.push(keys.slice(0, 2 * count));
    const [points, orders]: [Itinerary['points'], Itinerary['orders']] = [[], []];
    for (let i = 0; i < count; i++) {
      points.push(textOf(keys[2 * i]!));
      const order = textOf(keys[2 * i + 1]!);
      if (order !== undefined) orders[i] = order.trim();
    }
    return itineraries.push({ pattern, version, route, line, mode, usesCalls, hasWindows, points, orders }) - 1;
  }

  /** Finds the timing that has the first `length` of these times, or adds one. */
  private timingOf(itinerary: number, given: readonly number[], length: number, start: number): number {
    const { times, timings } = this;
    let hash = itinerary;
    for (let i = 0; i < length; i++) hash = (Math.imul(hash, 31) + ((given[i]! - start) | 0)) & 0x3fffff;
    const alike = this.byHash.get(hash);
    if (alike !== undefined && timings[alike + ITINERARY] === itinerary) {
      const first = timings[alike + TIMES]!;
      let i = 0;
      while (i < length && times[first + i] === given[i]! - start) i++;
      if (i === length) return alike;
    }
    this.byHash.set(hash, timings.length);
    timings.push(itinerary, times.length, -1);
    for (let i = 0; i < length; i++) times.push(given[i]! - start);
    return timings.length - TIMING_WIDTH;
  }
}
