import { readdir, readFile, readlink, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { FolderStore } from '@rulegate/core';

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

const byName = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

export interface Settled {
  key: string;
  /** When it last changed, in nanoseconds. A file whose name is not UTF-8 cannot be opened by its key, and has 0. */
  changed: bigint;
  size: number;
}

/**
 * Finds the files under a prefix that are fully written. It scans, since change notifications are lost on network and
 * container mounts, and since a scan also finds what arrived while the server was down.
 */
export class Settling {
  private seen = new Map<string, { stamp: string; since: number; isTaken: boolean }>();

  constructor(
    private readonly store: FolderStore,
    private readonly prefix: string,
  ) {}

  /** Hands `take` each file once, and again whenever it has changed, oldest first. */
  async scan(take: (file: Settled) => Promise<void>): Promise<void> {
    const seen: typeof this.seen = new Map();
    const settled: [path: string, file: Settled][] = [];
    for (const key of await this.store.list(this.prefix)) {
      if (UNFINISHED.test(key)) continue;
      const path = join(this.store.root, key);
      const found = await stat(path, { bigint: true }).catch(() => undefined);
      if (found ? !found.isFile() : !key.includes('\uFFFD')) continue;
      const stamp = `${found?.size} ${found?.ctimeNs}`;
      const before = this.seen.get(key);
      const state = before?.stamp === stamp ? before : { stamp, since: Date.now(), isTaken: false };
      seen.set(key, state);
      if (state.isTaken || Date.now() - state.since < SETTLE_MS) continue;
      const file = { key, changed: found?.ctimeNs ?? 0n, size: Number(found?.size ?? 0) };
      settled.push([await realpath(path).catch(() => key), file]);
    }
    this.seen = seen;
    const busy = settled.length > 0 ? await openForWriting(new Set(settled.map(([path]) => path))) : undefined;
    for (const [path, file] of settled.sort(([, a], [, b]) => Number(a.changed - b.changed) || byName(a.key, b.key))) {
      if (busy?.has(path)) continue;
      await take(file);
      seen.get(file.key)!.isTaken = true;
    }
  }
}
