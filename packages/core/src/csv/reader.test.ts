import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineBlocks } from '../input/line-blocks.js';
import { defaultLimits } from '../limits.js';
import { Positions } from '../text/positions.js';
import { layoutOf } from './layout.js';
import { Numbers } from './numbers.js';
import { RowReader } from './reader.js';

const RUNS = { seed: 28, numRuns: 3000 };

/** The rows of a text that comes in chunks of `size` bytes, or nothing if it has a fault. */
async function rowsOf(text, separator, size) {
  const bytes = Buffer.from(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
  const reader = new RowReader(separator, defaultLimits);
  const rows = [];
  const take = (block, isLast) => {
    reader.feed(block, isLast);
    while (reader.next()) {
      if (reader.flaw) throw reader.flaw;
      const cells = reader.cells.slice(0, reader.count);
      rows.push({ cells, places: cells.map((_, i) => reader.placeOf(i)) });
    }
  };
  try {
    for await (const block of lineBlocks(chunks, 1000)) take(block.toString(), false);
    take('', true);
  } catch (error) {
    if (error.code === 'syntax') return undefined;
    throw error;
  }
  return rows;
}

function byPeer(text, delimiter) {
  try {
    return parse(text, { delimiter, record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true });
  } catch (error) {
    return error.code;
  }
}

const separators = fc.constantFrom(',', ';', '\t', '|');
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
const sizes = fc.integer({ min: 1, max: 40 });

test('a written table is read as csv-parse reads it, with the place of each cell', async () => {
  const cell = fc.tuple(textOf(...'ab1 é😀,;\t|"\r\n'), fc.boolean());
  const row = fc.tuple(fc.array(cell, { minLength: 2, maxLength: 5 }), fc.constantFrom('\n', '\r\n', '\r'));
  const property = fc.asyncProperty(fc.array(row), separators, sizes, async (table, separator, size) => {
    let text = '';
    const offsets = [];
    for (const [cells, end] of table) {
      for (const [i, [value, isQuoted]] of cells.entries()) {
        offsets.push(text.length);
        const needsQuotes = isQuoted || value.includes(separator) || /["\r\n]/.test(value);
        text += (needsQuotes ? `"${value.replaceAll('"', '""')}"` : value) + (i < cells.length - 1 ? separator : end);
      }
    }
    const rows = await rowsOf(text, separator, size);
    expect(rows.map(({ cells }) => cells)).toEqual(table.map(([cells]) => cells.map(([value]) => value)));
    expect(rows.map(({ cells }) => cells)).toEqual(byPeer(text, separator));
    const positions = new Positions(text);
    expect(rows.flatMap(({ places }) => places)).toEqual(offsets.map((offset) => positions.at(offset)));
  });
  await fc.assert(property, { ...RUNS, numRuns: 500 });
});

test('any text is read or refused as by csv-parse, but for a quote inside a plain cell', async () => {
  const seen = { read: 0, refused: 0 };
  const property = fc.asyncProperty(textOf(...'aé,,""\r\n'), sizes, async (text, size) => {
    const expected = byPeer(text, ',');
    if (expected === 'INVALID_OPENING_QUOTE') return;
    const rows = await rowsOf(text, ',', size);
    seen[rows ? 'read' : 'refused']++;
    expect(rows?.map(({ cells }) => cells)).toEqual(Array.isArray(expected) ? expected : undefined);
  });
  await fc.assert(property, RUNS);
  expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(200);
});

test('the quick way to a number gives the double that Number gives', () => {
  const numbers = new Numbers('', layoutOf('a,b', { names: [] }));
  const property = fc.property(fc.stringMatching(/^\d{1,12}(\.\d{1,12})?$/), (text) => {
    expect(numbers.value({ index: 0, isWhole: false }, text)).toBe(Number(text));
  });
  fc.assert(property, RUNS);
});
