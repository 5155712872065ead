const TITLES = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  409: 'Conflict',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  500: 'Internal Server Error',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
};

/** A request that cannot be served. It is answered as RFC 9457 says. */
export class Problem extends Error {
  override readonly name = 'Problem';

  constructor(
    readonly status: keyof typeof TITLES,
    detail: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(detail);
  }

  response(): Response {
    const { status, message: detail } = this;
    return new Response(JSON.stringify({ type: 'about:blank', title: TITLES[status], status, detail }), {
      status,
      headers: { 'content-type': 'application/problem+json', ...this.headers },
    });
  }
}
