// Installs and builds the workspace when its inputs have changed. This file may import only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

const PNPM = 'pnpm@10.34.9';
const STANDARD_ERROR = 2;

/** Runs a command in the root, and ends this process if it fails. `quiet` keeps standard output clean for a report. */
function run(command, args, { quiet = false, env = {}, cwd = root } = {}) {
  const bins = [dirname(process.execPath), join(root, 'node_modules/.bin'), join(root, 'test/node_modules/.bin')];
  const done = spawnSync(command, args, {
    cwd,
    stdio: [quiet ? 'ignore' : 'inherit', quiet ? STANDARD_ERROR : 'inherit', 'inherit'],
    shell: process.platform === 'win32' && command !== process.execPath,
    env: { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter), ...env },
  });
  if (done.error) console.error(`Could not run ${command}: ${done.error.message}`);
  if (done.status !== 0) process.exit(done.status ?? 1);
}

export const tool = run;
export const node = (script, args, options) => run(process.execPath, [join(root, script), ...args], options);

function fingerprint(paths) {
  const hash = createHash('sha256');
  const add = (path) => {
    const full = join(root, path);
    if (statSync(full).isDirectory()) for (const name of readdirSync(full).sort()) add(join(path, name));
    else if (!path.endsWith('.test.ts')) hash.update(path).update(readFileSync(full));
  };
  paths.forEach(add);
  return hash.digest('hex');
}

const stampOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

const INSTALLED = join(root, 'node_modules/.rulegate-installed');
const installStamp = (scope) => `${scope} ${fingerprint(['pnpm-lock.yaml'])}`;

export const markInstalled = (scope) => writeFileSync(INSTALLED, installStamp(scope));

/** `product` leaves out the test and deployment tools, which are most of the download. */
export function ensureInstalled(scope) {
  if ([installStamp('all'), installStamp(scope)].includes(stampOf(INSTALLED))) return;
  const filter = scope === 'all' ? [] : ['--filter=!@rulegate/test'];
  // A global or production install from git passes its settings down, and they would break this inner install.
  const env = { NODE_ENV: 'development', npm_config_global: 'false', npm_config_location: 'project', CI: 'true' };
  run('npx', ['-y', PNPM, 'install', '--frozen-lockfile', '--ignore-scripts', '--prod=false', ...filter], {
    quiet: true,
    env,
  });
  markInstalled(scope);
}

/** The package `node` fetches its binary in an install script, which is the only one that this project runs. */
export function ensureNode24() {
  const cwd = realpathSync(join(root, 'test/node_modules/node'));
  if (!existsSync(join(cwd, 'bin'))) run(process.execPath, ['installArchSpecificPackage.js'], { quiet: true, cwd });
}

export const ownRulePaths = () =>
  (process.env.RULEGATE_OWN_RULES ?? '')
    .split(',')
    .filter((path) => path.trim())
    .map((path) => resolve(process.env.INIT_CWD ?? '.', path.trim()));

export function ensureBuilt() {
  ensureInstalled('product');
  const stamp = join(root, 'build/.built');
  const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/src`);
  // Own rules may import anything, so a build that holds them is never taken as fresh.
  const sources =
    fingerprint([...packages, 'scripts', 'package.json', 'pnpm-lock.yaml']) +
    (ownRulePaths().length > 0 ? Date.now() : '');
  if (stampOf(stamp) === sources && existsSync(join(root, 'dist/cli.js'))) return;
  node('scripts/build.mjs', [], { quiet: true });

  writeFileSync(stamp, sources);
}

/** The types take longer to build than all the rest, and only those who import the package need them. */
export function ensureTypes() {
  ensureBuilt();
  if (!existsSync(join(root, 'dist/index.d.ts'))) node('scripts/build-types.mjs', [], { quiet: true });
}
