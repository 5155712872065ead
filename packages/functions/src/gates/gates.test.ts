import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { example, xsd } from '../../../../test/support/datasets.js';
import { folder } from '../../../../test/support/tools.js';
import { createApp } from '../http/app.js';
import { shapes } from '../http/shapes.js';
import { hashToken } from '../http/tokens.js';
import { folderDepot } from '../local/depot.js';
import { localService } from '../local/service.js';
import { receive } from './arrivals.js';
import { mediaTypeOf, Unfit } from './message.js';
import { openGates } from './open-gate.js';
import { replayStep } from './replay.js';

const ORDER = 'rule order for type = "order" item type string once item qty int once ends';
const SCHEMA = '{"type": "object", "required": ["qty"], "properties": {"qty": {"type": "integer"}}}';
const [GOOD, BAD] = ['{"type": "order", "qty": 1}', '{"type": "order", "qty": "x"}'];
const TYPED_ROOT =
  '<x xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:s="http://www.w3.org/2001/XMLSchema" i:type="s:anyType"/>';
const order = (qty) => JSON.stringify({ type: 'order', qty });

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** One gate named `g` with its routes, whose destination is a list. */
async function opened(gate = {}, rulesets = { 'a:order': ORDER, 'a:schema': SCHEMA }) {
  const names = new Map(['north', 'south'].map((name) => [hashToken(name), name]));
  const access = {
    validateTokens: [...names.keys(), hashToken('user')],
    adminTokens: [hashToken('admin')],
    names,
    anonymous: 'nothing',
  };
  const logs = [];
  const log = (message, fields) => logs.push({ message, ...fields });
  const service = { ...localService(folder(), access), telemetry: { info: log, error: log, count() {} } };
  for (const [slug, definition] of Object.entries(rulesets)) await service.engine.rulesets.save(slug, definition);
  const world = { sent: [], notices: [], logs, service, refuses: (_message) => undefined };
  const takenBy = (list, refusal = (_message) => undefined) => ({
    sendAll: async (messages) => messages.map((message) => refusal(message) ?? void list.push(message)),
  });
  const all = ['g', 'h'].map((name) => ({ name, checks: { rules: ['a:order'] }, fifo: false, keepDays: 30, ...gate }));
  const gates = openGates(all, service, {
    destination: () => takenBy(world.sent, (message) => world.refuses(message)),
    notices: () => takenBy(world.notices),
    sourceOf: () => 'queue',
    startReplay: async () => undefined,
    depot: folderDepot(service),
    countEveryMs: 60_000,
  });
  const app = createApp(service, async () => gates);
  const request = (method, path, body, token = 'admin', headers = {}) =>
    app.request(`/api/${path}`, { method, body, headers: { authorization: `Bearer ${token}`, ...headers } });
  const call = async (...args) => {
    const response = await request(...args);
    return { status: response.status, ...(response.status !== 204 && { body: await response.json() }) };
  };
  const open = gates.get('g');
  return Object.assign(world, {
    open,
    request,
    call,
    bodies: () => world.sent.map(({ body }) => String(body)),
    items: async (query = '', token = 'admin') =>
      (await call('GET', `gates/g/quarantine${query}`, undefined, token)).body.items,
    async say(body) {
      const { outcome, report } = (await call('POST', 'gates/g', body)).body;
      return [
        outcome,
        ...new Set(report?.counts.filter(({ severity }) => severity === 'error').map(({ code }) => code)),
      ].join(' ');
    },
    async replay(options = {}) {
      const { id } = (await call('POST', 'gates/g/replay', JSON.stringify(options))).body;
      // Each step has time for one round.
      while (!(await replayStep(open, id, 0)));
      return shapes.Job.parse((await call('GET', `validations/${id}`)).body).replay;
    },
    receive: (arrivals) => receive(open, arrivals, { signal: new AbortController().signal, firstRetrySeconds: 10 }),
  });
}

describe('a message', () => {
  test.each([
    [GOOD, 'accepted'],
    [`\uFEFF${GOOD}\r\n`, 'accepted'],
    ['<m><type>order</type><qty>1</qty></m>', 'accepted'],
    [Buffer.from('\uFEFF<m><type>order</type><qty>1</qty></m>', 'utf16le'), 'accepted'],
    ['info m uses rule http://127.0.0.1:9/r type: "order" qty: 1 ends', 'accepted'],
    [BAD, 'rejected type'],
    ['{}', 'rejected no-rules'],
    ['{"type": "order.creatd"}', 'rejected no-rules'],
    ['{"type": "order", "qty": 1, "a": 1, "a": 2}', 'rejected duplicate-key'],
    [`[${GOOD}]`, 'rejected one-message'],
    ['[]', 'rejected one-message'],
    [`${GOOD}\n${GOOD}\n`, 'rejected syntax'],
    ['7', 'rejected type'],
    ['rule order item qty ends info m uses rule order qty: 1 ends', 'rejected one-message'],
    ['drop rule order', 'rejected one-message'],
    ['info m type: "order" qty: 1 ends info m type: "order" qty: 1 ends', 'rejected one-message'],
    ['// nothing', 'rejected not-checked'],
    ['', 'rejected no-data'],
    ['Hello', 'rejected wrong-format'],
    [gzipSync(GOOD), 'rejected wrong-format'],
    [Buffer.from('{"type": "order", "qty": 1, "a": "é"}', 'latin1'), 'rejected wrong-format'],
    [`{"a": ${'['.repeat(100_000)}`, 'rejected limit'],
    ['<!DOCTYPE m [<!ENTITY e SYSTEM "e">]><m>&e;</m>', 'rejected outside-entity'],
  ])('%# has its outcome, and goes on or is kept byte for byte', async (body, expected) => {
    const gate = await opened();
    expect(await gate.say(body)).toBe(expected);
    const kept = await Promise.all(
      (await gate.items()).map(async ({ id }) =>
        (await gate.request('GET', `gates/g/quarantine/${id}/body`)).arrayBuffer(),
      ),
    );
    const whole = [gate.sent.map((each) => each.body), kept].map((bodies) => bodies.map((each) => Buffer.from(each)));
    expect(whole).toEqual(expected === 'accepted' ? [[Buffer.from(body)], []] : [[], [Buffer.from(body)]]);
  });

  test('chooses nothing, and meets no standing rule', async () => {
    vi.stubEnv('RULEGATE_RULES', 'a:missing');
    const gate = await opened();
    expect((await gate.call('POST', 'gates/g?rules=none&strict=false', BAD)).status).toBe(422);
    expect((await gate.call('POST', 'gates/g?rules=x&sender=south', GOOD, 'north')).status).toBe(200);
    expect(gate.sent).toMatchObject([{ sender: 'north', attributes: { rules: 'x', sender: 'north' } }]);
  });

  test.each([
    [{ checks: { rules: ['a:order', 'a:schema'] } }, '<m><type>order</type><qty>1</qty></m>', 'rejected wrong-format'],
    [{ checks: { rules: ['a:order', 'a:schema'] } }, GOOD, 'accepted'],
    [{}, 'type: order\nqty: 1', 'rejected wrong-format'],
    [{ checks: { rules: ['a:schema'] } }, 'qty: 1', 'rejected wrong-format'],
    [{ formats: ['yaml'] }, 'type: order\nqty: 1', 'accepted'],
    [{ formats: ['yaml'] }, '{type: order, qty: x}', 'rejected type'],
    [{ formats: ['yaml'], checks: { rules: ['a:schema'] } }, 'qty: 1\nqty: 2', 'rejected duplicate-key'],
    [{ formats: ['yaml'], checks: { rules: ['a:schema'] } }, 'qty: 1\n---\nqty: 2', 'rejected one-message'],
    [{ formats: ['yaml'], checks: { rules: ['a:schema'] } }, 'good morning', 'rejected wrong-format'],
    [{ formats: ['json', 'yaml'] }, '{type: order, qty: 1}', 'rejected syntax'],
    [{ formats: ['xml'] }, GOOD, 'rejected wrong-format'],
    [{ formats: ['netex'] }, '<m><type>order</type><qty>1</qty></m>', 'rejected wrong-format'],
    [{ checks: { rules: ['default'], schema: 'none' } }, example('netex/clean/stops.xml'), 'accepted'],
    [
      { checks: { schema: `${folder({ 'a.xsd': xsd('<xs:element name="a" type="xs:int"/>') })}/a.xsd` } },
      '<a>x</a>',
      'rejected xsd-value',
    ],
    [{ checks: { rules: ['a:order', 'a:gone'] } }, GOOD, 'held rule-not-found'],
    [{ checks: { rules: ['a:order', 'a:gone'] } }, BAD, 'held type rule-not-found'],
    [
      { checks: { schema: `${folder({ 'a.xsd': xsd('<xs:element name="a"/>') })}/a.xsd` } },
      TYPED_ROOT,
      'rejected xsd-root',
    ],
    [{ checks: { schema: `${folder({ 'cut.json': '{"type":' })}/cut.json` } }, GOOD, 'held bad-rule'],
    [{ checks: { schema: 'gone' } }, '<a/>', 'held schema-not-found'],
  ])('at the gate %j is judged by its formats and its rules', async (settings, body, expected) => {
    expect((await (await opened(settings)).say(body)).split(' ').sort()).toEqual(expected.split(' ').sort());
  });

  const sns = (Message, more = '') => `{"Type": "Notification", "Message": ${JSON.stringify(Message)}${more}}`;
  const cloud = (data) => `{"specversion": "1.0", "id": "1", "source": "s", "type": "t", ${data}}`;

  test.each([
    ['sns', sns(GOOD), 'accepted'],
    ['sns', sns(BAD), 'rejected type'],
    ['sns', sns(GOOD, `, "message": ${JSON.stringify(BAD)}`), 'rejected bad-envelope'],
    ['sns', sns(GOOD).replace('Notification', 'SubscriptionConfirmation'), 'rejected bad-envelope'],
    ['sns', GOOD, 'rejected bad-envelope'],
    ['sns', sns(GOOD).slice(0, -1), 'rejected bad-envelope'],
    ['eventbridge', `{"a\\":": [1, {"b": ","}], "detail": ${GOOD} , "detail-type": "t"}`, 'accepted'],
    [
      'eventbridge',
      '{"detail-type": "t", "detail": {"type": "order", "qty": 1, "a": 1, "a": 1}}',
      'rejected duplicate-key',
    ],
    ['eventbridge', `{"detail-type": "t", "detail": ${JSON.stringify(GOOD)}}`, 'rejected type'],
    ['eventbridge', '{"detail-type": "t", "detail": null}', 'rejected bad-envelope'],
    ['cloudevents', cloud(`"data": ${GOOD}`), 'accepted'],
    ['cloudevents', cloud(`"data_base64": "${btoa(BAD)}"`), 'rejected type'],
    [
      'cloudevents',
      cloud('"datacontenttype": "text/xml", "data": "<m><type>order</type><qty>1</qty></m>"'),
      'accepted',
    ],
    ['cloudevents', cloud(`"data": ${GOOD}, "data_base64": "${btoa(BAD)}"`), 'rejected bad-envelope'],
    ['cloudevents', `[${cloud(`"data": ${GOOD}`)}]`, 'rejected bad-envelope'],
  ])('in an envelope of %s, %s is %s', async (unwrap, body, expected) => {
    const gate = await opened({ unwrap });
    expect([await gate.say(body), gate.bodies()]).toEqual([expected, expected === 'accepted' ? [body] : []]);
  });

  test("has its findings at their places in the envelope's text", async () => {
    const { body } = await (await opened({ unwrap: 'eventbridge' })).call(
      'POST',
      'gates/g',
      `{"detail-type": "🚀",\n "detail": ${BAD}}`,
    );
    expect(body.report.findings).toMatchObject([{ line: 2, column: 30 }]);
  });
});

describe('over HTTP', () => {
  test('a key gives one id and one item, unless the sender or the body is another', async () => {
    const gate = await opened();
    const idOf = async (body, token) =>
      (await gate.call('POST', 'gates/g', body, token, { 'idempotency-key': 'k' })).body.id;
    const ids = [
      await idOf(BAD, 'north'),
      await idOf(BAD, 'north'),
      await idOf(BAD, 'south'),
      await idOf(`${BAD} `, 'north'),
    ];
    expect([ids[0] === ids[1], new Set(ids).size, (await gate.items()).length]).toEqual([true, 3, 3]);
  });

  test('a key that is used again with other attributes loses neither message', async () => {
    const gate = await opened();
    for (const tenant of ['a', 'b'])
      await gate.call('POST', `gates/g?tenant=${tenant}`, BAD, 'north', { 'idempotency-key': 'k' });
    expect(await gate.items()).toHaveLength(2);
  });

  test.each([
    [GOOD, 'application/vnd.order+json; charset=utf-8', 'application/vnd.order+json; charset=utf-8'],
    [GOOD, 'application/json; charset=utf-16', 'application/json'],
    [GOOD, 'text/html', 'application/json'],
    ['<m/>', 'application/json', 'application/xml'],
  ])('%s that is sent as %s goes on as %s', (body, contentType, expected) => {
    expect(mediaTypeOf({ body, contentType })).toBe(expected);
  });

  test('what is held stays with its sender, and what can never go on is kept too', async () => {
    const gate = await opened();
    gate.refuses = () => new Error('down');
    expect([(await gate.call('POST', 'gates/g', GOOD)).status, await gate.items()]).toEqual([503, []]);
    gate.refuses = () => new Unfit('It takes less');
    expect((await gate.call('POST', 'gates/g', GOOD)).body.report.findings[0].message).toContain('It takes less');
    expect(await gate.items()).toMatchObject([{ outcome: 'held', codes: ['undeliverable'] }]);
  });

  test('a bad message that cannot be kept is not called rejected', async () => {
    const gate = await opened();
    gate.service.store.put = () => Promise.reject(new Error('down'));
    expect(await gate.call('POST', 'gates/g', BAD)).toMatchObject({ status: 503, body: { outcome: 'held' } });
  });

  test("a batch has an answer for each line, and a held one stops its group's later lines", async () => {
    const gate = await opened({ fifo: true });
    gate.refuses = ({ body }) => (String(body) === order(3) ? new Error('down') : undefined);
    const { body } = await gate.call(
      'POST',
      'gates/g/batch',
      `\uFEFF${[order(1), BAD, '', order(2), order(3), order(4)].join('\r\n')}\r\n`,
    );
    expect(
      shapes.GateAnswers.parse(body)
        .results.map(({ outcome }) => outcome)
        .join(),
    ).toBe('accepted,rejected,rejected,accepted,held,held');
    expect(gate.bodies()).toEqual([order(1), order(2)]);
    expect([(await gate.call('POST', 'gates/g/batch', `${GOOD}\n`.repeat(1001))).status, gate.sent.length]).toEqual([
      413, 2,
    ]);
  });

  test('a dry run sends, keeps and counts nothing', async () => {
    const gate = await opened();
    const statuses = [
      (await gate.call('POST', 'gates/g/check', GOOD)).status,
      (await gate.call('POST', 'gates/g/check', BAD)).status,
    ];
    const { accepted, rejected } = (await gate.call('GET', 'gates/g/counts')).body;
    expect([statuses, gate.sent, await gate.items(), accepted + rejected]).toEqual([[200, 422], [], [], 0]);
  });

  test('counts go by hour, sender and code', async () => {
    const gate = await opened();
    vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2030-01-01T23:30Z') });
    await gate.call('POST', 'gates/g', GOOD, 'north');
    vi.setSystemTime(Date.parse('2030-01-02T00:30Z'));
    await gate.call('POST', 'gates/g/batch?sender=__proto__', `${BAD}\n{}\n${BAD}`, 'user');
    const counts = async (query) => (await gate.call('GET', `gates/g/counts${query}`)).body;
    expect(await counts('')).toMatchObject({
      accepted: 1,
      rejected: 3,
      byCode: { type: 2, 'no-rules': 1 },
      byHour: { '2030-01-01T23:00:00.000Z': { accepted: 1 } },
    });
    expect(Object.keys((await counts('?since=2030-01-02')).bySender)).toEqual(['__proto__']);
    expect((await counts('?since=yesterday')).status).toBe(400);
  });

  test('a named token reads only its own items, and a bound one can use only its gates', async () => {
    const gate = await opened({ to: 'https://hooks.example/secret' });
    gate.open.destination = { sendAll: async () => [] };
    const { id } = (await gate.call('POST', 'gates/g', BAD, 'north')).body;
    const { token } = (await gate.call('POST', 'tokens', '{"name": "west", "gates": ["g"]}')).body;
    const statuses = async (as, ...calls) =>
      Promise.all(calls.map(async (each) => (await gate.request(...each.split(' '), undefined, as)).status));
    const item = `gates/g/quarantine/${id}`;
    expect(
      await statuses(
        'north',
        `GET ${item}`,
        `GET ${item}/body`,
        `DELETE ${item}`,
        `POST ${item}/release`,
        'GET gates/g/counts',
      ),
    ).toEqual([200, 200, 403, 403, 403]);
    expect(await statuses('south', `GET ${item}`, `GET ${item}/body`, 'GET gates/g/quarantine?sender=north')).toEqual([
      404, 404, 403,
    ]);
    expect([await gate.items('', 'south'), await statuses('user', 'GET gates/g/quarantine')]).toEqual([[], [403]]);
    expect(await statuses(token, 'POST gates/g', 'POST gates/h', 'POST validate', 'GET rulesets')).toEqual([
      422, 403, 403, 403,
    ]);
    const seen = (await gate.call('GET', 'gates', undefined, token)).body;
    expect([
      seen.map(({ name }) => name),
      JSON.stringify([seen, await gate.call('GET', 'gates/g', undefined, token)]),
    ]).toEqual([['g'], expect.not.stringMatching(/secret/i)]);
    expect((await gate.call('POST', 'tokens', '{"name": "east", "gates": ["x"]}')).status).toBe(422);
  });

  test('a body is only ever a download', async () => {
    const gate = await opened();
    const { id } = (
      await gate.call('POST', 'gates/g', '<html><script>alert(1)</script></html>', 'admin', {
        'content-type': 'text/html',
      })
    ).body;
    expect(Object.fromEntries((await gate.request('GET', `gates/g/quarantine/${id}/body`)).headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment/),
      'x-content-type-options': 'nosniff',
    });
  });
});

describe('from a queue', () => {
  const arrival = (id, body, receives = 1, more = {}) => ({ id, body, receives, ...more });

  test('a held message is tried five times, however often it is throttled, and is then kept under the same id', async () => {
    const gate = await opened({ notify: 'arn:aws:sns:eu-west-1:123456789012:t' });
    const ids = new Set();
    gate.refuses = ({ id }) => ids.add(id) && new Error('down');
    const waits = [];
    for (const receives of [1, 2, 30, 31, 32])
      waits.push((await gate.receive([arrival('m', GOOD, receives)])).get('m'));
    expect([waits, (await gate.items()).map(({ id }) => id)]).toEqual([[10, 30, 90, 270, undefined], [...ids]]);
    expect(gate.notices.map(({ body }) => JSON.parse(body))).toMatchObject([
      { gate: 'g', outcome: 'held', codes: ['undeliverable'] },
    ]);
  });

  test('a rejected message does not stop its group, and a held one stops no other', async () => {
    const gate = await opened();
    gate.refuses = ({ body }) => (body === order(2) ? new Error('down') : undefined);
    const batch = [BAD, order(1), order(2), order(3), order(4), order(5)].map((body, i) =>
      arrival(`m${i}`, body, 1, { group: i < 4 ? 'a' : 'b' }),
    );
    expect([[...(await gate.receive(batch)).keys()], gate.bodies().sort()]).toEqual([
      ['m2', 'm3'],
      [order(1), order(4), order(5)],
    ]);
  });

  test('equal messages have ids of their own, unless their sender gives them one key', async () => {
    const gate = await opened();
    const keyed = { attributes: { 'idempotency-key': 'k' } };
    await gate.receive([
      arrival('a', GOOD),
      arrival('b', GOOD),
      arrival('c', GOOD, 1, keyed),
      arrival('d', GOOD, 1, keyed),
    ]);
    expect(new Set(gate.sent.map(({ id }) => id)).size).toBe(3);
  });
});

describe('the quarantine', () => {
  const filled = async (settings) => {
    const gate = await opened(settings);
    for (const token of ['north', 'south'])
      await gate.call(
        'POST',
        'gates/g/batch',
        Array.from({ length: 40 }, (_, n) => (n % 4 ? order(`${token}${n}`) : '{}')).join('\n'),
        token,
      );
    return gate;
  };

  test('lists by pages, newest first, with any filter', async () => {
    const gate = await filled();
    const first = shapes.QuarantinePage.parse((await gate.call('GET', 'gates/g/quarantine')).body);
    const second = (await gate.call('GET', `gates/g/quarantine?after=${first.next}`)).body;
    expect([first.items.length, first.items[0].sender, second.items.length, second.next]).toEqual([
      50,
      'south',
      30,
      null,
    ]);
    const sizes = await Promise.all(
      ['?sender=north', '?code=no-rules', '?sender=north&code=type', '?code=x'].map(
        async (query) => (await gate.items(query)).length,
      ),
    );
    expect([sizes, (await gate.call('GET', 'gates/g/quarantine?snder=a')).status]).toEqual([[40, 20, 30, 0], 400]);
  });

  test('a replay sends on what now passes, oldest first, after a dry run that changes nothing', async () => {
    const gate = await filled({ fifo: true });
    await gate.service.engine.rulesets.save('a:order', 'rule order item type string once ends');
    expect([await gate.replay({ dryRun: true }), gate.sent, (await gate.items('?code=no-rules')).length]).toMatchObject(
      [{ total: 80, accepted: 60, rejected: 20 }, [], 20],
    );
    expect(await gate.replay({ sender: 'north' })).toMatchObject({ total: 40, accepted: 30, rejected: 10 });
    expect(gate.bodies()).toEqual(Array.from({ length: 40 }, (_, n) => (n % 4 ? order(`north${n}`) : [])).flat());
    expect([
      (await gate.items('?sender=north&code=missing')).length,
      await gate.items('?sender=north&code=no-rules'),
    ]).toEqual([10, []]);
    const [{ id }] = await gate.items('?code=type');
    expect([await gate.replay({ ids: [id, id, 'f'.repeat(32)] }), gate.sent.at(-1).id]).toMatchObject([
      { total: 2, accepted: 1, gone: 1 },
      id,
    ]);
    expect(await gate.replay({ ids: [] })).toMatchObject({ total: 0 });
    expect((await gate.call('POST', 'gates/g/replay?dryRun=true')).status).toBe(400);
  });

  test('a replay while a rule is gone leaves each item its reason', async () => {
    const gate = await opened();
    await gate.say(BAD);
    await gate.service.engine.rulesets.delete('a:order');
    expect([await gate.replay(), await gate.items('?code=type')]).toMatchObject([
      { held: 1 },
      [{ outcome: 'rejected' }],
    ]);
  });

  test('in a replay, nothing overtakes an item of its group that is held', async () => {
    const gate = await filled({ fifo: true });
    await gate.service.engine.rulesets.save('a:order', 'rule order item type string once ends');
    gate.refuses = ({ body }) => (String(body) === order('north2') ? new Error('down') : undefined);
    expect(await gate.replay()).toMatchObject({ accepted: 31, held: 38 });
    expect(gate.bodies().filter((body) => body.includes('north'))).toEqual([order('north1')]);
  });

  test('an item is released by name, or stays if the destination refuses it, and a deleted one leaves nothing', async () => {
    const gate = await opened();
    const [first, second] = (await gate.call('POST', 'gates/g/batch', `${BAD}\n{}`)).body.results.map(
      ({ id }) => `gates/g/quarantine/${id}`,
    );
    gate.refuses = () => new Error('down');
    expect([(await gate.call('POST', `${first}/release`)).status, (await gate.items()).length]).toEqual([503, 2]);
    gate.refuses = () => undefined;
    expect([(await gate.call('POST', `${first}/release`)).status, (await gate.call('DELETE', second)).status]).toEqual([
      200, 204,
    ]);
    expect([gate.bodies(), await gate.service.store.list('quarantine/')]).toEqual([[BAD], []]);
    expect(gate.logs).toContainEqual(
      expect.objectContaining({ message: 'released', by: `token ${hashToken('admin').slice(0, 8)}` }),
    );
  });

  test('an item is gone after keepDays', async () => {
    const gate = await opened({ keepDays: 2 });
    await gate.say(BAD);
    const after = (hours) =>
      vi.useFakeTimers({ toFake: ['Date'], now: vi.getRealSystemTime() + hours * 3_600_000 }) && gate.items();
    expect([(await after(47)).length, (await after(49)).length]).toEqual([1, 0]);
  });
});
