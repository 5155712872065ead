import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/tools.js';
import { MemoryStore } from './memory-store.js';
import { RulesetStore } from './ruleset-store.js';

/** The rulesets in `store`, with `before` run ahead of each call of it. */
function open(store, before = () => undefined) {
  const calls = ['get', 'put', 'delete', 'list'].map((method) => [
    method,
    async (...args) => {
      await before(method);
      return store[method](...args);
    },
  ]);
  return new RulesetStore(
    Object.fromEntries(calls),
    async () => ({}),
    () => undefined,
  );
}

async function seed() {
  const store = new MemoryStore();
  const rulesets = open(store);
  return { store, rulesets, old: await rulesets.create({ name: 'n', slug: 'a', definition: 'old' }) };
}

const killedAt = (store, calls) => open(store, () => (calls-- > 0 ? undefined : Promise.reject(new Error('killed'))));
const fresh = (slug) => ({ name: 'other', slug, definition: 'other' });

/** Checks that every way to read agrees with the list, and gives the list. */
async function agreed(rulesets) {
  const all = await rulesets.list();
  for (const slug of ['a', 'b', 'c']) expect(await rulesets.get(slug)).toEqual(all.find((each) => each.slug === slug));
  for (const each of all) expect(await rulesets.get(each.id)).toEqual(each);
  return all;
}

const NEXT = {
  edit: async (rulesets, now) => [await rulesets.update(now.id, { name: 'edited' })],
  delete: async (rulesets, now) => (await rulesets.delete(now.slug)) && [],
  'create of the other slug': async (rulesets, now) => [
    now,
    await rulesets.create(fresh(now.slug === 'a' ? 'b' : 'a')),
  ],
  ...Object.fromEntries(
    ['a', 'b', 'c'].map((slug) => [
      `rename to ${slug}`,
      async (rulesets, now) => [await rulesets.update(now.id, { slug })],
    ]),
  ),
};

test.each(Object.keys(NEXT))(
  'a rename that is killed at any call leaves one whole ruleset, fit for: %s',
  async (next) => {
    const seen = new Set();
    for (let calls = 0, isDone = false; !isDone; calls++) {
      const { store, rulesets, old } = await seed();
      isDone = await killedAt(store, calls)
        .update('a', { slug: 'b', definition: 'new' })
        .catch(() => false);
      const all = await agreed(rulesets);
      expect(all).toEqual([
        all[0].slug === 'a'
          ? old
          : {
              ...old,
              slug: 'b',
              definition: 'new',
              revision: 2,
              live: 2,
              newest: 2,
              updated_at: expect.any(String),
              etag: expect.any(String),
            },
      ]);
      seen.add(all[0].slug);
      const expected = await NEXT[next](rulesets, all[0]);
      expect(new Set(await agreed(rulesets))).toEqual(new Set(expected));
    }
    expect([...seen]).toEqual(['a', 'b']);
  },
);

/** Runs each of `works` at once, in an order of store calls that the seed decides. */
function race(store, seedNumber, works) {
  const random = seeded(seedNumber);
  const dawdle = async () => {
    for (let turns = random(4) ** 2; turns > 0; turns--) await new Promise(setImmediate);
  };
  return Promise.allSettled(works.map((work) => work(open(store, dawdle))));
}
const seeds = (run) => Promise.all(Array.from({ length: 300 }, async (_, n) => run(n, await seed())));

test('racing renames and an edit leave one ruleset with the edit, and a reader always finds it once', () =>
  seeds(async (n, { store, rulesets, old: { id } }) => {
    const results = await race(store, n, [
      (each) => each.update(id, { slug: 'b' }),
      (each) => each.update(id, { slug: n % 2 ? 'b' : 'c', name: 'renamed' }),
      (each) => each.update(id, { definition: 'edited' }),
      (each) => each.get(id),
      (each) => each.list(),
    ]);
    expect(results.map(({ value }) => value)).toMatchObject([{ id }, { id }, { id }, { id }, [{ id }]]);
    expect(await agreed(rulesets)).toMatchObject([{ id, name: 'renamed', definition: 'edited' }]);
  }));

test('a rename that races creates of both its slugs loses nothing that was confirmed', () =>
  seeds(async (n, { store, rulesets, old: { id } }) => {
    // The ruleset may itself be what a killed rename has left.
    if (n % 2) {
      await rulesets.update(id, { slug: 'c' });
      await expect(killedAt(store, 7).update('c', { slug: 'a' })).rejects.toThrow('killed');
      expect(await rulesets.get('a')).toMatchObject({ id });
    }
    const [renamed, ...created] = await race(store, n, [
      (each) => each.update(id, { slug: 'b' }),
      (each) => each.get('a').then(() => each.create(fresh('b'))),
      (each) => each.list().then(() => each.create(fresh('a'))),
    ]);
    const confirmed = created.flatMap(({ value }) => value ?? []);
    const all = await agreed(rulesets);
    expect(all.find((each) => each.id === id).slug).toBe(renamed.value ? 'b' : 'a');
    expect(new Set(all.filter((each) => each.id !== id))).toEqual(new Set(confirmed));
  }));

test('a read by slug is one request, after a rename too', async () => {
  const { store, rulesets } = await seed();
  await rulesets.update('a', { slug: 'b' });
  expect([await killedAt(store, 1).get('a'), await killedAt(store, 1).get('b')]).toMatchObject([
    undefined,
    { slug: 'b' },
  ]);
});

test.each(['a', 'b'])('two records with one id that points at %s are both kept, with an id each', async (pointed) => {
  const store = new MemoryStore();
  const id = '26680839-8d15-4372-9761-ce84c20859aa';
  const put = (key, record) => store.put(key, Buffer.from(JSON.stringify({ formatVersion: 1, ...record })));
  for (const slug of ['a', 'b']) await put(`rulesets/${slug}.json`, { id, name: 'n', slug, definition: slug });
  await put(`ruleset-ids/${id}.json`, { slug: pointed });
  const readOnly = open(store, (method) => (method === 'put' ? Promise.reject(new Error('denied')) : undefined));
  expect(await readOnly.list()).toMatchObject([{ id }, { id }]);
  const all = await agreed(open(store));
  expect(all.map(({ definition }) => definition)).toEqual(['a', 'b']);
  expect(all.filter((each) => each.id === id)).toMatchObject([{ slug: pointed }]);
});
