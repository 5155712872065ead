import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { Engine, type Finding, MemoryStore, type Report } from '@rulegate/core';
import { decodeText, reasonOf, reportOf } from '@rulegate/core/internal';
import { anchored, type Gate, pathsOf } from './gate.js';

export { gatesNaming } from './naming.js';

const USUAL_FILE = 'gates.yml';
const MAX_FILE_BYTES = 1024 * 1024;

/** Paths are written relative to the file, and come back relative to the working folder. */
async function readGates(file: string): Promise<{ gates: Gate[]; findings: Finding[]; bytes: number }> {
  const bytes = await readFile(file).catch((error) => {
    throw new Error(
      `Could not read the gates in ${file}: ${error.code === 'ENOENT' ? 'there is no such file' : reasonOf(error)}`,
    );
  });
  if (bytes.length > MAX_FILE_BYTES) throw new Error(`${file} is larger than 1 MiB, so it is no file of gates`);
  const { gates, findings, findingOf } = (await import('./parse.js')).parseGates(decodeText(bytes).text, file);
  const engine = new Engine({ store: new MemoryStore() });
  for (const gate of gates) {
    for (const [key, value] of Object.entries(gate.checks)) {
      const alone = { ...gate, checks: { [key]: value } };
      for (const path of pathsOf(alone).filter((each) => !existsSync(resolve(dirname(file), each))))
        findings.push(
          findingOf({
            path: ['gates', gate.name, key],
            message: `There is nothing at ${path}`,
            hint: 'A path is relative to this file.',
          }),
        );
    }
    if (findings.length === 0) findings.push(...(await faultsInFiles(engine, anchored(gate, dirname(file)))));
  }
  return { gates: gates.map((gate) => anchored(gate, dirname(file))), findings, bytes: bytes.length };
}

/** What is wrong with the rules and schemas that a gate names by path. Those that are stored or fetched may change at any time. */
export async function faultsInFiles(engine: Engine, gate: Gate): Promise<Finding[]> {
  const sources = [gate.checks.rules ?? [], gate.checks.schema ?? []].flat();
  const files = sources.filter((rules) => pathsOf({ ...gate, checks: { rules } }).length > 0);
  return files.length > 0 ? (await engine.lint(files)).findings.filter(({ severity }) => severity === 'error') : [];
}

export async function lintGates(file: string): Promise<Report> {
  const { findings, bytes } = await readGates(file);
  return reportOf({ name: file, bytes }, findings, 'invalid');
}

/** The file that is named, or else the one that the environment names, or else `gates.yml` if it is there. An empty name means none. */
export function gatesFile(named?: string): string | undefined {
  const file = named ?? process.env.RULEGATE_GATES ?? (existsSync(USUAL_FILE) ? USUAL_FILE : '');
  return file || undefined;
}

/** @throws Error with each fault and its place */
export async function loadGates(file: string | undefined): Promise<Gate[]> {
  if (file === undefined) return [];
  const { gates, findings } = await readGates(file);
  const said = findings.map(
    ({ file, line, column, message, hint }) =>
      `${[file, line, column].filter(Boolean).join(':')}: ${message}${hint ? `. ${hint}` : ''}`,
  );
  if (said.length > 0) throw new Error(said.join('\n'));
  return gates;
}
