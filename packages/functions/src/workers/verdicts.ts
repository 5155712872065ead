import { createHash } from 'node:crypto';
import { formatReport, type Report, type ReportFormat, reportFormats } from '@rulegate/core';
import { Records } from '@rulegate/core/internal';
import { recordVerdict } from '../checks.js';
import { jsonText, send } from '../queues/message.js';
import type { Service } from '../service.js';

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
  sender?: string;
  /** A message's digests, which tell it when a redrive has changed its id. */
  md5OfBody?: string;
  md5OfMessageAttributes?: string;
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

interface Receipt {
  report: string;
  /** The verdict, while the bus has not taken it. */
  unannounced?: string;
}

/** If only the bus is owed the verdict, it gets that here. So a bus that refuses never has data checked again, or given up on. */
export async function isPublished(service: Service, origin: Origin, isAbandoned = false): Promise<boolean> {
  const receipts = new Records<Receipt>(service.store);
  const key = receiptKey(idOf(origin, isAbandoned));
  const receipt = await receipts.get(key);
  if (receipt?.unannounced && service.bus) {
    await send(service.bus, { body: receipt.unannounced });
    await receipts.put(key, { report: receipt.report });
  }
  return receipt !== undefined;
}

/** For work whose verdict has gone out by another way. */
export const markPublished = (service: Service, source: Origin, report: string, isAbandoned = false): Promise<void> =>
  new Records<Receipt>(service.store).put(receiptKey(idOf(source, isAbandoned)), { report });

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
  const body = jsonText(verdict);
  await send(service.results, { body, attributes: { status } });
  // Valid messages are most of all, and an event for each would cost more than its check.
  const bus = source.type === 'message' && status === 'valid' ? undefined : service.bus;
  const [refusal] = (await bus?.sendAll([{ body }])) ?? [];
  await new Records<Receipt>(service.store).put(receiptKey(verdict.id), {
    report: reportKey,
    unannounced: refusal && body,
  });
  recordVerdict(service.telemetry, report, { door: source.type, id: source.id, sender: source.sender });
  if (refusal) throw refusal;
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
