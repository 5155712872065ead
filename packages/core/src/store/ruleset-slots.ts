import { randomUUID } from 'node:crypto';
import { Records } from './records.js';
import { type Head, headOfFormat1 } from './revisions.js';
import { ConflictError, type Store } from './store.js';

/** Under the new slug of a rename. It counts only once the old slug has a `Left` with the same `move`. */
interface Arriving {
  arriving: Head;
  from: string;
  move: string;
}

/** Under a slug that is free again. A store cannot delete on a condition, so a delete could hit the next owner. */
interface Left {
  left: string;
  to?: string;
  move?: string;
}

type Content = Head | Arriving | Left;

/** What one read found under a slug. Every write is on condition that this is still there. */
export interface Slot {
  key: string;
  content?: Content;
  stored?: { readonly etag: string };
  /** What a reader sees there. */
  ruleset?: Head;
}

/** Slugs ignore case, as rule names do. The colon is escaped, since Windows allows none in a file's name. */
export const keyOf = (slug: string): string => `rulesets/${slug.normalize().toLowerCase().replaceAll(':', '%3A')}.json`;
const idKeyOf = (id: string): string => `ruleset-ids/${id.toLowerCase()}.json`;

/**
 * The records under slugs, which are the truth, and those under ids, which only say where to look first.
 * A rename takes effect in one write, so a kill leaves it done or not done. A write that loses a race throws
 * `ConflictError`, and its caller starts again from a new read.
 */
export class RulesetSlots {
  private readonly all: Records<Content & { stamp?: string }>;
  private readonly ids: Records<{ slug: string }>;

  constructor(private readonly store: Store) {
    this.all = new Records(store, 2, { 1: headOfFormat1 });
    this.ids = new Records(store);
  }

  async read(key: string): Promise<Slot> {
    const slot = await this.raw(key);
    const { content } = slot;
    if (!content || !('arriving' in content)) return slot;
    if (hasLeftFor(await this.raw(keyOf(content.from)), content)) return { ...slot, ruleset: content.arriving };
    // The rename may have been finished, and its old slug taken, between those two reads.
    return (await this.isCurrent(slot)) ? slot : this.read(key);
  }

  async isCurrent({ key, stored }: Slot): Promise<boolean> {
    return (await this.store.get(key))?.etag === stored?.etag;
  }

  /** Finds a ruleset that was at `key`, wherever renames have taken it since. */
  async follow(key: string, id: string): Promise<Slot | undefined> {
    const slot = await this.read(key);
    if (slot.ruleset?.id === id) return slot;
    const { content } = slot;
    return content && 'left' in content && content.left === id && content.to
      ? this.follow(keyOf(content.to), id)
      : undefined;
  }

  /** Replaces the ruleset in `slot`, or puts one in a slot that `free` has given. */
  async put(slot: Slot, ruleset: Head): Promise<void> {
    if (slot.ruleset && slot.content !== slot.ruleset) await this.point(ruleset);
    await this.write(slot, ruleset);
  }

  /** Gives the slot of a slug for a new owner, or nothing if it has one. What a rename left there is seen to first. */
  async free(slug: string): Promise<Slot | undefined> {
    const slot = await this.read(keyOf(slug));
    const { content } = slot;
    if (slot.ruleset) return undefined;
    if (content && 'arriving' in content) {
      const source = await this.read(keyOf(content.from));
      if (hasLeftFor(source, content)) return undefined;
      // That rename may still be running. A write to its source makes it start again.
      if (source.ruleset?.id === content.arriving.id) await this.put(source, source.ruleset);
    } else if (content && 'left' in content && content.to) {
      // This record is the only proof of its rename until the ruleset stands by itself.
      await this.settle(keyOf(content.to), content.move);
    }
    return slot;
  }

  /** Takes the ruleset in `source` to `target`, which `free` has given. The second write is the rename. */
  async move(source: Slot, target: Slot, renamed: Head): Promise<void> {
    const move = randomUUID();
    await this.write(target, { arriving: renamed, from: source.ruleset!.slug, move });
    await this.write(source, { left: renamed.id, to: renamed.slug, move });
    await this.settle(target.key, move).catch((error) => {
      // Whoever came between has done this.
      if (!(error instanceof ConflictError)) throw error;
    });
  }

  async remove(slot: Slot): Promise<void> {
    await this.write(slot, { left: slot.ruleset!.id });
  }

  /** The key at which the ruleset with this id was last known. */
  async keyOfId(id: string): Promise<string | undefined> {
    const pointer = await this.ids.get(idKeyOf(id));
    return pointer && keyOf(pointer.slug);
  }

  point({ id, slug }: Head): Promise<void> {
    return this.ids.put(idKeyOf(id), { slug });
  }

  unpoint(id: string): Promise<void> {
    return this.store.delete(idKeyOf(id));
  }

  /** Lets a ruleset whose rename has taken effect stand by itself. */
  private async settle(key: string, move: string | undefined): Promise<void> {
    const slot = await this.raw(key);
    const { content } = slot;
    if (content && 'arriving' in content && content.move === move)
      await this.put({ ...slot, ruleset: content.arriving }, content.arriving);
  }

  private async raw(key: string): Promise<Slot> {
    const found = await this.all.read(key);
    if (!found) return { key };
    const { stamp: _, ...content } = found.record;
    return { key, content, stored: found.stored, ruleset: 'id' in content ? content : undefined };
  }

  /** An etag may be a hash of the content, so a stamp keeps it from ever coming back. */
  private write({ key, stored }: Slot, content: Content): Promise<void> {
    const condition = stored ? { ifMatch: stored.etag } : { ifAbsent: true };
    return this.all.put(key, { ...content, stamp: randomUUID() }, condition);
  }
}

const hasLeftFor = ({ content }: Slot, { move }: Arriving): boolean =>
  content !== undefined && 'left' in content && content.move === move;
