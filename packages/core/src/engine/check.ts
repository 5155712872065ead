import type { Rule } from '../cxio/rule.js';
import { sizeOf, type Unit } from '../input/documents.js';
import type { Input } from '../input/source.js';
import { Inventory } from '../input/units.js';
import type { Limits } from '../limits.js';
import type { Report } from '../report/report.js';
import { FileChecker } from './check-file.js';
import { conclude } from './conclude.js';
import type { ValidateOptions } from './options.js';
import { Plan } from './plan.js';
import type { Resources } from './resources.js';
import { RuleScope } from './rule-scope.js';
import { Run } from './run.js';

/** Lends the units of the inputs to `use`. */
export async function withInventory<T>(
  inputs: readonly Input[],
  limits: Limits,
  use: (inventory: Inventory) => Promise<T>,
): Promise<T> {
  const inventory = new Inventory(limits);
  try {
    for (const input of inputs) await inventory.add(input);
    return await use(inventory);
  } finally {
    await inventory.discard();
  }
}

/** One check, or one thread's or one invocation's share of it. Each unit is read alone, and a merge makes the report. */
export class Check {
  readonly scope: RuleScope;
  readonly files: FileChecker;
  private done = 0;

  private constructor(
    readonly run: Run,
    readonly plan: Plan,
    readonly resources: Resources,
    engineRules: ReadonlyMap<string, Rule>,
  ) {
    this.scope = new RuleScope(run, plan, resources.resolver, engineRules);
    this.files = new FileChecker(run, plan, this.scope);
  }

  static async start(
    resources: Resources,
    options: ValidateOptions,
    engineRules: ReadonlyMap<string, Rule> = new Map(),
  ): Promise<Check> {
    const run = new Run(resources.resolver.limits, options);
    return new Check(run, await Plan.of(run, resources), resources, engineRules);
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

  async report(inventory?: Inventory): Promise<Report> {
    const { run } = this;
    for (const found of inventory?.left ?? []) this.files.note(found);
    const report = await conclude(run, this.plan);
    if (inventory && run.options.details) {
      await (await import('./details.js')).attachExcerpts(report, inventory.units, run.limits, run.options.signal);
    }
    return report;
  }
}
