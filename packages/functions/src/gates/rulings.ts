import { reasonOf, shorten } from '@rulegate/core/internal';
import { ACCEPTED, Examiner, type FoundRules, held, type Refusal, type Ruling } from './examiner.js';
import { type GateMessage, Unfit } from './message.js';
import type { OpenGate } from './open-gate.js';
import { codesOf } from './quarantine.js';

/** Whether a message has gone on, or can be kept now. */
export const isFinal = (ruling: Ruling): boolean => ruling.outcome !== 'held' || ruling.isLasting === true;

/** What a log may say of a refusal. Only a destination's failure is sure to quote nothing of the body. */
export const causeOf = ({ report }: Refusal): object => ({
  codes: codesOf(report).join(),
  reason: report.findings.find(({ code }) => code === 'undeliverable')?.message,
});

export function rulingOnDelivery(failure: Error | undefined): Ruling {
  if (!failure) return ACCEPTED;
  const isLasting = failure instanceof Unfit;
  const message = `The destination ${isLasting ? 'cannot' : 'did not'} take this. ${shorten(reasonOf(failure), 500)}`;
  return { ...held('undeliverable', message), outcome: 'held', isLasting };
}

/** Rules on one batch of messages, by the gate's rules as they are now. */
export class Judge {
  readonly examiner: Examiner;

  constructor(
    private readonly open: OpenGate,
    signal: AbortSignal,
    found?: FoundRules,
  ) {
    this.examiner = new Examiner(open.gate, open.service, { signal, found });
  }

  /** Checks the messages, and sends on those that pass. No two may be of one group. */
  async pass(messages: readonly GateMessage[]): Promise<Ruling[]> {
    const rulings = await Promise.all(messages.map((message) => this.examiner.check(message)));
    const good = messages.filter((_, index) => rulings[index] === ACCEPTED);
    const failures = good.length > 0 ? await this.open.destination.sendAll(good) : [];
    return rulings.map((ruling) => (ruling === ACCEPTED ? rulingOnDelivery(failures.shift()) : ruling));
  }

  /** What `pass` would rule, as far as can be told without sending. */
  async foresee(message: GateMessage): Promise<Ruling> {
    const ruling = await this.examiner.check(message);
    return ruling === ACCEPTED ? rulingOnDelivery(this.open.destination.misfit?.(message)) : ruling;
  }
}
