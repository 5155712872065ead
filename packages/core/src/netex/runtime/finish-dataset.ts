import { EVERY_FILE } from '../../report/findings.js';
import { byText } from '../../report/order.js';
import { UNFINISHED } from '../../report/run.js';
import { OutOfTime } from '../../text/deadline.js';
import { refuseAsync } from '../model/dispatch.js';
import type { Pass, Reporter } from '../rule.js';
import { MergedFacts, type Surroundings } from './dataset.js';
import type { FileFacts } from './file-facts.js';
import { type ActiveRule, type Outlet, reportCrash, reporterFor, ruleKey } from './reporting.js';

/** Lets other work have its turn, and then runs some under the check's deadline. */
type InTurn = (work: () => void | Promise<void>) => Promise<void>;

/** A rule that has not finished yet. */
interface Waiting extends ActiveRule {
  reporter: Reporter<unknown>;
  passes?: Iterator<Pass>;
  pass?: Pass;
}

class Finishing {
  readonly waiting = new Set<Waiting>();
  private running: Waiting | undefined;
  private readonly facts: MergedFacts;

  constructor(
    rules: readonly ActiveRule[],
    files: readonly FileFacts[],
    surroundings: Surroundings,
    private readonly outlet: Outlet,
    private readonly inTurn: InTurn,
  ) {
    const skip = (reason: string): void => this.running?.reporter.skip(reason);
    const needed = new Set(rules.flatMap(({ rule }) => rule.needs ?? []));
    this.facts = new MergedFacts(files, { ...surroundings, skip }, needed);
    const crashed = new Set(files.flatMap((each) => each.crashed));
    for (const active of rules) {
      const { name, finish, finishByFile } = active.rule;
      if ((finish || finishByFile) && !crashed.has(name))
        this.waiting.add({ ...active, reporter: reporterFor(active, outlet) });
    }
  }

  /** The rules make their passes side by side, so that a file is unpacked once for all of them. */
  async byFile(): Promise<void> {
    let passing = [...this.waiting].filter(({ rule }) => rule.finishByFile);
    for (;;) {
      for (const each of passing) await this.inTurn(() => this.attempt(each, () => this.advance(each)));
      passing = passing.filter(({ pass }) => pass);
      if (passing.length === 0) return;
      for (const file of this.facts.dataset.byFile()) {
        await this.inTurn(() => {
          for (const each of passing) this.attempt(each, () => each.pass?.(file));
        });
      }
    }
  }

  async whole(): Promise<void> {
    for (const each of this.waiting) {
      const { rule, reporter } = each;
      await this.inTurn(() =>
        this.attempt(each, () => {
          const context = { ...reporter, facts: this.facts.all(ruleKey(rule)) };
          return Promise.resolve(rule.finish!(this.facts.dataset, context)).catch((error) => this.crash(each, error));
        }),
      );
      this.waiting.delete(each);
    }
    this.running = undefined;
  }

  private advance(each: Waiting): void {
    const { facts } = this;
    const { rule, reporter } = each;
    if (!each.passes) {
      const passes = rule.finishByFile!(facts.dataset, {
        ...reporter,
        factsOf: (file) => facts.of(file, ruleKey(rule)),
      });
      refuseAsync(passes);
      if (!(Symbol.iterator in Object(passes)))
        throw new TypeError('finishByFile must be a generator, and not async: *finishByFile() {…}');
      each.passes = passes[Symbol.iterator]();
    }
    const next = each.passes.next();
    if (!next.done && typeof next.value !== 'function') throw new TypeError('finishByFile must yield functions');
    each.pass = next.done ? undefined : (file) => refuseAsync(next.value(file));
    if (next.done && !rule.finish) this.waiting.delete(each);
  }

  private attempt<T>(each: Waiting, work: () => T): T | undefined {
    if (!this.waiting.has(each)) return undefined;
    this.running = each;
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfTime) throw error;
      return void this.crash(each, error);
    }
  }

  private crash(each: Waiting, error: unknown): void {
    each.pass = undefined;
    this.waiting.delete(each);
    reportCrash(this.outlet, each.rule.name, error, undefined, EVERY_FILE);
  }
}

/** Runs the rules over the facts of all files, as the second of the two steps of a check. */
export async function finishRules(
  rules: readonly ActiveRule[],
  files: FileFacts[],
  surroundings: Surroundings,
  outlet: Outlet,
  inTurn: InTurn,
): Promise<void> {
  files.sort((a, b) => byText(a.file, b.file));
  const finishing = new Finishing(rules, files, surroundings, outlet, inTurn);
  const isLost = surroundings.shelf.failure !== undefined;
  try {
    if (isLost) return;
    await finishing.byFile();
    await finishing.whole();
  } finally {
    for (const { reporter } of finishing.waiting) reporter.skip(isLost ? 'There was no room on disk' : UNFINISHED);
    outlet.overlaps.settle([...files.flatMap(({ held }) => held ?? []), ...outlet.held], outlet.findings);
  }
}
