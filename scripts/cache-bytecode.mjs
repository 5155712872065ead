// Runs the command line on the examples, and saves the bytecode of all that this has compiled.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

const RUNS = [
  'examples/netex/faulty -s none',
  'examples/netex/faulty -s none -r examples/netex/ruleset.json -o json',
  'examples/orders/order.xml -s examples/orders/order.xsd',
  'examples/orders/order.xml -s none -r scripts/warm-up.sch -o json',
  'examples/orders/order.json -r examples/orders/order-rules.cxio',
];

const path = join(process.argv[2], 'program.js');
const script = new Script(readFileSync(path, 'utf8'), { filename: 'rulegate/program.js' });
const program = {};
script.runInThisContext()(program, createRequire(path), pathToFileURL(path).href);

for (const name of Object.keys(process.env)) if (name.startsWith('RULEGATE_')) delete process.env[name];
process.env.RULEGATE_HOME = mkdtempSync(join(tmpdir(), 'rulegate-build-'));
try {
  for (const args of RUNS) {
    if ((await program.exports.run(['validate', ...args.split(' ')])) > 1) throw new Error(`No verdict for ${args}`);
  }
} finally {
  rmSync(process.env.RULEGATE_HOME, { recursive: true, force: true });
}
writeFileSync(
  join(process.argv[2], `${process.version}-${process.platform}-${process.arch}.bytecode`),
  script.createCachedData(),
);
