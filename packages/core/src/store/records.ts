import { asBuffer } from '../input/source.js';
import { ConflictError, type PutOptions, type Store, type Stored } from './store.js';

/** A stored record is damaged, or was written by a later release. */
export class RecordError extends Error {
  override readonly name = 'RecordError';
}

/** Runs `work` again while it loses to other writers, and at last lets its `ConflictError` through. */
export async function despiteConflicts<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ConflictError) || attempt === 12) throw error;
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 20 * attempt));
    }
  }
}

/**
 * JSON records of one kind. Each carries `formatVersion`. To change a kind's format, raise its version and give
 * `migrations` a step from the old one.
 */
export class Records<T extends object> {
  constructor(
    private readonly store: Store,
    private readonly version = 1,
    private readonly migrations: Record<number, (old: object) => object> = {},
  ) {}

  async get(key: string): Promise<T | undefined> {
    return (await this.read(key))?.record;
  }

  /** Gives the stored value too, whose etag a conditional write needs. */
  async read(key: string): Promise<{ record: T; stored: Stored } | undefined> {
    const stored = await this.store.get(key);
    return stored && { record: this.decode(key, stored.body), stored };
  }

  put(key: string, record: T, options?: PutOptions): Promise<void> {
    return this.store.put(key, Buffer.from(JSON.stringify({ formatVersion: this.version, ...record })), options);
  }

  /** Writes what `change` gives, and tries again if another writer came between. `undefined` leaves the record alone. */
  update(key: string, change: (current: T | undefined) => T | undefined): Promise<T | undefined> {
    return despiteConflicts(async () => {
      const found = await this.read(key);
      const next = change(found?.record);
      if (next === undefined) return found?.record;
      await this.put(key, next, found ? { ifMatch: found.stored.etag } : { ifAbsent: true });
      return next;
    });
  }

  private decode(key: string, body: Uint8Array): T {
    let parsed: { formatVersion?: unknown };
    try {
      parsed = { ...JSON.parse(asBuffer(body).toString()) };
    } catch {
      throw new RecordError(`The stored record ${key} is damaged: it is not JSON`);
    }
    const { formatVersion, ...fields } = parsed;
    if (typeof formatVersion !== 'number') throw new RecordError(`The stored record ${key} has no format version`);
    if (formatVersion > this.version) {
      throw new RecordError(
        `The stored record ${key} has format ${formatVersion}, from a later release. Upgrade Rulegate.`,
      );
    }
    let record: object = fields;
    for (let from = formatVersion; from < this.version; from++) record = this.migrations[from]!(record);
    return record as T;
  }
}
