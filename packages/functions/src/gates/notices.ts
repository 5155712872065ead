import { secondsAfter } from '../workers/tries.js';
import type { Arrival, Batch, Retries } from './arrivals.js';
import { digestOf } from './message.js';
import type { OpenGate } from './open-gate.js';

/** Tells the gate's listener. A notice that it does not take is tried again for as long as its queue keeps it. */
export async function sendNotices(
  { gate, listener, service }: OpenGate,
  notices: readonly Arrival[],
  batch: Batch,
): Promise<Retries> {
  // The id is not the item's, which the same server may get later with the data itself.
  const messages = notices.map(({ body }) => ({
    id: digestOf('notice', body),
    body,
    attributes: { gate: gate.name },
    sender: 'rulegate',
  }));
  const failures = (await listener?.sendAll(messages)) ?? [];
  const error = failures.find(Boolean);
  if (error) service.telemetry.error('notice was not taken', { gate: gate.name, error });
  return new Map(
    notices
      .filter((_, index) => failures[index])
      .map(({ id, receives }) => [id, secondsAfter(receives, batch.firstRetrySeconds)]),
  );
}
