import { Records } from '@rulegate/core/internal';
import { isNewer, type Order } from '../../workers/drop.js';
import { prefixAt } from '../config/places.js';
import { digestOf } from '../message.js';
import type { OpenGate } from '../open-gate.js';
import { type Address, type Content, type Copy, copy } from './depot.js';
import { fileNameOf, type Upload } from './upload.js';

// A copy never replaces that of a newer upload. A condition on the target could not ensure that, since a newer copy may
// have the same bytes, and so the same ETag, and since a consumer may have taken it away. So each path has a record of the
// newest upload that has set out to be copied there, with its draft. Whoever takes that record over calls the draft off.
// Nobody waits for it, so a kill leaves nothing that blocks.

interface Latest extends Order {
  /** Names the bytes: an upload, or some of its rows. */
  mark: string;
  draft?: { id: string; to: Address };
  copy?: Copy;
}

export interface Placed extends Copy {
  superseded?: true;
}

/** What goes on: an upload, or some of its rows. */
export interface Parcel {
  upload: Upload;
  /** The upload's own path, or one beside it. */
  path: string;
  mark: string;
  content: Content;
}

class Overtaken extends Error {}

const keyOf = ({ gate }: OpenGate, path: string): string => `latest/${gate.name}/${digestOf(path)}.json`;

function targetOf({ gate }: OpenGate, path: string): Address {
  const { bucket, prefix } = gate.copyTo
    ? prefixAt(gate.copyTo)!
    : { bucket: undefined, prefix: `accepted/${gate.name}/` };
  return { bucket, key: prefix + path };
}

/** @throws Overtaken */
async function copyIfNewest(open: OpenGate, { upload, path, mark, content }: Parcel): Promise<Copy> {
  const { depot } = open.ports;
  const [records, key, to] = [new Records<Latest>(open.service.store), keyOf(open, path), targetOf(open, path)];
  const mine: Latest = { sequencer: upload.event.sequencer, time: upload.event.time, mark };
  const taken = (await records.update(key, (old) =>
    isNewer(old, mine) || old?.mark === mark ? undefined : { ...mine, draft: old?.draft },
  ))!;
  if (taken.mark !== mark) throw new Overtaken();
  if (taken.copy) return taken.copy;
  if (taken.draft) await depot.callOff(taken.draft.to, taken.draft.id);

  // Of a key's drafts S3 prefers the one that was begun last, so this one begins only now.
  const made = await copy(depot, to, content, async (id) => {
    const noted = await records.update(key, (now) =>
      now?.mark === mark && now.draft?.id === taken.draft?.id ? { ...mine, draft: { id, to } } : undefined,
    );
    if (noted?.draft?.id !== id) throw new Error(`Another worker is copying to ${to.key}`);
  }).catch(async (error) => {
    throw isNewer(await records.get(key), mine) ? new Overtaken() : error;
  });
  await records.update(key, (now) => (now?.mark === mark ? { ...now, copy: made } : undefined));
  return made;
}

/** Whether a newer upload of the same path has been accepted. */
const isSuperseded = async (open: OpenGate, { path, event }: Upload): Promise<boolean> =>
  isNewer(await new Records<Latest>(open.service.store).get(keyOf(open, path)), event);

/** Copies a parcel to its place, or aside if a newer upload has that. */
export async function place(open: OpenGate, parcel: Parcel): Promise<Placed> {
  const { upload, path, content } = parcel;
  try {
    if (path === upload.path || !(await isSuperseded(open, upload))) return await copyIfNewest(open, parcel);
  } catch (error) {
    if (!(error instanceof Overtaken)) throw error;
  }
  const aside = { key: `superseded/${open.gate.name}/${upload.id}/${fileNameOf(path)}` };
  return { ...(await copy(open.ports.depot, aside, content)), superseded: true };
}
