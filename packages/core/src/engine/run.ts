import type { Limits } from '../limits.js';
import type { FileFacts } from '../netex/file-check.js';
import { CheckFault, InputFault, type Place } from '../report/faults.js';
import { EVERY_FILE, Findings, type FindingsState, worse } from '../report/findings.js';
import { byText } from '../report/order.js';
import { ENGINE_RULE, type FileSummary, type Report, type Skipped, type Status } from '../report/report.js';
import { isSound } from '../resolve/rule-document.js';
import type { Resolved } from '../resolve/rule-resolver.js';
import type { ValidateOptions } from './options.js';

/** What has been learnt from some of an input's files. It is plain data, and any two can be merged. */
export interface RunState {
  findings: FindingsState;
  files: FileSummary[];
  rules: Set<string>;
  skipped: Skipped[];
  schema: string | null;
  /** Messages and documents that there was something to check in. */
  checked: number;
  /** NeTEx files for which there was no default schema. */
  withoutSchema: string[];
  /** What NeTEx rules have kept of each file. */
  facts: FileFacts[];
  /** Whether some file that may be NeTEx was not read to its end. */
  isPartial: boolean;
}

/** Gathers the results of one check, and makes its report. */
export class Run {
  readonly findings: Findings;
  readonly state: RunState;
  private announced: Set<string> | undefined;

  constructor(
    readonly limits: Limits,
    readonly options: ValidateOptions,
  ) {
    this.findings = new Findings(options.maxFindings);
    this.state = {
      findings: this.findings.state,
      files: [],
      rules: new Set(),
      skipped: [],
      schema: null,
      checked: 0,
      withoutSchema: [],
      facts: [],
      isPartial: false,
    };
  }

  absorb(other: RunState): void {
    const { state } = this;
    this.findings.merge(other.findings);
    for (const file of other.files) state.files.push(file);
    for (const rule of other.rules) state.rules.add(rule);
    for (const { rule, reason } of other.skipped) this.skip(rule, reason);
    state.schema ??= other.schema;
    state.checked += other.checked;
    state.isPartial ||= other.isPartial;
    for (const facts of other.facts) state.facts.push(facts);
    for (const file of other.withoutSchema) state.withoutSchema.push(file);
  }

  skip(rule: string, reason: string): void {
    const { skipped } = this.state;
    if (!skipped.some((each) => each.rule === rule && each.reason === reason)) skipped.push({ rule, reason });
  }

  /** Whether `subject` has not been reported before in this run. */
  isNews(subject: string): boolean {
    this.announced ??= new Set();
    return this.announced.size !== this.announced.add(subject).size;
  }

  /** Reports a rule that could not be had. `where` is the place that asked for it. */
  missRule(name: string, fault: CheckFault, where: { file: string } & Partial<Place>): void {
    this.findings.fail(fault.finding(name, where), where.file || EVERY_FILE);
    if (this.state.skipped.length < 100) this.skip(name, fault.message);
  }

  /** Reports, once, what is wrong with a file of rules, and says whether it can be used for `file`. */
  admit(document: Resolved, file: string): boolean {
    const { name, stale, findings } = document;
    if (findings.length === 0 && !stale) return true;
    const sound = isSound(document);
    if (!sound) this.findings.mark(file, 'incomplete');
    if (!this.isNews(`rules ${name}`)) return sound;
    for (const { excerpt, ...rest } of findings) {
      if (rest.code === 'suggestion') continue;
      const finding = this.options.details ? { ...rest, excerpt } : rest;
      if (finding.severity === 'error') this.findings.fail(finding, file);
      else this.findings.add(finding);
    }
    if (!sound) this.skip(name, 'The rules are faulty');
    if (stale) this.noteStale(name, stale);
    return sound;
  }

  noteStale(url: string, reason: string): void {
    const message = `A stored copy of this URL was used, since ${reason}`;
    this.findings.add({ rule: url, code: 'stale-rule', severity: 'warning', message, file: url });
  }

  /** Turns what stopped the reading of a file into its finding. */
  stopped({ name: file, format }: FileSummary, error: InputFault | CheckFault): void {
    if (format !== 'cxio' && format !== 'json' && format !== 'jsonl') this.state.isPartial = true;
    if (error instanceof InputFault) this.findings.add(error.finding(file));
    else if (error.code !== 'timeout') this.findings.fail(error.finding(ENGINE_RULE, { file }), file);
    else {
      this.findings.mark(file, 'incomplete');
      if (this.isNews('timeout')) this.findings.fail(error.finding(ENGINE_RULE, { file }), file);
    }
  }

  /** @throws CheckFault once the caller's signal has fired. */
  checkTime(): void {
    if (!this.options.signal?.aborted) return;
    const hint = 'Give it more time. On a hosted endpoint, start a job with POST /api/validations.';
    throw new CheckFault('timeout', 'Time ran out before the check was finished', { hint });
  }

  report(): Report {
    const { state, findings } = this;
    const { verdicts } = findings.state;
    const counts = findings.counts();
    const kept = findings.kept();
    const totals = { error: 0, warning: 0, info: 0 };
    for (const { severity, count } of counts) totals[severity] += count;
    let status: Status = 'valid';
    for (const verdict of verdicts.values()) status = worse(status, verdict);
    const unchecked = verdicts.get(EVERY_FILE);
    for (const file of state.files) {
      if (file.status !== 'skipped') file.status = worse(verdicts.get(file.name) ?? 'valid', unchecked);
    }
    return {
      reportVersion: 1,
      status,
      totals,
      checks: {
        schema: state.schema,
        rules: [...state.rules].sort(byText),
        skipped: state.skipped.sort((a, b) => byText(a.rule, b.rule) || byText(a.reason, b.reason)),
      },
      files: state.files.sort((a, b) => byText(a.name, b.name)),
      counts,
      findings: kept,
      truncated: kept.length < totals.error + totals.warning + totals.info,
      ...(this.options.details && { groups: findings.groups() }),
    };
  }
}
