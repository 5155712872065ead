import { MAX_BYTES } from './queue.js';
import { arnOf, eachEntry, json, jsonError, md5, Refusal, sizeOf, sum } from './wire.js';

const send = (queue, entry) => ({
  MessageId: queue.send(entry.MessageBody, {
    attributes: entry.MessageAttributes,
    group: entry.MessageGroupId,
    deduplication: entry.MessageDeduplicationId,
    delay: entry.DelaySeconds,
  }),
  MD5OfMessageBody: md5(entry.MessageBody),
});

/** Each of these has a batch form too. Only the poller receives, and it needs no HTTP. */
const OPERATIONS = {
  SendMessage: send,
  DeleteMessage: (queue, { ReceiptHandle }) => queue.delete(ReceiptHandle),
  ChangeMessageVisibility: (queue, { ReceiptHandle, VisibilityTimeout }) =>
    queue.hide(ReceiptHandle, VisibilityTimeout),
};

export function sqs(cloud, { headers, body }) {
  const operation = headers['x-amz-target'].split('.')[1];
  const single = operation.replace(/Batch$/, '');
  if (!OPERATIONS[single]) throw new Error(`The stand-in has no ${operation}`);
  const input = JSON.parse(body);
  const entries = input.Entries ?? [input];
  const bytes = sum(entries.map((entry) => sizeOf(entry.MessageBody ?? '', entry.MessageAttributes)));
  const call = { operation, action: `sqs:${single}`, resource: arnOf('sqs', input.QueueUrl.split('/').at(-1)), bytes };
  return {
    call,
    perform() {
      const queue = cloud.queueAt(call.resource);
      if (!queue) throw new Refusal('QueueDoesNotExist', 'The queue does not exist');
      if (single === operation) return json(OPERATIONS[single](queue, input) ?? {});
      if (bytes > MAX_BYTES) throw new Refusal('BatchRequestTooLong');
      const take = (entry) => {
        if (cloud.failsEntry(call, entry.MessageBody)) throw new Refusal('InternalError', 'Try again', 500);
        return OPERATIONS[single](queue, entry);
      };
      return json(eachEntry(entries, take));
    },
    refuse: jsonError,
    throttle: () => new Refusal('RequestThrottled'),
  };
}
