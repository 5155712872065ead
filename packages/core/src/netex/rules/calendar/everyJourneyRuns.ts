import { calendarFacts, calendarsOf, type Days, dateOf, defineRule, example, PARTIAL_DATASET } from 'rulegate';

const span = ({ first, last }: Days): string => `from ${dateOf(first!)} to ${dateOf(last!)}`;

export default defineRule({
  name: 'everyJourneyRuns',
  summary: 'A journey runs on no day, or on none within its frame',
  description:
    'A journey gets its days from its day types and their assignments, from availability conditions with bits, and from dated journeys. ' +
    'A dataset that has journeys and no calendar at all gets one note.',
  codes: { 'journey-never-runs': 'warning', 'calendar-outside-frame': 'warning', 'no-calendar': 'info' },
  examples: example.contrast(
    (dates) => example.lines(example.dayType(...dates), example.journey('J1')),
    [],
    ['2026-06-01'],
  ),
  needs: [calendarFacts],
  *finishByFile(dataset, { report, skip }) {
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    const { firstJourney, journeyCount, hasCalendar } = calendarsOf(dataset);
    if (!hasCalendar && journeyCount > 0) {
      const hint = 'Add the day types and their assignments, or check this together with the file that has them.';
      return report({
        at: firstJourney(() => true)!.at,
        code: 'no-calendar',
        message: 'The dataset has journeys, and no calendar to say when they run',
        hint,
      });
    }
    yield (file) => {
      const misses = new Map<Days, Map<Days, boolean>>();
      for (const journey of calendarsOf(file).journeys()) {
        const { days, frameDays } = journey;
        if (!days) skip('Journeys whose calendar is external, depends on holidays or cannot be read were left out');
        else if (days.isEmpty) {
          const hint =
            'Give it a day type that a DayTypeAssignment gives a date or a period, or a DatedServiceJourney. Check that exceptions and weekdays leave it a day.';
          report({ at: journey.at, message: 'This journey runs on no day', hint });
        } else if (frameDays && !frameDays.isEmpty) {
          const known = misses.get(frameDays) ?? misses.set(frameDays, new Map()).get(frameDays)!;
          if (!known.has(days)) known.set(days, days.and(frameDays).isEmpty);
          if (!known.get(days)) continue;
          report({
            at: journey.at,
            code: 'calendar-outside-frame',
            topic: "No day of a journey lies within its frame's validity",
            message: `This journey runs ${span(days)}, but on no day of its frame, which is valid ${frameDays.first! < 0 ? `until ${dateOf(frameDays.last!)}` : span(frameDays)}`,
            hint: "Correct the calendar, or the frame's validity. Importers may drop the days outside it.",
          });
        }
      }
    };
  },
});
