import { ConflictError } from '@rulegate/core';
import { expect, test } from 'vitest';
import { folder } from '../../../../../test/support/tools.js';
import { localService } from '../../local/service.js';
import { createApp } from '../app.js';

const RULE = 'rule r item a int once ends';

async function withRuleset() {
  const service = localService(folder(), { validateTokens: [], adminTokens: [], anonymous: 'local' });
  const app = createApp(service);
  const call = (method, path, ruleset) =>
    app.request(`/api/${path}`, {
      method,
      headers: { host: 'localhost' },
      body: typeof ruleset === 'object' ? JSON.stringify({ ruleset }) : ruleset,
    });
  await call('POST', 'rulesets', { slug: 'r', definition: RULE });
  return { call, store: service.store };
}

test('of 115 PATCHes at once each is done or told to try again', async () => {
  const { call } = await withRuleset();
  const answers = await Promise.all(
    Array.from({ length: 115 }, (_, i) => call('PATCH', 'rulesets/r', { name: `${i}` })),
  );
  expect(answers.filter(({ status }) => status !== 200 && status !== 409)).toEqual([]);
  const [{ name }, ...others] = await (await call('GET', 'rulesets')).json();
  expect([answers[name].status, others]).toEqual([200, []]);
}, 60_000);

test('every route that writes rulesets answers 409 when it keeps losing', async () => {
  const { call, store } = await withRuleset();
  const put = store.put.bind(store);
  store.put = (key, body, options) => (options ? Promise.reject(new ConflictError(key)) : put(key, body));
  const answers = await Promise.all([
    call('POST', 'rulesets', { slug: 'new', definition: RULE }),
    call('PUT', 'rulesets/r', { slug: 'moved' }),
    call('PATCH', 'rulesets/r', { name: 'x' }),
    call('DELETE', 'rulesets/r'),
    call('POST', 'scripts', RULE),
    call('POST', 'scripts', 'drop rule r'),
  ]);
  expect(answers.map(({ status, headers }) => [status, headers.get('retry-after')])).toEqual(Array(6).fill([409, '1']));
});
