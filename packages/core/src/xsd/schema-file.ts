import type { SchemaData, Table } from './schema-data.js';

// A compiled schema as it is cached: a JSON header, some arrays of numbers, and then one JSON text for each component. A
// file touches a small part of a large schema, so a component is parsed only when it is first asked for.

const NUMBERS = ['localNamespaces', 'globalElements', 'globalTypes', 'globalAttributes'] as const;
const TABLES = ['elements', 'types', 'attributes', 'groups', 'constraints'] as const;

/** What each schema was decoded from. Its tables hold those bytes anyway. */
const sources = new WeakMap<SchemaData, Uint8Array>();

export function encodeSchema(data: SchemaData): Uint8Array {
  const source = sources.get(data);
  if (source) return source;
  const rows = TABLES.flatMap((name) =>
    Array.from({ length: data[name].length }, (_, i) => Buffer.from(JSON.stringify(data[name].at(i)))),
  );
  const offsets = [0];
  for (const row of rows) offsets.push(offsets.at(-1)! + row.length);
  const numbers = Int32Array.from([...NUMBERS.flatMap((name) => Array.from(data[name])), ...offsets]);
  const { formatVersion, namespaces, wildcards, notations, remarks } = data;
  const lengths = TABLES.map((name) => data[name].length);
  const header = JSON.stringify({
    formatVersion,
    namespaces,
    wildcards,
    notations,
    remarks,
    lengths,
    locals: data.locals.join('\0'),
  });
  return Buffer.concat([Buffer.from(`${header}\n`), new Uint8Array(numbers.buffer), ...rows]);
}

class LazyTable<T> implements Table<T> {
  private readonly parsed = new Map<number, T>();

  constructor(
    private readonly rows: Buffer,
    private readonly offsets: Int32Array,
    readonly length: number,
  ) {}

  at(index: number): T {
    let row = this.parsed.get(index);
    if (row === undefined) {
      row = JSON.parse(this.rows.toString(undefined, this.offsets[index], this.offsets[index + 1])) as T;
      this.parsed.set(index, row);
    }
    return row;
  }
}

/** @throws if the bytes are not a whole schema. */
export function decodeSchema(bytes: Buffer): SchemaData {
  const start = bytes.indexOf(10) + 1;
  const { lengths, locals: joined, ...header } = JSON.parse(bytes.toString(undefined, 0, start));
  const locals: string[] = joined.split('\0');
  const count = NUMBERS.length * locals.length + (lengths as number[]).reduce((sum, length) => sum + length, 1);
  const numbers = new Int32Array(new Uint8Array(bytes.subarray(start, start + 4 * count)).buffer, 0, count);
  const rows = bytes.subarray(start + 4 * count);
  if (rows.length !== numbers.at(-1)) throw new RangeError('The cached schema is cut short');
  const data = { ...header, locals };
  let at = 0;
  for (const name of NUMBERS) {
    data[name] = numbers.subarray(at, at + locals.length);
    at += locals.length;
  }
  for (const [i, name] of TABLES.entries()) {
    data[name] = new LazyTable(rows, numbers.subarray(at), lengths[i]);
    at += lengths[i];
  }
  sources.set(data, bytes);
  return data;
}
