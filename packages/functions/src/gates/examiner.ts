import type { Report } from '@rulegate/core';
import {
  type Drafts,
  ENGINE_RULE,
  failedReport,
  MESSAGE_NAME,
  MessageChecker,
  type Pins,
  reportOf,
} from '@rulegate/core/internal';
import { isOursAtGate } from '../blame.js';
import type { Service } from '../service.js';
import type { Gate } from './config/gate.js';
import { BadEnvelope, unwrap } from './envelopes.js';
import type { GateMessage } from './message.js';

export type Refusal =
  | { outcome: 'rejected'; report: Report }
  /** If it `isLasting`, no further try could change it. */
  | { outcome: 'held'; report: Report; isLasting?: boolean };

export type Ruling = { outcome: 'accepted' } | Refusal;

export type FoundRules = Map<unknown, Promise<unknown>>;

export const ACCEPTED: Ruling = { outcome: 'accepted' };

export const held = (code: string, message: string): Refusal => ({
  outcome: 'held',
  report: failedReport(MESSAGE_NAME, code, message),
});

export function rulingOn(report: Report): Ruling {
  if (report.status === 'valid') return ACCEPTED;
  return { outcome: isOursAtGate(report) ? 'held' : 'rejected', report };
}

/** Checks one batch of messages, by the gate's rules as they are now, or as `pins` has them. It sends nothing. */
export class Examiner {
  private readonly checker: MessageChecker;

  constructor(
    private readonly gate: Gate,
    private readonly service: Service,
    { signal, found, pins }: { signal?: AbortSignal; found?: FoundRules; pins?: Pins } = {},
  ) {
    this.checker = new MessageChecker(service.engine, { ...gate.checks, signal, pins }, gate.formats, found);
  }

  drafts(): Promise<Drafts | undefined> {
    return this.checker.drafts();
  }

  texts(): ReturnType<MessageChecker['texts']> {
    return this.checker.texts();
  }

  /** Gives a ruling if the gate's rules cannot be had. */
  async lack(): Promise<Ruling | undefined> {
    const ruling = rulingOn(await this.checker.check(''));
    return ruling.outcome === 'held' ? ruling : undefined;
  }

  async check({ id, body }: Pick<GateMessage, 'id' | 'body'>): Promise<Ruling> {
    const { gate, service } = this;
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
