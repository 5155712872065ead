import { resources, substituted } from './template.js';

/** Names the right that a request to the emulator needs. Buckets and queues have their logical ids as names. */
export function rightFor({ method, url, headers }, body) {
  const operation = headers['x-amz-target']?.split('.')[1];
  if (/Executions?$/.test(operation))
    return { action: `states:${operation}`, resource: JSON.parse(body).stateMachineArn };
  if (operation === 'PutEvents')
    return { action: 'events:PutEvents', resource: JSON.parse(body).Entries[0].EventBusName };
  if (operation === 'DescribeEventBus') return { action: 'events:DescribeEventBus', resource: JSON.parse(body).Name };
  if (method === 'POST' && headers['content-type']?.startsWith('application/x-www-form-urlencoded'))
    return { action: 'sns:Publish', resource: new URLSearchParams(String(body)).get('TopicArn') };
  if (operation)
    return { action: `sqs:${operation.replace(/Batch$/, '')}`, resource: JSON.parse(body).QueueUrl.split('/').at(-1) };
  const { pathname, searchParams } = new URL(url, 'http://x');
  const resource = decodeURIComponent(pathname.slice(1)).replace(/\/$/, '');
  if (searchParams.has('list-type')) return { action: 's3:ListBucket', resource };
  const action = { GET: 'GetObject', HEAD: 'GetObject', PUT: 'PutObject', DELETE: 'DeleteObject' }[method];
  return { action: `s3:${action}${searchParams.has('versionId') ? 'Version' : ''}`, resource };
}

const QUEUE_URL = /^https?:\/\/.*\//;

/** What a call may name a statement's resource by: its logical id, its name or its ARN. */
function namesOf(resource, template) {
  if (typeof resource === 'string') return [resource, resource.split(/:event-bus\/|:/).at(-1)];
  if (resource['Fn::Sub']) return [substituted(resource['Fn::Sub']).replace(/\$\{(\w+)\.Arn\}/, '$1')];
  const id = resource.Ref ?? resource['Fn::GetAtt'][0];
  const { QueueName, StateMachineName } = template[id].Properties ?? {};
  const arn = (service, name) => name && `arn:aws:${service}:us-east-1:000000000000:${name}`;
  const machine = StateMachineName && `stateMachine:${StateMachineName}`;
  return [id, QueueName, arn('sqs', QueueName), arn('states', machine)].filter(Boolean);
}

/** The statements of a role's own policies, and of those that are attached to it. */
export function statementsOf(role, template) {
  const attached = Object.values(template)
    .map(({ Properties }) => Properties)
    .filter((each) => each?.Roles?.some(({ Ref }) => Ref === role));
  return [...template[role].Properties.Policies, ...attached].flatMap((policy) => policy.PolicyDocument.Statement);
}

/** The calls that the role of their function does not allow. A caller is such as `Api` or `GateOrders`. */
export function uncovered(calls, template = resources()) {
  const matches = (name, { resource }) =>
    new RegExp(`^${name.replaceAll('.', '\\.').replaceAll('*', '.*')}$`, 'i').test(resource.replace(QUEUE_URL, ''));
  return calls.filter((call) => {
    const [role] = template[`${call.caller}LambdaFunction`].Properties.Role['Fn::GetAtt'];
    return !statementsOf(role, template).some(
      ({ Action, Resource }) =>
        [Action].flat().includes(call.action) &&
        [Resource].flat().some((each) => namesOf(each, template).some((name) => matches(name, call))),
    );
  });
}
