import { defineRule, example, type Passing, stopFacts, stopsOf, timetableFacts, timetablesOf } from 'rulegate';

function faultOf(passing: Passing, usesCalls: boolean): [code: string, topic: string, hint: string] | undefined {
  const { arrival, hasOtherTime, lacksArrival, lacksDeparture, isFirst, isLast, isStop } = passing;
  if (lacksArrival && lacksDeparture && !usesCalls)
    return ['time-missing', 'A passing time has no time at all', 'Give it an ArrivalTime and a DepartureTime.'];
  if (!isStop) return undefined;
  if (isFirst && lacksDeparture) {
    if (usesCalls) return ['time-missing', 'The first call has no departure time', 'Give it a Departure with a Time.'];
    return [
      'time-missing',
      'The first stop has no DepartureTime',
      'Give it one, or for a flexible stop an EarliestDepartureTime.',
    ];
  }
  if (isLast && !isFirst && lacksArrival) {
    if (usesCalls) return ['time-missing', 'The last call has no arrival time', 'Give it an Arrival with a Time.'];
    return [
      'time-missing',
      'The last stop has no ArrivalTime',
      'Give it one, or for a flexible stop a LatestArrivalTime.',
    ];
  }
  if (usesCalls || hasOtherTime || isFirst || isLast || lacksArrival === lacksDeparture) return undefined;
  return [
    'one-time-only',
    `A stop on the way has ${arrival === undefined ? 'a DepartureTime but no ArrivalTime' : 'an ArrivalTime but no DepartureTime'}`,
    'Give both. They may be the same.',
  ];
}

export default defineRule({
  name: 'everyStopPointHaveArrivalAndDepartureTime',
  aliases: ['everyStopPointHaveAnArrivalAndDepartureTime'],
  summary: 'A journey lacks a time at one of its stops',
  description:
    'A journey needs a departure at its first stop, an arrival at its last, and a passing time for every stop of its pattern. ' +
    'One time alone at a stop in between is a warning. The opening of a flexible window counts as a departure, and its close as an arrival. ' +
    'Of calls, only the first and the last need a time. A journey with no times at all is left alone.',
  codes: { 'time-missing': 'error', 'stop-left-out': 'error', 'one-time-only': 'warning' },
  examples: example.contrast(
    (last) => example.passingTimes('<DepartureTime>08:00:00</DepartureTime>', last),
    '<DepartureTime>08:10:00</DepartureTime>',
    '<ArrivalTime>08:10:00</ArrivalTime>',
  ),
  needs: [timetableFacts, stopFacts],
  *finishByFile(_, { report }) {
    yield (file) => {
      const stops = stopsOf(file);
      for (const { journeys, passings, leftOut, shortBy, usesCalls } of timetablesOf(file)) {
        if (usesCalls && passings.every(({ lacksArrival, lacksDeparture }) => lacksArrival && lacksDeparture)) continue;
        for (const passing of passings) {
          const fault = faultOf(passing, usesCalls);
          if (!fault) continue;
          const [code, topic, hint] = fault;
          const message = `${topic} (stop ${passing.number}${passing.stop ? `, ${stops.labelOf(passing.stop, { file: file.name })}` : ''})`;
          for (const journey of journeys()) report({ at: passing.spotIn(journey), code, topic, message, hint });
        }
        for (const { at } of shortBy > 0 ? journeys() : []) {
          const topic = 'A journey has fewer passing times than its pattern has stops';
          const hint = 'Give it one for each stop, with a reference to its point in the pattern.';
          report({
            at,
            code: 'stop-left-out',
            topic,
            message: `${topic}: ${passings.length} for ${passings.length + shortBy}`,
            hint,
          });
        }
        for (const { stop, number } of leftOut) {
          const topic = 'A stop of the pattern has no passing time';
          const hint = 'Add one, or give the journey a pattern without this stop.';
          for (const { at } of journeys())
            report({
              at,
              code: 'stop-left-out',
              topic,
              message: `${topic} (stop ${number}, ${stops.labelOf(stop, at)})`,
              hint,
            });
        }
      }
    };
  },
});
