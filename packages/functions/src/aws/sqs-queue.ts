import type { Failures, Outlet, QueueMessage } from '../queues/message.js';
import { typedAttributes } from './attributes.js';
import { type BatchAnswer, failuresIn, sendInBatches } from './batches.js';
import { byRegion, MAX_BYTES } from './limits.js';
import { type SqsCall, sqsIn } from './sqs-wire.js';

export class SqsQueue implements Outlet {
  constructor(
    private readonly call: SqsCall,
    private readonly url: string,
  ) {}

  sendAll(messages: readonly QueueMessage[]): Promise<Failures> {
    return sendInBatches(messages, MAX_BYTES.queue, async (batch) => {
      const Entries = batch.map(({ body, attributes, group, deduplicationId }, index) => ({
        Id: String(index),
        MessageBody: body,
        MessageAttributes: typedAttributes(attributes, (base64) => base64),
        MessageGroupId: group,
        MessageDeduplicationId: deduplicationId,
      }));
      return failuresIn(
        'SQS',
        await this.call<BatchAnswer>('SendMessageBatch', { QueueUrl: this.url, Entries }),
        batch.length,
      );
    });
  }

  /** Brings a received message back after `seconds`, and not after the queue's long visibility time-out. */
  async retryAfter(ReceiptHandle: string, seconds: number): Promise<void> {
    await this.call('ChangeMessageVisibility', { QueueUrl: this.url, ReceiptHandle, VisibilityTimeout: seconds });
  }
}

const callIn = byRegion((region) => sqsIn(region));

export const queueAt = (url: string, region?: string): SqsQueue => new SqsQueue(callIn(region), url);
