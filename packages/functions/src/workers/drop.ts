import { ConflictError, type Report, type ReportFormat } from '@rulegate/core';
import { asBuffer } from '@rulegate/core/internal';
import type { DroppedFile, Service } from '../service.js';
import { askedInPath } from './asked.js';
import { isPublished, keepRendering, keepResult, needsDetails, type Origin, publish } from './verdicts.js';
import type { Work } from './work.js';

const INBOX = 'inbox/';

export const pathInInbox = (key: string): string => (key.startsWith(INBOX) ? key.slice(INBOX.length) : key);

export const originOf = ({ bucket, key, versionId, sequencer, time }: DroppedFile): Origin => ({
  type: 'file',
  id: key,
  ...{ bucket, versionId, sequencer, time },
});

/** What orders the uploads to one key. */
export type Order = Pick<Origin, 'sequencer' | 'time'>;

export function isNewer(a: Order | undefined, b: Order): boolean {
  if (!a) return false;
  if (!a.sequencer || !b.sequencer) return (a.time ?? '') > (b.time ?? '');
  const width = Math.max(a.sequencer.length, b.sequencer.length);
  return a.sequencer.toUpperCase().padStart(width, '0') > b.sequencer.toUpperCase().padStart(width, '0');
}

function sourceIn(body: Uint8Array): Origin | undefined {
  try {
    return JSON.parse(asBuffer(body).toString()).source;
  } catch {
    return undefined;
  }
}

/** Writes a dropped file's report, and gives its key. It goes elsewhere if a newer upload's report has the place. */
async function placeReport(service: Service, source: Origin, report: Report): Promise<string> {
  const key = `reports/${pathInInbox(source.id)}.json`;
  const body = Buffer.from(`${JSON.stringify({ ...report, source }, null, 2)}\n`);
  // S3 takes keys of 1,024 bytes, and a file system names of 255.
  if (Buffer.byteLength(key) > 1024 || Buffer.byteLength(key.split('/').at(-1)!) > 255)
    return keepResult(service, source, report);
  for (let tries = 1; ; tries++) {
    const current = await service.store.get(key);
    if (current && isNewer(sourceIn(current.body), source)) return keepResult(service, source, report);
    try {
      await service.store.put(key, body, current ? { ifMatch: current.etag } : { ifAbsent: true });
      return key;
    } catch (error) {
      if (!(error instanceof ConflictError) || tries === 10) throw error;
    }
  }
}

/** Writes a dropped file's report, in `format` too, and gives its key. */
export async function placeReports(
  service: Service,
  origin: Origin,
  report: Report,
  format: ReportFormat | undefined,
  titleOf: (report: Report) => string | undefined,
): Promise<string> {
  const key = await placeReport(service, origin, report);
  await keepRendering(service, key, report, format, titleOf(report));
  // A newer upload may have had its turn between those two writes.
  const body = format && (await service.store.get(key))?.body;
  if (body && isNewer(sourceIn(body), origin)) {
    const latest: Report = JSON.parse(asBuffer(body).toString());
    await keepRendering(service, key, latest, format, titleOf(latest));
  }
  return key;
}

export interface DropOptions {
  /** The report to give in place of a check. */
  refusal?: Report;
  /** Whether the usual place of its report belongs to a gate. */
  isPlaceTaken?: boolean;
}

/** Gives nothing if there is no more to do. */
export async function dropWork(service: Service, file: DroppedFile, options: DropOptions): Promise<Work | undefined> {
  const origin = originOf(file);
  if (file.key.endsWith('/') || (await isPublished(service, origin))) return undefined;
  const name = pathInInbox(file.key);
  const { checks, format, refusal, annotate } = askedInPath(name);
  const place = (report: Report): Promise<string> =>
    options.isPlaceTaken
      ? keepResult(service, origin, report)
      : placeReports(service, origin, report, format, () => name.split('/').at(-1));
  return {
    subject: { file },
    origin,
    name,
    checks,
    details: checks.details || needsDetails(format),
    givenReport: options.refusal ?? refusal,
    open: () => service.inbox.open(file),
    progress: async () => undefined,
    async finish(checked) {
      const report = annotate(checked);
      await publish(service, origin, report, await place(report));
    },
    async abandon(report) {
      if (!(await isPublished(service, origin))) await publish(service, origin, report, await place(report), true);
    },
    isAbandoned: () => isPublished(service, origin, true),
  };
}
