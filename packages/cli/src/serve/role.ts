import { Worker } from 'node:worker_threads';
import type { Access, Gate } from '@rulegate/functions';

/** What every thread of `serve` is started with. */
export interface Setup {
  folder: string;
  access: Access;
  gates: Gate[];
  /** The URL of the threads' script. */
  entry: string;
}

export type Role = { is: 'workers' } | { is: 'large-checks' } | { is: 'gate' | 'shadow'; gate: Gate };

const SHADOW_MEGABYTES = 512;

export const startThread = (setup: Setup, role: Role): Worker =>
  new Worker(new URL(setup.entry), {
    workerData: { setup, role },
    resourceLimits: role.is === 'shadow' ? { maxOldGenerationSizeMb: SHADOW_MEGABYTES } : undefined,
  });

export const shadowsOf =
  (setup: Setup) =>
  (gate: Gate): Worker =>
    startThread(setup, { is: 'shadow', gate });
