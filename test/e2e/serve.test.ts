import { closeSync, existsSync, openSync, readdirSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, finished, folder, form, listen, reportAt, rulegate, run, serve } from '../support/tools.js';

const SCRIPT = 'rule r item a int once ends info m uses rule r a: 1 ends';
let server;

beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.stop());

test('the curl line that it prints works', async () => {
  const { stdout } = await run('sh', ['-c', /curl.*/.exec(server.output())[0]]);
  expect(JSON.parse(stdout).findings).toMatchObject([{ code: 'type', hint: 'Remove the quotes.' }]);
});

test.runIf(process.platform === 'linux')('a file is checked only once its writer has closed it', async () => {
  const file = openSync(join(server.data, 'inbox/slow é.cxio'), 'w');
  writeSync(file, SCRIPT.slice(0, 40));
  writeFileSync(join(server.data, 'inbox/quick'), SCRIPT);
  await reportAt(server.data, 'quick.json');
  expect(existsSync(join(server.data, 'reports/slow é.cxio.json'))).toBe(false);
  writeSync(file, SCRIPT.slice(40));
  closeSync(file);
  expect((await reportAt(server.data, 'slow é.cxio.json')).status).toBe('valid');
});

test('a misspelt setting is refused, in a path and in a job', async () => {
  const closed = await serve({
    data: folder({ 'inbox/rule=r/a': SCRIPT, 'inbox/format=yaml/a': SCRIPT, 'inbox/date=1/a': SCRIPT }),
  });
  const statuses = [];
  for (const name of ['rule=r', 'format=yaml', 'date=1'])
    statuses.push((await reportAt(closed.data, `${name}/a.json`)).status);
  for (const field of ['ruleset', 'notify']) {
    const body = form({ [`validation[${field}]`]: 'r', 'validation[file]': new File([SCRIPT], 'a') });
    statuses.push((await fetch(`${closed.url}/api/validations`, { method: 'POST', body })).status);
  }
  await closed.stop();
  expect(statuses).toEqual(['incomplete', 'incomplete', 'valid', 400, 201]);
});

test('a large upload goes to the address that the job hands out, once', async () => {
  const started = await fetch(`${server.url}/api/validations`, {
    method: 'POST',
    body: '{"validation":{"filename":"big"}}',
  });
  const { id, upload } = await started.json();
  const send = (url) => fetch(url, { method: 'POST', body: form({ file: new File([SCRIPT], 'big') }) });
  expect((await send(`${upload.url}x`)).status).toBe(401);
  expect((await send(upload.url)).status).toBe(204);
  expect((await finished(server.url, id)).user_status).toBe('successful');
  expect((await send(upload.url)).status).toBe(409);
});

test('work that a kill cut short is resumed, and finished work is not repeated', async () => {
  let asked = 0;
  const origin = await listen((_, response) => (asked++ === 0 ? undefined : response.end('rule r item a once ends')));
  const options = { data: folder({ 'inbox/early': SCRIPT }), env: { RULEGATE_ALLOW_HOSTS: '127.0.0.1' } };
  const first = await serve(options);
  await eventually(
    () => existsSync(join(options.data, 'receipts')) && readdirSync(join(options.data, 'receipts')).length === 1,
  );
  const body = form({ 'validation[file]': new File([`info m uses rule ${origin.url} ends`], 'm') });
  const { id } = await (await fetch(`${first.url}/api/validations`, { method: 'POST', body })).json();
  await eventually(() => asked === 1);
  await first.stop();
  writeFileSync(join(options.data, 'inbox/late'), SCRIPT);
  const second = await serve(options);
  try {
    expect(await finished(second.url, id)).toMatchObject({ status: 'invalid', totals: { error: 1 } });
    await eventually(() => readdirSync(join(options.data, 'receipts')).length === 3);
    expect(readdirSync(join(options.data, 'queues/results'))).toHaveLength(3);
  } finally {
    await second.stop();
    origin.close();
  }
});

test('it will not bind another address without tokens', async () => {
  const { code, stderr } = await rulegate(['serve', '--host', '0.0.0.0', '--port', '0']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('needs tokens')]);
});

test('the tokens that `rulegate token` makes open a server', async () => {
  const env = Object.fromEntries(
    [...(await rulegate(['token'])).stdout.matchAll(/export (\w+)=(\S+)/g)].map((match) => match.slice(1)),
  );
  const closed = await serve({ env });
  const status = async (headers) => (await fetch(`${closed.url}/api/rulesets`, { headers })).status;
  const statuses = [await status({}), await status({ authorization: `Token token=${env.RULEGATE_TOKEN}` })];
  await closed.stop();
  expect(statuses).toEqual([401, 200]);
});
