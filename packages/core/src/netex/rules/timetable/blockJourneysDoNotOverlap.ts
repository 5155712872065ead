import {
  type BlockRun,
  blockFacts,
  blocksOf,
  calendarFacts,
  calendarsOf,
  clock,
  type Days,
  dateOf,
  defineRule,
  example,
  hasBlocks,
  IdSet,
  PARTIAL_DATASET,
  type Spot,
  timetableFacts,
} from 'rulegate';

const DAY = 86_400;
/** A journey is compared with this many that are under way, each on other days. A real block has a handful. */
const MAX_UNDER_WAY = 200;

/** A journey within one calendar day. One that runs past midnight has a turn on each. */
interface Turn {
  id: string;
  at: Spot;
  from: number;
  to: number;
  days: Days;
}

function turnsOf(runs: readonly BlockRun[]): Turn[] {
  const known = new Map<string, Days>();
  const turns: Turn[] = [];
  for (const { id, forms, days: own } of runs) {
    const { at, start, timetable } = forms[0]!;
    // Which times go with which days is not known for a journey with several versions.
    if (forms.some((other) => other.start !== start) || at.resource!.class.startsWith('Template')) continue;
    const times = timetable.passings.flatMap(({ arrival, departure }) => departure ?? arrival ?? []);
    if (times.length < 2) continue;
    const from = start + times[0]!;
    const arrival = timetable.passings.at(-1)!.arrival;
    const to = start + (arrival !== undefined && arrival >= times.at(-2)! ? arrival : times.at(-1)!);
    for (let day = Math.floor(from / DAY); day * DAY < Math.min(to, from + 7 * DAY); day++) {
      const days = own.shifted(day);
      const { key } = days;
      if (!known.has(key)) known.set(key, days);
      turns.push({ id, at, from: from - day * DAY, to: to - day * DAY, days: known.get(key)! });
    }
  }
  return turns;
}

function* overlaps(
  turns: Turn[],
  skip: (reason: string) => void,
): Generator<[later: Turn, earlier: Turn, day: number]> {
  const underWay = new Map<Days, Turn>();
  const reported = new Set<string>();
  for (const turn of turns.sort((a, b) => a.from - b.from || a.to - b.to || (a.id < b.id ? -1 : 1))) {
    for (const [days, other] of underWay) {
      if (other.to <= turn.from) underWay.delete(days);
      if (other.to <= turn.from || other.id === turn.id || reported.has(turn.id)) continue;
      const { first } = days.and(turn.days);
      if (first === undefined) continue;
      reported.add(turn.id);
      yield [turn, other, first];
    }
    const rival = underWay.get(turn.days);
    if (!rival && underWay.size === MAX_UNDER_WAY)
      skip('A block has too many journeys at one time to compare them all');
    else if (!rival || rival.to < turn.to) underWay.set(turn.days, turn);
  }
}

export default defineRule({
  name: 'blockJourneysDoNotOverlap',
  summary: 'Two journeys of one block run at the same time',
  description:
    'A block is the work of one vehicle. It may list its journeys, dated journeys and dead runs, or they may name it. One may start at the moment when ' +
    'another ends. Only journeys with passing times or calls are compared, on the days that they, their block and their frames have. On its own day, ' +
    "a dated journey's block replaces its journey's. A journey whose versions start at different times is not compared.",
  codes: { 'block-overlaps': 'warning' },
  examples: example.contrast(
    (time) =>
      example.lines(
        example.dayType('2026-06-01'),
        example.journey('J1', '08:00:00', '08:30:00'),
        example.journey('J2', time, '09:00:00'),
        example.tag(
          'Block id="B1" version="1"',
          '<journeys><ServiceJourneyRef ref="J1"/><ServiceJourneyRef ref="J2"/></journeys>',
        ),
      ),
    '08:20:00',
    '08:30:00',
  ),
  needs: [blockFacts, timetableFacts, calendarFacts],
  *finishByFile(dataset, { report, skip }) {
    if (!hasBlocks(dataset)) return;
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    if (!calendarsOf(dataset).hasCalendar) return skip('The dataset has no calendar');
    // One block may be copied into several files.
    const reported = new IdSet();
    yield (file) => {
      for (const block of blocksOf(file)) {
        for (const [{ at, from }, other, day] of overlaps(turnsOf(block.runs), skip)) {
          const message = `On ${dateOf(day)} this journey starts at ${clock(from)}, and ${other.id} of the same block, ${block.id}, runs until ${clock(other.to)}`;
          if (!reported.add([at.file, at.line, at.column, message].join())) continue;
          const hint = 'One vehicle cannot run both. Move one to another block, or correct its times or its days.';
          report({ at, topic: 'Two journeys of one block run at the same time', message, hint });
        }
      }
    };
  },
});
