import { fitsTarget } from '../model/classes.js';
import { Unpacker } from './packing.js';

/** The keys of the index among a file's facts. */
export const [OBJECTS, REFERENCES, DUPLICATES] = ['objects', 'references', 'duplicates'];

/** An object takes about 20 bytes. Classes, versions and the like are indexes in `words`, where 0 stands for none. */
export interface PackedObjects {
  words: string[];
  rows: Uint8Array;
}

/** The references that a file could not settle itself. */
export interface PackedReferences extends PackedObjects {
  /** The ids of the objects that they stand in, in the same order. */
  owners: Uint8Array;
}

export interface OwnDuplicate {
  class: string;
  id: string;
  line: number;
  column: number;
  firstLine: number;
}

export interface IndexFacts {
  classes: string[];
  objects: PackedObjects;
  references: PackedReferences;
  duplicates: OwnDuplicate[];
}

export interface IndexedFile {
  file: string;
  get(key: string): unknown[];
}

/** In the order of their names. */
export type IndexedFiles = Iterable<IndexedFile> & { count: number };

export const objectsIn = ({ get }: IndexedFile): PackedObjects => get(OBJECTS)[0] as PackedObjects;
export const referencesIn = ({ get }: IndexedFile): PackedReferences => get(REFERENCES)[0] as PackedReferences;

export const [IS_EXTERNAL, IS_REPORTED] = [1, 2];

export class ObjectCursor extends Unpacker {
  class = 0;
  version = 0;
  order = 0;
  line = 0;
  column = 0;

  next(): boolean {
    if (this.isDone) return false;
    this.id();
    this.class = this.number();
    this.version = this.number();
    this.order = this.number();
    this.line += this.number();
    this.column = this.number();
    return true;
  }
}

export class ReferenceCursor extends Unpacker {
  name = 0;
  parent = 0;
  version = 0;
  className = 0;
  flags = 0;
  line = 0;
  column = 0;
  ordinal = 0;
  ownerClass = 0;

  next(): boolean {
    if (this.isDone) return false;
    this.id();
    this.name = this.number();
    this.parent = this.number();
    this.version = this.number();
    this.className = this.number();
    this.flags = this.number();
    this.line += this.number();
    this.column = this.number();
    this.ordinal += this.number();
    this.ownerClass = this.number();
    return true;
  }
}

/** `any`, on either side, fits every version, and so does none. */
export const fitsVersion = (wanted: string | undefined, found: string | undefined): boolean =>
  wanted === undefined || found === undefined || wanted === found || wanted === 'any' || found === 'any';

/** NeTEx 2.0 lets `Point` stand for any kind of point. */
export const fitsNamedClass = (name: string | undefined, allowed: readonly string[]): boolean =>
  name === undefined || name === 'Point' || fitsTarget(name, allowed);
