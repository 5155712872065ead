import { resources, substituted } from './template.js';

/** Names the right that a request to the emulator needs. Buckets and queues have their logical ids as names. */
export function rightFor({ method, url, headers }, body) {
  const operation = headers['x-amz-target']?.split('.')[1];
  if (/Executions?$/.test(operation))
    return { action: `states:${operation}`, resource: JSON.parse(body).stateMachineArn };
  if (operation === 'PutEvents')
    return { action: 'events:PutEvents', resource: JSON.parse(body).Entries[0].EventBusName };
  if (operation)
    return { action: `sqs:${operation.replace(/Batch$/, '')}`, resource: JSON.parse(body).QueueUrl.split('/').at(-1) };
  const { pathname, searchParams } = new URL(url, 'http://x');
  const resource = decodeURIComponent(pathname.slice(1)).replace(/\/$/, '');
  if (searchParams.has('list-type')) return { action: 's3:ListBucket', resource };
  const action = { GET: 'GetObject', HEAD: 'GetObject', PUT: 'PutObject', DELETE: 'DeleteObject' }[method];
  return { action: `s3:${action}${searchParams.has('versionId') ? 'Version' : ''}`, resource };
}

/** The calls that the role of their function does not allow. */
export function uncovered(calls, template = resources()) {
  const allows = (pattern, { resource }) => {
    const name = pattern['Fn::GetAtt']?.[0] ?? substituted(pattern['Fn::Sub']).replace(/\$\{(\w+)\.Arn\}/, '$1');
    return new RegExp(`^${name.replaceAll('*', '.*')}$`, 'i').test(resource);
  };
  return calls.filter((call) => {
    const [role] = template[`${call.caller}LambdaFunction`].Properties.Role['Fn::GetAtt'];
    const attached = Object.values(template)
      .map(({ Properties }) => Properties)
      .filter((each) => each?.Roles?.some(({ Ref }) => Ref === role));
    return ![...template[role].Properties.Policies, ...attached]
      .flatMap((policy) => policy.PolicyDocument.Statement)
      .some(
        ({ Action, Resource }) =>
          [Action].flat().includes(call.action) && [Resource].flat().some((each) => allows(each, call)),
      );
  });
}
