import { createHash, randomUUID } from 'node:crypto';
import { Records } from './records.js';
import type { Store } from './store.js';

// A ruleset's record holds its live revision and its newest, so a check needs one read, and a change is one write. A
// revision goes to the archive before a newer one takes its place. It never changes, so that write may be repeated or
// come to nothing.

/** What a definition includes or refers to, by paths that are relative to it. */
export type RuleFiles = Readonly<Record<string, string>>;

export interface Revision {
  revision: number;
  definition: string;
  files?: RuleFiles;
  created_at: string;
  /** The name of the token that saved it. */
  by?: string;
}

/** A ruleset as it is stored. */
export interface Head {
  id: string;
  name: string;
  slug: string;
  created_at: string;
  updated_at: string;
  live?: Revision;
  /** The newest revision, unless that is live. */
  draft?: Revision;
  /** The folder of its earlier revisions. It is not the id, which two rulesets of format 1 may share. */
  archive?: string;
}

/** Stored rules, at one of their revisions. */
export interface Ruleset {
  id: string;
  name: string;
  slug: string;
  definition: string;
  /** Lists leave them out. */
  files?: RuleFiles;
  created_at: string;
  updated_at: string;
  /** The one whose definition this is. */
  revision: number;
  /** The one that the slug alone stands for. It is `null` while there are only drafts. */
  live: number | null;
  newest: number;
  /** Changes with every save and promotion. */
  etag: string;
}

export interface RevisionInfo extends Pick<Revision, 'revision' | 'created_at' | 'by'> {
  live: boolean;
}

export class NoSuchRevision extends Error {
  override readonly name = 'NoSuchRevision';

  /** @internal */
  constructor(head: Head, asked: string | number) {
    super(`${head.slug} has no revision ${String(asked).slice(0, 20)}. Its newest is ${newestOf(head).revision}`);
  }
}

const PAGE_SIZE = 100;

export const newestOf = ({ live, draft }: Head): Revision => (draft ?? live)!;

/** `orders@3` and `orders@next` name a revision. No slug has that sign. */
export function parseReference(reference: string): { address: string; revision?: string } {
  const at = reference.indexOf('@');
  return at < 0 ? { address: reference } : { address: reference.slice(0, at), revision: reference.slice(at + 1) };
}

export function etagOf(head: Head): string {
  const { id, name, slug, updated_at, live } = head;
  const state = [id, name, slug, updated_at, live?.revision, newestOf(head).revision];
  return createHash('sha256').update(JSON.stringify(state)).digest('hex').slice(0, 24);
}

export function viewOf(head: Head, { revision, definition, files } = head.live ?? newestOf(head)): Ruleset {
  const { id, name, slug, created_at, updated_at } = head;
  const [live, newest] = [head.live?.revision ?? null, newestOf(head).revision];
  return {
    id,
    name,
    slug,
    definition,
    ...(files && { files }),
    created_at,
    updated_at,
    revision,
    live,
    newest,
    etag: etagOf(head),
  };
}

/** Format 1 had one definition, which is revision 1. */
export function headOfFormat1(record: object): object {
  const { definition, ...rest } = record as Head & { definition: string };
  return { ...rest, live: { revision: 1, definition, created_at: rest.updated_at } };
}

export class Archive {
  private readonly records: Records<Revision>;

  constructor(private readonly store: Store) {
    this.records = new Records(store);
  }

  /** @throws NoSuchRevision */
  async get(head: Head, asked: string | number): Promise<Revision> {
    const newest = newestOf(head);
    const number = asked === 'next' ? newest.revision : /^[1-9]\d*$/.test(String(asked)) ? Number(asked) : Number.NaN;
    const found = number <= newest.revision && (await this.read(head, number));
    if (!found) throw new NoSuchRevision(head, asked);
    return found;
  }

  /** The newest of those below `before`. */
  async list(head: Head, before = Number.POSITIVE_INFINITY): Promise<RevisionInfo[]> {
    const first = Math.min(before - 1, newestOf(head).revision);
    const numbers = Array.from({ length: Math.max(0, Math.min(PAGE_SIZE, first)) }, (_, index) => first - index);
    const listed: RevisionInfo[] = [];
    while (numbers.length > 0) {
      const found = await Promise.all(numbers.splice(0, 20).map((number) => this.read(head, number)));
      for (const { revision, created_at, by } of found.filter((each) => each !== undefined))
        listed.push({ revision, created_at, by, live: revision === head.live?.revision });
    }
    return listed;
  }

  /** Gives the head that has one more revision. It counts once that is stored. */
  async extend(head: Head, added: Omit<Revision, 'revision'>, isDraft: boolean): Promise<Head> {
    const { archive = randomUUID(), live } = head;
    const last = newestOf(head);
    await this.records.put(keyOf(archive, last.revision), last);
    const next = { revision: last.revision + 1, ...added };
    return { ...head, archive, live: isDraft ? live : next, draft: isDraft ? next : undefined };
  }

  async remove({ archive }: Head): Promise<void> {
    const keys = archive ? await this.store.list(folderOf(archive)) : [];
    while (keys.length > 0) await Promise.all(keys.splice(0, 20).map((key) => this.store.delete(key)));
  }

  private async read({ live, draft, archive }: Head, number: number): Promise<Revision | undefined> {
    const held = [live, draft].find((each) => each?.revision === number);
    return held ?? (archive ? this.records.get(keyOf(archive, number)) : undefined);
  }
}

const folderOf = (archive: string): string => `ruleset-revisions/${archive}/`;
const keyOf = (archive: string, revision: number): string => `${folderOf(archive)}${revision}.json`;
