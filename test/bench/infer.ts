import { appendFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../support/machine.js';
import { row, scratch, seconds, weigh } from './measure.js';

const BATCH = 50_000;

const record = (n) => ({
  id: n,
  sku: `SKU-${n}`,
  price: (n % 9973) / 100,
  currency: ['EUR', 'GBP', 'NOK'][n % 3],
  day: `2026-03-${10 + (n % 19)}`,
});
const tags = (n) => Object.entries(record(n)).map(([name, value]) => `<${name}>${value}</${name}>`);

const KINDS = [
  { what: 'JSON Lines', type: 'jsonl', line: (n) => JSON.stringify(record(n)) },
  {
    what: 'JSON Lines keyed by ids',
    type: 'jsonl',
    line: (n) => JSON.stringify({ id: n, stock: { [`shop-${n}`]: record(n) } }),
  },
  { what: 'CSV', type: 'csv', head: `${Object.keys(record(0))}\n`, line: (n) => Object.values(record(n)).join() },
  { what: 'XML', type: 'xml', head: '<rows>', tail: '</rows>', line: (n) => `<row>${tags(n).join('')}</row>` },
];

function write({ type, head = '', tail = '', line }, count) {
  const path = join(scratch, `samples.${type}`);
  writeFileSync(path, head);
  for (let from = 0; from < count; from += BATCH)
    appendFileSync(path, Array.from({ length: BATCH }, (_, i) => `${line(from + i)}\n`).join(''));
  appendFileSync(path, tail);
  return path;
}

export default function infer() {
  const rule = join(scratch, 'inferred.cxio');
  for (const kind of KINDS) {
    const path = write(kind, 1_000_000);
    const size = `a file of ${(statSync(path).size / 1e6).toFixed(0)} MB`;
    const ours = weigh([cli, 'infer', path]);
    writeFileSync(rule, ours.stdout);
    const check = weigh([cli, 'validate', path, '-r', rule, '--strict', '--threads', '1', '-o', 'json']);
    const times = `${seconds(ours.seconds)}, ${seconds(check.seconds)}`;
    row(`${kind.what}, a million: against validate`, check.seconds / ours.seconds, 'x', times);
    row(`${kind.what}, a million: peak memory`, ours.megabytes, ' MB', size, ['<=', 200]);
    const high = weigh([cli, 'infer', write(kind, 3_000_000)]).megabytes;
    const detail = `${high.toFixed(0)} MB`;
    row(`${kind.what}: peak memory for three million over one`, high / ours.megabytes, 'x', detail, ['<=', 1.25]);
    // A table's heap reaches its full size only after the first million.
    if (kind.type === 'csv') {
      const top = weigh([cli, 'infer', write(kind, 9_000_000)]).megabytes;
      row('CSV: peak memory for nine million over three', top / high, 'x', `${top.toFixed(0)} MB`, ['<=', 1.25]);
    }
    rmSync(path);
  }
}
