import { expect, test } from 'vitest';
import { finished, folder, form, seeded, serve } from '../support/tools.js';

test('kills in the middle of writes lose no saved rule and no accepted job', async () => {
  const [data, random, saved, accepted] = [folder(), seeded(10), [], []];
  const definition = `/* ${'x'.repeat(50_000)} */ rule r item a int once ends`;
  for (let round = 0; round < 4; round++) {
    const { url, stop } = await serve({ data });
    const killAt = accepted.length + 3 + random(10);
    const post = async (path, body) => (await fetch(`${url}/api/${path}`, { method: 'POST', body })).json();
    const write = async (writer) => {
      for (let i = 0; ; i++) {
        const { slug } = await post(
          'rulesets',
          JSON.stringify({ ruleset: { slug: `r${round}-${writer}-${i}`, definition } }),
        );
        saved.push(slug);
        const { id } = await post(
          'validations',
          form({ 'validation[rule_set]': slug, 'validation[file]': new File(['{}'], 'm') }),
        );
        if (accepted.push(id) === killAt) await stop();
      }
    };
    await Promise.allSettled([0, 1, 2, 3, 4, 5].map(write));
  }

  const { url, stop } = await serve({ data });
  try {
    const stored = await (await fetch(`${url}/api/rulesets`)).json();
    expect(stored.map(({ slug }) => slug)).toEqual(expect.arrayContaining(saved));
    expect(stored.filter((each) => each.definition !== definition)).toEqual([]);
    for (const id of accepted)
      expect(await finished(url, id)).toMatchObject({ status: 'invalid', totals: { error: 1 } });
  } finally {
    await stop();
  }
});

test('a large check, which has a thread of its own, sees an edited rule at once', async () => {
  const { url, stop } = await serve();
  const post = (path, body) => fetch(`${url}/api/${path}`, { method: 'POST', body });
  const statuses = [];
  for (const type of ['int', 'string']) {
    await post('scripts', `rule r item a ${type} ends`);
    statuses.push((await (await post('validate?rules=r', '{"a": 1}'.padEnd(1e6))).json()).status);
  }
  statuses.push((await post('validate?rule=r', ' '.repeat(1e6))).status);
  await stop();
  expect(statuses).toEqual(['valid', 'invalid', 400]);
});
