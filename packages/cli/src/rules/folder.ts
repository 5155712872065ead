import { readdir, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import type { Engine } from '@rulegate/core';
import { didYouMean, reasonOf } from '@rulegate/core/internal';
import { faultsIn, findSamples, type Gathered, gather, isClutter, type Sample } from '@rulegate/core/samples';

export interface RuleFile {
  /** The file's name without its extension. */
  name: string;
  path: string;
  /** Absent for an XML Schema and a module. */
  text?: Gathered;
  samples: Sample[];
}

export interface RuleFolder {
  rules: RuleFile[];
  notes: string[];
}

const TEXT = /\.(cxio|json|sch|xml)$/i;
const OTHER_RULES = /\.(xsd|[cm]?[jt]s)$/i;

/** @throws Error with all the faults, if there are any */
export function refuse(faults: readonly string[]): void {
  if (faults.length > 0) throw new Error(faults.join('\n'));
}

async function entriesOf(folder: string): Promise<{ files: string[]; folders: string[] }> {
  const failed = (path: string) => (error: unknown) =>
    Promise.reject(new Error(`Could not read ${path}: ${reasonOf(error)}`));
  if (!(await stat(folder).catch(failed(folder))).isDirectory())
    throw new Error(`${folder} is a file, and no folder of rules`);
  const entries = { files: [] as string[], folders: [] as string[] };
  for (const name of (await readdir(folder).catch(failed(folder))).sort()) {
    if (name.startsWith('.') || name === 'node_modules') continue;
    const found = await stat(join(folder, name)).catch(failed(join(folder, name)));
    if (found.isDirectory()) entries.folders.push(name);
    else if (!found.isFile()) throw new Error(`${join(folder, name)} is neither a file nor a folder`);
    else if (!isClutter(name)) entries.files.push(name);
  }
  return entries;
}

const faultsOf = ({ text }: RuleFile): string[] => faultsIn(text?.findings ?? []);

export const referredBy = (folder: string, text: Gathered | undefined): string[] =>
  Object.keys(text?.files ?? {}).map((file) => join(folder, file));

/** Leaves out what is only a part of other rules. Faulty files that include one another are no parts, or nobody would tell of them. */
function withoutParts(folder: string, all: RuleFile[]): RuleFile[] {
  const isIn = ({ path }: RuleFile, others: RuleFile[]): boolean =>
    others.some((other) => other.path !== path && referredBy(folder, other.text).includes(path));
  const wholes = all.filter((each) => (each.text && faultsOf(each).length === 0) || !isIn(each, all));
  return all.filter((each) => wholes.includes(each) || !isIn(each, wholes));
}

function twinsIn(rules: RuleFile[]): string[] {
  return rules.flatMap((rule) => {
    const first = rules.find(({ name }) => name.toLowerCase() === rule.name.toLowerCase())!;
    return first === rule ? [] : `${first.path} and ${rule.path} have one name, ${first.name}. Rename one of them.`;
  });
}

/**
 * Reads the files of rules at the top of a folder, each with the samples in the folder of its name.
 * @throws Error
 */
export async function readRuleFolder(engine: Engine, folder: string): Promise<RuleFolder> {
  const { files, folders } = await entriesOf(folder);
  const all: RuleFile[] = [];
  for (const file of files.filter((each) => TEXT.test(each) || OTHER_RULES.test(each))) {
    const path = join(folder, file);
    all.push({
      name: parse(file).name,
      path,
      text: TEXT.test(file) ? await gather(engine, path) : undefined,
      samples: [],
    });
  }
  const rules = withoutParts(folder, all);
  if (rules.length === 0)
    throw new Error(`There are no rules at the top of ${folder}. A file of rules ends in .cxio, .json or .sch.`);
  refuse([...twinsIn(rules), ...rules.flatMap(faultsOf)]);

  const known = all.flatMap(({ path, text }) => [path, ...referredBy(folder, text)]);
  const passedOver = files.map((file) => join(folder, file)).filter((path) => !known.includes(path));
  for (const name of folders) {
    const path = join(folder, name);
    const owner = rules.find((rule) => rule.name === name);
    if (owner) owner.samples = await findSamples(path, known);
    else if ([name, ...(await readdir(path))].some((each) => /^(in)?valid$/i.test(each))) {
      const { hint = 'The samples of NAME.cxio go in NAME/valid and NAME/invalid.' } = didYouMean(
        name,
        rules.map((rule) => rule.name),
      );
      throw new Error(`${path} holds samples, but no file of rules has its name. ${hint}`);
    } else if (!known.some((file) => file.startsWith(join(path, '/')))) passedOver.push(path);
  }
  return {
    rules,
    notes: passedOver.map((path) => `${path} was passed over: it is no file of rules, nor samples or a part of one.`),
  };
}
