import { asBuffer } from '../input/source.js';
import { ConflictError, type PutOptions, type Store } from './store.js';

/** A stored record is damaged, or was written by a later release. */
export class RecordError extends Error {
  override readonly name = 'RecordError';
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
    const stored = await this.store.get(key);
    return stored && this.decode(key, stored.body);
  }

  put(key: string, record: T, options?: PutOptions): Promise<void> {
    return this.store.put(key, Buffer.from(JSON.stringify({ formatVersion: this.version, ...record })), options);
  }

  /** Writes what `change` gives, and tries again if another writer came between. `undefined` leaves the record alone. */
  async update(key: string, change: (current: T | undefined) => T | undefined): Promise<T | undefined> {
    for (let attempt = 1; ; attempt++) {
      const stored = await this.store.get(key);
      const current = stored && this.decode(key, stored.body);
      const next = change(current);
      if (next === undefined) return current;
      try {
        await this.put(key, next, stored ? { ifMatch: stored.etag } : { ifAbsent: true });
        return next;
      } catch (error) {
        if (!(error instanceof ConflictError) || attempt === 12) throw error;
        await new Promise((resolve) => setTimeout(resolve, Math.random() * 20 * attempt));
      }
    }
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
