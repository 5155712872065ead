import { collect, decodeText, reasonOf } from '@rulegate/core/internal';
import type { ZodType } from 'zod';
import { Problem } from './problem.js';
import type { RouteContext } from './route.js';
import { unpackedBody } from './unpack.js';

/** A well-known client example sends raw line breaks inside a string, which JSON forbids. */
function escapeRawBreaks(json: string): string {
  let inString = false;
  return json.replace(/\\[\s\S]|["\n\r\t]/g, (found) => {
    if (found === '"') inString = !inString;
    return inString && found.length === 1 && found !== '"' ? JSON.stringify(found).slice(1, -1) : found;
  });
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(escapeRawBreaks(text));
  } catch (error) {
    throw new Problem(400, `${what} is not JSON: ${reasonOf(error)}`);
  }
}

export function conform<T>(value: unknown, shape: ZodType<T>): T {
  const parsed = shape.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new Problem(
    400,
    parsed.error.issues.map(({ path, message }) => `${path.join('.') || 'body'}: ${message}`).join('; '),
  );
}

export async function jsonBody<T>(c: RouteContext, max: number, shape: ZodType<T>): Promise<T> {
  return conform(parseJson(decodeText(await collect(unpackedBody(c, max))).text, 'The body'), shape);
}
