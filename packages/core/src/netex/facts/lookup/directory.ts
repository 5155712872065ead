import type { Dataset, DatasetFile, Spot } from '../../rule.js';
import { Groups, MAX_CANDIDATES, NOTHING, oncePerDataset } from '../by-id.js';
import { IdMap } from './id-map.js';
import { IntRows } from './rows.js';

const [FILE, NEXT] = [0, 1];

/** Says which files have an id, so that no others need be unpacked. */
export class Directory {
  private readonly names: string[] = [];
  /** By id, its last link. The links of an id form a ring, so the next of its last is its first. */
  private readonly lasts = new IdMap();
  private readonly links = new IntRows();

  /** Files must come one after another. */
  add(id: string, file: string): void {
    const { names, links } = this;
    if (names[names.length - 1] !== file) names.push(file);
    const link = links.length;
    const last = this.lasts.add(id, link);
    if (last === undefined) links.push(names.length - 1, link);
    else if (links.get(last + FILE) !== names.length - 1) {
      links.push(names.length - 1, links.get(last + NEXT));
      links.set(last + NEXT, link);
      this.lasts.set(id, link);
    }
  }

  has(id: string | undefined): boolean {
    return this.lasts.has(id);
  }

  /** In the order in which they came, and no more than `most`. */
  filesWith(id: string, most = Number.POSITIVE_INFINITY): readonly string[] {
    const last = this.lasts.get(id);
    if (last === undefined) return NOTHING;
    const files: string[] = [];
    for (let link = -1; link !== last && files.length < most; ) {
      link = this.links.get((link < 0 ? last : link) + NEXT);
      files.push(this.names[this.links.get(link + FILE)]!);
    }
    return files;
  }
}

/** Finds objects by id. Those in the asker's own file hide the rest, since some producers reuse ids from file to file. */
export type Lookup<T> = (dataset: Dataset, id: string | undefined, from: Pick<Spot, 'file'>) => readonly T[];

const fewOf = <T>(all: readonly T[]): readonly T[] =>
  all.length > MAX_CANDIDATES ? all.slice(0, MAX_CANDIDATES) : all;

/** A lookup that asks `directoryOf` when the asker's file lacks an id. */
export function lookupWith<T>(
  objectsOf: (file: DatasetFile) => Iterable<T>,
  idOf: (object: T) => string,
  directoryOf: (dataset: Dataset) => Directory,
): Lookup<T> {
  const groupsOf = oncePerDataset((file: DatasetFile) => {
    const groups = new Groups<T>();
    for (const object of objectsOf(file)) groups.add(idOf(object), object);
    return groups;
  });
  return ({ whole }, id, from) => {
    if (id === undefined) return NOTHING;
    const own = whole.fileNamed(from.file);
    let found = own ? groupsOf(own).get(id) : NOTHING;
    if (found.length > 0) return fewOf(found);
    for (const name of directoryOf(whole).filesWith(id, MAX_CANDIDATES)) {
      const more = groupsOf(whole.fileNamed(name)!).get(id);
      found = found.length === 0 ? more : [...found, ...fewOf(more)];
      if (found.length >= MAX_CANDIDATES) break;
    }
    return fewOf(found);
  };
}

/**
 * Finds what `ById` finds, but holds only the files that others refer to. `idsOf` may give a file's ids, where that is
 * cheaper than making its objects.
 */
export function defineLookup<T extends { id: string }>(
  objectsOf: (file: DatasetFile) => Iterable<T>,
  idsOf = (file: DatasetFile): Iterable<string> => Array.from(objectsOf(file), ({ id }) => id),
): Lookup<T> {
  const directoryOf = oncePerDataset((dataset) => {
    const directory = new Directory();
    for (const file of dataset.byFile()) for (const id of idsOf(file)) directory.add(id, file.name);
    return directory;
  });
  return lookupWith(objectsOf, ({ id }) => id, directoryOf);
}
