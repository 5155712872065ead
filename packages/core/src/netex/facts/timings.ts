import { zoneSeconds } from '../../text/calendar.js';
import type { NetexElement } from '../rule.js';
import type { Journey } from './timetables.js';

/** The times of some journeys, counted from each one's start. Most journeys of a line share one of a few of these. */
export interface Timing {
  kind: 'timing';
  pattern: string | undefined;
  line: string | undefined;
  mode: string | undefined;
  usesCalls: boolean;
  /** For each passing time the id of its point in the pattern, and for each call that of its stop. */
  points: (string | undefined)[];
  /** Each one's arrival and departure in seconds, or NaN. */
  times: number[];
  /** Those that have a flexible window, or a time that cannot be read. */
  others: number[];
  journeys: Journey[];
}

const TIME = /^(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?(Z|[+-]\d\d:\d\d)?$/;
const DAY = 86_400;

const sameItems = <T>(a: T[], b: T[]): boolean => a.length === b.length && a.every((item, i) => Object.is(item, b[i]));

export class TimingCollector {
  private readonly byHash = new Map<number, Timing[]>();
  private readonly parsed = new Map<string, number>();
  private draft!: Timing;
  private places: number[] = [];

  constructor(private readonly keep: (timing: Timing) => void) {}

  add(journey: NetexElement): void {
    const passingTimes = journey.members('passingTimes');
    const usesCalls = passingTimes.length === 0;
    const members = usesCalls ? inOrder(journey.members('calls')) : passingTimes;
    if (members.length === 0) return;
    const [pattern, line, mode] = [
      journey.value('journeyPatternRef'),
      journey.value('lineRef'),
      journey.value('transportMode'),
    ];
    const draft: Timing = {
      kind: 'timing',
      pattern,
      line,
      mode,
      usesCalls,
      points: [],
      times: [],
      others: [],
      journeys: [],
    };
    this.draft = draft;
    this.places = [];
    for (const member of members) {
      if (usesCalls) this.addCall(member);
      else this.addPassingTime(member);
    }

    const { times } = draft;
    const start = Math.floor((times.find((time) => !Number.isNaN(time)) ?? 0) / 60) * 60;
    let hash = 0;
    const route = pattern ?? draft.points[0] ?? '';
    for (let i = 0; i < route.length; i++) hash = (hash * 31 + route.charCodeAt(i)) | 0;
    for (let i = 0; i < times.length; i++) {
      times[i] = times[i]! - start;
      hash = (hash * 31 + (times[i]! | 0)) | 0;
    }
    this.timingFor(draft, hash & 0x3fffffff).journeys.push({ at: journey.spot(), start, places: this.places.slice() });
  }

  private timingFor(draft: Timing, hash: number): Timing {
    const alike = this.byHash.get(hash) ?? [];
    const found = alike.find(
      (each) =>
        each.pattern === draft.pattern &&
        each.line === draft.line &&
        each.mode === draft.mode &&
        each.usesCalls === draft.usesCalls &&
        sameItems(each.times, draft.times) &&
        sameItems(each.points, draft.points) &&
        sameItems(each.others, draft.others),
    );
    if (found) return found;
    // Sharing only saves memory, so the table may forget.
    if (this.byHash.size > 1_000_000) this.byHash.clear();
    this.byHash.set(hash, [draft, ...alike.slice(0, 7)]);
    this.keep(draft);
    return draft;
  }

  /** This runs for most of the elements of a timetable, so it looks at each child once. */
  private addPassingTime(passing: NetexElement): void {
    let point: string | undefined;
    let arrival = '';
    let departure = '';
    let arrivalDay = '';
    let departureDay = '';
    let hasWindow = false;
    for (const child of passing.children) {
      const { name, text } = child;
      if (name === 'DepartureTime' || name === 'AimedDepartureTime') departure = text;
      else if (name === 'ArrivalTime' || name === 'AimedArrivalTime') arrival = text;
      else if (name === 'DepartureDayOffset') departureDay = text;
      else if (name === 'ArrivalDayOffset') arrivalDay = text;
      else if (name === 'StopPointInJourneyPatternRef' || name.endsWith('PatternRef')) point = child.ref;
      else if (name === 'LatestArrivalTime' || name === 'EarliestDepartureTime') hasWindow ||= text !== '';
    }
    // A stop with one time may still carry the other's offset, and producers mean it for the time that is there.
    this.addStop(
      passing,
      point,
      arrival,
      arrivalDay || (departure ? '' : departureDay),
      departure,
      departureDay || (arrival ? '' : arrivalDay),
      hasWindow,
    );
  }

  private addCall(call: NetexElement): void {
    const stop = call.value('scheduledStopPointRef') ?? call.value('scheduledStopPointView', 'scheduledStopPointRef');
    const part = (event: string, field: string): string => call.value(event, field) ?? '';
    this.addStop(
      call,
      stop,
      part('arrival', 'time'),
      part('arrival', 'dayOffset'),
      part('departure', 'time'),
      part('departure', 'dayOffset'),
      false,
    );
  }

  private addStop(
    at: NetexElement,
    point: string | undefined,
    arrival: string,
    arrivalDay: string,
    departure: string,
    departureDay: string,
    hasWindow: boolean,
  ): void {
    const { points, times, others } = this.draft;
    const [arrives, departs] = [this.seconds(arrival, arrivalDay), this.seconds(departure, departureDay)];
    if (Number.isNaN(arrives) || Number.isNaN(departs)) {
      this.places.push(at.line, at.column);
      if (hasWindow || (arrival && Number.isNaN(arrives)) || (departure && Number.isNaN(departs)))
        others.push(points.length);
    }
    points.push(point);
    times.push(arrives, departs);
  }

  private seconds(time: string, day: string): number {
    if (time === '') return Number.NaN;
    let seconds = this.parsed.get(time);
    if (seconds === undefined) {
      const [, hour, minute, second = 0, zone] = TIME.exec(time) ?? [];
      seconds = Number(hour) * 3600 + Number(minute) * 60 + Number(second) - zoneSeconds(zone);
      if (this.parsed.size < 100_000) this.parsed.set(time, seconds);
    }
    return day === '' ? seconds : seconds + Number(day) * DAY;
  }
}

/** Sorts by `order`, if all have one. */
export function inOrder(members: readonly NetexElement[]): readonly NetexElement[] {
  const orders = new Map(members.map((member) => [member, Number(member.value('order'))]));
  return [...orders.values()].every(Number.isFinite)
    ? members.toSorted((a, b) => orders.get(a)! - orders.get(b)!)
    : members;
}
