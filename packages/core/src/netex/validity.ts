import type { NetexElement } from './rule.js';

/** Days as YYYY-MM-DD. An open end is absent. */
export interface Range {
  from: string | undefined;
  to: string | undefined;
}

const dayOf = (text: string | undefined): string | undefined => /^\d{4}-\d\d-\d\d/.exec(text ?? '')?.[0];

/** The date ranges in an element's `validBetween` and `validityConditions`, without those that are exclusions. */
export function validityOf(element: NetexElement): Range[] {
  return [...element.all('validBetween'), ...element.members('validityConditions')]
    .filter((condition) => condition.value('isAvailable') !== 'false')
    .map((condition) => ({ from: dayOf(condition.value('fromDate')), to: dayOf(condition.value('toDate')) }))
    .filter(({ from, to }) => from ?? to);
}
