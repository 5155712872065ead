import type { Report } from '@rulegate/core/types';
import { askForToken, token } from './state/token.js';

export interface Job {
  id: string;
  filename: string;
  has_gaps?: true;
  state: 'uploading' | 'queued' | 'running' | 'done';
  progress: number;
  created_at: string;
  status?: Report['status'];
  totals?: Report['totals'];
  upload?: { url: string; fields: Record<string, string>; max_bytes: number };
}

export interface Ruleset {
  id: string;
  name: string;
  slug: string;
  definition: string;
}

export interface Schema {
  name: string;
  title: string;
  installed: boolean;
  default: boolean;
}

export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** Faults by field, for a 422. */
    readonly fields: Record<string, string[]> = {},
  ) {
    super(message);
  }
}

export const authorization = (used: string): Record<string, string> =>
  used ? { authorization: `Bearer ${used}` } : {};

export function failureOf(status: number, text: string): ApiError {
  try {
    const body = JSON.parse(text);
    if (status !== 422 || body.detail)
      return new ApiError(
        status,
        body.detail ?? body.message ?? body.report?.findings[0]?.message ?? `The server answered ${status}.`,
      );
    return new ApiError(
      status,
      Object.entries(body)
        .map(([field, faults]) => `${field} ${faults}`)
        .join('. '),
      body,
    );
  } catch {
    return new ApiError(status, `The server answered ${status}.`);
  }
}

export const lacksToken = (error: unknown): error is ApiError =>
  error instanceof ApiError && (error.status === 401 || error.status === 403);

/**
 * Runs a request, and asks for a token for as long as the service wants another. One that is entered takes the place of
 * the last only once the service has taken it.
 */
export async function withToken<T>(attempt: (used: string) => Promise<T>): Promise<T> {
  let [held, used] = [token.peek(), token.peek()];
  for (;;) {
    try {
      const result = await attempt(used);
      if (used !== held) token.value = used;
      return result;
    } catch (error) {
      if (!lacksToken(error)) {
        if (used !== held && error instanceof ApiError && error.status >= 400 && error.status < 500) token.value = used;
        throw error;
      }
      const entered = token.peek() === held ? await askForToken(used ? error.message : '') : token.peek();
      if (entered === undefined) throw new ApiError(error.status, used ? error.message : 'This needs a token.');
      [held, used] = [token.peek(), entered];
    }
  }
}

export function request(
  method: string,
  path: string,
  body?: BodyInit,
  headers: Record<string, string> = {},
): Promise<Response> {
  return withToken(async (used) => {
    const response = await fetch(path, { method, body, headers: { ...headers, ...authorization(used) } }).catch(() => {
      throw new ApiError(0, 'The service cannot be reached.');
    });
    if (!response.ok) throw failureOf(response.status, await response.text());
    return response;
  });
}

export const json = async <T>(...given: Parameters<typeof request>): Promise<T> => (await request(...given)).json();

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
