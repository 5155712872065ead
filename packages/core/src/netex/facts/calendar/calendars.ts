import type { Dataset, DatasetFile, Spot } from '../../rule.js';
import { oncePerDataset } from '../by-id.js';
import { defineLookup } from '../lookup/directory.js';
import { calendarIn, DayResolver } from './day-types.js';
import { Days } from './days.js';
import { JourneyDays, type RunningJourney } from './journey-days.js';
import type { FileCalendar } from './written.js';

export interface Calendars {
  /** Whether the dataset says anything of days. */
  readonly hasCalendar: boolean;
  /** Every ServiceJourney and TemplateServiceJourney. */
  journeys(): readonly RunningJourney[];
  /** The first of them, in the whole dataset, whose days pass a test. */
  firstJourney(test: (days: Days | undefined) => boolean): RunningJourney | undefined;
  /** How many of them the whole dataset has, and of how many the days are not known. */
  readonly journeyCount: number;
  readonly unknownCount: number;
  /** How many of them run on each set of days. */
  readonly journeysByDays: ReadonlyMap<Days, number>;
  /** The days on which any of them runs. */
  readonly service: Days;
  /** The days of a journey or a dead run. */
  daysOf(id: string): Days | undefined;
  /** The days on which its frame is valid, if that says so. */
  frameDaysOf(id: string): Days | undefined;
  /** The journey that a dated one names, and its day. */
  datedJourney(id: string, from: Pick<Spot, 'file'>): { journey: string; days: Days } | undefined;
  daysOfTypes(dayTypes: readonly string[], from: Pick<Spot, 'file'>): Days | undefined;
  /** The periods that have an operating day for one of their ends. */
  periodsByDays(): { at: Spot; from: number | undefined; to: number | undefined }[];
}

const hasCalendar = ({ dayTypes, assignments, periods, dated, conditions, schedules }: FileCalendar): boolean =>
  dayTypes.size + assignments.length + periods.length + dated.length > 0 ||
  conditions.some(({ bits }) => bits) ||
  schedules.some((each) => each.conditions.some((condition) => typeof condition === 'object'));

const findDated = defineLookup((file) =>
  calendarIn(file).dated.flatMap(({ id, journey, day }) =>
    id === undefined ? [] : { id, journey, day, file: file.name },
  ),
);

function* filesAmong(dataset: Dataset, names: ReadonlySet<string>): Generator<DatasetFile> {
  for (const file of names.size > 0 ? dataset.byFile() : []) if (names.has(file.name)) yield file;
}

const overviewOf = oncePerDataset((dataset) => {
  const resolver = new DayResolver(dataset);
  const [withCalendar, withDated] = [new Set<string>(), new Set<string>()];
  for (const file of dataset.byFile()) {
    const calendar = calendarIn(file);
    resolver.enter(calendar);
    if (hasCalendar(calendar)) withCalendar.add(file.name);
    if (calendar.dated.length > 0) withDated.add(file.name);
  }
  const journeys = new JourneyDays(dataset, resolver, filesAmong(dataset, withDated));
  const counts = journeys.counts();
  const journeysByDays = new Map([...counts].filter((each): each is [Days, number] => each[0] !== undefined));
  const questions: Omit<Calendars, 'journeys' | 'periodsByDays'> = {
    hasCalendar: withCalendar.size > 0,
    firstJourney: (test) => journeys.first(test),
    journeyCount: [...counts.values()].reduce((sum, count) => sum + count, 0),
    unknownCount: counts.get(undefined) ?? 0,
    journeysByDays,
    service: Days.union([...journeysByDays.keys()]),
    daysOf: (id) => journeys.daysOf(id),
    frameDaysOf: (id) => journeys.frameDaysOf(id),
    datedJourney(id, from) {
      const found = withDated.size > 0 ? findDated(dataset, id, from).at(-1) : undefined;
      const day = found && resolver.day(found.day, found.file);
      return day === undefined || Number.isNaN(day) ? undefined : { journey: found!.journey, days: Days.of([day]) };
    },
    daysOfTypes: (dayTypes, { file }) => resolver.schedule({ dayTypes: [...dayTypes], conditions: [] }, file),
  };
  return { resolver, journeys, questions };
});

export const calendarsOf = oncePerDataset((dataset): Calendars => {
  const { resolver, journeys, questions } = overviewOf(dataset.whole);
  const periodsIn = (file: DatasetFile): ReturnType<Calendars['periodsByDays']> =>
    calendarIn(file)
      .periods.filter(({ from, to }) => typeof from === 'string' || typeof to === 'string')
      .map(({ at, from, to }) => ({ at, from: resolver.day(from, at.file), to: resolver.day(to, at.file) }));
  return {
    ...questions,
    journeys: () => Array.from(dataset.byFile(), (file) => journeys.journeysIn(file)).flat(),
    periodsByDays: () => Array.from(dataset.byFile(), periodsIn).flat(),
  };
});
