import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Engine, type Finding, MemoryStore } from '@rulegate/core';
import { anchored, type Gate, pathsOf, withPaths } from '../../gates/config/gate.js';
import { kindOf, textOf } from './files.js';
import { neededFiles } from './references.js';

const isUnder = (folder: string, path: string): boolean =>
  relative(folder, path).split(sep)[0] !== '..' && !isAbsolute(relative(folder, path));

function commonFolder(start: string, paths: string[]): string {
  if (paths.every((path) => isUnder(start, path))) return start;
  if (dirname(start) === start) throw new Error('The rules of the gates must be on the same drive as their file');
  return commonFolder(dirname(start), paths);
}

/** The rules and schemas that a gate names by path, or that its profile does. */
function ruleFilesOf(gate: Gate): string[] {
  const { rules = [], schema = [], profile } = gate.checks;
  const named = [rules, schema].flat().filter((each) => pathsOf({ ...gate, checks: { rules: each } }).length > 0);
  const ofProfile = pathsOf({ ...gate, checks: { profile } }).flatMap((file) =>
    [...textOf(file).matchAll(/"(?:name|schema)"\s*:\s*"([^"]+)"/g)].map((match) => resolve(dirname(file), match[1]!)),
  );
  return [...named.map(String), ...ofProfile.filter((path) => kindOf(path) === 'file')];
}

async function lint(gate: Gate): Promise<Finding[]> {
  const files = ruleFilesOf(gate);
  return files.length > 0 ? (await new Engine({ store: new MemoryStore() }).lint(files)).findings : [];
}

function said({ file, line, column, message }: Finding): string {
  const original = file?.replace(/^.*?rulegate-gates-\w+[\\/]files[\\/]/, '');
  return `${[original, line, column].filter(Boolean).join(':')}: ${message}`;
}

/** A missing import may be only a warning, so any finding that the originals do not have counts. */
async function lintCopy(original: Gate, copy: Gate): Promise<void> {
  const found = await lint(copy);
  const known = found.length > 0 ? await lint(original) : [];
  const error = known.find(({ severity }) => severity === 'error');
  if (error) throw new Error(said(error));
  const lack = found.find(({ code, line }) => !known.some((each) => each.code === code && each.line === line));
  if (lack)
    throw new Error(
      `${said(lack)}\nThe rules of the gate ${original.name} need something that is not deployed with them. A file is, if they give its relative path in quotes. A package is not.`,
    );
}

/** Fills `folder` with what the handlers read: the gates that were written in `home`, and copies of their rules. */
export async function bundleGates(gates: Gate[], home: string, folder: string): Promise<void> {
  const named = [...new Set(gates.flatMap(pathsOf).map((path) => resolve(path)))];
  const files = named.flatMap(neededFiles);
  const base = commonFolder(resolve(home), [...named, ...files]);
  const copyOf = (path: string): string => `./files/${relative(base, resolve(path)).split(sep).join('/')}`;
  // The copies are tried outside the clone, where they cannot reach its packages.
  const trial = mkdtempSync(join(tmpdir(), 'rulegate-gates-'));
  try {
    for (const file of files) {
      mkdirSync(dirname(join(trial, copyOf(file))), { recursive: true });
      writeFileSync(join(trial, copyOf(file)), readFileSync(file));
    }
    const moved = gates.map((gate) => withPaths(gate, copyOf));
    for (const [index, gate] of moved.entries()) await lintCopy(gates[index]!, anchored(gate, trial));
    writeFileSync(join(trial, 'gates.json'), JSON.stringify({ formatVersion: 1, gates: moved }));
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    cpSync(trial, folder, { recursive: true });
  } finally {
    rmSync(trial, { recursive: true, force: true });
  }
}
