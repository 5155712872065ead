import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CompositeEngine, TemplateContent } from '@aws/cloudformation-validate';
import { hashToken } from '@rulegate/functions';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { resources, templatePath } from '../support/deployment.js';
import { node24, root } from '../support/machine.js';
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
