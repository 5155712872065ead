import { bytesSource, type Source } from '../input/source.js';
import { ConflictError, type PutOptions, type Store, type Stored } from './store.js';

/** A store that lasts as long as the process, for programs that must not write to disk. */
export class MemoryStore implements Store {
  private readonly values = new Map<string, Stored>();
  private writes = 0;

  async get(key: string): Promise<Stored | undefined> {
    return this.values.get(key);
  }

  async put(key: string, body: Uint8Array, { ifAbsent, ifMatch }: PutOptions = {}): Promise<void> {
    const current = this.values.get(key);
    if (ifAbsent ? current : ifMatch && ifMatch !== current?.etag) throw new ConflictError(key);
    this.values.set(key, { body, etag: String(++this.writes) });
  }

  async delete(key: string): Promise<void> {
    this.values.delete(key);
  }

  async list(prefix: string): Promise<string[]> {
    return [...this.values.keys()].filter((key) => key.startsWith(prefix)).sort();
  }

  async open(key: string): Promise<Source | undefined> {
    const stored = this.values.get(key);
    return stored && bytesSource(key, stored.body);
  }
}
