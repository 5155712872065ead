import type { MessageFault } from '../cxio/message-check.js';
import type { Place } from '../report/faults.js';
import type { Findings } from '../report/findings.js';
import { ENGINE_RULE } from '../report/report.js';

export function addMessageFault(findings: Findings, fault: MessageFault, file: string, { line, column }: Place): void {
  const { rule, code, severity, message, hint, path, topic } = fault;
  findings.add({ rule, code, severity, message, ...(hint && { hint }), file, line, column, path }, topic);
}

export function addNoRules(findings: Findings, file: string, place: Place, canUse: boolean): void {
  const message = 'No rule applies here, so only the syntax was checked';
  const hint = `Name the rules with -r or ?rules=${canUse ? ', or with `uses rule` in the message' : ''}.`;
  findings.add({ rule: ENGINE_RULE, code: 'no-rules', severity: 'warning', message, hint, file, ...place });
}

/** Lets a long check give other work, and the caller's timer, their turn. */
export class Breather {
  private calls = 0;
  private due = 0;

  isDue(): boolean {
    if (++this.calls % 32 !== 0) return false;
    this.due ||= performance.now() + 10;
    return performance.now() > this.due;
  }

  async breathe(): Promise<void> {
    await new Promise(setImmediate);
    this.due = 0;
  }
}
