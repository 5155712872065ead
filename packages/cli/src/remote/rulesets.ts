import type { Ruleset, RulesetStore } from '@rulegate/core';
import { Client, RemoteError } from './client.js';

export type Rulesets = Pick<RulesetStore, 'get' | 'list' | 'create' | 'update' | 'delete' | 'promote' | 'revisions'>;

const pathOf = (slug: string): string => `/api/rulesets/${encodeURIComponent(slug)}`;
const onlyIf = (etags: string | readonly string[] | undefined): object =>
  etags === undefined
    ? {}
    : {
        'if-match': [etags]
          .flat()
          .map((etag) => `"${etag}"`)
          .join(', '),
      };
const asDraft = (draft: boolean | undefined): string => (draft ? '?draft=true' : '');

/** A deployment's rulesets, behind the methods that the local store has. */
export function remoteRulesets(url: string): Rulesets {
  const client = new Client(url);
  const one = <T = Ruleset>(
    method: string,
    path: string,
    body?: object,
    etags?: string | readonly string[],
  ): Promise<T | undefined> =>
    client.call<T>(method, path, body, onlyIf(etags)).catch((error) => {
      if (error instanceof RemoteError && error.status === 404) return undefined;
      throw error;
    });
  return {
    list: () => client.call('GET', '/api/rulesets'),
    // The answer for a missing revision says which there are.
    get: (slug) => (slug.includes('@') ? client.call('GET', pathOf(slug)) : one('GET', pathOf(slug))),
    create: (ruleset, { draft } = {}) => client.call('POST', `/api/rulesets${asDraft(draft)}`, { ruleset }),
    update: (slug, ruleset, { draft, ifMatch } = {}) =>
      one('PATCH', pathOf(slug) + asDraft(draft), { ruleset }, ifMatch),
    promote: (slug, revision, { ifMatch } = {}) => one('POST', `${pathOf(slug)}/promote`, { revision }, ifMatch),
    revisions: (slug, before) => one('GET', `${pathOf(slug)}/revisions${before ? `?before=${before}` : ''}`),
    async delete(slug) {
      const found = await one('GET', pathOf(slug));
      if (found) await one('DELETE', pathOf(slug));
      return found;
    },
  };
}
