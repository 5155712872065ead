import { randomUUID } from 'node:crypto';
import { despiteConflicts } from './records.js';
import { keyOf, type Ruleset, RulesetSlots, type Slot } from './ruleset-slots.js';
import { ConflictError, type Store } from './store.js';

export type { Ruleset };

export type RulesetFields = Pick<Ruleset, 'name' | 'slug' | 'definition'>;

/** What is wrong with a ruleset that was not saved, by field. */
export class RulesetRefused extends Error {
  override readonly name = 'RulesetRefused';

  constructor(readonly errors: Partial<Record<keyof RulesetFields, string[]>>) {
    super(
      Object.entries(errors)
        .flatMap(([field, faults]) => faults.map((fault) => `${field} ${fault}`))
        .join('\n'),
    );
  }
}

const SLUG = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_:.-]*$/u;
const ID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const TAKEN = { slug: ['has already been taken'] };

export const isSlug = (text: string): boolean => SLUG.test(text) && Buffer.byteLength(keyOf(text)) <= 240;

/** A write that keeps losing to others throws `ConflictError`, and can be repeated. */
export class RulesetStore {
  private readonly slots: RulesetSlots;

  /** @internal */
  constructor(
    private readonly store: Store,
    private readonly faultsOf: (fields: Partial<RulesetFields>) => Promise<RulesetRefused['errors']>,
    private readonly onChange: () => void,
  ) {
    this.slots = new RulesetSlots(store);
  }

  async get(slugOrId: string): Promise<Ruleset | undefined> {
    return (await this.find(slugOrId))?.ruleset;
  }

  async list(): Promise<Ruleset[]> {
    const slots = await this.scan();
    const byId = new Map<string, Slot[]>();
    for (const slot of slots) byId.set(slot.ruleset!.id, [...(byId.get(slot.ruleset!.id) ?? []), slot]);
    const all: Ruleset[] = [];
    for (const twins of byId.values()) {
      if (twins.length === 1) all.push(twins[0]!.ruleset!);
      // One ruleset is met twice if it is renamed between the two reads.
      else if ((await Promise.all(twins.map((slot) => this.slots.isCurrent(slot)))).includes(false)) return this.list();
      else all.push(...(await this.separate(twins)));
    }
    return all;
  }

  /** @throws RulesetRefused */
  async create({ name, slug, definition }: RulesetFields): Promise<Ruleset> {
    await this.check({ name, slug, definition });
    const now = new Date().toISOString();
    const ruleset = { id: randomUUID(), name, slug, definition, created_at: now, updated_at: now };
    // The id is pointed first, so that no ruleset lacks its pointer.
    await this.slots.point(ruleset);
    return despiteConflicts(async () => {
      const slot = await this.slots.free(slug);
      if (slot) await this.slots.put(slot, ruleset);
      // A write whose answer was lost meets itself when it is repeated.
      else if (!(await this.slots.follow(keyOf(slug), ruleset.id))) {
        await this.slots.unpoint(ruleset.id);
        throw new RulesetRefused(TAKEN);
      }
      return ruleset;
    });
  }

  /**
   * Changes the fields that are given. It gives `undefined` if there is no such ruleset.
   * @throws RulesetRefused
   */
  async update(slugOrId: string, changes: Partial<RulesetFields>): Promise<Ruleset | undefined> {
    const found = await this.find(slugOrId);
    if (!found) return undefined;
    await this.check(changes);
    return this.change(found, async (slot, old) => {
      const { name = old.name, slug = old.slug, definition = old.definition } = changes;
      const updated = { ...old, name, slug, definition, updated_at: new Date().toISOString() };
      if (keyOf(slug) === slot.key) await this.slots.put(slot, updated);
      else {
        const target = await this.slots.free(slug);
        // Freeing may have written to the source, and another rename may have taken this same ruleset to the target.
        const source = await this.slots.read(slot.key);
        if (JSON.stringify(source.ruleset) !== JSON.stringify(old)) throw new ConflictError(slot.key);
        if (!target) throw new RulesetRefused(TAKEN);
        await this.slots.move(source, target, updated);
      }
      return updated;
    });
  }

  /** Creates the ruleset, or replaces the definition of the one that has this slug. */
  async save(slug: string, definition: string): Promise<Ruleset> {
    try {
      return (await this.update(slug, { definition })) ?? (await this.create({ name: slug, slug, definition }));
    } catch (error) {
      const raced = error instanceof RulesetRefused && error.errors === TAKEN;
      return (raced && (await this.update(slug, { definition }))) || Promise.reject(error);
    }
  }

  async delete(slugOrId: string): Promise<Ruleset | undefined> {
    const found = await this.find(slugOrId);
    if (!found) return undefined;
    return this.change(found, async (slot, ruleset) => {
      await this.slots.remove(slot);
      const pointed = await this.slots.keyOfId(ruleset.id);
      // An earlier release may have left another ruleset with this id, which keeps the pointer.
      if (pointed && !(await this.slots.follow(pointed, ruleset.id))) await this.slots.unpoint(ruleset.id);
      return ruleset;
    });
  }

  /** Runs `write` on the ruleset as it is now, under whatever slug, until no other writer comes between. */
  private async change(
    { key, ruleset: seen }: Slot,
    write: (slot: Slot, ruleset: Ruleset) => Promise<Ruleset>,
  ): Promise<Ruleset | undefined> {
    try {
      return await despiteConflicts(async () => {
        const slot = (await this.slots.follow(key, seen!.id)) ?? (await this.findById(seen!.id));
        return slot && write(slot, slot.ruleset!);
      });
    } finally {
      // A write that failed midway may have taken effect.
      this.onChange();
    }
  }

  private async find(slugOrId: string): Promise<Slot | undefined> {
    const bySlug = isSlug(slugOrId) ? await this.slots.read(keyOf(slugOrId)) : undefined;
    if (bySlug?.ruleset) return bySlug;
    return ID.test(slugOrId) ? this.findById(slugOrId.toLowerCase()) : undefined;
  }

  private async findById(id: string): Promise<Slot | undefined> {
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
  private async separate(twins: Slot[]): Promise<Ruleset[]> {
    const keeper = (await this.findById(twins[0]!.ruleset!.id))?.key;
    const withOwnId = async (slot: Slot): Promise<Ruleset> => {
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

  private async check(fields: Partial<RulesetFields>): Promise<void> {
    const errors = await this.faultsOf(fields);
    if (fields.slug !== undefined && !isSlug(fields.slug)) {
      errors.slug = ['must be at most 200 letters, digits and the signs _ - . : and begin with a letter or digit'];
    }
    for (const field of ['name', 'slug', 'definition'] as const)
      if (fields[field]?.trim() === '') errors[field] = ["can't be blank"];
    if (Object.keys(errors).length > 0) throw new RulesetRefused(errors);
  }
}
