import { access, constants, readdir, realpath, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { isSideFile } from '../../input/side-files.js';
import { reasonOf } from '../../report/faults.js';
import { byText } from '../../report/order.js';
import { didYouMean } from '../../text/wording.js';

export interface Sample {
  path: string;
  expects: 'valid' | 'invalid';
  /** The folders between `invalid` and the file, joined by slashes. They begin with a code. */
  under: string;
}

const VERDICTS = ['valid', 'invalid'] as const;

/** Whether a file is a note, or something that a tool has left behind. */
export const isClutter = (name: string): boolean => isSideFile(name, undefined) && !/\.xsd$/i.test(name);

/** Each file as the names that lead to it. `around` has the folders that are open, since a link may lead back to one. */
async function filesIn(path: string, around: readonly string[] = []): Promise<string[][]> {
  const refuse = (error: unknown): never => {
    throw new Error(`Could not read the samples at ${path}: ${reasonOf(error)}`);
  };
  const found = await stat(path).catch(refuse);
  await access(path, constants.R_OK).catch(refuse);
  if (found.isFile()) return [[]];
  if (!found.isDirectory()) refuse(new Error('it is neither a file nor a folder'));
  const real = await realpath(path);
  if (around.includes(real)) refuse(new Error('it is a link to a folder that holds it'));
  const files: string[][] = [];
  for (const name of (await readdir(path).catch(refuse)).sort(byText))
    if (!isClutter(name))
      for (const rest of await filesIn(join(path, name), [...around, real])) files.push([name, ...rest]);
  return files;
}

/**
 * The samples under `valid` and `invalid`. Any other file in the folder would pass untested, so it is refused, unless it
 * is among the `known` ones.
 * @throws Error
 */
export async function findSamples(folder: string, known: readonly string[] = []): Promise<Sample[]> {
  const exempt = new Set(known.map((path) => resolve(path)));
  const samples: Sample[] = [];
  const strays = new Set<string>();
  for (const names of await filesIn(folder)) {
    const [first] = names;
    if (first === undefined) throw new Error(`${folder} is a file. Name the folder that holds valid/ and invalid/.`);
    const path = join(folder, ...names);
    const expects = names.length > 1 && VERDICTS.find((verdict) => verdict === first);
    if (expects) samples.push({ path, expects, under: expects === 'valid' ? '' : names.slice(1, -1).join('/') });
    else if (!exempt.has(resolve(path))) {
      const { hint = 'Move it into one of them.' } = names.length > 1 ? didYouMean(first, VERDICTS) : {};
      strays.add(`${join(folder, first)} is in neither valid/ nor invalid/, so it would not be tested. ${hint}`);
    }
  }
  if (strays.size > 0) throw new Error([...strays].slice(0, 20).join('\n'));
  return samples;
}
