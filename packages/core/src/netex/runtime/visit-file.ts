import { OutOfTime } from '../../text/deadline.js';
import type { XmlHandler } from '../../xml/events.js';
import { FileIndex, type Reported } from '../ids/file-index.js';
import { DUPLICATES, OBJECTS, REFERENCES } from '../ids/packed-ids.js';
import { ModelBuilder } from '../model/builder.js';
import { Dispatch, type Hook, refuseAsync } from '../model/dispatch.js';
import { FileModel } from '../model/element.js';
import type { FactCollector, FactKeeper, NetexElement, Spot, Visitors } from '../rule.js';
import { type FileFacts, packed } from './file-facts.js';
import { type ActiveRule, collectorKey, type Outlet, reportCrash, reporterFor, ruleKey } from './reporting.js';

export interface FileSetting {
  file: string;
  zipEntry: string | undefined;
  isAlone: boolean;
  /** These two come from the schema, if there is one. */
  reported: Reported | undefined;
  view: ((element: NetexElement) => unknown) | undefined;
}

/** Runs the rules over one file, as the first of the two steps of a check. */
export class NetexFileCheck {
  readonly handler: XmlHandler;
  readonly dispatch = new Dispatch();
  private readonly index: FileIndex;
  private readonly kept = new Map<string, unknown[]>();
  /** By key, the rules that read it. Other facts may be objects that packing would spoil, and stay as they are. */
  private readonly packable = new Map<string, string[]>([OBJECTS, REFERENCES, DUPLICATES].map((key) => [key, []]));
  private readonly endings: [rules: string[], action: () => void][] = [];
  private readonly crashed = new Set<string>();

  constructor(
    rules: readonly ActiveRule[],
    private readonly setting: FileSetting,
    private readonly outlet: Outlet,
  ) {
    const { file, reported, view } = setting;
    const model = new FileModel(
      file,
      (reason) => {
        for (const rule of builder.current?.rules ?? []) outlet.skip(rule, reason);
      },
      reported?.refused,
    );
    this.index = new FileIndex(model);
    const builder = new ModelBuilder(model, this.dispatch, this.index, (hook, error, element) =>
      this.stop(hook, error, element.spot()),
    );
    this.handler = builder;

    for (const collector of new Set<FactCollector>(rules.flatMap(({ rule }) => rule.needs ?? []))) {
      const users = rules.filter(({ rule }) => rule.needs?.includes(collector)).map(({ rule }) => rule.name);
      if (collector.byFile) this.packable.set(collectorKey(collector), users);
      this.start(users, () => collector.visit(this.keeper(collectorKey(collector), users)));
    }
    for (const active of rules) {
      const { rule } = active;
      if (rule.finishByFile) this.packable.set(ruleKey(rule), [rule.name]);
      const typed = <T>(element: NetexElement): T => {
        if (!rule.typed || !view)
          throw new Error(rule.typed ? 'its typed view needs a schema' : 'to use typed, it must have `typed: true`');
        return view(element) as T;
      };
      this.start(
        [rule.name],
        () => rule.visit?.({ ...reporterFor(active, outlet), typed, ...this.keeper(ruleKey(rule), [rule.name]) }) ?? {},
      );
    }
  }

  finish(mustPack = false): FileFacts {
    const { file, reported, isAlone } = this.setting;
    const { kept } = this;
    for (const [rules, action] of this.endings) this.guarded(rules, action);
    const { classes, objects, references, duplicates } = this.index.finish(reported, isAlone);
    kept.set(OBJECTS, [objects]).set(REFERENCES, [references]).set(DUPLICATES, duplicates);
    const refuse = (key: string, error: unknown): void => this.crash(this.packable.get(key)!, error, undefined);
    const facts = mustPack ? packed(kept, this.packable, refuse) : { kept };
    return { file, classes, ...facts, crashed: [...this.crashed], held: this.outlet.held };
  }

  private keeper(key: string, rules: string[]): FactKeeper<unknown> {
    const facts: unknown[] = [];
    this.kept.set(key, facts);
    return {
      file: this.setting.file,
      zipEntry: this.setting.zipEntry,
      isAlone: this.setting.isAlone,
      keep: (fact) => void facts.push(fact),
      atEnd: (action) => void this.endings.push([rules, action]),
    };
  }

  private start(rules: string[], visitors: () => Visitors | readonly Visitors[]): void {
    this.guarded(rules, () => this.dispatch.add(rules, visitors()));
  }

  private guarded(rules: string[], action: () => void): void {
    try {
      refuseAsync(action());
    } catch (error) {
      this.crash(rules, error, undefined);
    }
  }

  private stop(hook: Hook, error: unknown, spot: Spot): void {
    hook.check = () => undefined;
    this.crash(hook.rules, error, spot);
  }

  private crash(rules: readonly string[], error: unknown, spot: Spot | undefined): void {
    if (error instanceof OutOfTime) throw error;
    for (const rule of rules) {
      if (!this.crashed.has(rule)) reportCrash(this.outlet, rule, error, spot, this.setting.file);
      this.crashed.add(rule);
    }
  }
}
