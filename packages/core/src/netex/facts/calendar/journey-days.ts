import type { Dataset, DatasetFile, Spot } from '../../rule.js';
import { Groups } from '../by-id.js';
import { IdMap } from '../lookup/id-map.js';
import { IntRows } from '../lookup/rows.js';
import { rowsOf, type SpotRow } from '../spots.js';
import { calendarIn, type DayResolver } from './day-types.js';
import { Days } from './days.js';

/** A journey with its days. Journeys that share an id are one, which stands where the first does. */
export interface RunningJourney {
  readonly id: string;
  readonly at: Spot;
  /** Journeys with the same days share this object. It is absent if a date that they depend on is not known. */
  readonly days: Days | undefined;
  /** The days on which its frame is valid, if that says so. */
  readonly frameDays: Days | undefined;
}

class Running implements RunningJourney {
  constructor(
    private readonly row: SpotRow,
    readonly days: Days | undefined,
    readonly frameDays: Days | undefined,
  ) {}

  get id(): string {
    return this.row.id;
  }

  get at(): Spot {
    return this.row.at;
  }
}

/** The columns of a journey: two numbers of sets of days, and whether it is listed. A dead run or a twin is not. */
const [DAYS, FRAME_DAYS, IS_LISTED, WIDTH] = [0, 1, 2, 3];

const both = (a: Days | undefined, b: Days | undefined): Days | undefined => a && b && a.or(b);

/** Numbers each distinct set of days. The first stands for days that are not known. */
class DaySets {
  readonly all: (Days | undefined)[] = [undefined];
  private readonly byKey = new Map<string, number>();

  numberOf(days: Days | undefined): number {
    if (!days) return 0;
    const { key } = days;
    return this.byKey.get(key) ?? this.byKey.set(key, this.all.push(days) - 1).get(key)!;
  }
}

/** The days that dated journeys add, by the journey that they name. */
function datedDays(files: Iterable<DatasetFile>, resolver: DayResolver): (id: string) => Days | undefined {
  const numbers = new IdMap();
  const sets = new DaySets();
  for (const each of files) {
    const { file, dated } = calendarIn(each);
    const added = new Groups<number | Days | undefined>();
    for (const { journey, day: bound, period } of dated) {
      const day = resolver.day(bound, file);
      if (day !== undefined) added.add(journey, Number.isNaN(day) ? undefined : day);
      if (period !== undefined) added.add(journey, resolver.period(period, file));
    }
    for (const [journey, all] of added) {
      const single = Days.of(all.filter((day) => typeof day === 'number'));
      const days = all.includes(undefined)
        ? undefined
        : Days.union([single, ...all.filter((set) => set instanceof Days)]);
      const earlier = numbers.get(journey);
      numbers.set(journey, sets.numberOf(earlier === undefined ? days : both(sets.all[earlier], days)));
    }
  }
  return (id) => {
    const number = numbers.get(id);
    return number === undefined ? Days.NONE : sets.all[number];
  };
}

/** The days of every journey, at about 40 bytes each. */
export class JourneyDays {
  private readonly rows = new IntRows();
  private readonly byId = new IdMap();
  /** By file, in order, where its rows begin. */
  private readonly starts = new Map<string, number>();
  private readonly numbered = new DaySets();
  private readonly sets = this.numbered.all;

  /** `datedFiles` are those that have dated journeys. */
  constructor(
    private readonly dataset: Dataset,
    resolver: DayResolver,
    datedFiles: Iterable<DatasetFile>,
  ) {
    const { rows, sets, numbered } = this;
    const dated = datedDays(datedFiles, resolver);
    const widen = (at: number, by: Days | undefined): void => {
      const days = both(sets[rows.get(at)], by);
      if (days !== sets[rows.get(at)]) rows.set(at, numbered.numberOf(days));
    };
    for (const each of dataset.byFile()) {
      const { file, schedules, journeys } = calendarIn(each);
      const days = schedules.map((schedule) => numbered.numberOf(resolver.schedule(schedule, file)));
      const frames = schedules.map((schedule) => numbered.numberOf(resolver.validity(schedule.frames, file)));
      this.starts.set(file, rows.length);
      for (const row of rowsOf(journeys)) {
        const { id, value } = row;
        const twin = id === '' ? undefined : this.byId.add(id, rows.length);
        const at = rows.push(
          days[value]!,
          frames[value]!,
          Number(twin === undefined && !row.class.startsWith('DeadRun')),
        );
        if (twin === undefined) widen(at + DAYS, dated(id));
        else {
          widen(twin + DAYS, sets[days[value]!]);
          widen(twin + FRAME_DAYS, sets[frames[value]!]);
        }
      }
    }
  }

  daysOf(id: string): Days | undefined {
    return this.setOf(id, DAYS);
  }

  frameDaysOf(id: string): Days | undefined {
    return this.setOf(id, FRAME_DAYS);
  }

  /** How many journeys run on each set of days. */
  counts(): Map<Days | undefined, number> {
    const { rows, sets } = this;
    const counts = new Int32Array(sets.length);
    for (let at = 0; at < rows.length; at += WIDTH) counts[rows.get(at + DAYS)]! += rows.get(at + IS_LISTED);
    return new Map(sets.flatMap((days, number) => (counts[number] ? [[days, counts[number]]] : [])));
  }

  journeysIn(file: DatasetFile): RunningJourney[] {
    const start = this.starts.get(file.name)!;
    const journeys: RunningJourney[] = [];
    for (const [i, row] of rowsOf(calendarIn(file).journeys).entries())
      if (this.rows.get(start + i * WIDTH + IS_LISTED)) journeys.push(this.journey(row, start + i * WIDTH));
    return journeys;
  }

  first(test: (days: Days | undefined) => boolean): RunningJourney | undefined {
    const { rows, sets } = this;
    const fits = sets.map(test);
    let at = 0;
    while (at < rows.length && !(rows.get(at + IS_LISTED) && fits[rows.get(at + DAYS)])) at += WIDTH;
    if (at === rows.length) return undefined;
    const [name, start] = [...this.starts].findLast(([, each]) => each <= at)!;
    return this.journey(rowsOf(calendarIn(this.dataset.fileNamed(name)!).journeys)[(at - start) / WIDTH]!, at);
  }

  private setOf(id: string, column: number): Days | undefined {
    const at = this.byId.get(id);
    return at === undefined ? undefined : this.sets[this.rows.get(at + column)];
  }

  private journey(row: SpotRow, at: number): RunningJourney {
    return new Running(row, this.sets[this.rows.get(at + DAYS)], this.sets[this.rows.get(at + FRAME_DAYS)]);
  }
}
