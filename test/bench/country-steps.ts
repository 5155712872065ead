// The steps of a large job, as the deployed function runs them, with a folder in place of S3.
import { createReadStream, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from '@rulegate/core';
import { checkPart, mergeParts, splitIntoParts } from '@rulegate/core/parts';

const PART_BYTES = 500_000_000;

const [zip, schema, folder, step, shares] = process.argv.slice(2);
const source = {
  name: 'country.zip',
  size: statSync(zip).size,
  read: (start, end) => createReadStream(zip, { start, end: end - 1, highWaterMark: 1 << 19 }),
};
const engine = new Engine();
const options = { schema, details: true };
const parts = await splitIntoParts(engine, source, PART_BYTES);
const pathOf = (index) => join(folder, String(index));

if (step === 'merge') {
  const report = await mergeParts(engine, source, parts, async (index) => readFileSync(pathOf(index)), options);
  console.log(JSON.stringify(report, null, 2));
} else {
  for (let index = Number(step); index < parts.length; index += Number(shares))
    writeFileSync(pathOf(index), (await checkPart(engine, source, parts[index], options)).result);
}
