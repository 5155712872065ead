import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine, MemoryStore } from '@rulegate/core';
import { expect, test } from 'vitest';
import { data, hasData } from '../support/machine.js';
import { folder } from '../support/tools.js';
import { MISSES } from './w3c-misses.js';

test.runIf(hasData)(
  "the W3C's instance tests pass, apart from the misses that are explained",
  async () => {
    const files = folder();
    execFileSync('tar', ['-xzf', join(data, 'w3c/files.tar.gz'), '-C', files]);
    const cases = readFileSync(join(data, 'w3c/cases.tsv'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split('\t'));
    const engine = new Engine({ store: new MemoryStore() });
    const missed = {};
    for (const [schema, instance, expected] of cases) {
      const { status, findings } = await engine.validate(
        { path: join(files, instance) },
        { schema: join(files, schema), rules: 'none' },
      );
      if (status !== expected) missed[instance] = MISSES[instance] ?? `${status}: ${findings[0]?.message}`;
    }
    expect(missed).toEqual(MISSES);
    expect(1 - Object.keys(missed).length / cases.length).toBeGreaterThan(0.99);
  },
  300_000,
);
