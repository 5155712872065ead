import type { Shelf } from '../../store/shelf.js';
import { MADE } from '../facts/by-id.js';
import { DUPLICATES, type IndexedFile, type IndexedFiles, type OwnDuplicate } from '../ids/packed-ids.js';
import { duplicatesAcross, Resolution, sharedIds } from '../ids/resolution.js';
import { isKindOf } from '../model/classes.js';
import type { Dataset, DatasetFile, FactCollector } from '../rule.js';
import { FileCache, type OpenFile } from './file-cache.js';
import type { FileFacts } from './file-facts.js';
import { collectorKey } from './reporting.js';

export interface Surroundings extends Pick<Dataset, 'isPartial' | 'today' | 'files'> {
  shelf: Pick<Shelf, 'read' | 'failure'>;
  /** How many bytes of facts may be unpacked at one time. */
  room: number;
}

interface Memory {
  [MADE]: Map<unknown, unknown>;
}

/** The facts of all files, as rules see them. */
export class MergedFacts {
  readonly dataset: Dataset;
  private readonly cache: FileCache<DatasetFile>;

  /** `files` are in the order of their names. */
  constructor(
    files: readonly FileFacts[],
    { shelf, room, ...given }: Surroundings & Pick<Dataset, 'skip'>,
    needed: ReadonlySet<FactCollector>,
  ) {
    const keyOf = (collector: FactCollector): string => {
      if (needed.has(collector)) return collectorKey(collector);
      throw new Error(`To use the facts "${collector.name}", list their collector in needs`);
    };
    const cache = new FileCache(files, shelf, room, (file: OpenFile<DatasetFile>): DatasetFile => {
      const view: DatasetFile & Memory = {
        ...dataset,
        [MADE]: new Map(),
        name: file.facts.file,
        facts: <Fact>(collector: FactCollector<Fact>) => file.get(keyOf(collector)) as Fact[],
        byFile: () => [view],
      };
      return view;
    });
    const indexed: IndexedFiles = {
      count: files.length,
      *[Symbol.iterator](): Generator<IndexedFile> {
        for (const file of cache.inTurn()) yield { file: file.facts.file, get: (key) => file.get(key) };
      },
    };
    const classes = new Set<string>();
    for (const file of files) for (const name of file.classes) classes.add(name);
    const held = new Map<string, boolean>();
    let resolution: Resolution | undefined;
    const dataset: Omit<Dataset, 'whole'> & Memory & { whole: Dataset } = {
      ...given,
      [MADE]: new Map(),
      whole: undefined!,
      facts: <Fact>(collector: FactCollector<Fact>) => this.all(keyOf(collector)) as Fact[],
      *byFile() {
        for (const { view } of cache.inTurn()) yield view;
      },
      fileNamed: (name) => cache.named(name)?.view,
      holds: (className) =>
        held.get(className) ??
        held
          .set(
            className,
            [...classes].some((each) => isKindOf(each, className)),
          )
          .get(className)!,
      openReferences() {
        resolution ??= new Resolution(indexed);
        return resolution.openReferences();
      },
      sharedIds: () => sharedIds(indexed),
      *duplicates(acrossFiles) {
        for (const { file, get } of indexed) {
          for (const { line, column, firstLine, ...resource } of get(DUPLICATES) as OwnDuplicate[])
            yield { file, line, column, resource, first: { file, line: firstLine } };
        }
        if (acrossFiles) yield* duplicatesAcross(indexed);
      },
    };
    dataset.whole = dataset;
    this.dataset = dataset;
    this.cache = cache;
  }

  /** They stay in memory from then on. */
  all(key: string): unknown[] {
    const all: unknown[] = [];
    for (const file of this.cache.inTurn()) for (const fact of file.hold(key)) all.push(fact);
    return all;
  }

  of({ name }: DatasetFile, key: string): unknown[] {
    return this.cache.named(name)?.get(key) ?? [];
  }
}
