import { Consumer } from './consumer.js';
import { removeExpired } from './expiry.js';
import { InboxWatcher } from './inbox-watcher.js';
import { MessageFolder } from './message-folder.js';
import { INPUT_FOLDER, type LocalService } from './service.js';

/** Runs `work` again and again, never two at once. What it returns cuts the current wait short. */
function repeat(service: LocalService, everyMs: number, work: () => Promise<void>): () => void {
  let woken = false;
  let wake = (): void => undefined;
  void (async () => {
    for (;;) {
      woken = false;
      const started = Date.now();
      await work().catch((error) => service.telemetry.error('background work failed', { error }));
      // A slow round earns a longer rest, so that a huge inbox does not keep a core busy.
      const rest = woken ? 0 : Math.max(everyMs, Math.min(10_000, 3 * (Date.now() - started)));
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, rest);
        wake = () => resolve(clearTimeout(timer));
      });
    }
  })();
  return () => {
    woken = true;
    wake();
  };
}

/**
 * Starts the workers of a local service. They run until the process ends, and may be killed at any point.
 * `onHealth` is told whether they can read the queue and the inbox, at first and whenever that changes.
 */
export function startBackground(service: LocalService, onHealth: (isWell: boolean) => void): void {
  const failing = new Set<string>();
  let wasWell: boolean | undefined;
  const watched = (name: string, work: () => Promise<void>) => async (): Promise<void> => {
    try {
      await work();
      failing.delete(name);
    } catch (error) {
      failing.add(name);
      throw error;
    } finally {
      const isWell = failing.size === 0;
      if (isWell !== wasWell) onHealth(isWell);
      wasWell = isWell;
    }
  };
  const consumer = new Consumer(service, () => setImmediate(poll));
  const watcher = new InboxWatcher(service);
  const poll = repeat(
    service,
    100,
    watched('queue', () => consumer.poll()),
  );
  repeat(
    service,
    250,
    watched('inbox', () => watcher.scan()),
  );
  const input = new MessageFolder(service, INPUT_FOLDER, service.work);
  repeat(
    service,
    250,
    watched('input', () => input.scan()),
  );
  repeat(service, 3_600_000, () => removeExpired(service.store.root));
}
