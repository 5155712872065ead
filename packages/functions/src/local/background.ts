import { Consumer } from './consumer.js';
import { removeExpired } from './expiry.js';
import { InboxWatcher } from './inbox-watcher.js';
import { repeat, watchedLoops } from './loops.js';
import { MessageFolder } from './message-folder.js';
import { INPUT_FOLDER, type LocalService } from './service.js';

/** Starts the workers of a local service. They run until the process ends, and may be killed at any point. */
export function startBackground(service: LocalService, onHealth: (isWell: boolean) => void): void {
  const loop = watchedLoops(service.telemetry, onHealth);
  const consumer = new Consumer(service, () => setImmediate(poll));
  const watcher = new InboxWatcher(service);
  const input = new MessageFolder(service, INPUT_FOLDER, service.work, (id) => ({ id }));
  const poll = loop(100, () => consumer.poll());
  loop(250, () => watcher.scan());
  loop(250, () => input.scan());
  repeat(service.telemetry, 3_600_000, () => removeExpired(service.store.root));
}
