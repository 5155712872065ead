import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine, FolderStore } from '@rulegate/core';
import { describe, expect, test } from 'vitest';
import { data, hasData, root } from '../support/machine.js';
import { folder, listen, rulegate, serve } from '../support/tools.js';

const rule = (type = 'int') => `rule r item id ${type} once ends\n`;
const schematron = (inside) =>
  `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">${inside}</schema>`;
const pattern = (test) =>
  `<pattern xmlns="http://purl.oclc.org/dsdl/schematron"><rule context="a"><assert test="${test}"/></rule></pattern>`;

/** A folder with an empty store, and a service on that store if `isRemote`. */
async function workplace(files, isRemote = false) {
  const [cwd, home] = [folder(files), folder()];
  const server = isRemote ? await serve({ data: home }) : undefined;
  const env = server ? { RULEGATE_URL: server.url } : { RULEGATE_HOME: home };
  const run = (line) => rulegate(line.split(' '), { cwd, env });
  const said = async (line) => {
    const { code, stdout, stderr } = await run(line);
    expect(code, stdout + stderr).toBe(0);
    return stdout;
  };
  return { cwd, run, said, server, engine: () => new Engine({ store: new FolderStore(home) }) };
}

describe.each([
  ['the local store', false],
  ['a service', true],
])('on %s', (_, isRemote) => {
  test('a rule is pushed, drafted, promoted and taken back', async () => {
    const { cwd, run, said, server } = await workplace({ 'rules/r.cxio': rule() }, isRemote);
    const edit = (type) => writeFileSync(join(cwd, 'rules/r.cxio'), rule(type));
    try {
      expect(await said('push rules --dry-run')).toContain('r: revision 1 would be live');
      expect(await said('push rules')).toBe('rules/r.cxio: untested, as it has no samples\nr: revision 1 is live\n');
      expect(await said('push rules --draft')).toContain('r: unchanged, revision 1 is live');
      edit('bool');
      expect(await said('push rules --draft')).toContain('r: revision 2 is a draft');
      expect(await said('push rules --draft')).toContain('r: unchanged, revision 2 is a draft');
      expect(await said('history r')).toMatch(/^2 {2}draft {2}\d{4}-.*\n1 {2}live /);
      expect(await said('push rules')).toContain('r: the draft, revision 2, is live');
      expect(await said('promote r@1')).toBe('r: revision 1 is live, in place of 2\n');
      expect(await said('get ruleset r@2 --definition')).toBe(rule('bool'));
      expect(await said('promote r')).toBe('r: revision 2 is live, in place of 1\n');
      expect(await said('promote r 2')).toBe('r: revision 2 is live already\n');
      expect(JSON.parse(await said('patch ruleset r rules/r.cxio --draft'))).toMatchObject({ revision: 3, live: 2 });
      expect(JSON.parse(await said('history r -o json'))).toMatchObject({
        live: 2,
        newest: 3,
        revisions: { length: 3 },
      });
      expect(JSON.parse(await said('create ruleset --slug s rules/r.cxio --draft'))).toMatchObject({ live: null });
      for (const [line, message] of [
        ['promote r 9', /revision 9/],
        ['get ruleset r@9', /revision 9/],
        ['promote r two', /a number or next/],
        ['promote r@1 2', /one revision/],
        ['history t', /no ruleset t/],
      ])
        expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    } finally {
      await server?.stop();
    }
  }, 120_000);

  test.runIf(hasData)(
    'EN 16931 goes up as it is published, and gives the verdicts of its files',
    async () => {
      const { cwd, said, server, engine } = await workplace({}, isRemote);
      try {
        execFileSync('tar', ['-xzf', join(data, 'schematron/en16931.tar.gz'), '-C', cwd]);
        const slug = 'EN16931-UBL-validation';
        expect(await said('push ubl/schematron')).toContain(`${slug}: revision 1 is live, with 5 more files`);
        expect(await said('push ubl/schematron')).toContain('unchanged');
        const checker = engine();
        const stored = async (body) =>
          server
            ? (await fetch(`${server.url}/api/validate?rules=${slug}`, { method: 'POST', body })).json()
            : checker.validate(body, { rules: slug });
        const verdict = ({ status, findings }) => [
          status,
          findings.map(({ code, severity, line, message }) => [code, severity, line, message]),
        ];
        const statuses = new Set();
        for (const name of readdirSync(join(cwd, 'ubl/examples')).filter((each) => /\.xml$/i.test(each))) {
          const text = readFileSync(join(cwd, 'ubl/examples', name), 'utf8');
          for (const body of [
            text,
            text
              .replace(/(PayableAmount currencyID=")\w+">/, '$1XYZ">9')
              .replace(/<cbc:IssueDate>.*?<\/cbc:IssueDate>/, ''),
          ]) {
            const wanted = await checker.validate(body, { rules: join(cwd, `ubl/schematron/${slug}.sch`) });
            expect(verdict(await stored(body)), name).toEqual(verdict(wanted));
            statuses.add(wanted.status);
          }
        }
        expect([...statuses].sort()).toEqual(['invalid', 'valid']);
      } finally {
        await server?.stop();
      }
    },
    120_000,
  );
});

test('what rules refer to goes with them, and a change to it makes a revision', async () => {
  const { cwd, said, engine } = await workplace({
    'a.sch': schematron(`<include href="part.sch"/>${pattern(". = doc('./codes.xml')//c")}`),
    'part.sch': pattern('text()'),
    'codes.xml': '<cs><c>x</c></cs>',
    'b.json': '{"properties": {"n": {"$ref": "defs/n.json"}}}',
    'defs/n.json': '{"$ref": "../number.json"}',
    'number.json': '{"type": "number"}',
    'c.sch': schematron(`<let name="list" value="'codes.xml'"/>${pattern('. = document($list)//c')}`),
    'c/valid/x.xml': '<a>x</a>',
    'shape.xsd': '',
    'own.ts': '',
  });
  const printed = await said('push .');
  expect(printed).toContain('shape.xsd is not stored: an XML Schema cannot be a ruleset');
  expect(printed).toContain('own.ts is not stored: a module cannot be a ruleset');
  const { rulesets } = engine();
  const filesOf = async ({ slug }) => [slug, Object.keys((await rulesets.get(slug)).files ?? {}).sort()];
  expect(Object.fromEntries(await Promise.all((await rulesets.list()).map(filesOf)))).toEqual({
    a: ['codes.xml', 'part.sch'],
    b: ['defs/n.json', 'number.json'],
    c: ['codes.xml'],
    number: [],
  });
  expect((await engine().validate('<a>y</a>', { rules: 'a' })).status).toBe('invalid');
  expect((await engine().validate('{"n": "1"}', { rules: 'b' })).status).toBe('invalid');
  writeFileSync(join(cwd, 'codes.xml'), '<cs><c>x</c><c>y</c></cs>');
  expect(await said('push .')).toMatch(/a: revision 2 is live.*\nb: unchanged/);
  expect((await engine().validate('<a>y</a>', { rules: 'a' })).status).toBe('valid');
});

const including = (href) => schematron(`<include href="${href}"/>`);

test.each([
  [1, 'A test failed', { 'z.cxio': rule(), 'z/valid/a.json': '{}' }],
  [
    1,
    'as it would be stored',
    {
      'z.sch': schematron(pattern("doc(concat(., '.xml'))")),
      'lists/x.xml': '<x/>',
      'z/valid/a.xml': '<a>lists/x</a>',
    },
  ],
  [2, 'have one name', { 'A.json': '{"type": "object"}' }],
  [2, 'z.cxio:1:', { 'z.cxio': 'rule z item' }],
  [2, '../out.sch, which leaves the folder', { 'z.sch': including('../out.sch') }],
  [2, 'leaves the folder by a symbolic link', { 'z.sch': including('link/out.sch') }, { link: '..' }],
  [2, 'is a symbolic link that leaves the folder', {}, { 'z.cxio': '../out.cxio' }],
  [2, '../out.sch, which leaves the folder', { 'z.sch': schematron(pattern("document('../out.sch')")) }],
  [2, 'refers to gone.xml', { 'z.sch': schematron(pattern("document('gone.xml')")) }],
  [2, 'y.sch', { 'y.sch': including('z.sch'), 'z.sch': including('y.sch') }],
  [2, 'is no slug', { 'z z.cxio': rule() }],
  [2, 'has a meaning of its own', { 'default.cxio': rule() }],
  [2, 'that of a built-in rule', { 'everyStopPlaceHasAName.cxio': rule() }],
  [2, 'Could not read the samples', { 'z.cxio': rule(), 'z/valid/a.json': '{"id": 1}' }, { 'z/valid/b.json': 'gone' }],
])('it exits with %i, says "%s", and stores nothing', async (code, message, files, links = {}) => {
  const inFolder = Object.entries({ 'a.cxio': rule(), ...files }).map(([path, text]) => [`rules/${path}`, text]);
  const { cwd, run, engine } = await workplace({
    ...Object.fromEntries(inFolder),
    'out.sch': pattern('b'),
    'out.cxio': rule(),
  });
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(cwd, 'rules', path));
  const done = await run('push rules');
  expect([done.code, done.stdout + done.stderr]).toEqual([code, expect.stringContaining(message)]);
  expect(await engine().rulesets.list()).toEqual([]);
});

test.each([
  [{ 'README.md': '' }, 'There are no rules at the top'],
  [{ 'a.xsd': '' }, 'an XML Schema cannot be a ruleset'],
])('a folder with only %j is refused', async (files, message) => {
  expect(await (await workplace(files)).run('push .')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test("a colleague's save between the read and the write is not overwritten", async () => {
  const { cwd, said, server, engine } = await workplace({ 'r.cxio': rule() }, true);
  const between = await listen(async (request, response) => {
    const { method, url, headers } = request;
    if (method === 'PATCH') await engine().rulesets.update('r', { definition: rule('date') });
    const body = method === 'GET' ? undefined : Buffer.concat(await request.toArray());
    const passed = Object.entries(headers).filter(([name]) => name === 'if-match' || name === 'content-type');
    const answer = await fetch(server.url + url, { method, body, headers: passed });
    response.writeHead(answer.status).end(await answer.text());
  });
  try {
    await said('push .');
    writeFileSync(join(cwd, 'r.cxio'), rule('bool'));
    const done = await rulegate(['push', cwd, '--url', between.url]);
    expect(done).toMatchObject({ code: 2, stderr: expect.stringContaining('The push stopped at r') });
    expect(await engine().rulesets.get('r@next')).toMatchObject({ revision: 2, definition: rule('date') });
  } finally {
    between.close();
    await server.stop();
  }
});

test('a ruleset that a gate names is neither deleted nor renamed in the local store', async () => {
  const env = { RULEGATE_HOME: folder(), RULEGATE_GATES: join(root, 'examples/gates/stored.yml') };
  const run = (line) => rulegate(line.split(' '), { env });
  await run('push examples/rules');
  for (const line of ['delete ruleset orders', 'update ruleset orders --slug sales'])
    expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringContaining('named by the gate orders') });
  expect(await run('update ruleset orders --name Sales --slug orders')).toMatchObject({ code: 0 });
  expect(await run('delete ruleset invoices')).toMatchObject({ code: 0 });
});

test('the history has every revision, past one page', async () => {
  const { said, engine } = await workplace({});
  const { rulesets } = engine();
  await rulesets.create({ name: 'r', slug: 'r', definition: rule() });
  for (let i = 0; i < 102; i++) await rulesets.update('r', { definition: rule() });
  expect((await said('history r')).trimEnd().split('\n')).toHaveLength(103);
});

test('without the admin token, the history says why it has no shadow', async () => {
  const printed = (await rulegate(['token'])).stdout;
  const env = Object.fromEntries(
    [...printed.matchAll(/(RULEGATE_\w+)=['"]?([^\s'"]+)/g)].map(([, name, value]) => [name, value]),
  );
  const server = await serve({ env, args: ['--gates', 'examples/gates/stored.yml'] });
  const run = (line, env) => rulegate([...line.split(' '), '--url', server.url], { env });
  try {
    await run('push examples/rules', env);
    await run('update ruleset orders examples/gates/order.cxio --draft', env);
    expect((await run('history orders', env)).stdout).toContain('Revision 2 at the gate orders: 0 checked');
    expect(await run('history orders', { RULEGATE_TOKEN: env.RULEGATE_TOKEN })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^2 {2}draft.*need the token in RULEGATE_ADMIN_TOKEN/s),
    });
  } finally {
    await server.stop();
  }
});
