import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { example } from '../support/datasets.js';
import { root } from '../support/machine.js';
import { finished, folder, rulegate, serve } from '../support/tools.js';

// A snapshot here may gain lines. One that loses a line breaks a released program.

test('the exports are those on record', async () => {
  const types = readFileSync(join(root, 'dist/index.d.ts'), 'utf8');
  const names = [...types.matchAll(/^export (?:type|interface) (\w+)/gm)].map(([, name]) => `type ${name}`);
  const values = Object.keys(await import(join(root, 'dist/index.js')));
  await expect(`${[...values, ...names].sort().join('\n')}\n`).toMatchFileSnapshot('exports.txt');
});

test('the flags and the routes are those on record', async () => {
  const commands = [
    'validate',
    'lint',
    'infer',
    'serve',
    'rules',
    'types',
    'token',
    'smoke',
    'send',
    'quarantine',
    'replay',
    'test',
    'push',
    'promote',
    'history',
    'schemas add',
    ...['create', 'get', 'update', 'patch', 'delete'].map((verb) => `${verb} ruleset`),
  ];
  const lines = [];
  for (const command of commands) {
    const { stdout } = await rulegate([...command.split(' '), '--help']);
    lines.push(...[...stdout.matchAll(/^ {2}((?:-\w, )?--[\w-]+)/gm)].map(([, flag]) => `${command} ${flag}`));
  }
  const server = await serve();
  const { paths } = await (await fetch(`${server.url}/openapi.json`)).json();
  await server.stop();
  for (const [path, methods] of Object.entries(paths))
    lines.push(...Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`));
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('surface.txt');
});

// Each of these folders is what one release stored. They are never changed: a new format adds a folder.
describe.each(readdirSync(join(root, 'test/fixtures/stored')))('what was stored in %s', (release) => {
  test('opens whole, and its queued job is run', async () => {
    const data = folder();
    cpSync(join(root, 'test/fixtures/stored', release), data, { recursive: true });
    const stored = (path) => JSON.parse(readFileSync(join(data, path), 'utf8'));
    const jobs = readdirSync(join(data, 'jobs'));
    // A job that has waited for hours is given up on, so these must look recent.
    for (const path of jobs.map((id) => `jobs/${id}/job.json`))
      writeFileSync(join(data, path), JSON.stringify({ ...stored(path), updatedAt: new Date() }));
    const { url, stop } = await serve({ data });
    const get = async (path) => (await fetch(`${url}/api/${path}`)).json();
    try {
      const { formatVersion: _, ...ruleset } = stored('rulesets/orders.json');
      expect(await get(`rulesets/${ruleset.id}`)).toEqual({
        ...ruleset,
        revision: 1,
        live: 1,
        newest: 1,
        etag: expect.any(String),
      });
      const checked = await fetch(`${url}/api/validate?rules=orders&schema=orders@1`, {
        method: 'POST',
        body: example('orders/order.xml'),
      });
      expect(await checked.json()).toMatchObject({ status: 'valid', checks: { schema: 'orders@1', rules: ['order'] } });
      expect(jobs).toHaveLength(2);
      for (const id of jobs) {
        expect(await finished(url, id)).toMatchObject({ rule_set: 'orders', status: 'invalid' });
        expect(await get(`validations/${id}/report`)).toMatchObject({
          reportVersion: 1,
          findings: stored(`jobs/${id}/report.json`).findings,
        });
      }
    } finally {
      await stop();
    }
  });
});
