// The command line is one CommonJS script with V8's bytecode beside it. Node 20 caches no bytecode of ES modules, and
// loading and compiling them would take a fifth of a typical check's time.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { LATE_LIBRARIES, lateBuiltIns } from './build-plugins.mjs';

/** What is large, and which most runs do not need. V8 would have to read past it in every one. */
const APART =
  /^(zod|yaml|antlr4ng|sucrase|proj4|re2js|idn-hostname|yauzl|tar-stream)$|\/page-assets\.js$|\/generated\/\w+\.json$/;

/** Bundles each of those as a file of its own, which is required when the module that imports it first runs. */
function setApart(options, outdir) {
  const built = new Map();
  const write = (path, resolveDir, outfile) =>
    path.endsWith('.json')
      ? writeFileSync(outfile, JSON.stringify(JSON.parse(readFileSync(join(resolveDir, path), 'utf8'))))
      : build({ ...options, outfile, stdin: { contents: `module.exports = require('${path}');`, resolveDir } });
  return {
    name: 'set-apart',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./, namespace: 'apart' }, ({ path }) => ({ path, external: true }));
      bundler.onResolve({ filter: APART }, async ({ path, resolveDir }) => {
        const name = basename(path, '.js') + (path.endsWith('.json') ? '' : '.cjs');
        if (!built.has(name)) built.set(name, write(path, resolveDir, join(outdir, name)));
        await built.get(name);
        return { path: name, namespace: 'apart' };
      });
      bundler.onLoad({ filter: /./, namespace: 'apart' }, ({ path }) => {
        const exported = LATE_LIBRARIES[basename(path, '.cjs')] ?? 'module.exports = load();';
        return { contents: `const load = () => require('./${path}'); ${exported}` };
      });
    },
  };
}

export async function bundleProgram(settings, plugins, outdir) {
  mkdirSync(outdir, { recursive: true });
  const options = { ...settings, format: 'cjs', plugins };
  await build({
    ...options,
    outdir,
    entryPoints: { program: 'packages/cli/src/program.ts' },
    plugins: [setApart(options, outdir), lateBuiltIns],
    supported: { 'dynamic-import': false },
    define: { ...settings.define, 'import.meta.url': 'programUrl' },
    banner: { js: '(function (module, require, programUrl) {' },
    footer: { js: '})' },
  });
  // One character past Latin-1, which esbuild leaves in patterns, would make V8 hold all the source at two bytes each.
  const path = join(outdir, 'program.js');
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
  await promisify(execFile)(process.execPath, ['scripts/cache-bytecode.mjs', resolve(outdir)]);
}
