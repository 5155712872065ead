import type { Course } from './courses.js';
import type { Journey, Passing, Timetable } from './journeys.js';
import { TimedStation } from './timed-station.js';
import {
  CLASS,
  COLUMN,
  EARLIER,
  ID_END,
  ID_START,
  ITINERARY,
  LAST_JOURNEY,
  LINE,
  PLACES,
  START,
  TIMES,
  type TimingTable,
} from './timings.js';

/** All of a timetable that does not depend on its times. */
export interface Plan extends Pick<Timetable, 'usesCalls' | 'mode' | 'ownMode' | 'line' | 'ownLine' | 'routeLines'> {
  course: Course;
}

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

/** The timetable of one row of a file's timings. */
export function timetableOf(plan: Plan, table: TimingTable, row: number): Timetable {
  const { course } = plan;
  const { file, itineraries, timings, times } = table;
  const first = timings[row + TIMES]!;
  const windows = itineraries[timings[row + ITINERARY]!]!.hasWindows ? first + 2 * course.stations.length : -1;
  return {
    file,
    journeys: () => journeysOf(table, timings[row + LAST_JOURNEY]!),
    passings: course.stations.map((station): Passing => new TimedStation(station, times, first, windows)),
    usesCalls: plan.usesCalls,
    mode: plan.mode,
    ownMode: plan.ownMode,
    line: plan.line,
    ownLine: plan.ownLine,
    routeLines: plan.routeLines,
    pattern: course.pattern,
    leftOut: course.leftOut,
    shortBy: course.shortBy,
    strays: course.strays,
    ambiguous: course.ambiguous,
    surplus: course.surplus,
  };
}
