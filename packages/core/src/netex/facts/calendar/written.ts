import { type Range, validityOf } from '../../model/validity.js';
import { defineFacts, type NetexElement, type Spot } from '../../rule.js';
import { SpotList, type SpotTable } from '../spots.js';
import { dayOf, EVERY_WEEKDAY, LAST_DAY } from './days.js';

// What one file says of calendars, as it is written. A date that cannot be read is NaN.

/** A day, or the id of an operating day. */
export type Bound = number | string | undefined;

/** An operating period, or an availability condition. */
export interface Period {
  id: string;
  at: Spot;
  from: Bound;
  to: Bound;
  bits: string | undefined;
  isAvailable: boolean;
}

export interface DayAssignment {
  dayType: string;
  day: Bound;
  period: string | undefined;
  isAvailable: boolean;
}

/** All that a journey says of its days. Journeys of one file that say the same share one. */
export interface Schedule {
  dayTypes: string[];
  /** Ids, or the journey's own conditions. */
  conditions: (string | Period)[];
  /** For each frame around it that says so: the first and last days of its validity, or the ids of its conditions. */
  frames: ([first: number, last: number] | string)[][];
}

export interface FileCalendar {
  file: string;
  /** Each day type's weekdays, and HOLIDAYS. */
  dayTypes: Map<string, number>;
  operatingDays: Map<string, number>;
  /** The ids of day types, days and periods that a `versionRef` declares to be in another dataset. */
  external: Set<string>;
  periods: Period[];
  conditions: Period[];
  assignments: DayAssignment[];
  /** One that is cancelled or replaced has neither a day nor a period. */
  dated: { id: string | undefined; journey: string; day?: Bound; period?: Period | string }[];
  schedules: Schedule[];
  /** The value of each is its schedule. */
  journeys: SpotTable;
}

/** Marks a day type that is only for holidays. Their dates are not known. */
export const HOLIDAYS = 0b1000_0000;

const WEEKDAYS = new Map<string, number>([
  ...'monday tuesday wednesday thursday friday saturday sunday'.split(' ').map((name, i) => [name, 1 << i] as const),
  ['weekdays', 0b001_1111],
  ['weekend', 0b110_0000],
  ['none', 0],
]);

function weekdaysOf(dayType: NetexElement): number {
  let bits: number | undefined;
  let isForHolidays = false;
  for (const property of dayType.members('properties')) {
    for (const { text } of property.all('daysOfWeek')) {
      const lower = text.toLowerCase();
      for (const name of WEEKDAYS.has(lower) ? [lower] : (lower.match(/[^\s,]+/g) ?? []))
        bits = (bits ?? 0) | (WEEKDAYS.get(name) ?? EVERY_WEEKDAY);
    }
    isForHolidays ||= bits === undefined && /(?<!Not)Holiday/.test(property.value('holidayTypes') ?? '');
  }
  return bits ?? EVERY_WEEKDAY | (isForHolidays ? HOLIDAYS : 0);
}

const day = (text: string | undefined): number | undefined => (text ? (dayOf(text) ?? Number.NaN) : undefined);

function isAvailable(element: NetexElement): boolean {
  const text = element.value('isAvailable');
  return text !== 'false' && text !== '0';
}

/** An object may be referred to, or stand in place. */
const dayNamed = (element: NetexElement): string | undefined =>
  element.value('operatingDayRef') ?? element.get('operatingDay')?.id;

const periodOf = (period: NetexElement): Period => ({
  id: period.id ?? '',
  at: period.spot(),
  from: day(period.value('fromDate')) ?? period.value('fromOperatingDayRef'),
  to: day(period.value('toDate')) ?? period.value('toOperatingDayRef'),
  bits: period.value('validDayBits')?.replace(/\s+/g, '') || undefined,
  isAvailable: isAvailable(period),
});

export const endsOf = ({ from, to }: Range): [first: number, last: number] => [
  dayOf(from) ?? -LAST_DAY,
  dayOf(to) ?? LAST_DAY,
];

function spanOf(frame: NetexElement | undefined): Schedule['frames'] {
  if (!frame) return [];
  const own: Schedule['frames'][number] = [
    ...validityOf(frame).map(endsOf),
    ...frame.members('validityConditions').flatMap(({ ref }) => ref ?? []),
  ];
  return own.length > 0 ? [own, ...spanOf(frame.frame)] : spanOf(frame.frame);
}

const conditionsOf = (journey: NetexElement): Schedule['conditions'] =>
  journey
    .members('validityConditions')
    .flatMap((each): Schedule['conditions'] =>
      each.ref !== undefined ? [each.ref] : each.get('validDayBits') ? [periodOf(each)] : [],
    );

const PERIOD = ['fromDate', 'toDate', 'fromOperatingDayRef', 'toOperatingDayRef', 'validDayBits', 'isAvailable'];
const DAY_OR_PERIOD = [
  'operatingDay',
  'operatingDayRef',
  'operatingPeriod',
  'uicOperatingPeriod',
  'operatingPeriodRef',
];

/** Day types, periods, dated journeys, and what each journey says of them. Use it with `calendarsOf`. */
export const calendarFacts = defineFacts<FileCalendar>({
  name: 'calendars',
  byFile: true,
  visit({ keep, file, atEnd }) {
    const calendar: Omit<FileCalendar, 'journeys'> = {
      ...{ file, dayTypes: new Map(), operatingDays: new Map(), external: new Set() },
      ...{ periods: [], conditions: [], assignments: [], dated: [], schedules: [] },
    };
    const journeys = new SpotList();
    atEnd(() => keep({ ...calendar, journeys: journeys.finish(file) }));
    let current: { frame: NetexElement | undefined; span: Schedule['frames']; known: Map<string, number> } | undefined;

    function addJourney(journey: NetexElement): void {
      const { frame } = journey;
      if (!current || current.frame !== frame) current = { frame, span: spanOf(frame), known: new Map() };
      const dayTypes = journey.members('dayTypes').map((each) => each.ref ?? each.id ?? '');
      const conditions = conditionsOf(journey);
      const plain = conditions.map((each) =>
        typeof each === 'string' ? each : [each.from, each.bits, each.isAvailable],
      );
      const key = conditions.length === 0 ? dayTypes.join('\0') : JSON.stringify([dayTypes, plain]);
      if (!current.known.has(key))
        current.known.set(key, calendar.schedules.push({ dayTypes, conditions, frames: current.span }) - 1);
      journeys.add(journey, current.known.get(key)!);
    }

    function addDated(dated: NetexElement): void {
      const journey = dated.value('serviceJourneyRef') ?? dated.value('journeyRef');
      if (journey === undefined) return;
      const own = dated.get('uicOperatingPeriod');
      const runs = !['cancellation', 'replaced'].includes(dated.value('serviceAlteration') ?? '');
      const period = own ? periodOf(own) : dated.value('operatingPeriodRef');
      calendar.dated.push(runs ? { id: dated.id, journey, day: dayNamed(dated), period } : { id: dated.id, journey });
    }

    return {
      'DayTypeRef | OperatingDayRef | OperatingPeriodRef | UicOperatingPeriodRef | AvailabilityConditionRef': {
        reads: [],
        check: (each) => void (each.attribute('versionRef') !== undefined && calendar.external.add(each.ref ?? '')),
      },
      DayType: {
        reads: ['properties'],
        // A day type with several versions has the weekdays of all.
        check: (type) =>
          void calendar.dayTypes.set(type.id ?? '', weekdaysOf(type) | (calendar.dayTypes.get(type.id ?? '') ?? 0)),
      },
      OperatingDay: {
        reads: ['calendarDate'],
        check: (each) => void calendar.operatingDays.set(each.id ?? '', day(each.value('calendarDate')) ?? Number.NaN),
      },
      'OperatingPeriod | UicOperatingPeriod': {
        reads: PERIOD,
        check: (each) => void calendar.periods.push(periodOf(each)),
      },
      AvailabilityCondition: {
        reads: PERIOD,
        check: (each) => void (each.id !== undefined && calendar.conditions.push(periodOf(each))),
      },
      DayTypeAssignment: {
        reads: [...DAY_OR_PERIOD, 'date', 'dayTypeRef', 'isAvailable'],
        check: (each) =>
          void calendar.assignments.push({
            dayType: each.value('dayTypeRef') ?? '',
            day: day(each.value('date')) ?? dayNamed(each),
            period: each.value('operatingPeriodRef') ?? each.get('operatingPeriod')?.id,
            isAvailable: isAvailable(each),
          }),
      },
      'ServiceJourney | TemplateServiceJourney | DeadRun': {
        reads: ['dayTypes', 'validityConditions'],
        check: (journey) => void (journey.name !== 'DatedServiceJourney' && addJourney(journey)),
      },
      'DatedServiceJourney | DatedVehicleJourney': {
        reads: [...DAY_OR_PERIOD, 'journeyRef', 'serviceAlteration'],
        check: addDated,
      },
    };
  },
});
