import { createHash } from 'node:crypto';
import type { Store } from '@rulegate/core';
import { Records } from '@rulegate/core/internal';

export const MAX_TRIES = 5;
/** The queues' `maxReceiveCount`. What is not spent on tries is for throttles, and to say that the work was given up on. */
export const MAX_RECEIVES = 25;

/** The wait after a try that has failed. SQS hides a message for twelve hours at most. */
export const secondsAfter = (tries: number, first: number): number =>
  Math.min(40_000, first * 3 ** (Math.min(tries, MAX_TRIES) - 1));

export interface Attempt {
  signal: AbortSignal;
  /** If this try fails, the work is given up on. */
  isLast: boolean;
  /** The tries are used up. The last may have been killed, so this delivery is only to say that. */
  isSpent?: boolean;
  /** Whether other messages are using the same time. */
  isShared?: boolean;
}

interface Tried {
  tries: number;
  /** The queue's count at the last of them. */
  receives: number;
}

/**
 * Counts the times that a message has really been worked on. A queue counts receives, and a throttled message is received
 * without being run. A first receive costs no request unless it fails, so one that is killed is not counted.
 */
export class Tries {
  private readonly records: Records<Tried>;

  constructor(
    private readonly store: Store,
    private readonly messageId: string,
    private readonly receives: number,
    private readonly folder = 'receipts/tries',
  ) {
    this.records = new Records(store);
  }

  private get key(): string {
    return `${this.folder}/${createHash('sha256').update(this.messageId).digest('hex').slice(0, 32)}.json`;
  }

  /** Gives the number of the try that begins. It is stored first, so that a try which is killed counts. */
  async begin(): Promise<number> {
    if (this.receives === 1) return 1;
    const { receives, records, key } = this;
    const before = await records.get(key);
    if (before?.receives === receives) return before.tries;
    // A count that has gone down belongs to a message that was sent back.
    const tries = before && before.receives < receives ? before.tries + 1 : 1;
    if (tries <= MAX_TRIES) await records.put(key, { tries, receives });
    return tries;
  }

  /** For a message that is done with, and may still come back with a neighbour that kills its batch. */
  async forget(): Promise<void> {
    if (this.receives > 1) await this.store.delete(this.key).catch(() => undefined);
  }

  /** If this cannot be stored, the message only gets one try more. */
  async failed(): Promise<void> {
    if (this.receives === 1) await this.records.put(this.key, { tries: 1, receives: 1 }).catch(() => undefined);
  }
}
