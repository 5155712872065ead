import type { Limits } from '../limits.js';
import type { Name } from './names.js';
import { XmlReader } from './reader.js';

const STEP_BYTES = 2048;

/**
 * Reads as far as the root's name, and gives the whole stream back. What to check depends on that name, and loading it
 * cannot wait inside the reader.
 * @throws InputFault
 */
export async function peekRoot(
  utf8: AsyncIterable<Uint8Array>,
  limits: Limits,
): Promise<{ root: Name; chunks: AsyncIterable<Uint8Array> }> {
  const iterator = utf8[Symbol.asyncIterator]();
  const held: Uint8Array[] = [];
  let root: Name | undefined;
  const open = ({ name }: { name: Name }): void => {
    root ??= name;
  };
  const probe = new XmlReader({ open, close() {} }, limits);
  while (!root) {
    const { done, value } = await iterator.next();
    if (done) probe.end();
    else held.push(value);
    for (let at = 0; !root && at < value.length; at += STEP_BYTES) probe.write(value.subarray(at, at + STEP_BYTES));
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* held.splice(0);
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { root, chunks: chunks() };
}
