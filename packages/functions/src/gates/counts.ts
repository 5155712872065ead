import { Records } from '@rulegate/core/internal';
import type { Service } from '../service.js';
import type { Outcome } from './message.js';

export type Totals = Record<Outcome, number>;

const SHADOW_TOTALS = ['checked', 'wouldReject', 'wouldAccept', 'failed', 'skipped'] as const;

type ShadowTotal = (typeof SHADOW_TOTALS)[number];

export interface ShadowCounts extends Record<ShadowTotal, number> {
  /** Why the drafts would reject. */
  byCode: Record<string, number>;
}

export interface CountsView extends Totals {
  since: string;
  byHour: Record<string, Totals>;
  bySender: Record<string, Totals>;
  byCode: Record<string, number>;
  shadow: ShadowCounts;
}

/**
 * How many messages of a sender had an outcome in an hour, or how many had a code. A shadow's rows are named by their
 * comparison and a total or a code. Hours count from 1970.
 */
type Row = [hour: number, kind: Outcome | 'code' | 'shadow' | 'shadow-code', name: string, count: number];

export const COUNTS_KEPT_DAYS = 90;
const HOUR_MS = 3_600_000;
/** Senders name themselves, so past this many rows in a day the new names are counted as one. */
const MAX_ROWS = 10_000;
const OTHERS = '(others)';

const dayOf = (hour: number): string => new Date(hour * HOUR_MS).toISOString().slice(0, 10);
const noTotals = (): Totals => ({ accepted: 0, rejected: 0, held: 0 });

function addRow(rows: Map<string, Row>, [hour, kind, given, count]: Row): void {
  const name = rows.size < MAX_ROWS || kind === 'shadow' || rows.has(`${hour} ${kind} ${given}`) ? given : OTHERS;
  const key = `${hour} ${kind} ${name}`;
  rows.set(key, [hour, kind, name, count + (rows.get(key)?.[3] ?? 0)]);
}

function sumsOf(rows: Row[], wanted: Row[1], prefix = ''): Record<string, number> {
  const sums = new Map<string, number>();
  for (const [, kind, name, count] of rows) {
    const rest = name.slice(prefix.length);
    if (kind === wanted && name.startsWith(prefix)) sums.set(rest, count + (sums.get(rest) ?? 0));
  }
  return Object.fromEntries([...sums].sort(([, a], [, b]) => b - a));
}

function shadowIn(rows: Row[], comparison: string): ShadowCounts {
  const sums = sumsOf(rows, 'shadow', `${comparison} `);
  const totals = Object.fromEntries(SHADOW_TOTALS.map((total) => [total, sums[total] ?? 0]));
  return { ...(totals as Record<ShadowTotal, number>), byCode: sumsOf(rows, 'shadow-code', `${comparison} `) };
}

function viewOf(rows: Row[], firstHour: number, comparison: string): CountsView {
  const totals = noTotals();
  const [hours, senders] = [new Map<string, Totals>(), new Map<string, Totals>()];
  const totalsIn = (map: Map<string, Totals>, key: string): Totals =>
    map.get(key) ?? map.set(key, noTotals()).get(key)!;
  for (const [hour, kind, name, count] of rows.sort(([a], [b]) => a - b)) {
    if (kind === 'accepted' || kind === 'rejected' || kind === 'held')
      for (const each of [totals, totalsIn(hours, new Date(hour * HOUR_MS).toISOString()), totalsIn(senders, name)])
        each[kind] += count;
  }
  return {
    since: new Date(firstHour * HOUR_MS).toISOString(),
    ...totals,
    byHour: Object.fromEntries(hours),
    bySender: Object.fromEntries(senders),
    byCode: sumsOf(rows, 'code'),
    shadow: shadowIn(rows, comparison),
  };
}

/** A gate's counts, in one record for each day. They wait in memory, so that a busy gate writes no more than a quiet one. */
export class Counts {
  private readonly records: Records<{ rows: Row[] }>;
  private waiting = new Map<string, Row>();
  private timer: NodeJS.Timeout | undefined;
  /** Settles when no write is under way. */
  written: Promise<void> = Promise.resolve();

  constructor(
    private readonly service: Service,
    private readonly gate: string,
    private readonly everyMs: number,
  ) {
    this.records = new Records(service.store);
  }

  add(outcome: Outcome, sender: string, codes: readonly string[]): void {
    const hour = Math.floor(Date.now() / HOUR_MS);
    this.wait([hour, outcome, sender, 1]);
    for (const code of codes) this.wait([hour, 'code', code, 1]);
  }

  addShadow(comparison: string, total: ShadowTotal, count: number, codes: readonly string[] = []): void {
    const hour = Math.floor(Date.now() / HOUR_MS);
    if (count > 0) this.wait([hour, 'shadow', `${comparison} ${total}`, count]);
    for (const code of codes) this.wait([hour, 'shadow-code', `${comparison} ${code}`, count]);
  }

  /** Writes what waits. What cannot be written waits on. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const rows = [...this.waiting.values()];
    this.waiting = new Map();
    this.written = this.written.then(async () => {
      for (const day of new Set(rows.map(([hour]) => dayOf(hour))))
        await this.write(
          day,
          rows.filter(([hour]) => dayOf(hour) === day),
        );
    });
    return this.written;
  }

  /** From the start of the hour of `since`. */
  async read(since: number, comparison = ''): Promise<CountsView> {
    await this.flush();
    const now = Math.floor(Date.now() / HOUR_MS);
    const first = Math.max(Math.floor(since / HOUR_MS), now - 24 * COUNTS_KEPT_DAYS);
    const days = new Set(Array.from({ length: Math.max(0, now - first + 1) }, (_, index) => dayOf(first + index)));
    const records = await Promise.all([...days].map((day) => this.records.get(this.keyOf(day))));
    return viewOf(
      records.flatMap((record) => record?.rows ?? []).filter(([hour]) => hour >= first),
      first,
      comparison,
    );
  }

  private wait(row: Row): void {
    addRow(this.waiting, row);
    this.timer ??= setTimeout(() => this.flush(), this.everyMs).unref();
  }

  private async write(day: string, added: Row[]): Promise<void> {
    try {
      await this.records.update(this.keyOf(day), (record) => {
        const rows = new Map<string, Row>();
        for (const row of [...(record?.rows ?? []), ...added]) addRow(rows, row);
        return { rows: [...rows.values()] };
      });
    } catch (error) {
      this.service.telemetry.error('counts could not be written', { gate: this.gate, error });
      for (const row of added) this.wait(row);
    }
  }

  private keyOf = (day: string): string => `counts/${this.gate}/${day}.json`;
}
