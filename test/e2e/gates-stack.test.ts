import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import validateMachine from 'asl-validator';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { cfnLint, root } from '../support/machine.js';
import { statementsOf, uncovered } from '../support/rights.js';
import { lintTemplate, packaged, resources, substituted } from '../support/template.js';
import { folder, run } from '../support/tools.js';

const arn = (service, name) => `arn:aws:${service}:us-east-1:000000000000:${name}`;
const gatesFile = (gates, files = {}) => join(folder({ 'gates.yml': stringify({ gates }), ...files }), 'gates.yml');
const ofType = (template, type) => Object.entries(template).filter(([, { Type }]) => Type === `AWS::${type}`);
const xsd = (namespace, body) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="${namespace}">${body}</xs:schema>`;
const rule = (head) =>
  `${head}\nimport { defineRule } from 'rulegate';\nexport default defineRule({ name: 'own', summary: String(word), codes: { own: 'error' }, visit: () => ({}) });`;

const NEEDED = {
  'rules/order.schema.json':
    '{"$schema": "http://json-schema.org/draft-07/schema#", "$ref": "../shared/id%20s.json#/definitions/id"}',
  'shared/id s.json': '{"definitions": {"id": {"type": "object"}}}',
  'xsd/main.xsd': xsd(
    'urn:main',
    `<xs:include schemaLocation="parts/part.xsd"/><xs:import namespace="urn:bare"/>
     <xs:import namespace="urn:far" schemaLocation="http://127.0.0.1:9/far/far.xsd"/><xs:element name="order"/>`,
  ),
  'xsd/parts/part.xsd': xsd('urn:main', '<xs:element name="part"/>'),
  'xsd/bare.xsd': xsd('urn:bare', '<xs:element name="bare"/>'),
  'xsd/catalog.xml':
    '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><rewriteURI uriStartString="http://127.0.0.1:9/far/" rewritePrefix="near/"/></catalog>',
  'xsd/near/far.xsd': xsd('urn:far', '<xs:element name="far"/>'),
  'sch/main.sch':
    '<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2"><include href="part.sch"/></schema>',
  'sch/part.sch': `<pattern xmlns="http://purl.oclc.org/dsdl/schematron"><rule context="*"><assert test="doc('codes.xml')/codes">No codes</assert></rule></pattern>`,
  'sch/codes.xml': '<codes/>',
  'netex/profile.json': '{"name": "p", "scripts": [{"name": "own.ts", "config": {"stopRegister": "./stops"}}]}',
  'netex/own.ts': rule("import { word } from './words.js';"),
  'netex/words.ts': "export const word: string = 'Own';",
  'netex/stops/a.xml': '<stops/>',
};

const KINDS = {
  orders: { rules: ['./rules/order.schema.json'], keepDays: 3 },
  'orders-in_turn': { schema: './xsd/main.xsd', fifo: true, notify: 'https://a.example/told?key=hidden' },
  queues: { rules: ['./sch/main.sch'], from: arn('sqs', 'theirs.fifo'), to: arn('sqs', 'next.fifo') },
  topic: { profile: './netex/profile.json', to: arn('sns', 'news'), notify: arn('sns', 'faults') },
  bus: { rules: ['orders'], to: arn('events', 'event-bus/main') },
  hook: { rules: ['orders'], to: 'https://a.example/in', copyTo: 's3://lake/raw/orders' },
};

describe('a deployment with gates of each kind', () => {
  let built;
  let template;
  beforeAll(async () => {
    const unneeded = { '.env': 'x', 'rules/other.json': '{}', 'xsd/other.xsd': xsd('urn:other', '') };
    built = await packaged({
      RULEGATE_GATES: gatesFile(KINDS, { ...NEEDED, ...unneeded }),
      RULEGATE_GATES_MEMORY: '512',
      RULEGATE_GATES_AT_ONCE: '7',
    });
    template = resources(built.templatePath);
  }, 120_000);

  test.skipIf(!cfnLint)('passes cfn-lint', async () => {
    expect(await lintTemplate(built.templatePath)).toMatchObject({ code: 0, stdout: '' });
  });

  test('has the rules in its zip, with all that they refer to and nothing else', () => {
    const zip = unzipSync(readFileSync(join(built.cwd, '.serverless/rulegate.zip')));
    const copies = Object.keys(zip).flatMap((name) => name.split('build/gates/files/').slice(1));
    expect(copies.sort()).toEqual(Object.keys(NEEDED).sort());
    const { formatVersion, gates } = JSON.parse(Buffer.from(zip['build/gates/gates.json']).toString());
    expect([formatVersion, gates[0].checks.rules]).toEqual([1, ['./files/rules/order.schema.json']]);
    expect(readFileSync(built.templatePath, 'utf8')).not.toContain('hidden');
  });

  test('feeds each function from its source, its dead letters and its notices', () => {
    const sourcesOf = (id) =>
      ofType(template, 'Lambda::EventSourceMapping')
        .map(([, { Properties }]) => Properties)
        .filter(({ FunctionName }) => FunctionName['Fn::GetAtt'][0] === `${id}LambdaFunction`)
        .map(({ EventSourceArn: source, ScalingConfig }) => [
          source['Fn::GetAtt']?.[0] ?? source,
          ScalingConfig.MaximumConcurrency,
        ]);
    const id = 'GateOrdersDashinUnderscoreturn';
    expect(sourcesOf(id)).toEqual([
      [`${id}InQueue`, 7],
      [`${id}DeadQueue`, 2],
      [`${id}NoticesQueue`, 2],
    ]);
    expect(sourcesOf('GateQueues')).toEqual([[arn('sqs', 'theirs.fifo'), 7]]);
    expect(template[`${id}DeadQueue`].Properties).toMatchObject({
      QueueName: 'rulegate-dev-orders-in_turn-dead.fifo',
      FifoQueue: true,
    });
    expect(template.GateQueuesLambdaFunction.Properties).toMatchObject({
      FunctionName: 'rulegate-dev-gate-queues',
      MemorySize: 512,
      Timeout: 30,
    });
  });

  test("never deletes a gate's queue, and expires its quarantine", () => {
    const queues = ofType(template, 'SQS::Queue').filter(([id]) => id.startsWith('Gate'));
    expect(queues.map(([, each]) => [each.DeletionPolicy, each.UpdateReplacePolicy])).toEqual(
      Array(14).fill(['RetainExceptOnCreate', 'Retain']),
    );
    const { Rules } = template.DataBucket.Properties.LifecycleConfiguration;
    const days = Object.fromEntries(Rules.map(({ Prefix, ExpirationInDays }) => [Prefix, ExpirationInDays]));
    expect(days).toMatchObject({
      'quarantine/orders/': 3,
      'superseded/orders/': 3,
      'quarantine/bus/': 30,
      'counts/': 90,
      'secrets/': undefined,
      'accepted/': undefined,
      'latest/': undefined,
    });
    const aborting = Rules.filter((rule) => rule.AbortIncompleteMultipartUpload).map(({ Prefix }) => Prefix);
    expect(aborting).toEqual(expect.arrayContaining(['accepted/', 'quarantine/bus/', 'superseded/bus/']));
    expect(Rules.filter((a) => Rules.some((b) => a !== b && a.Prefix.startsWith(b.Prefix)))).toEqual([]);
  });

  test("lets a gate touch its own places, and no other gate's", () => {
    const callers = [
      'Api',
      'Files',
      'Messages',
      ...ofType(template, 'Lambda::Function').flatMap(([id]) => /^(Gate\w+)LambdaFunction/.exec(id)?.[1] ?? []),
    ];
    const allowed = (action, resource) =>
      callers.filter((caller) => uncovered([{ caller, action, resource }], template).length === 0);
    for (const [action, resource, ...who] of [
      ['sqs:ReceiveMessage', 'rulegate-dev-orders-in', 'GateOrders'],
      ['sqs:DeleteMessage', 'rulegate-dev-orders-dead', 'GateOrders'],
      ['sqs:SendMessage', 'rulegate-dev-orders-in'],
      ['sqs:ReceiveMessage', 'rulegate-dev-orders-out'],
      ['sqs:SendMessage', 'http://127.0.0.1:9/000000000000/rulegate-dev-orders-out', 'Api', 'Files', 'GateOrders'],
      ['sqs:SendMessage', 'rulegate-dev-topic-notices', 'Api', 'Files', 'GateTopic'],
      ['sqs:ChangeMessageVisibility', 'theirs.fifo', 'GateQueues'],
      ['sqs:SendMessage', 'next.fifo', 'Api', 'Files', 'GateQueues'],
      ['sns:Publish', arn('sns', 'news'), 'Api', 'Files', 'GateTopic'],
      ['sns:Publish', arn('sns', 'faults'), 'GateTopic'],
      ['events:PutEvents', arn('events', 'event-bus/main'), 'Api', 'Files', 'GateBus'],
      ['events:DescribeEventBus', arn('events', 'event-bus/main'), 'Api', 'Files', 'GateBus'],
      ['s3:GetObject', 'databucket/quarantine/orders/x', 'Api', 'Files', 'GateOrders'],
      ['s3:DeleteObject', 'databucket/quarantine/orders/x', 'Api', 'Files', 'GateOrders'],
      ['s3:PutObject', 'databucket/counts/orders/x', 'Api', 'Files', 'GateOrders'],
      ['s3:GetObject', 'databucket/secrets/hook.json', 'Api', 'Files', 'GateHook'],
      ['s3:GetObject', 'databucket/secrets/orders.json', 'Api', 'Files'],
      ['s3:PutObject', 'databucket/rulesets/orders.json', 'Api'],
      ['s3:GetObject', 'databucket/tokens/x', 'Api'],
      ['s3:PutObject', 'inboxbucket/gates/orders/acme/x', 'Api'],
      ['s3:PutObjectVersionTagging', 'inboxbucket/gates/orders/acme/x', 'Files'],
      ['s3:PutObjectVersionTagging', 'inboxbucket/inbox/x'],
      ['s3:PutObject', 'databucket/latest/orders/x.json', 'Files'],
      ['s3:PutObject', 'databucket/accepted/orders/acme/x', 'Files'],
      ['s3:DeleteObject', 'databucket/accepted/orders/acme/x'],
      ['s3:AbortMultipartUpload', 'databucket/superseded/orders/x', 'Files'],
      ['s3:AbortMultipartUpload', 'arn:aws:s3:::lake/raw/orders/acme/x', 'Files'],
      ['s3:PutObject', 'arn:aws:s3:::lake/raw/orders/acme/x', 'Files'],
      ['s3:PutObject', 'arn:aws:s3:::lake/raw/orders-old/x'],
      ['sqs:SendMessage', 'WorkQueue', ...callers.filter((caller) => caller !== 'Messages')],
      ['states:StartExecution', arn('states', 'stateMachine:rulegate-dev-replays'), 'Api'],
    ])
      expect(allowed(action, resource), `${action} ${resource}`).toEqual(who);
  });

  test('names the folder of each gate, and lets only the function files touch the tag there', () => {
    const { Outputs } = JSON.parse(readFileSync(built.templatePath, 'utf8'));
    expect(Outputs.GateOrdersFolder.Value['Fn::Sub']).toMatch(/^s3:\/\/\$\{InboxBucket\}\/gates\/orders\/$/);
    const { Statement } = template.InboxPolicy.Properties.PolicyDocument;
    for (const { Effect, Condition } of Statement)
      expect([Effect, Condition.ArnNotEquals]).toEqual([
        'Deny',
        { 'aws:PrincipalArn': { 'Fn::GetAtt': ['WorkerRole', 'Arn'] } },
      ]);
    // An upload is refused only for the tag that it brings.
    const onUploads = Statement.filter(({ Action }) => Action.includes('s3:PutObject'));
    expect(onUploads.map(({ Condition }) => Condition['ForAnyValue:StringEqualsIgnoreCase'])).toEqual([
      { 's3:RequestObjectTagKeys': ['rulegate'] },
    ]);
  });

  test('has a sound replay machine', () => {
    const definition = JSON.parse(JSON.stringify(template.Replays.Properties.Definition), (_, value) =>
      value?.['Fn::Sub'] ? substituted(value['Fn::Sub']) : value,
    );
    expect(validateMachine(definition).errors).toEqual([]);
  });

  test('has only alarms that the manual explains', () => {
    const manual = readFileSync(join(root, 'docs/deploy.md'), 'utf8');
    const names = ofType(template, 'CloudWatch::Alarm').flatMap(([id]) => /^GateTopic(\w+)Alarm/.exec(id)?.[1] ?? []);
    expect(names).toEqual(['Held', 'Age', 'Errors', 'Throttles', 'Loop', 'Dead', 'Notices']);
    expect(
      [...names.map((name) => `Gate…${name}`), 'Replays'].filter((name) => !manual.includes(`\`${name}\``)),
    ).toEqual([]);
  });
});

test('twenty gates with the longest names fit the limits of CloudFormation and IAM', async () => {
  const far = (service, name) => `arn:aws-us-gov:${service}:ap-southeast-2:000000000000:${name}`;
  const gates = [...'abcdefghijklmnopqrst'].map((letter, index) => [
    letter.padEnd(30, '_'),
    {
      rules: ['orders'],
      fifo: true,
      copyTo: `s3://${letter.repeat(63)}/${letter.repeat(99)}/`,
      notify: far('sns', letter.repeat(256)),
      ...(index < 10 && { to: far('events', `event-bus/${letter.repeat(256)}`) }),
    },
  ]);
  const { templatePath } = await packaged({ RULEGATE_GATES: gatesFile(Object.fromEntries(gates)) }, 's'.repeat(19));
  const whole = JSON.parse(readFileSync(templatePath, 'utf8'));
  const template = whole.Resources;
  expect(JSON.stringify(whole).length).toBeLessThan(1_000_000);
  expect(Object.keys(template).length).toBeLessThanOrEqual(500);
  expect(Object.keys(whole.Outputs).length).toBeLessThanOrEqual(200);
  expect(Object.keys({ ...template, ...whole.Outputs }).filter((id) => id.length > 255)).toEqual([]);

  // Each reference is counted as the longest ARN that it may become.
  const filled = (_, value) =>
    value['Fn::Sub']?.replace('{AWS::Partition}', 'aws-us-gov').replace(/\$\{.*\}/, 'x'.repeat(90)) ??
    (value.Ref || value['Fn::GetAtt'] ? 'x'.repeat(135) : value);
  const size = (policies) =>
    JSON.stringify(
      policies.map(({ PolicyDocument }) => PolicyDocument),
      filled,
    ).length;
  const attached = (type, role) =>
    ofType(template, type).flatMap(([, { Properties }]) =>
      Properties.Roles.some(({ Ref }) => Ref === role) ? Properties : [],
    );
  for (const [role, { Properties }] of ofType(template, 'IAM::Role')) {
    expect(size([...Properties.Policies, ...attached('IAM::Policy', role)]), role).toBeLessThan(10_240);
    for (const policy of attached('IAM::ManagedPolicy', role)) expect(size([policy]), role).toBeLessThan(6144);
  }
  if (cfnLint) expect(await lintTemplate(templatePath)).toMatchObject({ code: 0, stdout: '' });
}, 180_000);

test('a deployment with no gates has no rights for them', () => {
  const template = resources();
  const rights = ['ApiRole', 'WorkerRole', 'MessagesRole'].flatMap((role) => statementsOf(role, template));
  expect(JSON.stringify(rights)).not.toMatch(/Tagging|Multipart|gates\/|accepted\/|latest\/|quarantine\//);
  expect(template.InboxPolicy).toBeUndefined();
});

const own = { a: { rules: ['./own.ts'] } };

test.each([
  ['a misspelt key', { a: { ruls: ['x'] } }, {}, /gates\.yml:3:5: There is no key named ruls/],
  [
    'a source in another region',
    { a: { from: arn('sqs', 'q'), rules: ['x'] } },
    {},
    /gates\.yml:3:5: .* in us-east-1, and the deployment is in eu-north-1/,
  ],
  [
    'an import that cannot be found in the text',
    own,
    { 'own.ts': rule("const word = require('./wo' + 'rd.js');"), 'word.js': '' },
    /^own\.ts.*word\.js[\s\S]*not deployed/,
  ],
  [
    'an import of a package',
    own,
    { 'own.ts': rule("import word from 'yaml';"), 'node_modules/yaml/index.js': '' },
    /'yaml'[\s\S]*A package is not/,
  ],
  [
    'a full path in a rule',
    own,
    { 'own.ts': rule(`import word from '${join(root, 'package.json')}';`) },
    /Write it as a relative path/,
  ],
])('%s stops the packaging, with no stack trace', async (_, gates, files, words) => {
  const error = await packaged({ RULEGATE_GATES: gatesFile(gates, files), AWS_REGION: 'eu-north-1' }).catch(
    (each) => each,
  );
  expect(error.message).toMatch(words);
  expect(error.message).not.toMatch(/^\s+at /m);
});

test('the gates of the working folder are read, unless --gates names others', async () => {
  const env = { INIT_CWD: folder({ 'gates.yml': 'usual: 1', 'other.yml': 'other: 1' }), RULEGATE_GATES: undefined };
  const said = async (...args) =>
    (await run(process.execPath, ['scripts/serverless.mjs', 'package', ...args], { env })).stderr;
  expect(await said()).toMatch(/gates\.yml:1:1: There is no key named usual/);
  expect(await said('--gates', 'other.yml')).toMatch(/other\.yml:1:1: There is no key named other/);
  expect(await said('--gates=absent.yml')).toMatch(/absent\.yml: there is no such file/);
});
