import { byKind, byPlace, bySeverity, byText, byWeight } from './order.js';
import type { Count, Finding, Group, Severity, Status } from './report.js';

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
  /** The last finding that survived a trim. Nothing that sorts after it can be among the first. */
  bound?: Finding;
  topics: Map<string, Topic>;
  topicBound?: string;
}

/** Plain data, so that it can cross threads and be stored. */
export interface FindingsState {
  buckets: Map<string, Bucket>;
  verdicts: Map<string, Status>;
}

export const worse = (a: Status, b: Status | undefined): Status =>
  a === 'invalid' || b === 'invalid' ? 'invalid' : a === 'incomplete' || b === 'incomplete' ? 'incomplete' : 'valid';

/**
 * Counts every finding and keeps the first few. What is kept depends only on the findings, never on the order in
 * which they arrive or are merged, so any split of the work gives the same report.
 */
export class Findings {
  readonly state: FindingsState = { buckets: new Map(), verdicts: new Map() };
  private last: Bucket | undefined;

  constructor(readonly max: number = DEFAULT_MAX_FINDINGS) {}

  /** A finding about the input. `topic` words the fault without its values, and so gathers its repeats. */
  add(finding: Finding, topic = ''): void {
    this.record(finding, topic);
    if (finding.severity === 'error') this.mark(finding.file, 'invalid');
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
      for (const finding of from.kept) this.keep(bucket, finding);
      for (const [title, { count, examples }] of from.topics) gather(bucket, title, count, examples);
    }
  }

  counts(): Count[] {
    return [...this.state.buckets.values()]
      .map(({ rule, code, severity, count }) => ({ rule, code, severity, count }))
      .sort(byKind);
  }

  /** The first `max` of each rule and code. Errors are kept before warnings of the same code. */
  kept(): Finding[] {
    if (this.state.buckets.size === 0) return [];
    const byCode = new Map<string, Finding[]>();
    for (const { rule, code, kept } of this.state.buckets.values()) {
      const key = `${rule}\0${code}`;
      byCode.set(key, (byCode.get(key) ?? []).concat(kept));
    }
    return [...byCode.values()].flatMap((all) => all.sort(byWeight).slice(0, this.max)).sort(byPlace);
  }

  groups(): Group[] {
    const all = [...this.state.buckets.values()].sort(byKind).flatMap((bucket) => {
      const { rule, code, severity } = bucket;
      trimTopics(bucket);
      const groups = [...bucket.topics].map(([title, { count, examples }]): Group => {
        return { rule, code, severity, count, title: title || examples[0]!.message, examples };
      });
      groups.sort((a, b) => b.count - a.count || byText(a.title, b.title));
      const rest = groups.reduce((left, group) => left - group.count, bucket.count);
      if (rest > 0)
        groups.push({ rule, code, severity, count: rest, title: 'Other faults of this kind', examples: [] });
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
    this.keep(bucket, finding);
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

  private keep(bucket: Bucket, finding: Finding): void {
    if (bucket.bound && byPlace(finding, bucket.bound) >= 0) return;
    if (bucket.kept.push(finding) <= this.max * 2) return;
    bucket.kept.sort(byPlace).length = this.max;
    bucket.bound = bucket.kept.at(-1);
  }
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
