import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';

// Which files rules need. This looks at their text and knows no language well, so the copies are linted afterwards.

/** Lookaheads, so that a quote inside another, as in select="doc('codes.xml')", is found too. */
const QUOTED = /(?=(["'`])([^"'`\n<>]{1,255})\1)/g;
const SCRIPT = /\.[cm]?[jt]s$/i;

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : undefined;
  } catch {
    // Most quoted text is no path, and may be too long or odd for one.
    return undefined;
  }
}

const filesUnder = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((name) => filesAt(join(folder, name)));

const filesAt = (path: string): string[] => (kindOf(path) === 'folder' ? filesUnder(path) : kindOf(path) ? [path] : []);

const unescaped = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());

function spellingsOf(quoted: string, file: string): string[] {
  const path = quoted.replace(/#.*/, '').replaceAll('\\/', '/');
  const asImport = [path.replace(/js$/, 'ts'), ...['.ts', '.js', '/index.ts', '/index.js'].map((end) => path + end)];
  return [path, unescaped(path), ...(SCRIPT.test(file) && path.startsWith('.') ? asImport : [])];
}

function referencesIn(file: string): string[] {
  if (/\.zip$/i.test(file)) return [];
  const text = readFileSync(file, 'utf8');
  return [...new Set(Array.from(text.matchAll(QUOTED), (match) => match[2]!))]
    .flatMap((quoted) => spellingsOf(quoted, file))
    .filter((path) => !isAbsolute(path))
    .map((path) => resolve(dirname(file), path))
    .filter((path) => kindOf(path) === 'file');
}

/** The files at these paths, and all that they refer to. */
export function neededFiles(paths: string[]): string[] {
  const files = new Set(paths.flatMap((path) => filesAt(resolve(path))));
  for (const file of files) for (const other of referencesIn(file)) files.add(other);
  return [...files];
}
