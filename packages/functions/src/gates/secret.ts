import { randomBytes } from 'node:crypto';
import type { Store } from '@rulegate/core';
import { Records } from '@rulegate/core/internal';

const LIFETIME_MS = 60_000;

/** The secret that a gate signs its webhooks with. It is made when it is first needed, and again if its record is deleted. */
export function secretOf(store: Store, gate: string): () => Promise<string> {
  const records = new Records<{ secret: string }>(store);
  let known: { secret: string; readAt: number } | undefined;
  return async () => {
    if (known && Date.now() < known.readAt + LIFETIME_MS) return known.secret;
    const made = { secret: `whsec_${randomBytes(32).toString('base64')}` };
    const { secret } = (await records.update(`secrets/${gate}.json`, (stored) => (stored ? undefined : made)))!;
    known = { secret, readAt: Date.now() };
    return secret;
  };
}
