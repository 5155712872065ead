import { hashToken } from '@rulegate/functions';
import { expect, test } from 'vitest';
import { faultsIn, lossesIn } from '../../scripts/check-settings.mjs';
import { folder, listen, run } from '../support/tools.js';

const hash = hashToken('user');

test('sound settings pass', () => {
  const env = {
    RULEGATE_TOKENS: `${hash}, ci:${hash}`,
    RULEGATE_RULES: 'acme:orders,https://a.example/r.cxio',
    RULEGATE_SCHEMA: 'netex@1.3',
  };
  expect(faultsIn(env, ['--stage', 'prod-2'], '20.19.0')).toEqual([]);
});

test.each([
  [{ RULEGATE_ADMIN_TOKENS: 'rg_secret' }, [], '24.0.0', 'must hold SHA-256 hashes'],
  [{ RULEGATE_RULES: 'default,rules/order.cxio' }, [], '24.0.0', 'which a function cannot see'],
  [{ RULEGATE_SCHEMA: 'order.xsd' }, [], '24.0.0', 'which a function cannot see'],
  [{ RULEGATE_FILES_AT_ONCE: '1' }, [], '24.0.0', 'from 2 to 1000'],
  [{ RULEGATE_LIMITS: 'depth=9, messageBytes=2MiB, maxFindings=3' }, [], '24.0.0', 'maxFindings=3'],
  [{ RULEGATE_TOKENS: Array(60).fill(hash).join() }, [], '24.0.0', '4 KB'],
  [{ RULEGATE_FILES_MEMORY: '3GB' }, [], '24.0.0', 'from 128 to 10240'],
  [{ RULEGATE_ALARMS_TO: 'pager' }, [], '24.0.0', 'e-mail address'],
  [{ RULEGATE_EVENTS: 'no' }, [], '24.0.0', 'true or false'],
  [{ RULEGATE_GATES_AT_ONCE: '1' }, [], '24.0.0', 'from 2 to 1000'],
  [{}, ['--gates', '--stage=prod'], '24.0.0', 'needs the name of a file'],
  [{}, ['--stage=Prod'], '24.0.0', 'small letters'],
  [{}, [], '20.11.1', 'does not run on Node 20.11.1'],
])('%j with %j on Node %s is refused', (env, args, version, words) => {
  expect(faultsIn(env, args, version)).toEqual([expect.stringContaining(words)]);
  expect(faultsIn(env, args, version).join()).not.toContain('rg_secret');
});

test('a deploy that would drop the standing rules stops before it changes anything', async () => {
  const asked = [];
  const lambda = await listen(({ method, url }, response) => {
    asked.push(`${method} ${url}`);
    response.end(
      JSON.stringify({ Environment: { Variables: { RULEGATE_RULES: 'acme:orders', RULEGATE_TOKENS: hash } } }),
    );
  });
  const env = { AWS_ENDPOINT_URL: lambda.url, RULEGATE_TOKENS: hash };
  const { code, stderr } = await run(process.execPath, ['scripts/serverless.mjs', 'deploy', '--stage', 'prod'], {
    env,
  });
  lambda.close();
  expect([code, asked]).toEqual([2, ['GET /2015-03-31/functions/rulegate-prod-api/configuration']]);
  expect(stderr).toMatch(/has RULEGATE_RULES, and this deploy would drop it/);
});

test('a deploy that finds no file of gates stops if gates are deployed, unless they are dropped on purpose', async () => {
  const Variables = {
    RULEGATE_REPLAY_MACHINE: 'arn:aws:states:us-east-1:000000000000:stateMachine:rulegate-dev-replays',
  };
  const lambda = await listen((_, response) => response.end(JSON.stringify({ Environment: { Variables } })));
  const env = { AWS_ENDPOINT_URL: lambda.url, RULEGATE_TOKENS: hash, RULEGATE_GATES: undefined, INIT_CWD: folder() };
  const { code, stderr } = await run(process.execPath, ['scripts/serverless.mjs', 'deploy'], { env });
  lambda.close();
  expect([code, stderr]).toEqual([2, expect.stringContaining('has gates, and this deploy would drop them all')]);
  expect(lossesIn({ ...env, RULEGATE_GATES: '' }, Variables)).toEqual([]);
  expect(lossesIn(env, { RULEGATE_REPLAY_MACHINE: '' })).toEqual([]);
});
