import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// With this set, Node reads a file of certificates as it starts, which would pad every figure for a bare process.
delete process.env.NODE_EXTRA_CA_CERTS;

export const scratch = mkdtempSync(join(tmpdir(), 'rulegate-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs the contenders in turns, so that a change in the machine's load hits all alike. It gives median seconds. */
export async function race(rounds, ...contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, contender] of contenders.entries()) {
      const started = performance.now();
      await contender();
      times[i].push((performance.now() - started) / 1000);
    }
  }
  return times.map(median);
}

// On Linux maxRSS starts at the size of the parent, which would hide a smaller peak.
const PEAK = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync } from 'node:fs';
  process.on('exit', () => {
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    console.error('peak', /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
  });`)}`;

/** Runs a whole process. A result that is not the expected one ends the benchmark: a quick failure is no figure. */
export function execute(command, args, { codes = [0], env = {} } = {}) {
  const started = performance.now();
  const done = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1e9, env: { ...process.env, ...env } });
  if (!codes.includes(done.status))
    throw new Error(`${args.join(' ')} gave ${done.status}: ${done.stderr.slice(-500)}${done.stdout.slice(0, 1500)}`);
  return { seconds: (performance.now() - started) / 1000, stdout: done.stdout, stderr: done.stderr };
}

/** As `execute` for Node, with the peak of resident memory in MB. */
export function weigh(args, options) {
  const done = execute(process.execPath, ['--import', PEAK, ...args], options);
  return {
    ...done,
    megabytes: Math.max(...[...done.stderr.matchAll(/peak (\d+)/g)].map(([, kilobytes]) => kilobytes / 1024)),
  };
}

export const seconds = (value) =>
  value < 1 ? `${(value * 1000).toFixed(value < 0.01 ? 1 : 0)} ms` : `${value.toFixed(2)} s`;

/** Prints one figure. `target` is `['>=', n]` or `['<=', n]`. */
export function row(what, figure, unit, detail, [relation, bound] = []) {
  const met = relation === '>=' ? figure >= bound : figure <= bound;
  const verdict = relation ? `${met ? 'met' : 'MISSED'} (${relation} ${bound})` : '';
  console.log(
    `${what.padEnd(66)} ${`${figure.toFixed(figure < 100 ? 2 : 0)}${unit}`.padStart(9)}  ${verdict.padEnd(17)} ${detail}`,
  );
}
