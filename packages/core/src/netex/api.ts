// What a rule may import from 'rulegate'. The built-in rules import it by that name too, so a copy of one runs as it is.
export { didYouMean, quote } from '../text/wording.js';
export { fitsTarget, isKindOf } from './classes.js';
export * as example from './examples.js';
export { ById } from './facts/by-id.js';
export { gapBetween, modeOf } from './facts/gaps.js';
export { type Assignment, type Stop, type Stops, stopFacts, stopsOf } from './facts/stops.js';
export {
  faultyJourneys,
  type Journey,
  type Passing,
  type Timetable,
  timetableFacts,
  timetablesOf,
} from './facts/timetables.js';
export { keepUses, type Usage, withUses } from './facts/usage.js';
export { distanceBetween, liesWithin } from './geometry.js';
export { fitsNamedClass, fitsVersion } from './index/facts.js';
export { type ByMode, forMode } from './modes.js';
export { compilePattern, type Pattern } from './pattern.js';
export type {
  AnyRule,
  Dataset,
  Duplicate,
  FactCollector,
  NetexElement,
  NetexRule,
  OpenReference,
  Position,
  RuleFinding,
  Spot,
  Visitor,
  Visitors,
} from './rule.js';
export { defineFacts, defineRule } from './rule.js';
export { type Range, validityOf } from './validity.js';
export { clock, labelled, metres, PARTIAL_DATASET } from './wording.js';
