import type { Dataset, Spot } from '../rule.js';

const SHARDS = 64;
const NOTHING: readonly never[] = [];

/** Lists of values by a text. It is split over many maps, since one holds at most 16 million entries. */
export class Groups<T> {
  private readonly shards = Array.from({ length: SHARDS }, () => new Map<string, T[]>());

  add(key: string, value: T): void {
    const shard = this.shardOf(key);
    if (!shard.get(key)?.push(value)) shard.set(key, [value]);
  }

  get(key: string | undefined): readonly T[] {
    return (key === undefined ? undefined : this.shardOf(key).get(key)) ?? NOTHING;
  }

  private shardOf(key: string): Map<string, T[]> {
    let hash = key.length;
    for (let i = Math.max(0, key.length - 10); i < key.length; i++) hash = (hash * 31 + key.charCodeAt(i)) | 0;
    return this.shards[hash & (SHARDS - 1)]!;
  }
}

/** An id may stand for many versions, or be repeated in thousands of files. This many of them are compared. */
const MAX_CANDIDATES = 8;

/** Objects by their id. Those in the asker's own file hide the rest, since some producers reuse ids from file to file. */
export class ById<T extends { id: string; at: Pick<Spot, 'file'> }> {
  private readonly everywhere = new Groups<T>();

  /** `objects` must come file by file, in the order of the files' names. */
  constructor(objects: Iterable<T>) {
    for (const object of objects) this.everywhere.add(object.id, object);
  }

  find(id: string | undefined, from: Pick<Spot, 'file'>): readonly T[] {
    const all = this.everywhere.get(id);
    if (all.length < 2) return all;
    let low = 0;
    for (let high = all.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (all[middle]!.at.file < from.file) low = middle + 1;
      else high = middle;
    }
    const own = all.slice(low, low + MAX_CANDIDATES).filter(({ at }) => at.file === from.file);
    return own.length > 0 ? own : all.slice(0, MAX_CANDIDATES);
  }
}

/** Makes a view of a dataset once, however many rules ask for it. */
export function oncePerDataset<T>(make: (dataset: Dataset) => T): (dataset: Dataset) => T {
  const made = new WeakMap<Dataset, T>();
  return (dataset) => {
    if (!made.has(dataset)) made.set(dataset, make(dataset));
    return made.get(dataset)!;
  };
}
