import {
  BatchProcessor,
  EventType,
  processPartialResponse,
  SqsFifoPartialProcessorAsync,
} from '@aws-lambda-powertools/batch';
import type { SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { receivedIn } from '../aws/attributes.js';
import { queueAt } from '../aws/sqs-queue.js';
import { Gathering } from '../queues/gathering.js';
import { numberFromEnvironment } from '../settings.js';
import { type Delivery, handleDelivery } from '../workers/dispatch.js';
import type { Workshop } from '../workers/subjects.js';
import { MAX_RECEIVES, MAX_TRIES, secondsAfter, Tries } from '../workers/tries.js';
import { GivenUp } from '../workers/work.js';

const FIRST_RETRY_SECONDS = numberFromEnvironment('RULEGATE_RETRY_SECONDS', 10);

interface Invocation {
  signal: AbortSignal;
  /** Seconds until the function must have ended. */
  left: number;
  isShared: boolean;
}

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

async function handleRecord(service: Workshop, record: SQSRecord, invocation: Invocation): Promise<void> {
  const { signal, left, isShared } = invocation;
  const { kind, url } = queueOf(record);
  // If this fails, the message still comes back, only later.
  const returnAfter = async (seconds: number): Promise<unknown> =>
    url &&
    queueAt(url)
      .retryAfter(record.receiptHandle, seconds)
      .catch(() => undefined);
  const receives = Number(record.attributes?.ApproximateReceiveCount ?? 1);
  const counter = new Tries(service.store, record.messageId, receives);
  let tries: number | undefined;
  try {
    tries = await counter.begin();
    // How often another queue delivers is its owner's choice, so its messages are always tried.
    const isSpent = url !== undefined && tries > MAX_TRIES;
    const isLast = tries >= MAX_TRIES || receives >= MAX_RECEIVES;
    // A function that is killed says nothing. Its message then returns when the function must have ended.
    if (kind === 'own' && !isSpent) await returnAfter(left + 30);
    // A record that the batch had no time left for deserves a try of its own, not the verdict `incomplete`.
    if (!isLast) signal.throwIfAborted();
    // Should one document kill the function, its neighbours come back at times of their own, in other batches.
    if (kind === 'documents' && isShared && receives > 1 && !isSpent && FIRST_RETRY_SECONDS > 0)
      await returnAfter(left + 30 + Math.floor(600 * Math.random()));
    await handleDelivery(service, { ...receivedIn(record), queue: kind }, { signal, isShared, isLast, isSpent });
  } catch (error) {
    const isGivenUp = error instanceof GivenUp;
    if (!isGivenUp) {
      service.telemetry.error('message failed', { id: record.messageId, tries, error });
      service.telemetry.count('Retried');
      await counter.failed();
    }
    // Only the queue itself can make a dead letter that can be sent back, so the receives that are left are used up.
    const isOver = isGivenUp || (tries ?? 0) >= MAX_TRIES;
    await returnAfter(isOver ? 0 : secondsAfter(tries ?? receives, FIRST_RETRY_SECONDS));
    throw error;
  }
}

export function handleRecords(
  service: Workshop,
  event: SQSEvent,
  signal: AbortSignal,
  millisecondsLeft: number,
): Promise<SQSBatchResponse> {
  const invocation = { signal, left: Math.ceil(millisecondsLeft / 1000), isShared: event.Records.length > 1 };
  const gathering = new Gathering();
  const sharing = {
    ...service,
    results: gathering.shared(service.results),
    bus: service.bus && gathering.shared(service.bus),
  };
  const each = (record: SQSRecord): Promise<void> => gathering.during(() => handleRecord(sharing, record, invocation));
  return event.Records[0]!.eventSourceARN.endsWith('.fifo')
    ? processPartialResponse(event, each, new SqsFifoPartialProcessorAsync(), {
        skipGroupOnError: true,
        throwOnFullBatchFailure: false,
      })
    : processPartialResponse(event, each, new BatchProcessor(EventType.SQS), { throwOnFullBatchFailure: false });
}
