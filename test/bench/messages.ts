import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { CharStream, CommonTokenStream, Token } from 'antlr4ng';
import { z } from 'zod';
import { compile, Engine } from '../../dist/index.js';
import { CxioLexer } from '../../packages/core/src/languages/cxio/syntax/generated/CxioLexer.js';
import { CxioParser } from '../../packages/core/src/languages/cxio/syntax/generated/CxioParser.js';
import { cli } from '../support/machine.js';
import { race, row, scratch, seconds, weigh } from './measure.js';

export const RULE = `rule order enum currencies "EUR", "GBP" ends
  item reference string once item currency once in currencies item total decimal once
  line orderline many item sku string(12) once item qty int once between 1 and 999 item price decimal once item comment string ends
ends`;

const object = (properties, optional) => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((name) => name !== optional),
});
const LINE = {
  sku: { type: 'string', maxLength: 12 },
  qty: { type: 'integer', minimum: 1, maximum: 999 },
  price: { type: 'number' },
  comment: { type: 'string' },
};
export const SCHEMA = object({
  reference: { type: 'string' },
  currency: { enum: ['EUR', 'GBP'] },
  total: { type: 'number' },
  orderline: { type: 'array', minItems: 1, items: object(LINE, 'comment') },
});

export const order = (lines, n = 0) => ({
  reference: `PO-${n}`,
  currency: 'EUR',
  total: 1234.5 + n,
  orderline: Array.from({ length: lines }, (_, i) => ({
    sku: `SKU-${(n * lines + i) % 100_000}`,
    qty: 1 + (i % 50),
    price: ((n + i) % 9000) / 100,
    ...(i % 3 === 0 && { comment: 'Leave it at the side door.' }),
  })),
});

function asCxio({ orderline, ...head }) {
  const items = (fields, indent) =>
    Object.entries(fields)
      .map(([name, value]) => `${indent}${name}: ${JSON.stringify(value)}\n`)
      .join('');
  return `info order\n${items(head, '  ')}${orderline.map((line) => `  line orderline\n${items(line, '    ')}  ends\n`).join('')}ends\n`;
}

function parseToTree(text) {
  const parser = new CxioParser(new CommonTokenStream(new CxioLexer(CharStream.fromString(text))));
  const nothing = () => undefined;
  parser.out = { openMessage: nothing, closeMessage: nothing, openLine: nothing, closeLine: nothing, item: nothing };
  parser.command();
  if (parser.numberOfSyntaxErrors > 0 || parser.tokenStream.LA(1) !== Token.EOF)
    throw new Error('The peer did not parse');
}

const ZOD = z.object({
  reference: z.string(),
  currency: z.enum(['EUR', 'GBP']),
  total: z.number(),
  orderline: z
    .array(
      z.object({
        sku: z.string().max(12),
        qty: z.int().min(1).max(999),
        price: z.number(),
        comment: z.string().optional(),
      }),
    )
    .min(1),
});

export async function parsedValues() {
  const values = Array.from({ length: 8000 }, (_, n) => JSON.parse(JSON.stringify(order(10, n))));
  const over = (isValid) => () => {
    for (const value of values) if (!isValid(value)) throw new Error('A value was refused');
  };
  const each = (time) => `${((time * 1e6) / values.length).toFixed(2)} µs`;
  const peers = [over((value) => ZOD.safeParse(value).success), over(new Ajv({ allErrors: true }).compile(SCHEMA))];
  const plus = (more) => RULE.replace(/ends$/, `${more} ends`);
  for (const [what, rules, target] of [
    ['CXIO', RULE, ['>=', 1]],
    ['a JSON Schema', SCHEMA, ['>=', 1]],
    ['CXIO and a `check`', plus('check total >= 0')],
    ['CXIO and a `sum`', plus('check sum(orderline, qty * price) >= 0')],
  ]) {
    const { check } = await compile(rules);
    const [us, zod, ajv] = await race(
      31,
      over((value) => check(value).status === 'valid'),
      ...peers,
    );
    row(`A parsed value of 0.6 kB, ${what}, against Zod`, zod / us, 'x', `${each(us)}, ${each(zod)}`, target);
    row(`A parsed value of 0.6 kB, ${what}, against Ajv`, ajv / us, 'x', `${each(us)}, ${each(ajv)}`);
  }
}

export default async function messages() {
  await parsedValues();
  const engine = new Engine({ rules: RULE });
  const check = async (text) => {
    if ((await engine.validate(text)).status !== 'valid') throw new Error('The message is not valid');
  };
  const [small, large] = [5500, 55_000].map((lines) => asCxio(order(lines)));
  const [ours, tree] = await race(
    5,
    () => check(large),
    () => parseToTree(large),
  );
  row(
    "CXIO, parse and check, against antlr4ng's parse to a tree",
    tree / ours,
    'x',
    `${seconds(ours)}, ${seconds(tree)}`,
    ['>=', 2],
  );

  const ajv = new Ajv({ allErrors: true }).compile(SCHEMA);
  const peer = (texts) => {
    for (const text of texts) if (!ajv(JSON.parse(text))) throw new Error('The peer refused a message');
  };
  const orders = (count, lines) => Array.from({ length: count }, (_, n) => JSON.stringify(order(lines, n)));
  const versus = async (what, texts, inputs, by = check, least = 0.5) => {
    const [us, them] = await race(
      11,
      async () => {
        for (const input of inputs) await by(input);
      },
      () => peer(texts),
    );
    row(`JSON, ${what}, against JSON.parse and Ajv`, them / us, 'x', `${seconds(us)}, ${seconds(them)}`, ['>=', least]);
  };
  const [one, many, medium] = [orders(1, 90_000), orders(8000, 10), orders(800, 100)];
  await versus('one message of 5 MB', one, one);
  await versus('8,000 of 0.6 kB as JSON Lines', many, [many.join('\n')]);
  await versus('800 of 6 kB, a call each', medium, medium);
  await versus('8,000 of 0.6 kB, a call each', many, many);

  const schemaEngine = new Engine({ rules: { text: JSON.stringify(SCHEMA) } });
  const bySchema = async (text) => {
    if ((await schemaEngine.validate(text)).status !== 'valid') throw new Error('The message is not valid');
  };
  await versus('a JSON Schema, one message of 5 MB', one, one, bySchema, 0.8);
  await versus('a JSON Schema, 800 of 6 kB, a call each', medium, medium, bySchema, 0.8);

  writeFileSync(join(scratch, 'rule.cxio'), RULE);
  const memory = (text) => {
    writeFileSync(join(scratch, 'message'), text);
    return weigh([cli, 'validate', join(scratch, 'message'), '-r', join(scratch, 'rule.cxio'), '-o', 'json']).megabytes;
  };
  for (const [format, texts] of [
    ['CXIO', [small, large]],
    ['JSON', [orders(1, 9000)[0], one[0]]],
  ]) {
    const [a, b] = await race(9, ...texts.map((text) => () => check(text)));
    const [low, high] = texts.map(memory);
    row(`${format}, time for 5 MB over time for 0.5 MB`, b / a, 'x', `${seconds(b)}, ${seconds(a)}`, ['<=', 12]);
    row(
      `${format}, peak memory for 5 MB over that for 0.5 MB`,
      high / low,
      'x',
      `${high.toFixed(0)} MB, ${low.toFixed(0)} MB`,
      ['<=', 10],
    );
  }
}
