import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { cli, data } from '../support/machine.js';
import { enlarge, SCHEMA, unpack } from './datasets.js';
import { execute, race, row, scratch, seconds, weigh } from './measure.js';

export const home = { RULEGATE_HOME: join(scratch, 'home') };
export const command = (paths, ...flags) => [cli, 'validate', ...paths, '-s', SCHEMA, '-o', 'json', ...flags];

const KIT = join(data, 'rulesets/enroute-starter-kit.json');

export default async function netex() {
  for (const name of ['de-delfi-u13', 'se-varmland', 'fr-pabmar']) {
    const files = unpack(name);
    const isMain = name === 'de-delfi-u13';
    const target = (relation, bound) => (isMain ? [relation, bound] : []);
    const ours = (paths, rules, threads = 1) => {
      const codes = isMain && rules !== KIT ? [0] : [0, 1];
      const flags = threads === 'own choice' ? [] : ['--threads', threads];
      return () => execute(process.execPath, command(paths, '-r', rules, ...flags), { codes, env: home });
    };
    const cold = () => {
      rmSync(home.RULEGATE_HOME, { recursive: true, force: true });
      ours(files, 'none')();
    };

    const [xmllint] = await race(1, () =>
      execute('xmllint', ['--noout', '--schema', SCHEMA, ...files], { codes: [0, 3] }),
    );
    const [uncached] = await race(3, cold);
    const [schema, all, two, kit] = await race(
      9,
      ours(files, 'none'),
      ours(files, 'default'),
      ours(files, 'default', 'own choice'),
      ours(files, KIT),
    );
    const versus = (what, time, wanted) =>
      row(`${name}, ${what}, against xmllint`, xmllint / time, 'x', `${seconds(time)}, ${seconds(xmllint)}`, wanted);
    versus('schema, nothing cached', uncached, target('>=', 10));
    versus('schema, cached', schema, target('>=', 40));
    versus('default rules too, 1 thread', all, ['>=', isMain ? 70 : 50]);
    versus('default rules too, threads allowed', two, ['>=', isMain ? 70 : 50]);
    row(`${name}, what the default rules add`, 100 * (all / schema - 1), '%', '', target('<=', 60));
    row(`${name}, what the starter kit adds`, 100 * (kit / schema - 1), '%', '', target('<=', 30));

    const large = files.map((file) => enlarge(file, 10));
    const stream = () => execute('xmllint', ['--stream', '--noout', ...large]);
    const [schema10, all10, two10, read] = await race(
      5,
      ours(large, 'none'),
      ours(large, 'default'),
      ours(large, 'default', 2),
      stream,
    );
    const { megabytes } = weigh(command(large, '--threads', '1'), { codes: [0, 1], env: home });
    row(
      `${name} x10, schema, against xmllint --stream`,
      read / schema10,
      'x',
      `${seconds(schema10)}, ${seconds(read)}`,
      target('>=', 0.5),
    );
    for (const [threads, time] of [
      ['1 thread', all10],
      ['2 threads', two10],
    ])
      row(
        `${name} x10, default rules too, ${threads}, against --stream`,
        read / time,
        'x',
        seconds(time),
        target('>=', 0.6),
      );
    row(`${name} x10, schema, time over that for x1`, schema10 / schema, 'x', '', ['<=', 11]);
    row(`${name} x10, default rules too, time over that for x1`, all10 / all, 'x', seconds(all10), ['<=', 11]);
    row(`${name} x10, default rules too, peak memory`, megabytes, ' MB', '', ['<=', 400]);
    for (const file of large) rmSync(file);
  }
}
