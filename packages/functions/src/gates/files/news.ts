import type { Report } from '@rulegate/core';
import { Records } from '@rulegate/core/internal';
import { jsonText, send } from '../../queues/message.js';
import { originOf, placeReports } from '../../workers/drop.js';
import type { Outcome } from '../message.js';
import type { OpenGate } from '../open-gate.js';
import { codesOf } from '../quarantine.js';
import type { Placed } from './placing.js';
import { fileNameOf, type Upload } from './upload.js';

// Who is told what became of a file.

export interface RowCounts {
  total: number;
  /** How many are in this copy. */
  passed: number;
  /** How many are in quarantine. */
  bad: number;
}

export interface Fate {
  outcome: Outcome;
  report: Report;
  placed?: Placed;
  rows?: RowCounts;
  released?: true;
}

export interface FileNews
  extends Partial<Placed>,
    Pick<Report, 'status' | 'totals'>,
    Pick<Fate, 'outcome' | 'rows' | 'released'> {
  gate: string;
  id: string;
  sender: string;
  path: string;
  codes: string[];
}

/** What a caller gets who has waited for a file. */
export interface FileAnswer {
  id: string;
  outcome: Outcome;
  file: FileNews;
  report: Report;
}

export function answerOf({ gate }: OpenGate, { id, sender, path }: Upload, fate: Fate): FileAnswer {
  const { outcome, report, placed, rows, released } = fate;
  const { status, totals } = report;
  const verdict = { outcome, status, totals, codes: codesOf(report) };
  return { id, outcome, file: { gate: gate.name, id, sender, path, ...verdict, ...placed, rows, released }, report };
}

function titleOf(report: Report & { gate?: FileNews }): string | undefined {
  if (!report.gate) return undefined;
  const { path, outcome, rows, released } = report.gate;
  const without = rows?.bad
    ? ` without ${rows.bad.toLocaleString('en')} of its ${rows.total.toLocaleString('en')} rows`
    : '';
  return `${fileNameOf(path)}: ${released ? 'released' : outcome}${without}`;
}

/** Writes a file's report, and gives its key. */
export function keepReport({ service }: OpenGate, { event }: Upload, { file, report }: FileAnswer): Promise<string> {
  return placeReports(service, originOf(event), { ...report, gate: file } as Report, 'html', titleOf);
}

const textOf = ({ service }: OpenGate, file: FileNews, reportKey: string): string =>
  jsonText({ formatVersion: 1, ...file, report: service.locate(reportKey) });

/** `id` is the same for a repeat. It gives the failure, if there is one. */
export async function tellDestination(
  open: OpenGate,
  file: FileNews,
  reportKey: string,
  id: string,
): Promise<Error | undefined> {
  const { sender } = file;
  const attributes = { 'rulegate-file': 'true' };
  const message = { id, body: textOf(open, file, reportKey), attributes, sender, group: sender };
  return (await open.destination.sendAll([message]))[0];
}

export async function tellListener(open: OpenGate, file: FileNews, reportKey: string): Promise<void> {
  const { gate, id, outcome, sender, codes, location } = file;
  if (open.listener) await send(open.ports.notices(open.gate), { body: textOf(open, file, reportKey) });
  open.service.telemetry.info('file', { gate, id, outcome, sender, codes: codes.join(), location });
}

/** Where an answer waits for its caller. */
export const answers = ({ service }: OpenGate): Records<FileAnswer> => new Records(service.store);
