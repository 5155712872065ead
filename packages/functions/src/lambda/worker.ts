import {
  BatchProcessor,
  EventType,
  processPartialResponse,
  SqsFifoPartialProcessorAsync,
} from '@aws-lambda-powertools/batch';
import type { Context, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { awsService } from '../aws/service.js';
import { queueAt } from '../aws/sqs-client.js';
import { observed, telemetry } from '../aws/telemetry.js';
import { numberFromEnvironment } from '../settings.js';
import { handleDelivery, handleFiles } from '../workers/dispatch.js';
import { unwrap } from '../workers/events.js';
import { MAX_TRIES } from '../workers/verdicts.js';

/** Kept back from the function's time, to store and publish what was found. */
const MARGIN_MS = 20_000;
const FIRST_RETRY_SECONDS = numberFromEnvironment('RULEGATE_RETRY_SECONDS', 10);

const service = awsService();

const isSqsEvent = (event: unknown): event is SQSEvent =>
  (event as SQSEvent | null)?.Records?.[0]?.eventSource === 'aws:sqs';

/** The URL of the queue that a record came from, if it is the one that this setting names. */
function urlIfFrom({ eventSourceARN }: SQSRecord, setting: string): string | undefined {
  const url = process.env[setting];
  return url?.endsWith(`/${eventSourceARN.split(':').slice(-2).join('/')}`) ? url : undefined;
}

async function handleRecord(record: SQSRecord, signal: AbortSignal, isShared: boolean): Promise<void> {
  const tries = Number(record.attributes?.ApproximateReceiveCount ?? 1);
  const texts = Object.entries(record.messageAttributes ?? {}).map(([name, { stringValue = '' }]) => [
    name,
    stringValue,
  ]);
  const workQueue = urlIfFrom(record, 'RULEGATE_WORK_QUEUE');
  const delivery = {
    id: record.messageId,
    body: record.body,
    attributes: Object.fromEntries(texts),
    isInternal: !!workQueue,
  };
  try {
    // A record that the batch had no time left for deserves a try of its own, not the verdict `incomplete`.
    signal.throwIfAborted();
    await handleDelivery(service, delivery, { signal, isShared, isLast: tries >= MAX_TRIES });
  } catch (error) {
    telemetry.error('message failed', { id: record.messageId, tries, error });
    telemetry.count('Retried');
    const url = workQueue ?? urlIfFrom(record, 'RULEGATE_INPUT_QUEUE');
    const seconds = tries >= MAX_TRIES ? 0 : FIRST_RETRY_SECONDS * 3 ** (tries - 1);
    // If this fails too, the message still comes back, only later.
    if (url)
      await queueAt(url)
        .retryAfter(record.receiptHandle, seconds)
        .catch(() => undefined);
    throw error;
  }
}

export async function handler(event: unknown, context?: Context): Promise<SQSBatchResponse | undefined> {
  const left = context?.getRemainingTimeInMillis?.() ?? 900_000;
  const signal = AbortSignal.timeout(Math.round(Math.max(left - MARGIN_MS, left / 2)));
  return observed(context, async () => {
    if (isSqsEvent(event)) {
      const isFifo = event.Records[0]!.eventSourceARN.endsWith('.fifo');
      const processor = isFifo ? new SqsFifoPartialProcessorAsync() : new BatchProcessor(EventType.SQS);
      const each = (record: SQSRecord): Promise<void> => handleRecord(record, signal, event.Records.length > 1);
      return processPartialResponse(event, each, processor, { context, throwOnFullBatchFailure: false });
    }
    const files = unwrap(event);
    if (!files) throw new Error('This event is not from S3, SQS, SNS or EventBridge');
    await handleFiles(service, files, { signal, isLast: false });
    return undefined;
  });
}
