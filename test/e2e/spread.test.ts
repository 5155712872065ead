import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import validateMachine from 'asl-validator';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { MAX_PARTS } from '../../packages/functions/src/workers/steps.js';
import { MAX_ROUNDS } from '../../packages/functions/src/workers/turn.js';
import { zip } from '../support/archives.js';
import { codes, example } from '../support/datasets.js';
import { deploy, httpEvent, machineDefinition } from '../support/deployment.js';
import { uncovered } from '../support/rights.js';
import { folder, rulegate } from '../support/tools.js';

const SETTINGS = { RULEGATE_PART_BYTES: '30000', RULEGATE_OPEN: 'true', AWS_MAX_ATTEMPTS: '1' };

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

let aws, worker;
beforeAll(async () => {
  aws = await deploy();
  worker = aws.start('Files', SETTINGS);
});
beforeEach(async () => {
  aws.fails = () => false;
  await aws.verdicts();
});
afterAll(() => aws.stop());

async function locally(threads) {
  const path = join(folder({ 'set.zip': DATASET }), 'set.zip');
  return JSON.parse((await rulegate(['validate', path, '-s', 'none', '-o', 'json', '--threads', threads])).stdout);
}

const dropped = async (name, bytes = DATASET) => {
  await aws.drop(`inbox/schema=none/${name}`, bytes);
  await aws.pump('WorkQueue', worker);
};

/** Runs the steps on the worker, but those that `isDoomed` picks on an instance that is killed as it first writes. */
const killing = (isDoomed) => (step) => {
  if (!isDoomed(step)) return worker.invoke(step);
  const victim = aws.start('Files', { ...SETTINGS, AWS_ACCESS_KEY_ID: 'Victim' });
  aws.fails = ({ caller, action }) =>
    caller === 'Victim' && action === 's3:PutObject' && victim.stop().then(() => true);
  return victim.invoke(step);
};

test('the state machine is sound', () => {
  expect(validateMachine(machineDefinition()).errorsText()).toBe('');
  expect(validateMachine({ ...machineDefinition(), StartAt: 'Nowhere' }).isValid).toBe(false);
});

test('one thread, three threads, and a part and a merge that are each killed once give one report', async () => {
  const expected = await locally('1');
  expect(expected.totals.error).toBeGreaterThan(20);
  expect(await locally('3')).toEqual(expected);

  await dropped('set.zip');
  const killed = new Set();
  const once = ({ step, index }) => (step === 'merge' || index === 1) && killed.size < killed.add(step).size;
  expect(await aws.runMachine(killing(once))).toEqual(['SUCCEEDED']);
  const [verdict, ...others] = await aws.verdicts();
  const { source: _, ...report } = await aws.read(verdict.report);
  expect([report, others, killed.size]).toEqual([expected, [], 2]);
  expect(uncovered(aws.calls.filter(({ caller }) => caller !== 'Victim'))).toEqual([]);
});

test('a job shows its progress, names a part that keeps being killed, and is mended by a second run', async () => {
  const api = aws.start('Api', SETTINGS);
  const call = async (...request) => JSON.parse((await api.invoke(httpEvent(...request))).body);
  const validation = { filename: 'set.zip', include_schema: false, rules: 'everyLineIsReferenced' };
  const { id } = await call('POST', '/api/validations', { body: JSON.stringify({ validation }) });
  await aws.drop(`uploads/${id}`, DATASET);
  await aws.pump('WorkQueue', worker);

  let running;
  const invoke = killing(({ index }) => index === 1);
  const watching = async (step) => {
    if (step.step === 'merge') running = await call('GET', `/api/validations/${id}`);
    return invoke(step);
  };
  expect(await aws.runMachine(watching)).toEqual(['FAILED']);
  expect([running.user_status, running.progress > 0.3 && running.progress < 1]).toEqual(['pending', true]);
  const report = await call('GET', `/api/validations/${id}/report`);
  expect([report.status, codes(report)]).toEqual(['incomplete', ['part-failed']]);
  expect(report.findings[0].message).toMatch(/Part 2 of \d+.*line-/);

  // The first release queued its parts so.
  await aws.send('WorkQueue', JSON.stringify({ task: 'part', subject: { job: id }, index: 1 }), {
    'rulegate-task': '1',
  });
  await aws.pump('WorkQueue', worker);
  expect(await aws.runMachine(worker.invoke)).toEqual(['SUCCEEDED']);
  const verdicts = (await aws.verdicts()).sort((a, b) => a.status.localeCompare(b.status));
  expect(verdicts).toMatchObject([{ status: 'incomplete', abandoned: true }, { status: 'valid' }]);
  expect(verdicts[0].id).not.toBe(verdicts[1].id);
});

test('a merge that keeps being killed is named in an incomplete report', async () => {
  await dropped('merge.zip');
  expect(await aws.runMachine(killing(({ step }) => step === 'merge'))).toEqual(['FAILED']);
  const [{ status, report }] = await aws.verdicts();
  expect([status, (await aws.read(report)).findings[0].message]).toEqual([
    'incomplete',
    expect.stringMatching(/merge kept failing \(Lambda.Unknown/),
  ]);
});

test('an execution that is broken off gets its verdict through the work queue', async () => {
  const input = JSON.stringify({ subject: { file: { bucket: 'inboxbucket', key: 'inbox/aborted.zip' } } });
  await aws.send('WorkQueue', JSON.stringify({ source: 'aws.states', detail: { status: 'ABORTED', input } }));
  await aws.pump('WorkQueue', worker);
  expect(await aws.verdicts()).toMatchObject([{ status: 'incomplete', source: { id: 'inbox/aborted.zip' } }]);
});

test('a zip that could not be read is tried again, and not taken for a small one', async () => {
  let reads = 0;
  // The first call opens the object.
  aws.fails = ({ resource }) => resource.endsWith('/flaky.zip') && ++reads === 2;
  await dropped('flaky.zip');
  expect([await aws.verdicts(), await aws.runMachine(worker.invoke)]).toEqual([[], ['SUCCEEDED']]);
});

test('parts of two uploads are never merged into one report', async () => {
  await dropped('replaced.zip');
  await aws.runMachine(async (step) => {
    if (step.step === 'merge')
      await aws.drop('inbox/schema=none/replaced.zip', Buffer.concat([DATASET, Buffer.from(' ')]));
    return worker.invoke(step);
  });
  expect(await aws.verdicts()).toMatchObject([{ status: 'incomplete' }]);
  await aws.drain('WorkQueue');
});

test('a zip of very many small files is spread too, and its entries share their requests', async () => {
  await dropped('many.zip', zip(Object.fromEntries(Array.from({ length: 4001 }, (_, i) => [`${i}.json`, '{}']))));
  const steps = [];
  await aws.runMachine((step) => steps.push(`${step.step}${step.index ?? ''}`) && worker.invoke(step));
  // With the SDK's retries off, a connection that was closed while idle makes a step run again.
  expect([...new Set(steps)].sort()).toEqual(['merge', 'part0', 'part1', 'part2', 'split', 'turn']);
  expect(aws.calls.filter(({ resource }) => resource.endsWith('/many.zip')).length).toBeLessThan(3 * steps.length);
});

test.each([1, 2])('of five large files, %i at a time are worked on', async (most) => {
  const capped = aws.start('Files', { ...SETTINGS, RULEGATE_LARGE_BYTES: '1', RULEGATE_LARGE_AT_ONCE: String(most) });
  for (let n = 0; n < 5; n++) await aws.drop(`inbox/capped-${most}-${n}.json.gz`, gzipSync('{}'));
  await aws.pump('WorkQueue', capped);
  const working = new Set();
  let peak = 0;
  const statuses = await aws.runMachine(async (step) => {
    if (step.step === 'split') peak = Math.max(peak, working.add(step.subject.file.key).size);
    const result = await capped.invoke(step);
    if (step.step === 'merge') working.delete(step.subject.file.key);
    return result;
  });
  expect([statuses, (await aws.verdicts()).length]).toEqual([Array(5).fill('SUCCEEDED'), 5]);
  expect(peak).toBeLessThanOrEqual(most);
});

test('every retry has jitter and a cap, and the longest execution fits in its history', () => {
  const { Retry } = machineDefinition().States.Parts.ItemProcessor.States.Part;
  expect(Retry.filter(({ JitterStrategy, MaxDelaySeconds }) => JitterStrategy !== 'FULL' || !MaxDelaySeconds)).toEqual(
    [],
  );
  const eventsOfPart = 6 + 3 * (1 + Retry.reduce((sum, { MaxAttempts }) => sum + MaxAttempts, 0));
  expect((MAX_PARTS + 3) * eventsOfPart + 9 * MAX_ROUNDS).toBeLessThan(25_000);
});

test('large work whose standing rule is gone says so, and is mended by a second run', async () => {
  const strict = aws.start('Files', { ...SETTINGS, RULEGATE_LARGE_BYTES: '1', RULEGATE_RULES: 'acme:late' });
  await aws.drop('inbox/late.json', '{"a": 1}');
  await aws.pump('WorkQueue', strict);
  expect(await aws.runMachine(strict.invoke)).toEqual(['FAILED']);
  const [given] = await aws.verdicts();
  expect([given.abandoned, codes(await aws.read(given.report))]).toEqual([
    true,
    expect.arrayContaining(['rule-not-found']),
  ]);

  await aws.rulesets.save('acme:late', 'rule late item a int once ends');
  const { id: key, type: _, ...file } = given.source;
  await aws.send('WorkQueue', JSON.stringify({ task: 'drop', file: { ...file, key } }), { 'rulegate-task': '1' });
  await aws.pump('WorkQueue', strict);
  await aws.runMachine(strict.invoke);
  expect(await aws.verdicts()).toMatchObject([{ status: 'valid' }]);
});
