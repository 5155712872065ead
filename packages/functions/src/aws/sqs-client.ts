import { SQSClient } from '@aws-sdk/client-sqs';
import { byRegion, TIME_LIMITS } from './limits.js';
import { SqsQueue } from './sqs-queue.js';

const clientIn = byRegion(
  (region) => new SQSClient({ region, useQueueUrlAsEndpoint: false, requestHandler: TIME_LIMITS }),
);

export const queueAt = (url: string, region?: string): SqsQueue => new SqsQueue(clientIn(region), url);
