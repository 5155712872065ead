import { basename, dirname, resolve } from 'node:path';
import type { Input } from '@rulegate/core';
import { ALL_OPTIONS, printable } from '@rulegate/core/internal';
import { type Command, InvalidArgumentError } from 'commander';
import { flagFor } from '../flags.js';
import { ProgressLine } from '../progress.js';

function ruleName(text: string): string {
  if (!/^\P{C}+$/u.test(text) || text.trim() === '') throw new InvalidArgumentError('It must be one line of text.');
  return text;
}

/** The one file's or folder's name, or that of the folder which holds them all. `orders/valid` gives `orders`. */
function nameFrom(paths: string[]): string | undefined {
  if (paths.includes('-')) return undefined;
  const places = new Set(paths.map((path) => (paths.length > 1 ? dirname(resolve(path)) : resolve(path))));
  const [place] = places;
  const name = basename(basename(place!) === 'valid' ? dirname(place!) : place!);
  return places.size === 1 ? /^\p{L}[\p{L}\d_-]*/u.exec(name)?.[0] : undefined;
}

export function addInfer(program: Command): void {
  program
    .command('infer')
    .description('print a CXIO rule that all these samples pass')
    .argument('[samples...]', 'files, folders or archives of JSON, JSON Lines, XML or CSV; - is standard input')
    .option('--name <name>', "the rule's name", ruleName)
    .addOption(flagFor(ALL_OPTIONS.find(({ key }) => key === 'csvSeparator')!))
    .action(run);
}

async function run(given: string[], flags: { name?: string; csvSeparator?: string }, command: Command): Promise<void> {
  if (given.length === 0 && process.stdin.isTTY) command.error('error: name some samples, or - for standard input');
  const paths = given.length > 0 ? [...new Set(given)] : ['-'];
  const samples = paths.map((path): Input => (path === '-' ? { name: '-', content: process.stdin } : { path }));
  const { inferRule } = await import('@rulegate/core/infer');
  const progress = new ProgressLine();
  const { rule, notes } = await inferRule(samples, {
    ...flags,
    fallbackName: nameFrom(paths),
    onProgress: (now) => progress.update(now),
  }).finally(() => progress.clear());
  for (const note of notes) process.stderr.write(`note: ${note.split('\n').map(printable).join('\n')}\n`);
  process.stdout.write(rule);
}
