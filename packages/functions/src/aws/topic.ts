import { PublishBatchCommand, SNSClient } from '@aws-sdk/client-sns';
import type { Outlet } from '../queues/message.js';
import { typedAttributes } from './attributes.js';
import { failuresIn, sendInBatches } from './batches.js';
import { byRegion, MAX_BYTES, TIME_LIMITS } from './limits.js';

const clientIn = byRegion((region) => new SNSClient({ region, requestHandler: TIME_LIMITS }));

export const topicAt = (TopicArn: string, region: string): Outlet => ({
  sendAll: (messages) =>
    sendInBatches(messages, MAX_BYTES.topic, async (batch) => {
      const PublishBatchRequestEntries = batch.map(({ body, attributes, group, deduplicationId }, index) => ({
        Id: String(index),
        Message: body,
        MessageAttributes: typedAttributes(attributes, (base64) => Buffer.from(base64, 'base64')),
        MessageGroupId: group,
        MessageDeduplicationId: deduplicationId,
      }));
      const answer = await clientIn(region).send(new PublishBatchCommand({ TopicArn, PublishBatchRequestEntries }));
      return failuresIn('SNS', answer, batch.length);
    }),
});
