import type { Report, Source } from '@rulegate/core';
import { failedReport, type Pins, pinsFor, Records } from '@rulegate/core/internal';
import { checkPart, mergeParts, type Part, splitIntoParts } from '@rulegate/core/parts';
import { isOurs, OurFault, requireVerdict } from '../blame.js';
import type { Machine, Service } from '../service.js';
import type { Attempt } from './tries.js';
import { secondsUntilTurn } from './turn.js';
import { verdictId } from './verdicts.js';
import { goneReport, optionsOf, type Subject, type Work } from './work.js';

// The steps of the state machine that checks large work. It orders and repeats them, so each may run more than once.

export type Step = { subject: Subject } & (
  | { step: 'turn'; execution: string; round: number }
  | { step: 'split' | 'merge' }
  | { step: 'part'; index: number }
  | { step: 'give-up'; during: string; error: string }
);

interface Manifest {
  parts: Part[];
  /** Of the object that was split. */
  version: string | undefined;
  /** So that every part has the same revisions. */
  pins?: Pins;
}

/** An execution may have 25,000 events. A part with all its retries takes 54, and the wait for a turn up to 5,000. */
export const MAX_PARTS = 350;
/** What is packed whole does not say how large it is. XML packs about this well. */
const USUAL_RATIO = 20;

const folderOf = ({ origin }: Work): string => `jobs/${origin.type === 'job' ? origin.id : verdictId(origin)}/parts/`;
const manifestKey = (work: Work): string => `${folderOf(work)}manifest.json`;
/** The report of the last merge that failed by our fault. It says more than the state machine can. */
const failureKey = (work: Work): string => `${folderOf(work)}failure.json`;
const bytesOf = (parts: Part[]): number => parts.reduce((sum, { bytes }) => sum + bytes, 0);

export async function isLarge({ engine }: Service, machine: Machine, work: Work, source: Source): Promise<boolean> {
  const parts = await splitIntoParts(engine, source, machine.partBytes);
  return parts.length > 1 || bytesOf(parts) * (/\.t?(gz|bz2)$/i.test(work.name) ? USUAL_RATIO : 1) > machine.largeBytes;
}

export const handOver = (machine: Machine, { origin, subject }: Work): Promise<void> =>
  machine.start(verdictId(origin), { subject });

async function split(service: Service, work: Work): Promise<number[]> {
  const source = await work.open();
  if (!source) return [];
  let parts = await splitIntoParts(service.engine, source, service.machine!.partBytes);
  for (let bytes = 2 * service.machine!.partBytes; parts.length > MAX_PARTS && bytes < 2 ** 50; bytes *= 2)
    parts = await splitIntoParts(service.engine, source, bytes);
  const pins = work.pins ?? (await pinsFor(service.engine.resources, work.checks));
  // A repeat must keep to the first split, whose parts may be done already.
  const manifest = await new Records<Manifest>(service.store).update(manifestKey(work), (first) =>
    first ? undefined : { parts, version: source.version, pins },
  );
  return [...manifest!.parts.keys()];
}

async function reopen(
  service: Service,
  work: Work,
): Promise<Omit<Manifest, 'version'> & { source: Source | undefined }> {
  const manifest = await new Records<Manifest>(service.store).get(manifestKey(work));
  const source = manifest && (await work.open());
  return {
    parts: manifest?.parts ?? [],
    pins: manifest?.pins,
    source: source && source.version === manifest?.version ? { ...source, name: work.name } : undefined,
  };
}

/** The merge then makes the whole check. */
const isCheckedAlone = (work: Work, parts: Part[]): boolean => work.checkAlone !== undefined && parts.length <= 1;

async function runPart(service: Service, work: Work, index: number, attempt: Attempt): Promise<void> {
  const { store, engine } = service;
  const folder = folderOf(work);
  const { parts, pins, source } = await reopen(service, work);
  if (!source || isCheckedAlone(work, parts) || (await store.open(`${folder}${index}`))?.size) return;
  const { result, findings } = await checkPart(engine, source, parts[index]!, optionsOf({ ...work, pins }, attempt));
  // A crash of one rule is left for the merge to answer for, so that the others' findings are not lost with the part.
  const fault = findings.find((finding) => finding.code !== 'rule-crashed' && isOurs(finding, work));
  if (fault) throw new Error(`Part ${index + 1} failed with ${fault.code} in ${fault.rule}`);
  await store.put(`${folder}${index}`, result);
  const present = new Set(await store.list(folder));
  await work.progress(
    Math.max(0.01, (0.95 * bytesOf(parts.filter((_, i) => present.has(`${folder}${i}`)))) / bytesOf(parts)),
  );
}

async function mergedReport(
  service: Service,
  work: Work,
  attempt: Attempt,
): Promise<{ report: Report; parts: Part[] }> {
  if (work.givenReport) return { report: work.givenReport, parts: [] };
  const { parts, pins, source } = await reopen(service, work);
  if (!source) return { report: goneReport(work), parts };
  const options = optionsOf({ ...work, pins }, attempt);
  if (isCheckedAlone(work, parts)) return { report: await work.checkAlone!(source, options), parts };
  const resultOf = async (index: number): Promise<Uint8Array | undefined> => {
    const body = (await service.store.get(`${folderOf(work)}${index}`))?.body;
    return body?.length ? body : undefined;
  };
  return { report: await mergeParts(service.engine, source, parts, resultOf, options), parts };
}

/** Says whether every part was there. */
async function merge(service: Service, work: Work, attempt: Attempt): Promise<boolean> {
  const { report, parts } = await mergedReport(service, work, attempt);
  requireVerdict(report, work);
  // Parts that were checked by different rules are of no use to a later run.
  const isMixed = report.counts.some(({ code }) => code === 'rules-changed');
  for (const index of isMixed ? parts.keys() : [])
    await service.store.put(`${folderOf(work)}${index}`, new Uint8Array(0));
  const isWhole = !isMixed && !report.counts.some(({ code }) => code === 'part-failed');
  await (isWhole ? work.finish(report) : work.abandon(report));
  return isWhole;
}

/** With no `work`, the verdict is out already. A result is small, since a state holds only 256 KiB. */
export async function runStep(service: Service, step: Step, work: Work | undefined, attempt: Attempt): Promise<object> {
  switch (step.step) {
    case 'turn':
      // A job that waits is still alive.
      await work?.progress(0);
      return { seconds: work ? await secondsUntilTurn(service.machine!, step) : 0, round: step.round + 1 };
    case 'split':
      await work?.progress(0);
      return { parts: work ? await split(service, work) : [], concurrency: service.machine!.partsAtOnce };
    case 'part':
      if (work) await runPart(service, work, step.index, attempt);
      return {};
    case 'merge':
      try {
        return { isWhole: !work || (await merge(service, work, attempt)) };
      } catch (error) {
        if (work && error instanceof OurFault)
          await new Records<Report>(service.store).put(failureKey(work), error.report);
        throw error;
      }
    case 'give-up': {
      const message = `The ${step.during} kept failing (${step.error.slice(0, 100)}), so nothing can be said of the data. The service's log has the cause`;
      const own =
        work && step.error === 'OurFault' ? await new Records<Report>(service.store).get(failureKey(work)) : undefined;
      await work?.abandon(own ?? failedReport(work.name, 'abandoned', message));
      return {};
    }
  }
}
