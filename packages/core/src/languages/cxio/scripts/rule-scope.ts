import { isUrl, publicForm } from '../../../fetch/fetch-error.js';
import { describeLimit } from '../../../limits.js';
import { CheckFault, type Place } from '../../../report/faults.js';
import { didYouMean, shorten } from '../../../text/wording.js';
import { admit } from '../../documents.js';
import type { RuleDocument, Task, Tools } from '../../language.js';
import type { CommonRules } from '../common-rules.js';
import type { Rule } from '../rules/rule.js';
import { fold } from '../syntax/literals.js';
import type { Use } from '../syntax/script.js';

/** What a script has made of a name. */
export type Definition = Rule | 'faulty' | 'dropped';

/** The rules that scripts have left with each engine. */
const definedIn = new WeakMap<Tools, Map<string, Rule>>();

export const heldRule = (name: string, tools: Tools): Rule | undefined => definedIn.get(tools)?.get(fold(name));

/** Finds the rules that messages use: in their script, then in the engine, then in the store. */
export class RuleScope {
  /** What the scripts of this run have defined and dropped. The engine takes it over when the run ends. */
  readonly changes = new Map<string, Definition>();
  /** One answer for each name and URL holds for the whole run. */
  private readonly lookups = new Map<string, Promise<RuleDocument | undefined>>();
  private urls = 0;
  readonly engineRules: Map<string, Rule>;
  /** The names under which a message may ask for rules that apply already. */
  private readonly named: Set<string>;

  constructor(
    private readonly task: Task<Rule>,
    readonly common: CommonRules,
  ) {
    this.engineRules = definedIn.get(task.tools) ?? new Map();
    definedIn.set(task.tools, this.engineRules);
    this.named = new Set([...task.request.named, ...common.all.map(({ name }) => name.toLowerCase())]);
  }

  commit(): void {
    for (const [name, rule] of this.changes) {
      if (typeof rule === 'object') this.engineRules.set(name, rule);
      else this.engineRules.delete(name);
    }
  }

  forget(name: string): void {
    this.lookups.delete(fold(name));
  }

  /** Gives `undefined` when the rule cannot be had. That has been reported by then. */
  async find(use: Use, script: Map<string, Definition>, file: string, place: () => Place): Promise<Rule[] | undefined> {
    const key = use.isUrl ? use.target : fold(use.target);
    const defined = script.get(key);
    if (defined === 'faulty') return undefined;
    if (typeof defined === 'object') return [defined];
    if (this.named.has(key)) return [];
    if (!defined && this.engineRules.has(key)) return [this.engineRules.get(key)!];
    const name = shorten(publicForm(use.target), 200);
    try {
      const lookup = this.lookups.get(key) ?? this.lookUp(use);
      this.lookups.set(key, lookup);
      const document = await lookup;
      if (!document) throw this.notFound(name, script);
      if (!admit(this.task.run, document, file)) return undefined;
      if (document.language.name !== 'cxio')
        throw new CheckFault('bad-rule', `${name} is ${document.language.title}, and cannot check a message`);
      return (document.rules as Rule[]).filter((rule) => !this.common.has(rule, document));
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      // The name is the message's to choose, so past a few they share one row in the report.
      const rule = this.task.run.state.skipped.length < 100 ? name : 'other rules';
      this.task.run.missRule(rule, error, { file, ...place() });
      return undefined;
    }
  }

  private async lookUp({ target, isUrl }: Use): Promise<RuleDocument | undefined> {
    this.task.run.checkTime();
    if (!isUrl) return this.task.tools.resolver.fromStore(target, this.task.run.options.pins);
    if (++this.urls <= this.task.run.limits.urls) return this.task.tools.resolver.fromUrl(target, false);
    throw new CheckFault('limit', `The number of rule URLs is past ${describeLimit(this.task.run.limits, 'urls')}`);
  }

  private notFound(name: string, script: Map<string, Definition>): CheckFault {
    if (script.get(fold(name)) === 'dropped')
      return new CheckFault('rule-not-found', `The rule ${name} was dropped before this message`);
    const known = [...script.keys(), ...[...this.named].filter((each) => !isUrl(each)), ...this.engineRules.keys()];
    const { hint = 'Define it before the message, or store it.' } = didYouMean(name, known);
    return new CheckFault('rule-not-found', `There is no rule named ${name}`, { hint });
  }
}
