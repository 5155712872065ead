// Proves that the package works outside the checkout, installed from `npm pack` and from a git URL of the last commit.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './workspace.mjs';

const PROGRAM = `import { type Report, validate } from 'rulegate';

const report: Report = await validate('{"a": "x"}', { rules: 'rule r item a int ends' });
// @ts-expect-error: a status is one of three words
const wrong: 'fine' = report.status;
if (report.findings[0]?.code !== 'type') throw new Error(wrong);
`;

const scratch = mkdtempSync(join(tmpdir(), 'rulegate-install-'));
const env = { ...process.env, RULEGATE_HOME: join(scratch, 'home') };
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

try {
  const tarball = run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1);
  for (const [name, spec] of Object.entries({ pack: join(scratch, tarball), git: `git+${pathToFileURL(root)}` })) {
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(project, 'use.ts'), PROGRAM);
    run(project, 'npm', 'install', '--no-audit', '--no-fund', spec);
    run(project, 'npx', '--no', 'rulegate', 'validate', 'node_modules/rulegate/examples/parcel.cxio');
    run(
      project,
      join(root, 'node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.ts',
    );
    run(project, process.execPath, 'use.js');
    console.log(`Installed from ${name}: the command and the typed import work`);
  }
} catch (error) {
  console.error(error.message, error.stdout ?? '');
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
