import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { zip } from '../support/archives.js';
import { codes, example } from '../support/datasets.js';
import { deploy, httpEvent, uncovered } from '../support/deployment.js';
import { folder, rulegate } from '../support/tools.js';

const SETTINGS = { RULEGATE_PART_BYTES: '30000', RULEGATE_OPEN: 'true' };

// The lines come first and their stops last, so that the references between them cross parts.
const DATASET = zip(
  Object.fromEntries(
    ['line', 'stops'].flatMap((kind) =>
      Array.from({ length: 12 }, (_, i) => [
        `${kind}-${i}.xml`,
        example(`netex/${i % 3 ? 'faulty' : 'clean'}/${kind}.xml`).replaceAll('FJORD', `F${i}`),
      ]),
    ),
  ),
);

let aws;
beforeAll(async () => {
  aws = await deploy();
});
afterAll(() => aws.stop());

async function locally(threads) {
  const path = join(folder({ 'set.zip': DATASET }), 'set.zip');
  return JSON.parse((await rulegate(['validate', path, '-s', 'none', '-o', 'json', '--threads', threads])).stdout);
}

test('one thread, three threads, and parts that are killed and repeated give one report', async () => {
  const expected = await locally('1');
  expect(expected.totals.error).toBeGreaterThan(20);
  expect(await locally('3')).toEqual(expected);

  const [victim, worker] = [aws.start('Files', SETTINGS), aws.start('Files', SETTINGS)];
  await aws.drop('inbox/schema=none/set.zip', DATASET);
  await aws.deliver('WorkQueue', worker, await aws.receive('WorkQueue'));
  const parts = await aws.receive('WorkQueue');
  expect(parts.length).toBeGreaterThan(2);
  aws.fails = ({ action }) => action === 's3:PutObject' && victim.stop();
  await expect(aws.deliver('WorkQueue', victim, [parts[0]])).rejects.toThrow('died');
  aws.fails = () => false;
  await worker.invoke({ Records: [parts[1]] });
  for (const part of parts.toReversed()) await aws.deliver('WorkQueue', worker, [part]);
  await worker.invoke({ Records: [parts[1]] });
  await aws.pump('WorkQueue', worker);

  const verdicts = await aws.verdicts();
  expect(new Set(verdicts.map((verdict) => JSON.stringify(verdict))).size).toBe(1);
  const { source: _, ...report } = await aws.read(verdicts[0].report);
  expect(report).toEqual(expected);
  expect(uncovered(aws.calls)).toEqual([]);
});

test('a job shows its progress, and names a part that keeps failing', async () => {
  const [api, worker] = [aws.start('Api', SETTINGS), aws.start('Files', SETTINGS)];
  const call = async (...request) => JSON.parse((await api.invoke(httpEvent(...request))).body);
  const validation = { filename: 'set.zip', include_schema: false, rules: 'everyLineIsReferenced' };
  const { id } = await call('POST', '/api/validations', { body: JSON.stringify({ validation }) });
  await aws.drop(`uploads/${id}`, DATASET);
  await aws.deliver('WorkQueue', worker, await aws.receive('WorkQueue'));

  aws.fails = ({ action, resource }) => action === 's3:PutObject' && resource.endsWith('/parts/1');
  await aws.deliver('WorkQueue', worker, await aws.receive('WorkQueue'));
  const running = await call('GET', `/api/validations/${id}`);
  expect([running.user_status, running.progress > 0.3 && running.progress < 1]).toEqual(['pending', true]);
  await aws.pump('WorkQueue', worker);
  const report = await call('GET', `/api/validations/${id}/report`);
  expect([report.status, codes(report)]).toEqual(['incomplete', ['part-failed']]);
  expect(report.findings[0].message).toMatch(/Part 2 of \d+.*line-/);
  expect(await aws.drain('DeadLetterQueue')).toHaveLength(1);
});

/** Drops the dataset, and gives a worker with the event that tells of it. */
async function dropped(name, bytes = DATASET) {
  aws.fails = () => false;
  await aws.verdicts();
  await aws.drop(`inbox/schema=none/${name}`, bytes);
  return [aws.start('Files', { ...SETTINGS, AWS_MAX_ATTEMPTS: '1' }), await aws.receive('WorkQueue')];
}

test('a zip that could not be listed is tried again, and not taken for a small one', async () => {
  const [worker, event] = await dropped('flaky.zip');
  let reads = 0;
  // The first call opens the object, and the second reads its first bytes.
  aws.fails = ({ resource }) => resource.endsWith('/flaky.zip') && ++reads === 3;
  await aws.deliver('WorkQueue', worker, event);
  expect(await aws.verdicts()).toEqual([]);
  await aws.deliver('WorkQueue', worker, await aws.receive('WorkQueue'));
  expect((await aws.drain('WorkQueue')).length).toBeGreaterThan(2);
});

test('parts of two uploads are never merged into one report', async () => {
  const [worker, event] = await dropped('replaced.zip');
  await aws.deliver('WorkQueue', worker, event);
  const [first, ...others] = await aws.receive('WorkQueue');
  await aws.deliver('WorkQueue', worker, [first]);
  await aws.drop('inbox/schema=none/replaced.zip', Buffer.concat([DATASET, Buffer.from(' ')]));
  await aws.deliver('WorkQueue', worker, others);
  expect(new Set((await aws.verdicts()).map(({ status }) => status))).toEqual(new Set(['incomplete']));
  await aws.drain('WorkQueue');
});

test('a zip of very many small files is spread too', async () => {
  const many = zip(Object.fromEntries(Array.from({ length: 4001 }, (_, i) => [`${i}.json`, '{}'])));
  const [worker, event] = await dropped('many.zip', many);
  await aws.deliver('WorkQueue', worker, event);
  expect(await aws.drain('WorkQueue')).toHaveLength(3);
});
