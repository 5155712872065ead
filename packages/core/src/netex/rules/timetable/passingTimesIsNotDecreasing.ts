import { defineRule, example, journeysThatGoBack, stopFacts, stopsOf, timetableFacts } from 'rulegate';

export default defineRule({
  name: 'passingTimesIsNotDecreasing',
  aliases: ['passingTimesHaveIncreasingTimes'],
  summary: 'A journey goes back in time',
  description:
    "Each time, with its day offset, is compared with the one before, in the pattern's order. Calls are checked too. Equal times pass. " +
    'A flexible window may not close before it opens, or before the stop before it is left. A journey that would be in order if its ' +
    'arrivals had the day offsets of their departures, as French data is written, gets a warning.',
  codes: { 'time-goes-back': 'error', 'arrival-offset-missing': 'warning' },
  examples: example.contrast(
    (offset) =>
      example.passingTimes('<DepartureTime>23:55:00</DepartureTime>', `<ArrivalTime>00:10:00</ArrivalTime>${offset}`),
    '',
    '<ArrivalDayOffset>1</ArrivalDayOffset>',
  ),
  needs: [timetableFacts, stopFacts],
  *finishByFile(_, { report }) {
    yield (file) => {
      for (const finding of journeysThatGoBack(file, stopsOf(file))) report(finding);
    };
  },
});
