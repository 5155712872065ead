import { inflate } from '@rulegate/core/decompress';
import { InputFault } from '@rulegate/core/internal';
import { capped, rawBody } from './body.js';
import { Problem } from './problem.js';
import type { RouteContext } from './route.js';

const MAX_UNPACKED_BYTES = 64 * 1024 * 1024;

/** The body without its Content-Encoding, for routes that must read it themselves. */
export async function* unpackedBody(c: RouteContext, max: number): AsyncGenerator<Uint8Array> {
  const bytes = rawBody(c, max);
  try {
    const isPacked = c.req.header('content-encoding')?.toLowerCase() === 'gzip';
    yield* isPacked ? capped(inflate(bytes, 'gzip'), Math.max(max, MAX_UNPACKED_BYTES)) : bytes;
  } catch (error) {
    throw error instanceof InputFault ? new Problem(400, error.message) : error;
  }
}
