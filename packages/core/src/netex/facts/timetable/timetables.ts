import { spend } from '../../../text/deadline.js';
import type { Dataset, DatasetFile, Spot } from '../../rule.js';
import { oncePerDataset } from '../by-id.js';
import { defineLookup } from '../lookup/directory.js';
import { courseOf } from './courses.js';
import type { Journey, Pattern, Timetable } from './journeys.js';
import { type Plan, timetableOf } from './planned.js';
import { ID_END, ID_START, ITINERARY, type Itinerary, JOURNEY_WIDTH, TIMING_WIDTH } from './timings.js';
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
    return { course, usesCalls, ownLine, routeLines, line, ownMode, mode };
  });
});

function* timetablesIn(each: DatasetFile): Generator<Timetable> {
  const { table } = sortedIn(each);
  const plans = plansIn(each);
  for (let row = 0; row < table.timings.length; row += TIMING_WIDTH)
    yield timetableOf(plans[table.timings[row + ITINERARY]!]!, table, row);
}

/** Past so many times, a file's timetables are made anew for each rule, and not held. */
const FEW_TIMES = 200_000;

const heldIn = oncePerDataset((file: DatasetFile) =>
  sortedIn(file).table.times.length > FEW_TIMES ? undefined : [...timetablesIn(file)],
);

/** With `untimed`, journeys that have neither passing times nor calls come too. They have no passings. */
export function* timetablesOf(dataset: Dataset, { untimed = false } = {}): Generator<Timetable> {
  for (const file of dataset.byFile()) {
    for (const timetable of heldIn(file) ?? timetablesIn(file)) {
      spend(20 + timetable.passings.length);
      if (untimed || timetable.passings.length > 0) yield timetable;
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
