import { originOf } from '../workers/drop.js';
import { sendTask, type Task } from '../workers/tasks.js';
import { isPublished } from '../workers/verdicts.js';
import type { LocalService } from './service.js';
import { Settling } from './settling.js';

/** The messages that wait or were given up on. A dead letter is written before its message is removed, hence the order. */
async function queuedBodies({ work, deadLetters }: LocalService): Promise<Set<string | undefined>> {
  const bodies = new Set<string | undefined>();
  for (const queue of [work, deadLetters]) for (const id of await queue.ids()) bodies.add((await queue.read(id))?.body);
  return bodies;
}

/** Turns files in `inbox/` into the events that S3 would send. */
export class InboxWatcher {
  private readonly files: Settling;
  /** What an earlier watcher has queued. A file that kills the workers would otherwise get new tries at each death. */
  private inherited: Set<string | undefined> | undefined;

  constructor(private readonly service: LocalService) {
    this.files = new Settling(service.store, 'inbox/');
  }

  async scan(): Promise<void> {
    const { service } = this;
    this.inherited ??= await queuedBodies(service);
    await this.files.scan(async ({ key, changed }) => {
      const file = { bucket: service.inbox.bucket, key, sequencer: changed.toString(16) };
      const task: Task = { task: 'drop', file };
      if (await isPublished(service, originOf(file))) return;
      if (!this.inherited!.delete(JSON.stringify(task))) await sendTask(service, task);
    });
  }
}
