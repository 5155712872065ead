import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { deploy, httpEvent } from '../support/deployment.js';
import { root } from '../support/machine.js';
import { uncovered } from '../support/rights.js';

const RULE = 'rule r item qty int once ends';
const [GOOD, BAD] = ['{"qty": 1}', '{"qty": "x"}'];
const SETTINGS = { RULEGATE_OPEN: 'true', RULEGATE_RULES: 'acme:orders', AWS_MAX_ATTEMPTS: '1' };

let aws, files, messages;
beforeAll(async () => {
  aws = await deploy();
  await aws.rulesets.save('acme:orders', RULE);
  [files, messages] = ['Files', 'Messages'].map((name) => aws.start(name, SETTINGS));
});
beforeEach(async () => {
  aws.fails = aws.answers = aws.breaksBody = () => false;
  for (const queue of ['WorkQueue', 'InputQueue', 'ResultsQueue', 'DeadLetterQueue']) await aws.drain(queue);
  aws.events.length = 0;
});
afterAll(() => aws.stop());

function s3Event(key, more = {}) {
  const event = JSON.parse(readFileSync(join(root, 'test/fixtures/events/s3.json'), 'utf8'));
  Object.assign(event.Records[0].s3.object, { key, ...more });
  return event;
}

const callsDuring = async (work) => {
  const from = aws.calls.length;
  await work();
  return aws.calls.slice(from);
};

test.each([
  [
    "Lambda's record of an event that failed",
    { requestContext: { condition: 'RetriesExhausted' }, requestPayload: { qty: 1 }, qty: 1 },
  ],
  ['an event of an unknown kind', { source: 'aws.ec2', qty: 1 }],
])('on the work queue, %s is never valid, and is kept', async (_, event) => {
  await aws.send('WorkQueue', JSON.stringify(event), { rules: 'acme:orders' });
  await aws.pump('WorkQueue', files);
  expect(await aws.verdicts()).toMatchObject([{ status: 'incomplete', abandoned: true }]);
  expect(await aws.drain('DeadLetterQueue')).toMatchObject([{ body: JSON.stringify(event) }]);
});

test("on a queue of the owner's, an envelope is not checked in place of its data", async () => {
  const body = JSON.stringify({ Type: 'Notification', TopicArn: 'arn:aws:sns:x', Message: BAD, qty: 1 });
  const Records = [
    { messageId: 'wrapped', body, eventSource: 'aws:sqs', eventSourceARN: 'arn:aws:sqs:us-east-1:000000000000:theirs' },
  ];
  expect((await files.invoke({ Records })).batchItemFailures).toHaveLength(1);
  expect(await aws.verdicts()).toMatchObject([{ status: 'incomplete', abandoned: true }]);
});

test("a user's own code is no fault of ours, whatever its name", async () => {
  const assertion = '<rule context="a"><assert id="no-space" test="false()">No</assert></rule>';
  await aws.rulesets.save(
    'acme:space',
    `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern>${assertion}</pattern></schema>`,
  );
  await aws.send('InputQueue', '<a><qty>1</qty></a>', { rules: 'acme:space' });
  await aws.pump('InputQueue', messages);
  expect((await aws.verdicts()).map(({ status, abandoned }) => [status, abandoned])).toEqual([['invalid', undefined]]);
});

test.each([
  ['not UTF-8', Buffer.from('ff00fe80', 'hex'), '/wD+gA=='],
  ['no character of XML', Buffer.from('\uFFFF'), '\uFFFF'],
  ['huge', Buffer.alloc(600_000, '\\'), '\\'.repeat(1000)],
])('a message whose id is %s gets its verdict', async (_, BinaryValue, reference) => {
  await aws.send('InputQueue', GOOD, { id: { DataType: 'Binary', BinaryValue } });
  await aws.pump('InputQueue', messages);
  expect(await aws.verdicts()).toMatchObject([{ status: 'valid', source: { reference } }]);
});

test('a message that was throttled twenty times still gets its check', async () => {
  await aws.send('InputQueue', GOOD);
  for (let receives = 0; receives < 20; receives++) await aws.receive('InputQueue', 0);
  await aws.pump('InputQueue', messages);
  expect(await aws.verdicts()).toMatchObject([{ status: 'valid' }]);
});

describe("the owner's fault", () => {
  test.each([
    ['a standing rule that is gone', { RULEGATE_RULES: 'acme:gone' }, GOOD, {}],
    ['the same, where no finding is asked for', { RULEGATE_RULES: 'acme:gone' }, GOOD, { max_findings: '0' }],
    ['the same, where the sender names it too', { RULEGATE_RULES: 'acme:gone' }, GOOD, { rules: 'acme:gone' }],
    ['a default schema that is gone', { RULEGATE_SCHEMA: 'gone' }, '<PublicationDelivery/>', {}],
  ])('%s is tried five times and kept, and its redrive can be matched', async (_, env, body, attributes) => {
    const worker = aws.start('Messages', { AWS_MAX_ATTEMPTS: '1', ...env });
    const { MessageId, MD5OfMessageBody } = await aws.send('InputQueue', body, attributes);
    await aws.pump('InputQueue', worker);
    expect(worker.log().match(/message failed/g)).toHaveLength(5);
    expect(await aws.verdicts()).toMatchObject([
      { abandoned: true, source: { id: MessageId, md5OfBody: MD5OfMessageBody } },
    ]);
    expect(await aws.redrive('InputQueue')).toHaveLength(1);
    await aws.pump('InputQueue', aws.start('Messages', { RULEGATE_RULES: 'acme:orders' }));
    if (attributes.rules) return expect(await aws.verdicts()).toMatchObject([{ status: 'incomplete' }]);
    const [{ source, abandoned }] = await aws.verdicts();
    expect([abandoned, source.id === MessageId, source.md5OfBody]).toEqual([undefined, false, MD5OfMessageBody]);
  });

  test("tells a caller over HTTP to try again, and the caller's own does not", async () => {
    const retryAfter = async (env, query) => {
      const api = aws.start('Api', { ...SETTINGS, ...env });
      return (await api.invoke(httpEvent('POST', `/api/validate${query}`, { body: GOOD }))).headers['retry-after'];
    };
    expect([await retryAfter({ RULEGATE_RULES: 'acme:gone' }, ''), await retryAfter({}, '?rules=acme:gone')]).toEqual([
      '10',
      undefined,
    ]);
  });
});

describe('S3', () => {
  test('a bucket in another region is followed there', async () => {
    await aws.drop('inbox/far.json', GOOD);
    aws.answers = ({ resource }, response, { headers }) =>
      resource.startsWith('inboxbucket') &&
      !headers.authorization.includes('/eu-north-1/') &&
      response.writeHead(301, { 'x-amz-bucket-region': 'eu-north-1' }).end();
    await aws.pump('WorkQueue', aws.start('Files', { RULEGATE_RULES: 'acme:orders' }));
    expect(await aws.verdicts()).toMatchObject([{ status: 'valid' }]);
  });

  test('a body that breaks off again and again is read on, within one try', async () => {
    await aws.drop('inbox/long.jsonl', `${`${GOOD}\n`.repeat(50_000)}${BAD}\n`);
    let breaks = 0;
    aws.breaksBody = ({ resource }) => resource.endsWith('/long.jsonl') && ++breaks < 6;
    await files.invoke(s3Event('inbox/long.jsonl'));
    const [{ report }] = await aws.verdicts();
    expect([breaks >= 6, (await aws.read(report)).findings]).toMatchObject([true, [{ line: 50_001 }]]);
  });

  test('a job keeps to the first version of its upload', async () => {
    const api = aws.start('Api', SETTINGS);
    const body = JSON.stringify({ validation: { filename: 'a.json' } });
    const { id } = JSON.parse((await api.invoke(httpEvent('POST', '/api/validations', { body }))).body);
    const asked = [];
    aws.answers = ({ resource }, response, { url }) => {
      if (!resource.endsWith(`uploads/${id}`)) return false;
      asked.push(new URL(url, 'http://x').searchParams.get('versionId'));
      return response.writeHead(500).end();
    };
    for (const versionId of ['first', 'second'])
      await expect(files.invoke(s3Event(`uploads/${id}`, { versionId }))).rejects.toThrow();
    expect(asked).toEqual(['first', 'first']);
  });

  test.each([
    [404, undefined, 'gone'],
    [405, undefined, 'gone'],
    [403, true, 's3:GetObjectVersion'],
  ])('a version that answers %i is never valid, and its report says why', async (status, abandoned, words) => {
    aws.answers = ({ resource }, response) => resource.startsWith('inboxbucket') && response.writeHead(status).end();
    await aws.send('WorkQueue', JSON.stringify(s3Event(`inbox/${status}.json`, { versionId: 'v' })));
    await aws.pump('WorkQueue', files);
    const [verdict] = await aws.verdicts();
    expect([verdict.status, verdict.abandoned]).toEqual(['incomplete', abandoned]);
    expect((await aws.read(verdict.report)).findings[0].message).toContain(words);
  });
});

describe('verdicts', () => {
  const sendTen = async () => {
    for (let n = 0; n < 10; n++) await aws.send('InputQueue', n < 4 ? BAD : GOOD, { id: String(n) });
    return aws.receive('InputQueue');
  };

  test('of a batch go in one call to the queue and one to the bus, which gets no valid message', async () => {
    const batch = await sendTen();
    await messages.invoke({ Records: [{ ...batch[9], messageId: 'warming' }] });
    await aws.verdicts();
    aws.events.length = 0;
    const calls = await callsDuring(() => aws.deliver('InputQueue', messages, batch));
    expect(calls.map(({ action }) => action).filter((action) => !action.startsWith('s3:'))).toEqual([
      'sqs:SendMessage',
      'events:PutEvents',
    ]);
    const invalid = (await aws.verdicts()).filter(({ status }) => status === 'invalid');
    expect(aws.events.map(({ Detail }) => JSON.parse(Detail))).toEqual(expect.arrayContaining(invalid));
    expect(aws.events).toMatchObject(Array(4).fill({ Source: 'rulegate', DetailType: 'Verdict' }));
  });

  test('an entry that fails in an answer of 200 fails its message alone', async () => {
    const Records = await sendTen();
    let lost;
    aws.answers = ({ action }, response, { body }) => {
      if (action !== 'sqs:SendMessage') return false;
      const [first, ...rest] = JSON.parse(body).Entries;
      lost = JSON.parse(first.MessageBody).source.id;
      const md5 = (text) => createHash('md5').update(text).digest('hex');
      const Successful = rest.map(({ Id, MessageBody }) => ({ Id, MD5OfMessageBody: md5(MessageBody) }));
      return response.end(JSON.stringify({ Successful, Failed: [{ Id: first.Id, Code: 'InternalError' }] }));
    };
    expect((await messages.invoke({ Records })).batchItemFailures).toEqual([{ itemIdentifier: lost }]);
  });

  test('a bus that refuses costs no verdict, and gets its event after a redrive', async () => {
    aws.answers = ({ action }, response) =>
      action === 'events:PutEvents' &&
      response.end('{"FailedEntryCount": 1, "Entries": [{"ErrorCode": "AccessDenied"}]}');
    await aws.send('InputQueue', BAD);
    await aws.drop('inbox/announced.json', GOOD);
    await aws.pump('InputQueue', messages);
    expect(await aws.drain('DeadLetterQueue')).toHaveLength(1);
    await aws.pump('WorkQueue', files);
    expect((await aws.verdicts()).map(({ status }) => status).sort()).toEqual(['invalid', 'valid']);
    expect(files.log()).toContain('EventBridge did not take the message (AccessDenied)');
    aws.answers = () => false;
    await aws.redrive('WorkQueue');
    await aws.pump('WorkQueue', files);
    expect([aws.events.length, await aws.verdicts()]).toEqual([1, []]);
  });

  test('name the sender, and heed an option of any type', async () => {
    const strict = { DataType: 'Binary', BinaryValue: Buffer.from('true') };
    await aws.send('InputQueue', '{"qty": 1, "a": 1, "a": 2}', { sender: 'acme', strict });
    await aws.send('InputQueue', GOOD);
    const batch = await aws.receive('InputQueue');
    for (const { attributes } of batch) attributes.SenderId = 'AIDA7';
    await aws.deliver('InputQueue', messages, batch);
    const said = (await aws.verdicts()).map(({ source, status }) => `${source.sender} ${status}`);
    expect(said.sort()).toEqual(['AIDA7 valid', 'acme invalid']);
  });
});

test('the roles cover all those calls', () => {
  expect(aws.calls.map(({ action }) => action)).toContain('events:PutEvents');
  expect(uncovered(aws.calls)).toEqual([]);
});
