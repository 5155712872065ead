import { Engine, type RuleSource } from '@rulegate/core';
import { collect, decodeText } from '@rulegate/core/internal';
import type { Command } from 'commander';
import { listed } from '../flags.js';
import { deliver, withOutputFlags } from '../output.js';

export function addLint(program: Command): void {
  const command = program
    .command('lint')
    .description('check rules, an XML Schema or a gates.yml without data')
    .argument('<rules...>', 'files, URLs and stored slugs; - is standard input', listed);
  withOutputFlags(command).action(async (names: string[]) => {
    const gates = names.find((name) => /\.ya?ml$/i.test(name) && !/^https?:/i.test(name));
    if (gates) {
      if (names.length > 1) command.error('error: lint a file of gates by itself');
      return deliver(await (await import('@rulegate/functions/gates-file')).lintGates(gates), command);
    }
    const sources: RuleSource[] = [];
    for (const name of names)
      sources.push(name === '-' ? { name, text: decodeText(await collect(process.stdin)).text } : name);
    await deliver(await new Engine().lint(sources), command);
  });
}
