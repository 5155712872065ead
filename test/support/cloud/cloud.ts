// A stand-in for AWS in memory, on loopback. It is written from AWS's documentation, for what gates depend on.
import { listen } from '../tools.js';
import { events } from './events.js';
import { formIn } from './form-post.js';
import { Queue } from './queue.js';
import { s3 } from './s3.js';
import { sns } from './sns.js';
import { sqs } from './sqs.js';
import { states } from './states.js';
import { Refusal } from './wire.js';

const SERVICES = { s3, sqs, sns, events, states };

/** A function's access key is its name, so the signature says who calls which service. */
async function answer(cloud, request) {
  if (request.headers['content-type']?.startsWith('multipart/form-data')) request.form = await formIn(request);
  const presigned =
    request.form?.fields['x-amz-credential'] ?? new URL(request.url, cloud.url).searchParams.get('X-Amz-Credential');
  const [, caller, service] = /(\w+)\/\d+\/[\w-]+\/(\w+)/.exec(presigned ?? request.headers.authorization);
  const { call, perform, refuse, throttle } = SERVICES[service](cloud, request);
  cloud.calls.push(Object.assign(call, { caller }));
  const fault = await cloud.fault(call, request);
  if (fault === 'drop') return undefined;
  if (fault === 'throttle') return refuse(throttle());
  if (fault === 'fail') return refuse(new Refusal('InternalError', 'Try again', 500));
  try {
    const done = perform();
    return fault === 'lose-answer' ? undefined : done;
  } catch (error) {
    if (error instanceof Refusal) return refuse(error);
    throw error;
  }
}

export async function startCloud() {
  let skipped = 0;
  const cloud = {
    /** Buckets are kept by name, and the others by ARN. */
    buckets: new Map(),
    queues: new Map(),
    topics: new Map(),
    buses: new Map(),
    executions: [],
    /** Each is `{ caller, operation, action, resource, bytes?, source? }`. The action is IAM's, and the resource an ARN. A copy's `source` has both too. */
    calls: [],
    /** Asked of every call. It may give `throttle`, `fail`, `drop` or `lose-answer`. Only the last has the call's effect. */
    fault: (_call, _request) => undefined,
    /** Asked of every entry of a batch. */
    failsEntry: (_call, _body) => false,
    /** Delivers a bucket's notification. A test may hold it back, or repeat it. */
    notify: (queue, event) => queue.send(event),
    /** The clock of the queues. Functions keep the real one. */
    now: () => Date.now() + skipped,
    skip(milliseconds) {
      skipped += milliseconds;
    },
    queueAt: (arn) => cloud.queues.get(arn),
    addQueue(name, properties = {}) {
      const queue = new Queue(cloud, name, properties);
      cloud.queues.set(queue.arn, queue);
      return queue;
    },
  };
  const { url, close, server } = await listen((incoming, outgoing) => {
    const chunks = [];
    incoming.on('data', (chunk) => chunks.push(chunk));
    // What the stand-in lacks is an unhandled rejection, which fails the run.
    incoming.on('end', async () => {
      const { method, url, headers } = incoming;
      const reply = await answer(cloud, { method, url, headers, body: Buffer.concat(chunks) });
      if (!reply) return outgoing.destroy();
      const { status, body = '' } = reply;
      outgoing.writeHead(status, { ...reply.headers, 'content-length': Buffer.byteLength(body) }).end(body);
    });
  });
  server.keepAliveTimeout = 0;
  return Object.assign(cloud, { url, close });
}
