import type { Report } from '@rulegate/core';
import {
  ENGINE_RULE,
  failedReport,
  MESSAGE_NAME,
  MessageChecker,
  reasonOf,
  reportOf,
  shorten,
} from '@rulegate/core/internal';
import { isOursAtGate } from '../blame.js';
import { BadEnvelope, unwrap } from './envelopes.js';
import { type GateMessage, Unfit } from './message.js';
import type { FoundRules, OpenGate } from './open-gate.js';
import { codesOf } from './quarantine.js';

export type Refusal =
  | { outcome: 'rejected'; report: Report }
  /** If it `isLasting`, no further try could change it. */
  | { outcome: 'held'; report: Report; isLasting?: boolean };

export type Ruling = { outcome: 'accepted' } | Refusal;

const ACCEPTED: Ruling = { outcome: 'accepted' };

export const held = (code: string, message: string): Refusal => ({
  outcome: 'held',
  report: failedReport(MESSAGE_NAME, code, message),
});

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

function rulingOn(report: Report): Ruling {
  if (report.status === 'valid') return ACCEPTED;
  return { outcome: isOursAtGate(report) ? 'held' : 'rejected', report };
}

/** Rules on one batch of messages, by the gate's rules as they are now. */
export class Judge {
  private readonly checker: MessageChecker;

  constructor(
    private readonly open: OpenGate,
    signal: AbortSignal,
    found?: FoundRules,
  ) {
    this.checker = new MessageChecker(open.service.engine, { ...open.gate.checks, signal }, open.gate.formats, found);
  }

  /** Checks the messages, and sends on those that pass. No two may be of one group. */
  async pass(messages: readonly GateMessage[]): Promise<Ruling[]> {
    const rulings = await Promise.all(messages.map((message) => this.check(message)));
    const good = messages.filter((_, index) => rulings[index] === ACCEPTED);
    const failures = good.length > 0 ? await this.open.destination.sendAll(good) : [];
    return rulings.map((ruling) => (ruling === ACCEPTED ? rulingOnDelivery(failures.shift()) : ruling));
  }

  /** What `pass` would rule, as far as can be told without sending. */
  async foresee(message: GateMessage): Promise<Ruling> {
    const ruling = await this.check(message);
    return ruling === ACCEPTED ? rulingOnDelivery(this.open.destination.misfit?.(message)) : ruling;
  }

  /** Gives a ruling if the gate's rules cannot be had. */
  async lack(): Promise<Ruling | undefined> {
    const ruling = rulingOn(await this.checker.check(''));
    return ruling.outcome === 'held' ? ruling : undefined;
  }

  private async check({ id, body }: GateMessage): Promise<Ruling> {
    const { gate, service } = this.open;
    try {
      return rulingOn(await this.checker.check(gate.unwrap ? unwrap(gate.unwrap, body, service.engine.limits) : body));
    } catch (error) {
      if (error instanceof BadEnvelope) {
        const { message, place } = error;
        const finding = {
          rule: ENGINE_RULE,
          code: 'bad-envelope',
          severity: 'error',
          message,
          file: MESSAGE_NAME,
          ...place,
        } as const;
        return {
          outcome: 'rejected',
          report: reportOf({ name: MESSAGE_NAME, bytes: Buffer.byteLength(body) }, [finding], 'invalid'),
        };
      }
      service.telemetry.error('check failed', { gate: gate.name, id, error });
      return held('abandoned', "The check failed. The service's log has the cause");
    }
  }
}
