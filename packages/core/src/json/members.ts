import type { Limits } from '../limits.js';
import { Positions } from '../text/positions.js';
import { JsonReader } from './reader.js';

export interface Member {
  key: string;
  /** Its value as it is written. */
  json: string;
  /** The offset of that in the text. */
  start: number;
}

/**
 * The members of a JSON object, repeated ones too, or nothing if the text is other JSON.
 * @throws InputFault
 */
export function membersOf(text: string, limits: Limits): Member[] | undefined {
  const keys: { key: string; at: number }[] = [];
  let depth = 0;
  const meet = (key: string, at: number): void => void (depth === 1 && keys.push({ key, at }));
  const open = (key: string, at: number): void => {
    meet(key, at);
    depth++;
  };
  const close = (): void => void depth--;
  const handler = {
    openObject: open,
    openArray: open,
    closeObject: close,
    closeArray: close,
    scalar: (key: string, _: unknown, at: number) => meet(key, at),
  };
  new JsonReader(text, handler, limits, new Positions(text)).read(0, text.length);
  if (!text.trimStart().startsWith('{')) return undefined;
  return keys.map(({ key, at }, index) => {
    let keyEnd = at + 1;
    while (text[keyEnd] !== '"') keyEnd += text[keyEnd] === '\\' ? 2 : 1;
    const next = keys[index + 1];
    const end = next ? text.lastIndexOf(',', next.at) : text.lastIndexOf('}');
    const json = text.slice(text.indexOf(':', keyEnd) + 1, end).trimStart();
    return { key, json: json.trimEnd(), start: end - json.length };
  });
}
