import { calendarFacts, calendarsOf, dateOf, defineRule, example, PARTIAL_DATASET, plural } from 'rulegate';

export default defineRule({
  name: 'serviceHasNoGaps',
  summary: 'Nothing runs for a week or more',
  description:
    'Only a gap between two days with service counts. The finding stands at a journey of the first day of service.',
  codes: { 'service-gap': 'info' },
  examples: example.contrast(
    (date) => example.lines(example.dayType('2026-06-01', date), example.journey('J1')),
    '2026-06-09',
    '2026-06-08',
  ),
  needs: [calendarFacts],
  finish(dataset, { report, skip }) {
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    const { firstJourney, unknownCount, service } = calendarsOf(dataset);
    const gaps = [...service.gaps()];
    if (gaps.length === 0) return;
    if (unknownCount > 0) return skip('The days of some journeys are not known');
    const { at } = firstJourney((days) => days?.first === service.first)!;
    for (const [first, last] of gaps) {
      report({
        at,
        topic: 'Nothing runs for a week or more',
        message: `Nothing runs for ${plural(last - first + 1, 'day')}, from ${dateOf(first)} to ${dateOf(last)}`,
        hint: 'That is normal for a school or a seasonal line. Otherwise, add the days that are missing to the calendar.',
      });
    }
  },
});
