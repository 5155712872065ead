import { held, type Ruling } from './examiner.js';
import type { GateMessage } from './message.js';
import type { OpenGate } from './open-gate.js';
import type { Item } from './quarantine.js';
import { inRounds } from './rounds.js';
import { causeOf, isFinal, Judge, rulingOnDelivery } from './rulings.js';

// Messages whose sender waits for the answer. What is held stays with the sender, who tries again.

/** A refusal stands only once its message is safe in quarantine. */
async function kept(open: OpenGate, message: GateMessage, ruling: Ruling): Promise<Ruling> {
  try {
    if (ruling.outcome !== 'accepted' && isFinal(ruling)) await open.keep(message, ruling);
    return ruling;
  } catch (error) {
    open.service.telemetry.error('message could not be kept', { gate: open.gate.name, id: message.id, error });
    return held('abandoned', 'It was not accepted, and could not be kept. Send it again');
  }
}

/** Gives a ruling for each message, in order. */
export async function answer(open: OpenGate, messages: readonly GateMessage[], signal: AbortSignal): Promise<Ruling[]> {
  const judge = new Judge(open, signal);
  const rulings = new Map<GateMessage, Ruling>();
  const stopped = new Set<string | undefined>();
  await inRounds(messages, { groupOf: ({ group }) => group, signal }, async (round) => {
    const passed = await judge.pass(round);
    const ends = await Promise.all(round.map((message, index) => kept(open, message, passed[index]!)));
    for (const [index, message] of round.entries()) {
      rulings.set(message, ends[index]!);
      if (message.group !== undefined && !isFinal(ends[index]!)) stopped.add(message.group);
    }
    return ends.map(isFinal);
  });
  const notTried = ({ group }: GateMessage): Ruling =>
    stopped.has(group)
      ? held('undeliverable', 'An earlier message of its group was held. Send them again, in order')
      : held('timeout', 'Time ran out before its turn. Send it again');
  const ends = messages.map((message) => ({ message, ruling: rulings.get(message) ?? notTried(message) }));
  open.count(ends);
  await open.shadow.offer(judge.examiner, ends);
  const first = ends.map(({ ruling }) => ruling).find((ruling) => ruling.outcome === 'held');
  if (first) open.service.telemetry.error('message held', { gate: open.gate.name, ...causeOf(first) });
  return ends.map(({ ruling }) => ruling);
}

/** Passes an item on unchecked. It gives nothing if the item is gone. */
export async function release(open: OpenGate, item: Item, by: string): Promise<Ruling | undefined> {
  const message = await open.quarantine.messageOf(item);
  if (!message) return undefined;
  const [failure] = await open.destination.sendAll([message]);
  if (!failure) {
    open.service.telemetry.info('released', { gate: open.gate.name, id: item.id, by, codes: item.codes.join() });
    await open.quarantine.remove(item);
  }
  return rulingOnDelivery(failure);
}
