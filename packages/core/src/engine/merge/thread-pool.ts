import { Worker } from 'node:worker_threads';
import { sizeOf, type Unit } from '../../input/documents.js';
import { asList, type EngineOptions, type ValidateOptions } from '../../options.js';
import type { RunState } from '../../report/run.js';
import { FolderStore } from '../../store/folder-store.js';
import { threadEntry } from '../../thread-entry.js';
import type { Check } from '../check.js';

/** All that a thread needs to set up the same check. */
export interface ThreadSetup {
  folders: string[];
  settings: Omit<EngineOptions, 'store' | 'schemaStore'>;
  options: ValidateOptions;
}

export type ThreadUnit = Omit<Unit, 'source'> & { path: string };

const ENTRY = 'check-thread.js';

/** Gives nothing if the check holds something that cannot cross to a thread: a rule object, or a store of the caller's. */
function setupOf({ resources, run, sessions }: Check): ThreadSetup | undefined {
  if (sessions.all.some(({ chosen }) => chosen.some(({ document }) => document.isHeld))) return undefined;
  const { store, schemaStore, ...settings } = resources.settings;
  const { signal: _signal, onProgress: _onProgress, onDownload: _onDownload, ...options } = run.options;
  const stores = [store, ...asList(schemaStore)];
  if (!stores.every((each) => each instanceof FolderStore) || !threadEntry(ENTRY)) return undefined;
  try {
    return structuredClone({ folders: stores.map(({ root }) => root), settings, options });
  } catch {
    return undefined;
  }
}

/**
 * Feeds units to one thread until the queue is empty. What the thread declines, or holds when it dies or time runs out,
 * goes to `leftOver` for the main thread.
 */
function employ(check: Check, setup: ThreadSetup, queue: Unit[], leftOver: Unit[]): Promise<void> {
  const { signal } = check.run.options;
  const worker = new Worker(threadEntry(ENTRY)!, {
    workerData: setup,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
  });
  const held: Unit[] = [];
  const feed = (): void => {
    // A second small unit waits in the thread, so that it is not idle while the main thread is busy.
    while (queue.length > 0 && (held.length === 0 || (held.length === 1 && sizeOf(queue.at(-1)!) < 10_000_000))) {
      const unit = queue.pop()!;
      const { source, ...rest } = unit;
      held.push(unit);
      worker.postMessage({ ...rest, path: source.path! } satisfies ThreadUnit);
    }
    if (held.length === 0) stop();
  };
  const stop = (): void => void worker.terminate();
  signal?.addEventListener('abort', stop);
  worker.on('message', (state: RunState | 'ready' | 'declined') => {
    const unit = state === 'ready' ? undefined : held.shift()!;
    if (state === 'declined') leftOver.push(unit!);
    else if (state !== 'ready') {
      check.sessions.absorb(state);
      check.passed(unit!);
    }
    feed();
  });
  // The main thread reads the unit again, and meets the same error where it can be reported.
  worker.on('error', () => undefined);
  return new Promise((resolve) => {
    worker.on('exit', () => {
      signal?.removeEventListener('abort', stop);
      leftOver.push(...held);
      resolve();
    });
  });
}

/** Reads the units in this thread and in others, the largest first. */
export async function readInThreads(check: Check, units: Unit[], totalBytes: number, wanted: number): Promise<void> {
  const setup = setupOf(check);
  const queue = units.filter(({ source }) => source.path).sort((a, b) => sizeOf(a) - sizeOf(b));
  const leftOver = units.filter(({ source }) => !source.path);
  const read = async (from: Unit[]): Promise<void> => {
    while (from.length > 0) await check.read(from.pop()!, totalBytes);
  };
  const isReady = new Promise<void>((resolve) => {
    check.sessions.onXmlReady = resolve;
  });
  const own = read(queue);
  // By then the schema is in the cache, so the threads neither download nor compile it.
  await Promise.race([own, isReady]);
  const count = setup ? Math.min(wanted - 1, queue.length) : 0;
  await Promise.all([own, ...Array.from({ length: count }, () => employ(check, setup!, queue, leftOver))]);
  await read(leftOver);
}
