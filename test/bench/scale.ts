import { rmSync, statSync } from 'node:fs';
import { enlarge, multiply, unpack } from './datasets.js';
import { row, seconds, weigh } from './measure.js';
import { command, home } from './netex.js';

function check(path, threads) {
  const done = weigh(command([path], '--threads', String(threads)), { codes: [0, 1], env: home });
  const { files, status, checks } = JSON.parse(done.stdout);
  if (status === 'incomplete' || checks.skipped.length > 0) throw new Error(`Not all of ${path} was checked`);
  return { ...done, bytes: files.reduce((sum, { bytes }) => sum + bytes, 0) };
}

const summary = ({ bytes, seconds: time, megabytes }) =>
  `${(bytes / 1e9).toFixed(2)} GB in ${seconds(time)}, ${megabytes.toFixed(0)} MB`;
const perByte = (large, small) => large.seconds / large.bytes / (small.seconds / small.bytes);

export default async function scale() {
  const [u13] = unpack('de-delfi-u13');
  check(u13, 1);
  const [[quarter], [whole, split]] = [0.25e9, 1e9].map((bytes, i) => {
    const file = enlarge(u13, Math.ceil(bytes / statSync(u13).size));
    const results = (i === 0 ? [1] : [1, 2]).map((threads) => check(file, threads));
    rmSync(file);
    return results;
  });
  if (whole.stdout !== split.stdout) throw new Error('One thread and two gave different reports');
  row('One file of 1 GB, two threads against one', whole.seconds / split.seconds, 'x', summary(split));
  row('One file of 1 GB, peak memory', whole.megabytes, ' MB', summary(whole), ['<=', 1500]);
  row('One file of 1 GB, time per byte over that for a quarter of it', perByte(whole, quarter), 'x', summary(quarter), [
    '<=',
    1.15,
  ]);

  const files = unpack('se-varmland');
  const [line, shared] = [
    files.find((file) => file.includes('line_')),
    files.filter((file) => !file.includes('line_')),
  ];
  const [small, large] = [500, 2000].map((count) => multiply(line, shared, count));
  const [few, one, two] = [check(small, 1), check(large, 1), check(large, 2)];
  if (one.stdout !== two.stdout) throw new Error('One thread and two gave different reports');
  row('2,000 files, time per byte over that for 500', perByte(one, few), 'x', summary(one), ['<=', 1.15]);
  row('2,000 files, peak memory', one.megabytes, ' MB', '', ['<=', 500]);
  row('2,000 files, peak memory over that for 500', one.megabytes / few.megabytes, 'x', summary(few), ['<=', 1.5]);
  row('2,000 files, two threads against one', one.seconds / two.seconds, 'x', summary(two), ['>=', 1.6]);
  for (const folder of [small, large]) rmSync(folder, { recursive: true });
}
