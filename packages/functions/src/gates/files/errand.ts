import type { Report } from '@rulegate/core';
import { checkRows, type Rows } from '@rulegate/core/rows';
import { isOursAtGate } from '../../blame.js';
import type { Errand, Work } from '../../workers/work.js';
import { Unfit } from '../message.js';
import type { OpenGate } from '../open-gate.js';
import type { Item } from '../quarantine.js';
import { rulingOnDelivery } from '../rulings.js';
import type { Content } from './depot.js';
import { storeRows, waitingRows } from './keeping.js';
import { answerOf, type FileAnswer } from './news.js';
import { optionsOfFiles } from './options.js';
import { announce, type Passage, passageOf, passOn, reported, reportOnPath } from './passing.js';
import { keepResult, type Result, resultOf } from './results.js';
import { excerptOf, markOf, narrowed, pathOfRest, type RowSet, rowsToSplitOff } from './rows.js';
import { faultInPath, type Upload } from './upload.js';

// The replay or the release of a file in quarantine. Its item changes only once the destination has been told.

interface Kept {
  item: Item;
  upload: Upload;
  whole: Content;
  /** Set if the file's other rows have gone on. */
  waiting: RowSet | undefined;
}

/** What goes on, if anything does, and which rows then stay. */
interface Parting {
  passage?: Passage;
  staying?: RowSet;
}

function partingOfRows(
  { upload, whole }: Kept,
  waiting: RowSet,
  report: Report,
  isBad: (line: number) => boolean,
): Parting {
  const [going, staying] = [narrowed(waiting, (line) => !isBad(line)), narrowed(waiting, isBad)];
  if (going.lines.size === 0) return {};
  const mark = markOf(upload.id, going);
  const content = excerptOf(whole, going, (line) => going.lines.has(line));
  const parcel = { upload, path: pathOfRest(upload.path, mark), mark, content };
  const rows = { total: waiting.total, passed: going.starts.size, bad: staying.starts.size };
  return { passage: { report, rows, parcel }, staying: staying.lines.size > 0 ? staying : undefined };
}

function partingOf({ gate }: OpenGate, kept: Kept, report: Report, rows: Rows | undefined, isFree: boolean): Parting {
  const { upload, whole, waiting } = kept;
  if (isFree)
    return waiting ? partingOfRows(kept, waiting, report, () => false) : { passage: passageOf(upload, whole, report) };
  if (waiting)
    return rows?.headerLines === waiting.headerLines && rows.total === waiting.total
      ? partingOfRows(kept, waiting, report, (line) => rows.badLines.has(line))
      : {};
  const staying = rowsToSplitOff(rows, gate.split);
  return staying ? { passage: passageOf(upload, whole, report, staying), staying } : {};
}

async function carryOut(open: OpenGate, errand: Errand, kept: Kept, report: Report, rows?: Rows): Promise<FileAnswer> {
  const { gate, quarantine, service } = open;
  const { item, upload, whole, waiting } = kept;
  const isRelease = errand.action === 'release';
  if (!isRelease && isOursAtGate(report)) return answerOf(open, upload, { outcome: 'held', report });
  const misfit = isRelease && faultInPath(upload.path);
  if (misfit) return answerOf(open, upload, { report, ...rulingOnDelivery(new Unfit(misfit)) });

  const { passage, staying } = partingOf(open, kept, report, rows, isRelease || report.status === 'valid');
  const rejection = { outcome: 'rejected', report } as const;
  // For a replay's totals, rows that waited count as accepted only if none of them stays.
  const outcome = passage && !(waiting && staying) ? 'accepted' : 'rejected';
  if (errand.action === 'dry-run') return answerOf(open, upload, { outcome, report, rows: passage?.rows });
  if (!passage) {
    await quarantine.revise(item.id, rejection);
    if (item.outcome === 'held') await announce(open, upload, await reported(open, upload, rejection));
    else if (!waiting) await reported(open, upload, rejection);
    return answerOf(open, upload, rejection);
  }

  const passed = await passOn(open, { ...passage, released: isRelease || undefined });
  if ('outcome' in passed) {
    if (!waiting) await reported(open, upload, item);
    return answerOf(open, upload, passed);
  }
  if (isRelease)
    service.telemetry.info('released', { gate: gate.name, id: item.id, by: errand.by, codes: item.codes.join() });
  await announce(open, upload, passed);
  if (staying) await quarantine.revise(item.id, rejection, await storeRows(open, upload, whole, staying));
  else await quarantine.remove(item);
  return { ...passed.answer, outcome };
}

async function keptAt(open: OpenGate, id: string): Promise<Kept | undefined> {
  const key = open.quarantine.bodyKey(id);
  const item = await open.quarantine.get(id);
  const source = item?.file && (await open.service.store.open(key));
  if (!item?.file || !source) return undefined;
  const upload = { id, sender: item.sender, path: item.file.path, event: item.file.event };
  return { item, upload, whole: { from: { key }, source }, waiting: await waitingRows(open, item) };
}

/** Gives nothing if there is no more to do. */
export async function errandWork(open: OpenGate, errand: Errand): Promise<Work | undefined> {
  const { gate, service } = open;
  const { id, job, action } = errand;
  const end = (result: Result): Promise<void> => keepResult(service, errand, result);
  if (await resultOf(service, errand)) return undefined;
  const kept = await keptAt(open, id);
  if (!kept) return void (await end({ id, outcome: 'gone' }));
  // Whoever mends a rule and replays at once must get the mended one.
  service.engine.resources.resolver.forgetStored();
  let rows: Rows | undefined;
  return {
    subject: { errand },
    origin: { type: 'file', id: `${job}/${id}` },
    name: kept.upload.path,
    checks: gate.checks,
    ownersOptions: optionsOfFiles(gate),
    details: true,
    givenReport: action === 'release' ? kept.item.report : reportOnPath(kept.upload),
    open: async () => kept.whole.source,
    progress: async () => undefined,
    ...((kept.waiting || gate.split !== undefined) && {
      async checkAlone(named, options) {
        const checked = await checkRows(service.engine, named, options);
        rows = checked.rows;
        return checked.report;
      },
    }),
    finish: async (report) => end(await carryOut(open, errand, kept, report, rows)),
    // A fault of ours says nothing of the item, which keeps its reason.
    abandon: (report) => end(answerOf(open, kept.upload, { outcome: 'held', report })),
    isAbandoned: async () => false,
    isKept: async () => true,
  };
}
