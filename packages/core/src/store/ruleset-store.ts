import { randomUUID } from 'node:crypto';
import { despiteConflicts } from './records.js';
import {
  Archive,
  etagOf,
  type Head,
  newestOf,
  parseReference,
  type RevisionInfo,
  type RuleFiles,
  type Ruleset,
  viewOf,
} from './revisions.js';
import { isSlug, RulesetFinder } from './ruleset-finder.js';
import { keyOf, RulesetSlots, type Slot } from './ruleset-slots.js';
import { ConflictError, type Store } from './store.js';

export type { Ruleset };

export type RulesetFields = Pick<Ruleset, 'name' | 'slug' | 'definition' | 'files'>;

export interface SaveOptions {
  /** The new revision does not go live. */
  draft?: boolean;
  /** Who saves it. */
  by?: string;
  /** Only if the ruleset still has this `etag`, or one of these. */
  ifMatch?: string | readonly string[];
}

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

/** A ruleset has lost the `etag` that a write asked for, and nothing was written. */
export class RulesetChanged extends Error {
  override readonly name = 'RulesetChanged';
}

const TAKEN = { slug: ['has already been taken'] };

const someOf = (files: RuleFiles | undefined): RuleFiles | undefined =>
  files && Object.keys(files).length > 0 ? files : undefined;

/** A write that keeps losing to others throws `ConflictError`, and can be repeated. */
export class RulesetStore {
  private readonly slots: RulesetSlots;
  private readonly finder: RulesetFinder;
  /** @internal */
  readonly archive: Archive;

  /** @internal */
  constructor(
    store: Store,
    private readonly faultsOf: (fields: Partial<RulesetFields>) => Promise<RulesetRefused['errors']>,
    private readonly onChange: () => void,
  ) {
    this.slots = new RulesetSlots(store);
    this.finder = new RulesetFinder(store, this.slots);
    this.archive = new Archive(store);
  }

  /**
   * A slug or an id gives the live revision, or the newest if none is live. `@3` or `@next` may follow it.
   * @throws NoSuchRevision
   */
  async get(reference: string): Promise<Ruleset | undefined> {
    const { address, revision } = parseReference(reference);
    const head = await this.head(address);
    return head && viewOf(head, revision === undefined ? undefined : await this.archive.get(head, revision));
  }

  /** @internal */
  async head(slugOrId: string): Promise<Head | undefined> {
    return (await this.finder.find(slugOrId))?.ruleset;
  }

  async list(): Promise<Ruleset[]> {
    return (await this.finder.list()).map((head) => viewOf(head)).map(({ files: _, ...ruleset }) => ruleset);
  }

  /** The newest 100 revisions below `before`, newest first. */
  async revisions(slugOrId: string, before?: number): Promise<RevisionInfo[] | undefined> {
    const head = await this.head(slugOrId);
    return head && this.archive.list(head, before);
  }

  /** @throws RulesetRefused */
  async create({ name, slug, definition, files }: RulesetFields, { draft, by }: SaveOptions = {}): Promise<Ruleset> {
    await this.check({ name, slug, definition, files });
    const now = new Date().toISOString();
    const first = { revision: 1, definition, files: someOf(files), created_at: now, by };
    const head: Head = {
      id: randomUUID(),
      name,
      slug,
      created_at: now,
      updated_at: now,
      [draft ? 'draft' : 'live']: first,
    };
    // The id is pointed first, so that no ruleset lacks its pointer.
    await this.slots.point(head);
    return despiteConflicts(async () => {
      const slot = await this.slots.free(slug);
      if (slot) await this.slots.put(slot, head);
      // A write whose answer was lost meets itself when it is repeated.
      else if (!(await this.slots.follow(keyOf(slug), head.id))) {
        await this.slots.unpoint(head.id);
        throw new RulesetRefused(TAKEN);
      }
      return viewOf(head);
    });
  }

  /**
   * Changes the fields that are given. A definition or files make a revision, which takes the other of the two from the
   * live one, or for a draft from the newest. It gives `undefined` if there is no such ruleset.
   * @throws RulesetRefused, RulesetChanged
   */
  update(slugOrId: string, changes: Partial<RulesetFields>, options: SaveOptions = {}): Promise<Ruleset | undefined> {
    return this.change(slugOrId, options, async (slot, old) => {
      // Nothing of a draft goes live unless it is given.
      const base = (!options.draft && old.live) || newestOf(old);
      const { name = old.name, slug = old.slug, definition = base.definition, files = base.files } = changes;
      const isSave = changes.definition !== undefined || changes.files !== undefined;
      await this.check({ ...changes, ...(isSave && { definition, files }) });
      const now = new Date().toISOString();
      const saved = { definition, files: someOf(files), created_at: now, by: options.by };
      const revised = isSave ? await this.archive.extend(old, saved, options.draft === true) : old;
      const updated = { ...revised, name, slug, updated_at: now };
      await (keyOf(slug) === slot.key ? this.slots.put(slot, updated) : this.rename(slot, updated));
      return viewOf(updated, isSave ? newestOf(updated) : undefined);
    });
  }

  /**
   * Makes any revision the live one.
   * @throws NoSuchRevision, RulesetChanged
   */
  promote(slugOrId: string, revision: number | 'next', options: SaveOptions = {}): Promise<Ruleset | undefined> {
    return this.change(slugOrId, options, async (slot, old) => {
      const [live, newest] = [await this.archive.get(old, revision), newestOf(old)];
      if (live === old.live) return viewOf(old);
      const updated = {
        ...old,
        live,
        draft: live === newest ? undefined : newest,
        updated_at: new Date().toISOString(),
      };
      await this.slots.put(slot, updated);
      return viewOf(updated);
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

  /** @throws RulesetChanged */
  delete(slugOrId: string, options: Pick<SaveOptions, 'ifMatch'> = {}): Promise<Ruleset | undefined> {
    return this.change(slugOrId, options, async (slot, head) => {
      await this.slots.remove(slot);
      const pointed = await this.slots.keyOfId(head.id);
      // An earlier release may have left another ruleset with this id, which keeps the pointer.
      if (pointed && !(await this.slots.follow(pointed, head.id))) await this.slots.unpoint(head.id);
      await this.archive.remove(head);
      return viewOf(head);
    });
  }

  /**
   * Refuses what a save would refuse in these fields, and stores nothing.
   * @throws RulesetRefused
   */
  async check(fields: Partial<RulesetFields>): Promise<void> {
    const errors = await this.faultsOf(fields);
    if (fields.slug !== undefined && !isSlug(fields.slug)) {
      errors.slug = ['must be at most 200 letters, digits and the signs _ - . : and begin with a letter or digit'];
    }
    for (const field of ['name', 'slug', 'definition'] as const)
      if (fields[field]?.trim() === '') errors[field] = ["can't be blank"];
    if (Object.keys(errors).length > 0) throw new RulesetRefused(errors);
  }

  private async rename(slot: Slot, renamed: Head): Promise<void> {
    const target = await this.slots.free(renamed.slug);
    // Freeing may have written to the source, and another rename may have taken this same ruleset to the target.
    const source = await this.slots.read(slot.key);
    if (JSON.stringify(source.ruleset) !== JSON.stringify(slot.ruleset)) throw new ConflictError(slot.key);
    if (!target) throw new RulesetRefused(TAKEN);
    await this.slots.move(source, target, renamed);
  }

  /** Runs `write` on the ruleset as it is now, under whatever slug, until no other writer comes between. */
  private async change(
    slugOrId: string,
    { ifMatch }: SaveOptions,
    write: (slot: Slot, head: Head) => Promise<Ruleset>,
  ): Promise<Ruleset | undefined> {
    const found = await this.finder.find(slugOrId);
    if (!found) return undefined;
    const { id } = found.ruleset!;
    try {
      return await despiteConflicts(async () => {
        const slot = (await this.slots.follow(found.key, id)) ?? (await this.finder.findById(id));
        const head = slot?.ruleset;
        if (head && ifMatch !== undefined && ![ifMatch].flat().includes(etagOf(head)))
          throw new RulesetChanged(`${head.slug} was changed by someone else at ${head.updated_at}. Read it again`);
        return head && write(slot, head);
      });
    } finally {
      // A write that failed midway may have taken effect.
      this.onChange();
    }
  }
}
