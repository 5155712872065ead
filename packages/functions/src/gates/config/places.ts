import type { Gate } from './gate.js';

/** Somewhere that messages come from or go to. */
export type Place =
  | { kind: 'queue' | 'topic' | 'bus'; arn: string; region: string; account: string; name: string; isFifo: boolean }
  | { kind: 'url'; url: string; isFifo: false };

const ARN = /^arn:aws[a-z-]*:(sqs|sns|events):([a-z\d-]+):(\d{12}):(?:event-bus\/([\w./-]+)|([\w-]+(?:\.fifo)?))$/;
const KINDS = { sqs: 'queue', sns: 'topic', events: 'bus' } as const;

export function placeAt(address: string): Place | undefined {
  if (/^https?:\/\//i.test(address))
    return URL.canParse(address) ? { kind: 'url', url: address, isFifo: false } : undefined;
  const [arn, service, region = '', account = '', bus, other] = ARN.exec(address) ?? [];
  const name = service === 'events' ? bus : other;
  if (!arn || !name) return undefined;
  return {
    kind: KINDS[service as keyof typeof KINDS],
    arn,
    region,
    account,
    name,
    isFifo: !bus && name.endsWith('.fifo'),
  };
}

/**
 * The queues that a gate may have of its own: its source, its destination, the dead letters of its source, and the
 * notices that wait to be sent.
 */
export type OwnQueue = 'in' | 'out' | 'dead' | 'notices';

export const ownQueuesOf = ({ from, to, notify }: Gate): OwnQueue[] => [
  ...(from ? [] : (['in', 'dead'] as const)),
  ...(to ? [] : (['out'] as const)),
  ...(notify ? (['notices'] as const) : []),
];

/** On AWS the stack's name and a hyphen come before it. */
export const ownQueueName = ({ name, fifo }: Gate, queue: OwnQueue): string =>
  `${name}-${queue}${fifo && queue !== 'notices' ? '.fifo' : ''}`;

const isFifoAt = (gate: Gate, address: string | undefined): boolean => (address ? placeAt(address)!.isFifo : gate.fifo);

export const hasFifoSource = (gate: Gate): boolean => isFifoAt(gate, gate.from);

/** Whether what it gets over HTTP has groups, whose order it keeps. */
export const isOrdered = (gate: Gate): boolean => hasFifoSource(gate) || isFifoAt(gate, gate.to);

/** A prefix is empty, or ends in a slash. */
export function prefixAt(address: string): { bucket: string; prefix: string } | undefined {
  const [, bucket, path = ''] = /^s3:\/\/([a-z\d][a-z\d.-]{1,61}[a-z\d])(?:\/(.*))?$/.exec(address) ?? [];
  const prefix = path.replace(/(?<=[^/])$/, '/');
  // The prefix becomes part of a policy, in which some signs are wildcards.
  const isPlain = /^([\w!'()=+@.-]+\/)*$/.test(prefix) && !/(^|\/)\.\.?\//.test(prefix) && prefix.length <= 100;
  return bucket && isPlain ? { bucket, prefix } : undefined;
}
