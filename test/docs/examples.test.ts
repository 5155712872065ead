import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { defaultLimits, Engine, validate } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { parseGates } from '../../packages/functions/src/gates/config/parse.js';
import { faultsIn } from '../../scripts/check-settings.mjs';
import { cli, root } from '../support/machine.js';
import { folder, run, serve } from '../support/tools.js';

// A page's blocks run in order, in one folder. `sh`, `js` and `ts` are run, and a `text` block is part of what the block
// before it printed. A command that is meant to fail ends in `# exits N`. A `bash` block needs AWS or the network, and is not run.
// A page that calls a service gets one, with the gates that it serves, or the usual ones, from its own copy of examples/.

const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const read = (page) => readFileSync(join(root, page), 'utf8');

function workplace() {
  const cwd = folder({ 'bin/rulegate': `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n` });
  chmodSync(join(cwd, 'bin/rulegate'), 0o755);
  cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/rulegate'));
  for (const name of ['hono', '@hono'])
    symlinkSync(join(root, 'test/node_modules', name), join(cwd, 'node_modules', name));
  return { cwd, env: { PATH: `${cwd}/bin:${process.env.PATH}`, RULEGATE_HOME: join(cwd, 'home') } };
}

const GATES = 'examples/gates/gates.yml';

async function serviceFor(page: string, place: ReturnType<typeof workplace>) {
  if (!/:8080|^(rulegate|npm start --) (send|quarantine|replay) /m.test(read(page))) return undefined;
  const gates = /serve --gates (examples\S+\.yml)/.exec(read(page))?.[1] ?? GATES;
  const server = await serve({ data: place.env.RULEGATE_HOME, cwd: place.cwd, args: ['--gates', gates] });
  Object.assign(place.env, { RULEGATE_URL: server.url });
  return server;
}

const asScript = (text, url) =>
  text
    .replace(/^npm (test|start)( +#.*)?$/gm, '')
    .replaceAll('npm start --', 'rulegate')
    .replace(/rulegate serve --gates examples\S+\.yml/g, 'true')
    .replaceAll('http://127.0.0.1:8080', url)
    .replace(/^(.*?) +# exits (\d)$/gm, 'code=0; $1 || code=$?; test $$code = $2');

/** Compiles a `ts` block against the package's types, and runs it. One that exports a rule is used on a dataset. */
async function runTypeScript(text: string, place: ReturnType<typeof workplace>): Promise<string> {
  writeFileSync(join(place.cwd, 'example.mts'), text);
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022'];
  expect(await run(process.execPath, [...tsc, 'example.mts'], place), text).toMatchObject({ code: 0, stdout: '' });
  const isRule = /^export default/m.test(text);
  const args = isRule
    ? [cli, 'validate', 'examples/netex/clean', '-s', 'none', '-r', './example.mts']
    : ['example.mjs'];
  const done = await run(process.execPath, args, place);
  // A rule may find fault with the dataset, but must have run.
  expect(isRule ? [0, 1] : [0], text + done.stdout + done.stderr).toContain(done.code);
  if (isRule) expect(done.stdout).toMatch(/^rules +\w/m);
  return done.stdout;
}

const linksOf = (page: string): string[] =>
  [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => posix.join(dirname(page), target));

describe.each(PAGES)('%s', (page) => {
  const blocks = [...read(page).matchAll(/^```(sh|js|ts|text|cxio|json|yaml)\n([\s\S]*?)^```$/gm)];

  if (blocks.length > 0)
    test('has examples that work', async () => {
      const place = workplace();
      const server = await serviceFor(page, place);
      let printed = '';
      try {
        for (const [, language, text] of blocks) {
          if (language === 'text') expect(printed).toContain(text.trimEnd());
          else if (language === 'cxio')
            expect(
              (await (/^info/m.test(text) ? validate(text) : new Engine().lint({ text }))).findings.filter(
                ({ severity }) => severity !== 'info',
              ),
              text,
            ).toEqual([]);
          else if (language === 'json' && text[0] === '[')
            expect((await new Engine().lint({ text })).findings, text).toEqual([]);
          else if (language === 'json') expect(JSON.parse(text)).toBeTypeOf('object');
          else if (language === 'yaml')
            expect(/^gates:/m.test(text) ? parseGates(text, page).findings : [], text).toEqual([]);
          else if (language === 'ts') printed = await runTypeScript(text, place);
          else {
            writeFileSync(join(place.cwd, 'example.mjs'), text);
            const done = await (language === 'js'
              ? run(process.execPath, ['example.mjs'], place)
              : run('bash', ['-ec', asScript(text, server?.url)], place));
            expect(done.code, text + done.stdout + done.stderr).toBe(0);
            printed = done.stdout;
          }
        }
      } finally {
        await server?.stop();
      }
    });

  test('links only to files that exist', () => {
    expect(linksOf(page).filter((link) => !existsSync(join(root, link)))).toEqual([]);
  });
});

test('the pages in the package link only to files in the package', async () => {
  // Packing the checkout itself would run its build, under the other tests.
  const { scripts: _, ...manifest } = JSON.parse(read('package.json'));
  const cwd = folder({ 'package.json': JSON.stringify(manifest) });
  for (const path of ['README.md', 'docs', 'examples', 'schemas'])
    cpSync(join(root, path), join(cwd, path), { recursive: true });
  const { stdout } = await run('npm', ['pack', '--dry-run', '--json', '--offline'], { cwd });
  const packed: string[] = JSON.parse(stdout)[0].files.map(({ path }) => path);
  const links = packed.filter((path) => path.endsWith('.md')).flatMap(linksOf);
  expect(links).toContain('docs/page.png');
  expect(links.filter((link) => !packed.some((path) => path === link || path.startsWith(`${link}/`)))).toEqual([]);
});

test.each([
  [/(at most|default is) 100\b(?! [MG]B|,\d)/i, 'docs/reports.md'],
  [/\b30 days/, 'docs/deploy.md'],
  [/\b3 GiB/, 'docs/inputs.md'],
])('the figure %s stands only in %s', (figure, home) => {
  // The tables of options repeat what `--help` says.
  const prose = (page: string): string => read(page).replace(/^\| `(--|max_?findings).*/gim, '');
  expect(PAGES.filter((page) => figure.test(prose(page)))).toEqual([home]);
});

test('the docs tell no history', () => {
  expect(PAGES.filter((page) => /(first|earlier|previous) release|no longer/i.test(read(page)))).toEqual([]);
});

test('the settings in the estimates can be deployed', () => {
  const settings = [...read('docs/performance.md').matchAll(/`(RULEGATE_\w+)=(\w+)`/g)];
  expect(settings).not.toEqual([]);
  for (const [, name, value] of settings) expect(faultsIn({ [name]: value }, [], '24.0.0')).toEqual([]);
});

test('the docs name every limit', () => {
  expect(Object.keys(defaultLimits).filter((name) => !read('docs/inputs.md').includes(`| \`${name}\` |`))).toEqual([]);
});
