import { type Dataset, defineFacts, type Spot } from '../rule.js';
import { ById, oncePerDataset } from './by-id.js';
import { inOrder, type Timing, TimingCollector } from './timings.js';

export interface Journey {
  at: Spot;
  /** Seconds after the start of its day. The times of its passings count from this, which is a whole minute. */
  start: number;
  /** The line and column of each passing that lacks one of its times, in the order of the file. */
  places: number[];
}

export interface Passing {
  /** The id of its scheduled stop point, if that is known. */
  stop: string | undefined;
  /** Its place along the journey, from 1. */
  number: number;
  arrival: number | undefined;
  departure: number | undefined;
  /** Whether it has a flexible window, or a time that cannot be read. */
  hasOtherTime: boolean;
  isFirst: boolean;
  isLast: boolean;
  /** Whether the vehicle stops here, and does not only pass. */
  isStop: boolean;
  spotIn(journey: Journey): Spot;
}

/** Journeys that differ only in when they start. A rule judges the passings once, and reports for each journey. */
export interface Timetable {
  journeys: readonly Journey[];
  /** In the order of the pattern, where that is known. */
  passings: Passing[];
  usesCalls: boolean;
  /** The stops of the pattern that have no passing time. */
  leftOut: { stop: string; number: number }[];
  mode: string | undefined;
}

interface Pattern {
  kind: 'pattern';
  id: string;
  at: Spot;
  route: string | undefined;
  line: string | undefined;
  /** In order. */
  points: { id: string | undefined; stop: string | undefined; isStop: boolean }[];
}

interface Link {
  kind: 'route' | 'line';
  id: string;
  at: Spot;
  /** A route's line, or a line's mode. */
  to: string | undefined;
}

/** Journeys with their times, and the patterns, routes and lines that they follow. Use it with `timetablesOf`. */
export const timetableFacts = defineFacts<Timing | Pattern | Link>({
  name: 'timetables',
  visit({ keep }) {
    const timings = new TimingCollector(keep);
    return {
      Journey: {
        reads: ['passingTimes', 'calls', 'journeyPatternRef', 'lineRef', 'transportMode'],
        check: (journey) => timings.add(journey),
      },
      Route: {
        reads: ['lineRef'],
        check: (route) => keep({ kind: 'route', id: route.id!, at: route.spot(), to: route.value('lineRef') }),
      },
      Line: {
        reads: ['transportMode'],
        check: (line) => keep({ kind: 'line', id: line.id!, at: line.spot(), to: line.value('transportMode') }),
      },
      JourneyPattern: {
        reads: ['pointsInSequence', 'routeRef', 'routeView'],
        check(pattern) {
          const points = inOrder(pattern.members('pointsInSequence')).map((point) => ({
            id: point.id,
            stop: point.value('pointRef'),
            isStop: point.name === 'StopPointInJourneyPattern' && point.value('stopUse') !== 'passthrough',
          }));
          const [route, line] = [pattern.value('routeRef'), pattern.value('routeView', 'lineRef')];
          keep({ kind: 'pattern', id: pattern.id!, at: pattern.spot(), route, line, points });
        },
      },
    };
  },
});

const known = (seconds: number): number | undefined => (Number.isNaN(seconds) ? undefined : seconds);

/** Finds each passing time's place in the pattern. It gives nothing unless all have one. */
function placesIn({ points }: Pattern, timing: Timing): number[] | undefined {
  if (timing.points.every((id) => id === undefined))
    return timing.points.length === points.length ? [...points.keys()] : undefined;
  if (timing.points.every((id, i) => id === points[i]?.id)) return [...timing.points.keys()];
  // Some producers give all points of a pattern one id, and a loop may pass a point twice.
  const free = new Map<string | undefined, number[]>();
  for (const [place, { id }] of points.entries()) if (!free.get(id)?.push(place)) free.set(id, [place]);
  const places = timing.points.map((id) => free.get(id)?.shift());
  return places.every((place) => place !== undefined) ? places : undefined;
}

function timetableOf(timing: Timing, pattern: Pattern | undefined, mode: string | undefined): Timetable {
  const { points, times, usesCalls, journeys } = timing;
  const places = pattern && !usesCalls ? placesIn(pattern, timing) : undefined;
  const along = places && pattern!.points;
  const isStop = (place: number): boolean => !along || along[place]!.isStop;
  const stops = along ? [...along.keys()].filter(isStop) : [...points.keys()];
  let incomplete = 0;
  const passings = points.map((point, i): Passing => {
    const place = places?.[i] ?? i;
    const [arrival, departure] = [known(times[2 * i]!), known(times[2 * i + 1]!)];
    const slot = arrival === undefined || departure === undefined ? 2 * incomplete++ : -1;
    return {
      stop: usesCalls ? point : along?.[place]?.stop,
      number: place + 1,
      arrival,
      departure,
      hasOtherTime: timing.others.includes(i),
      isFirst: place === stops[0],
      isLast: place === stops.at(-1),
      isStop: isStop(place),
      spotIn: ({ at, places: written }) =>
        slot < 0 ? at : { ...at, line: written[slot]!, column: written[slot + 1]! },
    };
  });
  const served = new Set(places);
  const leftOut = along
    ? stops
        .filter((place) => !served.has(place))
        .map((place) => ({ stop: along[place]!.stop ?? along[place]!.id ?? '', number: place + 1 }))
    : [];
  return { journeys, passings: passings.sort((a, b) => a.number - b.number), usesCalls, leftOut, mode };
}

const indexesOf = oncePerDataset((dataset) => {
  const facts = dataset.facts(timetableFacts);
  return {
    timings: facts.filter((fact) => fact.kind === 'timing'),
    patterns: new ById(facts.filter((fact) => fact.kind === 'pattern')),
    routes: new ById(facts.filter((fact): fact is Link => fact.kind === 'route')),
    lines: new ById(facts.filter((fact): fact is Link => fact.kind === 'line')),
  };
});

export function* timetablesOf(dataset: Dataset): Generator<Timetable> {
  const { timings, patterns, routes, lines } = indexesOf(dataset);
  for (const timing of timings) {
    const { at } = timing.journeys[0]!;
    const versions = patterns.find(timing.pattern, at);
    const fitting = versions.length > 1 ? versions.filter((each) => placesIn(each, timing)) : versions;
    const pattern = fitting.toSorted((a, b) => a.points.length - b.points.length)[0];
    const line = timing.line ?? pattern?.line ?? routes.find(pattern?.route, at)[0]?.to;
    yield timetableOf(timing, pattern, timing.mode ?? lines.find(line, at)[0]?.to);
  }
}
