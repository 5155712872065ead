import { withinTime } from '@rulegate/core/internal';
import { type Arrival, type Retries, receive } from '../gates/arrivals.js';
import { hasFifoSource } from '../gates/config/places.js';
import { UNKNOWN_SENDER } from '../gates/message.js';
import { sendNotices } from '../gates/notices.js';
import type { OpenGate } from '../gates/open-gate.js';
import { giveUpReplay, replayStep } from '../gates/replay.js';
import { labelOf, senderOf } from '../queues/message.js';
import { MAX_TRIES, secondsAfter } from '../workers/tries.js';
import { BatchConsumer } from './batch-consumer.js';
import { removeExpiredOf } from './expiry.js';
import type { Queued } from './folder-queue.js';
import { innerQueue, sourceFolder } from './gates.js';
import { repeat, watchedLoops } from './loops.js';
import { MessageFolder } from './message-folder.js';
import type { LocalService } from './service.js';

const BATCH_MS = 120_000;
/** A replay's job shows its progress after each step. */
const STEP_MS = 1000;

/** Does what the state machine does on AWS. */
async function runReplays(open: OpenGate, jobs: Arrival[], firstRetrySeconds: number): Promise<Retries> {
  const retries: Retries = new Map();
  for (const { id, body, receives } of jobs) {
    try {
      if (receives > MAX_TRIES) await giveUpReplay(open, String(body), 'five times');
      else while (!(await replayStep(open, String(body), Date.now() + STEP_MS)));
    } catch (error) {
      open.service.telemetry.error('replay failed', { gate: open.gate.name, job: body, error });
      retries.set(id, secondsAfter(receives, firstRetrySeconds));
    }
  }
  return retries;
}

/** Starts the workers of one gate. They run until the process ends, and may be killed at any point. */
export function startGate(service: LocalService, open: OpenGate, onHealth: (isWell: boolean) => void): void {
  const { gate } = open;
  const firstRetrySeconds = service.firstRetryMs / 1000;
  const inBatches =
    (handle: typeof receive) =>
    (batch: Arrival[]): Promise<Retries> =>
      withinTime(BATCH_MS, (signal) => handle(open, batch, { signal, firstRetrySeconds }));
  const groupOf = ({ group, attributes }: Queued): string | undefined =>
    hasFifoSource(gate) ? group || labelOf(attributes?.group) || senderOf({ attributes }) || UNKNOWN_SENDER : undefined;
  const messages = innerQueue(service, gate, 'messages');
  const source = new MessageFolder(service, sourceFolder(gate), messages);
  const consumers = [
    new BatchConsumer(messages, inBatches(receive), groupOf),
    new BatchConsumer(innerQueue(service, gate, 'notices'), inBatches(sendNotices)),
    new BatchConsumer(innerQueue(service, gate, 'replays'), (jobs) => runReplays(open, jobs, firstRetrySeconds)),
  ];
  const loop = watchedLoops(service.telemetry, onHealth);
  loop(250, () => source.scan());
  for (const consumer of consumers) loop(100, () => consumer.poll(), { restsAfterWork: false });
  repeat(service.telemetry, 3_600_000, () => removeExpiredOf(gate, service.store));
}
