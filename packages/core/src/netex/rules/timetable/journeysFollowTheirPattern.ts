import {
  defineRule,
  example,
  faultyJourneys,
  quote,
  type RuleFinding,
  type Stops,
  stopFacts,
  stopsOf,
  type Timetable,
  timetableFacts,
} from 'rulegate';

const andMore = (all: readonly string[]): string => (all.length > 1 ? `, and ${all.length - 1} more` : '');

function misfitOf(timetable: Timetable, stops: Stops): RuleFinding | undefined {
  const { pattern, strays, ambiguous, surplus, usesCalls } = timetable;
  const entry = usesCalls ? 'call' : 'passing time';
  if (strays.length > 0) {
    const isMisplaced = usesCalls && pattern!.points.some(({ stop }) => stop === strays[0]);
    const topic = `A ${entry} names a ${usesCalls ? 'stop' : 'point'} that the journey's pattern lacks${isMisplaced ? ' at that place' : ''}`;
    const stray = usesCalls ? stops.labelOf(strays[0], timetable) : quote(strays[0]!);
    const hint = `Name the points of ${pattern!.id}, or give the journey the pattern that it really follows.`;
    return { code: 'point-not-in-pattern', topic, message: `${topic}: ${stray}${andMore(strays)}`, hint };
  }
  if (surplus > 0) {
    const topic = `A journey has more ${entry}s than its pattern has points`;
    const message = `${topic}: ${pattern!.points.length + surplus} for the ${pattern!.points.length} of ${pattern!.id}`;
    const hint = `Give it a pattern with all of its stops, or remove the ${entry}s that are repeats.`;
    return { code: 'too-many-times', topic, message, hint };
  }
  if (ambiguous.length === 0) return undefined;
  const topic = 'A passing time names an id that several points of its pattern have';
  const hint = `Give each point of ${pattern!.id} an id of its own, or give each reference the order of its point.`;
  return { code: 'point-ambiguous', topic, message: `${topic}: ${quote(ambiguous[0]!)}${andMore(ambiguous)}`, hint };
}

export default defineRule({
  name: 'journeysFollowTheirPattern',
  summary: "A journey's passing times do not fit its pattern",
  description:
    'A journey planner pairs each passing time with a point of the pattern, and drops the journey or fails if it cannot. ' +
    'Calls are paired by their stops, and may leave some out. A journey gets one finding, however many of its times are at fault.',
  codes: { 'point-not-in-pattern': 'error', 'too-many-times': 'error', 'point-ambiguous': 'error' },
  examples: example.contrast(
    (point) =>
      example.lines(
        example.pattern(['P1']),
        example.tag(
          'ServiceJourney id="J1" version="1"',
          '<ServiceJourneyPatternRef ref="JP1"/>',
          example.tag(
            'passingTimes',
            `<TimetabledPassingTime><StopPointInJourneyPatternRef ref="${point}"/></TimetabledPassingTime>`,
          ),
        ),
      ),
    'JP2-1',
    'JP1-1',
  ),
  needs: [timetableFacts, stopFacts],
  *finishByFile(_, { report }) {
    yield (file) => {
      for (const [{ at }, finding] of faultyJourneys(file, (timetable) => misfitOf(timetable, stopsOf(file))))
        report({ at, ...finding });
    };
  },
});
