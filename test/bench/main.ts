// `npm run bench` runs the usual parts, and `npm run bench -- NAME…` those named. Details give our figure, then the peer's.
import { cpus } from 'node:os';

const PARTS = [
  'messages',
  'csv',
  'infer',
  'cold-start',
  'gates',
  'netex',
  'profiles',
  'rules',
  'xpath',
  'growth',
  'scale',
  'load',
];
/** This takes most of an hour and 6 GB of disk, so it runs only when it is named. */
const LONG = ['country'];
const named = process.argv.slice(2);
const unknown = named.find((name) => ![...PARTS, ...LONG].includes(name));
if (unknown) throw new Error(`There is no part ${unknown}. There are: ${[...PARTS, ...LONG].join(', ')}`);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const part of named.length > 0 ? named : PARTS) await (await import(`./${part}.js`)).default();
