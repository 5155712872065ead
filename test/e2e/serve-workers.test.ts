import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { example } from '../support/datasets.js';
import { eventually, folder, reportAt, serve } from '../support/tools.js';

const health = async (url: string): Promise<number> => (await fetch(`${url}/health`)).status;

test.each([
  ['RULEGATE_RETRY_SECONDS', '0.5'],
  ['RULEGATE_MAX_BODY_BYTES', '1MB'],
  ['RULEGATE_MAX_UPLOAD_BYTES', '-1'],
  ['RULEGATE_OPEN', 'yes'],
  ['RULEGATE_SCHEMA_MIRROR', 'mirror'],
  ['RULEGATE_OWN_RULES', './no-such-rule.ts'],
])('%s=%s stops the start', async (name, value) => {
  await expect(serve({ env: { [name]: value } }).then((server) => server.stop())).rejects.toThrow(name);
});

test('health fails while the workers cannot read their queue', async () => {
  const data = folder({ 'queues/.keep': '' });
  const { url, stop } = await serve({ data });
  try {
    expect(await health(url)).toBe(200);
    symlinkSync('work', join(data, 'queues/work'));
    await eventually(async () => (await health(url)) === 503);
    rmSync(join(data, 'queues/work'));
    await eventually(async () => (await health(url)) === 200);
  } finally {
    await stop();
  }
});

const GREEDY = `import { defineRule } from 'rulegate';
export default defineRule({
  name: 'greedy',
  summary: 'Fills the heap for one line',
  codes: {},
  visit: () => ({
    Line(line) {
      const hoard = [];
      while (line.id.includes('GREEDY')) hoard.push(new Array(10_000).fill(hoard.length));
    },
  }),
});`;

test('a file that exhausts the heap is given up on alone, and health tells of it', async () => {
  const line = example('netex/faulty/line.xml');
  const rule = join(folder({ 'greedy.mjs': GREEDY }), 'greedy.mjs');
  // These take many turns to read, so they are still at work when the heap runs out.
  const slow = line.replace('</PublicationDelivery>', `${'<!-- padding -->\n'.repeat(1_500_000)}$&`);
  const data = folder({ 'inbox/a.xml': slow, 'inbox/b.xml': line.replaceAll('FJORD', 'GREEDY'), 'inbox/c.xml': slow });
  const env = { NODE_OPTIONS: '--max-old-space-size=128', RULEGATE_SCHEMA: 'none', RULEGATE_OWN_RULES: rule };
  const { url, stop } = await serve({ data, env });
  const isAbandoned = async (name: string): Promise<boolean> =>
    (await reportAt(data, `${name}.json`)).findings.some(({ code }) => code === 'abandoned');
  try {
    await eventually(async () => (await health(url)) === 503);
    expect([await isAbandoned('a.xml'), await isAbandoned('c.xml'), await isAbandoned('b.xml')]).toEqual([
      false,
      false,
      true,
    ]);
    writeFileSync(join(data, 'inbox/d.xml'), line);
    expect(await isAbandoned('d.xml')).toBe(false);
    await eventually(() => readdirSync(join(data, 'queues/work')).length === 0);
    expect(readdirSync(join(data, 'queues/dead-letter'))).toHaveLength(1);
    expect(await health(url)).toBe(200);
  } finally {
    await stop();
  }
}, 120_000);

test('a plain file in the input folder is a message, whatever it looks like and however it was saved', async () => {
  const script = 'rule r item a int once ends info m uses rule r a: "x" ends';
  const data = folder({
    'queues/input/sender=acme/windows.txt': Buffer.from(`\uFEFF${script}`, 'utf16le'),
    'queues/input/strict=true/event.json': '{"Event": "s3:TestEvent"}',
    'queues/input/empty.json': '',
    'queues/input/half.json.part': '{',
    'queues/input/huge.json': `"${'x'.repeat(2000)}"`,
    '.taken/queues/input/1-a/killed.cxio': script.replace('"x"', '1'),
    'queues/input/set=train/folder.json': '{}',
    'real.json': '{}',
    'queues/results/.keep': '',
  });
  symlinkSync('../../real.json', join(data, 'queues/input/link.json'));
  const { stop, output } = await serve({ data, env: { RULEGATE_MAX_BODY_BYTES: '1000' } });
  try {
    const results = join(data, 'queues/results');
    const said = () =>
      readdirSync(results)
        .filter((name) => name.endsWith('.json'))
        .map((name) => JSON.parse(JSON.parse(readFileSync(join(results, name), 'utf8')).body))
        .map(({ source, status }) => `${source.reference} ${source.sender} ${status}`)
        .sort();
    await expect
      .poll(said)
      .toEqual([
        'empty.json undefined invalid',
        'event.json undefined invalid',
        'folder.json undefined valid',
        'killed.cxio undefined valid',
        'link.json undefined valid',
        'windows.txt acme invalid',
      ]);
    expect(readdirSync(join(data, 'queues/input')).filter((name) => !name.includes('='))).toEqual([
      'half.json.part',
      'huge.json',
    ]);
    expect(output()).toMatch(/past RULEGATE_MAX_BODY_BYTES.*huge.json/);
  } finally {
    await stop();
  }
});
