// The entry of a worker thread. It checks the XML files that it is sent, and answers each with what it has found.
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { documentsOf, type Unit } from '../../input/documents.js';
import { sniffFormat } from '../../input/sniff.js';
import { fileSource } from '../../input/source.js';
import { FolderStore } from '../../store/folder-store.js';
import { Check } from '../check.js';
import { resourcesFor } from '../resources.js';
import type { ThreadSetup, ThreadUnit } from './thread-pool.js';

const { folders, settings, options } = workerData as ThreadSetup;
const [store, schemaStore] = folders.map((folder) => new FolderStore(folder));
const check = await Check.start(resourcesFor({ ...settings, store, schemaStore }), options);
check.sessions.isShare = true;

/** A script may use or change the engine's own rules, which are in the main thread. */
async function isXml(unit: Unit): Promise<boolean> {
  if (/\.xml$/i.test(unit.name)) return true;
  for await (const found of documentsOf(unit, check.run.limits)) {
    return found.kind === 'document' && found.isWhole && sniffFormat(found.head, found.name, found.named) === 'xml';
  }
  return false;
}

const messages = on(parentPort!, 'message') as AsyncIterable<[ThreadUnit]>;
// What was found as the check was set up goes with every answer, and the main thread keeps it once.
const setUp = check.run.take();
parentPort!.postMessage('ready');
for await (const [{ path, ...rest }] of messages) {
  const unit = { ...rest, source: await fileSource(path) };
  if (await isXml(unit)) await check.read(unit, 0);
  check.run.absorb(setUp);
  const state = check.run.take();
  const isTaken = state.files.length > 0 && state.files.every(({ format }) => format !== 'cxio');
  parentPort!.postMessage(isTaken ? state : 'declined');
}
