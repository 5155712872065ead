// Writes the part of the stack that depends on the settings, for serverless.yml to take in.
import { mkdirSync, writeFileSync } from 'node:fs';
import { stackFor } from '../packages/functions/src/stack/stack.js';

const [stage] = process.argv.slice(2);
mkdirSync('build', { recursive: true });
writeFileSync('build/stack.json', JSON.stringify(stackFor(`rulegate-${stage}`, process.env), null, 2));
