import type { Progress, Report, Source, ValidateOptions } from '@rulegate/core';
import { failedReport, type Pins } from '@rulegate/core/internal';
import { OurFault, requireVerdict } from '../blame.js';
import { type Checks, optionsFor } from '../checks.js';
import { type DroppedFile, Forbidden, type Service } from '../service.js';
import type { Attempt } from './tries.js';
import type { Origin } from './verdicts.js';

/** What an admin has asked to be done with a file in quarantine. */
export interface Errand {
  gate: string;
  id: string;
  /** The replay that it is part of, or an id of its own. */
  job: string;
  action: 'replay' | 'dry-run' | 'release';
  by?: string;
}

/** A job, a dropped file or an errand, as a task names it. */
export type Subject = { job: string } | { file: DroppedFile } | { errand: Errand };

export interface Abandonable {
  name: string;
  /** Stores the report of a check that was given up on, and publishes that. Work that is redriven gets a verdict of its own. */
  abandon(report: Report): Promise<void>;
  isAbandoned(): Promise<boolean>;
  /** Whether what was given up on is safe elsewhere, so that its message need not be a dead letter. */
  isKept?(): Promise<boolean>;
}

/** One input that waits for its verdict. Jobs, dropped files and gates' files differ only in these. */
export interface Work extends Abandonable {
  subject: Subject;
  origin: Origin;
  checks: Checks;
  pins?: Pins;
  details: boolean;
  /** Set if the owner has chosen the checks, and no sender. */
  ownersOptions?: ValidateOptions;
  /** The report to give in place of a check: what was asked for is not clear, or the check has been made. */
  givenReport?: Report;
  /** Checks an input that is one file, in place of the engine. */
  checkAlone?(source: Source, options: ValidateOptions): Promise<Report>;
  open(): Promise<Source | undefined>;
  /** Says that work has begun, and how much of it is done. */
  progress(share: number): Promise<unknown>;
  /** Stores the report and publishes its verdict. */
  finish(report: Report): Promise<void>;
}

export class GivenUp extends Error {
  override readonly name = 'GivenUp';
}

const PROGRESS_EVERY_MS = 1000;

export const optionsOf = ({ checks, details, ownersOptions, pins }: Work, { signal }: Attempt): ValidateOptions => ({
  ...(ownersOptions ? { ...ownersOptions, signal } : optionsFor(checks, signal)),
  details,
  pins,
});

export const goneReport = ({ name }: Pick<Work, 'name'>): Report =>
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

/** Someone is waiting for a verdict, so the last try gives one that says what went wrong. The message stays, to be redriven. */
export async function orAbandon(
  work: Abandonable,
  { isLast, isSpent }: Attempt,
  step: () => Promise<void>,
): Promise<void> {
  const failure = (error?: unknown): Report => {
    if (error instanceof OurFault) return error.report;
    const cause = error instanceof Forbidden ? error.message : "The service's log has the cause";
    return failedReport(work.name, 'abandoned', `The check failed five times. ${cause}`);
  };
  if (isSpent) {
    if (!(await work.isAbandoned())) await work.abandon(failure());
    if (await work.isKept?.()) return;
    throw new GivenUp('The work was given up on');
  }
  try {
    await step();
  } catch (error) {
    if (isLast) await work.abandon(failure(error));
    if (!isLast || !(await work.isKept?.())) throw error;
  }
}

export async function checkWhole(service: Service, work: Work, source: Source, attempt: Attempt): Promise<void> {
  const options = { ...optionsOf(work, attempt), onProgress: progressWriter(work) };
  const named = { ...source, name: work.name };
  const report = await (work.checkAlone?.(named, options) ?? service.engine.validate(named, options));
  await work.finish(requireVerdict(report, work));
}
