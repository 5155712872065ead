import type { Worker } from 'node:worker_threads';
import type { Finding, Trial } from './trial.js';

// Drafts run on a thread of their own, since only that can be stopped wherever it is, and run out of memory alone.

const MAX_WAITING = 2000;
const MAX_WAITING_BYTES = 16 * 1024 * 1024;
/** Time is counted in ticks, since a function's clock runs on while it is frozen. */
const TICK_MS = 100;
const PATIENCE_TICKS = 100;
const REST_MS = 60_000;

/** `skipped` if the thread was behind or resting, and `failed` if it died or was stopped during this trial. */
export type Result = Finding[] | 'skipped' | 'failed';

interface Waiting {
  count: number;
  bytes: number;
  resolve(result: Result): void;
}

export class ShadowThread {
  private worker: Worker | undefined;
  private waiting: Waiting[] = [];
  private watch: NodeJS.Timeout | undefined;
  private ticks = 0;
  private restsUntil = 0;

  constructor(
    private readonly start: () => Worker,
    private readonly onDeath: (reason: string) => void,
  ) {}

  run(trial: Trial): Promise<Result> {
    const count = trial.specimens.length;
    const bytes = trial.specimens.reduce((sum, { body }) => sum + body.length, 0);
    const isBehind = this.total('count') >= MAX_WAITING || this.total('bytes') >= MAX_WAITING_BYTES;
    if (isBehind || Date.now() < this.restsUntil) return Promise.resolve('skipped');
    this.worker ??= this.started();
    this.watch ??= setInterval(() => this.tick(), TICK_MS).unref();
    this.worker.postMessage(trial);
    return new Promise((resolve) => this.waiting.push({ count, bytes, resolve }));
  }

  /** Gives its memory back. A later trial starts it again. */
  stop(): void {
    const { worker, waiting } = this;
    if (!worker) return;
    clearInterval(this.watch);
    [this.worker, this.watch, this.waiting, this.ticks] = [undefined, undefined, [], 0];
    void worker.terminate();
    for (const { resolve } of waiting) resolve('skipped');
  }

  private total(of: 'count' | 'bytes'): number {
    return this.waiting.reduce((sum, each) => sum + each[of], 0);
  }

  private tick(): void {
    if (this.waiting.length === 0) {
      clearInterval(this.watch);
      this.watch = undefined;
    } else if (++this.ticks > PATIENCE_TICKS)
      this.die(`It gave no answer in ${(PATIENCE_TICKS * TICK_MS) / 1000} seconds`);
  }

  private die(reason: string): void {
    this.waiting.shift()?.resolve('failed');
    this.restsUntil = Date.now() + REST_MS;
    this.stop();
    this.onDeath(reason);
  }

  private started(): Worker {
    const worker = this.start();
    const ifCurrent = (work: () => void): void => (this.worker === worker ? work() : undefined);
    worker.on('message', (findings: Finding[]) =>
      ifCurrent(() => {
        this.ticks = 0;
        this.waiting.shift()?.resolve(findings);
      }),
    );
    worker.on('error', (error: Error & { code?: string }) => ifCurrent(() => this.die(error.code ?? error.name)));
    worker.on('exit', () => ifCurrent(() => this.die('It ended')));
    worker.unref();
    return worker;
  }
}
