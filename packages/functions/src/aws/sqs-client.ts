import { SQSClient } from '@aws-sdk/client-sqs';
import { SqsQueue } from './sqs-queue.js';

const sqs = new SQSClient({
  useQueueUrlAsEndpoint: false,
  requestHandler: { connectionTimeout: 3000, socketTimeout: 10_000 },
});

export const queueAt = (url: string): SqsQueue => new SqsQueue(sqs, url);
