import { withinTime } from '@rulegate/core/internal';
import type { Context, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { receivedIn } from '../aws/attributes.js';
import { awsGates, nameOfOwn, urlOfQueue } from '../aws/gates.js';
import { awsService, setting } from '../aws/service.js';
import { beforeShutdown } from '../aws/shutdown.js';
import { queueAt } from '../aws/sqs-queue.js';
import { observed } from '../aws/telemetry.js';
import { type Arrival, keepDeadLetters, receive } from '../gates/arrivals.js';
import { placeAt } from '../gates/config/places.js';
import { sendNotices } from '../gates/notices.js';
import { numberFromEnvironment } from '../settings.js';

// The function of one gate. It is fed by the gate's source, its dead letters and its notices, and runs its replays.

type ReplayEvent = { job: string } & ({ step: 'replay' } | { step: 'give-up'; error: string });

/** Kept back from the function's time, to send and keep what has been checked. */
const MARGIN_MS = 15_000;
const firstRetrySeconds = numberFromEnvironment('RULEGATE_RETRY_SECONDS', 10);

const open = awsGates(awsService(), new URL('../gates/', import.meta.url)).get(setting('RULEGATE_GATE'))!;
await beforeShutdown(() => open.beforeShutdown());

const arrivalOf = (record: SQSRecord, isFifo: boolean): Arrival => ({
  ...receivedIn(record),
  receives: Number(record.attributes?.ApproximateReceiveCount ?? 1),
  // A standard queue may have groups too, for fairness. They promise no order.
  group: isFifo ? record.attributes?.MessageGroupId : undefined,
});

async function handleRecords({ Records }: SQSEvent, signal: AbortSignal): Promise<SQSBatchResponse> {
  const queue = placeAt(Records[0]!.eventSourceARN);
  if (queue?.kind !== 'queue') throw new Error('This event is not from SQS');
  const isOwn = (kind: 'dead' | 'notices'): boolean => queue.name === nameOfOwn(open.gate, kind);
  const handle = isOwn('notices') ? sendNotices : isOwn('dead') ? keepDeadLetters : receive;
  const retries = await handle(
    open,
    Records.map((record) => arrivalOf(record, queue.isFifo)),
    { signal, firstRetrySeconds },
  );
  const failed = Records.filter(({ messageId }) => retries.has(messageId));
  if (failed.length > 0) {
    const source = queueAt(urlOfQueue(queue));
    // If this fails, a message still comes back, only later.
    await Promise.allSettled(
      failed.map(({ messageId, receiptHandle }) => source.retryAfter(receiptHandle, retries.get(messageId)!)),
    );
  }
  return { batchItemFailures: failed.map(({ messageId }) => ({ itemIdentifier: messageId })) };
}

async function handleReplay(event: ReplayEvent, left: number): Promise<{ isDone: boolean }> {
  const { giveUpReplay, replayStep } = await import('../gates/replay.js');
  if (event.step === 'replay')
    return { isDone: await replayStep(open, event.job, Date.now() + Math.max(left / 4, left - 30_000)) };
  if (event.step !== 'give-up') throw new Error('This event is neither from SQS nor a step of a replay');
  await giveUpReplay(open, event.job, event.error);
  return { isDone: true };
}

export function handler(event: SQSEvent | ReplayEvent, context?: Context): Promise<object> {
  const left = context?.getRemainingTimeInMillis?.() ?? 120_000;
  return observed(context, async () => {
    const result = await ('Records' in event
      ? withinTime(Math.round(Math.max(left - MARGIN_MS, left / 2)), (signal) => handleRecords(event, signal))
      : handleReplay(event, left));
    await open.beforeFreeze();
    return result;
  });
}
