import { createHash } from 'node:crypto';
import { formatReport, type Report, type ReportFormat, reportFormats } from '@rulegate/core';
import { Records } from '@rulegate/core/internal';
import { recordVerdict } from '../checks.js';
import type { Service } from '../service.js';

export const MAX_TRIES = 5;

export interface Attempt {
  signal: AbortSignal;
  /** If this try fails, the work is given up on. */
  isLast: boolean;
  /** The tries are used up. The last may have been killed, so this delivery is only to say that. */
  isSpent?: boolean;
  /** Whether other messages are using the same time. */
  isShared?: boolean;
}

/** The check failed in a way that may pass, so its message must be tried again. */
export class PassingFault extends Error {
  override readonly name = 'PassingFault';

  /** Private, since the logger writes out an error's fields, and a report quotes the document. */
  readonly #report: Report;

  constructor(report: Report) {
    super(`Will pass or be dead-lettered: ${report.findings.find(({ retryable }) => retryable)?.code}`);
    this.#report = report;
  }

  get report(): Report {
    return this.#report;
  }
}

/** @throws PassingFault */
export function requireVerdict(report: Report): Report {
  if (report.findings.some(({ retryable }) => retryable)) throw new PassingFault(report);
  return report;
}

/** What a verdict is about. */
export interface Origin {
  type: 'file' | 'message' | 'job';
  /** A file's key, a message's id or a job's id. */
  id: string;
  bucket?: string;
  versionId?: string;
  sequencer?: string;
  time?: string;
  /** A message's own `id` attribute. */
  reference?: string;
}

/** The same for every delivery of one upload, message or job. */
export const verdictId = ({ type, id, bucket, versionId, sequencer, time }: Origin): string =>
  createHash('sha256')
    .update(JSON.stringify([type, id, bucket, versionId, sequencer ?? time]))
    .digest('hex')
    .slice(0, 32);

/** Work that was given up on may be redriven, and its real verdict must not be taken for a repeat. */
const idOf = (origin: Origin, isAbandoned: boolean): string =>
  verdictId(isAbandoned ? { ...origin, id: `\0${origin.id}` } : origin);

const receiptKey = (id: string): string => `receipts/${id}.json`;

export const isPublished = async (service: Service, origin: Origin, isAbandoned = false): Promise<boolean> =>
  (await service.store.get(receiptKey(idOf(origin, isAbandoned)))) !== undefined;

/** The receipt comes last: a crash before it repeats the verdict under the same id, and never loses it. */
export async function publish(
  service: Service,
  source: Origin,
  report: Report,
  reportKey: string,
  isAbandoned = false,
): Promise<void> {
  const { status, totals } = report;
  const verdict = {
    formatVersion: 1,
    id: idOf(source, isAbandoned),
    status,
    ...(isAbandoned && { abandoned: true }),
    totals,
    source,
    report: service.locate(reportKey),
  };
  await service.results.send({ body: JSON.stringify(verdict), attributes: { status } });
  await new Records(service.store).put(receiptKey(verdict.id), { report: reportKey });
  recordVerdict(service.telemetry, report, { door: source.type, id: source.id });
}

/** Keeps a report that has no place of its own, and gives its key. */
export async function keepResult(
  service: Service,
  source: Origin,
  report: Report,
  isAbandoned = false,
): Promise<string> {
  const key = `results/${idOf(source, isAbandoned)}.json`;
  await service.store.put(key, Buffer.from(JSON.stringify({ ...report, source })));
  return key;
}

export const needsDetails = (format: ReportFormat = 'json'): boolean => reportFormats[format].details;

/** Puts the report in the format that was asked for beside its JSON, which is at `key`. */
export async function keepRendering(
  service: Service,
  key: string,
  report: Report,
  format: ReportFormat | undefined,
  dataset?: string,
): Promise<void> {
  if (!format || format === 'json') return;
  await service.store.put(
    key.replace(/json$/, reportFormats[format].extension),
    Buffer.from(await formatReport(report, format, { name: dataset })),
  );
}
