import { sizeOf, type Unit } from '../input/documents.js';
import type { Input } from '../input/source.js';
import { Inventory } from '../input/units.js';
import { YAML_ASIDE } from '../input/yaml-signs.js';
import type { Limits } from '../limits.js';
import type { ValidateOptions } from '../options.js';
import type { Report } from '../report/report.js';
import { Run } from '../report/run.js';
import { type TimeLimit, timeLimit } from '../text/deadline.js';
import { conclude } from './merge/conclude.js';
import { Plan } from './plan/plan.js';
import { Sessions } from './plan/sessions.js';
import { FileChecker } from './read/files.js';
import { isWanted } from './read/intake.js';
import type { Resources } from './resources.js';

/** Lends the units of the inputs to `use`. */
export async function withInventory<T>(
  inputs: readonly Input[],
  limits: Limits,
  use: (inventory: Inventory) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const inventory = new Inventory(limits);
  try {
    for (const input of inputs) await inventory.add(input, signal);
    return await use(inventory);
  } finally {
    await inventory.discard();
  }
}

/** One check, or one thread's or one invocation's share of it. Each unit is read alone, and a merge makes the report. */
export class Check {
  readonly sessions: Sessions;
  readonly files: FileChecker;
  private done = 0;

  private constructor(
    readonly run: Run<ValidateOptions>,
    plan: Plan,
    readonly resources: Resources,
    private readonly limit: TimeLimit | undefined,
  ) {
    this.sessions = new Sessions(run, plan, resources);
    this.files = new FileChecker(this.sessions);
  }

  static async start(resources: Resources, options: ValidateOptions): Promise<Check> {
    const { timeout, signal } = options;
    const limit = timeout === undefined ? undefined : timeLimit(1000 * timeout, signal);
    const run = new Run(resources.resolver.limits, limit ? { ...options, signal: limit.signal } : options);
    return new Check(run, await Plan.of(run, resources), resources, limit);
  }

  /** Gives back its timer and its temporary file. */
  close(): void {
    this.limit?.end();
    this.sessions.close();
  }

  /** Reads one of units that have `totalBytes` together. */
  async read(unit: Unit, totalBytes: number): Promise<void> {
    await this.files.checkUnit(unit, (bytes) =>
      this.run.options.onProgress?.({ file: unit.name, bytes: this.done + bytes, totalBytes }),
    );
    this.passed(unit);
  }

  /** Counts a unit as read. */
  passed(unit: Unit): void {
    this.done += sizeOf(unit);
  }

  /** Only once all units are read is it known that YAML stands beside no other data. Then it is the data. */
  private async readLoneYaml(units: readonly Unit[]): Promise<void> {
    const { files } = this.run.state;
    if (files.some(({ status }) => status !== 'skipped') || !files.some(({ reason }) => reason === YAML_ASIDE)) return;
    if (!isWanted(this.sessions, 'yaml')) return;
    files.length = 0;
    this.files.readsAllYaml = true;
    for (const unit of units) await this.files.checkUnit(unit, () => {});
  }

  async report(inventory?: Inventory): Promise<Report> {
    const { run } = this;
    if (inventory) await this.readLoneYaml(inventory.units);
    for (const found of inventory?.left ?? []) this.files.note(found);
    const report = await conclude(this.sessions);
    if (run.options.details && report.counts.length > 0)
      report.glossary = await (await import('./merge/glossary.js')).glossaryOf(report, this.resources);
    if (inventory && run.options.details) {
      await (await import('./read/source-lines.js')).attachExcerpts(
        report,
        inventory.units,
        run.limits,
        run.options.signal,
      );
    }
    return report;
  }
}
