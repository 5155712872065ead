import { SendMessageBatchCommand, SQSClient } from '@aws-sdk/client-sqs';
import { ConflictError, Engine, FolderStore, MemoryStore } from '@rulegate/core';
import { collect } from '@rulegate/core/internal';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { receivedIn } from '../../packages/functions/src/aws/attributes.js';
import { S3Store } from '../../packages/functions/src/aws/s3-store.js';
import { SqsQueue } from '../../packages/functions/src/aws/sqs-queue.js';
import { sqsIn } from '../../packages/functions/src/aws/sqs-wire.js';
import { FolderQueue } from '../../packages/functions/src/local/folder-queue.js';
import { deploy } from '../support/deployment.js';
import { folder, listen } from '../support/tools.js';

let aws;
beforeAll(async () => {
  aws = await deploy();
});
afterAll(() => aws.stop());

const resultsQueue = () => new SqsQueue(sqsIn('us-east-1', aws.endpoint), aws.names.ResultsQueue);
const bytes = (text) => Buffer.from(text);
const winners = async (attempts) => (await Promise.allSettled(attempts)).filter(({ status }) => status === 'fulfilled');

describe.each([
  ['S3', () => new S3Store(aws.s3, aws.names.DataBucket)],
  ['folder', () => new FolderStore(folder())],
  ['memory', () => new MemoryStore()],
])('the %s store', (_, create) => {
  test('keeps, replaces and deletes a value under an awkward key', async () => {
    const [store, key] = [create(), 'a/é b+c%3A.json'];
    expect(await store.get(key)).toBeUndefined();
    await store.put(key, bytes('one'));
    await store.put(key, bytes('two'));
    expect(Buffer.from((await store.get(key)).body).toString()).toBe('two');
    await store.delete(key);
    await store.delete(key);
    expect(await store.open(key)).toBeUndefined();
  });

  test('writes on a condition', async () => {
    const store = create();
    await expect(store.put('c', bytes('0'), { ifMatch: '"none"' })).rejects.toThrow(ConflictError);
    expect(await winners([1, 2, 3, 4].map((n) => store.put('c', bytes(`${n}`), { ifAbsent: true })))).toHaveLength(1);
    const { etag } = await store.get('c');
    expect(await winners([5, 6, 7, 8].map((n) => store.put('c', bytes(`${n}`), { ifMatch: etag })))).toHaveLength(1);
  });

  test('lists by prefix, past one page', async () => {
    const store = create();
    const keys = Array.from({ length: 1005 }, (_, n) => `many/${n % 3}/${n}`).sort();
    for (let i = 0; i < keys.length; i += 50)
      await Promise.all(keys.slice(i, i + 50).map((key) => store.put(key, bytes(''))));
    await store.put('many-more', bytes(''));
    expect(await store.list('many/')).toEqual(keys);
    expect(await store.list('nothing/')).toEqual([]);
  });

  test('reads ranges', async () => {
    const store = create();
    await store.put('digits', bytes('0123456789'));
    const source = await store.open('digits');
    const read = async (start, end) => (await collect(source.read(start, end))).toString();
    expect([source.size, await read(2, 5), await read(8, 99), await read(0, 0)]).toEqual([10, '234', '89', '']);
  });

  test('lets one of two racing creates of a slug win', async () => {
    const store = create();
    const attempts = ['a', 'b'].map((name) =>
      new Engine({ store }).rulesets.create({ name, slug: 'race', definition: 'rule r ends' }),
    );
    const won = await winners(attempts);
    expect(won).toHaveLength(1);
    expect(await new Engine({ store }).rulesets.get(won[0].value.id)).toEqual(won[0].value);
  });
});

test.each([
  [
    'SQS',
    () => resultsQueue(),
    async () =>
      (await aws.drain('ResultsQueue')).map(({ body, messageAttributes }) => [
        body,
        messageAttributes.kind?.stringValue,
      ]),
  ],
  [
    'folder',
    () => new FolderQueue(new FolderStore(folder()), 'results'),
    async (queue) =>
      (await Promise.all((await queue.ids()).map((id) => queue.read(id)))).map(({ body, attributes }) => [
        body,
        attributes?.kind,
      ]),
  ],
])('the %s queue delivers each message with its attributes', async (_, create, drain) => {
  const queue = create();
  const messages = [{ body: 'é\n"', attributes: { kind: 'a' } }, { body: 'b' }, { body: 'b' }];
  expect(await queue.sendAll(messages)).toEqual([undefined, undefined, undefined]);
  expect((await drain(queue)).sort()).toEqual([
    ['b', undefined],
    ['b', undefined],
    ['é\n"', 'a'],
  ]);
});

test('attributes keep their types and binary values through SQS', async () => {
  const attributes = { a: 'é', n: { type: 'Number.int', value: '7' }, b: { type: 'Binary.gif', value: 'AP+A' } };
  await resultsQueue().sendAll([{ body: 'x', attributes }]);
  expect((await aws.drain('ResultsQueue')).map(receivedIn)).toMatchObject([{ body: 'x', attributes }]);
});

test('messages are sent ten to a call, and fewer where they are large', async () => {
  const sizes = [];
  const sqs = async (_, { Entries }) => sizes.push(Entries.length) && { Successful: Entries };
  const bodies = [...Array(12).fill('x'), ...Array(3).fill('x'.repeat(400_000))];
  await new SqsQueue(sqs, 'url').sendAll(bodies.map((body) => ({ body })));
  expect(sizes).toEqual([10, 4, 1]);
});

describe('a call to SQS', () => {
  test("is signed as the SDK's signer would, has the SDK's body, and carries the trace", async () => {
    const seen = [];
    const sqs = await listen(async (request, response) => {
      seen.push({ headers: request.headers, body: Buffer.concat(await request.toArray()).toString() });
      response.end('{}');
    });
    vi.stubEnv('AWS_SESSION_TOKEN', 'session');
    vi.stubEnv('_X_AMZN_TRACE_ID', 'Root=1');
    const client = new SQSClient({ endpoint: sqs.url, region: 'eu-north-1', useQueueUrlAsEndpoint: false });
    const MessageAttributes = { b: { DataType: 'Binary', BinaryValue: Buffer.from([255]) } };
    await client.send(
      new SendMessageBatchCommand({ QueueUrl: 'q', Entries: [{ Id: '0', MessageBody: 'é🚀', MessageAttributes }] }),
    );
    await new SqsQueue(sqsIn('eu-north-1', sqs.url), 'q').sendAll([
      { body: 'é🚀', attributes: { b: { type: 'Binary', value: '/w==' } } },
    ]);
    sqs.close();
    const [theirs, { headers, body }] = seen;
    expect([JSON.parse(body), headers['x-amz-target'], headers['x-amzn-trace-id']]).toEqual([
      JSON.parse(theirs.body),
      theirs.headers['x-amz-target'],
      'Root=1',
    ]);

    const signed = /SignedHeaders=([^,]+)/.exec(headers.authorization)[1].split(';');
    const request = {
      method: 'POST',
      path: '/',
      body,
      headers: Object.fromEntries(signed.map((name) => [name, headers[name]])),
    };
    const signingDate = new Date(headers['x-amz-date'].replace(/(....)(..)(..)T(..)(..)/, '$1-$2-$3T$4:$5:'));
    const signer = Object.assign(await client.config.signer(), { applyChecksum: false });
    expect([(await signer.sign(request, { signingDate })).headers.authorization, signed]).toEqual([
      headers.authorization,
      expect.arrayContaining(['x-amz-security-token']),
    ]);
    vi.unstubAllEnvs();
  });

  test.each([
    [503, '<html>', 3, 'SQS answered 503'],
    [400, '{"__type": "com.amazonaws.sqs#RequestThrottled", "message": "Slow"}', 3, 'Slow'],
    [400, '{"__type": "com.amazonaws.sqs#QueueDoesNotExist", "message": "Gone"}', 1, 'Gone'],
  ])('that gets %i %s is made %i times', async (status, body, times, message) => {
    let calls = 0;
    const sqs = await listen((_, response) => ++calls && response.writeHead(status).end(body));
    const [failure] = await new SqsQueue(sqsIn('eu-north-1', sqs.url), 'q').sendAll([{ body: 'x' }]);
    sqs.close();
    expect([calls, failure.message]).toEqual([times, message]);
  });
});
