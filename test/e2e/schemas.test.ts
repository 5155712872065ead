import { hashToken } from '@rulegate/functions';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { codes, example } from '../support/datasets.js';
import { deploy, httpEvent } from '../support/deployment.js';
import { hasData } from '../support/machine.js';
import { schemaMirror } from '../support/mirror.js';
import { uncovered } from '../support/rights.js';
import { listen } from '../support/tools.js';

const SETTINGS = { RULEGATE_ADMIN_TOKENS: hashToken('admin') };
let aws;

beforeAll(async () => {
  aws = await deploy();
});
afterAll(() => aws.stop());

const call = async (api, method, target, body, milliseconds) =>
  JSON.parse((await api.invoke(httpEvent(method, target, { body, token: 'admin' }), milliseconds)).body);

test.runIf(hasData)(
  'a schema that is not ready in time is left to a worker, and then serves a cold instance',
  async () => {
    const silent = await listen(() => undefined);
    const mirror = await schemaMirror();
    const start = (name, { url }) => aws.start(name, { ...SETTINGS, RULEGATE_SCHEMA_MIRROR: url });
    const check = (milliseconds) =>
      call(
        start('Api', silent),
        'POST',
        '/api/validate?schema=netex@1.3&rules=none',
        example('netex/clean/stops.xml'),
        milliseconds,
      );
    try {
      const early = await check(6000);
      expect([early.status, codes(early)]).toEqual(['incomplete', expect.arrayContaining(['schema-fetch'])]);
      await aws.pump('WorkQueue', start('Files', mirror));
      expect(await check()).toMatchObject({ status: 'valid', checks: { schema: 'netex@1.3' } });
    } finally {
      silent.close();
      mirror.close();
    }
  },
);

test('a schema that an admin has uploaded checks a dropped file, whose report also comes as HTML', async () => {
  await call(aws.start('Api', SETTINGS), 'PUT', '/api/schemas/orders@1', example('orders/order.xsd'));
  await aws.drop('inbox/schema=orders@1/format=html/a.xml', example('orders/order.xml').replace('EUR', 'USD'));
  await aws.pump('WorkQueue', aws.start('Files'));
  const [{ report }] = await aws.verdicts();
  expect(codes(await aws.read(report))).toEqual(['xsd-value']);
  expect(aws.calls).toContainEqual({
    caller: 'Files',
    action: 's3:PutObject',
    resource: expect.stringMatching(/reports\/.*a\.xml\.html$/),
  });
  expect(uncovered(aws.calls)).toEqual([]);
});
