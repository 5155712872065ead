#!/usr/bin/env node
import { EXIT } from './exit-codes.js';
import { loadProgram } from './load-program.js';
import { tuneForShortRuns } from './tune-v8.js';

// A reader such as `head` may leave early. The verdict still stands.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Node's own code for a crash is 1, which here would mean that the input is invalid.
process.on('uncaughtException', (error) => {
  process.stderr.write(`error: ${error.stack ?? error}\n`);
  process.exit(EXIT.incomplete);
});

// Whatever keeps a command from reaching its end must not look like success.
process.exitCode = EXIT.incomplete;
const { run } = loadProgram();
// This must follow the loading, since V8 refuses bytecode that was made under other flags.
tuneForShortRuns();

void run(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
