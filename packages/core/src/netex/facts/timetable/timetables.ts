import { spend } from '../../../text/deadline.js';
import type { Dataset, DatasetFile, Spot } from '../../rule.js';
import { oncePerDataset } from '../by-id.js';
import { defineLookup } from '../lookup/directory.js';
import { courseOf } from './courses.js';
import type { Journey, Passing, Pattern, Timetable } from './journeys.js';
import { LazyTimetable, PlainTimetable, type Plan } from './planned.js';
import { TimedStation } from './timed-station.js';
import {
  CLASS,
  COLUMN,
  EARLIER,
  ID_END,
  ID_START,
  ITINERARY,
  type Itinerary,
  JOURNEY_WIDTH,
  LAST_JOURNEY,
  LINE,
  PLACES,
  START,
  TIMES,
  TIMING_WIDTH,
  type TimingTable,
} from './timings.js';
import { type Link, timetableFacts } from './written.js';

const sortedIn = oncePerDataset((file: DatasetFile) => {
  const facts = file.facts(timetableFacts);
  return {
    table: facts.find((fact) => fact.kind === 'timings')!,
    patterns: facts.filter((fact) => fact.kind === 'pattern'),
    routes: facts.filter((fact): fact is Link => fact.kind === 'route'),
    lines: facts.filter((fact): fact is Link => fact.kind === 'line'),
  };
});

const findRoutes = defineLookup((file) => sortedIn(file).routes);
const findLines = defineLookup((file) => sortedIn(file).lines);
const findPatterns = defineLookup((file) => sortedIn(file).patterns);
const findVersions = defineLookup((file) =>
  sortedIn(file).patterns.map((pattern) => ({ id: `${pattern.version}\0${pattern.id}`, pattern })),
);

/** The version of a pattern that a journey names, or else all that have its id. */
function patternsFor(
  dataset: Dataset,
  { pattern: id, version }: Itinerary,
  from: Pick<Spot, 'file'>,
): readonly Pattern[] {
  const found = findPatterns(dataset, id, from);
  if (version === undefined || version === 'any' || found.every((each) => each.version === version)) return found;
  const named = findVersions(dataset, `${version}\0${id}`, from);
  return named.length > 0 ? named.map(({ pattern }) => pattern) : found;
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

export const patternsOf = oncePerDataset((dataset): readonly Pattern[] =>
  dataset.facts(timetableFacts).filter((fact) => fact.kind === 'pattern'),
);

const plansIn = oncePerDataset((file: DatasetFile): Plan[] => {
  const { table } = sortedIn(file);
  return table.itineraries.map((itinerary): Plan => {
    const course = courseOf(itinerary, patternsFor(file, itinerary, table));
    const { pattern } = course;
    const { usesCalls, line: ownLine, mode: ownMode } = itinerary;
    const routeLines = findRoutes(file, itinerary.route ?? pattern?.route, table).map(({ to }) => to);
    if (pattern?.line !== undefined) routeLines.unshift(pattern.line);
    const line = ownLine ?? routeLines[0];
    const mode = ownMode ?? findLines(file, line, table)[0]?.to;
    return { ...course, usesCalls, ownLine, routeLines, line, ownMode, mode };
  });
});

/** With `untimed`, journeys that have neither passing times nor calls come too. They have no passings. */
export function* timetablesOf(dataset: Dataset, { untimed = false } = {}): Generator<Timetable> {
  for (const each of dataset.byFile()) {
    const { table } = sortedIn(each);
    const { file, itineraries, timings, times } = table;
    const plans = plansIn(each);
    for (let row = 0; row < timings.length; row += TIMING_WIDTH) {
      const plan = plans[timings[row + ITINERARY]!]!;
      const { stations } = plan;
      spend(20 + stations.length);
      if (stations.length === 0 && !untimed) continue;
      const first = timings[row + TIMES]!;
      const windows = itineraries[timings[row + ITINERARY]!]!.hasWindows ? first + 2 * stations.length : -1;
      const passings = (): Passing[] => stations.map((station) => new TimedStation(station, times, first, windows));
      const journeys = (): Journey[] => journeysOf(table, timings[row + LAST_JOURNEY]!);
      // Those who ask for untimed journeys too seldom look at times.
      yield untimed
        ? new LazyTimetable(plan, file, journeys, passings)
        : new PlainTimetable(plan, file, journeys, passings());
    }
  }
}

export type NamedJourney = Journey & { id: string; timetable: Timetable };

function* namedJourneysOf(dataset: Dataset): Generator<NamedJourney> {
  for (const timetable of timetablesOf(dataset, { untimed: true }))
    for (const { at, start, places } of timetable.journeys())
      yield { at, start, places, id: at.resource!.id, timetable };
}

function* journeyIdsIn(file: DatasetFile): Generator<string> {
  const { ids, journeys } = sortedIn(file).table;
  for (let row = 0; row < journeys.length; row += JOURNEY_WIDTH)
    yield ids.slice(journeys[row + ID_START], journeys[row + ID_END]);
}

/** Finds the journeys with an id, each with its timetable. */
export const findJourneys = defineLookup(namedJourneysOf, journeyIdsIn);

/** Each journey that `judge` faults, once, though it may have both passing times and calls. */
export function* faultyJourneys<Fault>(
  dataset: Dataset,
  judge: (timetable: Timetable) => Fault | undefined,
  options?: { untimed?: boolean },
): Generator<[Journey, Fault]> {
  let seen = { file: '', places: new Set<string>() };
  for (const timetable of timetablesOf(dataset, options)) {
    const fault = judge(timetable);
    if (fault === undefined) continue;
    if (seen.file !== timetable.file) seen = { file: timetable.file, places: new Set() };
    for (const journey of timetable.journeys()) {
      if (seen.places.size < seen.places.add(`${journey.at.line}:${journey.at.column}`).size) yield [journey, fault];
    }
  }
}
