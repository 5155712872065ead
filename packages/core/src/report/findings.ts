import { isFailureOfCheck } from './coverage.js';
import { byKind, byPlace, bySeverity, byText } from './order.js';
import type { Count, CountByFile, Finding, Group, Report, Severity, Status } from './report.js';
import { type Filed, spread } from './spread.js';
import { isUnchecked, mattersToStrict } from './strict.js';
import type { Adjustments } from './triage/adjustments.js';

export const DEFAULT_MAX_FINDINGS = 100;
/** Stands for all files where a failure names the file that it affects. No file has this name. */
export const EVERY_FILE = '\0';
const EXAMPLES = 3;
const MAX_TOPICS = 200;

interface Topic {
  count: number;
  examples: Finding[];
}

/** All findings of one rule, code and severity. */
interface Bucket extends Count {
  kept: Finding[];
  /** The topic of each. A part that the first release has stored has none. */
  keptTopics?: string[];
  /** By topic, a finding that a trim has dropped. None after it in its file can be kept. */
  bounds?: Map<string, Finding>;
  topics: Map<string, Topic>;
  topicBound?: string;
  /** The count of each file. A part that an earlier release has stored has none. */
  files?: Map<string, number>;
}

/** Plain data, so that it can cross threads and be stored. */
export interface FindingsState {
  buckets: Map<string, Bucket>;
  verdicts: Map<string, Status>;
}

/** What a language knows one of its declarations by. It is compared by identity. */
export type Cause = object | string | number;

/** Hears of every finding about the input, however few of them are kept. */
export type Witness = (finding: Finding, cause: Cause | undefined) => void;

export const worse = (a: Status, b: Status | undefined): Status =>
  a === 'invalid' || b === 'invalid' ? 'invalid' : a === 'incomplete' || b === 'incomplete' ? 'incomplete' : 'valid';

/**
 * Counts every finding and keeps a few. What is kept depends only on the findings, never on the order in
 * which they arrive or are merged, so any split of the work gives the same report.
 */
export class Findings {
  readonly state: FindingsState = { buckets: new Map(), verdicts: new Map() };
  /** How many errors it has been given, here or by a merge. */
  errors = 0;
  private last: Bucket | undefined;

  constructor(
    readonly max: number = DEFAULT_MAX_FINDINGS,
    public adjustments?: Adjustments,
    readonly isStrict = false,
    private readonly witness?: Witness,
    /** The one file whose findings are kept. All are still counted. */
    private readonly listedFile?: string,
  ) {}

  /** An empty one that works alike. */
  fresh(): Findings {
    return new Findings(this.max, this.adjustments, this.isStrict, this.witness, this.listedFile);
  }

  /** Hands over what has been gathered, and starts afresh. */
  take(): FindingsState {
    const { buckets, verdicts } = this.state;
    const taken = { buckets: new Map(buckets), verdicts: new Map(verdicts) };
    buckets.clear();
    verdicts.clear();
    this.last = undefined;
    return taken;
  }

  /** A finding about the input. `topic` words the fault without its values, and so gathers its repeats. */
  add(given: Finding, topic = '', cause?: Cause): void {
    this.witness?.(given, cause);
    const isRaised = this.isStrict && given.severity === 'warning' && mattersToStrict(given.code);
    if (isRaised) {
      this.record({ ...given, severity: 'error' }, topic);
      if (isUnchecked(given.code)) this.mark(given.file, 'invalid');
      else this.mark(EVERY_FILE, 'incomplete');
      return;
    }
    const finding = this.adjustments ? this.adjustments.apply(given) : given;
    if (!finding) return;
    this.record(finding, topic);
    if (finding.severity === 'error') this.mark(finding.file, 'invalid');
  }

  /** Counts more findings of a kind of which enough have been added to fill a report. */
  count(given: Finding, topic: string, count: number, cause?: Cause): void {
    this.witness?.(given, cause);
    const finding = this.adjustments ? this.adjustments.apply(given) : given;
    if (!finding) return;
    const bucket = this.bucket(finding);
    bucket.count += count;
    countIn(bucket, finding.file, count);
    gather(bucket, topic, count, []);
    if (finding.severity !== 'error') return;
    this.errors += count;
    this.mark(finding.file, 'invalid');
  }

  /** A failure of the check itself. It leaves `affects` incomplete: one file, or `EVERY_FILE`. */
  fail(finding: Omit<Finding, 'severity'>, affects: string): void {
    const { rule, code, ...rest } = finding;
    this.record({ rule, code, severity: 'error', ...rest }, '');
    this.mark(affects, 'incomplete');
  }

  mark(file: string, status: Status): void {
    this.state.verdicts.set(file, worse(status, this.state.verdicts.get(file)));
  }

  merge(other: FindingsState): void {
    for (const [file, status] of other.verdicts) this.mark(file, status);
    for (const from of other.buckets.values()) {
      const bucket = this.bucket(from);
      bucket.count += from.count;
      for (const [file, count] of from.files ?? []) countIn(bucket, file, count);
      if (from.severity === 'error') this.errors += from.count;
      for (const [topic, finding] of filedIn(from)) this.keep(bucket, finding, topic);
      for (const [title, { count, examples }] of from.topics) gather(bucket, title, count, examples);
    }
  }

  counts(): Count[] {
    return [...this.state.buckets.values()]
      .map(({ rule, code, severity, count }) => ({ rule, code, severity, count }))
      .sort(byKind);
  }

  /** Gives nothing unless every finding was counted by its file. */
  private countsByFile(): CountByFile[] | undefined {
    const all: CountByFile[] = [];
    for (const { rule, code, severity, count, files = [] } of [...this.state.buckets.values()].sort(byKind)) {
      const sorted = [...files].sort(([a], [b]) => byText(a, b));
      if (sorted.reduce((sum, [, each]) => sum + each, 0) !== count) return undefined;
      all.push({ rule, code, severity, files: sorted });
    }
    return all;
  }

  /** At most `max` of each rule and code, with some of every topic. Errors are kept before warnings of the same code. */
  kept(): Finding[] {
    return this.chosen().map(([, finding]) => finding);
  }

  /** The fields of a report that tell of findings. */
  results(
    withGroups: boolean,
  ): Pick<Report, 'totals' | 'counts' | 'findings' | 'truncated' | 'omitted' | 'groups' | 'countsByFile'> {
    const [counts, chosen] = [this.counts(), this.chosen()];
    const totals = { error: 0, warning: 0, info: 0 };
    for (const { severity, count } of counts) totals[severity] += count;
    const omitted = totals.error + totals.warning + totals.info - chosen.length;
    const findings = chosen.map(([, finding]) => finding);
    return {
      totals,
      counts,
      findings,
      truncated: omitted > 0,
      ...(omitted > 0 && { omitted }),
      ...(withGroups && { groups: this.groups(chosen), countsByFile: this.countsByFile() }),
    };
  }

  /** Only a finding can say that a failure may pass, so one of those is kept even if none is asked for. */
  private roomIn({ kept }: Bucket): number {
    return this.max === 0 && kept.some(({ retryable }) => retryable) ? 1 : this.max;
  }

  private chosen(): Filed[] {
    if (this.state.buckets.size === 0) return [];
    const taken = new Map<string, number>();
    const all = [...this.state.buckets.values()].sort(byKind).flatMap((bucket) => {
      const key = `${bucket.rule}\0${bucket.code}`;
      const chosen = spread(filedIn(bucket), this.roomIn(bucket) - (taken.get(key) ?? 0));
      taken.set(key, (taken.get(key) ?? 0) + chosen.length);
      return chosen;
    });
    return all.sort((a, b) => byPlace(a[1], b[1]));
  }

  groups(chosen = this.chosen()): Group[] {
    const indexes = new Map<Bucket | Topic, number[]>();
    for (const bucket of this.state.buckets.values()) trimTopics(bucket);
    for (const [index, [topic, finding]] of chosen.entries()) {
      const bucket = this.bucket(finding);
      const owner = bucket.topics.get(topic) ?? bucket;
      if (!indexes.get(owner)?.push(index)) indexes.set(owner, [index]);
    }
    const all = [...this.state.buckets.values()].sort(byKind).flatMap((bucket) => {
      const { rule, code, severity } = bucket;
      const groups = [...bucket.topics].map(([title, topic]): Group => {
        const { count, examples } = topic;
        return {
          rule,
          code,
          severity,
          count,
          title: title || examples[0]!.message,
          examples,
          findings: indexes.get(topic) ?? [],
        };
      });
      groups.sort((a, b) => b.count - a.count || byText(a.title, b.title));
      const rest = groups.reduce((left, group) => left - group.count, bucket.count);
      if (rest > 0)
        groups.push({
          rule,
          code,
          severity,
          count: rest,
          title: 'Other faults of this kind',
          examples: [],
          findings: indexes.get(bucket) ?? [],
        });
      return groups;
    });
    return all.sort(
      (a, b) =>
        bySeverity(a, b) || Number(a.examples.length === 0) - Number(b.examples.length === 0) || b.count - a.count,
    );
  }

  /** Counts a finding, and leaves the verdicts alone. */
  record(finding: Finding, topic: string): void {
    const bucket = this.bucket(finding);
    bucket.count++;
    countIn(bucket, finding.file, 1);
    if (finding.severity === 'error') this.errors++;
    this.keep(bucket, finding, topic);
    gather(bucket, topic, 1, [finding]);
  }

  private bucket({ rule, code, severity }: { rule: string; code: string; severity: Severity }): Bucket {
    const { last } = this;
    if (last?.code === code && last.rule === rule && last.severity === severity) return last;
    const key = `${rule}\0${code}\0${severity}`;
    const bucket = this.state.buckets.get(key) ?? { rule, code, severity, count: 0, kept: [], topics: new Map() };
    this.state.buckets.set(key, bucket);
    this.last = bucket;
    return bucket;
  }

  private keep(bucket: Bucket, finding: Finding, topic: string): void {
    const isElsewhere = this.listedFile !== undefined && finding.file !== this.listedFile;
    // Whoever decides whether to try again reads the failures, so those are kept wherever they stand.
    if (isElsewhere && !finding.retryable && !isFailureOfCheck(finding)) return;
    const bound = bucket.bounds?.get(topic);
    if (bound?.file === finding.file && byPlace(finding, bound) >= 0) return;
    bucket.keptTopics ??= [];
    bucket.keptTopics.push(topic);
    if (bucket.kept.push(finding) <= this.max * 2 + 20) return;
    const all = filedIn(bucket);
    const chosen = new Set(spread(all, this.roomIn(bucket)));
    bucket.bounds = new Map(all.filter((each) => !chosen.has(each)));
    bucket.kept = [...chosen].map(([, each]) => each);
    bucket.keptTopics = [...chosen].map(([each]) => each);
  }
}

const filedIn = ({ kept, keptTopics }: Bucket): Filed[] => kept.map((finding, i) => [keptTopics?.[i] ?? '', finding]);

function countIn(bucket: Bucket, file: string, count: number): void {
  bucket.files ??= new Map();
  bucket.files.set(file, (bucket.files.get(file) ?? 0) + count);
}

function gather(bucket: Bucket, title: string, count: number, examples: Finding[]): void {
  let topic = bucket.topics.get(title);
  if (!topic) {
    if (bucket.topicBound !== undefined && title > bucket.topicBound) return;
    topic = { count: 0, examples: [] };
    bucket.topics.set(title, topic);
  }
  topic.count += count;
  for (const example of examples) {
    if (topic.examples.length === EXAMPLES && byPlace(example, topic.examples[EXAMPLES - 1]!) >= 0) continue;
    topic.examples = [...topic.examples, example].sort(byPlace).slice(0, EXAMPLES);
  }
  if (bucket.topics.size > MAX_TOPICS * 2) trimTopics(bucket);
}

/** Drops topics by title and not by count: a title among the first of all is among the first of every part. */
function trimTopics(bucket: Bucket): void {
  if (bucket.topics.size <= MAX_TOPICS) return;
  const titles = [...bucket.topics.keys()].sort(byText);
  for (const title of titles.slice(MAX_TOPICS)) bucket.topics.delete(title);
  bucket.topicBound = titles[MAX_TOPICS - 1];
}
