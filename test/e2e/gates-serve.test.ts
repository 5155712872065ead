import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { eventually, folder, listen, serve } from '../support/tools.js';

const RULE = 'rule order item qty int once ends';
const order = (qty) => `{"qty": ${qty}}`;
const queue = (name) => `arn:aws:sqs:eu-west-1:123456789012:${name}`;

function serveGates(gates, { data = folder(), rule = RULE } = {}) {
  const file = join(folder({ 'gates.yml': JSON.stringify({ gates }), 'r.cxio': rule }), 'gates.yml');
  return serve({ data, args: ['--gates', file], env: { RULEGATE_RETRY_SECONDS: '0' } });
}

const namesIn = (data, name) =>
  readdirSync(join(data, 'queues', name))
    .filter((each) => !each.startsWith('.'))
    .sort();
const bodiesIn = (data, name) =>
  namesIn(data, name).map((each) => readFileSync(join(data, 'queues', name, each), 'utf8'));
const get = async (url, path) => (await fetch(`${url}/api/gates/${path}`)).json();

test('a URL gets each message signed, and the listener hears of the rest, though it is down at first', async () => {
  const heard = [];
  let refusals = 2;
  const hook = await listen(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    if (request.url === '/notices' && refusals-- > 0) return response.writeHead(503).end();
    if (body.includes('413')) return response.writeHead(413).end();
    heard.push({ path: request.url, headers: request.headers, body });
    response.end();
  });
  const { url, stop } = await serveGates({
    a: { rules: './r.cxio', to: `${hook.url}/data`, notify: `${hook.url}/notices` },
  });
  try {
    const post = async (body) => (await fetch(`${url}/api/gates/a?note=é`, { method: 'POST', body })).json();
    const [good, bad, large] = [await post(` ${order(1)}\r\n`), await post(order('"x"')), await post(order(413))];
    await eventually(() => heard.length === 3);
    const verifier = new Webhook((await get(url, 'a')).webhookSecret);
    const said = heard.map(({ body, headers }) => verifier.verify(body, headers));
    expect(heard[0]).toMatchObject({
      path: '/data',
      body: Buffer.from(` ${order(1)}\r\n`),
      headers: { 'webhook-id': good.id, 'content-type': 'application/json' },
    });
    expect(JSON.parse(heard[0].headers['rulegate-message']).attributes).toEqual({ note: 'é' });
    expect(
      said
        .slice(1)
        .map(({ id, outcome }) => `${outcome} ${id}`)
        .sort(),
    ).toEqual([`held ${large.id}`, `rejected ${bad.id}`]);
  } finally {
    hook.close();
    await stop();
  }
});

test("one gate's folder feeds the next, with attributes and order, through a kill", async () => {
  const bodies = Array.from({ length: 60 }, (_, n) => order(n % 10 === 9 ? '"x"' : n));
  const data = folder(Object.fromEntries(bodies.map((body, n) => [`queues/a-in/sender=acme/${n}.json`, body])));
  writeFileSync(join(data, 'queues/a-in/sender=acme/.1.json.attributes'), 'null');
  const gates = {
    a: { rules: './r.cxio', fifo: true, to: queue('between.fifo') },
    b: { rules: './r.cxio', from: queue('between.fifo') },
  };
  const first = await serveGates(gates, { data });
  await eventually(() => existsSync(join(data, 'quarantine/a')));
  await first.stop();
  const { url, stop } = await serveGates(gates, { data });
  try {
    const good = bodies.filter((body) => !body.includes('x'));
    await expect.poll(() => [...new Set(bodiesIn(data, 'b-out'))]).toEqual(good);
    const sidecar = readFileSync(join(data, 'queues/b-out', `.${namesIn(data, 'b-out')[0]}.attributes`), 'utf8');
    expect(JSON.parse(sidecar)).toMatchObject({ attributes: { sender: 'acme' }, group: 'acme' });
    await expect.poll(async () => (await get(url, 'a/quarantine?sender=acme')).items.length).toBe(6);
  } finally {
    await stop();
  }
});

test("a destination that never answers holds up no other gate's messages", async () => {
  let asked = 0;
  const silent = await listen(() => asked++);
  const { data, stop } = await serveGates({ dead: { rules: './r.cxio', to: silent.url }, live: { rules: './r.cxio' } });
  try {
    for (let n = 0; n < 50; n++) writeFileSync(join(data, 'queues/dead-in', `${n}`), order(n));
    await eventually(() => asked > 0);
    writeFileSync(join(data, 'queues/live-in/1'), order(1));
    await expect.poll(() => bodiesIn(data, 'live-out')).toEqual([order(1)]);
    expect(asked).toBeLessThan(50);
  } finally {
    silent.close();
    await stop();
  }
});
