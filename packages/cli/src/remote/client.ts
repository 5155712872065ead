import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '@rulegate/core/internal';

export class RemoteError extends Error {
  override readonly name = 'RemoteError';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export async function failureOf(response: Response): Promise<RemoteError> {
  const body = (await response.json().catch(() => ({}))) as Record<string, unknown>;
  const byField = Object.entries(body).flatMap(([field, faults]) =>
    Array.isArray(faults) ? faults.map((fault) => `${field} ${fault}`) : [],
  );
  const detail = String(
    body.detail ?? body.message ?? (byField.join('\n') || `The server answered ${response.status}`),
  );
  const advice =
    response.status === 401 || response.status === 403
      ? ' The command line takes it from RULEGATE_TOKEN or RULEGATE_ADMIN_TOKEN.'
      : '';
  return new RemoteError(response.status, detail + advice);
}

interface ClientOptions {
  isAnonymous?: boolean;
  /** Every call takes the admin's token, if there is one. */
  isAdmin?: boolean;
}

/** Calls a deployment's API. */
export class Client {
  private readonly base: string;

  constructor(
    url: string,
    private readonly options: ClientOptions = {},
  ) {
    if (!/^https?:\/\//.test(url)) throw new Error(`--url must begin with https:// or http://, but is ${url}`);
    this.base = url.replace(/\/+$/, '');
  }

  /** One request with the right token. Any answer is given back. */
  request(method: string, path: string, body?: RequestInit['body'], headers: object = {}): Promise<Response> {
    const { RULEGATE_TOKEN: plain, RULEGATE_ADMIN_TOKEN: admin } = this.options.isAnonymous ? {} : process.env;
    const needsAdmin =
      this.options.isAdmin || path.startsWith('/api/tokens') || (method !== 'GET' && path.startsWith('/api/rulesets'));
    const token = needsAdmin ? admin || plain : plain || admin;
    return fetch(this.base + path, {
      method,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
      body,
    }).catch((error) => {
      throw new Error(`Could not reach ${this.base}: ${reasonOf(error.cause ?? error)}`);
    });
  }

  /** A GET is tried again when it is throttled or fails in passing, so that one hiccup does not end a long wait. */
  async succeed(method: string, path: string, body?: FormData | object, headers: object = {}): Promise<Response> {
    const isJson = body !== undefined && !(body instanceof FormData);
    for (let attempt = 1; ; attempt++) {
      const response = await (isJson
        ? this.request(method, path, JSON.stringify(body), { 'content-type': 'application/json', ...headers })
        : this.request(method, path, body, headers));
      if (response.ok) return response;
      const failure = await failureOf(response);
      if (attempt === 4 || !(failure.status === 429 || (method === 'GET' && failure.status >= 500))) throw failure;
      await sleep(500 * 2 ** attempt);
    }
  }

  async call<T>(method: string, path: string, body?: FormData | object, headers: object = {}): Promise<T> {
    const response = await this.succeed(method, path, body, headers);
    return (response.status === 204 ? undefined : await response.json()) as T;
  }
}
