import { afterAll, beforeAll, expect, test } from 'vitest';
import { deploy } from '../support/deployment.js';
import { eventually, listen, seeded } from '../support/tools.js';

const TOTAL = 1000;
let aws;

beforeAll(async () => {
  aws = await deploy();
});
afterAll(() => aws.stop());

const STANDING = 'rule standing item n int once ends';

test('1,000 messages each end with their verdict, or as a dead letter whose redrive gives it', async () => {
  const random = seeded(3);
  let isMended = false;
  const origin = await listen(({ url }, response) => {
    const isDown = !isMended && (url === '/never' || random(3) === 0);
    response
      .writeHead(isDown ? 503 : 200, { 'cache-control': 'no-store' })
      .end('rule r item n int once between 0 and 499 ends');
  });
  await aws.rulesets.save('acme:standing', STANDING);
  const hopeless = (n) => n % 100 === 99;
  // No message has an id of its own, so a verdict must be matched by what SQS has told the sender.
  const sent = new Map();
  for (let n = 0; n < TOTAL; n++) {
    const rules = `${origin.url}/${hopeless(n) ? 'never' : n % 4}`;
    sent.set((await aws.send('InputQueue', JSON.stringify({ n }), { rules })).MD5OfMessageBody, n);
  }
  const numberOf = ({ source }) => sent.get(source.md5OfBody);

  // With the SDK's own retries off, every failed call reaches the worker.
  const startWorker = () =>
    aws.start('Messages', {
      RULEGATE_ALLOW_HOSTS: '127.0.0.1',
      RULEGATE_RULES: 'acme:standing',
      AWS_MAX_ATTEMPTS: '1',
    });
  let worker = startWorker();
  const restart = () => {
    worker.stop();
    worker = startWorker();
  };
  const met = { writes: 0, kills: 0, throttles: 0, breaks: 0, batches: 0 };
  aws.fails = ({ action }) => {
    if (action === 's3:PutObject' && ++met.writes % 700 === 0 && ++met.kills) restart();
    return random(40) === 0;
  };
  aws.breaksBody = () => random(4) === 0 && ++met.breaks;

  const verdicts = [];
  const letters = [];
  await eventually(async () => {
    for (let batch = await aws.receive('InputQueue', 3); batch.length > 0; batch = await aws.receive('InputQueue', 3)) {
      if (random(5) === 0 && ++met.throttles) continue;
      if (++met.batches === 40) await aws.rulesets.delete('acme:standing').then(restart);
      if (met.batches === 55) await aws.rulesets.save('acme:standing', STANDING);
      const deliveries = [batch.toReversed(), ...(random(5) === 0 ? [batch] : [])];
      await Promise.allSettled(deliveries.map((records) => aws.deliver('InputQueue', worker, records)));
    }
    verdicts.push(...(await aws.verdicts()));
    letters.push(...(await aws.drain('DeadLetterQueue')));
    return (
      new Set([
        ...verdicts.filter(({ abandoned }) => !abandoned).map(numberOf),
        ...letters.map(({ md5OfBody }) => sent.get(md5OfBody)),
      ]).size === TOTAL
    );
  }, 200_000);

  verdicts.push(...(await aws.verdicts()));
  const dead = new Set(letters.map(({ md5OfBody }) => sent.get(md5OfBody)));
  const answered = new Set(verdicts.map(numberOf));
  expect([...dead].filter((n) => !answered.has(n))).toEqual([]);
  expect([...dead].filter(hopeless)).toHaveLength(TOTAL / 100);
  expect(dead.size).toBeLessThan(TOTAL / 10);
  expect(new Set(verdicts.map(({ id }) => id)).size).toBe(
    new Set(verdicts.map((verdict) => `${numberOf(verdict)} ${verdict.abandoned}`)).size,
  );

  isMended = true;
  aws.fails = aws.breaksBody = () => false;
  for (const { body, messageAttributes } of letters)
    await aws.send('InputQueue', body, { rules: messageAttributes.rules.stringValue });
  await aws.pump('InputQueue', worker);
  origin.close();
  verdicts.push(...(await aws.verdicts()));
  const real = verdicts.filter(({ abandoned }) => !abandoned);
  expect(new Set(real.map(numberOf)).size).toBe(TOTAL);
  expect(real.filter((verdict) => verdict.status !== (numberOf(verdict) < 500 ? 'valid' : 'invalid'))).toEqual([]);
  expect(verdicts.filter(({ abandoned, status }) => abandoned && status === 'valid')).toEqual([]);
  expect(Math.min(met.kills, met.throttles, met.breaks)).toBeGreaterThan(1);
}, 240_000);
