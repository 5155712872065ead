import { createHmac } from 'node:crypto';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import {
  ADMIN,
  idAt,
  ORDER_RULE,
  ORDER_SCHEMA,
  order,
  quarantined,
  replayed,
  storeRule,
  text,
} from '../support/cloud/orders.js';
import { deployStack, packageGates } from '../support/cloud/stack.js';
import { arnOf } from '../support/cloud/wire.js';
import { listen } from '../support/tools.js';

const [TOPIC, NOTICES] = [arnOf('sns', 'topic'), arnOf('sns', 'notices')];
const BUS = arnOf('events', 'event-bus/bus');
const TYPED = {
  sender: text('acme'),
  weight: { DataType: 'Number.kg', StringValue: '1.50' },
  seal: { DataType: 'Binary', BinaryValue: Buffer.from([0, 255, 128]).toString('base64') },
};

const gatesFile = (url) => `gates:
  orders: { rules: [./rules/order.cxio], notify: "${url}/notices" }
  ordered: { rules: [./rules/order.json], fifo: true }
  theirs: { rules: [stored], from: "${arnOf('sqs', 'source')}", to: "${arnOf('sqs', 'sink')}" }
  topic: { rules: [./rules/order.cxio], to: "${TOPIC}", notify: "${NOTICES}" }
  bus: { rules: [./rules/any.json], to: "${BUS}" }
  nobus: { rules: [./rules/any.json], to: "${arnOf('events', 'event-bus/missing')}" }
  hook: { rules: [./rules/order.cxio], to: "${url}/orders" }
  sns: { rules: [./rules/order.cxio], unwrap: sns }
  eventbridge: { rules: [./rules/order.cxio], unwrap: eventbridge }
  cloudevents: { rules: [./rules/order.cxio], unwrap: cloudevents }
`;

let stack, cloud, receiver;
const posts = [];

beforeAll(async () => {
  receiver = await listen(async (request, response) => {
    posts.push({ url: request.url, headers: request.headers, body: Buffer.concat(await request.toArray()).toString() });
    response.end();
  });
  const built = await packageGates({
    'gates.yml': gatesFile(receiver.url),
    'rules/order.cxio': ORDER_RULE,
    'rules/order.json': ORDER_SCHEMA,
    'rules/any.json': JSON.stringify({ $schema: JSON.parse(ORDER_SCHEMA).$schema, type: ['object', 'array'] }),
  });
  stack = await deployStack(built, { queues: ['source', 'sink'], env: ADMIN });
  cloud = stack.cloud;
  for (const arn of [TOPIC, NOTICES]) cloud.topics.set(arn, []);
  cloud.buses.set(BUS, []);
  await storeRule(stack, 'stored', ORDER_RULE);
});
afterEach(() => {
  cloud.fault = () => undefined;
  for (const list of [posts, ...cloud.topics.values(), ...cloud.buses.values()]) list.length = 0;
  for (const queue of cloud.queues.values()) queue.drain();
});
afterAll(async () => {
  receiver.close();
  await stack?.stop();
});

/** Puts a message on a queue, lets the gates work until all is settled, and gives the message's id. */
async function pass(queue, body, options = {}) {
  const id = stack.queue(queue).send(body, options);
  await stack.settle();
  return id;
}

const bodiesIn = (queue) =>
  stack
    .queue(queue)
    .drain()
    .map(({ body }) => body);

/** The newest item in a gate's quarantine, with its report and its body. */
async function newest(gate) {
  const [{ id }] = await quarantined(stack, gate);
  const path = `/api/gates/${gate}/quarantine/${id}`;
  const [item, download] = [await stack.http('GET', path), await stack.http('GET', `${path}/body`)];
  const reasons = item.body.report.findings.map(({ message }) => message).join('\n');
  return { ...item.body, path, reasons, body: download.bytes.toString(), headers: download.headers };
}

describe('a good message reaches', () => {
  const body = order('good');
  const withId = { ...TYPED, 'rulegate-id': text(expect.any(String)) };

  test.each([
    ["the gate's own queue", 'orders-in', 'orders-out'],
    ["the owner's queue", 'source', 'sink'],
  ])('%s, with its bytes, its attributes and an id', async (_, from, to) => {
    await pass(from, body, { attributes: TYPED });
    expect(stack.queue(to).drain()).toEqual([expect.objectContaining({ body, attributes: withId })]);
  });

  test('a FIFO queue, in its group, and is not merged with an equal one', async () => {
    for (const deduplication of ['a', 'b']) stack.queue('ordered-in.fifo').send(body, { group: 'g', deduplication });
    await stack.settle();
    const arrived = stack.queue('ordered-out.fifo').drain();
    expect(arrived).toMatchObject(Array(2).fill({ body, group: 'g' }));
    for (const { deduplication, attributes } of arrived) expect(attributes['rulegate-id']).toEqual(text(deduplication));
  });

  test('a topic', async () => {
    await pass('topic-in', body, { attributes: TYPED });
    expect(cloud.topics.get(TOPIC)).toEqual([{ body, attributes: withId }]);
  });

  test('a bus', async () => {
    const id = await pass('bus-in', body);
    expect(cloud.buses.get(BUS)).toMatchObject([{ Detail: body, Resources: [idAt('bus', id)] }]);
  });

  test('a URL, signed with the secret that the API shows', async () => {
    await pass('hook-in', body);
    expect(posts).toMatchObject([{ url: '/orders', body }]);
    const { headers } = posts[0];
    const { webhookSecret } = (await stack.http('GET', '/api/gates/hook')).body;
    const signature = createHmac('sha256', Buffer.from(webhookSecret.replace('whsec_', ''), 'base64'))
      .update(`${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`)
      .digest('base64');
    expect(headers['webhook-signature']).toBe(`v1,${signature}`);
  });

  test('its queue with all of ten attributes, which leave no room for the id', async () => {
    const attributes = Object.fromEntries(Array.from({ length: 10 }, (_, i) => [`a${i}`, text(`${i}`)]));
    await pass('orders-in', body, { attributes });
    expect(stack.queue('orders-out').drain()).toEqual([expect.objectContaining({ body, attributes })]);
  });

  test('each kind of destination by HTTP', async () => {
    for (const gate of ['orders', 'ordered', 'theirs', 'topic', 'bus', 'hook']) {
      const answer = await stack.http('POST', `/api/gates/${gate}`, { body });
      expect([gate, answer.status, answer.body.outcome]).toEqual([gate, 200, 'accepted']);
    }
    expect([
      ...['orders-out', 'ordered-out.fifo', 'sink'].flatMap(bodiesIn),
      ...[...cloud.topics.get(TOPIC), ...posts].map((each) => each.body),
      ...cloud.buses.get(BUS).map(({ Detail }) => Detail),
    ]).toEqual(Array(6).fill(body));
  });

  test('its queue in batches, with no request to S3 of its own', async () => {
    await pass('orders-in', body);
    const before = cloud.calls.length;
    for (let i = 0; i < 200; i++) stack.queue('orders-in').send(order(i));
    await stack.settle();
    const calls = cloud.calls.slice(before);
    expect(bodiesIn('orders-out')).toHaveLength(201);
    expect(calls.filter(({ action }) => action === 'sqs:SendMessage')).toHaveLength(20);
    // The counts may happen to be due, which takes a read and a write.
    const toS3 = calls.filter(({ action }) => action.startsWith('s3:'));
    expect(toS3.filter(({ resource }) => !resource.includes('/counts/'))).toEqual([]);
    expect(toS3.length).toBeLessThanOrEqual(2);
  });
});

describe('an envelope', () => {
  const ENVELOPES = {
    sns: (payload) => JSON.stringify({ Type: 'Notification', MessageId: 'm', TopicArn: TOPIC, Message: payload }),
    eventbridge: (payload) => `{"version":"0","id":"e","source":"shop","detail-type":"order","detail":${payload}}`,
    cloudevents: (payload) => `{"specversion":"1.0","id":"c","source":"/shop","type":"order","data":${payload}}`,
  };

  test.each(Object.entries(ENVELOPES))('of %s is checked by its payload, and goes on whole', async (gate, wrap) => {
    const [good, bad, bare] = [wrap(order('good')), wrap(order('bad', 0)), order('bare')];
    for (const body of [good, bad, bare]) await pass(`${gate}-in`, body);
    expect(bodiesIn(`${gate}-out`)).toEqual([good]);
    expect(await quarantined(stack, gate)).toMatchObject(Array(2).fill({ outcome: 'rejected' }));
    expect(await newest(gate)).toMatchObject({
      body: bare,
      reasons: expect.stringMatching(/^This is not an? (SNS|EventBridge|CloudEvent)/),
    });
  });
});

describe('a bad message', () => {
  const body = order('bad', 0);

  test('is kept with its reason, and a URL is told', async () => {
    await pass('orders-in', body, { attributes: TYPED });
    const item = await newest('orders');
    expect(item).toMatchObject({ outcome: 'rejected', sender: 'acme', body, reasons: expect.stringContaining('qty') });
    expect(item.headers['content-disposition']).toMatch(/^attachment/);
    expect(bodiesIn('orders-out')).toEqual([]);
    expect(posts).toMatchObject([{ url: '/notices', body: expect.stringContaining(item.id) }]);
  });

  test.each([
    ['a queue', () => pass('topic-in', body)],
    ['HTTP', () => stack.http('POST', '/api/gates/topic', { body }).then(() => stack.settle())],
  ])('from %s is told to a topic', async (_, send) => {
    await send();
    const notices = cloud.topics.get(NOTICES).map((notice) => JSON.parse(notice.body));
    expect(notices).toMatchObject([{ id: (await newest('topic')).id, outcome: 'rejected' }]);
    expect(cloud.topics.get(TOPIC)).toEqual([]);
  });

  test('goes on as it came when it is released', async () => {
    await pass('orders-in', body, { attributes: TYPED });
    const { id, path } = await newest('orders');
    expect((await stack.http('POST', `${path}/release`)).body).toEqual({ id, outcome: 'accepted' });
    expect(stack.queue('orders-out').drain()).toMatchObject([
      { body, attributes: { ...TYPED, 'rulegate-id': text(id) } },
    ]);
    expect((await stack.http('GET', path)).status).toBe(404);
  });

  test('goes on in a replay once its rule is mended, but not in a dry run', async () => {
    await pass('source', order('hopeless', '"many"'));
    await pass('source', body, { attributes: TYPED });
    const { id } = await newest('theirs');
    const definition = ORDER_RULE.replace('between 1', 'between 0');
    await stack.http('PATCH', '/api/rulesets/stored', { body: { ruleset: { definition } } });

    const totals = { total: 2, accepted: 1, rejected: 1, held: 0 };
    expect(await replayed(stack, 'theirs', { dryRun: true })).toMatchObject({ state: 'done', replay: totals });
    expect([bodiesIn('sink'), (await quarantined(stack, 'theirs')).length]).toEqual([[], 2]);
    expect(await replayed(stack, 'theirs')).toMatchObject({ state: 'done', replay: totals });
    expect(stack.queue('sink').drain()).toMatchObject([{ body, attributes: { ...TYPED, 'rulegate-id': text(id) } }]);
    expect(await quarantined(stack, 'theirs')).toHaveLength(1);
  });
});

describe('held, with the reason, is', () => {
  test.each([
    ['a body too large for SNS', 'topic', order('large', 1, 'x'.repeat(300_000)), /at most 262,144 bytes/],
    ['a body for a bus that is no object', 'bus', '["private"]', /object/i],
    ['a body for a bus that does not exist', 'nobus', order('lost'), /bus does not exist/],
  ])('%s', async (_, gate, body, reason) => {
    await pass(`${gate}-in`, body);
    expect(await newest(gate)).toMatchObject({ outcome: 'held', body, reasons: expect.stringMatching(reason) });
    expect([...cloud.topics.get(TOPIC), ...cloud.buses.get(BUS)]).toEqual([]);
  });

  test('a dead letter, under the id that it had', async () => {
    const [source, body] = [stack.queue('orders-in'), order('throttled')];
    const id = idAt('orders', source.send(body, { attributes: TYPED }));
    // While a function is throttled, its messages are received and never handed over.
    while (source.receive().length > 0) cloud.skip(source.properties.VisibilityTimeout * 1000);
    expect(stack.queue('orders-dead').size).toBe(1);
    await stack.settle();
    expect(await newest('orders')).toMatchObject({ id, outcome: 'held', body });
    await replayed(stack, 'orders', { ids: [id] });
    expect(stack.queue('orders-out').drain()).toMatchObject([
      { body, attributes: { ...TYPED, 'rulegate-id': text(id) } },
    ]);
  });

  test.each([
    ['orders', 'GateOrders', ''],
    ['ordered', 'GateOrdered', '.fifo'],
  ])('a message that kills the function of %s, while its neighbours arrive', async (gate, name, suffix) => {
    const bodies = ['a', 'b', 'deadly', 'c', 'd'].map((ref) => order(ref));
    cloud.fault = async ({ action, resource }, { body }) => {
      if (action !== 'sqs:SendMessage' || !resource.includes('-out') || !body.includes('deadly')) return undefined;
      await stack.lambdas[name].kill();
      return 'drop';
    };
    for (const [i, body] of bodies.entries())
      stack.queue(`${gate}-in${suffix}`).send(body, suffix ? { group: 'g', deduplication: `kill-${i}` } : {});
    await stack.settle();
    expect(await newest(gate)).toMatchObject({ outcome: 'held', body: bodies[2] });
    const arrived = [...new Set(bodiesIn(`${gate}-out${suffix}`))];
    expect(suffix ? arrived : arrived.sort()).toEqual(bodies.toSpliced(2, 1));
  });
});

describe('after all that', () => {
  test('the counts have what instances held in memory when they were ended', async () => {
    await stack.lambdas.GateSns.retire();
    expect((await stack.http('GET', '/api/gates/sns/counts')).body).toMatchObject({
      accepted: 1,
      rejected: 2,
      held: 0,
    });
  });

  test('the logs have metrics by gate, and no bodies', () => {
    const logs = Object.values(stack.lambdas).map((lambda) => lambda.log());
    expect(stack.lambdas.GateOrders.log()).toMatch(/"Dimensions":\[\["service","gate"\]\].*"gate":"orders"/);
    expect(logs.join('')).not.toMatch(/private|many/);
  });

  test('the roles cover every call', () => {
    expect(cloud.calls.map(({ action }) => action)).toEqual(
      expect.arrayContaining(['sns:Publish', 'events:PutEvents', 'events:DescribeEventBus', 'states:StartExecution']),
    );
    expect(stack.uncovered()).toEqual([]);
  });
});
