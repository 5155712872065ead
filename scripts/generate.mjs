// Regenerates the CXIO parser from grammar/, and the XML reader's kernel from its AssemblyScript.
// With --check it changes nothing, and fails if the committed code is stale.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { root } from './workspace.mjs';

const PARSER = join(root, 'packages/core/src/languages/cxio/syntax/generated');
const KERNEL = join(root, 'packages/core/src/xml/kernel');
const FILES = ['CxioLexer.ts', 'CxioParser.ts'];

function generateParser(folder) {
  const done = spawnSync(
    process.execPath,
    [
      join(root, 'test/node_modules/antlr-ng/dist/cli/runner.js'),
      '-Dlanguage=TypeScript',
      '--exact-output-dir',
      'true',
    ].concat(['--generate-listener', 'false', '-o', folder, '--', 'Cxio.g4']),
    { cwd: join(root, 'grammar'), encoding: 'utf8' },
  );
  // The generator exits 0 on grammar errors, so anything that it prints is a failure.
  const complaints = `${done.stdout}${done.stderr}`.trim();
  if (done.status !== 0 || complaints) throw new Error(`The grammar has faults:\n${complaints}`);
  const header = '// Generated from grammar/Cxio.g4 by `npm run generate`. Do not edit.\n// @ts-nocheck\n';
  return FILES.map((name) => [
    join(PARSER, name),
    header + readFileSync(join(folder, name), 'utf8').replace(/^\/\/ Generated.*\n/, ''),
  ]);
}

function generateKernel(folder) {
  const output = join(folder, 'kernel.wasm');
  const flags = '-O3 --converge --enable simd --runtime stub --initialMemory 4 --maximumMemory 4 --noAssert'.split(' ');
  const compiler = join(root, 'test/node_modules/assemblyscript/bin/asc.js');
  const done = spawnSync(process.execPath, [compiler, 'tokens.as.ts', '-o', output, ...flags], {
    cwd: KERNEL,
    encoding: 'utf8',
  });
  if (done.status !== 0) throw new Error(`The kernel has faults:\n${done.stderr}`);
  const header = '// Generated from ../tokens.as.ts by `npm run generate`. Do not edit.\n';
  return [
    join(KERNEL, 'generated/code.ts'),
    `${header}export const CODE: string =\n  '${readFileSync(output, 'base64')}';\n`,
  ];
}

const scratch = mkdtempSync(join(tmpdir(), 'cxio-'));
try {
  for (const [path, code] of [...generateParser(scratch), generateKernel(scratch)]) {
    if (code.includes('adaptivePredict')) throw new Error('The grammar is no longer LL(1).');
    if (!process.argv.includes('--check')) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, code);
    } else if (!existsSync(path) || readFileSync(path, 'utf8') !== code) {
      throw new Error(`${basename(path)} is stale. Run: npm run generate`);
    }
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
