import { calendarFacts, calendarsOf, dateOf, defineRule, example } from 'rulegate';

const ZONE = /(Z|[+-]\d\d:\d\d)$/;

/** Zones count only where both ends have one. An end with no time of day takes in its whole day. */
function isAfter(from: string, to: string): boolean {
  if (!from.includes('T') || !to.includes('T')) return Date.parse(from.slice(0, 10)) > Date.parse(to.slice(0, 10));
  const instant = (text: string): number =>
    Date.parse(ZONE.test(from) && ZONE.test(to) ? text : `${text.replace(ZONE, '')}Z`);
  return instant(from) > instant(to);
}

export default defineRule({
  name: 'validityRangesAreOrdered',
  summary: 'A date range ends before it starts',
  description:
    'Any element with a FromDate and a ToDate is checked: validity, operating periods and calendars alike. So is a period between two operating days.',
  codes: { 'range-reversed': 'error' },
  examples: example.contrast(
    (to) => example.tag('Line id="L1" version="1"', example.validBetween('2026-06-01', to)),
    '2026-01-31',
    '2026-12-31',
  ),
  needs: [calendarFacts],
  *finishByFile(_, { report }) {
    yield (file) => {
      for (const { at, from, to } of calendarsOf(file).periodsByDays()) {
        if (from === undefined || to === undefined || !(from > to)) continue;
        const topic = `${at.resource?.class ?? 'OperatingPeriod'} ends before it starts`;
        const hint = 'Correct one of the operating days, or swap the two.';
        report({ at, topic, message: `${topic}: from ${dateOf(from)} to ${dateOf(to)}`, hint });
      }
    };
  },
  visit: ({ report }) => ({
    '[fromDate] | [toDate]'(range) {
      const [from, to] = [range.value('fromDate'), range.value('toDate')];
      if (!from || !to || !isAfter(from, to)) return;
      const topic = `${range.name} ends before it starts`;
      report({
        at: range,
        topic,
        message: `${topic}: from ${from} to ${to}`,
        hint: 'Correct one of the dates, or swap them.',
      });
    },
  }),
});
