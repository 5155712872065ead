import type { Service } from '../service.js';
import { isLoopback } from './loopback.js';
import { Problem } from './problem.js';
import { hashToken, reachTokens, storedNameIn, type TokenStore } from './tokens.js';

export { hashToken, newToken } from './tokens.js';

export type Right = 'public' | 'validate' | 'admin';

export interface Caller {
  /** That of the token, if it has one. */
  name?: string;
  isAdmin: boolean;
  /** Set if the token is bound to these gates, and can use nothing else. */
  gates?: string[];
}

/** A server with no tokens must not be usable from a web page elsewhere, directly or by DNS rebinding. */
function requireLocalCaller(host: string, origin: string | undefined): void {
  if (!isLoopback(host.replace(/:\d+$/, ''))) throw new Problem(403, 'This server answers only as localhost.');
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Problem(403, 'This server answers only its own page.');
}

export const tokenIn = (authorization = ''): string | undefined =>
  /^(?:Bearer\s+|Token\s+token=)"?([^\s",]+)/i.exec(authorization)?.[1];

const unauthorized = (detail: string): Problem => new Problem(401, detail, { 'www-authenticate': 'Bearer' });
const notAdmin = (): Problem => new Problem(403, 'This needs an admin token.');

/**
 * Only hashes are compared, so the time that this takes says nothing of a token.
 * @throws Problem
 */
export async function authorize(
  service: Service,
  tokens: TokenStore,
  right: Right,
  header: (name: string) => string | undefined,
): Promise<Caller> {
  const { access } = service;
  const isLocal = access.anonymous === 'local';
  if (isLocal) requireLocalCaller(header('host') ?? '', header('origin'));
  if (right === 'public') return { isAdmin: isLocal };
  const token = tokenIn(header('authorization'));
  const hash = token ? hashToken(token) : '';
  const name = access.names?.get(hash);
  if (access.adminTokens.includes(hash)) return { name, isAdmin: true };
  const mayValidate = access.validateTokens.includes(hash);
  if (token && !mayValidate && storedNameIn(token)) {
    // Where no token is needed a revoked one is refused too, or its jobs would silently become anyone's to read.
    const stored = await reachTokens(service, tokens.find(token));
    if (!stored) throw unauthorized('This token is not known here. It may have been revoked.');
    if (right === 'admin') throw notAdmin();
    return { name: stored.name, isAdmin: false, gates: stored.gates };
  }
  if (isLocal) return { isAdmin: true };
  if (right === 'validate' && (mayValidate || access.anonymous === 'validate')) return { name, isAdmin: false };
  if (mayValidate) throw notAdmin();
  throw unauthorized(
    token ? 'This token is not known here.' : 'This needs a token. Send it as: Authorization: Bearer TOKEN',
  );
}
