import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { validate } from 'rulegate';

const rules = fileURLToPath(new URL('line-codes.ts', import.meta.url));
const line = (id, code) => `<Line id="${id}"><PublicCode>${code}</PublicCode></Line>`;

async function codesFor(members) {
  const xml = `<GeneralFrame xmlns="http://www.netex.org.uk/netex" id="F"><members>${members}</members></GeneralFrame>`;
  const report = await validate(xml, { rules, schema: 'none' });
  return report.findings.map((finding) => finding.code);
}

assert.deepEqual(await codesFor(line('L1', 'B1') + line('L2', 'B2')), []);
assert.deepEqual(await codesFor(line('L1', 'B1') + line('L2', 'B1')), ['code-taken']);
assert.deepEqual(await codesFor(line('L1', 'Night')), ['code-too-long']);
console.log('The rule works');
