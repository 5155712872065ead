import { join } from 'node:path';
import { FolderStore } from '@rulegate/core';
import { homeFolder, printable, reasonOf } from '@rulegate/core/internal';
import type { Access, Service, Telemetry } from '../service.js';
import { numberFromEnvironment, serviceEngine } from '../settings.js';
import { FolderQueue } from './folder-queue.js';

/** Where a plain file is a message of the input queue. */
export const INPUT_FOLDER = 'queues/input';

/** A folder has no versions, so a file that comes to a gate is copied here first. */
export const VERSIONS_FOLDER = '.versions';

export const versionKey = (id: string): string => `${VERSIONS_FOLDER}/${encodeURIComponent(id)}`;

export interface LocalService extends Service {
  store: FolderStore;
  work: FolderQueue;
  deadLetters: FolderQueue;
  firstRetryMs: number;
}

function log(message: string, fields: Record<string, unknown> = {}): void {
  const pairs = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${reasonOf(value)}`);
  process.stderr.write(`${new Date().toISOString()} ${printable([message, ...pairs].join(' '))}\n`);
}

const telemetry: Telemetry = {
  // A line for each request would bury the rest, and block a server whose output nobody reads.
  info: (message, fields) => (fields?.door === 'http' && !fields.caller ? undefined : log(message, fields)),
  error: log,
  count: () => undefined,
};

/** Reads every setting of the app and of the workers, so that a faulty one stops the start. */
export function localService(folder: string, access: Access): LocalService {
  const store = new FolderStore(folder);
  return {
    engine: serviceEngine({ store, schemaStore: new FolderStore(homeFolder()) }),
    store,
    locate: (key) => join(store.root, key),
    inbox: { bucket: 'local', open: ({ key, versionId }) => store.open(versionId ? versionKey(versionId) : key) },
    work: new FolderQueue(store, 'work'),
    results: new FolderQueue(store, 'results'),
    deadLetters: new FolderQueue(store, 'dead-letter'),
    firstRetryMs: 1000 * numberFromEnvironment('RULEGATE_RETRY_SECONDS', 2),
    telemetry,
    access,
    maxBodyBytes: numberFromEnvironment('RULEGATE_MAX_BODY_BYTES', 32 * 1024 * 1024),
    maxUploadBytes: numberFromEnvironment('RULEGATE_MAX_UPLOAD_BYTES', 100_000_000_000),
    maxResponseBytes: Number.POSITIVE_INFINITY,
  };
}
