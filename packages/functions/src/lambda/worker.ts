import {
  BatchProcessor,
  EventType,
  processPartialResponse,
  SqsFifoPartialProcessorAsync,
} from '@aws-lambda-powertools/batch';
import { withinTime } from '@rulegate/core/internal';
import type { Context, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { awsService } from '../aws/service.js';
import { queueAt } from '../aws/sqs-client.js';
import { observed, telemetry } from '../aws/telemetry.js';
import { numberFromEnvironment } from '../settings.js';
import { type Delivery, handleDelivery, handleFiles, handleStep } from '../workers/dispatch.js';
import { unwrap } from '../workers/events.js';
import type { Step } from '../workers/steps.js';
import { MAX_TRIES } from '../workers/verdicts.js';
import { GivenUp } from '../workers/work.js';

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

function queueOf(record: SQSRecord): { kind: Delivery['queue']; url: string | undefined } {
  const [own, input] = [urlIfFrom(record, 'RULEGATE_WORK_QUEUE'), urlIfFrom(record, 'RULEGATE_INPUT_QUEUE')];
  if (own) return { kind: 'own', url: own };
  return { kind: input || process.env.RULEGATE_ONLY_DOCUMENTS ? 'documents' : 'events', url: input };
}

async function handleRecord(record: SQSRecord, signal: AbortSignal, left: number, isShared: boolean): Promise<void> {
  const tries = Number(record.attributes?.ApproximateReceiveCount ?? 1);
  const texts = Object.entries(record.messageAttributes ?? {}).map(([name, { stringValue = '' }]) => [
    name,
    stringValue,
  ]);
  const { kind, url } = queueOf(record);
  // If this fails, the message still comes back, only later.
  const returnAfter = async (seconds: number): Promise<unknown> =>
    url &&
    queueAt(url)
      .retryAfter(record.receiptHandle, seconds)
      .catch(() => undefined);
  const delivery = { id: record.messageId, body: record.body, attributes: Object.fromEntries(texts), queue: kind };
  // How often another queue delivers is its owner's choice, so its messages are always tried.
  const attempt = { signal, isShared, isLast: tries >= MAX_TRIES, isSpent: url !== undefined && tries > MAX_TRIES };
  try {
    // A function that is killed says nothing. Its message then returns when the function must have ended.
    if (kind === 'own') await returnAfter(Math.ceil(left / 1000) + 30);
    // A record that the batch had no time left for deserves a try of its own, not the verdict `incomplete`.
    if (!attempt.isLast) signal.throwIfAborted();
    // Should one document kill the function, its neighbours come back at times of their own, in other batches.
    if (kind === 'documents' && isShared && tries > 1 && !attempt.isSpent && FIRST_RETRY_SECONDS > 0)
      await returnAfter(Math.ceil(left / 1000) + 30 + Math.floor(600 * Math.random()));
    await handleDelivery(service, delivery, attempt);
  } catch (error) {
    const isGivenUp = error instanceof GivenUp;
    if (!isGivenUp) telemetry.error('message failed', { id: record.messageId, tries, error });
    if (!isGivenUp) telemetry.count('Retried');
    await returnAfter(
      isGivenUp || tries === MAX_TRIES ? 0 : Math.min(43_000 - left / 1000, FIRST_RETRY_SECONDS * 3 ** (tries - 1)) | 0,
    );
    throw error;
  }
}

export async function handler(event: unknown, context?: Context): Promise<SQSBatchResponse | object | undefined> {
  const left = context?.getRemainingTimeInMillis?.() ?? 900_000;
  const handle = async (signal: AbortSignal): Promise<SQSBatchResponse | object | undefined> => {
    if (isSqsEvent(event)) {
      const isFifo = event.Records[0]!.eventSourceARN.endsWith('.fifo');
      const processor = isFifo ? new SqsFifoPartialProcessorAsync() : new BatchProcessor(EventType.SQS);
      const each = (record: SQSRecord): Promise<void> => handleRecord(record, signal, left, event.Records.length > 1);
      return processPartialResponse(event, each, processor, { context, throwOnFullBatchFailure: false });
    }
    if ((event as Partial<Step> | null)?.step) return handleStep(service, event as Step, { signal, isLast: false });
    const files = unwrap(event);
    if (!files) throw new Error('This event is not from S3, SQS, SNS or EventBridge');
    await handleFiles(service, files, { signal, isLast: false });
    return undefined;
  };
  return observed(context, () => withinTime(Math.round(Math.max(left - MARGIN_MS, left / 2)), handle));
}
