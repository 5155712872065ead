import { join } from 'node:path';
import { hashToken } from '@rulegate/functions';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { example, inFrame, NETEX } from '../support/datasets.js';
import { finished, folder, form, rulegate, run, serve } from '../support/tools.js';

const NAMED = '[{"rule": "attribute/mandatory", "name": "name", "code": "unnamed"}]';
const LENIENT = NAMED.replace('"code"', '"criticity": "warning", "code"');
const FAULTY = '[\n{"rule": "attribute/mandatry"}\n]';
const headers = { authorization: 'Token token=secret' };
let server;

beforeAll(async () => {
  server = await serve({ env: { RULEGATE_ADMIN_TOKENS: hashToken('secret'), RULEGATE_MAX_BODY_BYTES: '100000' } });
});
afterAll(() => server.stop());

async function call(method, path, body) {
  const response = await fetch(`${server.url}/api/${path}`, {
    method,
    headers,
    body: body?.ruleset ? JSON.stringify(body) : body,
  });
  return [response.status, await response.json().catch(() => undefined)];
}

test('a client takes a job from its ruleset to its messages', async () => {
  const ruleset = { name: 'Names', slug: 'pan:names:2', definition: LENIENT };
  const [created, { id }] = await call('POST', 'rulesets', { ruleset });
  expect(created).toBe(201);
  expect(await call('POST', 'rulesets', { ruleset })).toEqual([422, { slug: ['has already been taken'] }]);
  expect(await call('PUT', `rulesets/${id}.json`, { ruleset: { definition: NAMED } })).toMatchObject([
    200,
    { id, name: 'Names', definition: NAMED },
  ]);
  expect(await call('PUT', `rulesets/${id}`, { ruleset: { definition: FAULTY } })).toEqual([
    422,
    expect.objectContaining({ definition: expect.arrayContaining([expect.stringMatching(/line 2/i)]) }),
  ]);

  const lines = Array.from({ length: 150 }, (_, i) => `<Line id="L${i}"/>`).join('\n');
  const file = new File([inFrame(lines)], 'upload');
  const [started, job] = await call(
    'POST',
    'validations',
    form({ 'validation[rule_set]': ruleset.slug, 'validation[include_schema]': 'false', 'validation[file]': file }),
  );
  expect([started, job]).toMatchObject([
    201,
    { rule_set: ruleset.slug, include_schema: false, user_status: 'pending' },
  ]);
  expect(await finished(server.url, job.id, headers)).toMatchObject({
    user_status: 'failed',
    started_at: expect.any(String),
    ended_at: expect.any(String),
  });
  const [, messages] = await call('GET', `validations/${job.id}/messages`);
  expect(messages[1]).toEqual({
    code: 'unnamed',
    message: expect.any(String),
    criticity: 'error',
    resource: { id: 'L0', class: 'Line', line: 2, column: 1, filename: 'upload' },
  });
  expect([messages.length, messages.at(-1).message]).toEqual([101, expect.stringContaining('51 of 151')]);
  await call('DELETE', `rulesets/${id}`);
  expect((await call('GET', `rulesets/${ruleset.slug}`))[0]).toBe(404);
});

test('curl may send a definition with raw line breaks', async () => {
  const curl = async (method, path, definition) => {
    const input = `{"ruleset": {"name": "Raw", "slug": "raw", "definition": ${JSON.stringify(definition).replaceAll(', ', ',\n')}}}`;
    const sent = [
      '-H',
      `Authorization: ${headers.authorization}`,
      '-H',
      'Content-Type: application/json; charset=UTF-8',
    ];
    return JSON.parse(
      (await run('curl', ['-s', '-X', method, ...sent, `${server.url}/api/${path}`, '--data-binary', '@-'], { input }))
        .stdout,
    );
  };
  expect((await curl('POST', 'rulesets', NAMED)).slug).toBe('raw');
  expect(JSON.parse((await curl('PUT', 'rulesets/raw', LENIENT)).definition)).toEqual(JSON.parse(LENIENT));
});

describe.each(['the local store', 'a deployment'])('the command line on %s', (where) => {
  test('creates, reads, changes and deletes a ruleset', async () => {
    const cwd = folder({ 'a.json': NAMED, 'b.json': LENIENT, 'faulty.json': FAULTY });
    const env = where === 'a deployment' ? { RULEGATE_URL: server.url, RULEGATE_ADMIN_TOKEN: 'secret' } : {};
    const command = (verb, ...args) => rulegate([verb, 'ruleset', ...args], { cwd, env });
    const definition = async () => (await command('get', '--definition', 'acme:test')).stdout;
    await command('create', '--name=Test Ruleset', '--slug=acme:test', 'a.json');
    expect(JSON.parse((await command('get', 'acme:test')).stdout)).toMatchObject({
      name: 'Test Ruleset',
      definition: NAMED,
    });
    await command('patch', 'acme:test', '--definition', 'b.json');
    expect(await command('update', 'acme:test', '--definition', 'faulty.json')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/line 2/i),
    });
    expect(await definition()).toBe(LENIENT);
    await command('update', 'acme:test', '--definition', 'a.json');
    expect(await definition()).toBe(NAMED);
    expect([(await command('delete', 'acme:test')).code, (await command('get', 'acme:test')).code]).toEqual([0, 2]);
  });
});

test.each([
  ['a folder', () => 'examples/netex/faulty'],
  ['a large file', () => join(folder({ 'large.xml': example('netex/faulty/line.xml').padEnd(6e6) }), 'large.xml')],
])('validate --url gives %s its local counts', async (_, path) => {
  const args = ['validate', path(), '-s', 'none', '-r', 'default,examples/netex/ruleset.json', '-o', 'json'];
  const [here, there] = await Promise.all([
    rulegate(args),
    rulegate([...args, '--url', server.url], { env: { RULEGATE_TOKEN: 'secret' } }),
  ]);
  expect([there.code, JSON.parse(there.stdout).counts]).toEqual([1, JSON.parse(here.stdout).counts]);
});

test('validate --url checks every file that is named, or says that it did not', async () => {
  const cwd = folder({
    'a.json': '{"a": 1}',
    '.cache/b.json': '{"a": "x"}',
    'c.txt': 'Notes',
    r: 'rule r item a int ends',
  });
  const send = (path) =>
    rulegate(['validate', './a.json', path, '-r', 'r', '--url', server.url], {
      cwd,
      env: { RULEGATE_TOKEN: 'secret' },
    });
  expect(await send('.cache/b.json')).toMatchObject({ code: 1, stdout: expect.stringContaining('a must be an int') });
  expect(await send('c.txt')).toMatchObject({ code: 2, stderr: expect.stringContaining('did not check c.txt') });
});

describe('a job runs all that it names', () => {
  const start = (fields, query = '') => {
    const body = form({ 'validation[file]': new File([`<Line ${NETEX} id="L"/>`], 'a'), 'validation[schema]': 'none' });
    for (const [name, value] of fields) body.append(`validation${name}`, value);
    return call('POST', `validations${query}`, body);
  };
  const codesOf = async (fields) => {
    const [, { id }] = await start(fields);
    await finished(server.url, id, headers);
    return (await call('GET', `validations/${id}/messages`))[1].map(({ code }) => code).sort();
  };

  test.each(['default', 'none', 'everyLineIsReferenced'])('also a ruleset with the slug %s', async (slug) => {
    await call('POST', 'rulesets', { ruleset: { name: slug, slug, definition: NAMED } });
    expect(await codesOf([['[rule_set]', slug]])).toEqual(['unnamed']);
  });

  test('also in a field that is repeated', async () => {
    await call('POST', 'rulesets', { ruleset: { name: 'Names', slug: 'job:names', definition: NAMED } });
    const fields = [
      ['[rules]', 'job:names'],
      ['[rules][]', 'everyLineIsReferenced'],
    ];
    expect(await codesOf(fields)).toEqual(['line-unused', 'unnamed']);
  });

  test('or is refused', async () => {
    expect((await start(['epip', 'nordic'].map((name) => ['[profile]', name])))[0]).toBe(400);
    expect((await start([], '?rules=job:names'))[0]).toBe(400);
  });
});
