import { hashToken, tokenIn } from './access.js';
import type { RouteContext } from './route.js';

/** Stands for a caller in its list of jobs: its token's name, or else the token. A caller with neither has no list. */
export function makerOf(c: RouteContext): string | undefined {
  const { name } = c.get('caller');
  const authorization = c.req.header('authorization');
  const identity = name === undefined ? authorization && `token ${authorization}` : `name ${name}`;
  return identity ? hashToken(identity).replace(/\W/g, '') : undefined;
}

/** For a log or a history. A token with no name is known by the start of its hash. */
export function whoIs(c: RouteContext): string {
  const token = tokenIn(c.req.header('authorization'));
  return c.get('caller').name ?? (token ? `token ${hashToken(token).slice(0, 8)}` : 'a local caller');
}
