import { join } from 'node:path';
import { expect, test } from 'vitest';
import { zip } from '../support/archives.js';
import { folder, rulegate } from '../support/tools.js';

test('a folder, an archive and standard input make one rule', async () => {
  const at = folder({ 'a.json': '{"qty": 1}', 'more.zip': zip({ 'b.csv': 'qty;to\n2;Oslo' }) });
  const { code, stdout } = await rulegate(['infer', at, '-', '--name', 'my order'], { input: '<o qty="3"/>' });
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /3 samples in 3 files.*\nrule "my order"\n +item qty +int +once\n +item to +string optional\n/,
  );
});

test('a rule is named after its file', async () => {
  expect((await rulegate(['infer', 'examples/prices/prices.csv'])).stdout).toContain('\nrule prices\n');
});

test('samples that cannot be read give no rule', async () => {
  const at = folder({ 'a.json': '{"qty": 1}', 'b.json': '{"qty" 1}' });
  const told = (text) => ({ code: 2, stdout: '', stderr: expect.stringContaining(text) });
  expect(await rulegate(['infer', at])).toMatchObject(told('b.json:1:8: '));
  expect(await rulegate(['infer', join(at, 'c.json')])).toMatchObject(told('c.json'));
  const empty = folder();
  expect(await rulegate(['infer', empty])).toMatchObject(told(`${empty}: There is no file of JSON`));
  expect(await rulegate(['infer'])).toMatchObject(told('standard input: '));
});
