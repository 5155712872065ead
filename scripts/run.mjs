// Every npm script comes through here, so that each works in a fresh clone with only Node and npm.
import { spawn } from 'node:child_process';
import { faultsIn, stopAt } from './check-settings.mjs';
import {
  ensureBuilt,
  ensureInstalled,
  ensureNode24,
  ensureTypes,
  markInstalled,
  node,
  root,
  tool,
} from './workspace.mjs';

const [task, ...args] = process.argv.slice(2);

const tasks = {
  start() {
    ensureBuilt();
    const cli = spawn(process.execPath, [`${root}/dist/cli.js`, ...(args.length > 0 ? args : ['serve'])], {
      cwd: process.env.INIT_CWD ?? root,
      stdio: 'inherit',
    });
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => cli.kill(signal));
    cli.on('exit', (code) => process.exit(code ?? 2));
  },
  build: ensureTypes,
  prepare() {
    if (process.env.npm_config_user_agent?.startsWith('pnpm/')) markInstalled('product');
    ensureTypes();
  },
  test() {
    // The tests expect a deployment with no gates, whatever the user keeps in the clone.
    process.env.RULEGATE_GATES = '';
    tasks.package();
    ensureTypes();
    ensureNode24();
    tool('vitest', ['run', ...args]);
  },
  lint() {
    ensureInstalled('all');
    tool('biome', ['ci', '--error-on-warnings', '.']);
    for (const project of ['.', 'packages/web']) tool('tsc', ['-p', project]);
    tool('depcruise', ['packages', '--config', '.dependency-cruiser.cjs']);
    node('scripts/generate.mjs', ['--check']);
  },
  format() {
    ensureInstalled('product');
    tool('biome', ['check', '--write', '.']);
  },
  generate() {
    ensureInstalled('all');
    node('scripts/generate.mjs', []);
  },
  classes() {
    ensureInstalled('product');
    tool('tsx', ['scripts/derive-classes.ts', ...args]);
  },
  package() {
    stopAt(faultsIn(process.env, task === 'package' ? args : [], process.versions.node));
    ensureInstalled('all');
    ensureBuilt();
    node('scripts/serverless.mjs', ['package', ...(task === 'package' ? args : [])]);
  },
  deploy() {
    stopAt(faultsIn(process.env, args, process.versions.node));
    ensureInstalled('all');
    ensureBuilt();
    node('scripts/serverless.mjs', ['deploy', '--verbose', ...args]);
  },
  remove() {
    ensureInstalled('all');
    node('scripts/serverless.mjs', ['remove', ...args]);
  },
  fuzz() {
    ensureInstalled('all');
    tool('tsx', ['test/fuzz/main.ts', ...args]);
  },
  bench() {
    ensureInstalled('all');
    ensureBuilt();
    ensureNode24();
    tool('tsx', ['test/bench/main.ts', ...args]);
  },
};

tasks[task]();
