import type { Shape } from '@rulegate/functions';
import { Client } from './client.js';

export interface TokenFlags {
  name?: string;
  /** The gates that a new token is bound to. */
  gate?: string[];
  list?: boolean;
  revoke?: string;
}

/** Makes, lists or revokes a service's stored tokens, and gives the text to print. */
export async function remoteToken(url: string, { name, gate: gates, list, revoke }: TokenFlags): Promise<string> {
  const client = new Client(url);
  if (list) return JSON.stringify(await client.call('GET', '/api/tokens'), null, 2);
  if (revoke) {
    await client.call('DELETE', `/api/tokens/${encodeURIComponent(revoke)}`);
    return `Revoked ${revoke}`;
  }
  const { token } = await client.call<Shape<'NewToken'>>('POST', '/api/tokens', { name, gates });
  const bound = gates ? `, only for ${gates.join(', ')}` : '';
  return `# The token of ${name}${bound}. Keep it secret: it is shown only once.\nexport RULEGATE_TOKEN=${token}`;
}
