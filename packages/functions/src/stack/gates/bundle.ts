import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Engine, MemoryStore } from '@rulegate/core';
import { anchored, type Gate, pathsOf, withPaths } from '../../gates/config/gate.js';
import { faultsInFiles } from '../../gates/config/load.js';
import { neededFiles } from './references.js';

const isUnder = (folder: string, path: string): boolean =>
  relative(folder, path).split(sep)[0] !== '..' && !isAbsolute(relative(folder, path));

function commonFolder(start: string, paths: string[]): string {
  if (paths.every((path) => isUnder(start, path))) return start;
  if (dirname(start) === start) throw new Error('The rules of the gates must be on the same drive as their file');
  return commonFolder(dirname(start), paths);
}

async function lintCopies(gates: Gate[], folder: string): Promise<void> {
  const engine = new Engine({ store: new MemoryStore() });
  for (const gate of gates) {
    const [fault] = await faultsInFiles(engine, anchored(gate, folder));
    if (fault)
      throw new Error(
        `The rules of the gate ${gate.name} need a file that the deploy did not find. Refer to it by a relative path in quotes. ${[fault.file, fault.line, fault.column].filter(Boolean).join(':')}: ${fault.message}`,
      );
  }
}

/** Fills `folder` with what the handlers read: the gates that were written in `home`, and copies of their rules. */
export async function bundleGates(gates: Gate[], home: string, folder: string): Promise<void> {
  const named = gates.flatMap(pathsOf).map((path) => resolve(path));
  const files = neededFiles(named);
  const base = commonFolder(resolve(home), [...named, ...files]);
  const copyOf = (path: string): string => `./files/${relative(base, resolve(path)).split(sep).join('/')}`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const file of files) {
    mkdirSync(dirname(join(folder, copyOf(file))), { recursive: true });
    copyFileSync(file, join(folder, copyOf(file)));
  }
  const moved = gates.map((gate) => withPaths(gate, copyOf));
  await lintCopies(moved, folder);
  writeFileSync(join(folder, 'gates.json'), JSON.stringify({ formatVersion: 1, gates: moved }));
}
