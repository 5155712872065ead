import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { FolderStore } from '@rulegate/core';
import type { Gate } from '../gates/config/gate.js';
import { COUNTS_KEPT_DAYS } from '../gates/counts.js';
import { VERSIONS_FOLDER } from './service.js';

const DAY = 86_400_000;

/** What the buckets' lifecycle rules and the queues' retention do on AWS. Reports in `reports/` are the user's to remove. */
const LIFETIMES: Record<string, number> = {
  jobs: 30 * DAY,
  results: 30 * DAY,
  'queues/results': 14 * DAY,
  'cache/rules': 30 * DAY,
  'cache/schema-urls': 30 * DAY,
  [VERSIONS_FOLDER]: 30 * DAY,
  '.drafts': DAY,
};

export async function removeExpired(root: string): Promise<void> {
  // A caller's list of jobs is always being added to, so its entries expire one by one.
  const lists = (await readdir(join(root, 'jobs')).catch(() => [])).filter((name) => name.startsWith('by-'));
  const all = { ...Object.fromEntries(lists.map((name) => [`jobs/${name}`, LIFETIMES.jobs!])), ...LIFETIMES };
  for (const [folder, lifetime] of Object.entries(all)) {
    for (const name of await readdir(join(root, folder)).catch(() => [])) {
      const path = join(root, folder, name);
      const found = await stat(path).catch(() => undefined);
      if (found && Date.now() - found.mtimeMs > lifetime) await rm(path, { recursive: true, force: true });
    }
  }
}

export async function removeExpiredOf({ name, keepDays }: Gate, store: FolderStore): Promise<void> {
  const days = { quarantine: keepDays, superseded: keepDays, counts: COUNTS_KEPT_DAYS, 'receipts/gates': 30 };
  for (const [folder, kept] of Object.entries(days)) {
    for (const key of await store.list(`${folder}/${name}/`)) {
      const found = await stat(join(store.root, key)).catch(() => undefined);
      if (found && Date.now() - found.mtimeMs > kept * DAY) await store.delete(key);
    }
  }
}
