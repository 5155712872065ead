// What the tests of gates for files share: one kind of table, and its rules.

export const priceSchema = (maximum = 999) =>
  JSON.stringify({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    required: ['sku', 'price'],
    properties: { sku: { type: 'string' }, price: { type: 'integer', minimum: 1, maximum }, note: { type: 'string' } },
  });

/** A row is quoted and spaced as no writer would, so one that was parsed and written again differs. */
export const TABLES = {
  csv: { header: 'sku,price,note\r\n', row: (sku, price) => `"${sku}",${price},"two\nlines, ""ü"""\r\n` },
  jsonl: { header: '', row: (sku, price) => `{ "sku":"${sku}",\t"price" : ${price}, "note":"\\u00fc" }\r\n` },
};

/** A table with these prices. */
export const prices = (...all) =>
  Buffer.from(TABLES.csv.header + all.map((price) => TABLES.csv.row(`p${price}`, price)).join(''));
