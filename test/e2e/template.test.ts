import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CompositeEngine, TemplateContent } from '@aws/cloudformation-validate';
import { hashToken } from '@rulegate/functions';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { MAX_RECEIVES } from '../../packages/functions/src/workers/tries.js';
import { OWN_BYTES } from '../../scripts/check-settings.mjs';
import { cfnLint, node24, root } from '../support/machine.js';
import { lintTemplate, packaged, resources, templatePath } from '../support/template.js';
import { folder, listen, start } from '../support/tools.js';

test('the CloudFormation template passes the offline check', () => {
  const engine = new CompositeEngine();
  const faults = (text) =>
    engine
      .validateTemplate(new TemplateContent(text))
      .diagnostics.filter(({ severity }) => /fatal|error/i.test(severity))
      .map(({ ruleId, message }) => `${ruleId}: ${message}`);
  const template = readFileSync(templatePath, 'utf8');
  expect(faults(template)).toEqual([]);
  expect(faults(template.replace('"VisibilityTimeout"', '"Visibility"'))).not.toEqual([]);
  engine.free();
});

test('a queue hides a message for six times the time-out of its function', () => {
  const { WorkQueue, InputQueue, FilesLambdaFunction, MessagesLambdaFunction } = resources();
  expect(WorkQueue.Properties.VisibilityTimeout).toBe(6 * FilesLambdaFunction.Properties.Timeout);
  expect(InputQueue.Properties.VisibilityTimeout).toBe(6 * MessagesLambdaFunction.Properties.Timeout);
});

test.skipIf(!cfnLint)('cfn-lint passes the template, and not a faulty one', async () => {
  expect(await lintTemplate(templatePath)).toMatchObject({ code: 0, stdout: '' });
  const faulty = readFileSync(templatePath, 'utf8').replace('"VisibilityTimeout"', '"Visibility"');
  expect((await lintTemplate(join(folder({ 't.json': faulty }), 't.json'))).stdout).toContain('E3002');
});

test('dead letters are kept longer than their sources, after as many receives as the worker expects', () => {
  const { WorkQueue, InputQueue, DeadLetterQueue } = resources();
  for (const { Properties } of [WorkQueue, InputQueue]) {
    expect(Properties.MessageRetentionPeriod).toBeLessThan(DeadLetterQueue.Properties.MessageRetentionPeriod);
    expect(Properties.RedrivePolicy.maxReceiveCount).toBe(MAX_RECEIVES);
  }
});

const alarmsIn = (all) => Object.entries(all).filter(([, { Type }]) => Type === 'AWS::CloudWatch::Alarm');

test('the manual says what to do about every alarm', () => {
  const manual = readFileSync(join(root, 'docs/deploy.md'), 'utf8');
  const names = alarmsIn(resources()).map(([name]) => name);
  expect(names).toContain('IncompleteAlarm');
  expect(names.filter((name) => !manual.includes(`\`${name.replace(/Alarm$/, '')}\``))).toEqual([]);
});

test('the access log has no header, query or body', () => {
  const { Format } = resources().HttpApiStage.Properties.AccessLogSettings;
  expect(Object.keys(JSON.parse(Format))).toContain('status');
  expect(Format).not.toMatch(/header|query|body|authoriz/i);
});

test("the stack's own variables fit the room that the settings check leaves them", () => {
  const longest = `https://sqs.ap-southeast-2.amazonaws.com/123456789012/${'q'.repeat(80)}`;
  const { Variables } = resources().ApiLambdaFunction.Properties.Environment;
  // With gates, this is an ARN too.
  Variables.RULEGATE_REPLAY_MACHINE = `arn:aws-us-gov:states:ap-southeast-2:123456789012:stateMachine:rulegate-${'s'.repeat(19)}-replays`;
  expect(JSON.stringify(Variables, (_, value) => (value.Ref ? longest : value)).length).toBeLessThan(OWN_BYTES);
});

test('settings size the functions, direct the alarms and turn the bus off', async () => {
  const topic = 'arn:aws:sns:eu-west-1:123456789012:pager';
  const own = resources(
    (await packaged({ RULEGATE_FILES_MEMORY: '2048', RULEGATE_ALARMS_TO: topic, RULEGATE_EVENTS: 'false' }))
      .templatePath,
  );
  expect([own.FilesLambdaFunction.Properties.MemorySize, own.VerdictBus, own.AlarmMail]).toEqual([
    2048,
    undefined,
    undefined,
  ]);
  expect(own.MessagesLambdaFunction.Properties.Environment.Variables.RULEGATE_VERDICT_BUS).toBe('');
  expect(alarmsIn(own).filter(([, { Properties }]) => !Properties.AlarmActions.includes(topic))).toEqual([]);
  const mailing = resources((await packaged({ RULEGATE_ALARMS_TO: 'ops@example.org' })).templatePath);
  expect(mailing.AlarmMail.Properties).toMatchObject({ Protocol: 'email', Endpoint: 'ops@example.org' });
});

test('the API answers through serverless-offline', async () => {
  const config = parse(readFileSync(join(root, 'serverless.yml'), 'utf8'));
  config.plugins = ['serverless-offline'];
  const cwd = folder({ 'serverless.yml': stringify(config) });
  cpSync(join(root, 'build'), join(cwd, 'build'), { recursive: true });
  symlinkSync(join(root, 'test/node_modules'), join(cwd, 'node_modules'));
  const spare = await Promise.all([listen(), listen()]);
  const [httpPort, lambdaPort] = spare.map(({ url }) => new URL(url).port);
  for (const server of spare) server.close();
  const args = ['offline', 'start', '--host', '127.0.0.1', '--httpPort', httpPort, '--lambdaPort', lambdaPort];
  const env = { RULEGATE_TOKENS: hashToken('user'), SLS_TELEMETRY_DISABLED: '1' };
  const offline = await start(
    node24,
    [join(root, 'test/node_modules/serverless/bin/serverless.js'), ...args],
    /Server ready/,
    { cwd, env },
  );
  try {
    const body = 'rule r item a int ends info m uses rule r a: "1" ends';
    const answer = await fetch(`http://127.0.0.1:${httpPort}/api/validate`, {
      method: 'POST',
      body,
      headers: { authorization: 'Bearer user' },
    });
    expect(await answer.json()).toMatchObject({ status: 'invalid', findings: [{ code: 'type', column: 43 }] });
  } finally {
    await offline.stop();
  }
});
