import type { Report } from '@rulegate/core';
import { ENGINE_RULE, reportOf } from '@rulegate/core/internal';
import type { Refusal } from '../examiner.js';
import type { OpenGate } from '../open-gate.js';
import { rulingOnDelivery } from '../rulings.js';
import type { Content } from './depot.js';
import { answerOf, type Fate, type FileAnswer, keepReport, tellDestination, tellListener } from './news.js';
import { type Parcel, place } from './placing.js';
import { excerptOf, markOf, type RowSet } from './rows.js';
import { answerTicket } from './tickets.js';
import { faultInPath, type Upload } from './upload.js';

// What an upload and a file from quarantine have in common.

export function reportOnPath({ path }: Upload): Report | undefined {
  const message = faultInPath(path);
  if (!message) return undefined;
  const finding = { rule: ENGINE_RULE, code: 'bad-path', severity: 'error', message, file: path } as const;
  return reportOf({ name: path, bytes: 0 }, [finding], 'invalid');
}

export type Passage = Omit<Fate, 'outcome' | 'placed'> & { parcel: Parcel };

/** The passage of a file to its own place, without its bad rows if there are any. */
export function passageOf(upload: Upload, whole: Content, report: Report, bad?: RowSet): Passage {
  const { id, path } = upload;
  if (!bad) return { report, parcel: { upload, path, mark: id, content: whole } };
  const content = excerptOf(whole, bad, (line) => !bad.lines.has(line));
  const rows = { total: bad.total, passed: bad.total - bad.starts.size, bad: bad.starts.size };
  return { report, rows, parcel: { upload, path, mark: markOf(id, bad), content } };
}

export interface Told {
  answer: FileAnswer;
  reportKey: string;
}

export async function reported(open: OpenGate, upload: Upload, fate: Fate): Promise<Told> {
  const answer = answerOf(open, upload, fate);
  return { answer, reportKey: await keepReport(open, upload, answer) };
}

/** Copies a parcel, and tells the destination. It gives a refusal if that does not take the message. */
export async function passOn(open: OpenGate, { parcel, ...fate }: Passage): Promise<Told | Refusal> {
  const { upload, path, mark } = parcel;
  const placed = await place(open, parcel);
  const told = await reported(open, upload, { ...fate, outcome: 'accepted', placed });
  if (placed.superseded) return told;
  const id = path === upload.path ? upload.id : mark;
  const ruling = rulingOnDelivery(await tellDestination(open, told.answer.file, told.reportKey, id));
  return ruling.outcome === 'accepted' ? told : ruling;
}

/** Tags the upload, and tells the listener and whoever waits for it. */
export async function announce(open: OpenGate, upload: Upload, { answer, reportKey }: Told): Promise<void> {
  // The tag lets readers at the upload itself, which still has its bad rows.
  await open.ports.depot.tag(upload.event, answer.file.rows?.bad ? 'rejected' : answer.outcome);
  await tellListener(open, answer.file, reportKey);
  await answerTicket(open, upload, answer);
}
