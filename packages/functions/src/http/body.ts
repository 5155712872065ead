import { collect } from '@rulegate/core/internal';
import { Problem } from './problem.js';
import type { RouteContext } from './route.js';

export const mediaTypeOf = (c: RouteContext): string =>
  (c.req.header('content-type') ?? '').split(';')[0]!.trim().toLowerCase();

export const isMultipart = (c: RouteContext): boolean => mediaTypeOf(c) === 'multipart/form-data';

const tooLarge = (max: number): Problem =>
  new Problem(
    413,
    `The body is larger than the ${max.toLocaleString('en')} bytes that this route takes. For a large file, start a job: ` +
      'POST {"validation": {"filename": "NAME"}} to /api/validations, and send the file to the upload that it returns.',
  );

export async function* capped(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  max: number,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > max) throw tooLarge(max);
    yield chunk;
  }
}

/** The body as it was sent. A gzip body stays packed, since the engine unpacks by content, within its limits. */
export function rawBody(c: RouteContext, max: number): AsyncIterable<Uint8Array> {
  const encoding = c.req.header('content-encoding')?.toLowerCase() ?? 'identity';
  if (encoding !== 'gzip' && encoding !== 'identity')
    throw new Problem(415, 'The only Content-Encoding taken here is gzip.');
  if (Number(c.req.header('content-length')) > max) throw tooLarge(max);
  return capped(c.req.raw.body ?? [], max);
}

export async function wholeBody(c: RouteContext, max: number): Promise<Buffer> {
  const length = c.req.header('content-length');
  const chunks = Number(length) <= max && !c.req.header('content-encoding') ? undefined : rawBody(c, max);
  // With a known length, the server's own reader is much the quicker.
  return chunks ? collect(chunks) : Buffer.from(await c.req.arrayBuffer());
}
