import type { Report, Source } from '@rulegate/core';
import { ENGINE_RULE, Records } from '@rulegate/core/internal';
import { checkRows } from '@rulegate/core/rows';
import { isOursAtGate, OurFault } from '../../blame.js';
import { jobKey } from '../../jobs/job.js';
import { type DroppedFile, Forbidden } from '../../service.js';
import { originOf } from '../../workers/drop.js';
import { isPublished, markPublished, verdictId } from '../../workers/verdicts.js';
import { goneReport, type Work } from '../../workers/work.js';
import type { OpenGate } from '../open-gate.js';
import { codesOf } from '../quarantine.js';
import type { Content } from './depot.js';
import { keepFile } from './keeping.js';
import { optionsOfFiles } from './options.js';
import { announce, passageOf, passOn, reported, reportOnPath, type Told } from './passing.js';
import { type RowSet, restored, rowsToSplitOff, type StoredRows, stored } from './rows.js';
import { type Upload, uploadOf } from './upload.js';

/** The first check that ends decides, so that every try copies the same rows, even if a rule has changed between them. */
interface Decision {
  report: Report;
  /** Of the object that was checked. */
  version: string | undefined;
  splitOff?: StoredRows;
}

const ours = (report: Report): OurFault =>
  new OurFault(report, { rule: ENGINE_RULE, code: codesOf(report).join(), severity: 'error' });

async function carryOut(open: OpenGate, upload: Upload, whole: Content, decision: Decision): Promise<Told> {
  const { report } = decision;
  const bad = decision.splitOff && restored(decision.splitOff);
  const rejection = { outcome: 'rejected', report } as const;
  if (report.status !== 'valid' && !bad) {
    await keepFile(open, upload, whole, rejection);
    return reported(open, upload, rejection);
  }
  if (bad) await keepFile(open, upload, whole, rejection, bad);
  const passed = await passOn(open, passageOf(upload, whole, report, bad));
  if ('outcome' in passed) throw ours(passed.report);
  // A twin of this worker may have given up on it.
  const held = bad ? undefined : await open.quarantine.get(upload.id);
  if (held) await open.quarantine.remove(held);
  return passed;
}

/** The work on a file that has come to a gate. It gives nothing if there is no more to do. */
export async function arrivalWork(open: OpenGate, event: DroppedFile): Promise<Work | undefined> {
  const { gate, service, ports } = open;
  const origin = originOf(event);
  if (event.key.endsWith('/') || (await isPublished(service, origin))) return undefined;
  const upload = uploadOf(gate.name, verdictId(origin), event);
  const [decisions, decisionKey] = [new Records<Decision>(service.store), jobKey(upload.id, 'decision.json')];
  const decided = await decisions.get(decisionKey);
  let splitOff: RowSet | undefined;
  let source: Source | undefined;
  const openSource = async (): Promise<Source | undefined> => {
    source ??= await service.inbox.open(event);
    return source;
  };

  /** The receipt comes last: a crash before it repeats the news, and never loses it. */
  const end = async (told: Told): Promise<void> => {
    await announce(open, upload, told);
    open.count([{ message: upload, ruling: told.answer }]);
    await markPublished(service, origin, told.reportKey);
    if (source) await open.shadow.offerFile(upload, source, told.answer);
    await open.counts.flush();
    await ports.depot.letGo?.(event);
  };
  const endAsGone = async (): Promise<void> =>
    end(await reported(open, upload, { outcome: 'held', report: goneReport({ name: upload.path }) }));

  return {
    subject: { file: event },
    origin,
    name: upload.path,
    checks: gate.checks,
    ownersOptions: optionsOfFiles(gate),
    details: true,
    givenReport: decided?.report ?? reportOnPath(upload),
    open: openSource,
    progress: async () => undefined,
    ...(gate.split !== undefined && {
      async checkAlone(named, options) {
        const { report, rows } = await checkRows(service.engine, named, options);
        splitOff = rowsToSplitOff(rows, gate.split);
        return report;
      },
    }),
    async finish(report) {
      const checked = await openSource();
      if (!checked) return endAsGone();
      if (isOursAtGate(report)) throw ours(report);
      const mine = { report, version: checked.version, splitOff: splitOff && stored(splitOff) };
      const decision = decided ?? (await decisions.update(decisionKey, (first) => (first ? undefined : mine)))!;
      if (decision.version !== checked.version) return endAsGone();
      await end(await carryOut(open, upload, { from: event, source: checked }, decision));
    },
    async abandon(report) {
      if (await isPublished(service, origin)) return;
      const held = { outcome: 'held', report } as const;
      try {
        const unchecked = await openSource();
        if (unchecked) await keepFile(open, upload, { from: event, source: unchecked }, held);
      } catch (error) {
        if (!(error instanceof Forbidden)) throw error;
        // What cannot be read cannot be kept. It stays in the inbox, and its event becomes a dead letter.
        const told = await reported(open, upload, held);
        await announce(open, upload, told);
        return markPublished(service, origin, told.reportKey, true);
      }
      await end(await reported(open, upload, held));
    },
    isAbandoned: () => isPublished(service, origin, true),
    isKept: () => isPublished(service, origin),
  };
}
