import { randomUUID } from 'node:crypto';
import type { Head } from './revisions.js';
import { keyOf, type RulesetSlots, type Slot } from './ruleset-slots.js';
import type { Store } from './store.js';

const SLUG = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_:.-]*$/u;
const ID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export const isSlug = (text: string): boolean => SLUG.test(text) && Buffer.byteLength(keyOf(text)) <= 240;

/** Finds rulesets, though renames are under way. */
export class RulesetFinder {
  constructor(
    private readonly store: Store,
    private readonly slots: RulesetSlots,
  ) {}

  async list(): Promise<Head[]> {
    const slots = await this.scan();
    const byId = new Map<string, Slot[]>();
    for (const slot of slots) byId.set(slot.ruleset!.id, [...(byId.get(slot.ruleset!.id) ?? []), slot]);
    const all: Head[] = [];
    for (const twins of byId.values()) {
      if (twins.length === 1) all.push(twins[0]!.ruleset!);
      // One ruleset is met twice if it is renamed between the two reads.
      else if ((await Promise.all(twins.map((slot) => this.slots.isCurrent(slot)))).includes(false)) return this.list();
      else all.push(...(await this.separate(twins)));
    }
    return all;
  }

  async find(slugOrId: string): Promise<Slot | undefined> {
    const bySlug = isSlug(slugOrId) ? await this.slots.read(keyOf(slugOrId)) : undefined;
    if (bySlug?.ruleset) return bySlug;
    return ID.test(slugOrId) ? this.findById(slugOrId.toLowerCase()) : undefined;
  }

  async findById(id: string): Promise<Slot | undefined> {
    const key = await this.slots.keyOfId(id);
    if (!key) return undefined;
    // Racing renames can leave the pointer at a slug that has another owner by now.
    return (await this.slots.follow(key, id)) ?? (await this.scan()).find(({ ruleset }) => ruleset!.id === id);
  }

  /** Every slot that holds a ruleset. */
  private async scan(): Promise<Slot[]> {
    const keys = await this.store.list('rulesets/');
    const slots: Slot[] = [];
    while (keys.length > 0) slots.push(...(await Promise.all(keys.splice(0, 20).map((key) => this.slots.read(key)))));
    const held = slots.filter(({ ruleset }) => ruleset);
    const ids = new Set(held.map(({ ruleset }) => ruleset!.id));
    // One that was renamed meanwhile may have been met under neither slug.
    for (const { content } of slots) {
      if (!content || !('left' in content) || !content.to || ids.has(content.left)) continue;
      const moved = await this.slots.follow(keyOf(content.to), content.left);
      if (moved) held.push(moved);
      if (moved) ids.add(content.left);
    }
    return held;
  }

  /**
   * A rename of an earlier release could leave two rulesets with one id, and either may have been edited since. Both
   * stay. The one that the id does not lead to gets its own, so that a delete by a listed id cannot hit the other.
   */
  private async separate(twins: Slot[]): Promise<Head[]> {
    const keeper = (await this.findById(twins[0]!.ruleset!.id))?.key;
    const withOwnId = async (slot: Slot): Promise<Head> => {
      const ruleset = { ...slot.ruleset!, id: randomUUID() };
      await this.slots.point(ruleset);
      await this.slots.put(slot, ruleset);
      return ruleset;
    };
    // A reader may lack the right to write, and must still get its list.
    return Promise.all(
      twins.map((slot) => (slot.key === keeper ? slot.ruleset! : withOwnId(slot).catch(() => slot.ruleset!))),
    );
  }
}
