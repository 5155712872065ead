import { calendarFacts, calendarsOf, dateOf, dayOf, defineRule, example, PARTIAL_DATASET, plural } from 'rulegate';

export default defineRule<{ days: number }>({
  name: 'serviceIsCurrent',
  summary: "The dataset's last day of service is past, or near",
  description:
    'The day that it is held against is the real one, unless `--today` gives another. The finding stands at a journey of the last day.',
  codes: { 'service-expired': 'warning', 'service-ends-soon': 'warning' },
  options: { days: { default: 14, description: 'Service that ends within this many days ends soon.' } },
  examples: example.contrast(
    (date) => example.lines(example.dayType(date), example.journey('J1')),
    '2020-06-01',
    '2999-06-01',
  ),
  needs: [calendarFacts],
  finish(dataset, { options, report, skip }) {
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    const {
      firstJourney,
      unknownCount,
      service: { last },
    } = calendarsOf(dataset);
    if (last === undefined) return;
    const left = last - dayOf(dataset.today())!;
    if (left > options.days) return;
    if (unknownCount > 0) return skip('The days of some journeys are not known');
    const { at } = firstJourney((days) => days?.last === last)!;
    const hint = 'Publish the timetable for the time after it.';
    if (left < 0)
      report({ at, message: `The last day of service was ${dateOf(last)}, ${plural(-left, 'day')} ago`, hint });
    else {
      const message = `The last day of service is ${dateOf(last)}, ${left === 0 ? 'today' : `in ${plural(left, 'day')}`}`;
      report({ at, code: 'service-ends-soon', message, hint });
    }
  },
});
