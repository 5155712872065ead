import type { Gate } from '../../gates/config/gate.js';
import { placeAt, prefixAt } from '../../gates/config/places.js';
import {
  allow,
  arnOf,
  documentOf,
  type Fragment,
  filled,
  inData,
  policyFor,
  type Resource,
  ref,
  roleFor,
  type Statement,
} from '../template.js';
import { IN_GATES } from './inbox.js';
import { idOf, queueIdOf, REPLAYS, sideQueuesOf, sourceOf } from './names.js';

const READ = ['s3:GetObject'];
const WRITE = [...READ, 's3:PutObject'];
const DELETE = [...WRITE, 's3:DeleteObject'];
const COPY = ['s3:PutObject', 's3:AbortMultipartUpload'];
const TAG = ['s3:GetObjectTagging', 's3:PutObjectTagging', 's3:GetObjectVersionTagging', 's3:PutObjectVersionTagging'];
const RECEIVE = ['sqs:ReceiveMessage', 'sqs:DeleteMessage', 'sqs:GetQueueAttributes', 'sqs:ChangeMessageVisibility'];
const SEND = {
  queue: ['sqs:SendMessage'],
  topic: ['sns:Publish'],
  // A bus that does not exist takes events and drops them, so it is asked for first.
  bus: ['events:PutEvents', 'events:DescribeEventBus'],
};

/** A managed policy has 6,144 characters. That is enough for so many gates with the longest ARNs. */
const GATES_PER_POLICY = 10;

function sendingTo(address: string | undefined): Statement[] {
  const place = address ? placeAt(address) : undefined;
  return place && place.kind !== 'url' ? [allow(SEND[place.kind], [place.arn])] : [];
}

/** What a gate's function, the API and the function files all send to. */
const sending = (gate: Gate): Statement[] => [
  ...(gate.to ? sendingTo(gate.to) : [allow(SEND.queue, [arnOf(queueIdOf(gate, 'out'))])]),
  ...(gate.notify ? [allow(SEND.queue, [arnOf(queueIdOf(gate, 'notices'))])] : []),
];

export function gateRole(gate: Gate): Fragment {
  const { name, to, notify } = gate;
  const id = `${idOf(gate)}Role`;
  const signs = [to, notify].some((address) => address && placeAt(address)?.kind === 'url');
  const ofReplays = ['job.json', 'report.json', 'failure.json', 'replay/*'].map((key) => `jobs/*/${key}`);
  const role = roleFor('lambda.amazonaws.com', 'gate', [
    allow(['logs:CreateLogStream', 'logs:PutLogEvents'], [arnOf(`${idOf(gate)}LogGroup`)]),
    // Without this, S3 reports a missing key as forbidden.
    allow(['s3:ListBucket'], [arnOf('DataBucket')]),
    allow(READ, inData('rulesets/*', 'ruleset-ids/*', 'ruleset-revisions/*', 'schemas/*')),
    allow(WRITE, inData(`counts/${name}/*`, ...ofReplays, ...(signs ? [`secrets/${name}.json`] : []))),
    allow(DELETE, inData('cache/*', `quarantine/${name}/*`, `receipts/gates/${name}/*`)),
    allow(RECEIVE, [sourceOf(gate), ...sideQueuesOf(gate).map((queue) => arnOf(queueIdOf(gate, queue)))]),
    // It has no time for a file, so it hands the replay of one to the function files.
    allow(SEND.queue, [arnOf('WorkQueue')]),
    ...sending(gate),
    ...sendingTo(notify),
  ]);
  return {
    Resources: { [id]: role },
    Outputs: { [`${id}Arn`]: { Description: `The gate ${name} reads and sends as this role`, Value: arnOf(id) } },
  };
}

/** The destinations of all gates would not fit among a role's inline policies, which share 10,240 characters. */
function sharedSending(gates: Gate[]): Record<string, Resource> {
  const policies: Record<string, Resource> = {};
  for (let page = 0; page * GATES_PER_POLICY < gates.length; page++) {
    const statements = gates.slice(page * GATES_PER_POLICY, (page + 1) * GATES_PER_POLICY).flatMap(sending);
    if (statements.length > 0)
      policies[`SendingPolicy${page + 1}`] = {
        Type: 'AWS::IAM::ManagedPolicy',
        Properties: { Roles: ['ApiRole', 'WorkerRole'].map(ref), PolicyDocument: documentOf(statements) },
      };
  }
  return policies;
}

function copyingTo(gates: Gate[]): object[] {
  const places = gates.flatMap(({ copyTo }) => (copyTo ? [prefixAt(copyTo)!] : []));
  return places.map(({ bucket, prefix }) => filled(`arn:{AWS::Partition}:s3:::${bucket}/${prefix}*`));
}

/** What the API and the function files need to serve all the gates. */
export const sharedRights = (gates: Gate[]): Fragment => ({
  Resources: {
    ApiGatesPolicy: policyFor(['ApiRole'], 'gates', [
      allow(WRITE, inData('counts/*', 'secrets/*')),
      allow(DELETE, inData('quarantine/*')),
      // A presigned upload acts with this right.
      allow(['s3:PutObject'], [IN_GATES]),
      allow(['states:StartExecution'], [ref(REPLAYS)]),
    ]),
    WorkerGatesPolicy: policyFor(['WorkerRole'], 'gates', [
      allow(TAG, [IN_GATES]),
      allow(WRITE, inData('latest/*', 'counts/*', 'secrets/*')),
      allow(DELETE, inData('quarantine/*')),
      allow(COPY, [...inData('accepted/*', 'superseded/*', 'quarantine/*'), ...copyingTo(gates)]),
    ]),
    ...sharedSending(gates),
  },
  Outputs: {
    ApiRoleArn: { Description: 'What comes by HTTP is sent on as this role', Value: arnOf('ApiRole') },
    WorkerRoleArn: { Description: 'Files are copied and announced as this role', Value: arnOf('WorkerRole') },
  },
});
