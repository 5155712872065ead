import { createHash } from 'node:crypto';
import { withinTime } from '@rulegate/core/internal';
import { type Delivery, handleDelivery } from '../workers/dispatch.js';
import type { Workshop } from '../workers/subjects.js';
import { TASK_ATTRIBUTE } from '../workers/tasks.js';
import { type Attempt, MAX_TRIES } from '../workers/tries.js';
import { GivenUp } from '../workers/work.js';
import { bodyOf, type Queued } from './folder-queue.js';
import type { LocalService } from './service.js';

/** More than one at a time, so that a large file does not hold up the small ones behind it. */
const AT_ONCE = 4;
const LONGEST_TASK_MS = 6 * 3_600_000;

function deliveryOf(id: string, message: Queued): Delivery {
  const [body, { attributes, isDocument }] = [bodyOf(message), message];
  const queue = isDocument ? 'documents' : attributes?.[TASK_ATTRIBUTE] ? 'own' : 'events';
  return { id, body, attributes, queue, digests: { md5OfBody: createHash('md5').update(body).digest('hex') } };
}

/**
 * Does for a folder queue what SQS and Lambda do on AWS: deliver, retry, and after five tries dead-letter.
 *
 * Its messages share a heap, so one can kill the worker for all. Those that were running are then tried one at a time,
 * and a death counts only against a message that ran alone.
 */
export class Consumer {
  private readonly running = new Set<string>();
  private room = AT_ONCE;

  constructor(
    private readonly service: LocalService & Workshop,
    private readonly onIdleSlot: () => void,
  ) {}

  /** Starts what is due. Calls must not overlap. */
  async poll(): Promise<void> {
    const { work, telemetry } = this.service;
    for (const id of this.running.size < this.room ? await work.ids() : []) {
      if (this.running.size >= this.room) return;
      const message = this.running.has(id) ? undefined : await work.read(id);
      if (!message || message.notBefore > Date.now()) continue;
      // Nothing overtakes a message that waits to be alone, or it might wait for ever.
      if (message.running && this.running.size > 0) return;
      this.room = message.running ? 1 : AT_ONCE;
      this.running.add(id);
      void this.deliver(id, message)
        .then(this.onIdleSlot, (error) => telemetry.error('queue failed', { error }))
        .finally(() => this.running.delete(id));
    }
  }

  private async deliver(id: string, { running, ...message }: Queued): Promise<void> {
    const { service } = this;
    const tries = running === 'with-others' ? message.tries : message.tries + 1;
    if (tries > MAX_TRIES) return this.bury(id, message);
    await service.work.write(id, { ...message, tries, running: running ? 'alone' : 'with-others' });
    try {
      await this.attempt(id, message, { isLast: tries === MAX_TRIES });
      await service.work.remove(id);
    } catch (error) {
      service.telemetry.error('message failed', { id, tries, error });
      const wait = tries === MAX_TRIES ? 0 : service.firstRetryMs * 2 ** (tries - 1);
      await service.work.write(id, { ...message, tries, notBefore: Date.now() + wait });
    }
  }

  private attempt(id: string, message: Queued, attempt: Omit<Attempt, 'signal'>): Promise<void> {
    return withinTime(LONGEST_TASK_MS, (signal) =>
      handleDelivery(this.service, deliveryOf(id, message), { ...attempt, signal }),
    );
  }

  private async bury(id: string, message: Queued): Promise<void> {
    try {
      await this.attempt(id, message, { isLast: true, isSpent: true });
      return await this.service.work.remove(id);
    } catch (error) {
      if (!(error instanceof GivenUp)) this.service.telemetry.error('no verdict could be given', { id, error });
    }
    await this.service.deadLetters.write(id, { ...message, tries: 0, notBefore: 0 });
    await this.service.work.remove(id);
    this.service.telemetry.error('message was dead-lettered', { id });
  }
}
