import { join } from 'node:path';
import { root } from './machine.js';
import { folder, run } from './tools.js';

/** What `tsc --strict` says of a program that imports `types` as ./types.js. */
export async function typeErrors(types, program) {
  const cwd = folder({ 'types.ts': types, 'program.ts': program });
  const flags = ['--strict', '--noEmit', '--target', 'es2022', '--lib', 'es2022', '--module', 'preserve'];
  const { stdout, stderr } = await run(
    process.execPath,
    [join(root, 'node_modules/typescript/bin/tsc'), ...flags, 'program.ts'],
    { cwd },
  );
  return stdout + stderr;
}
