import type { Source } from '@rulegate/core';
import { Records } from '@rulegate/core/internal';
import { checkPart, mergeParts, type Part, splitIntoParts } from '@rulegate/core/parts';
import type { Service } from '../service.js';
import { sendTask } from './tasks.js';
import { type Attempt, requireVerdict, verdictId } from './verdicts.js';
import { goneReport, optionsOf, type Work } from './work.js';

// A zip that is too large for one invocation is spread over many. Each part is a message, and so is the merge, which
// whoever finds the last part in place sends. Every step can be repeated, so SQS's retries are all the scheduling there is.

interface Manifest {
  parts: Part[];
  /** Of the object that was split. */
  version: string | undefined;
}

const folderOf = ({ origin }: Work): string => `jobs/${origin.type === 'job' ? origin.id : verdictId(origin)}/parts/`;
const manifestKey = (work: Work): string => `${folderOf(work)}manifest.json`;

/** Says whether the work was spread. */
export async function spread(service: Service, work: Work, source: Source): Promise<boolean> {
  if (!service.partBytes) return false;
  const parts = await splitIntoParts(service.engine, source, service.partBytes);
  if (parts.length < 2) return false;
  // A repeat must keep to the first split, whose parts may be done already.
  const manifest = await new Records<Manifest>(service.store).update(manifestKey(work), (first) =>
    first ? undefined : { parts, version: source.version },
  );
  for (const index of manifest!.parts.keys()) await sendTask(service, { task: 'part', subject: work.subject, index });
  return true;
}

async function reopen(service: Service, work: Work): Promise<{ parts: Part[]; source: Source | undefined }> {
  const manifest = await new Records<Manifest>(service.store).get(manifestKey(work));
  const source = manifest && (await work.open());
  return {
    parts: manifest?.parts ?? [],
    source: source && source.version === manifest?.version ? { ...source, name: work.name } : undefined,
  };
}

export async function runPart(service: Service, work: Work, index: number, attempt: Attempt): Promise<void> {
  const { store, engine } = service;
  const folder = folderOf(work);
  const { parts, source } = await reopen(service, work);
  if (!source) return work.finish(goneReport(work));
  // A part that kills its function can say nothing afterwards. So the last try does not run it, and only says that it failed.
  const isDone = (await store.open(`${folder}${index}`)) !== undefined;
  if (!isDone && attempt.isLast) await new Records(store).put(`${folder}${index}.failed`, {});
  else if (!isDone) {
    const { result, mayPass } = await checkPart(engine, source, parts[index]!, optionsOf(work, attempt));
    if (mayPass) throw new Error(`Part ${index + 1} met a fault that may pass`);
    await store.put(`${folder}${index}`, result);
  }

  const present = new Set((await store.list(folder)).map((key) => Number.parseInt(key.slice(folder.length), 10)));
  const bytesOf = (some: Part[]): number => some.reduce((sum, { bytes }) => sum + bytes, 0);
  await work.progress(Math.max(0.01, (0.95 * bytesOf(parts.filter((_, i) => present.has(i)))) / bytesOf(parts)));
  if (parts.every((_, i) => present.has(i))) await sendTask(service, { task: 'merge', subject: work.subject });
  if (!isDone && attempt.isLast) throw new Error(`Part ${index + 1} has failed for the last time`);
}

export async function runMerge(service: Service, work: Work, attempt: Attempt): Promise<void> {
  const { parts, source } = await reopen(service, work);
  if (!source) return work.finish(goneReport(work));
  const resultOf = async (index: number): Promise<Uint8Array | undefined> =>
    (await service.store.get(`${folderOf(work)}${index}`))?.body;
  const report = requireVerdict(await mergeParts(service.engine, source, parts, resultOf, optionsOf(work, attempt)));
  await (report.counts.some(({ code }) => code === 'part-failed') ? work.abandon(report) : work.finish(report));
}
