import { type Failures, type QueueMessage, sizeOf } from '../queues/message.js';

// SQS, SNS and EventBridge each take ten entries in a call, and may answer 200 though some of them have failed.

const MAX_ENTRIES = 10;

export function entryFailure(service: string, code: string | undefined, message: string | undefined): Error {
  const reason = [code ?? 'it gave no answer for it', message].filter(Boolean).join(': ');
  return Object.assign(new Error(`${service} did not take the message (${reason})`), { name: 'EntryFailed' });
}

function* batchesOf(messages: readonly QueueMessage[], maxBytes: number): Generator<QueueMessage[]> {
  let batch: QueueMessage[] = [];
  let bytes = 0;
  for (const message of messages) {
    const size = sizeOf(message);
    if (batch.length === MAX_ENTRIES || (batch.length > 0 && bytes + size > maxBytes)) {
      yield batch;
      batch = [];
      bytes = 0;
    }
    batch.push(message);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}

/** Makes as few calls as the limits allow. A call that fails is the failure of each of its entries. */
export async function sendInBatches(
  messages: readonly QueueMessage[],
  maxBytes: number,
  call: (batch: QueueMessage[]) => Promise<Failures>,
): Promise<Failures> {
  const calls = [...batchesOf(messages, maxBytes)].map((batch) =>
    call(batch).catch((error: Error) => batch.map(() => error)),
  );
  return (await Promise.all(calls)).flat();
}

export interface BatchAnswer {
  Successful?: { Id?: string }[];
  Failed?: { Id?: string; Code?: string; Message?: string }[];
}

/** Reads the answer of SQS or SNS to entries whose ids are their places. Only one that it lists as successful has arrived. */
export function failuresIn(service: string, { Successful = [], Failed = [] }: BatchAnswer, count: number): Failures {
  return Array.from({ length: count }, (_, index) => {
    if (Successful.some(({ Id }) => Id === String(index))) return undefined;
    const failed = Failed.find(({ Id }) => Id === String(index));
    return entryFailure(service, failed?.Code, failed?.Message);
  });
}
