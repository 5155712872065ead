// Writes the part of the stack that depends on the settings and the gates, for serverless.yml to take in.
import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { bundleGates } from '../packages/functions/src/stack/gates/bundle.js';
import { gatesFor } from '../packages/functions/src/stack/gates/load.js';
import { stackFor } from '../packages/functions/src/stack/stack.js';

const [stage, region = ''] = process.argv.slice(2);
const file = process.env.RULEGATE_GATES ?? '';
try {
  const gates = file ? await gatesFor(region, file) : [];
  await bundleGates(gates, dirname(file), 'build/gates');
  writeFileSync('build/stack.json', JSON.stringify(stackFor(`rulegate-${stage}`, process.env, gates), null, 2));
} catch (error) {
  console.error((error as Error).message);
  process.exit(2);
}
