import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { isUrl } from '../../fetch/fetch-error.js';
import type { Finding } from '../../report/report.js';
import { compileDocument } from '../../resolve/compile-document.js';
import type { Engine } from '../engine.js';
import { isFile } from '../plan/find-rules.js';

/** A file of rules with all that it refers to. */
export interface Gathered {
  definition: string;
  findings: Finding[];
  /** By their paths from its folder. */
  files: Record<string, string>;
  /** Why it would not work alike away from its folder. */
  obstacles: string[];
  /** Whether it may read further files, whose names it works out during a check. */
  isOpen: boolean;
}

const leadsUp = (path: string): boolean => isAbsolute(path) || path.split(sep)[0] === '..';

/** @throws CheckFault if the file cannot be read, or what it names by a URL cannot be fetched */
export async function gather({ resources }: Engine, path: string): Promise<Gathered> {
  const { resolver, languages } = resources;
  const folder = await realpath(dirname(path));
  const isLinkedOut = async (file: string): Promise<boolean> => leadsUp(relative(folder, await realpath(file)));
  const files = new Map<string, string>();
  const obstacles = new Set<string>();

  const read = async (reference: string): Promise<string> => {
    if (isUrl(reference)) return resolver.readText(reference, true);
    const file = resolve(dirname(path), reference);
    const text = await resolver.readText(file, true);
    const key = posix.normalize(reference);
    if (isAbsolute(key)) obstacles.add(`${path} refers to ${reference} by an absolute path, which leaves the folder`);
    else if (key.startsWith('../')) obstacles.add(`${path} refers to ${reference}, which leaves the folder`);
    else if (await isLinkedOut(file))
      obstacles.add(`${path} refers to ${reference}, which leaves the folder by a symbolic link`);
    else files.set(key, text);
    return text;
  };

  const definition = (await resolver.readText(path, true)).replace(/^\uFEFF/, '');
  if (await isLinkedOut(path)) obstacles.add(`${path} is a symbolic link that leaves the folder`);
  const source = { name: path, text: definition, limits: resolver.limits, read };
  const { language, rules, findings } = await compileDocument(languages, source);
  const { needed = [], possible = [], isOpen = false } = (await language.syntax?.readsLater?.(rules)) ?? {};
  const addresses = new Set(needed.filter((address) => !isUrl(address)));
  for (const address of new Set(possible)) if (await isFile(resolve(dirname(path), address))) addresses.add(address);
  for (const address of addresses)
    await read(address).catch((error) => obstacles.add(`${path} refers to ${address}. ${error.message}`));
  return { definition, findings, files: Object.fromEntries(files), obstacles: [...obstacles], isOpen };
}
