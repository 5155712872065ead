import { createHash, randomBytes } from 'node:crypto';
import { ConflictError, type Store } from '@rulegate/core';
import { Recent, RecordError, Records } from '@rulegate/core/internal';
import type { Service } from '../service.js';
import { Problem } from './problem.js';

/** What may be shown of a stored token. */
export interface TokenInfo {
  name: string;
  /** The only gates that it can use. With these, it can use nothing else. */
  gates?: string[];
  created_at: string;
}

/** A revoked token works this long at most, counted from before the read that last found it. */
const LIFETIME_MS = 3000;

export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

export const newToken = (): string => `rg_${randomBytes(30).toString('base64url')}`;

export const isTokenName = (text: string): boolean => /^[a-z\d][\w.@-]{0,63}$/i.test(text);

/** A stored token is `rg_SECRET.NAME`. One from `rulegate token` alone has no dot, and is never sought in the store. */
export function storedNameIn(token: string): string | undefined {
  const name = /^rg_[\w-]{40}\.(.+)$/.exec(token)?.[1];
  return name !== undefined && isTokenName(name) ? name : undefined;
}

const keyOf = (name: string): string => `tokens/${name.toLowerCase()}.json`;

/** Answers a failure of the store with 503, so that a caller does not take its token for a wrong one. */
export function reachTokens<T>({ telemetry }: Service, work: Promise<T>): Promise<T> {
  return work.catch((error) => {
    if (error instanceof RecordError) throw error;
    telemetry.error('the stored tokens cannot be reached', { error });
    telemetry.count('RequestFailed');
    throw new Problem(503, "The store of tokens cannot be reached. Try again; the service's log has the cause.", {
      'retry-after': '1',
    });
  });
}

/** A token carries its name, so one record serves to check, list and revoke it, and each change is one write. */
export class TokenStore {
  private readonly records: Records<TokenInfo & { hash: string }>;
  /** By hash, and only tokens that were found: a new one works at once, and unknown ones take no room. */
  private known = new Recent<{ info: TokenInfo; readAt: number }>(10_000);

  constructor(private readonly store: Store) {
    this.records = new Records(store);
  }

  async find(token: string): Promise<TokenInfo | undefined> {
    const name = storedNameIn(token);
    if (name === undefined) return undefined;
    const { known } = this;
    const [hash, now] = [hashToken(token), Date.now()];
    const cached = known.get(hash);
    if (cached && now >= cached.readAt && now < cached.readAt + LIFETIME_MS) return cached.info;
    const record = await this.records.get(keyOf(name));
    if (record?.hash !== hash) return undefined;
    const { hash: _, ...info } = record;
    known.set(hash, { info, readAt: now });
    return info;
  }

  /** Gives nothing if the name is taken. */
  async create(fields: Omit<TokenInfo, 'created_at'>): Promise<(TokenInfo & { token: string }) | undefined> {
    const token = `${newToken()}.${fields.name}`;
    const info = { ...fields, created_at: new Date().toISOString() };
    try {
      await this.records.put(keyOf(info.name), { ...info, hash: hashToken(token) }, { ifAbsent: true });
    } catch (error) {
      if (error instanceof ConflictError) return undefined;
      throw error;
    }
    return { ...info, token };
  }

  async list(): Promise<TokenInfo[]> {
    const keys = (await this.store.list('tokens/')).filter((key) => key.endsWith('.json'));
    const all: TokenInfo[] = [];
    while (keys.length > 0) {
      const records = await Promise.all(keys.splice(0, 20).map((key) => this.records.get(key)));
      all.push(...records.filter((record) => record !== undefined).map(({ hash: _, ...info }) => info));
    }
    return all;
  }

  /** Says whether there was such a token. Its record is not decoded, so a damaged one can be revoked too. */
  async revoke(name: string): Promise<boolean> {
    if (!isTokenName(name) || !(await this.store.get(keyOf(name)))) return false;
    await this.store.delete(keyOf(name));
    this.known = new Recent(10_000);
    return true;
  }
}
