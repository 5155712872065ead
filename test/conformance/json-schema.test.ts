// The official test suite. JSON_SCHEMA_SUITE may name a checkout of json-schema-org/JSON-Schema-Test-Suite, which has all five drafts.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine, MemoryStore } from '@rulegate/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { data, hasData } from '../support/machine.js';
import { folder, listen } from '../support/tools.js';

const DRAFTS = {
  draft4: 'http://json-schema.org/draft-04/schema#',
  draft6: 'http://json-schema.org/draft-06/schema#',
  draft7: 'http://json-schema.org/draft-07/schema#',
  'draft2019-09': 'https://json-schema.org/draft/2019-09/schema',
  'draft2020-12': 'https://json-schema.org/draft/2020-12/schema',
};
const checkout = process.env.JSON_SCHEMA_SUITE;

/** The only tests that are skipped. They want a string of the wrong format to pass, and Rulegate asserts formats by choice. */
const isSkipped = (file, { description }) =>
  file === 'format.json' && /is only an annotation by default$/.test(description);

describe.runIf(hasData || checkout)('the JSON Schema test suite', () => {
  let root, server;
  const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('localhost:1234', new URL(server.url).host);

  beforeAll(async () => {
    root = checkout ?? folder();
    if (!checkout) execFileSync('tar', ['xzf', join(data, 'json-schema/suite.tar.gz'), '-C', root]);
    server = await listen(({ url }, response) =>
      existsSync(join(root, 'remotes', url)) ? response.end(read(`remotes${url}`)) : response.writeHead(404).end(),
    );
  });
  afterAll(() => server.close());

  test.each(checkout ? Object.keys(DRAFTS) : ['draft4', 'draft6', 'draft2020-12'])('%s', async (draft) => {
    const engine = new Engine({ store: new MemoryStore() });
    const [wrong, counts] = [[], { run: 0, skipped: 0 }];
    for (const file of readdirSync(join(root, 'tests', draft)).filter((name) => name.endsWith('.json'))) {
      for (const { description, schema, tests } of JSON.parse(read(`tests/${draft}/${file}`))) {
        const text = JSON.stringify(typeof schema === 'object' ? { $schema: DRAFTS[draft], ...schema } : schema);
        const rules = join(folder({ 's.json': text }), 's.json');
        for (const each of tests) {
          counts[isSkipped(file, each) ? 'skipped' : 'run']++;
          if (isSkipped(file, each)) continue;
          const { status, findings } = await engine.validate(
            { name: 'm.json', content: JSON.stringify(each.data) },
            { rules },
          );
          if (status !== (each.valid ? 'valid' : 'invalid'))
            wrong.push(`${file}: ${description}: ${each.description}: ${findings[0]?.message}`);
        }
      }
    }
    expect(wrong).toEqual([]);
    expect(counts.run).toBeGreaterThan(600);
    expect(counts.skipped).toBeLessThan(20);
    if (checkout) console.log(draft, counts);
  });
});
