import {
  type ByMode,
  defineRule,
  distanceBetween,
  example,
  faultyJourneys,
  forMode,
  labelled,
  metres,
  type Position,
  type RuleFinding,
  type Stops,
  stopFacts,
  stopsOf,
  type Timetable,
  timetableFacts,
} from 'rulegate';

interface Options {
  speed: ByMode;
  distance: ByMode;
}

function firstBadHop({ passings, file, mode }: Timetable, stops: Stops, options: Options): RuleFinding | undefined {
  const [maxSpeed, maxDistance] = [forMode(options.speed, mode), forMode(options.distance, mode)];
  let last: { stop: string; position: Position; time: number; number: number } | undefined;
  for (const { stop, arrival, departure, number } of passings) {
    const time = arrival ?? departure;
    const position = stops.locate(stop, { file });
    if (time === undefined || !position) continue;
    const from = last;
    last = { stop: stop!, position, time: departure ?? time, number };
    // A journey that goes back in time is another rule's finding.
    if (!from || time < from.time) continue;
    const distance = distanceBetween(from.position, position);
    const seconds = time - from.time;
    const allowance = time % 60 === 0 && from.time % 60 === 0 ? 60 : 0;
    const isTooLong = distance > maxDistance && number === from.number + 1;
    if (!isTooLong && distance * 3.6 <= maxSpeed * Math.max(1, seconds + allowance)) continue;
    const hop = `From ${stops.labelOf(from.stop, { file })} to ${stops.labelOf(stop, { file })} is ${metres(distance)}`;
    return {
      topic: `A hop is too ${isTooLong ? 'long' : 'fast'} for ${mode ?? 'any mode on land'}`,
      message: isTooLong
        ? `${hop}, and the limit is ${metres(maxDistance)}`
        : `${hop} in ${seconds} s, which is faster than ${maxSpeed} km/h`,
      hint: 'Check the times, and the positions of the two stops.',
      points: [labelled(from.stop, from.position), labelled(stop!, position)],
    };
  }
  return undefined;
}

const call = (order: number, event: string, time: string): string =>
  `<Call order="${order}"><ScheduledStopPointRef ref="P${order}"/><${event}><Time>${time}</Time></${event}></Call>`;

export default defineRule<Options>({
  name: 'travelSpeedIsReasonable',
  summary: 'A hop between two stops is too fast or too long for the mode',
  description:
    "Distances are straight lines. Where both times are whole minutes, the hop gets 60 s more. The mode is the journey's, or else its line's. " +
    'A stop point with no position has that of its quay or place.',
  codes: { 'travel-speed': 'warning' },
  options: {
    speed: {
      default: {
        default: 500,
        bus: 150,
        coach: 150,
        taxi: 150,
        tram: 100,
        metro: 150,
        water: 100,
        funicular: 50,
        cableway: 50,
        air: 1100,
      },
      description: 'The most kilometres an hour.',
    },
    distance: {
      default: {
        default: 2_000_000,
        bus: 500_000,
        tram: 30_000,
        metro: 30_000,
        funicular: 10_000,
        cableway: 20_000,
        air: 20_000_000,
      },
      description: 'The most metres between two stops.',
    },
  },
  examples: example.contrast(
    (time) =>
      example.lines(
        example.stopPoint('P1', 59.9),
        example.stopPoint('P2', 60),
        example.tag(
          'ServiceJourney id="J1" version="1"',
          '<TransportMode>bus</TransportMode>',
          example.tag('calls', call(1, 'Departure', '08:00:00'), call(2, 'Arrival', time)),
        ),
      ),
    '08:02:00',
    '08:20:00',
  ),
  needs: [stopFacts, timetableFacts],
  *finishByFile(_, { options, report }) {
    yield (file) => {
      const judge = (timetable: Timetable): RuleFinding | undefined => firstBadHop(timetable, stopsOf(file), options);
      for (const [{ at }, finding] of faultyJourneys(file, judge)) report({ at, ...finding });
    };
  },
});
