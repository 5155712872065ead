import { randomUUID } from 'node:crypto';
import { checkAttributes, checkFifoIds, eachEntry, Refusal, sizeOf, sum, xml } from './wire.js';

const MAX_BYTES = 256 * 1024;

/** Makes `a.b.1=c` into `{ a: { b: { 1: 'c' } } }`. */
function nested(form) {
  const tree = {};
  for (const [path, value] of new URLSearchParams(form)) {
    const names = path.split('.');
    let node = tree;
    for (const name of names.slice(0, -1)) node = node[name] ??= {};
    node[names.at(-1)] = value;
  }
  return tree;
}

const messageIn = (entry) => ({
  Id: entry.Id,
  body: entry.Message ?? '',
  attributes: Object.fromEntries(
    Object.values(entry.MessageAttributes?.entry ?? {}).map(({ Name, Value }) => [Name, Value]),
  ),
  group: entry.MessageGroupId,
  deduplication: entry.MessageDeduplicationId,
});

/** A topic is the list of what was published to it. It has no subscribers, and a FIFO one does not deduplicate. */
export function sns(cloud, { body }) {
  const { Action, TopicArn, PublishBatchRequestEntries } = nested(body.toString());
  if (Action !== 'PublishBatch') throw new Error(`The stand-in has no ${Action}`);
  const entries = Object.values(PublishBatchRequestEntries?.member ?? {}).map(messageIn);
  const bytes = sum(entries.map((entry) => sizeOf(entry.body, entry.attributes)));
  const call = { operation: Action, action: 'sns:Publish', resource: TopicArn, bytes };
  const publish = ({ Id, ...message }) => {
    if (cloud.failsEntry(call, message.body)) throw new Refusal('InternalError', 'Try again', 500);
    if (!message.body) throw new Refusal('InvalidParameter', 'Empty message');
    checkAttributes(message.attributes);
    if (TopicArn.endsWith('.fifo')) checkFifoIds(message.group, message.deduplication);
    else if (message.deduplication) throw new Refusal('InvalidParameter', 'Only FIFO takes a deduplication id');
    cloud.topics.get(TopicArn).push(message);
    return { MessageId: randomUUID() };
  };
  return {
    call,
    perform() {
      if (!cloud.topics.has(TopicArn)) throw new Refusal('NotFound', 'Topic does not exist', 404);
      if (bytes > MAX_BYTES) throw new Refusal('BatchRequestTooLong', 'The batch is longer than the limit');
      const { Successful, Failed } = eachEntry(entries, publish);
      const PublishBatchResult = { Successful: { member: Successful }, Failed: { member: Failed } };
      return xml({ PublishBatchResponse: { PublishBatchResult } });
    },
    refuse: ({ code, message, status }) => xml({ ErrorResponse: { Error: { Code: code, Message: message } } }, status),
    throttle: () => new Refusal('Throttling', 'Rate exceeded'),
  };
}
