import type { XmlEvent, XmlHandler } from '../../xml/events.js';
import { NONE } from '../../xml/symbols.js';
import { SHORT_VALUE_BYTES, ValueCache } from '../../xml/value-cache.js';
import type { FileIndex } from '../ids/file-index.js';
import { Digests } from './digests.js';
import { COUNT, type Dispatch, DROP, type Hook, KEEP, refuseAsync, TAPPED, type Treatment } from './dispatch.js';
import { type Element, type FileModel, Kind, NO_CHILDREN } from './element.js';
import { Level, type Tap } from './level.js';

/** The attributes that say what an element is. */
const ROLES = ['', 'id', 'ref', 'version', 'order', 'versionRef', 'nameOfRefClass'];
/** Those of them whose values are interned. */
export const INTERNED = ROLES.filter((name) => name !== '' && name !== 'versionRef');
const [ID, REF, VERSION, ORDER, VERSION_REF, CLASS] = [1, 2, 3, 4, 5, 6];

/** It serves all files, since filling a new one costs more than reading a small file. */
const strings = new ValueCache<string>();

/** What is known of one name of the document. Treatments are worked out when they are first needed. */
class Slot {
  readonly parentHooks: Hook[] | undefined;
  plain: Treatment | undefined = undefined;
  resource: Treatment | undefined = undefined;
  /** With an id or a version, but no object. */
  identified: Treatment | undefined = undefined;
  /** As a reference that allows `lastAllowed`. */
  reference: Treatment | undefined = undefined;
  lastAllowed: readonly string[] | undefined = undefined;
  readonly references = new Map<readonly string[], Treatment>();

  constructor(
    readonly kind: Kind,
    dispatch: Dispatch,
  ) {
    const hooks = dispatch.forParentOf(kind);
    this.parentHooks = hooks.length > 0 ? hooks : undefined;
  }
}

/** An open element, with what is to be done about it. */
class Watched extends Level {
  treatment!: Treatment;
  /** Whether all that is in it is built. */
  isWhole = false;
  /** Whether anyone will look at its text and attributes. */
  isSeen = false;
  /** Visitors that one of its children has called for. */
  summoned: Hook[] | undefined = undefined;
}

/**
 * Turns a stream of tags into elements, and hands each to its visitors as it ends. An element is built only if some
 * visitor can reach it, and is garbage once it has been seen.
 */
export class ModelBuilder implements XmlHandler {
  /** The visitor that is running. */
  current: Hook | undefined = undefined;
  private readonly slots: Slot[] = [];
  private readonly levels: Watched[] = [];
  private digests: Digests | undefined = undefined;
  private namespace = '';
  /** By the id of a name, its role as an attribute. */
  private readonly roles: number[] = [];
  private tap: Tap | undefined = undefined;
  private tapDepth = 0;

  constructor(
    private readonly file: FileModel,
    private readonly dispatch: Dispatch,
    private readonly index: FileIndex,
    private readonly onCrash: (hook: Hook, error: unknown, element: Element) => void,
  ) {}

  open(event: XmlEvent): void {
    const { depth } = event;
    const { slots, levels } = this;
    if (event.names.all.length > slots.length) this.learn(event);
    if (this.digests !== undefined) this.digests.open(event);
    if (!event.textIsBlank) this.tap?.textBefore(event.text(), depth - 1 - this.tapDepth);
    const slot = slots[event.name.id]!;
    const above = depth > 0 ? levels[depth - 1] : undefined;
    if (depth === levels.length) levels.push(new Watched(above));
    const level = levels[depth]!;
    level.kind = slot.kind;
    level.line = event.line;
    level.column = event.column;
    level.ordinal = event.ordinal;
    level.idSymbol = level.refSymbol = level.versionSymbol = level.orderSymbol = NONE;
    level.childCount = 0;
    level.isResource = level.isWhole = level.isSeen = false;
    level.built = level.summoned = undefined;
    const treatment = event.attributeCount > 0 ? this.identify(event, slot, level) : (slot.plain ?? this.plain(slot));
    level.treatment = treatment;

    let keep = DROP;
    if (above !== undefined) {
      above.childCount++;
      if (above.built !== undefined || slot.parentHooks !== undefined) keep = this.adopt(event, slot, level, above);
    }
    if (keep === KEEP || treatment.hasHooks) {
      const element = level.element();
      level.isWhole = keep === KEEP;
      level.isSeen = true;
      if (event.attributeCount > 0) this.keepAttributes(event, element);
    }
  }

  close(event: XmlEvent): void {
    const { depth } = event;
    const level = this.levels[depth]!;
    const digest = this.digests === undefined ? 0 : this.digests.close(event);
    if (this.tap !== undefined) {
      this.tap.close(level, depth - this.tapDepth, event);
      if (depth === this.tapDepth) this.tap = undefined;
    }
    const element = level.built;
    if (element === undefined) return;
    if (level.isSeen && element.text !== '') element.text = (element.text + event.text()).trim();
    else if (level.isSeen && !event.textIsBlank) element.text = this.string(event, event.textStart, event.textEnd());
    element.digest = digest;
    if (level.treatment.hasHooks) this.visit(level.treatment.hooks, element);
    if (level.summoned !== undefined) this.visit(level.summoned, element);
  }

  /** Links an element to its parent's children if they are wanted, and says how much of it is. */
  private adopt(event: XmlEvent, { kind, parentHooks }: Slot, level: Watched, above: Watched): number {
    const parent = above.element();
    parent.childCount = above.childCount;
    if (!event.textIsBlank && above.isSeen) parent.text += event.text();
    let keep = above.treatment.keepOf(kind);
    if (keep >= TAPPED) {
      keep -= TAPPED;
      if (this.tap === undefined) this.tapDepth = event.depth;
      this.tap ??= above.treatment.tap;
    }
    if (above.isWhole) keep = KEEP;
    if (parentHooks !== undefined) {
      keep = KEEP;
      above.summoned =
        above.summoned && above.summoned !== parentHooks
          ? [...new Set([...above.summoned, ...parentHooks])]
          : parentHooks;
    }
    if (keep >= COUNT && parent.children === NO_CHILDREN) parent.children = [level.element()];
    else if (keep >= COUNT) parent.children.push(level.element());
    return keep;
  }

  private visit(hooks: Hook[], element: Element): void {
    for (let i = 0; i < hooks.length; i++) {
      this.current = hooks[i]!;
      try {
        const result: unknown = this.current.check(element);
        if (result !== undefined) refuseAsync(result);
      } catch (error) {
        this.onCrash(this.current, error, element);
      }
    }
  }

  private learn(event: XmlEvent): void {
    if (event.depth === 0) {
      this.namespace = event.name.uri;
      this.file.symbols = event.symbols;
      if (this.dispatch.wantsDigests) this.digests = new Digests();
    }
    for (const name of event.names.all.slice(this.slots.length)) {
      this.slots.push(new Slot(new Kind(name, this.namespace, this.file), this.dispatch));
      this.roles.push(name.uri === '' ? ROLES.indexOf(name.local) : 0);
    }
  }

  private plain(slot: Slot): Treatment {
    slot.plain ??= this.dispatch.forElement(slot.kind, false);
    return slot.plain;
  }

  /** Enters an object or a reference in the index. */
  private identify(event: XmlEvent, slot: Slot, level: Level): Treatment {
    let className = NONE;
    let isExternal = false;
    for (let i = 0; i < event.attributeCount; i++) {
      const role = this.roles[event.attributeNames[i]!.id];
      if (role === ID) level.idSymbol = event.attributeSymbol(i);
      else if (role === REF) level.refSymbol = event.attributeSymbol(i);
      else if (role === VERSION) level.versionSymbol = event.attributeSymbol(i);
      else if (role === ORDER) level.orderSymbol = event.attributeSymbol(i);
      else if (role === CLASS) className = event.attributeSymbol(i);
      else if (role === VERSION_REF) isExternal = true;
    }
    const { kind } = slot;
    if (kind.isNative && level.refSymbol !== NONE) {
      const allowed = kind.allowedUnder(level.parent?.kind);
      this.index.addReference(level, allowed, className, isExternal);
      if (allowed !== slot.lastAllowed) {
        if (!slot.references.has(allowed)) slot.references.set(allowed, this.dispatch.forReference(kind, allowed));
        slot.lastAllowed = allowed;
        slot.reference = slot.references.get(allowed);
      }
      return slot.reference!;
    }
    if (!kind.isNative || (level.idSymbol === NONE && level.versionSymbol === NONE)) return this.plain(slot);
    if (!kind.isCapitalised || level.idSymbol === NONE) {
      slot.identified ??= this.dispatch.forElement(kind, false, true);
      return slot.identified;
    }
    level.isResource = true;
    this.index.addObject(level);
    slot.resource ??= this.dispatch.forElement(kind, true);
    return slot.resource;
  }

  private keepAttributes(event: XmlEvent, element: Element): void {
    for (let i = 0; i < event.attributeCount; i++) {
      const { id } = event.attributeNames[i]!;
      if (this.roles[id]! >= ID && this.roles[id]! <= VERSION) continue;
      const value = this.string(event, event.attributeStarts[i]!, event.attributeEnds[i]!);
      if (element.attributes === undefined) element.attributes = [[this.slots[id]!.kind, value]];
      else element.attributes.push([this.slots[id]!.kind, value]);
    }
  }

  private string({ bytes, view }: XmlEvent, start: number, end: number): string {
    if (end - start > SHORT_VALUE_BYTES) return bytes.toString(undefined, start, end).trim();
    const slot = strings.slot(view, start, end);
    strings.entries[slot] ??= bytes.toString(undefined, start, end).trim();
    return strings.entries[slot];
  }
}
