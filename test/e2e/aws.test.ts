import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { hashToken } from '@rulegate/functions';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { example } from '../support/datasets.js';
import { deploy, httpEvent } from '../support/deployment.js';
import { root } from '../support/machine.js';
import { uncovered } from '../support/rights.js';
import { resources } from '../support/template.js';
import { folder, form, listen, run } from '../support/tools.js';

const RULE = 'rule r item qty int once ends';
const GOOD = `${RULE} info m uses rule r qty: 1 ends`;
const BAD = `${RULE} info m uses rule r qty: "secret-ü" ends`;
const SETTINGS = {
  RULEGATE_TOKENS: `${hashToken('user')},north:${hashToken('north')},south:${hashToken('south')}`,
  RULEGATE_ADMIN_TOKENS: hashToken('admin'),
  RULEGATE_ALLOW_HOSTS: '127.0.0.1',
};

let aws, api, files, messages;

async function call(method, target, options = {}, instance = api) {
  const { statusCode, body } = await instance.invoke(httpEvent(method, target, { token: 'admin', ...options }));
  return { statusCode, body: body && JSON.parse(body) };
}

beforeAll(async () => {
  aws = await deploy();
  [api, files, messages] = ['Api', 'Files', 'Messages'].map((name) => aws.start(name, SETTINGS));
  await call('POST', '/api/rulesets', { body: JSON.stringify({ ruleset: { slug: 'acme:orders', definition: RULE } }) });
});
beforeEach(async () => {
  await aws.drain('WorkQueue');
  await aws.verdicts();
});
afterAll(() => aws.stop());

describe('the packaged API', () => {
  test.each([
    ['plain', GOOD, 'valid'],
    ['plain', BAD, 'invalid'],
    ['base64', Buffer.from(GOOD), 'valid'],
    ['base64 UTF-16', Buffer.from(`\uFEFF${BAD}`, 'utf16le'), 'invalid'],
    ['base64 gzip', gzipSync(BAD), 'invalid'],
  ])('gives a %s body its verdict', async (_, body, status) => {
    expect(await call('POST', '/api/validate', { body })).toMatchObject({ statusCode: 200, body: { status } });
  });

  test('refuses a body that the gateway has damaged', async () => {
    const send = (bytes) =>
      call('POST', '/api/validate', { body: bytes.toString(), headers: { 'content-length': String(bytes.length) } });
    for (const bytes of [
      Buffer.from(`${GOOD} // \xff`, 'latin1'),
      gzipSync(GOOD),
      Buffer.from(`${GOOD} // \xf0\x9f\x98 `, 'latin1'),
    ])
      expect(await send(bytes)).toMatchObject({
        statusCode: 415,
        body: { detail: expect.stringContaining('application/octet-stream') },
      });
    expect(await call('POST', '/api/validate', { body: Buffer.from(`${GOOD} // \uFFFD`) })).toMatchObject({
      body: { status: 'valid' },
    });
  });

  test('is not healthy without its standing rules', async () => {
    const statusWith = async (rules) =>
      (await call('GET', '/health', {}, aws.start('Api', { ...SETTINGS, RULEGATE_RULES: rules }))).statusCode;
    expect([await statusWith('default,acme:orders'), await statusWith('acme:gone')]).toEqual([200, 503]);
  });

  test("a ruleset keeps its id when the answer to S3's write is lost", async () => {
    let writes = 0;
    aws.losesAnswer = ({ action, resource }) =>
      action === 's3:PutObject' && resource.endsWith('rulesets/lost.json') && writes++ === 0;
    const { body } = await call('POST', '/api/rulesets', {
      body: JSON.stringify({ ruleset: { slug: 'lost', definition: RULE } }),
    });
    expect([writes, (await call('DELETE', `/api/rulesets/${body.id}`)).statusCode < 300]).toEqual([2, true]);
  });

  test('packs a large report', async () => {
    const names = Array.from({ length: 9 }, (_, i) => `rule r${i} line l item a once ends ends`).join(' ');
    const body = `${names} info m ${names
      .match(/rule \w+/g)
      .map((rule) => `uses ${rule}`)
      .join(' ')} ${'line l ends '.repeat(200)} ends`;
    const answer = await api.invoke(
      httpEvent('POST', '/api/validate', { body, token: 'user', headers: { 'accept-encoding': 'gzip' } }),
    );
    expect(JSON.parse(gunzipSync(Buffer.from(answer.body, 'base64'))).totals.error).toBe(1800);
  });

  test('keeps, lists and drops rules through scripts', async () => {
    await call('POST', '/api/scripts', { body: 'rule kept item a once ends' });
    const use = { body: 'info m uses rule kept ends' };
    expect((await call('POST', '/api/validate', use, aws.start('Api', SETTINGS))).body.counts[0].code).toBe('missing');
    expect((await call('GET', '/api/rulesets')).body.map(({ slug }) => slug)).toEqual(['acme:orders', 'kept']);
    await call('POST', '/api/scripts', { body: 'drop rule kept' });
    expect((await call('POST', '/api/validate', use)).body.counts[0].code).toBe('rule-not-found');
  });

  test('returns what it has when time runs out', async () => {
    const body = gzipSync(`${RULE} ${'info m uses rule r qty: 1 ends '.repeat(300_000)}`);
    const answer = await api.invoke(httpEvent('POST', '/api/validate', { body, token: 'user' }), 100);
    expect(JSON.parse(answer.body)).toMatchObject({ status: 'incomplete', counts: [{ code: 'timeout' }] });
  });

  test('runs the rules that the owner has bundled', async () => {
    const bundles = folder();
    const script = `await (await import('./scripts/bundles.mjs')).bundleHandlers(process.argv[1])`;
    const env = { RULEGATE_OWN_RULES: join(root, 'examples/netex/line-codes.ts') };
    const built = await run(process.execPath, ['--input-type=module', '-e', script, join(bundles, 'build/lambda')], {
      env,
    });
    expect(built).toMatchObject({ code: 0 });
    const body = example('netex/clean/line.xml').replace(/<PublicCode>\w+/, '<PublicCode>far too long');
    const rulesOf = async (instance) =>
      (await call('POST', '/api/validate?schema=none', { body }, instance)).body.counts.map(({ rule }) => rule);
    expect(await rulesOf(aws.start('Api', SETTINGS, bundles))).toContain('lineCodesAreShortAndUnique');
    expect(await rulesOf(api)).not.toContain('lineCodesAreShortAndUnique');
  });

  test('a second, cold instance takes a URL rule from S3', async () => {
    let fetches = 0;
    const origin = await listen((_, response) => response.end(`${RULE} // ${++fetches}`));
    const body = `info m uses rule ${origin.url}/r.cxio qty: 1.5 ends`;
    for (const instance of [api, aws.start('Api', SETTINGS)]) {
      expect((await call('POST', '/api/validate', { body }, instance)).body.counts).toMatchObject([{ code: 'type' }]);
    }
    origin.close();
    expect(fetches).toBe(1);
  });
});

describe('dropped files', () => {
  test('an upload gets a report and a result message', async () => {
    await aws.drop('inbox/rules=acme:orders/day 1.json', '{"qty": "x"}');
    await aws.pump('WorkQueue', files);
    const report = 's3://databucket/reports/rules=acme:orders/day 1.json.json';
    expect(await aws.verdicts()).toMatchObject([
      { status: 'invalid', totals: { error: 1 }, source: { type: 'file' }, report },
    ]);
    expect((await aws.read(report)).findings).toMatchObject([{ code: 'type', line: 1, column: 2 }]);
  });

  const fixture = (name) => JSON.parse(readFileSync(join(root, `test/fixtures/events/${name}.json`), 'utf8'));

  test.each([
    's3',
    's3-in-sqs',
    's3-in-sns',
    's3-in-sns-in-sqs',
    'eventbridge-plain',
    'eventbridge-encoded',
    'eventbridge-in-sqs',
  ])('the event %s finds its file, and a repeat changes nothing', async (name) => {
    await aws.drop(`inbox/${name}/café a+b 100%.cxio`, BAD);
    await files.invoke(fixture(name));
    await files.invoke(fixture(name));
    expect(await aws.verdicts()).toMatchObject([
      { status: 'invalid', report: `s3://databucket/reports/${name}/café a+b 100%.cxio.json` },
    ]);
  });

  test.each(['s3-test-event', 's3-removed'])('the event %s is no work and no failure', async (name) => {
    expect((await files.invoke(fixture(name)))?.batchItemFailures ?? []).toEqual([]);
    expect(await aws.verdicts()).toEqual([]);
  });

  const upload = (key, sequencer) => {
    const event = fixture('s3');
    Object.assign(event.Records[0].s3.object, { key, sequencer });
    return files.invoke(event);
  };

  test("an older upload's report never replaces a newer one's", async () => {
    await aws.drop('inbox/order', GOOD);
    await upload('inbox/order', '0100');
    await aws.drop('inbox/order', BAD);
    await upload('inbox/order', 'FF');
    expect((await aws.read('s3://databucket/reports/order.json')).status).toBe('valid');
    await upload('inbox/order', '0101');
    expect((await aws.read('s3://databucket/reports/order.json')).status).toBe('invalid');
    expect(await aws.verdicts()).toHaveLength(3);
  });

  test("an older upload's rendering never stays beside a newer one's report", async () => {
    const key = 'inbox/format=csv/race';
    await aws.drop(key, GOOD);
    aws.fails = async ({ resource }) => {
      if (!resource.endsWith('race.csv')) return false;
      aws.fails = () => false;
      await aws.drop(key, BAD);
      await upload(key, '02');
      return false;
    };
    await upload(key, '01');
    expect((await aws.read('s3://databucket/reports/format=csv/race.json')).status).toBe('invalid');
    expect(await aws.text('s3://databucket/reports/format=csv/race.csv')).toContain('qty must be an int');
  });

  test('UTF-16 with CRLF is read from S3 as the clean file is', async () => {
    await aws.drop('inbox/WINDOWS.TXT', Buffer.from(`\uFEFF${BAD.replace('qty:', '\r\nqty:')}`, 'utf16le'));
    await aws.pump('WorkQueue', files);
    const { findings } = await aws.read('s3://databucket/reports/WINDOWS.TXT.json');
    expect(findings).toMatchObject([{ code: 'type', line: 2, message: expect.stringContaining('-ü') }]);
  });

  test("an event that Lambda has given up on is taken up from the function's failure destination", async () => {
    expect(resources().FilesFailures.Properties.DestinationConfig.OnFailure.Destination['Fn::GetAtt'][0]).toBe(
      'WorkQueue',
    );
    await aws.drop('inbox/s3/café a+b 100%.cxio', BAD);
    await aws.drain('WorkQueue');
    const requestPayload = fixture('s3');
    requestPayload.Records[0].s3.object.sequencer = 'FFFFFFFFFFFFFFFFFF';
    await aws.send('WorkQueue', JSON.stringify({ requestContext: { condition: 'RetriesExhausted' }, requestPayload }));
    await aws.pump('WorkQueue', files);
    expect(await aws.verdicts()).toMatchObject([{ status: 'invalid', source: { type: 'file' } }]);
  });

  test('a file whose every try was killed gets a report and a verdict, and is a dead letter', async () => {
    await aws.drop('inbox/deadly', GOOD);
    for (let tries = 0; tries < 6; tries++) {
      const victim = aws.start('Files', SETTINGS);
      aws.fails = ({ resource }) => resource === 'inboxbucket/inbox/deadly' && victim.stop();
      aws.answers = ({ action }, response) => action === 'sqs:ChangeMessageVisibility' && response.end('{}');
      await expect(victim.invoke({ Records: await aws.receive('WorkQueue', 0) })).rejects.toThrow('died');
    }
    aws.fails = aws.answers = () => false;
    await aws.pump('WorkQueue', files);
    expect(await aws.verdicts()).toMatchObject([
      { status: 'incomplete', abandoned: true, report: 's3://databucket/reports/deadly.json' },
    ]);
    expect(await aws.drain('DeadLetterQueue')).toHaveLength(1);
  });

  test.each(['s3', 's3-in-sns', 'eventbridge-plain', 's3-test-event'])(
    'on the input queue, %s is only a document',
    async (name) => {
      const event = fixture(name);
      await aws.send('InputQueue', event.Records?.[0].body ?? JSON.stringify(event));
      await aws.pump('InputQueue', messages);
      expect(await aws.verdicts()).toMatchObject([{ source: { type: 'message' } }]);
    },
  );

  test('a file that is gone is incomplete, and is not retried', async () => {
    await upload('inbox/gone', '01');
    expect(await aws.verdicts()).toMatchObject([{ status: 'incomplete' }]);
  });
});

describe('jobs', () => {
  test('a presigned upload starts its job', async () => {
    const validation = { filename: 'big.json', rule_set: 'acme:orders' };
    const { body: job } = await call('POST', '/api/validations', { body: JSON.stringify({ validation }) });
    const policy = JSON.parse(Buffer.from(job.upload.fields.Policy, 'base64'));
    expect(policy.conditions).toContainEqual(['content-length-range', 0, job.upload.max_bytes]);
    const sent = await fetch(job.upload.url, {
      method: 'POST',
      body: form({ ...job.upload.fields, file: new File(['{}'], 'big.json') }),
    });
    expect(sent.ok).toBe(true);
    aws.calls.push({ caller: 'Api', action: 's3:PutObject', resource: `inboxbucket/${job.upload.fields.key}` });
    await aws.pump('WorkQueue', files);
    expect((await call('GET', `/api/validations/${job.id}`)).body.user_status).toBe('failed');
    expect((await call('GET', `/api/validations/${job.id}/messages`)).body).toMatchObject([
      { code: 'missing', resource: { filename: 'big.json' } },
    ]);
    expect(await aws.verdicts()).toMatchObject([{ source: { type: 'job', id: job.id } }]);
  });

  test("a named token's job is read only by it or an admin, and the log has its name", async () => {
    const { body: job } = await call('POST', '/api/validations', {
      token: 'north',
      body: JSON.stringify({ validation: { filename: 'a' } }),
    });
    const statuses = [];
    for (const token of ['north', 'admin', 'south', 'user'])
      statuses.push((await call('GET', `/api/validations/${job.id}`, { token })).statusCode);
    expect([statuses, api.log()]).toEqual([[200, 200, 404, 404], expect.stringContaining('"caller":"north"')]);
  });

  test('a job whose rules stay out of reach fails after five tries, and a redrive mends it', async () => {
    let isUp = false;
    const origin = await listen((_, response) => response.writeHead(isUp ? 200 : 503).end(RULE));
    const request = new Response(
      form({ 'validation[rules]': origin.url, 'validation[file]': new File(['{"qty":1}'], 'a') }),
    );
    const headers = { 'content-type': request.headers.get('content-type') };
    const { body: job } = await call('POST', '/api/validations', {
      body: Buffer.from(await request.arrayBuffer()),
      headers,
    });
    await aws.pump('WorkQueue', files);
    expect((await call('GET', `/api/validations/${job.id}`)).body).toMatchObject({
      user_status: 'failed',
      status: 'incomplete',
    });
    expect(await aws.verdicts()).toMatchObject([{ status: 'incomplete', abandoned: true }]);
    const [dead] = await aws.drain('DeadLetterQueue');
    isUp = true;
    await aws.send('WorkQueue', dead.body, { 'rulegate-task': dead.messageAttributes['rulegate-task'].stringValue });
    await aws.pump('WorkQueue', files);
    origin.close();
    expect((await call('GET', `/api/validations/${job.id}`)).body.user_status).toBe('successful');
  });
});

describe('the input queue', () => {
  test('each message gets its own verdict', async () => {
    await aws.send('InputQueue', '{"qty": 1}', { rules: 'acme:orders', id: 'a' });
    await aws.send('InputQueue', BAD, { id: 'b' });
    await aws.send('InputQueue', '{"qty": 1}', { rules: 'nowhere', id: 'c' });
    await aws.send('InputQueue', '{"task":"job","id":"x"}', { 'rulegate-task': '1', rules: 'acme:orders', id: 'd' });
    await aws.pump('InputQueue', messages);
    const verdicts = Object.fromEntries((await aws.verdicts()).map(({ source, status }) => [source.reference, status]));
    expect(verdicts).toEqual({ a: 'valid', b: 'invalid', c: 'incomplete', d: 'invalid' });
  });

  test('a byte-order mark and CRLF change nothing', async () => {
    for (const body of ['{\r\n"qty": "x"}', '<m>\r\n<qty>x</qty></m>', 'info m\r\nqty: "x" ends']) {
      await aws.send('InputQueue', `\uFEFF${body}`, { rules: 'acme:orders' });
      await aws.pump('InputQueue', messages);
      const [{ report }] = await aws.verdicts();
      expect((await aws.read(report)).findings).toMatchObject([{ code: 'type', line: 2 }]);
    }
  });

  test('a message whose batch has run out of time is tried again, and gets no verdict yet', async () => {
    for (const id of ['a', 'b']) await aws.send('InputQueue', GOOD, { id });
    const Records = await aws.receive('InputQueue');
    aws.fails = () => delay(600, false);
    const { batchItemFailures } = await messages.invoke({ Records }, 400);
    aws.fails = () => false;
    expect([batchItemFailures.length, await aws.verdicts()]).toEqual([2, []]);
    await aws.pump('InputQueue', messages);
    expect(await aws.verdicts()).toMatchObject([{ status: 'valid' }, { status: 'valid' }]);
  });

  test('a failure in a FIFO batch stops its own group, and no other', async () => {
    const origin = await listen((_, response) => response.writeHead(500).end());
    const Records = [GOOD, `${BAD} info m uses rule ${origin.url} ends`, GOOD, GOOD].map((body, i) => ({
      ...{ messageId: `fifo-${i}`, body, attributes: { MessageGroupId: i < 3 ? 'g' : 'h' }, messageAttributes: {} },
      ...{ eventSource: 'aws:sqs', eventSourceARN: 'arn:aws:sqs:us-east-1:000000000000:outside.fifo' },
    }));
    const { batchItemFailures } = await messages.invoke({ Records });
    origin.close();
    expect(batchItemFailures).toEqual([{ itemIdentifier: 'fifo-1' }, { itemIdentifier: 'fifo-2' }]);
  });
});

test('logs are JSON, with metrics and without bodies', () => {
  const log = [api, files, messages].map((each) => each.log()).join('');
  const entries = log
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(entries).toContainEqual(expect.objectContaining({ message: 'verdict', status: 'invalid' }));
  expect(entries).toContainEqual(expect.objectContaining({ _aws: expect.anything(), Invalid: 1 }));
  expect(log).not.toContain('secret');
});

test("each function's role covers the calls that it made, and is narrow", () => {
  expect(new Set(aws.calls.map(({ caller }) => caller))).toEqual(new Set(['Api', 'Files', 'Messages']));
  expect(uncovered(aws.calls)).toEqual([]);
  const start = {
    action: 'states:StartExecution',
    resource: 'arn:aws:states:us-east-1:000000000000:stateMachine:rulegate-dev-large',
  };
  expect(uncovered([{ ...start, caller: 'Files' }])).toEqual([]);
  const forbidden = [
    { caller: 'Files', action: 's3:PutObject', resource: 'databucket/rulesets/x.json' },
    { caller: 'Files', action: 's3:PutObject', resource: 'inboxbucket/inbox/x' },
    { caller: 'Files', action: 'sqs:ReceiveMessage', resource: 'InputQueue' },
    { caller: 'Files', action: 's3:GetObject', resource: 'databucket/tokens/x' },
    { caller: 'Api', action: 'sqs:SendMessage', resource: 'ResultsQueue' },
    { caller: 'Api', action: 'events:PutEvents', resource: 'VerdictBus' },
    { caller: 'Messages', action: 's3:GetObject', resource: 'inboxbucket/inbox/x' },
    { caller: 'Messages', action: 's3:PutObject', resource: 'databucket/reports/x.json' },
    { caller: 'Messages', action: 'sqs:SendMessage', resource: 'WorkQueue' },
    { ...start, caller: 'Messages' },
  ];
  expect(uncovered(forbidden)).toEqual(forbidden);
});
