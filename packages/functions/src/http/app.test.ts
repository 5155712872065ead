import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { folder, form } from '../../../../test/support/tools.js';
import { localService } from '../local/service.js';
import { hashToken } from './access.js';
import { createApp, routes } from './app.js';
import { jsonSchemaOf, shapes } from './shapes.js';

const RULE = 'rule r item a int once ends';

function client(access = {}, settings = {}) {
  const tokens = { validateTokens: [hashToken('user')], adminTokens: [hashToken('admin')], anonymous: 'nothing' };
  const app = createApp({ ...localService(folder(), { ...tokens, ...access }), ...settings });
  return async (method, path, body, headers = { authorization: 'Bearer admin' }) => {
    const isJson = body?.constructor === Object;
    const response = await app.request(path, { method, headers, body: isJson ? JSON.stringify(body) : body });
    const text = await response.text();
    return {
      status: response.status,
      type: response.headers.get('content-type'),
      body: /^[[{]/.test(text) ? JSON.parse(text) : text,
    };
  };
}

describe('access', () => {
  const call = client();
  const statusFor = async ({ method, path }, headers) =>
    (await call(method.toUpperCase(), path, undefined, headers)).status;

  test('without a known token, only health, the description and the page answer', async () => {
    for (const headers of [{}, { authorization: 'Bearer wrong' }, { authorization: `Bearer ${hashToken('admin')}` }]) {
      const open = [];
      for (const route of routes) if ((await statusFor(route, headers)) !== 401) open.push(route.path);
      expect(open.filter((path) => path !== '/' && !path.startsWith('/assets/'))).toEqual(['/health', '/openapi.json']);
    }
  });

  test('a validate token writes no rules and no schemas', async () => {
    const writes = routes.filter(({ method, path }) => method !== 'get' && /rulesets|scripts|schemas/.test(path));
    expect(writes.length).toBeGreaterThanOrEqual(5);
    for (const route of writes) expect(await statusFor(route, { authorization: 'Token token="user"' })).toBe(403);
  });

  test('an opened deployment validates for anyone, and still guards its rules', async () => {
    const open = client({ anonymous: 'validate' });
    expect((await open('POST', '/api/validate', '{}', {})).status).toBe(200);
    expect((await open('POST', '/api/scripts', RULE, {})).status).toBe(401);
  });

  test.each([
    [{ host: 'localhost:8080' }, 200],
    [{ host: '127.0.0.1:8080', origin: 'http://127.0.0.1:8080' }, 200],
    [{ host: 'rebound.example:8080' }, 403],
    [{ host: 'localhost:8080', origin: 'https://elsewhere.example' }, 403],
    [{ host: 'localhost:8080', origin: 'null' }, 403],
  ])('a local server answers %j with %i', async (headers, status) => {
    expect((await client({ anonymous: 'local' })('GET', '/api/rulesets', undefined, headers)).status).toBe(status);
  });
});

describe('POST /api/validate', () => {
  const call = client({}, { maxBodyBytes: 2000 });

  test('rules in a body last for that request only', async () => {
    expect((await call('POST', '/api/validate', `${RULE} info m uses rule r a: 1 ends`)).body.status).toBe('valid');
    expect((await call('POST', '/api/validate', 'info m uses rule r a: 1 ends')).body.status).toBe('incomplete');
  });

  test('takes several files and their rules as a form, packed or not', async () => {
    const request = new Response(
      form({ rules: new File([RULE], 'r.cxio'), one: new File(['{"a":1}'], 'é.json'), two: new File(['{}'], 'b') }),
    );
    const headers = { authorization: 'Bearer user', 'content-type': request.headers.get('content-type') };
    const bytes = Buffer.from(await request.arrayBuffer());
    for (const [body, extra] of [
      [bytes, {}],
      [gzipSync(bytes), { 'content-encoding': 'gzip' }],
    ]) {
      const report = (await call('POST', '/api/validate?details=true', body, { ...headers, ...extra })).body;
      expect(shapes.Report.parse(report)).toEqual(report);
      expect(report.files).toMatchObject([
        { name: 'b', status: 'invalid' },
        { name: 'é.json', status: 'valid' },
      ]);
    }
    expect((await call('POST', '/api/validate', bytes.subarray(0, -60), headers)).status).toBe(400);
  });

  test('a request cannot name a local file', async () => {
    const { body } = await call('POST', '/api/validate?rules=examples/orders/order-rules.cxio', '{}');
    expect(body.counts).toMatchObject([{ code: 'rule-not-found' }]);
  });

  test.each([
    ['POST', '/api/validate', 'x'.repeat(2001), 413, '/api/validations'],
    ['POST', '/api/validate?format=yaml', '{}', 400, 'json'],
    ['POST', '/api/validate?rule=r', '{}', 400, 'rules'],
    ['GET', '/api/validate', undefined, 405, 'POST'],
    ['GET', '/api/nothing', undefined, 404, 'openapi'],
    ['POST', '/api/rulesets', '{', 400, 'not JSON'],
  ])('%s %s is a problem', async (method, path, body, status, detail) => {
    expect(await call(method, path, body)).toMatchObject({
      status,
      type: 'application/problem+json',
      body: { status, detail: expect.stringContaining(detail) },
    });
  });
});

test('a ruleset is created, renamed, kept from a faulty change and deleted', async () => {
  const call = client();
  const ruleset = { name: 'Orders', slug: 'acme:orders:2', definition: RULE };
  const created = await call('POST', '/api/rulesets', { ruleset });
  expect([created.status, shapes.Ruleset.parse(created.body)]).toEqual([201, expect.objectContaining(ruleset)]);
  const path = `/api/rulesets/${created.body.id}.json`;
  expect(await call('POST', '/api/rulesets', { ruleset })).toMatchObject({
    status: 422,
    body: { slug: ['has already been taken'] },
  });
  expect(await call('PUT', path, { ruleset: { definition: 'rule r\nitem a many(3,2) ends' } })).toMatchObject({
    status: 422,
    body: { definition: [expect.stringContaining('line 2')] },
  });
  await call('PATCH', '/api/rulesets/acme:orders:2', { ruleset: { slug: 'renamed' } });
  expect((await call('GET', path)).body).toMatchObject({ ...ruleset, slug: 'renamed' });
  expect((await call('DELETE', path)).status).toBe(204);
  expect((await call('GET', '/api/rulesets')).body).toEqual([]);
});

test('a job whose file never comes does not stay pending', async () => {
  const call = client();
  const { id } = (await call('POST', '/api/validations', { validation: { filename: 'a.zip' } })).body;
  expect((await call('GET', `/api/validations/${id}/report`)).status).toBe(409);
  const after = async (hours) => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + hours * 3_600_000 });
    const { body } = await call('GET', `/api/validations/${id}`);
    vi.useRealTimers();
    return shapes.Job.parse(body).user_status;
  };
  // Five tries on the queue can take seven and a half hours.
  expect([await after(7.5), await after(9)]).toEqual(['pending', 'failed']);
});

test('the description has every route, and its references resolve', async () => {
  const { body } = await client()('GET', '/openapi.json');
  expect(Object.values(body.paths).flatMap(Object.keys)).toHaveLength(routes.length);
  for (const [, name] of JSON.stringify(body).matchAll(/#\/components\/schemas\/(\w+)/g))
    expect(body.components.schemas).toHaveProperty(name);
});

test("the published schema of the report is the API's", async () => {
  await expect(`${JSON.stringify(jsonSchemaOf('Report'), null, 2)}\n`).toMatchFileSnapshot(
    '../../../../schemas/report.schema.json',
  );
});

test('an answered check leaves no timer to hold its memory', async () => {
  const call = client();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  try {
    expect((await call('POST', '/api/validate', `${RULE} info m uses rule r a: 1 ends`)).body.status).toBe('valid');
    expect((await call('POST', '/api/validate?format=nothing', '{}')).status).toBe(400);
    expect(vi.getTimerCount()).toBe(0);
  } finally {
    vi.useRealTimers();
  }
});
