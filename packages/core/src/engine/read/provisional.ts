import { EVERY_FILE } from '../../report/findings.js';
import type { Run } from '../../report/run.js';

/** Holds what is learnt from packed files apart, until their checksum has been seen. */
export class Provisional {
  private readonly settled: Pick<Run, 'findings' | 'state'>;

  constructor(private readonly run: Run) {
    this.settled = { findings: run.findings, state: run.state };
    run.take();
  }

  /** Of damaged content nothing counts. What was learnt of the check itself still does. */
  end(isDamaged: boolean): void {
    const { run } = this;
    const learnt = run.take();
    const nothing = run.state;
    Object.assign(run, this.settled);
    run.absorb(isDamaged ? { ...nothing, notes: learnt.notes, skipped: learnt.skipped } : learnt);
    const verdict = learnt.findings.verdicts.get(EVERY_FILE);
    if (verdict) run.findings.mark(EVERY_FILE, verdict);
  }
}
