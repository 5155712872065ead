import { randomBytes } from 'node:crypto';
import type { Service } from '../../service.js';
import { Problem } from '../problem.js';
import { respondText } from '../respond.js';
import type { Route } from '../route.js';

const MEDIA_TYPES: Record<string, string> = { js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' };

async function asset(name: string): Promise<string> {
  const { assets } = await import('../page-assets.js');
  if (!Object.hasOwn(assets, name)) throw new Problem(404, 'The page has no such file.');
  return assets[name]!;
}

/** The editor writes its own style sheet, which the nonce admits. Uploads are all that may go to another origin. */
const policy = ({ inbox }: Service, nonce: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    ["connect-src 'self'", ...(inbox.origins ?? [])].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

export const pageRoutes: Route[] = [
  {
    method: 'get',
    path: '/',
    right: 'public',
    summary: 'The page',
    responses: { 200: ['HTML'] },
    async handle(c, service) {
      const nonce = randomBytes(16).toString('base64');
      const page = (await asset('index.html')).replace('{nonce}', nonce);
      return c.html(page, 200, { 'content-security-policy': policy(service, nonce), 'referrer-policy': 'no-referrer' });
    },
  },
  {
    method: 'get',
    path: '/assets/:name',
    right: 'public',
    summary: "One of the page's files",
    responses: { 200: ['The file'] },
    async handle(c, service) {
      const name = c.req.param('name')!;
      const type = MEDIA_TYPES[name.split('.').at(-1)!];
      if (!type) throw new Problem(404, 'The page has no such file.');
      // Each file's name holds a hash of its content.
      const headers = {
        'content-type': `${type}; charset=utf-8`,
        'cache-control': 'public, max-age=31536000, immutable',
      };
      return respondText(c, service, await asset(name), headers);
    },
  },
];
