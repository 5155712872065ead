#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { EXIT } from './output.js';
import { run } from './program.js';

// Most runs are over before V8 has optimised the hot loops. With less inlining it gets there sooner.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');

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
void run(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
