import {
  type AnyTable,
  calendarFacts,
  calendarsOf,
  type Dataset,
  type Days,
  defineTable,
  distanceBetween,
  edit,
  type Flagger,
  findJourneys,
  labelled,
  metres,
  needs,
  PARTIAL_DATASET,
  quote,
  repeats,
  row,
  type Spot,
  stopFacts,
  stopsOf,
  timetableFacts,
} from 'rulegate';
import type { Options } from '../registers.js';
import { INTERCHANGE, isCommon, lineFile, visitAt } from '../scope.js';
import { locatorFor, NO_REGISTER, networkFacts, networkOf, ownQuays } from './facts.js';

const { repeat, setAttribute, setText, swap } = edit;

const DAY = 86_400;
const LONGEST_WAIT = 2 * 3600;

interface Interchange {
  at: Spot;
  points: (string | undefined)[];
  journeys: (string | undefined)[];
}

/** One of its two journeys. */
interface Leg {
  isKnown: boolean;
  days: Days | undefined;
  /** Its visits to the point of the interchange. */
  visits: { time: number; isAllowed: boolean }[];
}

function legFinder(dataset: Dataset): (interchange: Interchange, side: number) => Leg {
  const calendars = calendarsOf(dataset);
  const { patterns, files } = networkOf(dataset);
  const stops = new Map(patterns.map(({ at, stops: own }) => [`${at.file}\0${at.resource?.id}`, own]));
  return ({ at, journeys, points }, side) => {
    const id = journeys[side] ?? '';
    const dated = calendars.datedJourney(id, at);
    const forms = findJourneys(dataset, dated?.journey ?? id, at).filter(
      (form) => form.at.resource!.class === 'ServiceJourney' && !files.get(form.at.file)!.isCommon,
    );
    const visits = forms.flatMap(({ start, timetable: { passings, pattern } }) =>
      passings.flatMap(({ stop, number, arrival, departure }) => {
        const time = side === 0 ? (arrival ?? departure) : (departure ?? arrival);
        if (stop !== points[side] || time === undefined) return [];
        const own = stops
          .get(`${pattern?.at.file}\0${pattern?.id}`)
          ?.find((each) => each.id === pattern?.points[number - 1]?.id);
        return {
          time: start + time,
          isAllowed: !/^(false|0)$/.test((side === 0 ? own?.alighting : own?.boarding) ?? ''),
        };
      }),
    );
    return { isKnown: forms.length > 0, days: dated?.days ?? calendars.daysOf(id), visits };
  };
}

function waitFault(feeder: Leg, consumer: Leg): string | undefined {
  const [from, to] = [feeder.days, consumer.days];
  if (!from || !to) return undefined;
  const pairs = feeder.visits.flatMap((arrival) => consumer.visits.map((departure) => departure.time - arrival.time));
  if (from.isEmpty || to.isEmpty || pairs.every((wait) => (to.last! - from.first!) * DAY + wait < 0))
    return 'RULE_NO_INTERCHANGE_POSSIBLE';
  const isShort = (wait: number, days = Math.ceil(-wait / DAY)): boolean =>
    wait + days * DAY <= LONGEST_WAIT && !from.shifted(days).and(to).isEmpty;
  return pairs.some((wait) => isShort(wait)) ? undefined : 'RULE_SERVICE_JOURNEYS_HAS_TOO_LONG_WAITING_TIME_WARNING';
}

function judgeLegs(dataset: Dataset, facts: readonly Interchange[], flag: Flagger<Options>['flag']): void {
  const legOf = legFinder(dataset);
  for (const each of facts) {
    const { at, journeys, points } = each;
    const [feeder, consumer] = [legOf(each, 0), legOf(each, 1)];
    for (const [side, { isKnown }] of [feeder, consumer].entries()) {
      const [journey, point] = [journeys[side], points[side]];
      if (journey !== undefined && !isKnown) flag('RULE_NON_EXISTING_SERVICE_JOURNEY_REF', at, quote(journey));
      if (point !== undefined && stopsOf(dataset).find(point, at, 'point').length === 0)
        flag('RULE_NON_EXISTING_STOP_POINT_REF', at, quote(point));
    }
    if (!feeder.isKnown || points.includes(undefined)) continue;
    if (feeder.visits.length === 0)
      flag('FROM_POINT_REF_IN_INTERCHANGE_IS_NOT_PART_OF_FROM_JOURNEY_REF', at, `${journeys[0]} at ${points[0]}`);
    else if (consumer.isKnown && consumer.visits.length === 0)
      flag('TO_POINT_REF_IN_INTERCHANGE_IS_NOT_PART_OF_TO_JOURNEY_REF', at, `${journeys[1]} at ${points[1]}`);
    const isClosed = ({ visits }: Leg): boolean => visits.length > 0 && !visits.some(({ isAllowed }) => isAllowed);
    if (consumer.isKnown && isClosed(feeder))
      flag('INTERCHANGE_ALIGHTING_NOT_ALLOWED_FOR_ALIGHTING_STOP', at, points[0]);
    if (isClosed(consumer)) flag('INTERCHANGE_BOARDING_NOT_ALLOWED_FOR_BOARDING_STOP', at, points[1]);
    const fault = feeder.visits[0] && consumer.visits[0] && waitFault(feeder, consumer);
    if (fault) flag(fault, at, `from ${journeys[0]} to ${journeys[1]}`);
  }
}

const pointAt = (side: string, point: number): edit.Edit =>
  setAttribute(`ServiceJourneyInterchange/${side}PointRef`, 'ref', `ABC:ScheduledStopPoint:${point}`);
const OWN_POINT = 'Name the stop point that the journey uses. Each quay has its own.';
const FAR = 'DISTANCE_BETWEEN_STOP_POINTS_IN_INTERCHANGE_IS_MORE_THAN';

const FAR_ROWS = [
  row(
    `${FAR}_WARNING_LIMIT`,
    'warning',
    'The quays of an interchange are over 1 km apart',
    OWN_POINT,
    setText('Latitude[2]', '59.915'),
  ),
  row(
    `${FAR}_MAX_LIMIT`,
    'warning',
    'The quays of an interchange are over 3 km apart',
    OWN_POINT,
    setText('Latitude[2]', '59.95'),
  ),
];

const DATASET_ROWS = [
  row(
    'FROM_POINT_REF_IN_INTERCHANGE_IS_NOT_PART_OF_FROM_JOURNEY_REF',
    'warning',
    'The first journey of an interchange does not call at its FromPointRef',
    OWN_POINT,
    pointAt('From', 3),
  ),
  row(
    'TO_POINT_REF_IN_INTERCHANGE_IS_NOT_PART_OF_TO_JOURNEY_REF',
    'warning',
    'The second journey of an interchange does not call at its ToPointRef',
    OWN_POINT,
    pointAt('To', 3),
  ),
  row(
    'RULE_NON_EXISTING_SERVICE_JOURNEY_REF',
    'error',
    'An interchange names a journey that is in no line file',
    'Correct the reference, or add the journey.',
    setAttribute('FromJourneyRef', 'ref', 'ABC:ServiceJourney:3'),
  ),
  row(
    'RULE_NON_EXISTING_STOP_POINT_REF',
    'error',
    'An interchange names a stop point that is in no file',
    OWN_POINT,
    pointAt('From', 3),
  ),
  row(
    'INTERCHANGE_ALIGHTING_NOT_ALLOWED_FOR_ALIGHTING_STOP',
    'warning',
    'Passengers may not get off the first journey of an interchange at its stop',
    'Check the stop, and the direction: FromJourneyRef is the one that they get off.',
    pointAt('From', 1),
  ),
  row(
    'INTERCHANGE_BOARDING_NOT_ALLOWED_FOR_BOARDING_STOP',
    'warning',
    'Passengers may not board the second journey of an interchange at its stop',
    'Check the stop, and the direction: ToJourneyRef is the one that they board.',
    pointAt('To', 2),
  ),
  row(
    'RULE_NO_INTERCHANGE_POSSIBLE',
    'warning',
    'The second journey of an interchange never leaves after the first has arrived',
    'Name a later journey, or correct the times or the days.',
    swap('>08:2', '>07:2'),
  ),
  row(
    'RULE_SERVICE_JOURNEYS_HAS_TOO_LONG_WAITING_TIME_WARNING',
    'warning',
    'The shortest wait at an interchange is over two hours',
    'Name the journey that leaves soon after the first arrives, on the same days.',
    swap('>08:2', '>11:2'),
  ),
];

export const interchanges = (usesOwnStops: boolean): AnyTable<Options> =>
  defineTable<Options, Interchange>({
    subject: 'Interchanges',
    needs: [timetableFacts, calendarFacts, networkFacts, stopFacts, ...(usesOwnStops ? [ownQuays] : [])],
    groups: [
      lineFile(
        INTERCHANGE,
        needs('MISSING_FROM_STOP_POINT_IN_INTERCHANGE', 'error', 'FromPointRef'),
        needs('MISSING_TO_STOP_POINT_IN_INTERCHANGE', 'error', 'ToPointRef'),
        needs('MISSING_FROM_SERVICE_JOURNEY_IN_INTERCHANGE', 'error', 'FromJourneyRef'),
        needs('MISSING_TO_SERVICE_JOURNEY_IN_INTERCHANGE', 'error', 'ToJourneyRef'),
      ),
    ],
    rows: [
      row(
        'DUPLICATE_INTERCHANGES',
        'warning',
        'An interchange has the journeys and the stops of an earlier one',
        'Keep one of them.',
        repeat('ServiceJourneyInterchange'),
      ),
      ...FAR_ROWS,
      ...DATASET_ROWS,
    ],
    visit: (context) =>
      isCommon(context)
        ? {}
        : visitAt(INTERCHANGE, ['+'], (each) => {
            const ends = (kind: string): Interchange['points'] => [
              each.value(`from${kind}Ref`),
              each.value(`to${kind}Ref`),
            ];
            context.keep({ at: each.spot(), points: ends('Point'), journeys: ends('Journey') });
          }),
    finish(dataset, { facts, options, flag, skip }) {
      const keyOf = ({ at, points, journeys }: Interchange): string => [at.file, ...points, ...journeys].join('\0');
      const again = repeats(facts, keyOf);
      for (const { at } of new Map(again.toReversed().map((each) => [keyOf(each), each])).values())
        flag('DUPLICATE_INTERCHANGES', at);
      const locate = locatorFor(dataset, options, usesOwnStops);
      if (!locate)
        skip(
          FAR_ROWS.map(({ code }) => code),
          NO_REGISTER,
        );
      for (const { at, points } of facts) {
        const [from, to] = points.map((point) => locate?.(point, at.file));
        if (!from?.position || !to?.position) continue;
        const distance = distanceBetween(from.position, to.position);
        const shown = [labelled(from.id, from.position), labelled(to.id, to.position)];
        if (distance > 1000)
          flag(`${FAR}_${distance > 3000 ? 'MAX' : 'WARNING'}_LIMIT`, at, metres(distance), { points: shown });
      }
      if (dataset.isPartial)
        skip(
          DATASET_ROWS.map(({ code }) => code),
          PARTIAL_DATASET,
        );
      else if (facts.length > 0) judgeLegs(dataset, facts, flag);
    },
  });

export const lineNames = defineTable({
  subject: 'Names of lines',
  needs: [networkFacts, stopFacts],
  rows: [
    row(
      'DUPLICATE_LINE_NAME',
      'warning',
      'The lines of several files have one Name',
      'Give each line a name that tells it from the others.',
      (sample) =>
        `<!-- ABC_Line-2.xml -->\n${sample.split('<!-- ABC_Line-1.xml -->\n')[1]!.split('\n<!--')[0]}\n${sample}`,
    ),
  ],
  finish(dataset, { flag }) {
    const byName = new Map<string, Spot[]>();
    for (const { name, at, isFixed } of networkOf(dataset).lines)
      if (name && isFixed && byName.get(name)?.at(-1)?.file !== at.file && !byName.get(name)?.push(at))
        byName.set(name, [at]);
    for (const [name, [first, second]] of byName)
      if (second) flag('DUPLICATE_LINE_NAME', second, `${quote(name)} is in ${first!.file} too`);
  },
});
