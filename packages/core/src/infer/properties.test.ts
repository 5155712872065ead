import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Engine, MemoryStore } from '../entries/library.js';
import { inferRule } from './infer.js';

const engine = new Engine({ store: new MemoryStore() });
const one = (...choices) => fc.constantFrom(...choices);

const xmlName = one('a', 'A', 'b', 'id', 'ends', 'item', 'text', 'größe', 'x.y', 'n:a');
const name = fc.oneof(
  xmlName,
  one('', 'order id', 'a"b', '“q”', '7', '*/', 'a\rb', '\ud800', 'é', 'e\u0301', '__proto__'),
);
const text = one(
  ...['', ' ', '\u00a0', '0', '1', '007', '+47', '-3', '1.5', '1.000', '1,250', '3,5', '1.250,75', '1e400', ' 4 '],
  ...['12345678901234567890123', 'true', 'TRUE', 'false', '2024-02-29', '2023-02-29', ' 2024-01-01', '10:30'],
  ...['2024-01-01T10:00:00Z', '123e4567-e89b-12d3-a456-426614174000', 'a@b.no', 'https://a.no/', 'red', 'RED', 'a"b'],
);
/** Samples draw on few values, so that types other than `string` come about. */
const withPool = (make) => fc.array(text, { minLength: 1, maxLength: 3 }).chain((pool) => make(one(...pool)));
const several = (each, maxLength = 4) => fc.array(each, { minLength: 1, maxLength });

function objects(value) {
  const scalar = fc.oneof(value, value, one(null, true, 1, 2.5, 1e21));
  const { object } = fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 3 }, scalar, scalar, tie('object'), fc.array(tie('any'), { maxLength: 3 })),
    object: fc.array(fc.tuple(name, tie('any')), { maxLength: 4 }).map(Object.fromEntries),
  }));
  return several(object);
}

function elements(value) {
  const attributes = fc
    .uniqueArray(fc.tuple(fc.oneof(xmlName, one('xsi:nil')), value), { maxLength: 2, selector: ([key]) => key })
    .map((all) => all.map(([key, said]) => ` ${key}='${key === 'xsi:nil' ? 'true' : said}'`).join(''));
  const { content } = fc.letrec((tie) => ({
    content: fc.oneof(
      { maxDepth: 3 },
      value,
      several(fc.oneof(tie('tag'), tie('tag'), value)).map((all) => all.join('')),
    ),
    tag: fc.tuple(xmlName, attributes, tie('content')).map(([tag, rest, inner]) => `<${tag}${rest}>${inner}</${tag}>`),
  }));
  const spaces = 'xmlns:n="urn:n" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  return several(content).map((all) => `<r ${spaces}>${all.join('')}</r>`);
}

const tables = (value) =>
  fc
    .tuple(
      one(',', ';', '\t'),
      fc.uniqueArray(xmlName, { maxLength: 3 }),
      several(fc.array(value, { minLength: 3, maxLength: 3 })),
      one(1, 20),
    )
    .map(([separator, names, rows, times]) =>
      [
        ['row', 'more', ...names],
        ...Array(times)
          .fill(rows)
          .flat()
          .map((row, i) => [i, 'x', ...row.slice(0, names.length)]),
      ]
        .map((row) => row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(separator))
        .join('\n'),
    );

const FORMATS = {
  json: (value) => objects(value).map((all) => JSON.stringify(all.length > 1 ? all : all[0], null, 1)),
  jsonl: (value) =>
    objects(value).map((all) =>
      all
        .map((each) => `${JSON.stringify(each)}\n`)
        .join('')
        .repeat(15),
    ),
  xml: elements,
  csv: tables,
};

test.each([['json'], ['jsonl'], ['xml'], ['csv'], ['json,jsonl,xml,csv']])(
  'samples of %s pass their rule',
  async (which) => {
    const file = (value) =>
      fc.oneof(...which.split(',').map((format) => FORMATS[format](value).map((content) => ({ format, content }))));
    await fc.assert(
      fc.asyncProperty(
        withPool((value) => several(file(value))),
        async (files) => {
          const samples = files.map(({ format, content }, i) => ({ name: `${i}.${format}`, content }));
          const { rule } = await inferRule(samples);
          const report = await engine.validate(samples, { rules: { text: rule }, strict: true });
          expect(report).toMatchObject({ status: 'valid', findings: [] });
        },
      ),
      { seed: 29, numRuns: 100 },
    );
  },
);
