import { deserialize, serialize } from 'node:v8';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Bulk, Shelf } from '../../store/shelf.js';
import type { Held } from './overlaps.js';

/** All that the merge needs of one file. It is plain data. */
export interface FileFacts {
  file: string;
  /** Those of its objects. */
  classes: string[];
  /** By key, the facts that are not packed. */
  kept: Map<string, unknown[]>;
  /** Rules that threw, and whose facts are therefore not to be trusted. */
  crashed: string[];
  held?: Held[];
  /** The packed facts. Each key's are serialised apart, so that a rule unpacks only what it reads. */
  bulk?: Bulk;
  /** Their keys, with NUL between. A country has so many files that a Map for each would count. */
  keys?: string;
  /** For each key, where it ends in `bulk`, and its size when it is inflated. */
  sections?: number[];
}

/** Less than this is not worth deflating. */
const SMALL_BYTES = 512;

/** Packs the facts of those keys, to about a tenth of their size as objects. `refuse` hears of any that are not plain data. */
export function packed(
  facts: FileFacts['kept'],
  packable: Pick<ReadonlySet<string>, 'has'>,
  refuse: (key: string, error: unknown) => void,
): Pick<FileFacts, 'kept' | 'bulk' | 'keys' | 'sections'> {
  const kept = new Map<string, unknown[]>();
  const [keys, parts, sections]: [string[], Uint8Array[], number[]] = [[], [], []];
  let length = 0;
  for (const [key, all] of facts) {
    if (all.length === 0) continue;
    if (!packable.has(key)) {
      kept.set(key, all);
      continue;
    }
    try {
      const bytes = serialize(all);
      const part = bytes.length < SMALL_BYTES ? bytes : deflateRawSync(bytes, { level: 1 });
      keys.push(key);
      parts.push(part);
      length += part.length;
      sections.push(length, bytes.length);
    } catch (error) {
      refuse(key, error);
    }
  }
  const bulk = new Uint8Array(length);
  for (const [i, part] of parts.entries()) bulk.set(part, sections[2 * i]! - part.length);
  return { kept, bulk, keys: keys.join('\0'), sections };
}

/** The bytes of all that is packed of a file, once it is inflated. */
export const inflatedSize = ({ sections = [] }: FileFacts): number =>
  sections.reduce((sum, value, i) => sum + (i % 2) * value, 0);

/** Gives fresh copies of the facts of one key, with their size when serialised. */
export function unpacked(
  { bulk, keys, sections }: FileFacts,
  key: string,
  shelf: Pick<Shelf, 'read'>,
): [facts: unknown[], bytes: number] {
  const at = 2 * (keys?.split('\0').indexOf(key) ?? -1);
  if (at < 0) return [[], 0];
  const [part, size] = [shelf.read(bulk!, sections![at - 2] ?? 0, sections![at]!), sections![at + 1]!];
  return [deserialize(size < SMALL_BYTES ? part : inflateRawSync(part, { chunkSize: size + 1 })), size];
}
