import { ConflictError, type Report } from '@rulegate/core';
import { asBuffer, Records } from '@rulegate/core/internal';
import type { DroppedFile, ServiceStore } from '../service.js';
import type { Gate } from './config/gate.js';
import { digestOf, type GateMessage, ID } from './message.js';

// An item is a record and a body. For each filter that finds it, it has an empty entry in that filter's index, whose keys
// sort with the newest first. So a page costs the same however many items there are. The record is the truth: it is
// written last and removed last, and an entry that it does not bear out is passed over.

/** What an item has that is a file. Its body is the whole file, even if only some rows wait. */
export interface KeptFile {
  path: string;
  event: DroppedFile;
  /** `mark` names the rows that wait, and `lines` has the first runs of their lines. */
  rows?: { total: number; bad: number; mark: string; lines: [first: number, last: number][] };
}

export interface Item extends Omit<GateMessage, 'body'> {
  outcome: 'rejected' | 'held';
  codes: string[];
  receivedAt: string;
  /** Its place in every index. */
  rank: string;
  bytes: number;
  /** Whether the body came as text, as one from SQS does. XML's declaration of an encoding then means nothing. */
  isText: boolean;
  report: Report;
  file?: KeptFile;
}

type Head = Omit<Item, keyof Reason | 'codes' | 'receivedAt' | 'rank'>;

export type Reason = Pick<Item, 'outcome' | 'report'>;

export interface Filter {
  sender?: string;
  code?: string;
}

const DAY_MS = 86_400_000;
const LAST_MICROSECOND = 9_000_000_000_000_000;
let lastMoment = 0;

/** Messages that are kept in the same millisecond keep their order too. */
function nextRank(): string {
  lastMoment = Math.max(Date.now() * 1000, lastMoment + 1);
  return String(LAST_MICROSECOND - lastMoment);
}

export const codesOf = ({ counts }: Report): string[] => [
  ...new Set(counts.filter(({ severity }) => severity === 'error').map(({ code }) => code)),
];

const matches = (item: Item, { sender, code }: Filter): boolean =>
  (sender === undefined || item.sender === sender) && (code === undefined || item.codes.includes(code));

const idAt = (cursor: string): string => cursor.slice(cursor.indexOf('_') + 1);

export class Quarantine {
  private readonly records: Records<Item>;
  private readonly folder: string;

  constructor(
    private readonly store: ServiceStore,
    private readonly gate: Gate,
  ) {
    this.records = new Records(store);
    this.folder = `quarantine/${gate.name}/`;
  }

  keep({ body, ...message }: GateMessage, reason: Reason): Promise<Item> {
    const bytes = typeof body === 'string' ? Buffer.from(body) : body;
    const head = { ...message, bytes: bytes.length, isText: typeof body === 'string' };
    return this.add(head, reason, () => this.store.put(this.bodyKey(message.id), bytes));
  }

  /** What is kept again stays one item, in its old place. Without `putBody`, the body is there already. */
  async add(head: Head, { outcome, report }: Reason, putBody?: () => Promise<void>): Promise<Item> {
    const old = await this.get(head.id);
    const { receivedAt = new Date().toISOString(), rank = nextRank() } = old ?? {};
    const item = { ...head, outcome, codes: codesOf(report), receivedAt, rank, report };
    const entries = this.entriesOf(item);
    const writes = await Promise.allSettled([putBody?.(), ...entries.map((key) => this.enter([key]))]);
    const failure = writes.find((write) => write.status === 'rejected');
    // The next try takes another place, so these entries would lead nowhere.
    if (failure && !old) await Promise.allSettled(entries.map((key) => this.store.delete(key)));
    if (failure) throw failure.reason;
    await this.records.put(this.itemKey(item.id), item);
    if (old) await this.dropOutdated(old, item);
    return item;
  }

  /** Gives an item a new reason, unless it has been changed or removed meanwhile. */
  async revise(id: string, { outcome, report }: Reason, left?: Pick<Item, 'file' | 'bytes'>): Promise<void> {
    const found = await this.records.read(this.itemKey(id));
    if (!found || (!left && JSON.stringify(found.record.report) === JSON.stringify(report))) return;
    const item = { ...found.record, ...left, outcome, report, codes: codesOf(report) };
    await this.enter(this.entriesOf(item).filter((key) => !this.entriesOf(found.record).includes(key)));
    try {
      await this.records.put(this.itemKey(id), item, { ifMatch: found.stored.etag });
    } catch (error) {
      if (error instanceof ConflictError) return;
      throw error;
    }
    await this.dropOutdated(found.record, item);
  }

  /** The store lets an item's objects expire one by one, and some time after it is due. Here it is gone at once. */
  async get(id: string): Promise<Item | undefined> {
    const item = ID.test(id) ? await this.records.get(this.itemKey(id)) : undefined;
    return item && Date.now() < Date.parse(item.receivedAt) + this.gate.keepDays * DAY_MS ? item : undefined;
  }

  /** Gives nothing for an item that is being removed. */
  async messageOf({ id, attributes, sender, group, contentType, isText }: Item): Promise<GateMessage | undefined> {
    const bytes = (await this.store.get(this.bodyKey(id)))?.body;
    return bytes && { id, attributes, sender, group, contentType, body: isText ? asBuffer(bytes).toString() : bytes };
  }

  async remove(item: Item): Promise<void> {
    await Promise.all([...this.keysOf(item), this.bodyKey(item.id)].map((key) => this.store.delete(key)));
    await this.store.delete(this.itemKey(item.id));
  }

  /** A cursor is a place in an index. */
  isCursor = (text: string): boolean => /^\d{16}_[0-9a-f]{32}$/.test(text);

  /** The next places in a filter's index, newest first. */
  async cursors(filter: Filter, after: string | undefined, most: number): Promise<string[]> {
    const index = this.indexOf(filter);
    return (await this.store.page(index, after ? index + after : '', most)).map((key) => key.slice(index.length));
  }

  /** The item at a place, if it is still there and the filter still finds it. */
  async at(cursor: string, filter: Filter): Promise<Item | undefined> {
    const item = await this.get(idAt(cursor));
    return item && cursor.startsWith(item.rank) && matches(item, filter) ? item : undefined;
  }

  async page(filter: Filter, after: string | undefined, size: number): Promise<{ items: Item[]; next: string | null }> {
    const cursors = await this.cursors(filter, after, size + 1);
    const items = await Promise.all(cursors.slice(0, size).map((cursor) => this.at(cursor, filter)));
    return {
      items: items.filter((item) => item !== undefined),
      next: cursors.length > size ? cursors[size - 1]! : null,
    };
  }

  bodyKey = (id: string): string => `${this.folder}bodies/${id}`;

  /** Where the rows that wait are, under their header, and where their numbers are. */
  rowKeys = (id: string, mark: string): { text: string; numbers: string } => ({
    text: `${this.folder}rows/${id}.${mark}`,
    numbers: `${this.folder}rows/${id}.${mark}.json`,
  });

  downloadKey = ({ id, file }: Item): string => (file?.rows ? this.rowKeys(id, file.rows.mark).text : this.bodyKey(id));

  private itemKey = (id: string): string => `${this.folder}items/${id}.json`;

  /** A sender's name may hold anything, so it is no part of a key. */
  private indexOf = ({ sender, code }: Filter): string =>
    `${this.folder}index/${digestOf(JSON.stringify([sender, code]))}/`;

  private entriesOf({ id, rank, sender, codes }: Item): string[] {
    const filters = [undefined, ...codes].flatMap((code) => [{ code }, { code, sender }]);
    return filters.map((filter) => `${this.indexOf(filter)}${rank}_${id}`);
  }

  /** What changes with an item's reason. */
  private keysOf(item: Item): string[] {
    const mark = item.file?.rows?.mark;
    return [...this.entriesOf(item), ...(mark ? Object.values(this.rowKeys(item.id, mark)) : [])];
  }

  private enter(keys: string[]): Promise<unknown> {
    return Promise.all(keys.map((key) => this.store.put(key, new Uint8Array(0))));
  }

  private dropOutdated(old: Item, current: Item): Promise<unknown> {
    const kept = this.keysOf(current);
    return Promise.all(
      this.keysOf(old)
        .filter((key) => !kept.includes(key))
        .map((key) => this.store.delete(key)),
    );
  }
}
