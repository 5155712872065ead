import type { Gate } from '../gates/config/gate.js';
import { type Place, placeAt } from '../gates/config/places.js';
import { type Destination, type GateMessage, ID_ATTRIBUTE, mediaTypeOf } from '../gates/message.js';
import { type Gates, openGates, type Ports } from '../gates/open-gate.js';
import { failureOf, send } from '../queues/message.js';
import { folderDepot } from './depot.js';
import { FolderQueue, nextMoment } from './folder-queue.js';
import { type Sidecar, sidecarOf } from './message-folder.js';
import type { LocalService } from './service.js';

// Under `serve` a queue, a topic or a bus is a folder of plain files, named as the last part of its ARN.

function folderOf({ name }: Gate, place: Place | undefined, own: 'in' | 'out'): string {
  return `queues/${place && place.kind !== 'url' ? place.name.replace(/\/|^\./g, '_') : `${name}-${own}`}`;
}

export const sourceFolder = (gate: Gate): string => folderOf(gate, gate.from ? placeAt(gate.from) : undefined, 'in');

export function destinationFolder(gate: Gate): string | undefined {
  const place = gate.to ? placeAt(gate.to) : undefined;
  return place?.kind === 'url' ? undefined : folderOf(gate, place, 'out');
}

/** Where a gate's work waits, with its tries. */
export const innerQueue = (
  { store }: LocalService,
  { name }: Gate,
  kind: 'messages' | 'notices' | 'replays',
): FolderQueue => new FolderQueue(store, `.gates/${name}/${kind}`);

/** The files' names sort as they came. */
function folderDestination({ store }: LocalService, folder: string, { formats }: Gate): Destination {
  const write = async (message: GateMessage): Promise<void> => {
    const { id, body, attributes, group } = message;
    const key = `${folder}/${nextMoment()}-${id}.${/json|yaml|xml/.exec(mediaTypeOf(message, formats))?.[0] ?? 'txt'}`;
    const sidecar: Sidecar = { attributes: { ...attributes, [ID_ATTRIBUTE]: id }, group };
    await store.put(sidecarOf(key), Buffer.from(JSON.stringify({ formatVersion: 1, ...sidecar })));
    await store.put(key, Buffer.from(body));
  };
  return { sendAll: (messages) => Promise.all(messages.map((message) => failureOf(write(message)))) };
}

export const localGates = (service: LocalService, gates: readonly Gate[], startShadow: Ports['startShadow']): Gates =>
  openGates(gates, service, {
    destination: (gate, place) => folderDestination(service, folderOf(gate, place, 'out'), gate),
    notices: (gate) => innerQueue(service, gate, 'notices'),
    sourceOf: (gate) => service.locate(sourceFolder(gate)),
    startReplay: (gate, job) => send(innerQueue(service, gate, 'replays'), { body: job }),
    depot: folderDepot(service),
    startShadow,
    countEveryMs: 200,
  });
