// Bundles the library and command line into dist/, and the Lambda handlers into build/lambda/.
// Each dynamic import becomes a chunk of its own, so a run loads only what its input needs.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { ownRulePaths } from './workspace.mjs';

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

/** Puts the modules that RULEGATE_OWN_RULES lists into the Lambda bundles. */
const bundleOwnRules = {
  name: 'own-rules',
  setup(bundler) {
    const paths = ownRulePaths();
    const imports = paths.map((path, i) => `import * as m${i} from ${JSON.stringify(path)};`).join('');
    const contents = `${imports}export const modules = [${paths.map((_, i) => `m${i}`)}];`;
    bundler.onLoad({ filter: /aws[\\/]bundled-rules\.ts$/ }, () => ({ contents, resolveDir: '.' }));
    bundler.onResolve({ filter: /^rulegate$/ }, () => ({ path: resolve('packages/core/src/netex/api.ts') }));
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
    plugins: [...common.plugins, bundleOwnRules],
    entryPoints: { api: 'packages/functions/src/lambda/api.ts', worker: 'packages/functions/src/lambda/worker.ts' },
  }),
]);

chmodSync('dist/cli.js', 0o755);
writeFileSync('build/lambda/package.json', '{ "type": "module" }\n');
