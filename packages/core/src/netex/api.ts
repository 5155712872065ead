// What a rule may import from 'rulegate'. The built-in rules import it by that name too, so a copy of one runs as it is.

export { distanceBetween, liesWithin } from '../geo/geometry.js';
export { selfCrossing } from '../geo/rings.js';
export { didYouMean, list, plural, quote } from '../text/wording.js';
export * as example from './examples.js';
export { type BlockRun, blocksOf, hasBlocks, type VehicleBlock } from './facts/blocks/blocks.js';
export { blockFacts } from './facts/blocks/written.js';
export { ById, oncePerDataset } from './facts/by-id.js';
export { type Calendars, calendarsOf } from './facts/calendar/calendars.js';
export { Days, dateOf, dayOf } from './facts/calendar/days.js';
export type { RunningJourney } from './facts/calendar/journey-days.js';
export { calendarFacts } from './facts/calendar/written.js';
export { defineLookup, type Lookup } from './facts/lookup/directory.js';
export { IdMap, IdSet } from './facts/lookup/id-map.js';
export { IntRows } from './facts/lookup/rows.js';
export { rowsOf, SpotList, type SpotRow, type SpotTable } from './facts/spots.js';
export { gapBetween, modeOf } from './facts/stops/gaps.js';
export { everyStopOf, type Stops, stopsOf } from './facts/stops/stops.js';
export { type Assignment, type Stop, stopFacts } from './facts/stops/written.js';
export { journeysThatGoBack } from './facts/timetable/chronology.js';
export { secondsInDuration } from './facts/timetable/clock.js';
export type {
  Journey,
  Passing,
  Pattern as JourneyPattern,
  PatternPoint,
  Timetable,
} from './facts/timetable/journeys.js';
export {
  faultyJourneys,
  findJourneys,
  type NamedJourney,
  patternsOf,
  timetablesOf,
} from './facts/timetable/timetables.js';
export { timetableFacts } from './facts/timetable/written.js';
export { keepUses, type Usage, withUses } from './facts/usage.js';
export { fitsNamedClass, fitsVersion } from './ids/packed-ids.js';
export { fitsTarget, isKindOf } from './model/classes.js';
export { type ByMode, forMode, knownMode } from './model/modes.js';
export { type Range, validityOf } from './model/validity.js';
export { compilePattern, type Pattern } from './pattern.js';
export { clock, extractHint, labelled, metres, nameAndId, PARTIAL_DATASET } from './phrases.js';
export type {
  AnyRule,
  Dataset,
  DatasetFile,
  Duplicate,
  Extract,
  FactCollector,
  FactKeeper,
  Loader,
  NetexElement,
  NetexRule,
  OpenReference,
  Pass,
  Position,
  RuleFinding,
  Spot,
  Survey,
  Visitor,
  Visitors,
} from './rule.js';
export { defineFacts, defineRule } from './rule.js';
export type { Edit, Example } from './tables/edits.js';
export * as edit from './tables/edits.js';
export { below, child, forbids, isBlank, needs, needsText, oneOf, repeats, row } from './tables/rows.js';
export type { AnyTable, Fault, Flagger, Row, RowGroup, Table, TableRule } from './tables/table.js';
export { defineTable, ruleOfTables } from './tables/table.js';
