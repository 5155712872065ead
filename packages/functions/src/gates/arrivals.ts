import { labelOf, type Received, senderOf } from '../queues/message.js';
import { MAX_TRIES, secondsAfter, Tries } from '../workers/tries.js';
import { held, type Ruling } from './examiner.js';
import { digestOf, type GateMessage, ID_ATTRIBUTE, idByKey, UNKNOWN_SENDER } from './message.js';
import type { OpenGate } from './open-gate.js';
import { inRounds } from './rounds.js';
import { causeOf, isFinal, Judge } from './rulings.js';

// Messages from a queue. What is held stays there, to be tried again, and is kept after its last try.

export interface Arrival extends Received {
  receives: number;
  /** Only if the queue is FIFO. */
  group?: string;
}

/** By the id of each message that must stay on its queue, the seconds until it should come again. */
export type Retries = Map<string, number>;

export interface Batch {
  signal: AbortSignal;
  firstRetrySeconds: number;
}

/** From this receive on, messages go one at a time, so that one which kills or spoils its batch is told from its neighbours. */
const SUSPECT_RECEIVES = 3;

interface Entry {
  arrival: Arrival;
  message: GateMessage;
  counter: Tries;
  tries: number;
}

function entryOf({ gate, service }: OpenGate, arrival: Arrival): Entry {
  const { body, attributes = {}, group } = arrival;
  const key = labelOf(attributes['idempotency-key'] ?? attributes[ID_ATTRIBUTE]);
  // A redrive may change the queue's word on the sender.
  const id = key
    ? idByKey(gate.name, key, { body, attributes, sender: '', group })
    : digestOf(`${gate.name} ${arrival.id}`);
  const message = { id, body, attributes, sender: senderOf(arrival) ?? UNKNOWN_SENDER, group };
  return {
    arrival,
    message,
    counter: new Tries(service.store, arrival.id, arrival.receives, `receipts/gates/${gate.name}`),
    tries: 1,
  };
}

/** Says whether the message may leave its queue. */
async function conclude(open: OpenGate, { message, counter, tries }: Entry, ruling: Ruling): Promise<boolean> {
  const { telemetry } = open.service;
  const about = { gate: open.gate.name, id: message.id, tries };
  try {
    if (ruling.outcome === 'held' && !isFinal(ruling) && tries < MAX_TRIES) {
      telemetry.error('message held', { ...about, ...causeOf(ruling) });
      await counter.failed();
      return false;
    }
    if (ruling.outcome !== 'accepted') await open.keep(message, ruling);
    await counter.forget();
    return true;
  } catch (error) {
    telemetry.error('message could not be kept', { ...about, error });
    return false;
  }
}

const endsOf = (entries: Entry[], rulings: Ruling[], done: boolean[]): { message: GateMessage; ruling: Ruling }[] =>
  entries.flatMap(({ message }, index) => (done[index] ? [{ message, ruling: rulings[index]! }] : []));

/** Ends the entries that were ruled on, and says of each whether it may leave its queue. */
async function concludeAll(open: OpenGate, entries: Entry[], rulings: Ruling[]): Promise<boolean[]> {
  const done = await Promise.all(entries.map((entry, index) => conclude(open, entry, rulings[index]!)));
  open.count(endsOf(entries, rulings, done));
  return done;
}

/** Holds up no good message for want of its count, since that only bounds the tries. */
async function beginTry(open: OpenGate, entry: Entry): Promise<void> {
  entry.tries = await entry.counter.begin().catch((error) => {
    open.service.telemetry.error('tries could not be counted', { gate: open.gate.name, id: entry.message.id, error });
    return Math.min(entry.arrival.receives, MAX_TRIES - 1);
  });
}

export async function receive(open: OpenGate, arrivals: readonly Arrival[], batch: Batch): Promise<Retries> {
  const { signal, firstRetrySeconds } = batch;
  const judge = new Judge(open, signal, open.recentRules);
  const entries = arrivals.map((arrival) => entryOf(open, arrival));
  const left = new Set(entries);
  const size = arrivals.some(({ receives }) => receives >= SUSPECT_RECEIVES) ? 1 : undefined;
  await inRounds(entries, { groupOf: ({ message }) => message.group, signal, size }, async (round) => {
    await Promise.all(round.filter(({ arrival }) => arrival.receives > 1).map((entry) => beginTry(open, entry)));
    const tried = await judge.pass(round.filter(({ tries }) => tries <= MAX_TRIES).map(({ message }) => message));
    const rulings = round.map(({ tries }) =>
      tries <= MAX_TRIES
        ? tried.shift()!
        : held('abandoned', 'Its check was broken off five times. It may need more memory or time than the gate has'),
    );
    const done = await concludeAll(open, round, rulings);
    await open.shadow.offer(judge.examiner, endsOf(round, rulings, done));
    for (const [index, entry] of round.entries()) if (done[index]) left.delete(entry);
    return done;
  });
  // A group comes back together, when its first message is due.
  const firstOf = (entry: Entry): Entry =>
    [...left].find(({ message }) => message.group !== undefined && message.group === entry.message.group) ?? entry;
  return new Map([...left].map((entry) => [entry.arrival.id, secondsAfter(firstOf(entry).tries, firstRetrySeconds)]));
}

/** Keeps what the queue itself has given up on. A redrive would change its id, and a replay does not. */
export async function keepDeadLetters(open: OpenGate, arrivals: readonly Arrival[], batch: Batch): Promise<Retries> {
  const ruling = held('abandoned', 'Its queue delivered it again and again, and the gate never came to an end with it');
  const entries = arrivals.map((arrival) => ({ ...entryOf(open, arrival), tries: MAX_TRIES }));
  const left = new Set(arrivals);
  await inRounds(entries, { groupOf: ({ message }) => message.group, signal: batch.signal }, async (round) => {
    const done = await concludeAll(
      open,
      round,
      round.map(() => ruling),
    );
    for (const [index, { arrival }] of round.entries()) if (done[index]) left.delete(arrival);
    return done;
  });
  return new Map([...left].map(({ id, receives }) => [id, secondsAfter(receives, batch.firstRetrySeconds)]));
}
