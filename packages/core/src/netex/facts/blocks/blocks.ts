import type { Range } from '../../model/validity.js';
import type { Dataset, DatasetFile } from '../../rule.js';
import { Groups } from '../by-id.js';
import { calendarsOf } from '../calendar/calendars.js';
import { Days } from '../calendar/days.js';
import { endsOf } from '../calendar/written.js';
import { defineLookup } from '../lookup/directory.js';
import { findJourneys, type NamedJourney } from '../timetable/timetables.js';
import { blocksIn } from './membership.js';
import { blockFacts } from './written.js';

/** A journey, a dated journey or a dead run, as a part of a block. */
export interface BlockRun {
  id: string;
  /** The journey that has its times, in each form that it is written in. */
  forms: readonly NamedJourney[];
  /** The days on which it runs in this block. */
  days: Days;
}

/** The work of one vehicle. Journeys that are not there, or whose days are not known, are left out. */
export interface VehicleBlock {
  id: string;
  runs: BlockRun[];
}

const daysIn = (ranges: readonly Range[]): Days => Days.union(ranges.map((range) => Days.between(...endsOf(range))));

const within = (days: Days, limit: Days | undefined): Days => (limit ? days.and(limit) : days);

const findBounds = defineLookup((file) => file.facts(blockFacts).filter((fact) => fact.kind === 'bounds'));

/** By journey, the days on which a dated journey of it is in a block. On those days that block is the one that counts. */
const findPlaced = defineLookup((file) => {
  const [calendars, placed] = [calendarsOf(file), new Groups<Days>()];
  for (const fact of file.facts(blockFacts)) {
    for (const id of fact.kind === 'block' ? fact.journeys : fact.kind === 'member' ? [fact.journey] : []) {
      const dated = calendars.datedJourney(id, { file: file.name });
      if (dated) placed.add(dated.journey, dated.days);
    }
  }
  return Array.from(placed, ([id, all]) => ({ id, days: Days.union([...all]) }));
});

/** The days of a block's day types, and those of its validity, where it has them. */
interface BlockDays {
  ofTypes: Days | undefined;
  valid: Days | undefined;
}

function runOf(id: string, { ofTypes, valid }: BlockDays, file: DatasetFile): BlockRun | undefined {
  const [calendars, here] = [calendarsOf(file), { file: file.name }];
  const dated = calendars.datedJourney(id, here);
  const forms = findJourneys(file, dated?.journey ?? id, here);
  let days = dated?.days ?? calendars.daysOf(id);
  if (!days || forms.length === 0) return undefined;
  if (!dated) {
    if (days.isEmpty && forms[0]!.at.resource!.class.startsWith('DeadRun')) days = ofTypes ?? days;
    days = within(days, calendars.frameDaysOf(id));
    for (const placed of findPlaced(file, id, here)) days = days.without(placed.days);
  }
  const bounds = findBounds(file, id, here).at(-1);
  return { id, forms, days: [bounds && daysIn(bounds.ranges), ofTypes, valid].reduce(within, days) };
}

/** Whether it defines or names a block. */
export function hasBlocks(dataset: Dataset): boolean {
  for (const file of dataset.byFile()) if (file.facts(blockFacts).some(({ kind }) => kind !== 'bounds')) return true;
  return false;
}

/** It needs `blockFacts`, `timetableFacts` and `calendarFacts`. */
export function* blocksOf(dataset: Dataset): Generator<VehicleBlock> {
  for (const file of dataset.byFile()) {
    for (const { id, journeys, dayTypes, ranges } of blocksIn(file)) {
      const ofTypes = dayTypes.length > 0 ? calendarsOf(file).daysOfTypes(dayTypes, { file: file.name }) : undefined;
      const valid = ranges.length > 0 ? daysIn(ranges) : undefined;
      yield { id, runs: [...new Set(journeys)].flatMap((journey) => runOf(journey, { ofTypes, valid }, file) ?? []) };
    }
  }
}
