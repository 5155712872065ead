import { failureOf } from '../client.js';

/** What every command for gates takes. */
export interface GateFlags {
  url: string;
  output: 'pretty' | 'json';
}

export const gatePath = (...steps: string[]): string => `/api/gates/${steps.map(encodeURIComponent).join('/')}`;

/** A gate gives its outcome with 422 and 503 too. Whatever stands before it may use those for failures of its own. */
export async function answerOf<T>(response: Response): Promise<T> {
  const body = await response
    .clone()
    .json()
    .catch(() => undefined);
  if (body && typeof body === 'object' && ('outcome' in body || 'results' in body)) return body as T;
  throw response.ok ? new Error('The answer has no outcome. Is this a Rulegate service?') : await failureOf(response);
}
