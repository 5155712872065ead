import { randomUUID } from 'node:crypto';
import { Records } from '@rulegate/core/internal';
import { jobKey } from '../../jobs/job.js';
import type { OpenGate } from '../open-gate.js';
import { answers, type FileAnswer } from './news.js';
import type { Upload } from './upload.js';

// An upload has no id until it has arrived, so its sender asks for the answer by a ticket.

export interface Ticket {
  gate: string;
  key: string;
  expiresAt: string;
}

const records = ({ service }: OpenGate): Records<Ticket> => new Records(service.store);

export async function newTicket(open: OpenGate, key: string, expiresAt: string): Promise<string> {
  const id = randomUUID();
  await records(open).put(jobKey(id, 'ticket.json'), { gate: open.gate.name, key, expiresAt });
  return id;
}

export async function ticketAt(open: OpenGate, id: string): Promise<Ticket | undefined> {
  const ticket = /^[0-9a-f-]{36}$/.test(id) ? await records(open).get(jobKey(id, 'ticket.json')) : undefined;
  return ticket?.gate === open.gate.name ? ticket : undefined;
}

export const answerTo = (open: OpenGate, id: string): Promise<FileAnswer | undefined> =>
  answers(open).get(jobKey(id, 'answer.json'));

/** An uploader writes its own metadata, so a ticket counts only for the key that it was made for. */
export async function answerTicket(open: OpenGate, { event }: Upload, answer: FileAnswer): Promise<void> {
  const id = await open.ports.depot.ticketOf(event);
  if (id && (await ticketAt(open, id))?.key === event.key) await answers(open).put(jobKey(id, 'answer.json'), answer);
}
