import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import * as S3 from '@aws-sdk/client-s3';
import * as SQS from '@aws-sdk/client-sqs';
import { Engine } from '@rulegate/core';
import { unzipSync } from 'fflate';
import { S3Store } from '../../packages/functions/src/aws/s3-store.js';
import { node24, root } from './machine.js';
import { rightFor } from './rights.js';
import { resources, substituted } from './template.js';
import { folder, listen, start } from './tools.js';

/** The template's own definition, with what CloudFormation would fill in. */
export const machineDefinition = () =>
  JSON.parse(JSON.stringify(resources().LargeWork.Properties.Definition), (_, value) =>
    value?.['Fn::GetAtt'] ? `arn:aws:lambda:us-east-1:000000000000:function:${value['Fn::GetAtt'][0]}` : value,
  );

/** Runs one execution, with `invoke` for its tasks, and gives its status. */
export function execute(name, input, invoke, definition = machineDefinition()) {
  const child = fork(join(root, 'test/support/state-machine.mjs'), [JSON.stringify({ definition, input, name })], {
    execPath: node24,
    execArgv: [],
  });
  return new Promise((resolve) => {
    child.on('exit', () => resolve('CRASHED'));
    child.on('message', ({ id, event, status }) => {
      if (status) return resolve(status);
      invoke(event).then(
        (result) => child.send({ id, result }),
        ({ type = 'Lambda.Unknown' }) => child.send({ id, error: type }),
      );
    });
  });
}

/** Starts one instance of the handler in `file`, on Node 24. */
export function runHandler(file, env) {
  const child = fork(join(root, 'test/support/lambda-runtime.mjs'), [file], {
    execPath: node24,
    execArgv: [],
    silent: true,
    env: { ...process.env, ...env },
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      log += text;
    });
  }
  let [lastTook, lastSpent] = [0, 0];
  const waiting = new Map();
  child.on('message', ({ id, result, error, type, took, spent = lastSpent }) => {
    [lastTook, lastSpent] = [took, spent];
    if (error) waiting.get(id).reject(Object.assign(new Error(error), { type }));
    else waiting.get(id).resolve(result);
  });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  child.on('exit', () => {
    for (const { reject } of waiting.values()) reject(new Error('The function died'));
  });
  return {
    invoke: (event, milliseconds) =>
      new Promise((resolve, reject) => {
        const id = waiting.size;
        waiting.set(id, { resolve, reject });
        child.send({ id, event, milliseconds }, (error) => error && reject(error));
      }),
    stop(signal = 'SIGKILL') {
      child.kill(signal);
      return exited;
    },
    isAlive: () => child.connected && !child.killed,
    /** The milliseconds that the handler took for its last answer. */
    took: () => lastTook,
    /** The seconds of the processor that all its threads had used by then. */
    spent: () => lastSpent,
    log: () => log,
  };
}

let unpacked = '';

/** Runs one function out of the packaged zip, or a folder of other `bundles`, as the template declares it. */
export function startFunction(name, env, bundles = undefined) {
  unpacked ||= folder(unzipSync(readFileSync(join(root, '.serverless/rulegate.zip'))));
  const { Handler, Timeout } = resources()[`${name}LambdaFunction`].Properties;
  const file = join(bundles ?? unpacked, Handler.replace('.handler', '.js'));
  const instance = runHandler(file, { AWS_ACCESS_KEY_ID: name, ...env });
  return { ...instance, invoke: (event, milliseconds = Timeout * 1000) => instance.invoke(event, milliseconds) };
}

export function httpEvent(method, target, { body, headers = {}, token } = {}) {
  const [rawPath, rawQueryString = ''] = target.split('?');
  return {
    version: '2.0',
    routeKey: '$default',
    rawPath,
    rawQueryString,
    headers: { host: 'api.example', ...(token && { authorization: `Bearer ${token}` }), ...headers },
    requestContext: { domainName: 'api.example', http: { method, path: rawPath } },
    body: body instanceof Uint8Array ? Buffer.from(body).toString('base64') : body,
    isBase64Encoded: body instanceof Uint8Array,
  };
}

/** The template's buckets and queues in fauxqs. Functions reach it through a proxy that records calls and can fail them. */
export async function deploy() {
  const emulator = await start(node24, [join(root, 'test/support/fauxqs.mjs')], /listening (\S+)\n/);
  const endpoint = emulator.match[1];
  const s3 = new S3.S3Client({ endpoint, forcePathStyle: true, requestChecksumCalculation: 'WHEN_REQUIRED' });
  const sqs = new SQS.SQSClient({ endpoint, useQueueUrlAsEndpoint: false });
  const template = resources();
  const arn = (queue) => `arn:aws:sqs:us-east-1:000000000000:${queue}`;
  const names = { DataBucket: 'databucket', InboxBucket: 'inboxbucket', VerdictBus: 'VerdictBus' };
  for (const QueueName of ['DeadLetterQueue', 'WorkQueue', 'InputQueue', 'ResultsQueue']) {
    const redrive = template[QueueName].Properties.RedrivePolicy;
    const policy = redrive && { ...redrive, deadLetterTargetArn: arn(redrive.deadLetterTargetArn['Fn::GetAtt'][0]) };
    const Attributes = policy && { RedrivePolicy: JSON.stringify(policy) };
    names[QueueName] = (await sqs.send(new SQS.CreateQueueCommand({ QueueName, Attributes }))).QueueUrl;
  }
  for (const Bucket of [names.DataBucket, names.InboxBucket]) await s3.send(new S3.CreateBucketCommand({ Bucket }));
  const QueueConfigurations = template.InboxBucket.Properties.NotificationConfiguration.QueueConfigurations.map(
    (each) => ({
      Events: [each.Event],
      QueueArn: arn(each.Queue['Fn::GetAtt'][0]),
      Filter: { Key: { FilterRules: each.Filter.S3Key.Rules } },
    }),
  );
  await s3.send(
    new S3.PutBucketNotificationConfigurationCommand({
      Bucket: names.InboxBucket,
      NotificationConfiguration: { QueueConfigurations },
    }),
  );

  const running = [];
  const deployment = {
    s3,
    sqs,
    names,
    calls: [],
    events: [],
    /** Each of these is asked of every call. `answers` may answer it in the emulator's place, and then gives true. */
    fails: (_call) => false,
    answers: (_call, _response, _request) => false,
    losesAnswer: (_call) => false,
    breaksBody: (_call) => false,
  };
  const executions = new Map();
  const proxy = await listen(async (incoming, outgoing) => {
    const body = Buffer.concat(await incoming.toArray().catch(() => []));
    const caller = /Credential=(\w+)/.exec(incoming.headers.authorization ?? '')?.[1];
    const call = caller && incoming.complete && { caller, ...rightFor(incoming, body) };
    if (call) deployment.calls.push(call);
    if (!incoming.complete || (call && (await deployment.fails(call)))) return outgoing.writeHead(500).end();
    if (call && (await deployment.answers(call, outgoing, { url: incoming.url, headers: incoming.headers, body })))
      return;
    if (call?.action === 'events:PutEvents') {
      const { Entries } = JSON.parse(body);
      deployment.events.push(...Entries);
      return outgoing.end(JSON.stringify({ Entries: Entries.map(() => ({ EventId: 'taken' })) }));
    }
    if (call?.action === 'states:ListExecutions') {
      const unended = [...executions].filter(([, { hasEnded }]) => !hasEnded);
      return outgoing.end(JSON.stringify({ executions: unended.map(([name]) => ({ name })).reverse() }));
    }
    if (call?.action === 'states:StartExecution') {
      const { name, input } = JSON.parse(body);
      if (executions.get(name)?.hasEnded) return outgoing.writeHead(400).end('{"__type":"ExecutionAlreadyExists"}');
      executions.set(name, { input: JSON.parse(input) });
      return outgoing.end('{}');
    }
    const { method, headers } = incoming;
    request(endpoint + incoming.url, { method, headers }, async (answer) => {
      if (call && deployment.losesAnswer(call)) return outgoing.destroy();
      outgoing.writeHead(answer.statusCode, answer.headers);
      if (!(method === 'GET' && answer.statusCode < 300 && call && deployment.breaksBody(call)))
        return answer.pipe(outgoing);
      const whole = Buffer.concat(await answer.toArray());
      outgoing.write(whole.subarray(0, whole.length >> 1), () => setTimeout(() => outgoing.destroy(), 20));
    })
      .on('error', () => outgoing.destroy())
      .end(body);
  });

  const receive = async (queue, VisibilityTimeout = 600, MaxNumberOfMessages = 10) => {
    const all = { MessageAttributeNames: ['All'], MessageSystemAttributeNames: ['All'] };
    const command = new SQS.ReceiveMessageCommand({
      QueueUrl: names[queue],
      MaxNumberOfMessages,
      VisibilityTimeout,
      ...all,
    });
    return ((await sqs.send(command)).Messages ?? []).map((message) => ({
      messageId: message.MessageId,
      receiptHandle: message.ReceiptHandle,
      body: message.Body,
      md5OfBody: message.MD5OfBody,
      md5OfMessageAttributes: message.MD5OfMessageAttributes,
      attributes: message.Attributes,
      messageAttributes: Object.fromEntries(
        Object.entries(message.MessageAttributes ?? {}).map(([name, { DataType, StringValue, BinaryValue }]) => [
          name,
          {
            dataType: DataType,
            stringValue: StringValue,
            binaryValue: BinaryValue && Buffer.from(BinaryValue).toString('base64'),
          },
        ]),
      ),
      eventSource: 'aws:sqs',
      eventSourceARN: arn(queue),
    }));
  };
  const remove = (queue, records) =>
    Promise.all(
      records.map((record) =>
        sqs.send(new SQS.DeleteMessageCommand({ QueueUrl: names[queue], ReceiptHandle: record.receiptHandle })),
      ),
    );

  return Object.assign(deployment, {
    endpoint,
    receive,
    rulesets: new Engine({ store: new S3Store(s3, names.DataBucket) }).rulesets,
    /** Runs the executions that have been started, and gives their statuses. */
    async runMachine(invoke) {
      const runs = [...executions]
        .filter(([, { hasEnded }]) => !hasEnded)
        .map(async ([name, execution]) => {
          const status = await execute(name, execution.input, invoke);
          execution.hasEnded = true;
          return status;
        });
      return Promise.all(runs);
    },
    /** Starts a cold instance, with the settings that the template gives that function and no others. */
    start(name, env = {}, bundles = undefined) {
      const declared = Object.entries(template[`${name}LambdaFunction`].Properties.Environment.Variables);
      const settings = Object.fromEntries(
        declared.map(([key, value]) => [
          key,
          value['Fn::Sub'] ? substituted(value['Fn::Sub']) : value.Ref ? names[value.Ref] : value,
        ]),
      );
      const instance = startFunction(
        name,
        {
          ...settings,
          RULEGATE_SCHEMA: '',
          RULEGATE_SCHEMA_MIRROR: process.env.RULEGATE_SCHEMA_MIRROR,
          AWS_ENDPOINT_URL: proxy.url,
          RULEGATE_RETRY_SECONDS: '0',
          ...env,
        },
        bundles,
      );
      running.push(instance);
      return instance;
    },
    /** Hands a batch to a function, and deletes what did not fail, as Lambda's poller does. */
    async deliver(queue, instance, Records) {
      const failed = (await instance.invoke({ Records })).batchItemFailures.map(({ itemIdentifier }) => itemIdentifier);
      await remove(
        queue,
        Records.filter(({ messageId }) => !failed.includes(messageId)),
      );
    },
    async pump(queue, instance) {
      for (let batch = await receive(queue); batch.length > 0; batch = await receive(queue))
        await deployment.deliver(queue, instance, batch);
    },
    async drain(queue) {
      const batch = await receive(queue);
      await remove(queue, batch);
      return batch.length === 0 ? [] : [...batch, ...(await deployment.drain(queue))];
    },
    verdicts: async () => (await deployment.drain('ResultsQueue')).map(({ body }) => JSON.parse(body)),
    send(queue, MessageBody, attributes = {}) {
      const typed = Object.entries(attributes).map(([name, value]) => [
        name,
        typeof value === 'string' ? { DataType: 'String', StringValue: value } : value,
      ]);
      return sqs.send(
        new SQS.SendMessageCommand({
          QueueUrl: names[queue],
          MessageBody,
          MessageAttributes: Object.fromEntries(typed),
        }),
      );
    },
    /** Sends the dead letters back as SQS does, with new ids, and gives them. */
    async redrive(queue) {
      const dead = await deployment.drain('DeadLetterQueue');
      for (const { body, messageAttributes } of dead) {
        const texts = Object.entries(messageAttributes).map(([name, { stringValue }]) => [name, stringValue]);
        await deployment.send(queue, body, Object.fromEntries(texts));
      }
      return dead;
    },
    drop: (Key, Body) => s3.send(new S3.PutObjectCommand({ Bucket: names.InboxBucket, Key, Body })),
    async text(address) {
      const [, Bucket, Key] = /^s3:\/\/([^/]+)\/(.*)$/.exec(address);
      return (await s3.send(new S3.GetObjectCommand({ Bucket, Key }))).Body.transformToString();
    },
    read: async (address) => JSON.parse(await deployment.text(address)),
    async stop() {
      for (const instance of running) instance.stop();
      proxy.close();
      await emulator.stop();
    },
  });
}
