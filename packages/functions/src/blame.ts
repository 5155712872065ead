import type { Finding, Report } from '@rulegate/core';
import { ENGINE_RULE, SCHEMA_RULE } from '@rulegate/core/internal';
import type { Checks } from './checks.js';

// Whose fault a failed check is. The sender's is a verdict. Ours is tried again, and then kept with an alarm.

export interface Circumstances {
  /** What the sender chose. */
  checks: Checks;
  /** Whether other messages were using the same time. */
  isTimeShared?: boolean;
}

type Fault = Pick<Finding, 'rule' | 'code' | 'severity' | 'retryable'>;

const OF_A_SCHEMA = new Set(['schema-not-found', 'bad-schema', 'schema-fetch']);

/** The engine marks as `retryable` what it knows to be no fault of its caller: a server that is down, or a standing rule. */
export function isOurs({ rule, code, severity, retryable }: Fault, circumstances: Circumstances): boolean {
  const { checks, isTimeShared = false } = circumstances;
  if (retryable || (code === 'rule-crashed' && severity === 'error')) return true;
  // A user's rule may have a code of any name.
  if (rule !== ENGINE_RULE && rule !== SCHEMA_RULE) return false;
  if (OF_A_SCHEMA.has(code)) return checks.schema === undefined && checks.profile === undefined;
  return code === 'no-space' || (code === 'timeout' && isTimeShared);
}

export const ourFaultIn = (report: Report, circumstances: Circumstances): Fault | undefined =>
  [...report.findings, ...report.counts].find((fault) => isOurs(fault, circumstances));

/** These leave a check unfinished, though nothing is wrong with the rules. */
const OF_THE_DATA = new Set(['outside-entity', 'xpath-error']);
const OF_THE_CHECKS = /^(rule-(not-found|fetch)|bad-(rule|option|schema)|schema-(not-found|fetch))$/;

/** At a gate the owner has chosen every check, so whatever could not be run is ours, unless the data itself stopped it. */
export function isOursAtGate(report: Report): boolean {
  if (report.status === 'valid') return false;
  const errors = report.counts.filter(({ severity }) => severity === 'error');
  if (report.status === 'incomplete') return errors.length === 0 || errors.some(({ code }) => !OF_THE_DATA.has(code));
  return (
    errors.some(({ code }) => OF_THE_CHECKS.test(code)) || !!ourFaultIn(report, { checks: {}, isTimeShared: true })
  );
}

/** A check has failed through no fault of the sender. Any other error that is thrown is ours too. */
export class OurFault extends Error {
  override readonly name = 'OurFault';

  /** Private, since the logger writes out an error's fields, and a report quotes the document. */
  readonly #report: Report;

  constructor(report: Report, { code, rule }: Fault) {
    super(`The check failed with ${code} in ${rule}, which is not the sender's fault`);
    this.#report = report;
  }

  get report(): Report {
    return this.#report;
  }
}

/** @throws OurFault */
export function requireVerdict(report: Report, circumstances: Circumstances): Report {
  const fault = ourFaultIn(report, circumstances);
  if (fault) throw new OurFault(report, fault);
  return report;
}
