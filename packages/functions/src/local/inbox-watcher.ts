import { readdir, readFile, readlink, realpath, stat } from 'node:fs/promises';
import type { DroppedFile } from '../service.js';
import { originOf } from '../workers/drop.js';
import { sendTask, type Task } from '../workers/tasks.js';
import { isPublished } from '../workers/verdicts.js';
import type { LocalService } from './service.js';

/** A file is taken as fully written once it has not changed for this long, and no process has it open for writing. */
const SETTLE_MS = 1000;
const UNFINISHED = /\/[.~]|\.(part|partial|filepart|tmp|crdownload)$/i;

/** Only Linux tells, through /proc. Elsewhere this finds nothing. */
async function openForWriting(paths: Set<string>): Promise<Set<string>> {
  const none = (): string[] => [];
  const busy = new Set<string>();
  for (const pid of (await readdir('/proc').catch(none)).filter(Number)) {
    const check = async (fd: string): Promise<void> => {
      const path = await readlink(`/proc/${pid}/fd/${fd}`);
      if (paths.has(path) && /^flags:\s*\d*[12]$/m.test(await readFile(`/proc/${pid}/fdinfo/${fd}`, 'utf8')))
        busy.add(path);
    };
    await Promise.allSettled((await readdir(`/proc/${pid}/fd`).catch(none)).map(check));
  }
  return busy;
}

/** The messages that wait or were given up on. A dead letter is written before its message is removed, hence the order. */
async function queuedBodies({ work, deadLetters }: LocalService): Promise<Set<string | undefined>> {
  const bodies = new Set<string | undefined>();
  for (const queue of [work, deadLetters]) for (const id of await queue.ids()) bodies.add((await queue.read(id))?.body);
  return bodies;
}

/**
 * Turns files in `inbox/` into the events that S3 would send. It scans, since change notifications are lost on network
 * and container mounts, and since a scan also finds what arrived while the server was down.
 */
export class InboxWatcher {
  private seen = new Map<string, { stamp: string; since: number; queued: boolean }>();
  /** What an earlier watcher has queued. A file that kills the workers would otherwise get new tries at each death. */
  private inherited: Set<string | undefined> | undefined;

  constructor(private readonly service: LocalService) {}

  async scan(): Promise<void> {
    const { service } = this;
    this.inherited ??= await queuedBodies(service);
    const seen: typeof this.seen = new Map();
    const settled = new Map<string, DroppedFile>();
    for (const key of await service.store.list('inbox/')) {
      const found = UNFINISHED.test(key)
        ? undefined
        : await stat(service.locate(key), { bigint: true }).catch(() => undefined);
      // A name that is not UTF-8 cannot be opened by its key. Its report says so.
      const isMisnamed = !found && key.includes('\uFFFD') && !UNFINISHED.test(key);
      if (!found?.isFile() && !isMisnamed) continue;
      const stamp = `${found?.size} ${found?.ctimeNs}`;
      const before = this.seen.get(key);
      const state = before?.stamp === stamp ? before : { stamp, since: Date.now(), queued: false };
      seen.set(key, state);
      if (state.queued || Date.now() - state.since < SETTLE_MS) continue;
      const file = { bucket: service.inbox.bucket, key, sequencer: (found?.ctimeNs ?? 0n).toString(16) };
      if (await isPublished(service, originOf(file))) state.queued = true;
      else settled.set(await realpath(service.locate(key)).catch(() => key), file);
    }
    this.seen = seen;
    const busy = settled.size > 0 ? await openForWriting(new Set(settled.keys())) : undefined;
    for (const [path, file] of settled) {
      if (busy?.has(path)) continue;
      const task: Task = { task: 'drop', file };
      if (!this.inherited.delete(JSON.stringify(task))) await sendTask(service, task);
      seen.get(file.key)!.queued = true;
    }
  }
}
