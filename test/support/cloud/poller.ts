import { md5, REGION, sizeOf, sum } from './wire.js';

export const recordOf = (queue, message) => ({
  messageId: message.id,
  receiptHandle: message.receipt,
  body: message.body,
  md5OfBody: md5(message.body),
  attributes: {
    ApproximateReceiveCount: String(message.receives),
    SentTimestamp: String(message.sentAt),
    SenderId: 'AIDASENDER',
    MessageGroupId: message.group,
    MessageDeduplicationId: message.deduplication,
    SequenceNumber: message.sequence,
    DeadLetterQueueSourceArn: message.deadFrom,
  },
  messageAttributes: Object.fromEntries(
    Object.entries(message.attributes).map(([name, { DataType, StringValue, BinaryValue }]) => [
      name,
      {
        dataType: DataType,
        stringValue: StringValue,
        binaryValue: BinaryValue,
        stringListValues: [],
        binaryListValues: [],
      },
    ]),
  ),
  eventSource: 'aws:sqs',
  eventSourceARN: queue.arn,
  awsRegion: REGION,
});

/** Hands one batch to a function, and deletes what did not fail, as Lambda does. It gives false if there was none. */
export async function poll(cloud, { queue, lambda, batchSize = 10, reportsFailures = true }) {
  const batch = queue.receive(batchSize);
  if (batch.length === 0) return false;
  const note = (operation, bytes = 0) =>
    cloud.calls.push({ caller: lambda.name, operation, action: `sqs:${operation}`, resource: queue.arn, bytes });
  note('ReceiveMessage', sum(batch.map(({ body, attributes }) => sizeOf(body, attributes))));
  const failed = await lambda.invoke({ Records: batch.map((message) => recordOf(queue, message)) }).then(
    (answer) => ((reportsFailures && answer?.batchItemFailures) || []).map(({ itemIdentifier }) => itemIdentifier),
    () => batch.map(({ id }) => id),
  );
  // An id that is not of the batch fails the whole of it.
  if (failed.some((id) => !batch.some((message) => message.id === id))) return true;
  const done = batch.filter(({ id }) => !failed.includes(id));
  if (done.length > 0) note('DeleteMessage');
  for (const { receipt } of done) queue.delete(receipt);
  return true;
}

/** Polls the sources, `atOnce` batches of each at a time, until nothing is visible. */
export async function pump(cloud, sources, atOnce = 1) {
  const empty = async (source) => {
    let batches = 0;
    while (await poll(cloud, source)) batches++;
    return batches;
  };
  const pollers = sources.flatMap((source) => Array(atOnce).fill(source));
  while (sum(await Promise.all(pollers.map(empty))) > 0);
}

/** Pumps, and moves the clock on to what is hidden, until the sources are empty. */
export async function settle(cloud, sources, atOnce = 1) {
  for (let round = 0; round < 2000; round++) {
    await pump(cloud, sources, atOnce);
    const left = sources.flatMap(({ queue }) => queue.peek());
    if (left.length === 0) return;
    const waits = left.map(({ visibleAt }) => visibleAt - cloud.now()).filter((wait) => wait > 0);
    if (waits.length > 0) cloud.skip(Math.min(...waits) + 1000);
  }
  throw new Error(`These never emptied: ${sources.filter(({ queue }) => queue.size).map(({ queue }) => queue.name)}`);
}
