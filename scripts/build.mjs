// Bundles the library and command line into dist/, and the Lambda handlers into build/lambda/.
// Each dynamic import becomes a chunk of its own, so a run loads only what its input needs.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, transform } from 'esbuild';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** antlr4ng's native class fields and private members halve the parser's speed, so they are compiled away. */
const lowerAntlr = {
  name: 'lower-antlr',
  setup(bundler) {
    bundler.onLoad({ filter: /antlr4ng[\\/]dist[\\/]index\.mjs$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8').replace(/^ *__name\(this, "\w+"\);$/gm, '');
      const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
      return { contents: (await transform(source, { loader: 'ts', tsconfigRaw })).code };
    });
  },
};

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
  plugins: [lowerAntlr],
};

for (const folder of ['dist', 'build/lambda']) rmSync(folder, { recursive: true, force: true });

await Promise.all([
  build({
    ...common,
    outdir: 'dist',
    entryPoints: {
      index: 'packages/core/src/index.ts',
      cli: 'packages/cli/src/main.ts',
      'serve-thread': 'packages/cli/src/serve/thread.ts',
    },
  }),
  build({
    ...common,
    outdir: 'build/lambda',
    entryPoints: { api: 'packages/functions/src/lambda/api.ts', worker: 'packages/functions/src/lambda/worker.ts' },
  }),
]);

chmodSync('dist/cli.js', 0o755);
writeFileSync('build/lambda/package.json', '{ "type": "module" }\n');
