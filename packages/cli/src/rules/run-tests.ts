import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Engine } from '@rulegate/core';
import { findSamples, gather, testRules } from '@rulegate/core/samples';
import { EXIT } from '../exit-codes.js';
import { type RuleFile, readRuleFolder, referredBy } from './folder.js';
import { asLines, junit, missesIn, pretty, type Suite } from './results.js';

export interface TestFlags {
  output: 'pretty' | 'junit';
}

export async function suitesOf(engine: Engine, rules: readonly RuleFile[]): Promise<Suite[]> {
  const suites: Suite[] = [];
  for (const { path, samples } of rules)
    suites.push({
      rules: path,
      ...(samples.length > 0 ? await testRules(engine, path, samples) : { results: [], notes: [] }),
    });
  return suites;
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

async function testOne(engine: Engine, rules: string, folder: string): Promise<Suite> {
  // The rules may lie beside their samples. Whatever is wrong with them is told when they are tested.
  const text = isFile(rules) ? await gather(engine, rules).catch(() => undefined) : undefined;
  const samples = await findSamples(folder, [rules, ...referredBy(dirname(rules), text)]);
  if (samples.length === 0)
    throw new Error(`There are no samples in ${folder}. They go in its folders valid and invalid.`);
  return { rules, ...(await testRules(engine, rules, samples)) };
}

async function testAll(engine: Engine, folder: string): Promise<{ suites: Suite[]; notes: string[] }> {
  if (isFile(folder)) throw new Error(`Name the samples too: rulegate test ${folder} FOLDER`);
  const { rules, notes } = await readRuleFolder(engine, folder);
  if (rules.every(({ samples }) => samples.length === 0)) {
    const { name, path } = rules[0]!;
    throw new Error(
      `There are no samples in ${folder}. Those of ${path} go beside it, in ${name}/valid and ${name}/invalid.`,
    );
  }
  return { suites: await suitesOf(engine, rules), notes };
}

/** Gives the exit code. */
export async function runTests(rules: string, folder: string | undefined, { output }: TestFlags): Promise<number> {
  const engine = new Engine();
  const { suites, notes } =
    folder === undefined ? await testAll(engine, rules) : { suites: [await testOne(engine, rules, folder)], notes: [] };
  if (output === 'junit') process.stderr.write(asLines(notes));
  process.stdout.write(output === 'junit' ? junit(suites) : pretty(suites, notes));
  return missesIn(suites) > 0 ? EXIT.invalid : EXIT.valid;
}
