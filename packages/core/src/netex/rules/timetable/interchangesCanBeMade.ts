import {
  calendarFacts,
  calendarsOf,
  clock,
  type Days,
  defineRule,
  example,
  findJourneys,
  type Journey,
  type Passing,
  type RuleFinding,
  type Spot,
  type Stops,
  stopFacts,
  stopsOf,
  type Timetable,
  timetableFacts,
} from 'rulegate';

const DAY = 86_400;
/** Across midnight, a longer wait than this is taken for a journey that has already left. */
const LONGEST_WAIT = 12 * 3600;

interface Interchange {
  at: Spot;
  journeys: [from: string | undefined, to: string | undefined];
  points: [from: string | undefined, to: string | undefined];
}

/** One of the two journeys. It may be written several times, in versions or with both calls and passing times. */
interface Leg {
  id: string | undefined;
  stop: string | undefined;
  forms: readonly (Journey & { timetable: Timetable })[];
  days: Days | undefined;
}

function servesStop({ stop, forms }: Leg): boolean {
  const serves = ({ timetable: { passings, pattern } }: Leg['forms'][number]): boolean => {
    const all = passings.length > 0 && passings.every((each) => each.stop) ? passings : (pattern?.points ?? []);
    return all.length === 0 || all.some((each) => each.stop === stop || each.stop === undefined);
  };
  return stop === undefined || forms.length === 0 || forms.some(serves);
}

/** A loop passes a stop twice. Where a time is not known, as for a journey with a headway, there are none. */
function timesAt({ stop, forms }: Leg, timeOf: (passing: Passing) => number | undefined): number[] {
  const times = forms.flatMap(({ at, start, timetable }) =>
    timetable.passings
      .filter((passing) => stop === undefined || passing.stop === stop)
      .map((passing) =>
        at.resource!.class.startsWith('Template') ? Number.NaN : start + (timeOf(passing) ?? Number.NaN),
      ),
  );
  return times.some(Number.isNaN) ? [] : times;
}

/** An arrival may lack the day offset that its departure has. */
const arrivalOf = ({ arrival, departure, earliestDeparture }: Passing): number | undefined =>
  arrival !== undefined && departure !== undefined
    ? arrival + DAY * Math.max(0, Math.floor((departure - arrival) / DAY))
    : (arrival ?? departure ?? earliestDeparture);

const departureOf = ({ arrival, departure, latestArrival }: Passing): number | undefined =>
  departure ?? arrival ?? latestArrival;

function faultOf(from: Leg, to: Leg, stops: Stops, at: Spot): RuleFinding | undefined {
  const astray = [from, to].find((leg) => !servesStop(leg));
  if (astray) {
    const topic = "An interchange's stop is not on its journey";
    const message = `${topic}: ${astray.id} does not stop at ${stops.labelOf(astray.stop, at)}`;
    return {
      topic,
      message,
      hint: 'Name the stop point that the journey uses. Each platform of a station has its own.',
    };
  }
  // A journey with no days at all is another rule's finding.
  const meetsAfter = (days: number): boolean =>
    !from.days || !to.days || from.days.isEmpty || to.days.isEmpty || !from.days.shifted(days).and(to.days).isEmpty;
  const [arrivals, departures] = [timesAt(from, arrivalOf), timesAt(to, departureOf)];
  const canChange = (arrival: number, departure: number): boolean => {
    const days = Math.ceil((arrival - departure) / DAY);
    return (
      (departure >= arrival && meetsAfter(0)) || (departure + days * DAY - arrival <= LONGEST_WAIT && meetsAfter(days))
    );
  };
  const isTimed = arrivals.length > 0 && departures.length > 0;
  if (
    isTimed
      ? arrivals.some((arrival) => departures.some((each) => canChange(arrival, each)))
      : [0, 1, -1].some(meetsAfter)
  )
    return undefined;
  if (!meetsAfter(0)) {
    const topic = 'The two journeys of an interchange have no day in common';
    return {
      topic,
      message: `${topic}: ${from.id} and ${to.id}`,
      hint: 'Name the journey that runs on the same days.',
    };
  }
  return {
    topic: 'The second journey of an interchange has always left',
    message: `${to.id} leaves ${to.stop ? stops.labelOf(to.stop, at) : 'its last stop'} at ${clock(Math.max(...departures))}, before ${from.id} arrives at ${clock(Math.min(...arrivals))}`,
    hint: 'Name a later journey, or correct the times. FromJourneyRef is the one that passengers get off.',
  };
}

export default defineRule<object, Interchange>({
  name: 'interchangesCanBeMade',
  summary: 'Nobody can change between the two journeys of an interchange',
  description:
    'Each journey must stop at its point, and on some day the second must leave after the first has arrived. It may belong to the ' +
    'next or the previous day, if the wait is at most 12 hours. Times are compared only where they are passing times or calls.',
  codes: { 'interchange-impossible': 'warning' },
  examples: example.contrast(
    (time) =>
      example.lines(
        example.journey('J1', '08:00:00'),
        example.journey('J2', time),
        example.tag(
          'ServiceJourneyInterchange id="I1" version="1"',
          '<FromPointRef ref="P1"/><ToPointRef ref="P1"/>',
          '<FromJourneyRef ref="J1"/><ToJourneyRef ref="J2"/>',
        ),
      ),
    '07:55:00',
    '08:05:00',
  ),
  needs: [timetableFacts, calendarFacts, stopFacts],
  visit: ({ keep }) => ({
    ServiceJourneyInterchange: {
      reads: ['from', 'to'].flatMap((side) => [`${side}PointRef`, `${side}JourneyRef`, `${side}ServiceJourneyRef`]),
      check(each) {
        const journey = (side: string): string | undefined =>
          each.value(`${side}JourneyRef`) ?? each.value(`${side}ServiceJourneyRef`);
        keep({
          at: each.spot(),
          journeys: [journey('from'), journey('to')],
          points: [each.value('fromPointRef'), each.value('toPointRef')],
        });
      },
    },
  }),
  *finishByFile(_, { factsOf, report }) {
    yield (file) => {
      for (const { at, journeys, points } of factsOf(file)) {
        const [from, to] = journeys.map((id, i): Leg => {
          const days = id === undefined || file.isPartial ? undefined : calendarsOf(file).daysOf(id);
          return { id, stop: points[i], forms: findJourneys(file, id, at), days };
        });
        const fault = faultOf(from!, to!, stopsOf(file), at);
        if (fault) report({ at, ...fault });
      }
    };
  },
});
