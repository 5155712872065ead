// The seed fixes the run of dice. Which call meets which throw still depends on timing.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Bucket } from '../support/cloud/bucket.js';
import { ADMIN, quarantined, replayed } from '../support/cloud/orders.js';
import { priceSchema, TABLES } from '../support/cloud/prices.js';
import { deployStack, packageGates } from '../support/cloud/stack.js';
import { seeded } from '../support/tools.js';

const SEED = Number(process.env.SEED ?? 28);
const WAVES = 6;
const GATES = `gates:
  whole: { rules: [./price.json] }
  rows: { rules: [./price.json], split: 25% }
  lake: { rules: [./price.json], split: 25%, copyTo: "s3://lake/in" }
`;
// In a bucket with no versions, nothing but the gate keeps a late copy from replacing a newer one.
const PLACES = [
  ['whole', 'csv', 'databucket', 'accepted/whole'],
  ['rows', 'csv', 'databucket', 'accepted/rows'],
  ['rows', 'jsonl', 'databucket', 'accepted/rows'],
  ['lake', 'csv', 'lake', 'in'],
  ['lake', 'jsonl', 'lake', 'in'],
].map(([gate, format, bucket, prefix]) => ({
  gate,
  format,
  bucket,
  source: `gates/${gate}/acme/prices.${format}`,
  target: `${prefix}/acme/prices.${format}`,
  uploads: [],
  /** The upload whose copy is there now. */
  current: undefined,
}));

const random = seeded(SEED);
const dice = seeded(SEED + 1);
const met = { overwrite: 0, sameBytes: 0, repeat: 0, kill: 0, overtake: 0, fail: 0, 'lose-answer': 0 };
const offences = [];
const readVersions = new Set();
const heldBack = [];
let stack;
let calls = 0;
let isOvertaking = false;
let budget = {};

function counted(kind) {
  met[kind]++;
  return kind;
}

/** Meddling brings more work, so each wave has only so much of it. */
const spends = (kind) => budget[kind]-- > 0 && counted(kind);

/** A new table, with what of it must go on and what must be kept. */
function tableFor({ gate, format, uploads }, badRows) {
  const { header, row } = TABLES[format];
  const rows = Array.from({ length: 12 }, (_, index) => ({ index, isBad: false }));
  for (const each of rows.toSorted(() => random(3) - 1).slice(0, badRows)) each.isBad = true;
  const textOf = (some) =>
    header + some.map(({ index, isBad }) => row(`${gate}-${uploads.length}-${index}`, isBad ? 0 : 1 + index)).join('');
  const text = textOf(rows);
  if (badRows === 0) return { text, passes: text };
  if (gate === 'whole' || badRows > 3) return { text, kept: text };
  return { text, passes: textOf(rows.filter(({ isBad }) => !isBad)), kept: textOf(rows.filter(({ isBad }) => isBad)) };
}

function upload(place, badRows = [0, 0, 0, 1, 3, 4][random(6)]) {
  const good = place.uploads.filter(({ kept }) => !kept);
  const again = badRows === 0 && good.length > 0 && random(3) === 0 && counted('sameBytes');
  const { text, passes, kept } = again ? good.at(-1 - random(Math.min(2, good.length))) : tableFor(place, badRows);
  const object = stack.inbox.put(place.source, Buffer.from(text));
  place.uploads.push({ number: place.uploads.length, text, passes, kept, object, hasGoneOn: false });
}

/** A copy of a whole file is known by its original. Rows are written anew, and no two files that are split have the same. */
const isCopyOf = (copy, { object, passes, kept }) =>
  String(copy.body) === passes && (kept ? !copy.original : copy.original === object);

/** Sees each object at the moment when it appears. */
function watch(bucket, key, copy) {
  if (!/^(accepted|in|superseded)\//.test(key)) return;
  const place = PLACES.find(({ target }) => target === key);
  const from = (place ? place.uploads : PLACES.flatMap(({ uploads }) => uploads)).find((each) => isCopyOf(copy, each));
  if (!from || !readVersions.has(from.object.versionId))
    return offences.push(`${key} is no good version that was read`);
  from.hasGoneOn = true;
  if (!place && !key.startsWith('superseded/')) offences.push(`${key} is no file's place`);
  if (!place || bucket.get(key) !== copy) return;
  if (from.number < place.current?.number) offences.push(`${key} went from ${place.current.number} to ${from.number}`);
  place.current = from;
}

/** Sends some of the events that are held back, in any order, and keeps some to send again. */
function deliver(count) {
  for (let i = 0; i < count && heldBack.length > 0; i++) {
    const [event] = heldBack.splice(random(heldBack.length), 1);
    stack.queue('WorkQueue').send(event);
    if (random(4) === 0 && counted('repeat')) heldBack.push(event);
  }
}

/** While the last call of a copy is on its way, a newer upload goes all the way through. The caller may be dead by then. */
async function overtake(place) {
  isOvertaking = true;
  if (dice(4) === 0) await stack.lambdas.Files.kill();
  upload(place, 0);
  stack.queue('WorkQueue').send(heldBack.pop());
  await stack.pump();
  isOvertaking = false;
}

function noteRead({ operation }, { url }) {
  if (operation === 'GetObject') readVersions.add(new URL(url, 'http://s3').searchParams.get('versionId'));
}

async function fault(call, request) {
  noteRead(call, request);
  const { caller, operation, resource } = call;
  if (caller !== 'Files' || isOvertaking) return undefined;
  const read = operation === 'GetObject' && PLACES.find(({ source }) => resource.endsWith(`/${source}`));
  if (read && dice(6) === 0 && spends('overwrite')) upload(read);
  const written =
    operation === 'CompleteMultipartUpload' && PLACES.find(({ target }) => resource.endsWith(`/${target}`));
  if (written && (written.bucket === 'lake' || dice(4) === 0) && spends('overtake')) return overtake(written);
  if (/Upload/.test(operation) && dice(12) === 0 && spends('kill')) {
    await stack.lambdas.Files.kill();
    // The call may have had its effect, or not.
    return dice(2) ? 'drop' : 'lose-answer';
  }
  const thrown = ++calls % 199;
  return thrown < 2 ? counted(thrown ? 'fail' : 'lose-answer') : undefined;
}

beforeAll(async () => {
  const built = await packageGates({ 'gates.yml': GATES, 'price.json': priceSchema() });
  // With one try in the SDK, every fault reaches the gate's own code.
  stack = await deployStack(built, { env: { ...ADMIN, AWS_MAX_ATTEMPTS: '1' } });
  stack.cloud.buckets.set('lake', new Bucket());
  for (const bucket of [stack.data, stack.cloud.buckets.get('lake')])
    bucket.watchers.push((key, copy) => watch(bucket, key, copy));
});
afterAll(() => stack?.stop());

async function keptAt(gate) {
  const texts = [];
  for (const { id, outcome } of await quarantined(stack, gate))
    texts.push(`${outcome} ${(await stack.http('GET', `/api/gates/${gate}/quarantine/${id}/body`)).bytes}`);
  return texts.sort();
}

test('files are overwritten while they are checked, events repeat in any order, and copies are killed or overtaken', async () => {
  const { cloud } = stack;
  cloud.notify = (_queue, event) => heldBack.push(event);
  cloud.fault = fault;
  for (let wave = 0; wave < WAVES; wave++) {
    budget = { overwrite: 3, overtake: 2, kill: 1 };
    for (let i = 0; i < 10; i++) upload(PLACES[random(PLACES.length)]);
    deliver(14);
    await stack.pump(3);
    // What was killed comes back, among newer uploads.
    cloud.skip(6_000_000);
  }
  budget = {};
  deliver(Number.POSITIVE_INFINITY);
  await stack.settle(3);
  expect(offences).toEqual([]);
  expect(Object.keys(met).filter((kind) => met[kind] === 0)).toEqual([]);

  // A file that met faults at each of its tries is held. A replay must then finish it, and change nothing else.
  cloud.fault = noteRead;
  for (const gate of ['whole', 'rows', 'lake']) {
    await replayed(stack, gate);
    const uploads = PLACES.filter((place) => place.gate === gate).flatMap((place) => place.uploads);
    expect(uploads.filter(({ passes, hasGoneOn }) => passes && !hasGoneOn).map(({ text }) => text)).toEqual([]);
    expect(await keptAt(gate)).toEqual(uploads.flatMap(({ kept }) => (kept ? `rejected ${kept}` : [])).sort());
    expect(uploads.map(({ object }) => object.tags?.rulegate)).toEqual(
      uploads.map(({ kept }) => (kept ? 'rejected' : 'accepted')),
    );
  }
  expect(offences).toEqual([]);

  for (const { gate, bucket, target, uploads, current } of PLACES) {
    expect(current.number, target).toBe(uploads.findLast(({ passes }) => passes).number);
    const told = stack
      .queue(`${gate}-out`)
      .peek()
      .map(({ body }) => JSON.parse(body));
    const here = told.filter(({ location }) => location === `s3://${bucket}/${target}`);
    expect(
      here.map(({ versionId }) => versionId),
      target,
    ).toContain(cloud.buckets.get(bucket).get(target).versionId);
  }
  expect(stack.data.keys('superseded/').length).toBeGreaterThan(5);
  expect([stack.queue('DeadLetterQueue').peek(), stack.uncovered()]).toEqual([[], []]);
});
