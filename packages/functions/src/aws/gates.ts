import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { anchored, type Gate } from '../gates/config/gate.js';
import { type OwnQueue, ownQueueName, type Place, placeAt } from '../gates/config/places.js';
import type { Depot } from '../gates/files/depot.js';
import type { Destination } from '../gates/message.js';
import { type Gates, openGates, type Ports } from '../gates/open-gate.js';
import type { Outlet } from '../queues/message.js';
import type { Service } from '../service.js';
import { numberFromEnvironment } from '../settings.js';
import { destinationOn } from './destinations.js';
import { lazily, setting } from './service.js';
import { queueAt } from './sqs-queue.js';

type AwsPlace = Exclude<Place, { kind: 'url' }>;

export const urlOfQueue = ({ region, account, name }: AwsPlace): string =>
  `https://sqs.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}/${account}/${name}`;

export const nameOfOwn = (gate: Gate, queue: OwnQueue): string =>
  `${setting('RULEGATE_SERVICE')}-${ownQueueName(gate, queue)}`;

/** All the stack's queues are in one account and region. */
const urlOfOwn = (gate: Gate, queue: OwnQueue): string =>
  setting('RULEGATE_WORK_QUEUE').replace(/[^/]*$/, nameOfOwn(gate, queue));

const ownQueue = (gate: Gate, queue: OwnQueue): Outlet => lazily(async () => queueAt(urlOfOwn(gate, queue)));

async function outletAt(place: AwsPlace, gate: Gate): Promise<Outlet> {
  const { kind, arn, region } = place;
  if (kind === 'queue') return queueAt(urlOfQueue(place), region);
  if (kind === 'topic') return (await import('./topic.js')).topicAt(arn, region);
  const { busAt, requireBus } = await import('./event-bus.js');
  await requireBus(arn, region);
  return busAt(arn, gate.name, region);
}

const s3Depot = async (): Promise<Depot> => (await import('./s3-depot.js')).s3Depot;

const depot: Depot = {
  begin: async (...given) => (await s3Depot()).begin(...given),
  complete: async (...given) => (await s3Depot()).complete(...given),
  callOff: async (...given) => (await s3Depot()).callOff(...given),
  tag: async (...given) => (await s3Depot()).tag(...given),
  ticketOf: async (...given) => (await s3Depot()).ticketOf(...given),
  link: async (...given) => (await s3Depot()).link!(...given),
};

const ports: Omit<Ports, 'startShadow'> = {
  depot,
  destination: (gate, place): Destination =>
    place
      ? destinationOn(
          lazily(() => outletAt(place, gate)),
          place.kind,
          place.isFifo,
        )
      : destinationOn(ownQueue(gate, 'out'), 'queue', gate.fifo),
  notices: (gate) => ownQueue(gate, 'notices'),
  sourceOf: (gate) => (gate.from ? urlOfQueue(placeAt(gate.from) as AwsPlace) : urlOfOwn(gate, 'in')),
  async startReplay({ name }, job) {
    const input = { gate: name, job, function: `${setting('RULEGATE_SERVICE')}-gate-${name}` };
    await (await import('./state-machine.js')).startExecution(setting('RULEGATE_REPLAY_MACHINE'), job, input);
  },
  // A write costs as much as twelve batches.
  countEveryMs: 10_000,
};

function startShadow(gate: Gate, folder: URL): Worker {
  const maxOldGenerationSizeMb = Math.floor(numberFromEnvironment('AWS_LAMBDA_FUNCTION_MEMORY_SIZE', 1024) / 4);
  return new Worker(new URL('../lambda/shadow.js', folder), {
    workerData: gate,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb },
  });
}

/** The gates that were packaged in `folder`. */
export function awsGates(service: Service, folder: URL): Gates {
  const { gates } = JSON.parse(readFileSync(new URL('gates.json', folder), 'utf8')) as { gates: Gate[] };
  return openGates(
    gates.map((gate) => anchored(gate, fileURLToPath(folder))),
    service,
    { ...ports, startShadow: (gate) => startShadow(gate, folder) },
  );
}
