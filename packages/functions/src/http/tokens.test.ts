import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { folder, rulegate, serve } from '../../../../test/support/tools.js';
import { localService } from '../local/service.js';
import { createApp } from './app.js';
import { shapes } from './shapes.js';
import { hashToken, newToken } from './tokens.js';

afterEach(() => vi.useRealTimers());

const ENVIRONMENT = {
  validateTokens: [hashToken('user')],
  adminTokens: [hashToken('admin')],
  names: new Map([[hashToken('user'), 'North']]),
  anonymous: 'nothing',
};

function instance(data = folder(), access = ENVIRONMENT) {
  const telemetry = { info: vi.fn(), error: vi.fn(), count: vi.fn() };
  const service = { ...localService(data, access), telemetry };
  const app = createApp(service);
  const call = async (token, method, path, body) => {
    const headers = { host: 'localhost', ...(token && { authorization: `Bearer ${token}` }) };
    const response = await app.request(`/api/${path}`, { method, headers, body: JSON.stringify(body) });
    return { status: response.status, body: await response.json().catch(() => undefined) };
  };
  const make = (name) => call('admin', 'POST', 'tokens', { name });
  const statusOf = async (token) => (await call(token, 'POST', 'validate', {})).status;
  return { data, call, make, statusOf, store: service.store, telemetry };
}

test('a new token works at once elsewhere, is listed, makes no others, and is stored as a hash', async () => {
  const one = instance();
  const { status, body } = await one.make('acme');
  const { token, created_at } = shapes.NewToken.parse(body);
  expect([status, await instance(one.data).statusOf(token)]).toEqual([201, 200]);
  expect((await one.call('admin', 'GET', 'tokens')).body).toEqual([{ name: 'acme', created_at }]);
  expect(JSON.parse(readFileSync(join(one.data, 'tokens/acme.json'), 'utf8'))).toEqual({
    formatVersion: 1,
    name: 'acme',
    created_at,
    hash: hashToken(token),
  });
  for (const route of [
    ['POST', 'tokens', { name: 'x' }],
    ['GET', 'tokens'],
    ['DELETE', 'tokens/acme'],
  ])
    expect((await one.call(token, ...route)).status).toBe(403);
});

test('a revoked token stops three seconds after a slow read began, and its name can be made again', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const one = instance();
  const two = instance(one.data);
  const { token } = (await one.make('acme')).body;
  const job = (await one.call(token, 'POST', 'validations', { validation: { filename: 'a.json' } })).body;
  const get = two.store.get.bind(two.store);
  vi.spyOn(two.store, 'get').mockImplementationOnce((key) => get(key).finally(() => vi.advanceTimersByTime(2000)));
  expect(await two.statusOf(token)).toBe(200);
  expect((await one.call('admin', 'DELETE', 'tokens/ACME')).status).toBe(204);
  expect(await one.statusOf(token)).toBe(401);
  const next = (await one.make('acme')).body.token;
  expect((await two.call(next, 'GET', `validations/${job.id}`)).status).toBe(200);
  vi.advanceTimersByTime(1000);
  expect(await two.statusOf(token)).toBe(401);
});

test('a name that is taken or odd is refused', async () => {
  const { make, call } = instance();
  const statuses = async (names) => (await Promise.all(names.map(make))).map(({ status }) => status);
  expect((await statuses(['acme', 'acme', 'ACME', 'north'])).sort()).toEqual([201, 409, 409, 409]);
  expect(await statuses(['', '..', 'a/b', 'a b', 'é', 'a\n', 'a'.repeat(65)])).toEqual(Array(7).fill(422));
  expect((await call('admin', 'POST', 'tokens', { name: 'x', admin: true })).status).toBe(400);
  for (const [name, status] of [
    ['north', 409],
    ['nobody', 404],
    ['..%2Fx', 404],
  ])
    expect((await call('admin', 'DELETE', `tokens/${name}`)).status).toBe(status);
});

test('a store that is down gives 503, and is not asked about other tokens', async () => {
  const { make, statusOf, store, call } = instance();
  const { token } = (await make('acme')).body;
  const spies = ['get', 'put', 'list'].map((method) => vi.spyOn(store, method).mockRejectedValue(new Error('down')));
  const others = ['user', 'admin', newToken(), `${newToken()}.../x`];
  expect(await Promise.all(others.map(statusOf))).toEqual([200, 200, 401, 401]);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  expect(await statusOf(token)).toBe(503);
  for (const answer of [make('x'), call('admin', 'GET', 'tokens'), call('admin', 'DELETE', 'tokens/acme')])
    expect((await answer).status).toBe(503);
});

test('a damaged record lets nobody in, and can be revoked', async () => {
  const { make, statusOf, call, data } = instance();
  const { token } = (await make('acme')).body;
  writeFileSync(join(data, 'tokens/acme.json'), '{');
  expect([await statusOf(token), (await call('admin', 'DELETE', 'tokens/acme')).status]).toEqual([500, 204]);
});

test.each([
  { ...ENVIRONMENT, anonymous: 'validate' },
  { validateTokens: [], adminTokens: [], anonymous: 'local' },
])('with anonymous $anonymous, a stored token has its name until it is revoked', async (access) => {
  const { make, statusOf, call, telemetry } = instance(folder(), access);
  const { token } = (await make('acme')).body;
  expect([await statusOf(undefined), await statusOf(token)]).toEqual([200, 200]);
  expect(telemetry.info.mock.lastCall[1].caller).toBe('acme');
  expect((await call(token, 'GET', 'tokens')).status).toBe(403);
  await call('admin', 'DELETE', 'tokens/acme');
  expect(await statusOf(token)).toBe(401);
});

test('`rulegate token --url` makes, lists and revokes', async () => {
  const { url, stop } = await serve({ env: { RULEGATE_ADMIN_TOKENS: hashToken('admin') } });
  const env = { RULEGATE_TOKEN: 'other', RULEGATE_ADMIN_TOKEN: 'admin', RULEGATE_URL: url };
  const run = (...args) => rulegate(['token', ...args], { env });
  try {
    const [, token] = /RULEGATE_TOKEN=(\S+)/.exec((await run('--url', url, '--name', 'acme')).stdout);
    const use = async () =>
      (await fetch(`${url}/api/rulesets`, { headers: { authorization: `Bearer ${token}` } })).status;
    expect(await use()).toBe(200);
    expect((await run('--name', 'offline')).stdout).toContain('RULEGATE_TOKENS=offline:');
    expect(JSON.parse((await run('--url', url, '--list')).stdout)).toMatchObject([{ name: 'acme' }]);
    expect(await run('--revoke', 'acme')).toMatchObject({ code: 2, stderr: expect.stringContaining('need --url') });
    expect([(await run('--url', url, '--revoke', 'acme')).code, await use()]).toEqual([0, 401]);
  } finally {
    await stop();
  }
});
