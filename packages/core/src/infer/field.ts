import { fold } from '../languages/cxio/syntax/literals.js';
import { Values } from './values.js';

/**
 * What the samples have under a name. An XML element with no children is none of the first three, since a rule may take
 * it as an item or as a line.
 */
export type Trait =
  | 'object'
  | 'parent-element'
  | 'scalar'
  | 'attributes'
  | 'text'
  | 'column'
  | 'repeats'
  | 'nested-array'
  /** Two of its children differ only in case, and have stood side by side. */
  | 'case-matters'
  /** It has a spelling that was not followed. */
  | 'unfollowed'
  /** It has children that were not followed, so it takes no new ones. */
  | 'full'
  /** The same, since their names are data. */
  | 'keyed'
  /** It has children whose names no rule can hold. */
  | 'odd-names';

/** All that is kept of one name at one place in the messages, or of the messages themselves. */
export class Field {
  readonly traits = new Set<Trait>();
  readonly values = new Values();
  occurrences = 0;
  /** How many occurrences of its parent have it. */
  holders = 0;
  /** In the data's order. */
  children: Field[] = [];
  readonly byName = new Map<string, Field>();
  /** The children by their folded name. */
  readonly spellings = new Map<string, Field[]>();
  /** It and its siblings that a rule takes for the same name, unless it is `case strict`. */
  twins: Field[] = [this];
  /** The last occurrence of its parent that named it, and the last that gave it a value. */
  namedIn = 0;
  heldBy = 0;

  constructor(readonly name: string) {}

  /** Whether only JSON has had it as a line. The names in XML and tables are never data. */
  get isJsonObject(): boolean {
    const { traits } = this;
    return traits.has('object') && !traits.has('parent-element') && !traits.has('attributes') && !traits.has('column');
  }

  adopt(child: Field): Field {
    const key = fold(child.name);
    child.twins = this.spellings.get(key) ?? [];
    child.twins.push(child);
    this.spellings.set(key, child.twins);
    this.byName.set(child.name, child);
    this.children.push(child);
    return child;
  }

  /** Forgets these children, in all their spellings. */
  drop(children: readonly Field[]): void {
    for (const { name, twins } of children) {
      this.spellings.delete(fold(name));
      for (const twin of twins) this.byName.delete(twin.name);
    }
    this.children = this.children.filter(({ name }) => this.byName.has(name));
  }

  /** Takes in what was seen of a field that never stood beside this one. */
  absorb(other: Field): void {
    this.occurrences += other.occurrences;
    this.holders += other.holders;
    this.values.absorb(other.values);
    for (const trait of other.traits) this.traits.add(trait);
    for (const child of other.children)
      (this.byName.get(child.name) ?? this.adopt(new Field(child.name))).absorb(child);
    // What one has followed, the other may have passed over.
    if (this.traits.has('full') || this.traits.has('keyed')) this.drop(this.children);
  }
}
