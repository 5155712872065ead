import { createReadStream } from 'node:fs';
import { access, constants, readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { HEAD_BYTES, reasonOf, sniffContainer, sniffOtherArchive, TABLE_NAME } from '@rulegate/core/internal';

// What `send` was given, and the way that each takes to the gate. A slip in the last must not be found after the first have gone.

export interface Input {
  file: string;
  /** Its path at the gate, under the sender's folder, if it goes as a file. */
  path: string;
  /** A pipe has none, and can be read only once. */
  size?: number;
}

export interface Routed extends Input {
  way: 'message' | 'lines' | 'file';
}

export interface WayFlags {
  lines?: boolean;
  asFile?: boolean;
}

/** What the gate allows. */
export interface Ways {
  maxBodyBytes: number;
  splits: boolean;
}

async function* inputsAt(file: string, path?: string): AsyncGenerator<Input> {
  if (file === '-') return yield { file, path: file };
  await access(file, constants.R_OK).catch((error) => {
    throw new Error(`Could not read ${file}: ${error.code === 'ENOENT' ? 'there is no such file' : reasonOf(error)}`);
  });
  const stats = await stat(file);
  if (!stats.isDirectory())
    return yield { file, path: path ?? basename(file), size: stats.isFile() ? stats.size : undefined };
  for (const name of (await readdir(file)).filter((each) => !each.startsWith('.')).sort())
    yield* inputsAt(join(file, name), path ? `${path}/${name}` : name);
}

/** A folder stands for the files under it that are not hidden, in the order of their names. */
export async function findInputs(names: string[]): Promise<Input[]> {
  if (names.filter((name) => name === '-').length > 1) throw new Error('Standard input can be sent only once');
  const inputs: Input[] = [];
  for (const name of names) {
    const before = inputs.length;
    for await (const input of inputsAt(name)) inputs.push(input);
    if (inputs.length === before) throw new Error(`The folder ${name} has no files`);
  }
  return inputs;
}

async function isPacked(file: string): Promise<boolean> {
  const head = await buffer(createReadStream(file, { end: HEAD_BYTES - 1 }));
  return (sniffContainer(head) ?? sniffOtherArchive(head)) !== undefined;
}

async function wayOf({ file, size }: Input, { lines, asFile }: WayFlags, ways: Ways): Promise<Routed['way']> {
  if (lines) return 'lines';
  const isLines = /\.(jsonl|ndjson)$/i.test(file);
  if (size === undefined) {
    if (asFile)
      throw new Error(`${file === '-' ? 'Standard input' : file} is no file to upload. Save it as one first.`);
    return isLines ? 'lines' : 'message';
  }
  if (asFile || TABLE_NAME.test(file) || (await isPacked(file))) return 'file';
  if (isLines) return ways.splits ? 'file' : 'lines';
  return size > ways.maxBodyBytes ? 'file' : 'message';
}

export async function route(inputs: Input[], flags: WayFlags, ways: Ways): Promise<Routed[]> {
  const routed: Routed[] = [];
  const uploads = new Map<string, string>();
  for (const input of inputs) {
    const way = await wayOf(input, flags, ways);
    routed.push({ ...input, way });
    if (way !== 'file') continue;
    const rival = uploads.get(input.path);
    if (rival)
      throw new Error(
        `${rival} and ${input.file} would both be ${input.path} at the gate. Name a folder that holds both, or rename one.`,
      );
    uploads.set(input.path, input.file);
  }
  return routed;
}
