import type { Name } from '../../xml/names.js';
import { NONE, type Symbols } from '../../xml/symbols.js';
import { fieldKey } from '../../xsd/field-names.js';
import type { NetexElement, Position, Spot, Survey } from '../rule.js';
import { allowedTargets, fieldsFilledBy, fitsTarget, isKindOf } from './classes.js';
import { type OnUnreadable, polygonOf, surveyOf } from './positions.js';

const fieldIds = new Map<string, number>();

/** A small number for a field, the same for all its spellings. Only names that rules ask for get one. */
export function fieldId(name: string): number {
  let id = fieldIds.get(name);
  if (id === undefined) {
    const key = fieldKey(name);
    id = fieldIds.get(key) ?? fieldIds.size;
    fieldIds.set(key, id).set(name, id);
  }
  return id;
}

/** How an element's name relates to a field. */
const [UNASKED, OTHER, SUBSTITUTE, OWN] = [0, 1, 2, 3];

/** What one file's elements of one name have in common. */
export class Kind {
  readonly local: string;
  readonly fields: string[];
  readonly isFrame: boolean;
  /** Whether its elements can be objects or references. Those of other namespaces cannot. */
  readonly isNative: boolean;
  /** Whether it is neither NeTEx nor GML, whatever its name. */
  readonly isForeign: boolean;
  readonly isCapitalised: boolean;
  private lastParent: Kind | undefined = undefined;
  private lastAllowed: readonly string[] | undefined = undefined;
  private lastFitted: readonly string[] | undefined = undefined;
  private relations = new Uint8Array(64);
  private readonly targets = new Map<Kind | undefined, readonly string[]>();
  private readonly classes = new Map<string, boolean>();

  constructor(
    readonly name: Name,
    namespace: string,
    readonly file: FileModel,
  ) {
    this.local = name.local;
    this.fields = fieldsFilledBy(name.local);
    this.isNative = name.uri === namespace;
    this.isForeign = !this.isNative && !name.uri.startsWith('http://www.opengis.net/gml');
    this.isFrame = this.isNative && isKindOf(name.local, 'VersionFrame');
    this.isCapitalised = /^\p{Lu}/u.test(name.local);
  }

  is(className: string): boolean {
    let answer = this.classes.get(className);
    if (answer === undefined) {
      answer = isKindOf(this.local, className);
      this.classes.set(className, answer);
    }
    return answer;
  }

  relationTo(field: string, id: number): number {
    if (id >= this.relations.length) this.relations = new Uint8Array(id * 2);
    if (this.relations[id] === UNASKED) {
      const at = this.fields.indexOf(fieldKey(field));
      this.relations[id] = at === 0 ? OWN : at > 0 ? SUBSTITUTE : OTHER;
    }
    return this.relations[id]!;
  }

  allowedUnder(parent: Kind | undefined): readonly string[] {
    if (this.lastAllowed === undefined || parent !== this.lastParent) {
      if (!this.targets.has(parent)) this.targets.set(parent, allowedTargets(this.local, parent?.local ?? ''));
      this.lastParent = parent;
      this.lastAllowed = this.targets.get(parent)!;
    }
    return this.lastAllowed;
  }

  /** Whether a reference that allows these classes may point to an element of this name. */
  fits(allowed: readonly string[]): boolean {
    if (allowed === this.lastFitted) return true;
    if (!fitsTarget(this.local, allowed)) return false;
    this.lastFitted = allowed;
    return true;
  }
}

const RECENT = 4096;

/** What all the elements of one file share. */
export class FileModel {
  symbols!: Symbols;
  /** The last text that was asked for in each slot. References and versions repeat, and so are decoded once. */
  private readonly recentSymbols = new Int32Array(RECENT).fill(NONE);
  private readonly recentTexts: string[] = new Array(RECENT).fill('');

  constructor(
    readonly name: string,
    readonly unreadable: OnUnreadable,
    /** The ordinals of the elements that the schema has refused so far. */
    readonly refused: ReadonlySet<number> | undefined,
  ) {}

  text(symbol: number): string | undefined {
    if (symbol === NONE) return undefined;
    const slot = symbol & (RECENT - 1);
    if (this.recentSymbols[slot] !== symbol) {
      this.recentSymbols[slot] = symbol;
      this.recentTexts[slot] = this.symbols.text(symbol);
    }
    return this.recentTexts[slot];
  }
}

export const NO_CHILDREN: Element[] = [];

/** An element. Its id, ref and version stay symbols until a rule asks for them. */
export class Element implements NetexElement {
  idSymbol = NONE;
  refSymbol = NONE;
  versionSymbol = NONE;
  isResource = false;
  text = '';
  children = NO_CHILDREN;
  childCount = 0;
  digest = 0;
  /** Its other attributes, if it is kept or visited. */
  attributes: [name: Kind, value: string][] | undefined = undefined;

  constructor(
    readonly kind: Kind,
    readonly parent: Element | undefined,
    readonly line: number,
    readonly column: number,
    readonly ordinal: number,
  ) {}

  get name(): string {
    return this.kind.local;
  }

  get id(): string | undefined {
    return this.kind.file.text(this.idSymbol);
  }

  get ref(): string | undefined {
    return this.kind.file.text(this.refSymbol);
  }

  get version(): string | undefined {
    return this.kind.file.text(this.versionSymbol);
  }

  get expects(): string | undefined {
    return this.refSymbol === NONE ? undefined : this.kind.allowedUnder(this.parent?.kind)[0];
  }

  get isRefused(): boolean {
    return this.kind.file.refused?.has(this.ordinal) ?? false;
  }

  get owner(): Element | undefined {
    let at = this.parent;
    while (at && !at.isResource) at = at.parent;
    return at;
  }

  get frame(): Element | undefined {
    let at = this.parent;
    while (at && !at.kind.isFrame) at = at.parent;
    return at;
  }

  is(className: string): boolean {
    return this.kind.is(className);
  }

  attribute(name: string): string | undefined {
    if (name === 'id') return this.id;
    if (name === 'ref') return this.ref;
    if (name === 'version') return this.version;
    if (this.attributes === undefined) return undefined;
    const id = fieldId(name);
    return this.attributes.find((each) => each[0].relationTo(name, id) === OWN)?.[1];
  }

  get(...path: string[]): Element | undefined {
    let at: Element | undefined = this;
    for (let i = 0; at && i < path.length; i++) at = at.child(path[i]!);
    return at;
  }

  all(field: string): Element[] {
    const { children } = this;
    const id = fieldId(field);
    const found: Element[] = [];
    for (let i = 0; i < children.length; i++)
      if (children[i]!.kind.relationTo(field, id) !== OTHER) found.push(children[i]!);
    return found;
  }

  members(collection: string): readonly Element[] {
    return this.child(collection)?.children ?? NO_CHILDREN;
  }

  value(field: string, next?: string, ...rest: string[]): string | undefined {
    const child = this.child(field);
    if (next !== undefined) return child?.value(next, ...rest);
    // From NeTEx 2.0 a name may hold one Text for each language.
    return child ? (child.ref ?? (child.text || child.firstText())) : this.attribute(field);
  }

  position(): Position | undefined {
    const { position, unreadable } = surveyOf(this);
    if (unreadable) this.kind.file.unreadable(unreadable);
    return position;
  }

  survey(): Survey {
    return surveyOf(this);
  }

  polygon(): Position[][] | undefined {
    return polygonOf(this, this.kind.file.unreadable);
  }

  spot(): Spot {
    const { line, column } = this;
    const object = this.isResource ? this : this.owner;
    return { file: this.kind.file.name, line, column, resource: object && { class: object.name, id: object.id! } };
  }

  private firstText(): string {
    return this.children.length === 0 ? '' : (this.all('text').find(({ text }) => text !== '')?.text ?? '');
  }

  /** A child of that very name comes before one that substitutes for it. */
  private child(field: string): Element | undefined {
    const { children } = this;
    if (children.length === 0) return undefined;
    const id = fieldId(field);
    let substitute: Element | undefined;
    for (let i = 0; i < children.length; i++) {
      const relation = children[i]!.kind.relationTo(field, id);
      if (relation === OWN) return children[i];
      if (relation === SUBSTITUTE) substitute ??= children[i];
    }
    return substitute;
  }
}
