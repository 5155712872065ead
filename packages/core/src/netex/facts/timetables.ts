import { type Dataset, defineFacts, type Spot } from '../rule.js';
import { ById, oncePerDataset } from './by-id.js';
import { courseOf, type Pattern, TimedStation } from './courses.js';
import {
  CLASS,
  COLUMN,
  EARLIER,
  ID_END,
  ID_START,
  ITINERARY,
  inOrder,
  LAST_JOURNEY,
  LINE,
  PLACES,
  START,
  TIMES,
  TIMING_WIDTH,
  TimingCollector,
  type TimingTable,
} from './timings.js';

export interface Journey {
  at: Spot;
  /** Seconds after the start of its day. The times of its passings count from this, which is a whole minute. */
  start: number;
  /** The line and column of each passing that lacks one of its times, in the order of the file. */
  places: ArrayLike<number>;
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
  file: string;
  journeys(): Journey[];
  /** In the order of the pattern, where that is known. */
  passings: Passing[];
  usesCalls: boolean;
  /** The stops of the pattern that have no passing time. */
  leftOut: { stop: string; number: number }[];
  mode: string | undefined;
}

interface Link {
  kind: 'route' | 'line';
  id: string;
  at: Spot;
  /** A route's line, or a line's mode. */
  to: string | undefined;
}

/** Journeys with their times, and the patterns, routes and lines that they follow. Use it with `timetablesOf`. */
export const timetableFacts = defineFacts<TimingTable | Pattern | Link>({
  name: 'timetables',
  visit({ keep, file, atEnd }) {
    const timings = new TimingCollector();
    atEnd(() => keep(timings.finish(file)));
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

const indexesOf = oncePerDataset((dataset) => {
  const facts = dataset.facts(timetableFacts);
  return {
    tables: facts.filter((fact) => fact.kind === 'timings'),
    patterns: new ById(facts.filter((fact) => fact.kind === 'pattern')),
    routes: new ById(facts.filter((fact): fact is Link => fact.kind === 'route')),
    lines: new ById(facts.filter((fact): fact is Link => fact.kind === 'line')),
  };
});

function journeysOf({ file, journeys, classes, ids, places }: TimingTable, last: number): Journey[] {
  const found: Journey[] = [];
  for (let row = last; row >= 0; row = journeys[row + EARLIER]!) {
    const resource = {
      class: classes[journeys[row + CLASS]!]!,
      id: ids.slice(journeys[row + ID_START], journeys[row + ID_END]),
    };
    const at = { file, line: journeys[row + LINE]!, column: journeys[row + COLUMN]!, resource };
    found.push({ at, start: journeys[row + START]!, places: places.subarray(journeys[row + PLACES]) });
  }
  return found.reverse();
}

export function* timetablesOf(dataset: Dataset): Generator<Timetable> {
  const { tables, patterns, routes, lines } = indexesOf(dataset);
  for (const table of tables) {
    const { file, itineraries, timings, times } = table;
    const courses = itineraries.map((itinerary) => {
      const course = courseOf(itinerary, patterns.find(itinerary.pattern, table));
      const line = itinerary.line ?? course.pattern?.line ?? routes.find(course.pattern?.route, table)[0]?.to;
      return { ...course, usesCalls: itinerary.usesCalls, mode: itinerary.mode ?? lines.find(line, table)[0]?.to };
    });
    for (let row = 0; row < timings.length; row += TIMING_WIDTH) {
      const { stations, leftOut, usesCalls, mode } = courses[timings[row + ITINERARY]!]!;
      const passings = stations.map((station) => new TimedStation(station, times, timings[row + TIMES]!));
      yield {
        file,
        passings,
        usesCalls,
        leftOut,
        mode,
        journeys: () => journeysOf(table, timings[row + LAST_JOURNEY]!),
      };
    }
  }
}
