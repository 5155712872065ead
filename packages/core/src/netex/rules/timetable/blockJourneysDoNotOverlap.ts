import {
  calendarFacts,
  calendarsOf,
  clock,
  Days,
  dateOf,
  dayOf,
  defineRule,
  example,
  findJourneys,
  PARTIAL_DATASET,
  type Range,
  type Spot,
  timetableFacts,
  validityOf,
} from 'rulegate';

const DAY = 86_400;
/** A journey is compared with this many that are under way, each on other days. A real block has a handful. */
const MAX_UNDER_WAY = 200;

/** A block with the journeys that it lists, or a journey that names its block. */
interface Membership {
  block: string;
  file: string;
  journeys: string[];
  /** These two are only for a block. */
  version?: string;
  dayTypes?: string[];
}

/** The only days on which a journey may run: those of its own validity, or none if it is cancelled. */
interface Bounds {
  journey: string;
  ranges: Range[];
}

const daysOf = ({ ranges }: Bounds): Days =>
  Days.union(ranges.map(({ from, to }) => Days.between(dayOf(from) ?? 0, dayOf(to ?? '9999-12-31') ?? 0)));

/** A journey within one calendar day. One that runs past midnight has a turn on each. */
interface Turn {
  id: string;
  at: Spot;
  from: number;
  to: number;
  days: Days;
}

/** Blocks of one id in several files or versions are several blocks, since some producers reuse ids. */
function blocksOf(facts: readonly Membership[]): Membership[] {
  const blocks = new Map<string, Membership>();
  for (const { block, file, version, dayTypes } of facts.filter((each) => each.dayTypes)) {
    const own = { block, file, dayTypes, journeys: [] };
    blocks.set(`${file}\0${block}`, own).set(`${file}\0${block}\0${version}`, own);
    if (!blocks.has(block)) blocks.set(block, own);
  }
  for (const { block, file, version, journeys } of facts) {
    const found =
      (version === undefined ? undefined : blocks.get(`${file}\0${block}\0${version}`)) ??
      blocks.get(`${file}\0${block}`) ??
      blocks.get(block) ??
      blocks.set(block, { block, file, journeys: [] }).get(block)!;
    for (const journey of journeys) found.journeys.push(journey);
  }
  return [...new Set(blocks.values())];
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

export default defineRule<object, Membership | Bounds>({
  name: 'blockJourneysDoNotOverlap',
  summary: 'Two journeys of one block run at the same time',
  description:
    'A block is the work of one vehicle. It may list its journeys, dated journeys and dead runs, or they may name it. One may start at the moment when ' +
    'another ends. Only journeys with passing times or calls are compared, on the days that they and their block have.',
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
  needs: [timetableFacts, calendarFacts],
  visit: ({ keep, file }) => ({
    Block: {
      reads: ['journeys', 'dayTypes'],
      check(block) {
        const ids = (field: string): string[] => block.members(field).flatMap(({ ref, id }) => ref ?? id ?? []);
        keep({
          block: block.id ?? '',
          file,
          version: block.version,
          journeys: ids('journeys'),
          dayTypes: ids('dayTypes'),
        });
      },
    },
    '[serviceAlteration] | [validBetween]'(journey) {
      if (!journey.id || !journey.is('Journey')) return;
      const [ranges, isCancelled] = [validityOf(journey), journey.value('serviceAlteration') === 'cancellation'];
      if (isCancelled || ranges.length > 0) keep({ journey: journey.id, ranges: isCancelled ? [] : ranges });
    },
    'BlockRef | TrainBlockRef': {
      reads: [],
      check: ({ ref, parent }) =>
        void (ref && parent?.id && parent.is('Journey') && keep({ block: ref, file, journeys: [parent.id] })),
    },
  }),
  finish(dataset, { facts: all, report, skip }) {
    const facts = all.filter((fact) => 'block' in fact);
    if (facts.length === 0) return;
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    const calendars = calendarsOf(dataset);
    if (!calendars.hasCalendar) return skip('The dataset has no calendar');
    const bounds = new Map(all.flatMap((fact) => ('ranges' in fact ? [[fact.journey, daysOf(fact)]] : [])));
    for (const { block, file, journeys, dayTypes = [] } of blocksOf(facts)) {
      const blockDays = dayTypes.length > 0 ? calendars.daysOfTypes(dayTypes, { file }) : undefined;
      const known = new Map<string, Days>();
      const turns: Turn[] = [];
      for (const id of new Set(journeys)) {
        const dated = calendars.datedJourney(id, { file });
        const [journey, ...others] = findJourneys(dataset, dated?.journey ?? id, { file });
        const usual = dated?.days ?? calendars.daysOf(id);
        const own = bounds.has(id) ? usual?.and(bounds.get(id)!) : usual;
        // Which times go with which days is not known for a journey with several versions.
        if (others.some(({ start }) => start !== journey!.start)) continue;
        if (!journey || !own || journey.at.resource!.class.startsWith('Template')) continue;
        const times = journey.timetable.passings.flatMap(({ arrival, departure }) => departure ?? arrival ?? []);
        if (times.length < 2) continue;
        const from = journey.start + times[0]!;
        const arrival = journey.timetable.passings.at(-1)!.arrival;
        const to = journey.start + (arrival !== undefined && arrival >= times.at(-2)! ? arrival : times.at(-1)!);
        for (let day = Math.floor(from / DAY); day * DAY < Math.min(to, from + 7 * DAY); day++) {
          const days = (blockDays ? own.and(blockDays) : own).shifted(day);
          const { key } = days;
          if (!known.has(key)) known.set(key, days);
          turns.push({ id, at: journey.at, from: from - day * DAY, to: to - day * DAY, days: known.get(key)! });
        }
      }
      for (const [{ at, from }, other, day] of overlaps(turns, skip)) {
        report({
          at,
          topic: 'Two journeys of one block run at the same time',
          message: `On ${dateOf(day)} this journey starts at ${clock(from)}, and ${other.id} of the same block, ${block}, runs until ${clock(other.to)}`,
          hint: 'One vehicle cannot run both. Move one to another block, or correct its times or its days.',
        });
      }
    }
  },
});
