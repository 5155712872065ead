import { ConflictError, type Report } from '@rulegate/core';
import { asBuffer, commaList, failedReport } from '@rulegate/core/internal';
import { type Checks, optionsFor } from '../checks.js';
import type { DroppedFile, Service } from '../service.js';
import {
  type Attempt,
  isPublished,
  keepResult,
  type Origin,
  PassingFault,
  publish,
  requireVerdict,
} from './verdicts.js';

const INBOX = 'inbox/';

/** Folders such as `rules=acme:orders/` choose the checks. A URL in one is percent-encoded. */
export function checksInPath(path: string): Checks {
  const values = (setting: string): string[] =>
    path
      .split('/')
      .slice(0, -1)
      .flatMap((folder) => (folder.startsWith(`${setting}=`) ? commaList(folder.slice(setting.length + 1)) : []))
      .map((value) => new URLSearchParams(`v=${value.replace(/[+&]/g, encodeURIComponent)}`).get('v')!);
  const rules = values('rules');
  return { rules: rules.length > 0 ? rules : undefined, schema: values('schema').at(-1) };
}

export const originOf = ({ bucket, key, versionId, sequencer, time }: DroppedFile): Origin => ({
  type: 'file',
  id: key,
  ...{ bucket, versionId, sequencer, time },
});

function isNewer(a: Origin | undefined, b: Origin): boolean {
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
export async function placeReport(service: Service, source: Origin, report: Report): Promise<string> {
  const key = `reports/${source.id.slice(source.id.startsWith(INBOX) ? INBOX.length : 0)}.json`;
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

export async function checkDroppedFile(service: Service, file: DroppedFile, attempt: Attempt): Promise<void> {
  const origin = originOf(file);
  if (file.key.endsWith('/') || (await isPublished(service, origin))) return;
  const name = file.key.slice(file.key.startsWith(INBOX) ? INBOX.length : 0);
  const source = await service.inbox.open(file);
  try {
    const report = source
      ? await service.engine.validate({ ...source, name }, optionsFor(checksInPath(name), attempt.signal))
      : failedReport(name, 'unreadable', 'The file was gone before it could be checked');
    await publish(service, origin, requireVerdict(report), await placeReport(service, origin, report));
  } catch (error) {
    // Someone is waiting for a report, so the last try leaves one that says what went wrong.
    if (attempt.isLast && error instanceof PassingFault) await placeReport(service, origin, error.report);
    throw error;
  }
}
