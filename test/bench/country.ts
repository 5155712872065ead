import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { root } from '../support/machine.js';
import { country, SCHEMA, unpack } from './datasets.js';
import { row, scratch, seconds, weigh } from './measure.js';
import { command, home } from './netex.js';

const [FILES, BYTES] = [Number(process.env.BENCH_FILES ?? 28_000), 76e9 / 28_000];

/** The deployed function's megabytes of memory and of disk, and its seconds. */
const [MEMORY, DISK, TIME] = [3008, 10_240, 900];

export async function overParts(zip) {
  const [script, folder] = [join(scratch, 'steps.mjs'), join(scratch, 'parts')];
  mkdirSync(folder);
  await build({
    entryPoints: [join(root, 'test/bench/country-steps.ts')],
    outfile: script,
    bundle: true,
    platform: 'node',
    format: 'esm',
    banner: { js: 'import{createRequire as __require_}from"node:module";const require=__require_(import.meta.url);' },
  });
  const args = [script, zip, SCHEMA, folder];
  const shares = availableParallelism();
  const share = (_, number) =>
    promisify(execFile)(process.execPath, [...args, number, shares], { env: { ...process.env, ...home } });
  await Promise.all(Array.from({ length: shares }, share));
  const stored = readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  return { ...weigh([...args, 'merge'], { env: home }), stored };
}

export default async function wholeCountry() {
  const zip = await country(unpack('de-delfi-u13')[0], FILES, FILES * BYTES);
  const local = weigh(command([zip], '--details'), { env: home });
  const { files, checks } = JSON.parse(local.stdout);
  if (files.length !== FILES || checks.skipped.length > 0) throw new Error('Not all of the zip was checked');
  const size = `${files.length} files, ${(files.reduce((sum, { bytes }) => sum + bytes, 0) / 1e9).toFixed(1)} GB`;
  row('A country on one machine, peak memory', local.megabytes, ' MB', `${size} in ${seconds(local.seconds)}`, [
    '<=',
    3000,
  ]);

  const merge = await overParts(zip);
  if (merge.stdout.trim() !== local.stdout.trim()) throw new Error('One machine and parts gave different reports');
  row('The merge of its parts, peak memory', merge.megabytes, ' MB', '', ['<=', MEMORY]);
  row('The merge of its parts, most that it puts on disk', merge.stored / 2 ** 20, ' MB', '', ['<=', DISK]);
  row('The merge of its parts, time', merge.seconds, ' s', '', ['<=', TIME]);
}
