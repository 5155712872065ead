import type { Dataset, Spot } from '../rule.js';

/** A Map holds at most twice this. */
const MAP_ENTRIES = 2 ** 23;
export const NOTHING: readonly never[] = [];

/** Lists of values by a text. When its map is full, it begins another. */
export class Groups<T> {
  private latest = new Map<string, T[]>();
  private readonly full: Map<string, T[]>[] = [];

  constructor(private readonly mapEntries = MAP_ENTRIES) {}

  add(key: string, value: T): void {
    if (this.find(key)?.push(value)) return;
    if (this.latest.size === this.mapEntries) {
      this.full.push(this.latest);
      this.latest = new Map();
    }
    this.latest.set(key, [value]);
  }

  get(key: string | undefined): readonly T[] {
    return (key === undefined ? undefined : this.find(key)) ?? NOTHING;
  }

  *[Symbol.iterator](): Generator<[key: string, values: readonly T[]]> {
    for (const map of [...this.full, this.latest]) yield* map;
  }

  private find(key: string): T[] | undefined {
    let found = this.latest.get(key);
    for (let i = 0; found === undefined && i < this.full.length; i++) found = this.full[i]!.get(key);
    return found;
  }
}

/** An id may stand for many versions, or be repeated in thousands of files. This many of them are compared. */
export const MAX_CANDIDATES = 8;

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

/** Under this a dataset holds what has been made of it. A WeakMap's values would outlive V8's quick collections. */
export const MADE = Symbol('made');

/** Makes something of a dataset, or of one of its files, once, however many rules ask for it. */
export function oncePerDataset<T, Of extends Dataset = Dataset>(make: (dataset: Of) => T): (dataset: Of) => T {
  return (dataset) => {
    const made = (dataset as Of & { [MADE]: Map<unknown, T> })[MADE];
    const known = made.get(make);
    return known !== undefined || made.has(make) ? (known as T) : made.set(make, make(dataset)).get(make)!;
  };
}
