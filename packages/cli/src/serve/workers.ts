import { Worker } from 'node:worker_threads';
import type { Access } from '@rulegate/functions';

const RESTART_MS = 1000;
const DOWN = 'The workers are not running';

/** The workers get a thread of their own, so that a job never holds up a request. A thread that dies is replaced. */
export class Workers {
  /** Why they are not working, if they are not. */
  fault: string | undefined = DOWN;

  constructor(
    private readonly folder: string,
    private readonly access: Access,
  ) {}

  /** Settles once `fault` tells how the new thread is. */
  start(): Promise<void> {
    const { folder, access } = this;
    return new Promise((resolve) => {
      new Worker(new URL('../serve-thread.js', import.meta.url), { workerData: { folder, access } })
        .on('message', (isWell: boolean) => {
          this.fault = isWell ? undefined : 'The workers cannot use the queue or the inbox';
          resolve();
        })
        .on('error', (error) => process.stderr.write(`The workers stopped, and are started again: ${error.message}\n`))
        .on('exit', () => {
          this.fault = DOWN;
          setTimeout(() => this.start(), RESTART_MS);
          resolve();
        });
    });
  }
}
