import { article, quote } from '../text/wording.js';

const isContent = (content: unknown): boolean =>
  typeof content === 'string' || content instanceof Uint8Array || Symbol.asyncIterator in Object(content);

function whyNoInput(input: unknown): string | undefined {
  if (typeof input === 'string' || input instanceof Uint8Array) return undefined;
  if (input === null || input === undefined) return `is ${input}`;
  if (typeof input !== 'object' || Array.isArray(input))
    return `is ${article(Array.isArray(input) ? 'array' : typeof input)}`;
  const { read, path, content, name } = input as Record<string, unknown>;
  if (typeof read === 'function' && 'size' in input) return undefined;
  const other = Object.keys(input).find((key) => key !== 'name' && key !== 'path' && key !== 'content');
  // Content names no local file, so a caller's own record of a file may have more keys.
  if (other !== undefined && (path !== undefined || content === undefined)) return `has the key ${quote(other)}`;
  if (name !== undefined && typeof name !== 'string') return 'has a name that is no string';
  if ('content' in input) return isContent(content) ? undefined : 'has content that is no text, bytes or stream';
  return typeof path === 'string' ? undefined : 'has neither a path nor content';
}

/**
 * A parsed message is no input. If it were taken for one, its sender could name a local file by a key `path`.
 * @throws TypeError
 */
export function refuseParsedData(input: unknown): void {
  for (const each of Array.isArray(input) ? input : [input]) {
    const reason = whyNoInput(each);
    if (reason === undefined) continue;
    throw new TypeError(
      `validate takes text, bytes, { path } or { name, content }, but this input ${reason}. To check a parsed value, use compile: (await compile(rules)).check(value)`,
    );
  }
}
