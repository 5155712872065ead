import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { zip } from '../support/archives.js';
import { Bucket } from '../support/cloud/bucket.js';
import { ADMIN, quarantined, replayed, storeRule } from '../support/cloud/orders.js';
import { priceSchema, prices, TABLES } from '../support/cloud/prices.js';
import { deployStack, packageGates } from '../support/cloud/stack.js';
import { arnOf } from '../support/cloud/wire.js';
import { root } from '../support/machine.js';
import { folder, listen, rulegate } from '../support/tools.js';

const NOTICES = arnOf('sns', 'notices');
const LARGE_BYTES = 30_000;
const GATES = `gates:
  prices: { rules: [./price.json], formats: [csv], notify: "${NOTICES}" }
  lake: { rules: [./price.json], copyTo: "s3://lake/in" }
  rows: { rules: [./price.json], split: 50% }
  later: { rules: [stored-later] }
  netex: { rules: [default], schema: none, formats: [netex] }
`;

let stack, cloud;
const lake = new Bucket();

beforeAll(async () => {
  const built = await packageGates({ 'gates.yml': GATES, 'price.json': priceSchema() });
  stack = await deployStack(built, {
    env: { ...ADMIN, RULEGATE_LARGE_BYTES: `${LARGE_BYTES}`, RULEGATE_PART_BYTES: '1' },
  });
  cloud = stack.cloud;
  cloud.buckets.set('lake', lake);
  cloud.topics.set(NOTICES, []);
});
afterEach(() => {
  cloud.fault = () => undefined;
  cloud.topics.get(NOTICES).length = 0;
  for (const queue of cloud.queues.values()) queue.drain();
});
afterAll(() => stack?.stop());

/** Uploads a file, lets all work settle, and gives the upload. */
async function drop(path, body, settings = {}) {
  const object = stack.inbox.put(`gates/${path}`, body, settings);
  await stack.settle();
  return object;
}

const told = (gate) =>
  stack
    .queue(`${gate}-out`)
    .drain()
    .map(({ body }) => JSON.parse(body));
const reportOf = (path) => JSON.parse(stack.data.get(`reports/gates/${path}.json`).body);
const itemOf = async (gate, path) => (await quarantined(stack, gate)).find((item) => item.path === path);

describe('an upload', () => {
  test('that is good is copied, tagged beside its own tags, reported and announced', async () => {
    const upload = await drop('prices/acme/good.csv', prices(1, 2), { tags: { batch: '7 + 8' } });
    const copy = stack.data.get('accepted/prices/acme/good.csv');
    expect([copy.body, upload.tags]).toEqual([upload.body, { batch: '7 + 8', rulegate: 'accepted' }]);
    const news = {
      gate: 'prices',
      sender: 'acme',
      path: 'acme/good.csv',
      outcome: 'accepted',
      location: 's3://databucket/accepted/prices/acme/good.csv',
      versionId: copy.versionId,
      bytes: upload.body.length,
    };
    expect(told('prices')).toMatchObject([
      { ...news, report: 's3://databucket/reports/gates/prices/acme/good.csv.json' },
    ]);
    expect(cloud.topics.get(NOTICES).map(({ body }) => JSON.parse(body))).toMatchObject([news]);
    expect(reportOf('prices/acme/good.csv').gate).toMatchObject(news);
  });

  test('with ten tags of its own loses one of them', async () => {
    const tags = Object.fromEntries([...'abcdefghij'].map((key) => [key, '']));
    const upload = await drop('prices/acme/tagged.csv', prices(1), { tags });
    expect([Object.keys(upload.tags).length, upload.tags.rulegate]).toEqual([10, 'accepted']);
  });

  test.each(['a b+c.csv', '100%.csv', '%2F%20.csv', 'åäö 🚆/日本.csv', 'a?versionId=1&b#<c>.csv', 'rules=none/x.csv'])(
    'named %s keeps its name, in quarantine too',
    async (name) => {
      await drop(`lake/acme/${name}`, prices(1));
      expect(lake.get(`in/acme/${name}`).body).toEqual(prices(1));
      expect(told('lake')).toMatchObject([{ location: `s3://lake/in/acme/${name}` }]);
      expect((await drop(`lake/acme/${name}`, prices(0))).tags).toEqual({ rulegate: 'rejected' });
      const { id } = await itemOf('lake', `acme/${name}`);
      expect((await stack.http('GET', `/api/gates/lake/quarantine/${id}/body`)).bytes).toEqual(prices(0));
      expect([lake.get(`in/acme/${name}`).body, stack.data.keys('accepted/lake/')]).toEqual([prices(1), []]);
    },
  );

  test('that is empty is kept', async () => {
    await drop('prices/acme/empty.csv', Buffer.alloc(0));
    const { id, outcome } = await itemOf('prices', 'acme/empty.csv');
    const { status, bytes } = await stack.http('GET', `/api/gates/prices/quarantine/${id}/body`);
    expect([outcome, status, bytes.length]).toEqual(['rejected', 200, 0]);
  });

  test('for no gate gets a report, and goes nowhere', async () => {
    await drop('absent/acme/a.csv', prices(1));
    expect(reportOf('absent/acme/a.csv').findings).toMatchObject([{ code: 'bad-path' }]);
    expect(stack.data.keys('accepted/absent/')).toEqual([]);
  });

  test('cannot land after a newer one, though that has the bytes that were there before', async () => {
    await drop('lake/acme/race.csv', prices(1));
    cloud.fault = async ({ operation }) => {
      if (operation !== 'CompleteMultipartUpload') return;
      cloud.fault = () => undefined;
      stack.inbox.put('gates/lake/acme/race.csv', prices(1));
      await stack.pump();
    };
    await drop('lake/acme/race.csv', prices(2));
    expect(lake.get('in/acme/race.csv').body).toEqual(prices(1));
    expect(stack.data.keys('superseded/lake/').map((key) => stack.data.get(key).body)).toEqual([prices(2)]);
    expect(told('lake')).toHaveLength(2);
  });

  test('is held while the bucket of copyTo is gone, and a replay then copies it', async () => {
    cloud.buckets.delete('lake');
    const upload = await drop('lake/acme/waits.csv', prices(3)).finally(() => cloud.buckets.set('lake', lake));
    const { id, outcome } = await itemOf('lake', 'acme/waits.csv');
    expect([outcome, upload.tags.rulegate, told('lake')]).toEqual(['held', 'held', []]);
    expect((await replayed(stack, 'lake', { ids: [id] })).replay).toMatchObject({ accepted: 1 });
    expect([lake.get('in/acme/waits.csv').body, upload.tags.rulegate]).toEqual([prices(3), 'accepted']);
  });
});

describe('large work', () => {
  async function byMachine(path, body) {
    const upload = await drop(path, body);
    expect(await stack.runMachines()).toEqual(['SUCCEEDED']);
    await stack.settle();
    return upload;
  }

  test.each([
    ['clean', 'accepted'],
    ['faulty', 'rejected'],
  ])('a %s NeTEx zip is %s', async (name, outcome) => {
    const padded = (file) => [file, readFileSync(join(root, 'examples/netex', name, file), 'utf8').padEnd(LARGE_BYTES)];
    const upload = await byMachine(
      `netex/acme/${name}.zip`,
      zip(Object.fromEntries(['line.xml', 'stops.xml'].map(padded)), 0),
    );
    const { gate, files } = reportOf(`netex/acme/${name}.zip`);
    expect([gate.outcome, upload.tags.rulegate, files.length]).toEqual([outcome, outcome, 2]);
    const isAccepted = outcome === 'accepted';
    expect(stack.data.get(`accepted/netex/acme/${name}.zip`)?.original).toBe(isAccepted ? upload : undefined);
    expect(told('netex')).toHaveLength(isAccepted ? 1 : 0);
    expect((await itemOf('netex', `acme/${name}.zip`))?.outcome).toBe(isAccepted ? undefined : outcome);
  });

  test('a table is split, though its good rows take several parts', async () => {
    const { header, row } = TABLES.csv;
    const good = row('x'.repeat(5000), 1).repeat(4000);
    await byMachine('rows/acme/large.csv', Buffer.from(header + good + row('bad', 0) + good));
    const copy = stack.data.get('accepted/rows/acme/large.csv');
    expect([copy.body.equals(Buffer.from(header + good + good)), copy.etag.endsWith('-1"')]).toEqual([true, false]);
    expect(told('rows')).toMatchObject([{ rows: { total: 8001, passed: 8000, bad: 1 } }]);
  });
});

test('a replay passes files on once their rule is there, and an older one does not replace a newer', async () => {
  for (const price of [1, 2]) await drop('later/acme/a.csv', prices(price));
  const [newer, older] = await quarantined(stack, 'later');
  expect([newer.outcome, older.outcome]).toEqual(['held', 'held']);
  await storeRule(stack, 'stored-later', priceSchema());
  await stack.lambdas.Files.retire();
  expect((await replayed(stack, 'later', { dryRun: true })).replay).toMatchObject({ accepted: 2 });
  expect(stack.data.keys('accepted/later/')).toEqual([]);
  await replayed(stack, 'later', { ids: [newer.id] });
  expect((await replayed(stack, 'later')).replay).toMatchObject({ total: 1, accepted: 1, superseded: 1 });
  expect(stack.data.get('accepted/later/acme/a.csv').body).toEqual(prices(2));
  expect(stack.data.get(`superseded/later/${older.id}/a.csv`).body).toEqual(prices(1));
  expect([told('later').length, await quarantined(stack, 'later'), stack.data.keys('quarantine/later/')]).toEqual([
    1,
    [],
    [],
  ]);
});

test('a release passes on a rejected file, and the bad rows of a split one beside the first part', async () => {
  for (const [name, body, place, rest] of [
    ['whole.csv', prices(0), /acme\/whole\.csv$/, prices(0)],
    ['split.csv', prices(1, 0, 2), /acme\/split\.rest-\w{8}\.csv$/, prices(0)],
  ]) {
    await drop(`rows/acme/${name}`, body);
    const { id } = await itemOf('rows', `acme/${name}`);
    const answer = await stack.working(stack.http('POST', `/api/gates/rows/quarantine/${id}/release`));
    expect(answer).toMatchObject({
      status: 200,
      body: { file: { released: true, location: expect.stringMatching(place) } },
    });
    expect(stack.data.get(answer.body.file.location.replace('s3://databucket/', '')).body).toEqual(rest);
    expect(await itemOf('rows', `acme/${name}`)).toBeUndefined();
  }
  expect(stack.data.get('accepted/rows/acme/split.csv').body).toEqual(prices(1, 2));
});

test('the terminal uploads by a presigned form, gets the answer by its ticket, and downloads from S3', async () => {
  const api = await listen(async (request, response) => {
    const { method, url, headers } = request;
    const body = Buffer.concat(await request.toArray());
    const answer = await stack.http(method, url, { headers, body: body.length > 0 ? body : undefined });
    response.writeHead(answer.status, answer.headers).end(answer.bytes);
  });
  onTestFinished(api.close);
  const large = TABLES.csv.header + TABLES.csv.row('x'.repeat(5000), 0).repeat(1000);
  const cwd = folder({ 'å +.csv': prices(5), 'large.csv': large });
  const env = { RULEGATE_URL: api.url, RULEGATE_ADMIN_TOKEN: 'admin' };
  const cli = (...args) => stack.working(rulegate(args, { cwd, env }));

  const { code, stdout } = await cli('send', 'prices', 'å +.csv', 'large.csv', '-a', 'sender=acme', '-o', 'json');
  const [good, bad] = JSON.parse(stdout).results;
  expect([code, good.upload.location, bad.outcome]).toEqual([
    1,
    's3://databucket/accepted/prices/acme/å +.csv',
    'rejected',
  ]);
  expect((await stack.http('GET', `/api/gates/prices/quarantine/${bad.id}/body`)).status).toBe(303);
  // S3 refuses a presigned request that has a token too.
  expect((await cli('quarantine', 'prices', bad.id, '--body')).stdout === large).toBe(true);
});

test('the roles cover every call, and no copy is left unfinished', () => {
  expect(cloud.calls.map(({ operation }) => operation)).toEqual(
    expect.arrayContaining(['PostObject', 'UploadPart', 'UploadPartCopy', 'AbortMultipartUpload', 'PutObjectTagging']),
  );
  expect([stack.uncovered(), stack.data.uploads.size, lake.uploads.size]).toEqual([[], 0, 0]);
});
