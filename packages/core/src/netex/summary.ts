import { byText } from '../report/order.js';
import type { PlacedStops } from '../report/plotted.js';
import type { Point, Summary } from '../report/report.js';
import { type Calendars, calendarsOf } from './facts/calendar/calendars.js';
import { dateOf } from './facts/calendar/days.js';
import { calendarFacts } from './facts/calendar/written.js';
import { IdSet } from './facts/lookup/id-map.js';
import { everyStopOf, stopsOf } from './facts/stops/stops.js';
import { type Stop, stopFacts } from './facts/stops/written.js';
import { knownMode } from './model/modes.js';
import { labelled } from './phrases.js';
import { type AnyRule, type Dataset, type DatasetFile, defineRule, type NetexElement, type Position } from './rule.js';

/** A class counts its descendants too. */
const CLASSES =
  'Authority Operator Network Line Route JourneyPattern ServiceJourney DatedServiceJourney Interchange StopPlace Quay ScheduledStopPoint TariffZone'.split(
    ' ',
  );

const DAYS_IN_THREE_YEARS = 1096;

/** A file's ids of one class, with NUL between, or some of its modes or operators. */
type Fact = { of: string; ids: string } | { mode: string } | { operator: string };

function widened(given: Summary['bounds'], position: Position): Summary['bounds'] {
  const { latitude, longitude } = labelled('', position);
  const bounds = given ?? { south: latitude, west: longitude, north: latitude, east: longitude };
  bounds.south = Math.min(bounds.south, latitude);
  bounds.north = Math.max(bounds.north, latitude);
  bounds.west = Math.min(bounds.west, longitude);
  bounds.east = Math.max(bounds.east, longitude);
  return bounds;
}

const placedIn = (file: DatasetFile): Stop[] =>
  everyStopOf(file).filter((stop) => !stop.survey?.unreadable && stop.position);

function* positionsOf(dataset: Dataset): Generator<Point & { id: string }> {
  for (const file of dataset.byFile())
    for (const { id, name, position } of placedIn(file)) yield { id, label: name || id, ...position! };
}

function serviceOf({ service: { first, last }, journeysByDays }: Calendars): Summary['service'] {
  if (first === undefined || last === undefined) return undefined;
  const perDay = new Array<number>(Math.min(DAYS_IN_THREE_YEARS, last - first + 1)).fill(0);
  let runs = 0;
  for (const [days, journeys] of journeysByDays) {
    runs += days.size * journeys;
    for (const day of days.until(first + perDay.length - 1)) perDay[day - first]! += journeys;
  }
  return { firstDay: dateOf(first), lastDay: dateOf(last), runs, perDay };
}

/** It runs as a rule does, so that it shares the pass and the facts, but it finds nothing and is not listed. */
export const summariser = (deliver: (summary: Summary, stops: PlacedStops) => void): AnyRule =>
  defineRule<object, Fact>({
    name: 'the summary',
    summary: 'What the dataset holds',
    needs: [stopFacts, calendarFacts],
    visit({ keep, atEnd }) {
      const ids = new Map(CLASSES.map((name) => [name, [] as string[]]));
      const modes = new Set<string | undefined>();
      atEnd(() => {
        for (const [of, all] of ids) if (all.length > 0) keep({ of, ids: all.join('\0') });
        for (const mode of modes) if (mode) keep({ mode });
      });
      const count = (name: string, { id, name: own }: NetexElement): void =>
        void (id !== undefined && !own.endsWith('View') && ids.get(name)!.push(id));
      const counters = CLASSES.filter((name) => name !== 'ServiceJourney').map((name) => [
        name,
        { reads: [], check: (each: NetexElement) => count(name, each) },
      ]);
      return {
        ...Object.fromEntries(counters),
        'Line | ServiceJourney': { reads: ['transportMode'], check: (each) => void modes.add(knownMode(each)) },
        Operator: {
          reads: ['name', 'shortName'],
          check(operator) {
            count('Operator', operator);
            const name = operator.value('name') || operator.value('shortName');
            if (name) keep({ operator: name });
          },
        },
      };
    },
    *finishByFile(dataset, { factsOf }) {
      const ids = new Map(CLASSES.map((name) => [name, new IdSet()]));
      const [modes, operators] = [new Set<string>(), new Set<string>()];
      let bounds: Summary['bounds'];
      let placed = 0;
      yield (file) => {
        for (const fact of factsOf(file)) {
          if ('mode' in fact) modes.add(fact.mode);
          else if ('operator' in fact) operators.add(fact.operator);
          else for (const id of fact.ids.split('\0')) ids.get(fact.of)!.add(id);
        }
        const { doubtOf } = stopsOf(file);
        for (const stop of placedIn(file)) {
          placed++;
          if (!doubtOf(stop)) bounds = widened(bounds, stop.position!);
        }
      };
      const calendars = calendarsOf(dataset);
      const count = (name: string): number =>
        name === 'ServiceJourney' ? calendars.journeyCount : ids.get(name)!.size;
      const service = serviceOf(calendars);
      const summary = {
        objects: Object.fromEntries(CLASSES.map((name) => [name, count(name)])),
        modes: [...modes].sort(byText),
        operators: [...operators].sort(byText),
        ...(bounds && { bounds }),
        ...(service && { service }),
      };
      deliver(summary, { count: placed, all: () => positionsOf(dataset) });
    },
  });
