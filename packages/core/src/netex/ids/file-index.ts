import { grown, NONE } from '../../xml/symbols.js';
import { KeyTable } from '../../xsd/validate/key-table.js';

import type { FileModel, Kind } from '../model/element.js';
import type { Level } from '../model/level.js';
import { fitsNamedClass, fitsVersion, type IndexFacts, IS_EXTERNAL, IS_REPORTED } from './packed-ids.js';
import { Packer } from './packing.js';

/** The columns of an object. */
const [ID, CLASS, VERSION, ORDER, LINE, COLUMN, OBJECT_WIDTH] = [0, 1, 2, 3, 4, 5, 6];
/** A reference has the same, with its name for a class and its nameOfRefClass for an order, and then these. */
const [PARENT, FLAGS, ORDINAL, OWNER_CLASS, OWNER_ID, REFERENCE_WIDTH] = [6, 7, 8, 9, 10, 11];

/** The ordinals of the elements that the schema has reported. */
export interface Reported {
  duplicates: ReadonlySet<number>;
  dangling: ReadonlySet<number>;
  refused: ReadonlySet<number>;
}

/** The ids and references of one file. A reference to an object that has been seen leaves nothing behind. */
export class FileIndex {
  private objects: Int32Array = new Int32Array(256 * OBJECT_WIDTH);
  private objectsLength = 0;
  /** By the symbol of an id: the offset of its first object, plus one. */
  private firsts: Int32Array = new Int32Array(256);
  /** Only for ids that several objects have. */
  private readonly sharedKeys = new KeyTable(4);
  private readonly duplicates: [offset: number, firstLine: number, ordinal: number][] = [];
  private references: Int32Array = new Int32Array(256 * REFERENCE_WIDTH);
  private referencesLength = 0;
  /** By the id of a name. */
  private readonly kinds: Kind[] = [];

  private readonly classes = new Set<number>();

  constructor(private readonly file: FileModel) {}

  addObject(element: Level): void {
    const at = this.objectsLength;
    const { idSymbol: id } = element;
    this.objectsLength += OBJECT_WIDTH;
    if (this.objectsLength > this.objects.length) this.objects = grown(this.objects, 0);
    if (id >= this.firsts.length) this.firsts = grown(this.firsts, id + 1);
    const { objects } = this;
    this.fill(objects, at, element, id, element.orderSymbol);
    if (at === 0 || objects[at + CLASS] !== objects[at - OBJECT_WIDTH + CLASS]) this.classes.add(objects[at + CLASS]!);
    const first = this.firsts[id]! - 1;
    if (first < 0) this.firsts[id] = at + 1;
    else {
      this.sharedKeys.add(objects, first, objects[first + LINE]!);
      const firstLine = this.sharedKeys.add(objects, at, element.line);
      if (firstLine !== 0) this.duplicates.push([at, firstLine, element.ordinal]);
    }
  }

  addReference(element: Level, allowed: readonly string[], className: number, isExternal: boolean): void {
    if (this.isSettled(element.refSymbol, element.versionSymbol, className, allowed)) return;
    const at = this.referencesLength;
    this.referencesLength += REFERENCE_WIDTH;
    if (this.referencesLength > this.references.length) this.references = grown(this.references, 0);
    const { references } = this;
    const { parent } = element;
    const owner = element.owner();
    this.fill(references, at, element, element.refSymbol, className);
    references[at + PARENT] = parent ? this.enter(parent.kind) : NONE;
    references[at + FLAGS] = isExternal ? IS_EXTERNAL : 0;
    references[at + ORDINAL] = element.ordinal;
    references[at + OWNER_CLASS] = owner ? this.enter(owner.kind) : NONE;
    references[at + OWNER_ID] = owner ? owner.idSymbol : NONE;
  }

  finish(reported: Reported | undefined, isAlone: boolean): IndexFacts {
    const { objects, references, kinds, file } = this;
    const words = [''];
    /** Enters texts in `words`. The last one is nearly always asked for again. */
    const numbering = (textOf: (key: number) => string): ((key: number) => number) => {
      const known = new Map<number, number>();
      let [lastKey, last] = [NONE, 0];
      return (key) => {
        if (key === NONE) return 0;
        if (key !== lastKey) last = known.get(key) ?? known.set(key, words.push(textOf(key)) - 1).get(key)!;
        lastKey = key;
        return last;
      };
    };
    const word = numbering((symbol) => file.symbols.text(symbol));
    const name = numbering((kind) => kinds[kind]!.local);

    const classes = [...this.classes].map((kind) => kinds[kind]!.local);
    const wanted = isAlone ? new Uint8Array(file.symbols.size) : undefined;
    const [packed, owners] = [new Packer(file.symbols), new Packer(file.symbols)];
    for (let at = 0, line = 0, ordinal = 0; at < this.referencesLength; at += REFERENCE_WIDTH) {
      const id = references[at + ID]!;
      const kind = references[at + CLASS]!;
      const parent = references[at + PARENT]!;
      const own = references[at + ORDINAL]!;
      if (
        this.isSettled(id, references[at + VERSION]!, references[at + ORDER]!, kinds[kind]!.allowedUnder(kinds[parent]))
      )
        continue;
      if (wanted) wanted[id] = 1;
      packed.id(id);
      packed.number(name(kind));
      packed.number(name(parent));
      packed.number(word(references[at + VERSION]!));
      packed.number(word(reported?.refused.has(own) ? NONE : references[at + ORDER]!));
      packed.number(references[at + FLAGS]! | (reported?.dangling.has(own) ? IS_REPORTED : 0));
      packed.number(references[at + LINE]! - line);
      packed.number(references[at + COLUMN]!);
      packed.number(own - ordinal);
      packed.number(name(references[at + OWNER_CLASS]!));
      if (references[at + OWNER_ID] !== NONE) owners.id(references[at + OWNER_ID]!);
      line = references[at + LINE]!;
      ordinal = own;
    }
    const referenceWords = [...words];

    // In a file that is alone, only the objects that its own open references name can matter.
    const packedObjects = new Packer(file.symbols);
    for (let at = 0, line = 0; at < this.objectsLength; at += OBJECT_WIDTH) {
      if (wanted?.[objects[at + ID]!] === 0) continue;
      packedObjects.id(objects[at + ID]!);
      packedObjects.number(name(objects[at + CLASS]!));
      packedObjects.number(word(objects[at + VERSION]!));
      packedObjects.number(word(objects[at + ORDER]!));
      packedObjects.number(objects[at + LINE]! - line);
      packedObjects.number(objects[at + COLUMN]!);
      line = objects[at + LINE]!;
    }

    const duplicates = this.duplicates
      .filter(([, , ordinal]) => !reported?.duplicates.has(ordinal))
      .map(([at, firstLine]) => {
        const [line, column] = [objects[at + LINE]!, objects[at + COLUMN]!];
        return {
          class: kinds[objects[at + CLASS]!]!.local,
          id: file.symbols.text(objects[at + ID]!),
          line,
          column,
          firstLine,
        };
      });
    return {
      classes,
      objects: { words, rows: packedObjects.finish() },
      references: { words: referenceWords, rows: packed.finish(), owners: owners.finish() },
      duplicates,
    };
  }

  private fill(row: Int32Array, at: number, element: Level, id: number, order: number): void {
    row[at + ID] = id;
    row[at + CLASS] = this.enter(element.kind);
    row[at + VERSION] = element.versionSymbol;
    row[at + ORDER] = order;
    row[at + LINE] = element.line;
    row[at + COLUMN] = element.column;
  }

  private enter(kind: Kind): number {
    const { kinds } = this;
    while (kinds.length <= kind.name.id) kinds.push(kind);
    kinds[kind.name.id] = kind;
    return kind.name.id;
  }

  /** Looks only at the first object with the id. Where several have it, the merge may have to settle the reference. */
  private isSettled(id: number, version: number, className: number, allowed: readonly string[]): boolean {
    const first = id < this.firsts.length ? this.firsts[id]! - 1 : -1;
    const { offsets } = this.file.symbols;
    if (first < 0 || offsets[id] === offsets[id + 1]) return false;
    const found = this.objects[first + VERSION]!;
    if (version !== found && !fitsVersion(this.file.text(version), this.file.text(found))) return false;
    return (
      this.kinds[this.objects[first + CLASS]!]!.fits(allowed) &&
      (className === NONE || fitsNamedClass(this.file.text(className), allowed))
    );
  }
}
