import { setTimeout as sleep } from 'node:timers/promises';
import type { Shape } from '@rulegate/functions';
import { failureOf } from '../client.js';

/** What every command for gates takes. */
export interface GateFlags {
  url: string;
  output: 'pretty' | 'json';
}

export type FileNews = NonNullable<Shape<'GateAnswer'>['file']>;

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

const QUIET_MS = 3000;

/** Asks until there is an answer. A wait that proves long is explained. */
export async function waitFor<T>(what: string, ask: () => Promise<T | undefined>): Promise<T> {
  const notice = setTimeout(() => process.stderr.write(`Waiting for ${what}\n`), QUIET_MS);
  try {
    for (let wait = 100; ; wait = Math.min(3000, wait * 1.5)) {
      await sleep(wait);
      const answer = await ask();
      if (answer) return answer;
    }
  } finally {
    clearTimeout(notice);
  }
}
