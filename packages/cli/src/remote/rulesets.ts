import type { Ruleset, RulesetStore } from '@rulegate/core';
import { Client, RemoteError } from './client.js';

export type Rulesets = Pick<RulesetStore, 'get' | 'list' | 'create' | 'update' | 'delete'>;

/** A deployment's rulesets, behind the methods that the local store has. */
export function remoteRulesets(url: string): Rulesets {
  const client = new Client(url);
  const one = (method: string, slug: string, body?: object): Promise<Ruleset | undefined> =>
    client.call<Ruleset>(method, `/api/rulesets/${encodeURIComponent(slug)}`, body).catch((error) => {
      if (error instanceof RemoteError && error.status === 404) return undefined;
      throw error;
    });
  return {
    list: () => client.call('GET', '/api/rulesets'),
    get: (slug) => one('GET', slug),
    create: (ruleset) => client.call('POST', '/api/rulesets', { ruleset }),
    update: (slug, ruleset) => one('PATCH', slug, { ruleset }),
    async delete(slug) {
      const found = await one('GET', slug);
      if (found) await one('DELETE', slug);
      return found;
    },
  };
}
