import { getEventListeners } from 'node:events';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { Engine } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { inFrame, xsd } from '../support/datasets.js';
import { folder, rulegate, seeded } from '../support/tools.js';

// Left alone, each of these matches runs for minutes, far past the time that a test has.
const PATTERN = 'a[ab]{1000}[ab]{1000}c';
const random = seeded(17);
const TEXT = `${Array.from({ length: 4_000_000 }, () => 'ab'[random(2)]).join('')}ca`;
const RULE = `rule slow item v matches "${PATTERN}" ends`;
const SCHEMA = xsd(
  `<xs:element name="v"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value=".*${PATTERN}"/></xs:restriction></xs:simpleType></xs:element>`,
);
const engine = new Engine();

test.each([
  ['JSON', JSON.stringify({ v: TEXT }), { rules: RULE }, 'slow'],
  ['CXIO', `info m v: "${TEXT}" ends`, { rules: RULE }, 'slow'],
  ['XML', `<m><v>${TEXT}</v></m>`, { rules: RULE }, 'slow'],
  ['a schema', `<v>${TEXT}</v>`, { schema: join(folder({ 'a.xsd': SCHEMA }), 'a.xsd') }, 'xsd'],
  [
    'a ruleset',
    inFrame(`<Line id="L"><Name>${TEXT}</Name></Line>`),
    {
      schema: 'none',
      rules: { name: 'slow', text: JSON.stringify([{ rule: 'attribute/match', name: 'name', value: `/${PATTERN}/` }]) },
    },
    'slow',
  ],
])('a time-out stops a long match in %s, and lists its rule', async (_, input, options, rule) => {
  await engine.validate(input.replace(TEXT, 'a'), options);
  const report = await engine.validate(input, { ...options, timeout: 1.5 });
  expect(report).toMatchObject({ status: 'incomplete', counts: [{ code: 'timeout' }] });
  expect(report.checks.skipped).toContainEqual({ rule, reason: expect.stringContaining('Time ran out') });
});

test('a pattern that was stopped still works', async () => {
  await engine.validate(JSON.stringify({ v: TEXT }), { rules: RULE, timeout: 0.2 });
  const statusOf = async (v) => (await engine.validate(JSON.stringify({ v }), { rules: RULE, timeout: 60 })).status;
  expect([await statusOf(`${'a'.repeat(2001)}c`), await statusOf(`${'a'.repeat(2000)}c`)]).toEqual([
    'valid',
    'invalid',
  ]);
});

test.each(['{}', '<m/>'])("a check of %s that ends in time leaves nothing on the caller's signal", async (input) => {
  const { signal } = new AbortController();
  expect((await engine.validate(input, { rules: RULE, timeout: 3600, signal })).status).toBe('valid');
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

describe.each([
  ['a time-out', () => ({ timeout: 0.1 })],
  ['a signal', () => ({ signal: AbortSignal.timeout(100) })],
])('%s', (_, options) => {
  const STOPPED = { status: 'incomplete', counts: [{ code: 'timeout' }], files: [{ status: 'incomplete' }] };

  test('ends the wait for a stream that has stalled', async () => {
    const content = new PassThrough();
    content.write('{}');
    expect(await engine.validate({ content }, { rules: RULE, ...options() })).toMatchObject(STOPPED);
    expect(content.destroyed).toBe(true);
  });

  test('stops a stream that never ends', async () => {
    let isClosed = false;
    async function* endless() {
      try {
        for (;;) yield Buffer.alloc(100_000, ' ');
      } finally {
        isClosed = true;
      }
    }
    expect(await engine.validate({ content: endless() }, { rules: RULE, ...options() })).toMatchObject(STOPPED);
    await expect.poll(() => isClosed).toBe(true);
  });
});

test('the command line has --timeout', async () => {
  const { code, stdout } = await rulegate(['validate', '-', '--timeout', '0.5'], {
    input: `${RULE} info m uses rule slow v: "${TEXT}" ends`,
  });
  expect([code, stdout]).toEqual([2, expect.stringContaining('Time ran out')]);
});
