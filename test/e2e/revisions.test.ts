import { randomUUID } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Engine, FolderStore, MemoryStore, RulesetChanged } from '@rulegate/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { S3Store } from '../../packages/functions/src/aws/s3-store.js';
import { createApp } from '../../packages/functions/src/http/app.js';
import { hashToken } from '../../packages/functions/src/http/tokens.js';
import { localGates } from '../../packages/functions/src/local/gates.js';
import { localService } from '../../packages/functions/src/local/service.js';
import { handleDelivery } from '../../packages/functions/src/workers/dispatch.js';
import { codes, xsd } from '../support/datasets.js';
import { deploy } from '../support/deployment.js';
import { root } from '../support/machine.js';
import { folder, form } from '../support/tools.js';

const rule = (most) => `rule order item qty int once max ${most} ends`;
const mostIn = ({ definition }) => Number(/\d+/.exec(definition)[0]);

let aws;
beforeAll(async () => {
  aws = await deploy();
});
afterAll(() => aws.stop());

/** The store as a process sees it that is killed after so many calls. */
function killedAt(store, calls) {
  const guarded = (method) => [
    method,
    (...args) => (calls-- > 0 ? store[method](...args) : Promise.reject(new Error('killed'))),
  ];
  return Object.fromEntries(['get', 'put', 'delete', 'list'].map(guarded));
}

describe.each([
  ['folder', () => new FolderStore(folder())],
  ['S3 emulator', () => new S3Store(aws.s3, aws.names.DataBucket)],
])('on the %s', (_, create) => {
  const rulesetsOn = (store) => new Engine({ store }).rulesets;

  async function seeded() {
    const [store, slug] = [create(), randomUUID().slice(9)];
    const rulesets = rulesetsOn(store);
    await rulesets.create({ name: 'n', slug, definition: rule(1) });
    return { store, slug, rulesets, last: await rulesets.update(slug, { definition: rule(2) }) };
  }

  /** The live revision, and the bound in each. */
  async function stateOf(rulesets, slug) {
    const listed = (await rulesets.revisions(slug)).reverse();
    const texts = await Promise.all(listed.map(({ revision }) => rulesets.get(`${slug}@${revision}`)));
    expect(listed.map(({ revision }) => revision)).toEqual(listed.map((_, index) => index + 1));
    expect((await rulesets.get(slug)).definition).toBe(texts[listed.findIndex(({ live }) => live)].definition);
    return `${(await rulesets.get(slug)).revision} of ${texts.map(mostIn)}`;
  }

  test('saves at once make a revision each, or with an ETag one and refusals', async () => {
    const { store, slug, rulesets } = await seeded();
    const saves = (options) =>
      Promise.allSettled([3, 4, 5].map((most) => rulesetsOn(store).update(slug, { definition: rule(most) }, options)));
    const saved = (await saves({})).map(({ value }) => value).sort((a, b) => a.revision - b.revision);
    expect(await stateOf(rulesets, slug)).toBe(`5 of 1,2,${saved.map(mostIn)}`);

    const results = await saves({ ifMatch: saved[2].etag });
    const [winner, ...others] = results.filter(({ value }) => value);
    expect([others, results.filter(({ reason }) => reason instanceof RulesetChanged).length]).toEqual([[], 2]);
    expect(await stateOf(rulesets, slug)).toBe(`6 of 1,2,${saved.map(mostIn)},${mostIn(winner.value)}`);
  });

  test.each([
    ['save', (rulesets, slug) => rulesets.update(slug, { definition: rule(3) }), '3 of 1,2,3'],
    ['draft', (rulesets, slug) => rulesets.update(slug, { definition: rule(3) }, { draft: true }), '2 of 1,2,3'],
    ['promotion', (rulesets, slug) => rulesets.promote(slug, 1), '1 of 1,2'],
  ])('a %s that is killed at any call leaves the old state, and can be followed', async (_, change, after) => {
    for (let calls = 0, isDone = false; !isDone; calls++) {
      const { store, slug, rulesets } = await seeded();
      isDone = await change(rulesetsOn(killedAt(store, calls)), slug).catch(() => false);
      const state = await stateOf(rulesets, slug);
      expect(state).toBe(isDone ? after : '2 of 1,2');
      const { revision } = await rulesets.update(slug, { definition: rule(9) });
      expect(await stateOf(rulesets, slug)).toBe(`${revision}${state.slice(1)},9`);
    }
  });
});

test('what a release without revisions stored is revision 1, and stays so', async () => {
  const data = folder();
  cpSync(join(root, 'test/fixtures/stored/0.1'), data, { recursive: true });
  const { rulesets } = new Engine({ store: new FolderStore(data) });
  const old = await rulesets.get('orders');
  await rulesets.update('orders', { definition: rule(1) }, { ifMatch: old.etag });
  expect(await rulesets.promote(old.id, 1)).toMatchObject({ definition: old.definition, live: 1, newest: 2 });
  expect((await rulesets.revisions('orders', 2))[0]).toMatchObject({ revision: 1, created_at: old.updated_at });
});

test('a revision goes wherever a slug does, and the report names it', async () => {
  const engine = new Engine({ store: new MemoryStore() });
  await engine.rulesets.create({ name: 'n', slug: 'Orders', definition: rule(1) }, { draft: true });
  const said = async (options, input = '{"qty": 2}') => {
    const { status, checks, findings } = await engine.validate(input, options);
    return [status, checks.revisions ?? findings[0].message];
  };
  expect(await said({ rules: 'orders' })).toEqual(['incomplete', 'Orders has only drafts, and no revision is live']);
  await engine.rulesets.promote('orders', 1);
  await engine.rulesets.update('orders', { definition: rule(2) }, { draft: true });
  expect(await said({ rules: 'orders' })).toEqual(['invalid', { Orders: 1 }]);
  expect(await said({ rules: 'orders@next#order' })).toEqual(['valid', { Orders: 2 }]);
  expect(await said({ rules: ['orders@2', 'orders'] })).toEqual(['invalid', { Orders: 1, 'Orders@2': 2 }]);
  expect(await said({}, 'info m uses rule "orders@2" qty: 2 ends')).toEqual(['valid', { Orders: 2 }]);
  for (const asked of ['3', '0', 'x', ''])
    expect(await said({ rules: `orders@${asked}` })).toEqual([
      'incomplete',
      `Orders has no revision ${asked}. Its newest is 2`,
    ]);

  await engine.rulesets.save('shape', '{"type": "object", "required": ["id"]}');
  await engine.rulesets.save('shape', '{"type": "object"}');
  await engine.schemas.add('shape@2', join(folder({ 'a.xsd': xsd('<xs:element name="a"/>') }), 'a.xsd'));
  expect(await said({ schema: 'shape@1' })).toEqual(['invalid', { shape: 1 }]);
  expect((await engine.validate('<a/>', { schema: 'shape@2' })).checks.schema).toBe('shape@2');
});

test('files are part of a revision, and a rule reads no others', async () => {
  const engine = new Engine({ store: new MemoryStore() });
  const definition = '{"type": "object", "properties": {"qty": {"$ref": "parts/qty.json"}}}';
  const save = (files) => engine.rulesets.update('a', { files });
  await engine.rulesets.create({ name: 'a', slug: 'a', definition, files: { 'parts/qty.json': '{"maximum": 1}' } });
  await save({ 'parts/qty.json': '{"maximum": 2}' });
  await engine.rulesets.update('a', { files: { 'parts/qty.json': '{"maximum": 0}' } }, { draft: true });
  await engine.rulesets.update('a', { definition: `${definition} ` });
  const found = async (rules) => codes(await engine.validate('{"qty": 2}', { rules }));
  expect([await found('a@1'), await found('a@2'), await found('a')]).toEqual([['maximum'], [], []]);
  await expect(save({})).rejects.toThrow('parts/qty.json: it was not stored');
  await expect(save({ '../qty.json': '{}' })).rejects.toThrow('plain relative paths');
  expect((await engine.rulesets.get('a')).newest).toBe(4);
});

describe('over HTTP', () => {
  async function served() {
    const names = new Map([[hashToken('admin'), 'ops']]);
    const access = {
      validateTokens: [hashToken('user')],
      adminTokens: [hashToken('admin')],
      names,
      anonymous: 'nothing',
    };
    const service = { ...localService(folder(), access), telemetry: { info() {}, error() {}, count() {} } };
    const gates = localGates(service, [{ name: 'g', checks: { rules: ['Used@1#order'] }, keepDays: 1 }]);
    const app = createApp(service, async () => gates);
    const call = async (method, path, body, headers = {}) => {
      const sent = body instanceof FormData ? body : JSON.stringify(body);
      const response = await app.request(`/api/${path}`, {
        method,
        body: sent,
        headers: { authorization: 'Bearer admin', ...headers },
      });
      return {
        status: response.status,
        etag: response.headers.get('etag'),
        body: await response.json().catch(() => undefined),
      };
    };
    const { etag } = await call('POST', 'rulesets', { ruleset: { slug: 'orders', definition: rule(1) } });
    const save = (most, query = '', headers = {}) =>
      call('PATCH', `rulesets/orders${query}`, { ruleset: { definition: rule(most) } }, headers);
    return { service, call, save, etag };
  }

  test('a draft is promoted, and a stale ETag changes nothing', async () => {
    const { call, save, etag } = await served();
    const draft = await save(2, '?draft=true', { 'if-match': `W/${etag}` });
    expect(draft.body).toMatchObject({ revision: 2, live: 1, newest: 2 });
    const stale = { 'if-match': etag };
    const refused = [
      await save(3, '', stale),
      await call('POST', 'rulesets/orders/promote', { revision: 2 }, stale),
      await call('DELETE', 'rulesets/orders', undefined, stale),
      await save(3, '?draft=yes'),
      await save(3, '?daft=true'),
      await call('PUT', 'rulesets/orders', { ruleset: { definition: rule(3), draft: true } }),
      await save(3, '@1'),
      await call('POST', 'rulesets/orders/promote', { revision: 7 }),
      await call('GET', 'rulesets/orders@7'),
    ];
    expect(refused.map(({ status }) => status)).toEqual([412, 412, 412, 400, 400, 400, 400, 422, 404]);
    expect(await call('GET', 'rulesets/orders')).toMatchObject({ etag: draft.etag, body: { definition: rule(1) } });
    expect((await call('POST', 'rulesets/orders/promote', { revision: 2 })).body).toMatchObject({ live: 2 });
    expect((await call('GET', 'rulesets/orders/revisions')).body).toMatchObject([
      { revision: 2, by: 'ops', live: true },
      { revision: 1, by: 'ops', live: false },
    ]);
    expect(
      (await call('GET', 'rulesets/orders/revisions', undefined, { authorization: 'Bearer user' })).body[0].by,
    ).toBeUndefined();
  });

  test('a ruleset that a gate names is neither deleted nor renamed', async () => {
    const { call } = await served();
    const { id } = (await call('POST', 'rulesets', { ruleset: { slug: 'used', definition: rule(1) } })).body;
    const statuses = [
      await call('DELETE', `rulesets/${id}`),
      await call('PUT', 'rulesets/used', { ruleset: { slug: 'other' } }),
      await call('PUT', 'rulesets/used', { ruleset: { slug: 'USED', name: 'New' } }),
      await call('POST', 'scripts', form({ file: new File(['drop rule used'], 'a.cxio') })),
      await call('DELETE', 'rulesets/orders'),
    ].map(({ status }) => status);
    expect(statuses).toEqual([409, 409, 200, 409, 204]);
  });

  test.each(['rule_set', 'rules'])('a job keeps the revision that its %s had', async (field) => {
    const { service, call, save } = await served();
    const file = new File(['{"qty": 2}'], 'order.json');
    const { id } = (
      await call('POST', 'validations', form({ [`validation[${field}]`]: 'orders', 'validation[file]': file }))
    ).body;
    await save(2);
    await call('PATCH', 'rulesets/orders', { ruleset: { slug: 'renamed' } });
    const task = {
      id: 'task',
      queue: 'own',
      body: JSON.stringify({ task: 'job', id }),
      attributes: { 'rulegate-task': '1' },
    };
    await handleDelivery(service, task, { signal: new AbortController().signal, isLast: false });
    expect((await call('GET', `validations/${id}/report`)).body).toMatchObject({
      status: 'invalid',
      checks: { revisions: { renamed: 1 } },
    });
  });
});
