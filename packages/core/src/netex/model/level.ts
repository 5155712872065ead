import type { XmlEvent } from '../../xml/events.js';
import { NONE } from '../../xml/symbols.js';
import { Element, type Kind } from './element.js';

/** An open element. Levels are reused, and most never become an `Element`. */
export class Level {
  kind!: Kind;
  line = 0;
  column = 0;
  ordinal = 0;
  idSymbol = NONE;
  refSymbol = NONE;
  versionSymbol = NONE;
  orderSymbol = NONE;
  isResource = false;
  childCount = 0;
  built: Element | undefined = undefined;

  constructor(readonly parent: Level | undefined) {}

  /** The nearest object around it. */
  owner(): Level | undefined {
    let at = this.parent;
    while (at !== undefined && !at.isResource) at = at.parent;
    return at;
  }

  /** Builds its element, and those around it. */
  element(): Element {
    if (this.built !== undefined) return this.built;
    const element = new Element(this.kind, this.parent?.element(), this.line, this.column, this.ordinal);
    element.idSymbol = this.idSymbol;
    element.refSymbol = this.refSymbol;
    element.versionSymbol = this.versionSymbol;
    element.isResource = this.isResource;
    element.childCount = this.childCount;
    this.built = element;
    return element;
  }
}

/** Reads a field straight from the tags, for what is too common to be built. */
export interface Tap {
  field: string;
  /** Is told of the field itself, at `depth` 0, and of all that is in it, as each ends. */
  close(level: Level, depth: number, event: XmlEvent): void;
  /** Is told of text that a child follows, with the depth of the element that holds it. */
  textBefore(text: string, depth: number): void;
}
