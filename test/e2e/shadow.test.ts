import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ADMIN, storeRule } from '../support/cloud/orders.js';
import { deployStack, packageGates } from '../support/cloud/stack.js';
import { schematron } from '../support/datasets.js';
import { eventually, folder, serve } from '../support/tools.js';

const rule = (least, most) => `rule order item qty int once between ${least} and ${most} ends`;
const order = (qty) => `{"qty": ${qty}}`;
const GATES = 'gates:\n  orders: { rules: [orders] }\n  fixed: { rules: [orders@1] }\n';

const ENDLESS = schematron(
  'order',
  `<assert test="every $a in 1 to 9999, $b in 1 to 9999, $c in 1 to 9999 satisfies $a + $b + $c">x</assert>`,
);

test('under serve, a draft is run on requests, queues and files, and its differences are kept', async () => {
  const data = folder();
  const { url, stop } = await serve({ data, args: ['--gates', join(folder({ 'gates.yml': GATES }), 'gates.yml')] });
  const call = (method, path, body) =>
    fetch(`${url}/api/${path}`, { method, body: body?.constructor === Object ? JSON.stringify(body) : body });
  const get = async (path) => (await call('GET', `gates/${path}`)).json();
  const shadowAfter = (checked) =>
    eventually(async () => (await get('orders/counts')).shadow?.checked === checked && get('orders/counts'));
  try {
    await call('POST', 'rulesets', { ruleset: { slug: 'orders', definition: rule(1, 10) } });
    expect((await get('orders/counts')).shadow).toBeNull();
    await call('PATCH', 'rulesets/orders?draft=true', { ruleset: { definition: rule(5, 20) } });
    const lines = [7, 15, 30, ...Array(12).fill(2)].map(order).join('\n');
    const { results } = await (await call('POST', 'gates/orders/batch', lines)).json();
    await call('POST', 'gates/orders/check', order(2));
    await call('POST', 'gates/fixed', order(2));
    expect(results.slice(0, 4).map(({ outcome }) => outcome)).toEqual(['accepted', 'rejected', 'rejected', 'accepted']);
    mkdirSync(join(data, 'gates/orders/acme'));
    writeFileSync(join(data, 'gates/orders/acme/a.csv'), 'qty\n16\n');
    writeFileSync(join(data, 'queues/orders-in/a.json'), order(7));

    const counts = { checked: 17, wouldReject: 12, wouldAccept: 2, failed: 0, skipped: 0, byCode: { range: 12 } };
    expect(await shadowAfter(17)).toMatchObject({
      accepted: 14,
      rejected: 3,
      shadow: { revisions: { orders: 2 }, ...counts },
    });
    const items = await eventually(
      async () => (await get('orders/shadow')).items.length === 12 && (await get('orders/shadow')).items,
    );
    expect(items.find(({ path }) => path)).toMatchObject({ would: 'accept', sender: 'acme' });
    expect(await get(`orders/shadow/${results[3].id}`)).toMatchObject({
      would: 'reject',
      report: { checks: { revisions: { orders: 2 } } },
    });
    expect(await (await call('GET', `gates/orders/shadow/${results[1].id}/body`)).text()).toBe(order(15));
    expect([(await get('fixed/counts')).shadow, (await get('orders/quarantine')).items.length]).toEqual([null, 3]);

    await call('PATCH', 'rulesets/orders?draft=true', { ruleset: { definition: rule(1, 20) } });
    await call('POST', 'gates/orders', order(2));
    expect((await shadowAfter(1)).shadow).toMatchObject({ revisions: { orders: 3 }, wouldReject: 0 });
    await call('POST', 'rulesets/orders/promote', { revision: 3 });
    expect([(await get('orders/counts')).shadow, (await get('orders/shadow')).items]).toEqual([null, []]);
  } finally {
    await stop();
  }
});

test('on the packaged handlers, agreement costs no request, and a draft that never ends changes nothing', async () => {
  const gates = 'gates:\n  orders: { rules: [orders] }\n  endless: { rules: [endless] }\n';
  const stack = await deployStack(await packageGates({ 'gates.yml': gates }), { env: ADMIN });
  const { cloud, queue } = stack;
  const pass = async (gate, quantities) => {
    for (const qty of quantities) queue(`${gate}-in`).send(`<order><qty>${qty}</qty></order>`);
    await stack.pump();
    return queue(`${gate}-out`).drain().length;
  };
  try {
    for (const [slug, definition] of [
      ['orders', rule(5, 20)],
      ['endless', ENDLESS],
    ]) {
      await storeRule(stack, slug, rule(1, 10));
      expect(
        (await stack.http('PATCH', `/api/rulesets/${slug}?draft=true`, { body: { ruleset: { definition } } })).status,
      ).toBe(200);
    }
    expect(await pass('orders', [2, 15])).toBe(1);
    await eventually(async () => (await stack.http('GET', '/api/gates/orders/shadow')).body.items.length === 2);
    const before = cloud.calls.length;
    expect(await pass('orders', Array(200).fill(7))).toBe(200);
    const ofS3 = cloud.calls.slice(before).filter(({ action }) => action.startsWith('s3:'));
    // The live rule is read again every few seconds, and the counts are written.
    expect(ofS3.filter(({ resource }) => !/\/(rulesets\/orders|counts\/.*)\.json$/.test(resource))).toEqual([]);

    expect(await pass('endless', [...Array(50).fill(7), 11])).toBe(50);
    await eventually(() => stack.lambdas.GateEndless.log().includes('shadow was stopped'));
    expect(await pass('endless', [7])).toBe(1);
    expect(stack.uncovered()).toEqual([]);
  } finally {
    await stack.stop();
  }
});
