import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { pagePlugin } from './build-page.mjs';
import {
  bundleOwnRules,
  jsonAsText,
  lateBuiltIns,
  lateLibraries,
  lowerAntlr,
  oneEngineChunk,
} from './build-plugins.mjs';
import { bundleProgram } from './bundle-program.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const settings = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 500,
  legalComments: 'linked',
  logLevel: 'warning',
  define: { 'globalThis.RULEGATE_VERSION': JSON.stringify(version) },
};
const plugins = [lowerAntlr, jsonAsText, await pagePlugin()];

// Each dynamic import becomes a chunk of its own, so a run loads only what its input needs.
const common = {
  ...settings,
  splitting: true,
  format: 'esm',
  chunkNames: 'chunks/[name]-[hash]',
  // Only Node's own modules are required, so any base will do. A user's CommonJS bundle has no import.meta.url.
  banner: { js: 'import{createRequire as __require_}from"node:module";const require=__require_(process.execPath);' },
  plugins: [...plugins, lateBuiltIns, lateLibraries, oneEngineChunk],
};

/** A check waits for this thread to start, so it is one small script. */
const schemaThread = (outdir) =>
  build({
    ...settings,
    format: 'cjs',
    entryPoints: ['packages/core/src/languages/xsd/thread/worker.ts'],
    outfile: join(outdir, 'schema-thread.cjs'),
    plugins: [lateBuiltIns, lateLibraries],
  });

/** The library, the command line and their threads. */
export async function bundleProduct(outdir) {
  rmSync(outdir, { recursive: true, force: true });
  const entryPoints = {
    index: 'packages/core/src/entries/library.ts',
    'check-thread': 'packages/core/src/engine/merge/worker.ts',
    'serve-thread': 'packages/cli/src/serve/thread.ts',
  };
  await Promise.all([
    build({ ...common, outdir, entryPoints }),
    build({ ...common, outdir, entryPoints: { cli: 'packages/cli/src/main.ts' } }),
    schemaThread(outdir),
    bundleProgram(settings, plugins, join(outdir, 'program')),
  ]);
  chmodSync(join(outdir, 'cli.js'), 0o755);
}

/** The Lambda handlers, with the rules that RULEGATE_OWN_RULES lists. */
export async function bundleHandlers(outdir) {
  rmSync(outdir, { recursive: true, force: true });
  const bundle = (...names) =>
    build({
      ...common,
      outdir,
      plugins: [...common.plugins, bundleOwnRules],
      entryPoints: names.map((name) => `packages/functions/src/lambda/${name}.ts`),
    });
  // By itself, a gate's code is not cut into chunks by what it shares with the others.
  await Promise.all([bundle('api', 'worker'), bundle('gate'), bundle('shadow')]);
  await schemaThread(outdir);
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
}
