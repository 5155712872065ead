// Deploys a packaged template on the stand-in: its buckets, queues, functions, event sources and state machines.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { execute, httpEvent } from '../deployment.js';
import { uncovered } from '../rights.js';
import { packaged, resources, substituted } from '../template.js';
import { folder } from '../tools.js';
import { Bucket, createdEvent } from './bucket.js';
import { startCloud } from './cloud.js';
import { Lambda } from './lambda.js';
import { pump, settle } from './poller.js';
import { ACCOUNT, arnOf, REGION } from './wire.js';

/** Fills in a value of the template as CloudFormation would. */
function resolverOf(template) {
  function attributesOf(id) {
    const { Type, Properties = {} } = template[id];
    const given = resolve(Properties.QueueName ?? Properties.FunctionName ?? Properties.StateMachineName);
    const name = given ?? id;
    const [, service, kind] = Type.split('::');
    if (kind === 'Bucket') return { Ref: id.toLowerCase(), Arn: `arn:aws:s3:::${id.toLowerCase()}` };
    if (kind === 'Queue')
      return {
        Ref: `https://sqs.${REGION}.amazonaws.com/${ACCOUNT}/${name}`,
        Arn: arnOf('sqs', name),
        QueueName: name,
      };
    if (kind === 'Function') return { Ref: name, Arn: arnOf('lambda', `function:${name}`) };
    const Arn = kind === 'StateMachine' ? arnOf('states', `stateMachine:${name}`) : arnOf(service.toLowerCase(), name);
    return { Ref: Arn, Arn };
  }
  const named = (name) => {
    const [id, attribute = 'Ref'] = name.split('.');
    return id.startsWith('AWS::') ? substituted(`\${${id}}`) : attributesOf(id)[attribute];
  };
  function resolve(value) {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(resolve);
    if (value.Ref) return named(value.Ref);
    if (value['Fn::GetAtt']) return named(value['Fn::GetAtt'].join('.'));
    if (value['Fn::Sub']) return value['Fn::Sub'].replace(/\$\{([^}]+)\}/g, (_, name) => named(name));
    if (value['Fn::Join']) return resolve(value['Fn::Join'][1]).join(value['Fn::Join'][0]);
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, resolve(each)]));
  }
  return resolve;
}

/** Packages `gates.yml` and the files beside it. */
export async function packageGates(files) {
  const { cwd, templatePath } = await packaged({ RULEGATE_GATES: join(folder(files), 'gates.yml') });
  const code = folder(unzipSync(readFileSync(join(cwd, '.serverless/rulegate.zip'))));
  return { code, template: resources(templatePath) };
}

/** `queues` names those that exist outside the stack. `env` is added to the settings that the template gives each function. */
export async function deployStack({ code, template }, { queues = [], env = {} } = {}) {
  const cloud = await startCloud();
  const resolve = resolverOf(template);
  const all = (type) =>
    Object.entries(template)
      .filter(([, { Type }]) => Type === `AWS::${type}`)
      .map(([id, { Properties }]) => ({ id, ref: resolve({ Ref: id }), ...resolve(Properties) }));

  for (const name of queues) cloud.addQueue(name);
  for (const { ref, VersioningConfiguration, NotificationConfiguration } of all('S3::Bucket')) {
    const bucket = new Bucket({ isVersioned: VersioningConfiguration?.Status === 'Enabled' });
    cloud.buckets.set(ref, bucket);
    for (const { Queue, Filter } of NotificationConfiguration?.QueueConfigurations ?? [])
      bucket.watchers.push((key, object) => {
        if (key.startsWith(Filter.S3Key.Rules[0].Value))
          cloud.notify(cloud.queueAt(Queue), createdEvent(ref, bucket, key, object));
      });
  }
  for (const { ref, ...properties } of all('SQS::Queue')) cloud.addQueue(ref.split('/').at(-1), properties);

  const functions = all('Lambda::Function');
  const lambdas = Object.fromEntries(
    functions.map(({ id, Handler, Environment, Timeout, MemorySize }) => {
      const name = id.replace(/LambdaFunction$/, '');
      const loopback = { AWS_ENDPOINT_URL: cloud.url, RULEGATE_SCHEMA_MIRROR: process.env.RULEGATE_SCHEMA_MIRROR };
      const file = join(code, Handler.replace('.handler', '.js'));
      const settings = { ...Environment.Variables, ...loopback, ...env };
      return [name, new Lambda({ name, file, env: settings, seconds: Timeout, megabytes: MemorySize })];
    }),
  );
  const lambdaAt = (address) =>
    lambdas[functions.find(({ ref }) => ref === address.split(':').at(-1)).id.replace(/LambdaFunction$/, '')];
  const sources = all('Lambda::EventSourceMapping').map((mapping) => ({
    queue: cloud.queueAt(mapping.EventSourceArn),
    lambda: lambdaAt(mapping.FunctionName),
    batchSize: mapping.BatchSize,
    reportsFailures: Boolean(mapping.FunctionResponseTypes?.includes('ReportBatchItemFailures')),
  }));

  // Statements are given whole ARNs, as the calls have them.
  const withArns = JSON.parse(JSON.stringify(template), (key, value) => (key === 'Resource' ? resolve(value) : value));

  const stack = {
    cloud,
    lambdas,
    sources,
    data: cloud.buckets.get(resolve({ Ref: 'DataBucket' })),
    inbox: cloud.buckets.get(resolve({ Ref: 'InboxBucket' })),
    /** A queue of a gate's own, such as `orders-in`, or one from outside. */
    queue: (name) => cloud.queueAt(arnOf('sqs', `rulegate-dev-${name}`)) ?? cloud.queueAt(arnOf('sqs', name)),
    pump: (atOnce = 1) => pump(cloud, sources, atOnce),
    settle: (atOnce = 1) => settle(cloud, sources, atOnce),
    uncovered() {
      const needs = cloud.calls.flatMap((call) => (call.source ? [call, { ...call, ...call.source }] : [call]));
      const distinct = new Map(needs.map((call) => [`${call.caller} ${call.action} ${call.resource}`, call]));
      return uncovered([...distinct.values()], withArns);
    },
    /** Calls the API. A `body` that is a plain object goes as JSON. */
    async http(method, target, { body, ...options } = {}) {
      const sent = body?.constructor === Object ? JSON.stringify(body) : body;
      const answer = await lambdas.Api.invoke(httpEvent(method, target, { token: 'admin', body: sent, ...options }));
      const bytes = Buffer.from(answer.body ?? '', answer.isBase64Encoded ? 'base64' : 'utf8');
      const isJson = /json/.test(answer.headers?.['content-type']) && !answer.headers['content-disposition'];
      return {
        status: answer.statusCode,
        headers: answer.headers,
        bytes,
        body: isJson ? JSON.parse(bytes) : undefined,
      };
    },
    /** Runs the executions that have been started, on the template's own definitions, and gives their statuses. */
    async runMachines(milliseconds = undefined) {
      // The machine of replays names a function in each task, and that of large work always calls the same.
      const task = async (event) =>
        event.FunctionName
          ? { Payload: await lambdaAt(event.FunctionName).invoke(event.Payload, milliseconds) }
          : lambdas.Files.invoke(event, milliseconds);
      const runs = cloud.executions
        .filter(({ hasBegun }) => !hasBegun)
        .map(async (execution) => {
          execution.hasBegun = true;
          const { Definition } = all('StepFunctions::StateMachine').find(({ ref }) => ref === execution.machine);
          execution.status = await execute(execution.name, JSON.parse(execution.input), task, Definition);
          return execution.status;
        });
      return Promise.all(runs);
    },
    /** Keeps the queues and the state machines going until `promise` has settled. */
    async working(promise) {
      const ended = promise.then(
        () => true,
        () => true,
      );
      const runs = [];
      while (!(await Promise.race([ended, delay(20)]))) {
        await stack.pump();
        runs.push(stack.runMachines());
      }
      await Promise.all(runs);
      return promise;
    },
    async stop() {
      await Promise.all(Object.values(lambdas).map((lambda) => lambda.stop()));
      cloud.close();
    },
  };
  return stack;
}
