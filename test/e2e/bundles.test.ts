import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../support/machine.js';
import { folder, run } from '../support/tools.js';

/** The handler that opens the manual's page. */
const HONO = /```ts\n([\s\S]*?)```/.exec(readFileSync(join(root, 'docs/library.md'), 'utf8'))[1];

const MAIN = `
  import { parser } from '@aws-lambda-powertools/parser/middleware';
  import { compile, validate } from 'rulegate';
  import { handler } from './hono.ts';

  const post = async (body) => {
    const http = { method: 'POST', path: '/orders' };
    const headers = { host: 'localhost', 'content-type': 'application/json' };
    const event = { version: '2.0', rawPath: '/orders', headers, requestContext: { http, domainName: 'localhost' } };
    const answer = await handler({ ...event, body: JSON.stringify(body) });
    return [answer.statusCode, JSON.parse(answer.body).error ?? null];
  };
  async function main() {
    const schema = await compile({ type: 'object', properties: { sku: { type: 'string', pattern: '^(A|B)+$' } } });
    const parsed = (event) => {
      const request = { event };
      parser({ schema, safeParse: true }).before(request);
      return request.event.success;
    };
    const xml = await validate('<a n="x"/>', { rules: 'rule a item n int ends' });
    return {
      hono: [await post({ id: 'a', row: [{ sku: 'TEA-01', qty: 1 }] }), await post({ id: 'a', row: [{ sku: 'TEA-01' }] })],
      powertools: [parsed({ sku: 'AB' }), parsed({ sku: 'C' })],
      xml: xml.findings.map(({ code }) => code),
    };
  }
  main().then((result) => console.log(JSON.stringify(result)));`;

test.each([
  ['esm', 'handler.mjs'],
  ['cjs', 'handler.cjs'],
])('a handler with Hono and Powertools runs from one %s file', { timeout: 60_000 }, async (format, name) => {
  const project = folder({ 'hono.ts': HONO, 'main.js': MAIN });
  for (const part of ['package.json', 'dist'])
    cpSync(join(root, part), join(project, 'node_modules/rulegate', part), { recursive: true });
  const cwd = folder({});
  const { warnings } = await build({
    entryPoints: [join(project, 'main.js')],
    nodePaths: [join(root, 'test/node_modules')],
    outfile: join(cwd, name),
    bundle: true,
    minify: true,
    platform: 'node',
    format,
  });
  expect(warnings).toEqual([]);
  const { stdout, stderr } = await run(process.execPath, [name], { cwd, env: { RULEGATE_HOME: join(cwd, 'home') } });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    hono: [
      [201, null],
      [400, [{ message: 'qty is missing from row', path: ['row', 0, 'qty'] }]],
    ],
    powertools: [true, false],
    xml: ['type'],
  });
  expect(readdirSync(cwd)).toEqual([name]);
});
