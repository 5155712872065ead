import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

/** Bundles the page, and gives a plugin that puts its files into the server's bundles. */
export async function pagePlugin() {
  const { outputFiles } = await build({
    entryPoints: { app: 'packages/web/src/main.tsx', style: 'packages/web/src/styles/index.css' },
    entryNames: '[name]-[hash]',
    outdir: 'build/web',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    logLevel: 'warning',
  });
  const assets = Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
  const named = (prefix) => Object.keys(assets).find((name) => name.startsWith(prefix));
  const page = readFileSync('packages/web/src/index.html', 'utf8');
  assets['index.html'] = page.replace('{script}', named('app-')).replace('{style}', named('style-'));
  const contents = `export const assets = ${JSON.stringify(assets)};`;
  return {
    name: 'page',
    setup: (bundler) => bundler.onLoad({ filter: /http[\\/]page-assets\.ts$/ }, () => ({ contents })),
  };
}
