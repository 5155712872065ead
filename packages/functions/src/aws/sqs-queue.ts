import { ChangeMessageVisibilityCommand, SendMessageCommand, type SQSClient } from '@aws-sdk/client-sqs';
import type { Queue, QueueMessage } from '../service.js';

export class SqsQueue implements Queue {
  constructor(
    private readonly sqs: SQSClient,
    private readonly url: string,
  ) {}

  async send({ body, attributes = {} }: QueueMessage): Promise<void> {
    const typed = Object.entries(attributes).map(([name, StringValue]) => [name, { DataType: 'String', StringValue }]);
    await this.sqs.send(
      new SendMessageCommand({ QueueUrl: this.url, MessageBody: body, MessageAttributes: Object.fromEntries(typed) }),
    );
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
