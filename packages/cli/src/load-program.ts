import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

type Program = typeof import('./program.js');

/** Loads the commands as the build has left them. Bytecode suits only the Node that made it. Any other compiles the source. */
export function loadProgram(): Program {
  const source = new URL('program/program.js', import.meta.url);
  const bytecode = new URL(`${process.version}-${process.platform}-${process.arch}.bytecode`, source);
  const script = new Script(readFileSync(source, 'latin1'), {
    filename: fileURLToPath(source),
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(source), source.href);
  return module.exports as Program;
}
