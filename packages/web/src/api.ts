import type { Report } from '@rulegate/core/types';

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

/** The token lasts as long as the tab, so it outlives a reload and is not left on a shared computer. */
export const token = {
  get: (): string => sessionStorage.getItem('token') ?? '',
  set: (value: string): void => sessionStorage.setItem('token', value),
  /** Set by the dialog. It gives whether a new token was entered. */
  ask: async (_reason: string): Promise<boolean> => false,
};

export const authorization = (): Record<string, string> =>
  token.get() ? { authorization: `Bearer ${token.get()}` } : {};

export function failureOf(status: number, text: string): ApiError {
  try {
    const body = JSON.parse(text);
    if (status !== 422 || body.detail)
      return new ApiError(status, body.detail ?? body.message ?? `The server answered ${status}.`);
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

/** Runs a request, and asks for a token for as long as the service wants another. */
export async function withToken<T>(attempt: () => Promise<T>): Promise<T> {
  for (;;) {
    const used = token.get();
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof ApiError) || (error.status !== 401 && error.status !== 403)) throw error;
      if (token.get() === used && !(await token.ask(used ? error.message : '')))
        throw new ApiError(error.status, 'This needs a token.');
    }
  }
}

export function request(method: string, path: string, body?: BodyInit): Promise<Response> {
  return withToken(async () => {
    const response = await fetch(path, { method, body, headers: authorization() }).catch(() => {
      throw new ApiError(0, 'The service cannot be reached.');
    });
    if (!response.ok) throw failureOf(response.status, await response.text());
    return response;
  });
}

export const json = async <T>(method: string, path: string, body?: BodyInit): Promise<T> =>
  (await request(method, path, body)).json();

export const lintRules = (text: string): Promise<Report> => json('POST', 'api/lint', text);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
