import { randomUUID } from 'node:crypto';
import { arnOf, json, jsonError, Refusal, sum } from './wire.js';

const MAX_BYTES = 1_000_000;

const busArn = (name = 'default') => (name.startsWith('arn:') ? name : arnOf('events', `event-bus/${name}`));

function isObject(text) {
  try {
    return JSON.parse(text) && /^\s*\{/.test(text);
  } catch {
    return false;
  }
}

/** EventBridge. A bus is the list of the entries that were put on it. */
export function events(cloud, { headers, body }) {
  const operation = headers['x-amz-target'].split('.')[1];
  const { Name, Entries = [] } = JSON.parse(body);
  const call = { operation, action: `events:${operation}`, resource: busArn(Name ?? Entries[0]?.EventBusName) };
  const put = (entry) => {
    if (cloud.failsEntry(call, entry.Detail)) return { ErrorCode: 'InternalFailure', ErrorMessage: 'Try again' };
    if (!entry.Source || !entry.DetailType) return { ErrorCode: 'InvalidArgument', ErrorMessage: 'A field is missing' };
    if (!isObject(entry.Detail)) return { ErrorCode: 'MalformedDetail', ErrorMessage: 'Detail is malformed.' };
    // An event for a bus that does not exist is dropped, and the answer does not say so.
    cloud.buses.get(busArn(entry.EventBusName))?.push(entry);
    return { EventId: randomUUID() };
  };
  const perform = {
    PutEvents() {
      const texts = Entries.flatMap((entry) => [entry.Source, entry.DetailType, entry.Detail, entry.Resources].flat());
      if (Entries.length > 10 || sum(texts.map((text) => Buffer.byteLength(text ?? ''))) >= MAX_BYTES)
        throw new Refusal('ValidationException', 'The entries are too many or too large');
      const results = Entries.map(put);
      return json({ Entries: results, FailedEntryCount: results.filter(({ ErrorCode }) => ErrorCode).length });
    },
    DescribeEventBus() {
      if (!cloud.buses.has(call.resource)) throw new Refusal('ResourceNotFoundException', `${Name} does not exist`);
      return json({ Arn: call.resource, Name: call.resource.split('/').at(-1) });
    },
  }[operation];
  if (!perform) throw new Error(`The stand-in has no ${operation}`);
  return { call, perform, refuse: jsonError, throttle: () => new Refusal('ThrottlingException') };
}
