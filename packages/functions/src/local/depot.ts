import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Address, Depot } from '../gates/files/depot.js';
import { sendTask } from '../workers/tasks.js';
import { type LocalService, versionKey } from './service.js';

/** Under `serve` another bucket is a folder in `buckets`, and a file has no tags. */
export function folderDepot(service: LocalService): Depot {
  const { store, locate } = service;
  const pathOf = ({ bucket, key }: Address): string => locate(bucket ? `buckets/${bucket}/${key}` : key);
  const draftAt = (id: string): string => locate(`.drafts/${id}`);
  return {
    async begin() {
      const id = randomUUID();
      await mkdir(dirname(draftAt(id)), { recursive: true });
      await writeFile(draftAt(id), '');
      return id;
    },
    async complete(to, id, { source, only }) {
      const [file, location] = [await open(draftAt(id), 'r+'), pathOf(to)];
      let bytes: number;
      try {
        await writeFile(file, only?.() ?? source.read(0, source.size));
        await file.sync();
        bytes = (await file.stat()).size;
      } finally {
        await file.close();
      }
      await mkdir(dirname(location), { recursive: true });
      await rename(draftAt(id), location);
      return { location, bytes };
    },
    callOff: (_, id) => rm(draftAt(id), { force: true }),
    tag: async () => undefined,
    ticketOf: async ({ ticket }) => ticket,
    letGo: async ({ versionId }) => (versionId ? store.delete(versionKey(versionId)) : undefined),
    async receive(key, source, ticket) {
      const versionId = randomUUID();
      await store.put(versionKey(versionId), source.read(0, source.size));
      // A dropped file's sequencer is the nanosecond of its last change.
      const sequencer = (BigInt(Date.now()) * 1_000_000n).toString(16);
      await sendTask(service, {
        task: 'drop',
        file: { bucket: service.inbox.bucket, key, versionId, sequencer, ticket },
      });
    },
  };
}
