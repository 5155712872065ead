// The seed fixes the messages and the run of dice. Which call meets which throw still depends on timing.
import { setTimeout as delay } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { STORED_RULES_LIFETIME_MS } from '../../packages/core/src/store/recent.js';
import { ADMIN, idAt, ORDER_RULE, order, quarantined, replayed, storeRule, text } from '../support/cloud/orders.js';
import { deployStack, packageGates } from '../support/cloud/stack.js';
import { seeded } from '../support/tools.js';

const SEED = Number(process.env.SEED ?? 27);
const GROUPS = 100;
const GATES = [
  { name: 'plain', suffix: '' },
  { name: 'ordered', suffix: '.fifo' },
];
const FAULTY = [
  (ref) => order(ref, 0),
  (ref) => order(ref, '"many"'),
  (ref) => order(ref).slice(0, -4),
  (ref) => `{"ref":"${ref}"}`,
  (ref) => `{"ref":"${ref}","qty":0,"qty":1}`,
  (ref) => `[${order(ref)}]`,
];

const random = seeded(SEED);
const dice = seeded(SEED + 1);
const sent = { plain: [], ordered: [] };
const met = { kill: 0, throttle: 0, 'lose-answer': 0, entry: 0, dead: 0 };
let stack;
let calls = 0;
let isDestinationDead = false;

beforeAll(async () => {
  const gates = 'gates:\n  plain: { rules: [orders] }\n  ordered: { rules: [orders], fifo: true }\n';
  // With one try in the SDK, every fault reaches the gate's own code.
  const env = { ...ADMIN, AWS_MAX_ATTEMPTS: '1' };
  stack = await deployStack(await packageGates({ 'gates.yml': gates }), { env });
});
afterAll(() => stack?.stop());

function send(count) {
  for (const { name, suffix } of GATES) {
    for (let i = 0; i < count; i++) {
      const n = sent[name].length;
      const isGood = random(60) > 0;
      const body = isGood ? order(n, 1 + random(999), 'x'.repeat(random(900))) : FAULTY[random(FAULTY.length)](n);
      const fifo = suffix ? { group: `g${random(GROUPS)}`, deduplication: `${n}` } : {};
      const attributes = { n: { DataType: 'Number', StringValue: `${n}` } };
      const id = idAt(name, stack.queue(`${name}-in${suffix}`).send(body, { attributes, ...fifo }));
      sent[name].push({ n, id, isGood, body, attributes, group: fifo.group });
    }
  }
}

function counted(fault) {
  met[fault]++;
  return fault;
}

async function fault({ caller, resource }) {
  if (caller === 'Api') return undefined;
  if (isDestinationDead && resource.includes('-out')) return counted('dead') && 'fail';
  // Each kind is sure to be thrown once, whatever the timing does to the dice.
  const thrown = { 50: 0, 100: 20, 150: 28 }[++calls] ?? dice(2000);
  if (thrown < 20) return counted('throttle');
  if (thrown < 28) return counted('lose-answer');
  if (thrown >= 30) return undefined;
  counted('kill');
  await stack.lambdas[caller].kill();
  // The call may have had its effect, or not.
  return thrown === 28 ? 'drop' : 'lose-answer';
}

/** Short waves make batches of many groups, and long ones batches of few. */
async function waves(...counts) {
  for (const count of counts) {
    send(count);
    await stack.pump(2);
    stack.cloud.skip(60_000);
  }
}

/** Takes what has arrived, checks each against what was sent, and gives them in the order of their first arrival. */
function arrivals({ name, suffix }) {
  const messages = stack.queue(`${name}-out${suffix}`).drain();
  const originals = messages.map(({ attributes }) => sent[name][attributes.n.StringValue]);
  expect(originals.filter(({ isGood }) => !isGood)).toEqual([]);
  expect(messages.map(({ body, attributes, group }) => ({ body, attributes, group }))).toEqual(
    originals.map(({ body, attributes, group, id }) => ({
      body,
      attributes: { ...attributes, 'rulegate-id': text(id) },
      group,
    })),
  );
  return [...new Set(originals)];
}

function overtaken(messages) {
  const last = new Map();
  return messages.filter(({ group, n }) => {
    const isLate = last.get(group) > n;
    last.set(group, n);
    return isLate;
  });
}

test('10,000 messages meet kills, throttling, failed entries, a dead destination and a deleted rule', async () => {
  const { cloud } = stack;
  await storeRule(stack, 'orders', ORDER_RULE);
  cloud.fault = fault;
  cloud.failsEntry = () => dice(200) === 0 && counted('entry');

  await waves(...Array(20).fill(80), 400);
  // A killed batch stays hidden for minutes, and blocks its groups. That backlog is not to meet the outages.
  await stack.settle(2);
  isDestinationDead = true;
  send(15);
  await stack.settle(2);
  // These are tried while it is dead, and again when it is back.
  await waves(25);
  isDestinationDead = false;
  await waves(...Array(12).fill(80));
  await stack.settle(2);

  // The API refuses this while a gate names the rule.
  stack.data.delete('rulesets/orders.json');
  await delay(STORED_RULES_LIFETIME_MS);
  send(20);
  await stack.settle(2);
  await storeRule(stack, 'orders', ORDER_RULE);
  await waves(...Array(20).fill(80), 380);
  await stack.settle(2);

  expect(sent.plain.length + sent.ordered.length).toBe(10_000);
  expect(Object.keys(met).filter((kind) => met[kind] === 0)).toEqual([]);
  cloud.fault = () => undefined;
  cloud.failsEntry = () => false;

  for (const gate of GATES) {
    const all = sent[gate.name];
    const direct = arrivals(gate);
    const kept = new Map((await quarantined(stack, gate.name)).map(({ id, outcome }) => [id, outcome]));
    const hasArrived = new Set(direct);
    expect(all.filter((message) => !hasArrived.has(message) && !kept.has(message.id))).toEqual([]);
    expect(all.filter(({ id, isGood }) => isGood && kept.get(id) === 'rejected')).toEqual([]);
    // Nothing passed while the destination was dead or the rule was gone, and little else was held.
    const duringOutages = [...all.slice(2000, 2015), ...all.slice(3000, 3020)];
    expect(duringOutages.filter((message) => hasArrived.has(message))).toEqual([]);
    expect(direct.length).toBeGreaterThan(4800);

    const { accepted, rejected, held } = (await replayed(stack, gate.name)).replay;
    expect([accepted + rejected, held]).toEqual([kept.size, 0]);
    const later = arrivals(gate);
    expect(new Set([...direct, ...later]).size).toBe(all.filter(({ isGood }) => isGood).length);
    const left = (await quarantined(stack, gate.name)).map(({ id, outcome }) => `${id} ${outcome}`);
    const bad = all.filter(({ isGood }) => !isGood);
    expect(left.sort()).toEqual(bad.map(({ id }) => `${id} rejected`).sort());
    for (const { id, body } of bad)
      expect((await stack.http('GET', `/api/gates/${gate.name}/quarantine/${id}/body`)).bytes.toString()).toBe(body);

    if (gate.suffix) expect([overtaken(direct), overtaken(later)]).toEqual([[], []]);
  }
  expect(stack.uncovered()).toEqual([]);
});
