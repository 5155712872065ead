import { spawnSync } from 'node:child_process';
import { appendFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../support/machine.js';
import { execute, median, row, scratch, seconds, weigh } from './measure.js';

const ROWS = 1_000_000;
const QSV = process.env.QSV ?? 'qsv';

const COLUMNS = {
  id: { type: 'integer', minimum: 1 },
  sku: { type: 'string', pattern: '^[A-Z]{3}-[0-9]{5}$' },
  name: { type: 'string', minLength: 1, maxLength: 60 },
  qty: { type: 'integer', minimum: 1, maximum: 999 },
  price: { type: 'number', minimum: 0 },
  currency: { type: 'string', enum: ['EUR', 'GBP', 'NOK'] },
  day: { type: 'string', format: 'date' },
};
const SCHEMA = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  type: 'object',
  properties: COLUMNS,
  required: Object.keys(COLUMNS),
  additionalProperties: false,
};
const NAMES = ['Green tea', 'Mug, large', 'Crème brûlée dish', 'Kettle', 'Tray 12" wide', 'Spoon', 'Saucer', 'Jug'];

const record = (n) => ({
  id: n + 1,
  sku: `SKU-${String((n * 7919) % 100_000).padStart(5, '0')}`,
  name: `${NAMES[n % NAMES.length]} ${n % 1009}`,
  qty: 1 + (n % 999),
  price: ((n * 31) % 99_991) / 100,
  currency: COLUMNS.currency.enum[n % 3],
  day: `2026-${String(1 + (n % 12)).padStart(2, '0')}-${String(1 + (n % 28)).padStart(2, '0')}`,
});

const cell = (value) => (/[",]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
const asRow = (fields) => Object.values(fields).map(cell).join();

function write(name, rows, lineOf, header = '') {
  const path = join(scratch, name);
  writeFileSync(path, header);
  for (let from = 0; from < rows; from += 50_000)
    appendFileSync(path, Array.from({ length: 50_000 }, (_, i) => `${lineOf(record(from + i))}\n`).join(''));
  return path;
}

/** The processor's time for a whole process, which other load on the machine changes less than the clock's. */
function timed(...command) {
  const done = execute('bash', ['-c', 'TIMEFORMAT="cpu %U %S"; time "$@"', 'bash', ...command], {
    env: { LC_ALL: 'C' },
  });
  const [, user, system] = /cpu ([\d.]+) ([\d.]+)/.exec(done.stderr);
  return { cpu: Number(user) + Number(system), clock: done.seconds };
}

export default function csv() {
  const schema = join(scratch, 'row.schema.json');
  writeFileSync(schema, JSON.stringify(SCHEMA));
  const header = `${Object.keys(COLUMNS)}\n`;
  const table = write('rows.csv', ROWS, asRow, header);
  const lines = write('rows.jsonl', ROWS, JSON.stringify);
  const ours = (path) => [cli, 'validate', path, '-r', schema, '--threads', '1', '--strict', '-o', 'json'];

  if (spawnSync(QSV, ['--version']).status === 0) {
    const commands = [
      [process.execPath, ...ours(table)],
      [process.execPath, ...ours(lines)],
      [QSV, 'validate', '--jobs', '1', table, schema],
    ];
    const rounds = Array.from({ length: 5 }, () => commands.map((command) => timed(...command)));
    const versus = (what, i, measure, target) => {
      const [us, peer] = [i, 2].map((each) => median(rounds.map((round) => round[each][measure])));
      row(what, peer / us, 'x', `${seconds(us)}, ${seconds(peer)}`, target);
    };
    versus('CSV, a million rows, against qsv: processor time', 0, 'cpu', ['>=', 0.7]);
    versus('CSV, a million rows, against qsv: time on the clock', 0, 'clock', ['>=', 0.7]);
    versus('The same as JSON Lines, against qsv on the CSV: processor time', 1, 'cpu');
  } else {
    console.log('There is no qsv, so speed is not compared. Get it, and set QSV=DIR/bin/qsv:');
    console.log('  micromamba create -y -p DIR --override-channels -c conda-forge qsv');
  }

  const size = (path) => `a file of ${(statSync(path).size / 1e6).toFixed(0)} MB`;
  const peak = weigh(ours(table)).megabytes;
  row('CSV, a million rows: peak memory', peak, ' MB', size(table), ['<=', 200]);
  row('The same as JSON Lines: peak memory', weigh(ours(lines)).megabytes, ' MB', size(lines), ['<=', 200]);
  const large = write('large.csv', 10 * ROWS, asRow, header);
  const high = weigh(ours(large)).megabytes;
  const detail = `${high.toFixed(0)} MB for ${size(large)}`;
  row('CSV, peak memory for ten million rows over that for one', high / peak, 'x', detail, ['<=', 1.25]);
  for (const path of [table, lines, large]) rmSync(path);
}
