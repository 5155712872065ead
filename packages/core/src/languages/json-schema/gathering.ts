import type { Findings } from '../../report/findings.js';
import type { Evaluation, Miss } from './evaluation.js';
import { explained } from './forms.js';
import type { Node } from './node.js';
import { type Fault, topicOf } from './wording.js';

/** A report shows so many examples of each of so many topics, however few findings it keeps. */
const [EXAMPLES, TOPICS] = [3, 200];
/** Past so many faults in one document, one that two schemas find is counted twice. */
const MAX_REMEMBERED = 100_000;

interface Counted {
  keyword: string;
  topic: string;
  cause: Node;
  count: number;
}

/** The faults of one file. Only those that a report can show are put into words, and the rest are counted. */
export class Gathering {
  private faults: Fault[] = [];
  private counted = new Map<string, Counted>();
  private told = new Map<object | undefined, Set<string>>();
  private toldCount = 0;
  private readonly listed = new Map<string, number>();
  private readonly room: number;

  constructor(max: number) {
    this.room = Math.max(max, EXAMPLES);
  }

  add(miss: Miss, evaluation: Evaluation): void {
    const { keyword, at, node } = miss;
    const topic = topicOf(miss);
    const key = `${keyword} ${topic}`;
    if (
      this.toldCount < MAX_REMEMBERED &&
      !this.isNew(at?.holder, `${key} ${typeof miss.detail === 'string' ? miss.detail : ''}`, at?.step)
    )
      return;
    const [ofKeyword, ofTopic] = [this.listed.get(keyword) ?? 0, this.listed.get(key) ?? 0];
    if (ofTopic < this.room && ofKeyword < this.room + EXAMPLES * TOPICS * (ofTopic < EXAMPLES ? 2 : 1)) {
      this.listed.set(keyword, ofKeyword + 1).set(key, ofTopic + 1);
      this.faults.push(explained(miss, evaluation));
    } else
      (this.counted.get(key) ?? this.counted.set(key, { keyword, topic, cause: node, count: 0 }).get(key)!).count++;
  }

  /** Ends a document. It counts in `findings` what is not listed, and gives the rest. */
  end(findings: Findings, about: { rule: string; file: string }, reworded = (topic: string): string => topic): Fault[] {
    const { faults, counted } = this;
    for (const { keyword: code, topic, cause, count } of counted.values())
      findings.count({ ...about, code, severity: 'error', message: topic }, reworded(topic), count, cause);
    [this.faults, this.counted, this.told, this.toldCount] = [[], new Map(), new Map(), 0];
    return faults;
  }

  private isNew(holder: object | undefined, fault: string, step: string | number | undefined): boolean {
    const told = this.told.get(holder) ?? this.told.set(holder, new Set()).get(holder)!;
    this.toldCount++;
    return told.size < told.add(`${step} ${fault}`).size;
  }
}
