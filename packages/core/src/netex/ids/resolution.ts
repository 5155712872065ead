import { spend } from '../../text/deadline.js';
import { grown, NONE, Symbols } from '../../xml/symbols.js';
import { KeyTable } from '../../xsd/validate/key-table.js';
import { allowedTargets, fitsTarget } from '../model/classes.js';
import type { Duplicate, OpenReference, Spot } from '../rule.js';
import {
  fitsNamedClass,
  fitsVersion,
  type IndexedFiles,
  IS_EXTERNAL,
  IS_REPORTED,
  ObjectCursor,
  objectsIn,
  type PackedObjects,
  ReferenceCursor,
  referencesIn,
} from './packed-ids.js';
import { Unpacker } from './packing.js';

const wordOf = ({ words }: PackedObjects, index: number): string | undefined =>
  index === 0 ? undefined : words[index];

/**
 * Resolves references across files. Only the ids that some file could not settle are put in a table, and every file's
 * objects are streamed past it, so memory follows those references and not the size of the dataset.
 */
export class Resolution {
  private readonly wanted = new Symbols();
  /** Classes and versions. */
  private readonly words = new Symbols();
  private readonly texts: string[] = [];
  /** By wanted id, its latest target plus one. A target is a class, a version, and the target before it plus one. */
  private readonly latest: Int32Array;
  private targets: Int32Array = new Int32Array(300);
  private targetsLength = 0;
  /** A wanted id, with a class and a version that one of its objects has. NONE is a version that fits all. */
  private readonly versions = new KeyTable(3);
  /** A wanted id, with a class that it has. */
  private readonly classes = new KeyTable(2);
  private readonly key = new Int32Array(3);
  /** The files that have a reference which stays open, once that is known. */
  private unsettled: Set<string> | undefined;

  constructor(private readonly files: IndexedFiles) {
    for (const each of files) {
      for (const cursor = new ReferenceCursor(referencesIn(each).rows); cursor.next(); )
        this.wanted.intern(cursor.idView, 0, cursor.idLength);
    }
    this.latest = new Int32Array(this.wanted.size);
    for (const each of this.wanted.size > 0 ? files : []) {
      const index = objectsIn(each);
      const words: number[] = [NONE];
      const word = (local: number): number => {
        words[local] ??= this.word(index.words[local]!);
        return words[local];
      };
      for (const cursor = new ObjectCursor(index.rows); cursor.next(); ) {
        const id = this.wanted.intern(cursor.idView, 0, cursor.idLength, false);
        if (id !== NONE) this.addTarget(id, word(cursor.class), word(cursor.version));
      }
    }
  }

  *openReferences(): Generator<OpenReference> {
    const unsettled = new Set<string>();
    for (const each of this.files) {
      const { file } = each;
      if (this.unsettled?.has(file) === false) continue;
      const index = referencesIn(each);
      const owners = new Unpacker(index.owners);
      const allowedBy = new Map<number, readonly string[]>();
      for (const cursor = new ReferenceCursor(index.rows); cursor.next(); ) {
        spend(5);
        if (cursor.ownerClass !== 0) owners.id();
        const place = cursor.name * index.words.length + cursor.parent;
        if (!allowedBy.has(place))
          allowedBy.set(place, allowedTargets(index.words[cursor.name]!, index.words[cursor.parent]!));
        const allowed = allowedBy.get(place)!;
        const id = this.wanted.intern(cursor.idView, 0, cursor.idLength, false);
        const version = wordOf(index, cursor.version);
        const nameOfRefClass = wordOf(index, cursor.className);
        const targets = this.targetsOf(id, version);
        const fitting = targets.filter((target) => fitsTarget(target.class, allowed));
        const isSettled = cursor.idLength > 0 && fitting.some((target) => fitsVersion(version, target.version));
        if (isSettled && fitsNamedClass(nameOfRefClass, allowed)) continue;
        unsettled.add(file);
        const { line, column, ordinal, flags } = cursor;
        const resource =
          cursor.ownerClass === 0 ? undefined : { class: index.words[cursor.ownerClass]!, id: owners.idText() };
        const [isExternal, isReported] = [(flags & IS_EXTERNAL) !== 0, (flags & IS_REPORTED) !== 0];
        const name = index.words[cursor.name]!;
        yield {
          file,
          line,
          column,
          resource,
          name,
          ordinal,
          ref: cursor.idText(),
          version,
          nameOfRefClass,
          isExternal,
          allowed,
          targets,
          candidates: fitting.length > 0 ? fitting : targets,
          isReported,
        };
      }
    }
    this.unsettled = unsettled;
  }

  private word(text: string): number {
    const symbol = this.words.internText(text);
    this.texts[symbol] = text;
    return symbol;
  }

  private isNew(table: KeyTable, ...key: number[]): boolean {
    this.key.set(key);
    return table.add(this.key, 0, 1) === 0;
  }

  /** An id may have very many versions. Past a few, a version is only recorded, so that the lists stay short. */
  private addTarget(id: number, className: number, version: number): void {
    const first = this.latest[id] === 0;
    if (!first) {
      const at = this.latest[id]! - 1;
      if (this.targets[at] === className && this.targets[at + 1] === version) return;
      this.isNew(this.classes, id, this.targets[at]!);
      this.isNew(this.versions, id, this.targets[at]!, this.targets[at + 1]!);
      const isNewClass = this.isNew(this.classes, id, className);
      const isNewVersion = this.isNew(this.versions, id, className, version);
      const fitsAll = version === NONE || this.texts[version] === 'any';
      if (!isNewClass && !(isNewVersion && (fitsAll || this.targetsOf(id, undefined).length < 10))) return;
    }
    const at = this.targetsLength;
    this.targetsLength += 3;
    if (this.targetsLength > this.targets.length) this.targets = grown(this.targets, 0);
    this.targets[at] = className;
    this.targets[at + 1] = version;
    this.targets[at + 2] = this.latest[id]!;
    this.latest[id] = at + 1;
  }

  private targetsOf(id: number, wantedVersion: string | undefined): OpenReference['targets'] {
    const found: OpenReference['targets'][number][] = [];
    for (let at = this.latest[id]! - 1; at >= 0; at = this.targets[at + 2]! - 1) {
      found.push({ class: this.texts[this.targets[at]!]!, version: this.texts[this.targets[at + 1]!] });
    }
    if (found.length < 10 || wantedVersion === undefined) return found;
    for (const name of new Set(found.map((target) => target.class))) {
      this.key.set([id, this.word(name), this.word(wantedVersion)]);
      if (this.versions.find(this.key, 0)) found.push({ class: name, version: wantedVersion });
    }
    return found;
  }
}

/** Objects that an earlier file has too. This needs a table of every id, so it is built only when it is asked for. */
export function* duplicatesAcross(files: IndexedFiles): Generator<Duplicate> {
  const symbols = new Symbols();
  const [firstFile, lastFile, firstLine] = [new KeyTable(4), new KeyTable(5), new KeyTable(4)];
  const key = new Int32Array(5);
  const names: string[] = [];
  for (const each of files) {
    const [{ file }, index, number] = [each, objectsIn(each), names.push(each.file) - 1];
    const words = index.words.map((word, i) => (i === 0 ? NONE : symbols.internText(word)));
    for (const cursor = new ObjectCursor(index.rows); cursor.next(); ) {
      key.set([
        symbols.intern(cursor.idView, 0, cursor.idLength),
        words[cursor.class]!,
        words[cursor.version]!,
        words[cursor.order]!,
        number,
      ]);
      const earlier = firstFile.add(key, 0, number + 1) - 1;
      const line = firstLine.add(key, 0, cursor.line);
      // A repeat within one file has been reported there.
      if (earlier < 0 || earlier === number || lastFile.add(key, 0, 1) !== 0) continue;
      const resource = { class: index.words[cursor.class]!, id: cursor.idText() };
      yield { file, line: cursor.line, column: cursor.column, resource, first: { file: names[earlier]!, line } };
    }
  }
}

/** For each id that several files have, its first object in each. */
export function sharedIds(files: IndexedFiles): Iterable<Spot[]> {
  const symbols = new Symbols();
  const SEVERAL = -1;
  let homes: Int32Array = new Int32Array(1024);
  let isAnyShared = false;
  let number = 0;
  for (const each of files.count > 1 ? files : []) {
    number++;
    for (const cursor = new ObjectCursor(objectsIn(each).rows); cursor.next(); ) {
      const id = symbols.intern(cursor.idView, 0, cursor.idLength);
      if (id >= homes.length) homes = grown(homes, id + 1);
      homes[id] = homes[id] === 0 || homes[id] === number ? number : SEVERAL;
      isAnyShared ||= homes[id] === SEVERAL;
    }
  }
  const found = new Map<number, Spot[]>();
  for (const each of isAnyShared ? files : []) {
    const [{ file }, index] = [each, objectsIn(each)];
    for (const cursor = new ObjectCursor(index.rows); cursor.next(); ) {
      const id = symbols.intern(cursor.idView, 0, cursor.idLength);
      if (homes[id] !== SEVERAL || found.get(id)?.at(-1)?.file === file) continue;
      const resource = { class: index.words[cursor.class]!, id: cursor.idText() };
      const spot = { file, line: cursor.line, column: cursor.column, resource };
      if (!found.get(id)?.push(spot)) found.set(id, [spot]);
    }
  }
  return found.values();
}
