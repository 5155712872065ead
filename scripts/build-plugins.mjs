import { readFileSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { build, buildSync, transform } from 'esbuild';
import { ownRulePaths } from './workspace.mjs';

/**
 * antlr4ng's native class fields and private members halve the parser's speed, so they are compiled away. So is its lexer
 * for paths in parse trees, which nothing here uses, and which builds its automaton as it loads.
 */
export const lowerAntlr = {
  name: 'lower-antlr',
  setup(bundler) {
    bundler.onLoad({ filter: /antlr4ng[\\/]dist[\\/]index\.mjs$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8')
        .replace(/^ *__name\(this, "\w+"\);$/gm, '')
        .replace(/^var XPathLexer = class[\s\S]*?^\};$/m, 'var XPathLexer;');
      const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
      return { contents: (await transform(source, { loader: 'ts', tsconfigRaw })).code };
    });
  },
};

function isScript(text) {
  const options = { entryPoints: ['packages/core/src/languages/greenlight/sign.ts'], format: 'cjs', write: false };
  const module = {};
  new Function('module', 'require', buildSync(options).outputFiles[0].text)(module, () => ({}));
  return module.exports.isScript(text);
}

/** Puts the modules that RULEGATE_OWN_RULES lists into the Lambda bundles. */
export const bundleOwnRules = {
  name: 'own-rules',
  setup(bundler) {
    const paths = ownRulePaths();
    // A script for Greenlight is no module, so it goes in as text.
    const imports = paths
      .map((path, i) => {
        const script = readFileSync(path, 'utf8');
        return path.endsWith('.js') && isScript(script)
          ? `const m${i} = ${JSON.stringify({ name: basename(path), script })};`
          : `import * as m${i} from ${JSON.stringify(path)};`;
      })
      .join('');
    const contents = `${imports}export const modules = [${paths.map((_, i) => `m${i}`)}];`;
    bundler.onLoad({ filter: /aws[\\/]bundled-rules\.ts$/ }, () => ({ contents, resolveDir: '.' }));
    bundler.onResolve({ filter: /^rulegate$/ }, () => ({ path: resolve('packages/core/src/netex/api.ts') }));
  },
};

/** V8 reads a large table several times faster as JSON than as an object literal. */
export const jsonAsText = {
  name: 'json-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /generated[\\/]\w+\.json$/ }, ({ path }) => {
      const json = JSON.stringify(JSON.parse(readFileSync(path, 'utf8')));
      return { contents: `export default JSON.parse(${JSON.stringify(json)});`, loader: 'js' };
    });
  },
};

const onFirstCall = (module, ...names) =>
  names.map((name) => `export const ${name} = (...args) => require('${module}').${name}(...args);`).join('');

/** Node takes tens of milliseconds to load these, and most runs never call them. */
const LATE_BUILT_INS = {
  'node:crypto': onFirstCall('crypto', 'createHash', 'randomUUID', 'randomBytes'),
  'node:fs': onFirstCall(
    'fs',
    'existsSync',
    'statSync',
    'readFileSync',
    'readdirSync',
    'createReadStream',
    'createWriteStream',
    'openAsBlob',
    'openSync',
    'readSync',
    'writeSync',
    'closeSync',
    'unlinkSync',
  ),
  'node:buffer': `export const { isUtf8, isAscii } = require('buffer');`,
  'node:child_process': `module.exports = { spawn: (...args) => require('child_process').spawn(...args) };`,
  'node:process': 'module.exports = process;',
};

export const lateBuiltIns = {
  name: 'late-built-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(crypto|fs|buffer|child_process|process)$/ }, ({ path, importer }) => {
      const isOurs = !importer.includes('node_modules') && /packages[\\/]\w+[\\/]src/.test(importer);
      const isLate = /crypto|fs|buffer/.test(path) ? isOurs : /commander/.test(importer);
      return isLate ? { path, namespace: 'late' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({ contents: LATE_BUILT_INS[path] }));
  },
};

/** What stands in for each library, given `load`, which runs it. */
export const LATE_LIBRARIES = {
  proj4: 'export default (...args) => load().default(...args);',
  'idn-hostname': 'export default { isIdnHostname: (name) => load().isIdnHostname(name) };',
  re2js: 'export const RE2JS = new Proxy({}, { get: (_, name) => load().RE2JS[name] });',
};

/**
 * These take tens of milliseconds to parse and run, and are called from code that cannot wait for an import. Most
 * data needs none, so each is bundled as a string, and compiled on its first use.
 */
export const lateLibraries = {
  name: 'late-libraries',
  setup(bundler) {
    bundler.onResolve({ filter: /^(proj4|re2js|idn-hostname)$/ }, ({ path }) => ({ path, namespace: 'late-library' }));
    bundler.onLoad({ filter: /./, namespace: 'late-library' }, async ({ path }) => {
      const { outputFiles } = await build({
        stdin: { contents: `module.exports = require('${path}');`, resolveDir: 'packages/core' },
        bundle: true,
        minify: true,
        write: false,
        format: 'cjs',
        target: 'node20',
        mainFields: ['module', 'main'],
      });
      const contents = `
        import { compileFunction } from 'node:vm';
        let library;
        function load() {
          if (library) return library;
          const module = {};
          compileFunction(${JSON.stringify(outputFiles[0].text)}, ['module'], { filename: '${path}' })(module);
          return (library = { default: module.exports, ...module.exports });
        }
        ${LATE_LIBRARIES[path]}`;
      return { contents };
    });
  },
};

const ENGINE = ['entries/doors.ts', 'entries/workspace.ts'].map((name) => resolve('packages/core/src', name));

/**
 * esbuild makes a chunk for each set of entry points that share a module, and Node takes a millisecond to load each. Every
 * run loads the engine anyway. So each dynamic import is made to depend on all of it, which leaves it in one chunk.
 */
export const oneEngineChunk = {
  name: 'one-engine-chunk',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ kind, path, importer, resolveDir }) => {
      if (kind !== 'dynamic-import' || importer.includes('node_modules')) return undefined;
      return { path: relative('.', resolve(resolveDir, path.replace(/js$/, 'ts'))), namespace: 'entry' };
    });
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => {
      const imports = ENGINE.map((each, i) => `import * as engine${i} from ${JSON.stringify(each)};`).join('');
      return { contents: `${imports}export * from ${JSON.stringify(resolve(path))};`, resolveDir: '.' };
    });
  },
};
