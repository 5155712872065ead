import { fold } from '../languages/cxio/syntax/literals.js';
import { Field } from './field.js';
import { dropKeys } from './keyed.js';
import { detached } from './values.js';

/** These bound the memory, whatever the samples hold. What is past them is not declared, and so passes. */
const MOST = { fields: 10_000, children: 1000, spellings: 8, depth: 32, nameLength: 100 };

/** A rule cannot hold these as they are, or a terminal would obey them. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFFFD]/u;

/** An open message or line. It has no field if it is not followed. */
interface Frame {
  field: Field | undefined;
  id: number;
  /** How many of the field's last children are new, and wait for a known sibling to stand before. */
  unplaced: number;
}

/** Keeps one field for each name at each place, while messages go by. */
export class Survey {
  readonly root = new Field('');
  private readonly frames: Frame[] = [];
  private opened = 0;
  private fields = 0;
  private mayMakeRoom = true;

  /** The open message or line, if it is followed. */
  get current(): Field | undefined {
    return this.frames.at(-1)!.field;
  }

  begin(): Field {
    this.frames.length = 0;
    this.root.occurrences++;
    this.open(this.root);
    return this.root;
  }

  open(field: Field | undefined): void {
    this.frames.push({ field, id: ++this.opened, unplaced: 0 });
  }

  close(): void {
    this.frames.pop();
  }

  /** Takes note of a name in the open line, which need not have a value. */
  mention(name: string): Field | undefined {
    const frame = this.frames.at(-1)!;
    const parent = frame.field;
    if (!parent) return undefined;
    const known = parent.byName.get(name);
    const field = known ?? this.add(parent, name);
    if (!field || field.namedIn === frame.id) return field;
    if (field.twins.length > 1 && field.twins.some(({ namedIn }) => namedIn === frame.id))
      parent.traits.add('case-matters');
    field.namedIn = frame.id;
    if (!known) frame.unplaced++;
    else if (frame.unplaced > 0) {
      const { children } = parent;
      const [at, from] = [children.indexOf(field), children.length - frame.unplaced];
      if (at < from) children.splice(at, 0, ...children.splice(from));
      frame.unplaced = 0;
    }
    return field;
  }

  /** Counts an item or a line in the open line. */
  occur(name: string): Field | undefined {
    const field = this.mention(name);
    if (!field) return undefined;
    const { id } = this.frames.at(-1)!;
    field.occurrences++;
    if (field.heldBy === id) field.traits.add('repeats');
    else field.holders++;
    field.heldBy = id;
    return field;
  }

  private add(parent: Field, name: string): Field | undefined {
    const { traits } = parent;
    const key = fold(name);
    if (key.length > MOST.nameLength || UNWRITABLE.test(name)) return void traits.add('odd-names');
    if (this.fields >= MOST.fields && this.mayMakeRoom) this.makeRoom();
    if (parent.children.length >= MOST.children && !traits.has('full') && !traits.has('keyed')) {
      this.fields -= sizeOf(parent);
      dropKeys(parent);
      this.fields += sizeOf(parent);
    }
    const twins = parent.spellings.get(key);
    if (!twins && (traits.has('full') || traits.has('keyed'))) return undefined;
    const hasRoom = this.fields < MOST.fields && parent.children.length < MOST.children;
    if (hasRoom && this.frames.length <= MOST.depth && (twins?.length ?? 0) < MOST.spellings) {
      if (twins?.[0]?.traits.has('unfollowed')) return undefined;
      this.fields++;
      return parent.adopt(new Field(detached(name)));
    }
    if (twins) for (const twin of twins) twin.traits.add('unfollowed');
    else traits.add('full');
    return undefined;
  }

  /** Objects that are keyed by ids must not crowd out the rest. */
  private makeRoom(): void {
    const visit = (field: Field): void => {
      dropKeys(field);
      field.children.forEach(visit);
    };
    visit(this.root);
    for (const [depth, frame] of this.frames.entries()) {
      const { field } = frame;
      if (depth > 0 && field && this.frames[depth - 1]!.field?.byName.get(field.name) !== field)
        frame.field = undefined;
      frame.unplaced = 0;
    }
    this.fields = sizeOf(this.root);
    this.mayMakeRoom = this.fields < 0.9 * MOST.fields;
  }
}

const sizeOf = ({ children }: Field): number => children.reduce((sum, child) => sum + 1 + sizeOf(child), 0);
