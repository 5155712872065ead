#!/usr/bin/env node
import { version } from '@rulegate/core';
import { explain, printable } from '@rulegate/core/internal';
import { Command, CommanderError } from 'commander';
import { addLint } from './commands/lint.js';
import { addRules } from './commands/rules.js';
import { addRulesets } from './commands/rulesets.js';
import { addSchemas } from './commands/schemas.js';
import { addServe } from './commands/serve.js';
import { addValidate } from './commands/validate.js';
import { EXIT } from './output.js';

const program = new Command('rulegate')
  .description('Checks CXIO, JSON, XML and NeTEx data, and says exactly what is wrong and where.')
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

addValidate(program);
addLint(program);
addRules(program);
addSchemas(program);
addRulesets(program);
addServe(program);

// A reader such as `head` may leave early. The verdict still stands.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  // Greenlight's manual writes its long flags with one dash.
  await program.parseAsync(
    process.argv.map((arg) => arg.replace(/^-(?=(schema|rules|input|output|profile|silent)(=|$))/, '--')),
  );
} catch (error) {
  if (!(error instanceof CommanderError)) {
    const text = process.env.RULEGATE_DEBUG ? String((error as Error).stack) : explain(error);
    process.stderr.write(`error: ${text.split('\n').map(printable).join('\n')}\n`);
  }
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT.incomplete;
}
