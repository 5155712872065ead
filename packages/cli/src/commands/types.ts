import { declareTypes } from '@rulegate/core';
import type { Command } from 'commander';
import { listed } from '../flags.js';

export function addTypes(program: Command): void {
  program
    .command('types')
    .description("print TypeScript declarations for a schema's elements, or for the JSON messages of CXIO rules")
    .argument('<source>', 'a schema as for -s, or one file, URL or slug of rules')
    .option('--only <names>', 'only these elements or rules, and what they can hold', listed)
    .action(async (source: string, { only }: { only?: string[] }) => {
      process.stdout.write(await declareTypes(source, { only }));
    });
}
