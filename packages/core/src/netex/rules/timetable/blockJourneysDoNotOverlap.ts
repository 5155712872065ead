import {
  calendarFacts,
  calendarsOf,
  clock,
  type DatasetFile,
  Days,
  Directory,
  dateOf,
  dayOf,
  defineLookup,
  defineRule,
  example,
  findJourneys,
  type Lookup,
  oncePerDataset,
  PARTIAL_DATASET,
  type Range,
  type Spot,
  timetableFacts,
  validityOf,
} from 'rulegate';

const DAY = 86_400;
/** A journey is compared with this many that are under way, each on other days. A real block has a handful. */
const MAX_UNDER_WAY = 200;

/** Blocks of one id in several files or versions are several blocks, since some producers reuse ids. */
interface Block {
  block: string;
  version?: string;
  journeys: string[];
  dayTypes: string[];
}

/** A journey that names its block. */
interface Member {
  of: string;
  journey: string;
}

/** The only days on which a journey may run: those of its own validity, or none if it is cancelled. */
interface Bounds {
  id: string;
  ranges: Range[];
}

type Fact = Block | Member | Bounds;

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

/** The blocks of one file with its members, and by block those of its members whose block is not in it. */
function sorted(facts: readonly Fact[]): { blocks: Block[]; guests: Map<string, string[]> } {
  const [byVersion, byId] = [new Map<string, Block>(), new Map<string, Block>()];
  for (const each of facts.filter((fact) => 'block' in fact)) {
    const key = `${each.block}\0${each.version}`;
    const block = { ...each, journeys: byVersion.get(key)?.journeys ?? [] };
    for (const journey of each.journeys) block.journeys.push(journey);
    byVersion.set(key, block);
    byId.set(each.block, block);
  }
  const guests = new Map<string, string[]>();
  for (const { of, journey } of facts.filter((fact) => 'of' in fact))
    if (!(byId.get(of)?.journeys ?? guests.get(of))?.push(journey)) guests.set(of, [journey]);
  return { blocks: [...byVersion.values()], guests };
}

function turnsOf({ journeys, dayTypes }: Block, file: DatasetFile, findBounds: Lookup<Bounds>): Turn[] {
  const [calendars, here] = [calendarsOf(file), { file: file.name }];
  const blockDays = dayTypes.length > 0 ? calendars.daysOfTypes(dayTypes, here) : undefined;
  const known = new Map<string, Days>();
  const turns: Turn[] = [];
  for (const id of new Set(journeys)) {
    const dated = calendars.datedJourney(id, here);
    const [journey, ...others] = findJourneys(file, dated?.journey ?? id, here);
    const [usual, bounds] = [dated?.days ?? calendars.daysOf(id), findBounds(file, id, here).at(-1)];
    const own = bounds ? usual?.and(daysOf(bounds)) : usual;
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

export default defineRule<object, Fact>({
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
  visit: ({ keep }) => ({
    Block: {
      reads: ['journeys', 'dayTypes'],
      check(block) {
        const ids = (field: string): string[] => block.members(field).flatMap(({ ref, id }) => ref ?? id ?? []);
        keep({ block: block.id ?? '', version: block.version, journeys: ids('journeys'), dayTypes: ids('dayTypes') });
      },
    },
    '[serviceAlteration] | [validBetween]'(journey) {
      if (!journey.id || !journey.is('Journey')) return;
      const [ranges, isCancelled] = [validityOf(journey), journey.value('serviceAlteration') === 'cancellation'];
      if (isCancelled || ranges.length > 0) keep({ id: journey.id, ranges: isCancelled ? [] : ranges });
    },
    'BlockRef | TrainBlockRef': {
      reads: [],
      check: ({ ref, parent }) =>
        void (ref && parent?.id && parent.is('Journey') && keep({ of: ref, journey: parent.id })),
    },
  }),
  *finishByFile(dataset, { factsOf, report, skip }) {
    const sortedIn = oncePerDataset((file: DatasetFile) => sorted(factsOf(file)));
    const findBounds = defineLookup((file) => factsOf(file).filter((fact) => 'ranges' in fact));
    const [defining, naming] = [new Directory(), new Directory()];
    let hasBlocks = false;
    yield (file) => {
      const { blocks, guests } = sortedIn(file);
      for (const { block } of blocks) defining.add(block, file.name);
      for (const block of guests.keys()) naming.add(block, file.name);
      hasBlocks ||= blocks.length + guests.size > 0;
    };
    if (!hasBlocks) return;
    if (dataset.isPartial) return skip(PARTIAL_DATASET);
    if (!calendarsOf(dataset).hasCalendar) return skip('The dataset has no calendar');

    /** Guests join the first block of their id. If there is none, they make one in the first file that names it. */
    function* blocksIn(file: DatasetFile): Generator<Block> {
      const { blocks, guests } = sortedIn(file);
      const implied = [...guests.keys()].filter((block) => !defining.has(block));
      const joined = new Set<string>();
      for (const each of [...blocks, ...implied.map((block): Block => ({ block, journeys: [], dayTypes: [] }))]) {
        const { block } = each;
        const [home] = (defining.has(block) ? defining : naming).filesWith(block, 1);
        const senders = home === file.name && !joined.has(block) ? naming.filesWith(block) : [];
        const more = senders.flatMap((name) => sortedIn(dataset.fileNamed(name)!).guests.get(block)!);
        joined.add(block);
        yield { ...each, journeys: [...each.journeys, ...more] };
      }
    }

    yield (file) => {
      for (const each of blocksIn(file)) {
        for (const [{ at, from }, other, day] of overlaps(turnsOf(each, file, findBounds), skip)) {
          report({
            at,
            topic: 'Two journeys of one block run at the same time',
            message: `On ${dateOf(day)} this journey starts at ${clock(from)}, and ${other.id} of the same block, ${each.block}, runs until ${clock(other.to)}`,
            hint: 'One vehicle cannot run both. Move one to another block, or correct its times or its days.',
          });
        }
      }
    };
  },
});
