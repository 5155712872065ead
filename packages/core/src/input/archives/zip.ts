import { Readable } from 'node:stream';
import zlib from 'node:zlib';
import { InputFault, reasonOf } from '../../report/faults.js';
import { decodeEightBit } from '../encoding.js';
import { collect, peek, type Source } from '../source.js';
import { bunzip2, inflate } from './decompress.js';

/** All that is needed to read one entry, as plain data. */
export interface ZipEntry {
  name: string;
  offset: number;
  packedSize: number;
  size: number;
  method: number;
  crc: number;
  encrypted: boolean;
}

const BLOCK_BYTES = 1024 * 1024;
const LOCAL_HEADER_BYTES = 30;
const [STORED, DEFLATE, DEFLATE64, BZIP2] = [0, 8, 9, 12];

const damaged = (reason: string): InputFault =>
  new InputFault('archive', `The zip is cut short or damaged: ${reason}`, { hint: 'Make or transfer the zip again.' });

/**
 * Lists a zip's files from its central directory. It stops after `max` entries.
 * @throws InputFault
 */
export async function listZip(source: Source, max: number): Promise<ZipEntry[]> {
  const { default: yauzl } = await import('yauzl');
  let readFailure: unknown;
  let block = { start: 0, bytes: Buffer.alloc(0) as Buffer };
  // The directory is asked for in tiny pieces, and each would otherwise be a request to the store.
  async function* cached(start: number, end: number): AsyncGenerator<Buffer> {
    if (start < block.start || end > block.start + block.bytes.length) {
      try {
        const blockEnd = Math.min(source.size, Math.max(end, start + BLOCK_BYTES));
        block = { start, bytes: start < blockEnd ? await collect(source.read(start, blockEnd)) : Buffer.alloc(0) };
      } catch (error) {
        readFailure = error;
        throw error;
      }
    }
    yield block.bytes.subarray(start - block.start, end - block.start);
  }
  const reader = new (class extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): Readable {
      return Readable.from(cached(start, end), { objectMode: false });
    }
  })();

  const entries: ZipEntry[] = [];
  await new Promise<void>((resolve, reject) => {
    const options = { lazyEntries: true, decodeStrings: false, validateEntrySizes: false };
    yauzl.fromRandomAccessReader(reader, source.size, options, (error, zip) => {
      if (error) return reject(error);
      zip.on('error', reject).on('end', resolve);
      zip.on('entry', (entry: import('yauzl').Entry) => {
        const { generalPurposeBitFlag: flags, fileNameRaw, extraFields } = entry;
        // macOS writes UTF-8 names without the flag that says so.
        const utf8 = decodeEightBit(fileNameRaw).guessed ? flags : flags | 0x800;
        const name = yauzl.getFileNameLowLevel(utf8, fileNameRaw, extraFields, false);
        if (!name.endsWith('/') || entry.uncompressedSize > 0) {
          const { relativeOffsetOfLocalHeader: offset, compressedSize: packedSize, uncompressedSize: size } = entry;
          entries.push({
            name,
            offset,
            packedSize,
            size,
            method: entry.compressionMethod,
            crc: entry.crc32,
            encrypted: !!(flags & 1),
          });
        }
        if (entries.length > max) resolve();
        else zip.readEntry();
      });
      zip.readEntry();
    });
  }).catch((error) => {
    throw (
      readFailure ??
      damaged(/signature not found/i.test(reasonOf(error)) ? 'it has no table of contents' : reasonOf(error))
    );
  });
  return entries;
}

/** Streams one entry, and holds it to its recorded size and checksum. */
export async function* readZipEntry(source: Source, entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const { method } = entry;
  if (entry.encrypted)
    throw new InputFault('archive', 'This file is encrypted', { hint: 'Zip it without a password.' });
  if (method !== STORED && method !== DEFLATE && method !== BZIP2) {
    const name = method === DEFLATE64 ? 'Deflate64, which Windows uses for very large files' : `method ${method}`;
    throw new InputFault('archive', `This file is packed with ${name}`, {
      hint: 'Zip it with the plain Deflate method.',
    });
  }
  const packed = packedBytes(source, entry);
  let size = 0;
  let crc = 0;
  for await (const chunk of method === STORED ? packed : method === BZIP2 ? bunzip2(packed) : inflate(packed, 'raw')) {
    size += chunk.length;
    if (size > entry.size) throw damaged('a file is larger than the zip says');
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (size !== entry.size || crc !== entry.crc) throw damaged('the checksum of this file is wrong');
}

/** One read covers the local header, at its greatest length, and the data after it. */
async function* packedBytes(source: Source, { offset, packedSize }: ZipEntry): AsyncGenerator<Uint8Array> {
  if (offset + LOCAL_HEADER_BYTES > source.size) throw damaged('a file lies past its end');
  const end = Math.min(source.size, offset + LOCAL_HEADER_BYTES + 2 * 0xffff + packedSize);
  const { head, chunks, close } = await peek(source.read(offset, end), LOCAL_HEADER_BYTES);
  try {
    if (head.readUInt32LE(0) !== 0x04034b50) throw damaged('a file is not where the table of contents says');
    let skip = LOCAL_HEADER_BYTES + head.readUInt16LE(26) + head.readUInt16LE(28);
    let left = packedSize;
    for await (const chunk of chunks) {
      const data = chunk.subarray(skip, skip + left);
      skip = Math.max(0, skip - chunk.length);
      left -= data.length;
      if (data.length > 0) yield data;
      if (left === 0) return;
    }
  } finally {
    await close();
  }
}

/** Node has `zlib.crc32` from 20.15. Before that, this slow form stands in. */
const crc32: (bytes: Uint8Array, crc: number) => number =
  zlib.crc32 ??
  ((bytes, crc) => {
    let c = ~crc;
    for (const byte of bytes) {
      c ^= byte;
      for (let bit = 0; bit < 8; bit++) c = (c >>> 1) ^ (0xedb88320 & -(c & 1));
    }
    return ~c >>> 0;
  });
