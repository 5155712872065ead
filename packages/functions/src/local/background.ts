import { GATES_FOLDER } from '../gates/files/upload.js';
import type { Gates } from '../gates/open-gate.js';
import { Consumer } from './consumer.js';
import { removeExpired } from './expiry.js';
import { InboxWatcher } from './inbox-watcher.js';
import { repeat, watchedLoops } from './loops.js';
import { MessageFolder } from './message-folder.js';
import { INPUT_FOLDER, type LocalService } from './service.js';

/** Starts the workers of a local service. They run until the process ends, and may be killed at any point. */
export function startBackground(service: LocalService, gates: Gates, onHealth: (isWell: boolean) => void): void {
  const loop = watchedLoops(service.telemetry, onHealth);
  const consumer = new Consumer({ ...service, gates: async () => gates }, () => setImmediate(poll));
  const watchers = ['inbox/', ...(gates.size > 0 ? [GATES_FOLDER] : [])].map(
    (folder) => new InboxWatcher(service, folder),
  );
  const input = new MessageFolder(service, INPUT_FOLDER, service.work, (id) => ({ id }));
  const poll = loop(100, () => consumer.poll());
  for (const watcher of watchers) loop(250, () => watcher.scan());
  loop(250, () => input.scan());
  repeat(service.telemetry, 3_600_000, () => removeExpired(service.store.root));
}
