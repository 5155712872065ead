import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../support/machine.js';
import { median, row, scratch, seconds, weigh } from './measure.js';

/** The command's time and memory, under a heap of 512 MB. It must reach a verdict. */
function cost({ files, args }, size) {
  const folder = mkdtempSync(join(scratch, 'growth-'));
  const texts = files(size);
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(folder, name), text);
  const paths = args.map((arg) => (arg in texts ? join(folder, arg) : arg));
  const runs = [1, 2, 3].map(() => weigh(['--max-old-space-size=512', cli, 'validate', ...paths], { codes: [0, 1] }));
  return { time: median(runs.map((run) => run.seconds)), megabytes: median(runs.map((run) => run.megabytes)) };
}

/** Each growth-NAME.ts lists inputs that a sender could pick to waste time: `{ name, size, files(size), args }`. */
export default async function growth() {
  for (const file of readdirSync(import.meta.dirname).filter((name) => name.startsWith('growth-')))
    for (const input of (await import(`./${file}`)).default) {
      const [small, large] = [input.size, input.size * 10].map((size) => cost(input, size));
      const detail = `${seconds(large.time)}, ${seconds(small.time)}; ${large.megabytes.toFixed(0)} MB`;
      row(`Ten times: ${input.name}`, large.time / small.time, 'x', detail, ['<=', 15]);
    }
}
