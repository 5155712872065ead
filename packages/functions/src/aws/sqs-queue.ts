import { ChangeMessageVisibilityCommand, SendMessageBatchCommand, type SQSClient } from '@aws-sdk/client-sqs';
import type { Failures, Outlet, QueueMessage } from '../queues/message.js';
import { typedAttributes } from './attributes.js';
import { failuresIn, sendInBatches } from './batches.js';
import { MAX_BYTES } from './limits.js';

export class SqsQueue implements Outlet {
  constructor(
    private readonly sqs: SQSClient,
    private readonly url: string,
  ) {}

  sendAll(messages: readonly QueueMessage[]): Promise<Failures> {
    return sendInBatches(messages, MAX_BYTES.queue, async (batch) => {
      const Entries = batch.map(({ body, attributes, group, deduplicationId }, index) => ({
        Id: String(index),
        MessageBody: body,
        MessageAttributes: typedAttributes(attributes),
        MessageGroupId: group,
        MessageDeduplicationId: deduplicationId,
      }));
      const answer = await this.sqs.send(new SendMessageBatchCommand({ QueueUrl: this.url, Entries }));
      return failuresIn('SQS', answer, batch.length);
    });
  }

  /** Brings a received message back after `seconds`, and not after the queue's long visibility time-out. */
  async retryAfter(receiptHandle: string, seconds: number): Promise<void> {
    await this.sqs.send(
      new ChangeMessageVisibilityCommand({
        QueueUrl: this.url,
        ReceiptHandle: receiptHandle,
        VisibilityTimeout: seconds,
      }),
    );
  }
}
