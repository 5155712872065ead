import { closeSync, openSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { crc32, deflateRaw } from 'node:zlib';

/** Little-endian fields, each given as its width and its value. */
function record(...fields) {
  return Buffer.concat(
    fields.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

const AT_ONCE = 4;
const [VERSION, DEFLATED, IN_ZIP64] = [45, 8, 0xffffffff];

/** Writes a Zip64 archive on all cores. The libraries at hand stop at 4 GB, or take an hour over a country's data. */
export async function writeZip(path, count, entryOf) {
  const file = openSync(path, 'w');
  const directory = [];
  let offset = 0;
  const write = (...parts) => {
    const bytes = Buffer.concat(parts);
    writeFileSync(file, bytes);
    offset += bytes.length;
  };
  let next = 0;
  const pack = async () => {
    while (next < count) {
      const { name, content } = entryOf(next++);
      const packed = await promisify(deflateRaw)(content, { level: 1, chunkSize: 1 << 18 });
      const kind = record([2, VERSION], [2, 0], [2, DEFLATED], [2, 0], [2, 33]);
      const sizes = record([4, crc32(content)], [4, packed.length], [4, content.length], [2, name.length]);
      const listed = [record([4, 0x02014b50], [2, VERSION]), kind, sizes];
      listed.push(record([2, 12], [6, 0], [4, 0], [4, IN_ZIP64]), Buffer.from(name));
      directory.push(Buffer.concat([...listed, record([2, 1], [2, 8], [8, offset])]));
      write(record([4, 0x04034b50]), kind, sizes, record([2, 0]), Buffer.from(name), packed);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, pack));
  const start = offset;
  write(Buffer.concat(directory));
  write(
    record([4, 0x06064b50], [8, 44], [2, VERSION], [2, VERSION], [8, 0]),
    record([8, count], [8, count], [8, offset - start], [8, start]),
    record([4, 0x07064b50], [4, 0], [8, offset], [4, 1]),
    record([4, 0x06054b50], [4, 0], [2, 0xffff], [2, 0xffff], [4, IN_ZIP64], [4, IN_ZIP64], [2, 0]),
  );
  closeSync(file);
}
