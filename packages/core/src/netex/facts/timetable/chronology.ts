import { clock } from '../../phrases.js';
import type { Dataset, RuleFinding, Spot } from '../../rule.js';
import type { Stops } from '../stops/stops.js';
import { DAY } from './clock.js';
import type { Passing } from './journeys.js';
import { faultyJourneys } from './timetables.js';

interface Moment {
  seconds: number;
  /** What happens, with # for the stop. */
  event: string;
  passing: Passing;
}

/** The first two moments that are the wrong way round. */
function firstStepBack(
  passings: readonly Passing[],
  arrivalAt: (passing: Passing, left: number) => number | undefined = ({ arrival }) => arrival,
): [Moment, Moment] | undefined {
  // The time before which the vehicle cannot have moved on.
  const left = { seconds: Number.NEGATIVE_INFINITY, event: '', passing: passings[0]! };
  let fault: [Moment, Moment] | undefined;
  const pass = (
    passing: Passing,
    seconds: number | undefined,
    event: string,
    mayBeEarlier: boolean,
    binds: boolean,
  ): void => {
    if (seconds === undefined || fault) return;
    if (seconds < left.seconds && !mayBeEarlier) fault = [{ ...left }, { seconds, event, passing }];
    if (seconds < left.seconds || !binds) return;
    left.seconds = seconds;
    left.event = event;
    left.passing = passing;
  };
  for (const passing of passings) {
    const { earliestDeparture, latestArrival, arrival, departure } = passing;
    // Beside fixed times, the two are only margins around them, and make no window.
    const isWindow = arrival === undefined && departure === undefined;
    if (isWindow) pass(passing, earliestDeparture, 'opens its window at #', true, true);
    pass(passing, latestArrival, 'closes its window at #', false, false);
    pass(passing, arrivalAt(passing, left.seconds), 'arrives at #', false, true);
    pass(passing, departure, 'leaves #', false, true);
  }
  return fault;
}

/** An arrival that goes back is put on the day of its departure. */
const onDepartureDay =
  (start: number) =>
  ({ arrival, departure }: Passing, left: number): number | undefined => {
    if (arrival === undefined || departure === undefined || arrival >= left) return arrival;
    return arrival + DAY * Math.max(0, Math.floor((start + departure) / DAY) - Math.floor((start + arrival) / DAY));
  };

/** It needs `timetableFacts`. A finding with a code is of a journey that lacks only its arrivals' day offsets. */
export function* journeysThatGoBack(dataset: Dataset, stops?: Stops): Generator<RuleFinding & { at: Spot }> {
  const faulty = faultyJourneys(dataset, ({ passings }) => {
    if (passings.some((each) => each.hasOtherTime && (each.earliestDeparture ?? each.latestArrival) === undefined))
      dataset.skip('Times that cannot be read were left out');
    const asWritten = firstStepBack(passings);
    return asWritten && { passings, asWritten };
  });
  for (const [{ at, start }, { passings, asWritten }] of faulty) {
    const anyway = firstStepBack(passings, onDepartureDay(start));
    const [before, after] = anyway ?? asWritten;
    const tell = ({ event, passing: { number, stop }, seconds }: Moment): string =>
      `${event.replace('#', () => `stop ${number}${stop && stops ? `, ${stops.labelOf(stop, at)},` : ''}`)} at ${clock(start + seconds)}`;
    const message = `The journey ${tell(before)}, and then ${tell(after)}`;
    if (!anyway) {
      const hint =
        'Give the arrival the day offset that its departure has. Some importers assume it, and others drop the journey.';
      yield { at, code: 'arrival-offset-missing', topic: "An arrival lacks its departure's day offset", message, hint };
      continue;
    }
    const hint =
      before.seconds - after.seconds > 12 * 3600
        ? 'After midnight, a time needs a day offset of 1.'
        : 'Correct one of the two times, or the order of the stops.';
    yield { at, topic: 'A journey goes back in time', message, hint };
  }
}
