import { stat } from 'node:fs/promises';
import { GATES_FOLDER } from '../gates/files/upload.js';
import { digestOf } from '../gates/message.js';
import { originOf } from '../workers/drop.js';
import { sendTask, type Task } from '../workers/tasks.js';
import { isPublished } from '../workers/verdicts.js';
import { type LocalService, versionKey } from './service.js';
import { type Settled, Settling } from './settling.js';

/** The messages that wait or were given up on. A dead letter is written before its message is removed, hence the order. */
async function queuedBodies({ work, deadLetters }: LocalService): Promise<Set<string | undefined>> {
  const bodies = new Set<string | undefined>();
  for (const queue of [work, deadLetters]) for (const id of await queue.ids()) bodies.add((await queue.read(id))?.body);
  return bodies;
}

/** Turns files in `inbox/` or `gates/` into the events that S3 would send. */
export class InboxWatcher {
  private readonly files: Settling;
  /** What an earlier watcher has queued. A file that kills the workers would otherwise get new tries at each death. */
  private inherited: Set<string | undefined> | undefined;

  constructor(
    private readonly service: LocalService,
    private readonly folder: string,
  ) {
    this.files = new Settling(service.store, folder);
  }

  async scan(): Promise<void> {
    const { service } = this;
    this.inherited ??= await queuedBodies(service);
    await this.files.scan(async (settled) => {
      const { key, changed } = settled;
      const versionId = this.folder === GATES_FOLDER && changed > 0n ? digestOf(`${changed} ${key}`) : undefined;
      const file = { bucket: service.inbox.bucket, key, sequencer: changed.toString(16), versionId };
      const task: Task = { task: 'drop', file };
      if ((await isPublished(service, originOf(file))) || this.inherited!.delete(JSON.stringify(task))) return;
      if (!versionId || (await this.keepVersion(settled, versionId))) await sendTask(service, task);
    });
  }

  /** Says whether it has the file as it was found. One that has changed is found again. */
  private async keepVersion({ key, changed }: Settled, id: string): Promise<boolean> {
    const { store, locate, telemetry } = this.service;
    try {
      const source = await store.open(key);
      if (!source) return false;
      await store.put(versionKey(id), source.read(0, source.size));
      if ((await stat(locate(key), { bigint: true })).ctimeNs === changed) return true;
    } catch (error) {
      // A full disk passes, so then the file is tried again.
      if ((error as NodeJS.ErrnoException).code === 'ENOSPC') throw error;
      telemetry.error('a file is left, since it cannot be read', { key, error });
    }
    await store.delete(versionKey(id));
    return false;
  }
}
