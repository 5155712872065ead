#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { EXIT } from './exit-codes.js';
import { loadProgram } from './load-program.js';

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

// Most runs are over before V8 has optimised the hot loops. With less inlining it gets there sooner. This must follow the
// loading, since V8 refuses bytecode that was made under other flags.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');

void run(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
