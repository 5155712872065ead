// Bundles the library and command line into dist/, and the Lambda handlers into build/lambda/.
// Each dynamic import becomes a chunk of its own, so a run loads only what its input needs.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const common = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  chunkNames: 'chunks/[name]-[hash]',
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 500,
  legalComments: 'linked',
  logLevel: 'warning',
  define: { 'globalThis.RULEGATE_VERSION': JSON.stringify(version) },
  banner: { js: 'import{createRequire as __require_}from"node:module";const require=__require_(import.meta.url);' },
  plugins: [lowerAntlr, jsonAsText, lateBuiltIns, lateLibraries, oneEngineChunk, await pagePlugin()],
};

for (const folder of ['dist', 'build/lambda']) rmSync(folder, { recursive: true, force: true });

await Promise.all([
  build({
    ...common,
    outdir: 'dist',
    entryPoints: {
      index: 'packages/core/src/index.ts',
      cli: 'packages/cli/src/main.ts',
      'check-thread': 'packages/core/src/engine/thread.ts',
      'serve-thread': 'packages/cli/src/serve/thread.ts',
    },
  }),
  build({
    ...common,
    outdir: 'build/lambda',
    plugins: [...common.plugins, bundleOwnRules],
    entryPoints: { api: 'packages/functions/src/lambda/api.ts', worker: 'packages/functions/src/lambda/worker.ts' },
  }),
]);

chmodSync('dist/cli.js', 0o755);
writeFileSync('build/lambda/package.json', '{ "type": "module" }\n');
