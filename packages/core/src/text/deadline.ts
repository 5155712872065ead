import { createContext, Script } from 'node:vm';

// No timer fires while code runs. So work that may be long asks here, and whoever has a deadline lends it for that time.

export class OutOfTime extends Error {
  override readonly name = 'OutOfTime';
}

/** A search that backtracks has filled the stack that JavaScript's engine gives it. */
export class OutOfStack extends Error {
  override readonly name = 'OutOfStack';
}

/** About a millisecond's steps. */
const STEPS_BETWEEN_LOOKS = 20_000;

let deadline = Number.POSITIVE_INFINITY;
let steps = 0;

/** Lends a deadline, as `Date.now()` counts, to work that does not wait. It gives the one before, to be lent again after. */
export function lendDeadline(time: number): number {
  const before = deadline;
  deadline = time;
  return before;
}

/**
 * Counts steps of work, and now and then looks at the clock.
 * @throws OutOfTime
 */
export function spend(count: number): void {
  steps += count;
  if (steps < STEPS_BETWEEN_LOOKS) return;
  steps = 0;
  if (Date.now() > deadline) throw new OutOfTime();
}

let watched: { script: Script; context: { work?: () => unknown } } | undefined;

/**
 * Runs work that cannot count its steps, and has it stopped wherever it is at the deadline. Not even its `finally` runs
 * then, so whatever it was changing must be thrown away.
 * @throws OutOfTime
 */
export function interruptibly<T>(work: () => T): T {
  const left = deadline - Date.now();
  if (left > 2 ** 31) return work();
  watched ??= { script: new Script('work()'), context: createContext({}) };
  const { script, context } = watched;
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.max(1, Math.ceil(left)) });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new OutOfTime() : error;
  } finally {
    context.work = undefined;
  }
}

const deadlines = new WeakMap<AbortSignal, number>();

export interface TimeLimit {
  signal: AbortSignal;
  /** Lets go of the timer, which would hold its memory for the whole time. */
  end(): void;
}

/** Its signal fires after this time, or with `other`. The deadline is known, so that running code can heed it too. */
export function timeLimit(milliseconds: number, other?: AbortSignal): TimeLimit {
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (): void => controller.abort(new OutOfTime());
  const timer = setTimeout(abort, Math.min(milliseconds, 2 ** 31 - 1)).unref();
  if (other?.aborted) abort();
  other?.addEventListener('abort', abort);
  deadlines.set(signal, Math.min(Date.now() + milliseconds, deadlineOf(other)));
  return {
    signal,
    end() {
      clearTimeout(timer);
      other?.removeEventListener('abort', abort);
    },
  };
}

/** Lends `work` a signal that fires after this time. */
export async function withinTime<T>(milliseconds: number, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const limit = timeLimit(milliseconds);
  try {
    return await work(limit.signal);
  } finally {
    limit.end();
  }
}

export const deadlineOf = (signal: AbortSignal | undefined): number =>
  (signal && deadlines.get(signal)) ?? Number.POSITIVE_INFINITY;

/** It looks at the clock too, since the signal's timer cannot fire while code runs. */
export const isLate = (signal: AbortSignal | undefined): boolean =>
  signal !== undefined && (signal.aborted || Date.now() > deadlineOf(signal));
