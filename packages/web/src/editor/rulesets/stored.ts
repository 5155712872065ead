import { queryOptions } from '@tanstack/preact-query';
import { ApiError, json } from '../../api.js';

export type Files = Record<string, string>;

/** What a revision holds. */
export interface Content {
  definition: string;
  files?: Files;
}

export interface Fields extends Content {
  name: string;
  slug: string;
}

/** A ruleset at one of its revisions. */
export interface Revision extends Fields {
  revision: number;
  live: number | null;
  newest: number;
  etag: string;
}

export interface Stored {
  /** The live revision, or the newest if none is live. */
  main: Revision;
  /** The newest, unless that is live. */
  draft?: Revision;
}

export const RULESETS = 'api/rulesets';

export const pathOf = (slug: string): string => `${RULESETS}/${encodeURIComponent(slug)}`;

export const referenceTo = ({ slug, revision }: Revision): string => `${slug}@${revision}`;

export const hasStatus = (error: unknown, status: number): boolean =>
  error instanceof ApiError && error.status === status;

/** It gives `null` if there is no such ruleset. */
async function read(slug: string): Promise<Stored | null> {
  try {
    const main = await json<Revision>('GET', pathOf(slug));
    if (main.live === main.newest) return { main };
    const { definition, files, revision } = await json<Revision>('GET', `${pathOf(slug)}@${main.newest}`);
    // The tag must be that of the state which is shown, though another write may have come between the two answers.
    return { main, draft: { ...main, definition, files, revision } };
  } catch (error) {
    if (hasStatus(error, 404)) return null;
    throw error;
  }
}

export const storedQuery = (slug: string): ReturnType<typeof queryOptions<Stored | null>> =>
  queryOptions<Stored | null>({ queryKey: [pathOf(slug), 'stored'], queryFn: () => read(slug), enabled: slug !== '' });
