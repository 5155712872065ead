import { version } from '@rulegate/core';
import { explain, printable } from '@rulegate/core/internal';
import { Command, CommanderError } from 'commander';
import { addChanges } from './commands/changes.js';
import { addGates } from './commands/gates.js';
import { addInfer } from './commands/infer.js';
import { addLint } from './commands/lint.js';
import { addRules } from './commands/rules.js';
import { addRulesets } from './commands/rulesets.js';
import { addSchemas } from './commands/schemas.js';
import { addServe } from './commands/serve.js';
import { addToken } from './commands/token.js';
import { addTypes } from './commands/types.js';
import { addValidate } from './commands/validate.js';
import { EXIT } from './exit-codes.js';
import { verdict } from './output.js';

/** Runs one command, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  const program = new Command('rulegate')
    .description('Checks CXIO, JSON, YAML, CSV, XML and NeTEx data, and says exactly what is wrong and where.')
    .version(version)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  for (const add of [
    addValidate,
    addGates,
    addServe,
    addToken,
    addRules,
    addLint,
    addSchemas,
    addRulesets,
    addChanges,
    addTypes,
    addInfer,
  ])
    add(program);

  try {
    // Greenlight's manual writes its long flags with one dash.
    const spelt = args.map((arg) => arg.replace(/^-(?=(schema|rules|input|output|profile|silent)(=|$))/, '--'));
    await program.parseAsync(spelt, { from: 'user' });
    return verdict.exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) {
      const text = process.env.RULEGATE_DEBUG ? String((error as Error).stack) : explain(error);
      process.stderr.write(`error: ${text.split('\n').map(printable).join('\n')}\n`);
    }
    return error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT.incomplete;
  }
}
