import type { Arrival, Retries } from '../gates/arrivals.js';
import { bodyOf, type FolderQueue, type Queued } from './folder-queue.js';

const BATCH_SIZE = 10;

/** Does for a folder queue what SQS and Lambda do for a gate: hands on batches, counts receives, and keeps each group's order. */
export class BatchConsumer {
  /** The messages that wait to be tried again, which need not be read at every poll. */
  private readonly resting = new Map<string, { until: number; group: string | undefined }>();

  constructor(
    private readonly queue: FolderQueue,
    private readonly handle: (batch: Arrival[]) => Promise<Retries>,
    private readonly groupOf: (message: Queued) => string | undefined = () => undefined,
  ) {}

  /** Works until nothing that was there is due. Calls must not overlap. */
  async poll(): Promise<void> {
    const stopped = new Set<string | undefined>();
    let batch: [string, Queued][] = [];
    const deliver = async (): Promise<void> => {
      for (const group of await this.deliver(batch)) stopped.add(group);
      batch = [];
    };
    for (const id of await this.queue.ids()) {
      const resting = this.resting.get(id);
      if (resting && resting.until > Date.now()) {
        stopped.add(resting.group);
        continue;
      }
      const message = await this.queue.read(id);
      const group = message && this.groupOf(message);
      if (!message || (group !== undefined && stopped.has(group))) continue;
      if (batch.push([id, message]) === BATCH_SIZE) await deliver();
    }
    if (batch.length > 0) await deliver();
  }

  /** Gives the groups of the messages that stay. */
  private async deliver(batch: [string, Queued][]): Promise<(string | undefined)[]> {
    const receiving = batch.map(async ([id, message]): Promise<Arrival> => {
      const receives = Number.isFinite(message.tries) ? message.tries + 1 : 1;
      // It is counted first, so that work which kills the process counts.
      await this.queue.write(id, { ...message, tries: receives });
      return { id, body: bodyOf(message), attributes: message.attributes, group: this.groupOf(message), receives };
    });
    const arrivals = await Promise.all(receiving);
    const retries = await this.handle(arrivals);
    for (const { id, group } of arrivals) {
      const seconds = retries.get(id);
      if (seconds !== undefined) this.resting.set(id, { until: Date.now() + 1000 * seconds, group });
      else {
        this.resting.delete(id);
        await this.queue.remove(id);
      }
    }
    return arrivals.filter(({ id }) => retries.has(id)).map(({ group }) => group);
  }
}
