import type { Limits } from '../limits.js';
import { deadlineOf, isLate, lendDeadline, OutOfStack, OutOfTime } from '../text/deadline.js';
import { CheckFault, InputFault, type Place, timedOut } from './faults.js';
import { EVERY_FILE, Findings, type FindingsState, type Witness, worse } from './findings.js';
import { byText } from './order.js';
import { type PlacedStops, plotted } from './plotted.js';
import {
  ENGINE_RULE,
  type FileSummary,
  type Finding,
  type Report,
  SCHEMA_RULE,
  type Skipped,
  type Status,
  type Summary,
} from './report.js';

/** What has been learnt from some of an input's files. It is plain data, and any two can be merged. */
export interface RunState {
  findings: FindingsState;
  /** Findings about the check and not about one file. Every part may make them, and the report has each once. */
  notes: Map<string, Finding>;
  files: FileSummary[];
  rules: Set<string>;
  skipped: Skipped[];
  schemas: Set<string>;
  /** Messages and documents that there was something to check in. */
  checked: number;
  /** By language, what it has kept of each file. */
  kept: Map<string, unknown[]>;
  /** Whether some file that may be NeTEx was not read to its end. */
  isPartial: boolean;
  /** By name, the text of each file of rules and the hash of the schema, to show that all parts used the same. */
  versions: Map<string, string>;
  /** Each stored ruleset that was used, as SLUG@REVISION. A part that a release without revisions has stored lacks it. */
  revisions?: Set<string>;
}

const emptyState = ({ state }: Findings): RunState => ({
  findings: state,
  notes: new Map(),
  files: [],
  rules: new Set(),
  skipped: [],
  schemas: new Set(),
  checked: 0,
  kept: new Map(),
  isPartial: false,
  versions: new Map(),
});

/** Where a check has several revisions of one ruleset, all but the first keep their number in their key. */
function bySlug(used: Set<string>): Record<string, number> {
  const revisions = new Map<string, number>();
  for (const reference of [...used].sort(byText)) {
    const [slug = '', revision] = reference.split('@');
    revisions.set(revisions.has(slug) ? reference : slug, Number(revision));
  }
  return Object.fromEntries(revisions);
}

interface RunOptions {
  maxFindings?: number;
  findingsOf?: string;
  details?: boolean;
  strict?: boolean;
  signal?: AbortSignal;
  witness?: Witness;
}

/** Why a rule is listed as skipped after a time-out. */
export const UNFINISHED = 'Time ran out before it had finished';

/** Gathers the results of one check, and makes its report. */
export class Run<Options extends RunOptions = RunOptions> {
  findings: Findings;
  state: RunState;
  /** These three are known only to the merge. */
  summary: Summary | undefined;
  today: string | undefined;
  stops: PlacedStops | undefined;
  private readonly deadline: number;

  constructor(
    readonly limits: Limits,
    readonly options: Options,
  ) {
    const { maxFindings, strict, witness, findingsOf } = options;
    this.findings = new Findings(maxFindings, undefined, strict === true, witness, findingsOf);
    this.state = emptyState(this.findings);
    this.deadline = deadlineOf(options.signal);
  }

  /** Hands over what has been gathered, and starts afresh. */
  take(): RunState {
    const { state } = this;
    this.findings = this.findings.fresh();
    this.state = emptyState(this.findings);
    return state;
  }

  absorb(other: RunState): void {
    const { state } = this;
    this.findings.merge(other.findings);
    for (const [key, finding] of other.notes) state.notes.set(key, finding);
    for (const file of other.files) state.files.push(file);
    for (const rule of other.rules) state.rules.add(rule);
    for (const { rule, reason } of other.skipped) this.skip(rule, reason);
    for (const [language, all] of other.kept) for (const kept of all) this.keep(language, kept);
    for (const schema of other.schemas) state.schemas.add(schema);
    if (other.revisions) state.revisions = new Set([...(state.revisions ?? []), ...other.revisions]);
    state.checked += other.checked;
    state.isPartial ||= other.isPartial;
    for (const [rule, version] of other.versions) {
      if ((state.versions.get(rule) ?? version) === version) state.versions.set(rule, version);
      else
        this.fail(
          {
            rule: rule.startsWith(`${SCHEMA_RULE} `) ? SCHEMA_RULE : rule,
            code: 'rules-changed',
            message: 'This was changed while the input was being checked',
            file: '',
          },
          EVERY_FILE,
        );
    }
  }

  keep(language: string, kept: unknown): void {
    if (!this.state.kept.get(language)?.push(kept)) this.state.kept.set(language, [kept]);
  }

  skip(rule: string, reason: string): void {
    const { skipped } = this.state;
    if (!skipped.some((each) => each.rule === rule && each.reason === reason)) skipped.push({ rule, reason });
  }

  /** Adds a finding once, however often it is made. */
  note(finding: Finding): void {
    const { rule, code, file, line, column, message } = finding;
    const key = [rule, code, file, line, column, message].join('\0');
    if (!this.state.notes.get(key)?.retryable) this.state.notes.set(key, finding);
  }

  /** Notes a failure of the check, which leaves `affects` incomplete. */
  fail({ rule, code, ...rest }: Omit<Finding, 'severity'>, affects: string): void {
    this.note({ rule, code, severity: 'error', ...rest });
    this.findings.mark(affects, 'incomplete');
  }

  /** Reports a rule that could not be had. `where` is the message that asked for it, if one did. */
  missRule(name: string, fault: CheckFault, where?: { file: string } & Place): void {
    if (where) this.findings.fail(fault.finding(name, where), where.file);
    else this.fail(fault.finding(name, { file: '' }), EVERY_FILE);
    if (this.state.skipped.length < 100) this.skip(name, fault.message);
  }

  noteRevision(slug: string, revision: number): void {
    this.state.revisions ??= new Set();
    this.state.revisions.add(`${slug}@${revision}`);
  }

  noteStale(url: string, reason: string): void {
    const message = `A stored copy of this URL was used, since ${reason}`;
    this.note({ rule: url, code: 'stale-rule', severity: 'warning', message, file: url });
  }

  /** Turns what stopped the reading of a file into its finding. */
  stopped({ name: file, format }: FileSummary, error: InputFault | CheckFault): void {
    if (!['cxio', 'json', 'jsonl', 'yaml', 'csv'].includes(format)) this.state.isPartial = true;
    if (error instanceof InputFault) this.findings.add(error.finding(file));
    else this.fail(error.finding(ENGINE_RULE, { file: error.code === 'timeout' ? '' : file }), file);
  }

  get isLate(): boolean {
    return isLate(this.options.signal);
  }

  /** @throws CheckFault once the caller's signal has fired. */
  checkTime(): void {
    if (this.isLate) throw timedOut();
  }

  /**
   * Runs work that does not wait, and has its long steps heed the deadline.
   * @throws CheckFault
   */
  inTime<T>(work: () => T): T {
    const before = lendDeadline(this.deadline);
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfStack)
        throw new CheckFault('limit', error.message, {
          hint: 'Write it without lookaround, backreferences and repeats past 1,000, and it runs on a text of any size.',
        });
      throw error instanceof OutOfTime ? timedOut() : error;
    } finally {
      lendDeadline(before);
    }
  }

  report(): Report {
    const { state, findings } = this;
    const { verdicts } = findings.state;
    // A note that is an error has been counted in the verdicts already.
    for (const finding of state.notes.values())
      if (finding.severity === 'error') findings.record(finding, finding.message);
      else findings.add(finding, finding.message);
    const { details = false } = this.options;
    const { totals, counts, findings: kept, truncated, omitted, groups, countsByFile } = findings.results(details);
    const { adjustments } = findings;
    const stops = details ? this.stops : undefined;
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
        schema: [...state.schemas].sort(byText).join(', ') || null,
        rules: [...state.rules].filter((rule) => !adjustments?.isOff(rule)).sort(byText),
        skipped: state.skipped.sort((a, b) => byText(a.rule, b.rule) || byText(a.reason, b.reason)),
        ...(state.revisions && { revisions: bySlug(state.revisions) }),
        ...(this.options.strict === true && { strict: true }),
        ...(this.today && { today: this.today }),
        ...(adjustments && { adjusted: [...adjustments.all] }),
      },
      ...(this.summary && { summary: { ...this.summary, ...(stops && { stops: plotted(stops, kept) }) } }),
      files: state.files.sort((a, b) => byText(a.name, b.name)),
      counts,
      findings: kept,
      truncated,
      ...(truncated && { omitted }),
      ...(groups && { groups }),
      ...(countsByFile && { countsByFile }),
    };
  }
}
