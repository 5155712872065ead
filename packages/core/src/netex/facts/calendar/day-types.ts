import type { Dataset, DatasetFile } from '../../rule.js';
import { Groups, oncePerDataset } from '../by-id.js';
import { Directory } from '../lookup/directory.js';
import { Days, EVERY_WEEKDAY, LAST_DAY } from './days.js';
import {
  type Bound,
  calendarFacts,
  type DayAssignment,
  type FileCalendar,
  HOLIDAYS,
  type Period,
  type Schedule,
} from './written.js';

/** Days that are given, and days that are taken. `undefined` stands for both where a date cannot be read. */
type Effect = { gives: Days; takes: Days } | undefined;

interface DayTypeDays {
  days: Days;
  /** What a day type that is given no days takes from the journeys that name it. */
  takes: Days;
}

/** One file's calendar by id, with what has been worked out from it. */
class Scope {
  readonly periods = new Map<string, Period>();
  readonly conditions = new Map<string, Period>();
  readonly assignments = new Groups<DayAssignment>();
  readonly dayTypes = new Map<string, DayTypeDays | undefined>();

  constructor(readonly written: FileCalendar) {
    for (const period of written.periods) this.periods.set(period.id, period);
    for (const condition of written.conditions) this.conditions.set(condition.id, condition);
    for (const assignment of written.assignments) this.assignments.add(assignment.dayType, assignment);
  }
}

function memo<K, V>(
  known: { has(key: K): boolean; get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as V;
}

export const calendarIn = (file: DatasetFile): FileCalendar => file.facts(calendarFacts)[0]!;

const scopeOf = oncePerDataset((file: DatasetFile) => new Scope(calendarIn(file)));

/** Works out the days of day types, periods and schedules. An id is looked for in the asker's own file first. */
export class DayResolver {
  private readonly homes = {
    operatingDay: new Directory(),
    period: new Directory(),
    condition: new Directory(),
    dayType: new Directory(),
  };
  /** The files that assign days to each day type, and those of them that do not define it. */
  private readonly assigners = new Directory();
  private readonly loose = new Directory();
  private readonly periodDays = new WeakMap<Period, Map<number, Days | undefined>>();
  private readonly shared = new Map<string, DayTypeDays | undefined>();

  constructor(private readonly dataset: Dataset) {}

  /** Every file must be entered, in order, before anything is asked. */
  enter({ file, operatingDays, dayTypes, periods, conditions, assignments }: FileCalendar): void {
    const { homes } = this;
    for (const id of operatingDays.keys()) homes.operatingDay.add(id, file);
    for (const id of dayTypes.keys()) homes.dayType.add(id, file);
    for (const { id } of periods) homes.period.add(id, file);
    for (const { id } of conditions) homes.condition.add(id, file);
    for (const { dayType } of assignments) {
      this.assigners.add(dayType, file);
      if (!dayTypes.has(dayType)) this.loose.add(dayType, file);
    }
  }

  /** Gives nothing for an operating day that is not there, and NaN for one that is external or cannot be read. */
  day(bound: Bound, file: string): number | undefined {
    if (typeof bound !== 'string') return bound;
    const own = this.scope(file)?.written.operatingDays.get(bound);
    const found = own ?? this.first('operatingDay', bound)?.written.operatingDays.get(bound);
    return found ?? (this.isExternal(bound, file) ? Number.NaN : undefined);
  }

  /** A period that is not there has no days, unless it is external. */
  period(named: Period | string, file: string, weekdays = EVERY_WEEKDAY): Days | undefined {
    const period =
      typeof named === 'string'
        ? (this.scope(file)?.periods.get(named) ?? this.first('period', named)?.periods.get(named))
        : named;
    if (!period) return this.isExternal(named as string, file) ? undefined : Days.NONE;
    return memo(
      memo(this.periodDays, period, () => new Map()),
      period.bits ? 0 : weekdays,
      () => {
        const first = this.day(period.from, period.at.file) ?? Number.NaN;
        const last =
          period.to === undefined || period.bits ? LAST_DAY : (this.day(period.to, period.at.file) ?? Number.NaN);
        if (Number.isNaN(first + last) || /[^01]/.test(period.bits ?? '')) return undefined;
        return period.bits ? Days.fromBits(first, period.bits) : Days.between(first, last, weekdays);
      },
    );
  }

  schedule({ dayTypes, conditions }: Omit<Schedule, 'frames'>, file: string): Days | undefined {
    const scope = this.scope(file)!;
    if (
      conditions.some((each) => typeof each === 'string' && !this.condition(each, file) && this.isExternal(each, file))
    )
      return undefined;
    const withBits = conditions
      .map((each) => (typeof each === 'string' ? this.condition(each, file) : each))
      .filter((each): each is Period => each?.bits !== undefined);
    const effect = sum(withBits.map((each) => effectOf(this.period(each, file), each.isAvailable)));
    if (!effect || withBits.some(({ isAvailable }) => isAvailable)) return effect?.gives.without(effect.takes);
    const types = dayTypes.map((id) => this.dayType(id, scope));
    if (!types.every((each) => each !== undefined)) return undefined;
    return Days.union(types.map(({ days }) => days)).without(
      Days.union([effect.takes, ...types.map(({ takes }) => takes)]),
    );
  }

  /** The days on which the nearest frame that says so is valid. An end that it leaves open is that of the frame around it. */
  validity([own, ...outer]: Schedule['frames'], file: string): Days | undefined {
    if (!own) return undefined;
    const around = this.validity(outer, file);
    const ranges = own.flatMap((each) => {
      if (typeof each !== 'string') return [each];
      const { from = -LAST_DAY, to = LAST_DAY, isAvailable } = this.condition(each, file) ?? {};
      return isAvailable && !Number.isNaN(Number(from) + Number(to)) ? [[Number(from), Number(to)] as const] : [];
    });
    const closed = ranges.map(([first, last]) =>
      Days.between(
        first === -LAST_DAY ? (around?.first ?? first) : first,
        last === LAST_DAY ? (around?.last ?? last) : last,
      ),
    );
    return closed.length > 0 ? Days.union(closed) : around;
  }

  private scope(name: string | undefined): Scope | undefined {
    const file = name === undefined ? undefined : this.dataset.fileNamed(name);
    return file && scopeOf(file);
  }

  private first(kind: keyof DayResolver['homes'], id: string): Scope | undefined {
    return this.scope(this.homes[kind].filesWith(id, 1)[0]);
  }

  private condition(id: string, file: string): Period | undefined {
    return this.scope(file)?.conditions.get(id) ?? this.first('condition', id)?.conditions.get(id);
  }

  private isExternal(id: string, file: string): boolean {
    return this.scope(file)?.written.external.has(id) ?? false;
  }

  /**
   * A file that defines a day type and has assignments of its own keeps that day type to itself, since German files
   * reuse ids. Assignments in files that do not define it count for every day type of that id.
   */
  private dayType(id: string, scope: Scope): DayTypeDays | undefined {
    const { file, dayTypes, assignments } = scope.written;
    if (!this.assigners.has(id) && !this.homes.dayType.has(id) && scope.written.external.has(id)) return undefined;
    if (!dayTypes.has(id) && !this.homes.dayType.has(id) && scope.assignments.get(id).length > 0)
      return memo(scope.dayTypes, id, () => this.assigned(id, [file], EVERY_WEEKDAY));
    if (dayTypes.has(id) && assignments.length > 0)
      return memo(scope.dayTypes, id, () => this.assigned(id, [file, ...this.loose.filesWith(id)], dayTypes.get(id)!));
    const weekdays = dayTypes.get(id) ?? this.first('dayType', id)?.written.dayTypes.get(id) ?? EVERY_WEEKDAY;
    return memo(this.shared, `${weekdays} ${id}`, () => this.assigned(id, this.assigners.filesWith(id), weekdays));
  }

  private assigned(id: string, files: readonly string[], weekdays: number): DayTypeDays | undefined {
    const [given, taken]: [number[], number[]] = [[], []];
    const effects: Effect[] = [];
    let isGivenDays = false;
    for (const file of files) {
      const { assignments } = this.scope(file)!;
      for (const { day: bound, period, isAvailable } of assignments.get(id)) {
        const day = this.day(bound, file);
        if (Number.isNaN(day)) return undefined;
        isGivenDays ||= isAvailable;
        if (day !== undefined) (isAvailable ? given : taken).push(day);
        if (period === undefined) continue;
        // To take every day of the period would leave no service at all.
        if (weekdays & HOLIDAYS && !isAvailable) return undefined;
        effects.push(effectOf(this.period(period, file, weekdays & EVERY_WEEKDAY), isAvailable));
      }
    }
    const effect = sum([...effects, { gives: Days.of(given), takes: Days.of(taken) }]);
    return effect && { days: effect.gives.without(effect.takes), takes: isGivenDays ? Days.NONE : effect.takes };
  }
}

const effectOf = (days: Days | undefined, isAvailable: boolean): Effect =>
  days && (isAvailable ? { gives: days, takes: Days.NONE } : { gives: Days.NONE, takes: days });

const sum = (effects: Effect[]): Effect =>
  effects.every((each) => each !== undefined)
    ? { gives: Days.union(effects.map(({ gives }) => gives)), takes: Days.union(effects.map(({ takes }) => takes)) }
    : undefined;
