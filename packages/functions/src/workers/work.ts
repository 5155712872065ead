import type { Progress, Report, Source, ValidateOptions } from '@rulegate/core';
import { failedReport } from '@rulegate/core/internal';
import { type Checks, optionsFor } from '../checks.js';
import type { DroppedFile, Service } from '../service.js';
import { type Attempt, type Origin, PassingFault, requireVerdict } from './verdicts.js';

/** A job or a dropped file, as a task names it. */
export type Subject = { job: string } | { file: DroppedFile };

/** One input that waits for its verdict. Jobs and dropped files differ only in these. */
export interface Work {
  subject: Subject;
  origin: Origin;
  name: string;
  checks: Checks;
  details: boolean;
  /** The report to give in place of a check, if what was asked for is not clear. */
  refusal?: Report;
  open(): Promise<Source | undefined>;
  /** Says that work has begun, and how much of it is done. */
  progress(share: number): Promise<unknown>;
  /** Stores the report and publishes its verdict. */
  finish(report: Report): Promise<void>;
  /** Leaves a report for those who wait, though it is no verdict. Work that is redriven replaces it. */
  abandon(report: Report): Promise<unknown>;
}

const PROGRESS_EVERY_MS = 1000;

export const optionsOf = ({ checks, details }: Work, { signal }: Attempt): ValidateOptions => ({
  ...optionsFor(checks, signal),
  details,
});

export const goneReport = ({ name }: Work): Report =>
  failedReport(
    name,
    'unreadable',
    name.includes('\uFFFD')
      ? "The file's name is not UTF-8. Rename it, and it will be checked"
      : 'The file was gone or replaced before it could be checked',
  );

function progressWriter(work: Work): (progress: Progress) => void {
  let due = Date.now() + PROGRESS_EVERY_MS / 4;
  return ({ bytes, totalBytes }) => {
    if (Date.now() < due) return;
    due = Date.now() + PROGRESS_EVERY_MS;
    // Progress is a courtesy, so a write that fails is let go.
    work.progress(Math.min(0.99, bytes / Math.max(1, totalBytes))).catch(() => undefined);
  };
}

/** Someone is waiting for a report, so the last try leaves one that says what went wrong. */
export async function orAbandon(work: Work, { isLast }: Attempt, step: () => Promise<void>): Promise<void> {
  try {
    await step();
  } catch (error) {
    const said = "The check failed five times. The service's log has the cause";
    if (isLast)
      await work.abandon(error instanceof PassingFault ? error.report : failedReport(work.name, 'abandoned', said));
    throw error;
  }
}

export async function checkWhole(service: Service, work: Work, source: Source, attempt: Attempt): Promise<void> {
  const options = { ...optionsOf(work, attempt), onProgress: progressWriter(work) };
  await work.finish(requireVerdict(await service.engine.validate({ ...source, name: work.name }, options)));
}
