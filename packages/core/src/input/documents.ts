import type { Limits } from '../limits.js';
import { InputFault } from '../report/faults.js';
import type { Format } from '../report/report.js';
import type { TarEntry } from './archives/tar.js';
import type { ZipEntry } from './archives/zip.js';
import { notData } from './foreign.js';
import { Remainder } from './remainder.js';
import { HEAD_BYTES, sniffContainer } from './sniff.js';
import { type Peeked, peek, type Source } from './source.js';

/** A file that is no archive. It must be read, or left, before the next is asked for. */
export interface Document extends Pick<Peeked, 'head' | 'chunks'> {
  kind: 'document';
  name: string;
  /** Whether the user named this very file, as against a folder or an archive that holds it. */
  named: boolean;
  /** Whether it is the whole of its unit, and not one of several files in it. */
  isWhole: boolean;
  /** Whether it came out of gzip or bzip2, and so still has the archive's name. */
  wasPacked: boolean;
  /** Set if a checksum covers it. Until this is drained, any fault in it may be the archive's. */
  remainder?: Remainder;
}

export type Found =
  | Document
  | { kind: 'skipped'; name: string; reason: string }
  | { kind: 'unreadable'; name: string; format: Format; error: unknown };

/**
 * The smallest piece of an input that can be read alone: a file, or one entry of a zip. Its documents are found only
 * when it is read, since a tar or a nested archive has no table of contents.
 */
export interface Unit {
  name: string;
  named: boolean;
  source: Source;
  entry?: ZipEntry;
}

export const sizeOf = (unit: Unit): number => unit.entry?.size ?? unit.source.size;

/** Archives are given this much before their ratio counts, since small files can pack very well. */
const FREE_EXPANSION = 64 * 1024 * 1024;

/** Holds one archive, with all that is nested in it, to the limits. */
export class Allowance {
  private bytes = 0;
  private entries = 0;
  spent = false;

  constructor(
    /** Of a stream, only what has been read counts, so that a bomb is stopped at its start. */
    private packedSize: number,
    readonly limits: Limits,
  ) {}

  take(entries: number, bytes: number): void {
    const { limits } = this;
    this.entries += entries;
    this.bytes += bytes;
    if (this.entries > limits.archiveEntries) this.refuse('The number of files', 'archiveEntries');
    if (this.bytes > limits.expandedBytes) this.refuse("The archive's unpacked size", 'expandedBytes');
    if (this.bytes > FREE_EXPANSION && this.bytes > this.packedSize * limits.expansionRatio) {
      this.refuse("The archive's unpacked size, over its own,", 'expansionRatio');
    }
  }

  takeZip(entries: ZipEntry[]): void {
    this.take(
      entries.length,
      entries.reduce((sum, { size }) => sum + size, 0),
    );
  }

  async *meter(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.take(0, chunk.length);
      yield chunk;
    }
  }

  async *earn(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of packed) {
      this.packedSize += chunk.length;
      yield chunk;
    }
  }

  private refuse(what: string, limit: keyof Limits): never {
    this.spent = true;
    throw InputFault.limit(what, this.limits, limit);
  }
}

/** Why a path inside a folder or archive is not data, if it is not. */
export function clutter(path: string): string | undefined {
  const parts = path.split('/');
  if (parts.includes('__MACOSX')) return 'a file that macOS adds';
  if (parts.some((part) => part.startsWith('.') && part !== '.' && part !== '..')) return 'a hidden file';
  return /\.(docx|xlsx|pptx|od[tsp])$/i.test(path) ? 'an office document' : undefined;
}

/** A zip that is one document is a mistake if it was named, and otherwise a side file. */
export const foreignZip = (name: string, named: boolean, kind: string): Exclude<Found, Document> =>
  named
    ? { kind: 'unreadable', name, format: 'unknown', error: notData(kind) }
    : { kind: 'skipped', name, reason: kind };

export const entryName = (path: string): string => path.normalize().replace(/^(\.?\/)+/, '');

export async function* documentsOf(unit: Unit, limits: Limits): AsyncGenerator<Found> {
  const { name, named, source, entry } = unit;
  const allowance = new Allowance(entry?.packedSize ?? 0, limits);
  const bytes = entry
    ? (await import('./archives/zip.js')).readZipEntry(source, entry)
    : allowance.earn(source.read(0, source.size));
  yield* unpack({ name, named, isWhole: true, depth: entry ? 1 : 0, hasChecksum: !!entry }, bytes, allowance);
}

interface Spot {
  name: string;
  named: boolean;
  isWhole: boolean;
  depth: number;
  wasPacked?: boolean;
  hasChecksum: boolean;
}

async function* unpack(spot: Spot, bytes: AsyncIterable<Uint8Array>, allowance: Allowance): AsyncGenerator<Found> {
  const { name, named, isWhole, depth, wasPacked = false } = spot;
  let opened: Peeked | undefined;
  try {
    opened = await peek(bytes, HEAD_BYTES);
    const { head, chunks } = opened;
    const container = sniffContainer(head);
    if (!container) {
      const remainder = spot.hasChecksum ? new Remainder(chunks) : undefined;
      yield { kind: 'document', name, named, isWhole, wasPacked, head, chunks: remainder ?? chunks, remainder };
      return;
    }
    // A tar.gz counts as one archive.
    if (depth >= allowance.limits.archiveDepth + (container === 'tar' ? 1 : 0)) {
      throw InputFault.limit('The nesting of archives', allowance.limits, 'archiveDepth');
    }
    if (container === 'zip') yield* nestedZip(spot, chunks, allowance);
    else if (container === 'tar')
      yield* members(spot, container, (await import('./archives/tar.js')).readTar(chunks), allowance);
    else {
      const { bunzip2, inflate } = await import('./archives/decompress.js');
      const unpacked = container === 'gzip' ? inflate(chunks, 'gzip') : bunzip2(chunks);
      yield* unpack(
        { ...spot, depth: depth + 1, wasPacked: true, hasChecksum: true },
        allowance.meter(unpacked),
        allowance,
      );
    }
  } catch (error) {
    yield { kind: 'unreadable', name, format: error instanceof InputFault ? 'archive' : 'unknown', error };
  } finally {
    await opened?.close();
  }
}

async function* members(
  archive: Spot,
  container: 'zip' | 'tar',
  entries: AsyncIterable<TarEntry> | Iterable<TarEntry>,
  allowance: Allowance,
): AsyncGenerator<Found> {
  const hasChecksum = archive.hasChecksum || container === 'zip';
  for await (const { name: path, isFile, chunks } of entries) {
    if (container === 'tar') allowance.take(1, 0);
    const name = archive.named ? entryName(path) : `${archive.name}/${entryName(path)}`;
    const reason = isFile ? clutter(entryName(path)) : 'a link, not a file';
    if (reason) yield { kind: 'skipped', name, reason };
    else
      yield* unpack({ name, named: false, isWhole: false, depth: archive.depth + 1, hasChecksum }, chunks, allowance);
    if (allowance.spent) return;
  }
}

async function* nestedZip(spot: Spot, bytes: AsyncIterable<Uint8Array>, allowance: Allowance): AsyncGenerator<Found> {
  const [{ spool }, { listZip, readZipEntry }] = await Promise.all([import('./spool.js'), import('./archives/zip.js')]);
  const source = await spool('', bytes);
  try {
    const entries = await listZip(source, allowance.limits.archiveEntries);
    const kind = await (await import('./archives/office.js')).kindOfZip(source, entries);
    if (kind) return yield foreignZip(spot.name, spot.named, kind);
    allowance.takeZip(entries);
    const files = entries.map((entry) => ({ name: entry.name, isFile: true, chunks: readZipEntry(source, entry) }));
    yield* members(spot, 'zip', files, allowance);
  } finally {
    await source.discard();
  }
}
