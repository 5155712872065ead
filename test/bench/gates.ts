// The packaged gate handler on Node 24, against the stand-in for AWS, beside a handler that is written by hand.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { Lambda } from '../support/cloud/lambda.js';
import { ADMIN, storeRule } from '../support/cloud/orders.js';
import { pump, recordOf } from '../support/cloud/poller.js';
import { deployStack, packageGates } from '../support/cloud/stack.js';
import { ACCOUNT, REGION, sum } from '../support/cloud/wire.js';
import { node24, root } from '../support/machine.js';
import { run } from '../support/tools.js';
import { firstPages } from './gates-quarantine.js';
import { median, race, row, scratch, seconds } from './measure.js';
import { order, RULE, SCHEMA } from './messages.js';

/** Dollars for a million. */
const PRICES = { sqs: 0.4, write: 5, read: 0.4, invocation: 0.2, gigabyteSecond: 13.33 };
const S3_PRICES = { 's3:PutObject': PRICES.write, 's3:ListBucket': PRICES.write, 's3:GetObject': PRICES.read };
/** Lambda gives a whole core at this many MB, and a share of one below it. */
const WHOLE_CORE = 1769;

const good = (n) => JSON.stringify(order(17, n));
const bad = (n) => good(n).replace('EUR', 'XXX');

/** SQS bills each 64 KiB as a request. S3's deletes are free. */
const priceOf = ({ action, bytes }) =>
  action.startsWith('sqs:') ? PRICES.sqs * Math.max(1, Math.ceil(bytes / 65_536)) : (S3_PRICES[action] ?? 0);

/** Sends messages from queue to queue, and gives the calls and the durations that this took. */
async function pass(cloud, { from, to, lambda }, count, bodyOf = good) {
  for (let n = 0; n < count; n++) from.send(bodyOf(n));
  [cloud.calls.length, lambda.durations.length] = [0, 0];
  await pump(cloud, [{ queue: from, lambda }]);
  const arrived = to.drain().length;
  if (from.size > 0 || arrived !== (bodyOf === good ? count : 0))
    throw new Error(
      `Of ${count} for ${lambda.name}, ${arrived} arrived and ${from.size} are left: ${lambda.log().slice(-800)}`,
    );
  return { calls: cloud.calls, durations: lambda.durations };
}

async function cost(cloud, gate, what, count, bodyOf, target = undefined) {
  const { megabytes } = gate.lambda;
  const { calls, durations } = await pass(cloud, gate, count, bodyOf);
  const requests = sum(calls.map(priceOf)) / count;
  const invocations = (durations.length * PRICES.invocation) / count;
  const time = ((sum(durations.map(Math.ceil)) / 1000) * (megabytes / 1024) * PRICES.gigabyteSecond) / count;
  const to = (service) => calls.filter(({ action }) => action.startsWith(service)).length;
  const detail = [
    `requests $${requests.toFixed(3)} (${to('sqs')} to SQS, ${to('s3')} to S3 for ${count})`,
    `invocations $${invocations.toFixed(3)}`,
    `time $${time.toFixed(3)} at ${megabytes} MB, or $${(time * Math.max(1, WHOLE_CORE / megabytes)).toFixed(3)} on its share of a core`,
  ];
  row(`Dollars for a million ${what} messages of 1 kB`, requests + invocations + time, '', detail.join(', '), target);
}

/** Only the time inside each handler counts. The poller's, which is the same for all, would draw the ratio towards 1. */
async function throughput(cloud, peer, gates) {
  const times = new Map([peer, ...gates].map((each) => [each, []]));
  const turn = (each) => async () => times.get(each).push(sum((await pass(cloud, each, 2000)).durations) / 200_000);
  await race(11, ...[...times.keys()].map(turn));
  for (const gate of gates) {
    const [ours, theirs] = [gate, peer].map((each) => median(times.get(each)));
    const detail = `${(ours * 1000).toFixed(2)} ms, ${(theirs * 1000).toFixed(2)} ms a batch of ten`;
    row(`Throughput with ${gate.what}, against a handler by hand`, theirs / ours, 'x', detail, ['>=', 0.8]);
  }
}

/** A shadow has a thread of its own, so the clock would hide it. This takes the processor's time of the whole process. */
async function shadowCost(stack) {
  const [plain, shadowed] = ['Live', 'Shadowed'].map((name) => ({
    from: stack.queue(`${name.toLowerCase()}-in`),
    to: stack.queue(`${name.toLowerCase()}-out`),
    lambda: stack.lambdas[`Gate${name}`],
    times: [],
    durations: [],
  }));
  for (const slug of ['live', 'shadowed']) await storeRule(stack, slug, RULE);
  await stack.http('PATCH', '/api/rulesets/shadowed?draft=true', { body: { ruleset: { definition: `${RULE}\n` } } });
  let requests = 0;
  const turn = (each) => async () => {
    const before = each.lambda.processorSeconds();
    const { calls, durations } = await pass(stack.cloud, each, 4000);
    each.times.push(each.lambda.processorSeconds() - before);
    each.durations.push(sum(durations));
    if (each === shadowed && each.times.length > 1)
      requests += calls.filter(
        ({ action, resource }) => action.startsWith('s3') && !/\/(rulesets|counts)\//.test(resource),
      ).length;
  };
  await race(11, turn(plain), turn(shadowed));
  await shadowed.lambda.retire();
  const { accepted, shadow } = (await stack.http('GET', '/api/gates/shadowed/counts')).body;
  const detail = `${shadow.checked} of ${accepted} were shadowed, with ${requests} more requests to S3`;
  const ratio = (of) => median(shadowed[of]) / median(plain[of]);
  row("With a shadow, by the processor's time", ratio('times'), 'x', detail, ['<=', 1.5]);
  row('With a shadow, by the time inside the handler', ratio('durations'), 'x', '', ['<=', 1.5]);
}

async function coldStarts(contenders) {
  const node = async (args, env = {}) => {
    const { code, stderr } = await run(node24, args, { env });
    if (code !== 0) throw new Error(stderr);
  };
  const starts = contenders.map(({ from, to, lambda }) => {
    from.send(good(0));
    const event = { Records: from.receive().map((message) => recordOf(from, message)) };
    from.drain();
    const script = join(scratch, `${lambda.name}.mjs`);
    writeFileSync(
      script,
      `const { handler } = await import(${JSON.stringify(lambda.file)});
       await handler(${JSON.stringify(event)}, { getRemainingTimeInMillis: () => ${lambda.seconds * 1000} });
       process.exit();`,
    );
    return async () => {
      await node([script], lambda.env);
      if (to.drain().length !== 1) throw new Error(`${lambda.name} passed nothing on`);
    };
  });
  const [bare, ...colds] = await race(21, () => node(['-e', '0']), ...starts);
  for (const [i, { what, isPeer }] of contenders.entries()) {
    const detail = `${seconds(colds[i])}, ${seconds(bare)}`;
    row(`Cold start with ${what}, over \`node -e 0\``, colds[i] / bare, 'x', detail, isPeer ? undefined : ['<=', 4]);
  }
}

async function peerOn(cloud) {
  const file = join(scratch, 'peer.mjs');
  await build({
    entryPoints: [join(root, 'test/bench/gates-peer.mjs')],
    outfile: file,
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
    banner: { js: 'import{createRequire as __require_}from"node:module";const require=__require_(import.meta.url);' },
  });
  const TO = `https://sqs.${REGION}.amazonaws.com/${ACCOUNT}/peer-out`;
  const env = { AWS_ENDPOINT_URL: cloud.url, SCHEMA: JSON.stringify(SCHEMA), TO };
  const lambda = new Lambda({ name: 'Peer', file, env, seconds: 120 });
  return {
    what: 'the handler by hand',
    isPeer: true,
    from: cloud.addQueue('peer-in'),
    to: cloud.addQueue('peer-out'),
    lambda,
  };
}

async function measure() {
  const built = await packageGates({
    'gates.yml':
      'gates:\n  cxio: { rules: [./order.cxio] }\n  schema: { rules: [./order.json] }\n  live: { rules: [live] }\n  shadowed: { rules: [shadowed] }\n',
    'order.cxio': RULE,
    'order.json': JSON.stringify(SCHEMA),
  });
  const stack = await deployStack(built, { env: ADMIN });
  const { cloud, lambdas, queue } = stack;
  const peer = await peerOn(cloud);
  const gates = [
    { what: 'a CXIO rule', from: queue('cxio-in'), to: queue('cxio-out'), lambda: lambdas.GateCxio },
    { what: 'a JSON Schema', from: queue('schema-in'), to: queue('schema-out'), lambda: lambdas.GateSchema },
  ];
  try {
    await coldStarts([...gates, peer]);
    await throughput(cloud, peer, gates);
    await shadowCost(stack);
    await cost(cloud, gates[0], 'accepted', 20_000, good, ['<=', 1]);
    await cost(cloud, gates[0], 'rejected', 1000, bad);
    await firstPages(stack, 'schema', bad(0));
  } finally {
    await Promise.all([stack.stop(), peer.lambda.stop()]);
  }
}

/** The user's own settings and AWS account are kept out of it, and given back to the parts that follow. */
export default async function gates() {
  const own = process.env;
  process.env = {
    ...Object.fromEntries(
      Object.entries(own).filter(([name]) => !/^(RULEGATE|AWS)_|^(https?|all|no)_proxy$/i.test(name)),
    ),
    TEST_SCRATCH: scratch,
    RULEGATE_HOME: join(scratch, 'home'),
    RULEGATE_SCHEMA_MIRROR: 'http://127.0.0.1:9',
    AWS_ACCESS_KEY_ID: 'bench',
    AWS_SECRET_ACCESS_KEY: 'bench',
    AWS_REGION: REGION,
    AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  await measure().finally(() => {
    process.env = own;
  });
}
