import type { Worker } from 'node:worker_threads';
import type { Report, Source } from '@rulegate/core';
import { collect, type Drafts } from '@rulegate/core/internal';
import type { Service } from '../../service.js';
import type { Gate } from '../config/gate.js';
import type { Counts } from '../counts.js';
import { Examiner } from '../examiner.js';
import { digestOf, type GateMessage, type Outcome } from '../message.js';
import { codesOf } from '../quarantine.js';
import { Differences } from './differences.js';
import { type Result, ShadowThread } from './thread.js';
import type { Finding } from './trial.js';

/** A function is frozen once it has answered, so it gives its shadow this long, at most once in a second. */
const BUDGET_MS = 100;
const BUDGET_EVERY_MS = 1000;
/** Files come seldom, so their function gives it longer. */
const FILE_BUDGET_MS = 3000;
const MAX_FILE_BYTES = 4 * 1024 * 1024;

interface End {
  message: Pick<GateMessage, 'id' | 'sender' | 'body'> & { path?: string };
  ruling: { outcome: Outcome; report?: Report };
}

const comparisonOf = ({ key }: Drafts): string => digestOf(key).slice(0, 16);

/** Runs a gate's drafts on what its live rules have ruled on. Nothing here throws, or has a say in an outcome. */
export class Shadow {
  private readonly thread: ShadowThread;
  private readonly working = new Set<Promise<void>>();
  private differences: Differences | undefined;
  private waitedAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly gate: Gate,
    private readonly service: Service,
    private readonly counts: Counts,
    start: (gate: Gate) => Worker,
  ) {
    const onDeath = (reason: string): void =>
      service.telemetry.error('shadow was stopped', { gate: gate.name, reason });
    this.thread = new ShadowThread(() => start(gate), onDeath);
  }

  drafts(): Promise<Drafts | undefined> {
    return new Examiner(this.gate, this.service).drafts();
  }

  differencesOf(drafts: Drafts): Differences {
    const comparison = comparisonOf(drafts);
    if (this.differences?.comparison !== comparison)
      this.differences = new Differences(this.service.store, this.gate.name, comparison);
    return this.differences;
  }

  /** Takes messages that `examiner` has checked, and does not wait for the drafts. */
  async offer(examiner: Examiner, ends: readonly End[]): Promise<void> {
    const ruled = ends.filter(({ ruling }) => ruling.outcome !== 'held');
    if (ruled.length === 0) return;
    const drafts = await examiner.drafts().catch((error) => this.complain(error));
    if (drafts) this.begin(this.compare(drafts, ruled));
    else this.stop();
  }

  stop(): void {
    this.thread.stop();
  }

  async offerFile(
    upload: { id: string; sender: string; path: string },
    source: Source,
    ruling: End['ruling'],
  ): Promise<void> {
    const drafts = ruling.outcome !== 'held' && (await this.drafts().catch((error) => this.complain(error)));
    if (!drafts) return;
    if (source.size > MAX_FILE_BYTES) return this.counts.addShadow(comparisonOf(drafts), 'skipped', 1);
    const reading = collect(source.read(0, source.size));
    this.begin(reading.then((body) => this.compare(drafts, [{ message: { ...upload, body }, ruling }])));
    await this.until(FILE_BUDGET_MS);
  }

  /** For a function that is about to answer. Under a steady load its shadow works during the next call instead. */
  async linger(): Promise<void> {
    if (this.working.size === 0 || performance.now() < this.waitedAt + BUDGET_EVERY_MS) return;
    this.waitedAt = performance.now();
    await this.until(BUDGET_MS);
  }

  /** Waits for the work that has begun, but no longer than this. */
  async until(milliseconds: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise((resolve) => {
      timer = setTimeout(resolve, milliseconds);
    });
    await Promise.race([Promise.all(this.working), late]);
    clearTimeout(timer);
  }

  private begin(work: Promise<void>): void {
    const guarded = work.catch((error) => this.complain(error)).finally(() => this.working.delete(guarded));
    this.working.add(guarded);
  }

  private complain(error: unknown): undefined {
    this.service.telemetry.error('shadow failed', { gate: this.gate.name, error });
  }

  private async compare(drafts: Drafts, ends: End[]): Promise<void> {
    const specimens = ends.map(({ message: { id, body, path }, ruling }) => ({
      id,
      body,
      path,
      wasAccepted: ruling.outcome === 'accepted',
    }));
    const differences = this.differencesOf(drafts);
    const result: Result = await this.thread.run({ pins: drafts.pins, specimens });
    const { comparison } = differences;
    if (typeof result === 'string') return this.counts.addShadow(comparison, result, ends.length);
    const failed = result.filter((finding) => finding === 'failed').length;
    this.counts.addShadow(comparison, 'failed', failed);
    this.counts.addShadow(comparison, 'checked', ends.length - failed);
    await Promise.all(result.map((finding, index) => this.note(differences, ends[index]!, finding)));
  }

  private async note(differences: Differences, { message, ruling }: End, finding: Finding): Promise<void> {
    if (finding === 'same' || finding === 'failed') return;
    const [would, report] =
      finding === 'accept' ? (['accept', ruling.report!] as const) : (['reject', finding] as const);
    const codes = codesOf(report);
    this.counts.addShadow(
      differences.comparison,
      would === 'accept' ? 'wouldAccept' : 'wouldReject',
      1,
      would === 'reject' ? codes : [],
    );
    const { id, sender, path, body } = message;
    await differences.keep({ id, would, sender, path, codes, receivedAt: new Date().toISOString(), report }, body);
  }
}
