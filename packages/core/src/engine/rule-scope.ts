import { fold } from '../cxio/literals.js';
import type { Rule } from '../cxio/rule.js';
import type { Use } from '../cxio/script.js';
import { describeLimit } from '../limits.js';
import { CheckFault, type Place } from '../report/faults.js';
import { isUrl, publicForm } from '../resolve/fetch-error.js';
import type { Resolved, RuleResolver } from '../resolve/rule-resolver.js';
import { didYouMean, shorten } from '../text/wording.js';
import type { Plan } from './plan.js';
import type { Run } from './run.js';

/** What a script has made of a name. */
export type Definition = Rule | 'faulty' | 'dropped';

/** Finds the rules that messages use: in their script, then in the engine, then in the store. */
export class RuleScope {
  /** What the scripts of this run have defined and dropped. The engine takes it over when the run ends. */
  readonly changes = new Map<string, Definition>();
  /** One answer for each name and URL holds for the whole run. */
  private readonly lookups = new Map<string, Promise<Resolved | undefined>>();
  private urls = 0;

  constructor(
    private readonly run: Run,
    private readonly plan: Plan,
    readonly resolver: RuleResolver,
    readonly engineRules: ReadonlyMap<string, Rule>,
  ) {}

  forget(name: string): void {
    this.lookups.delete(fold(name));
  }

  /** Gives `undefined` when the rule cannot be had. That has been reported by then. */
  async find(use: Use, script: Map<string, Definition>, file: string, place: () => Place): Promise<Rule[] | undefined> {
    const key = use.isUrl ? use.target : fold(use.target);
    const defined = script.get(key);
    if (defined === 'faulty') return undefined;
    if (typeof defined === 'object') return [defined];
    if (this.plan.named.has(key)) return [];
    if (!defined && this.engineRules.has(key)) return [this.engineRules.get(key)!];
    const name = shorten(publicForm(use.target), 200);
    try {
      const lookup = this.lookups.get(key) ?? this.lookUp(use);
      this.lookups.set(key, lookup);
      const document = await lookup;
      if (!document) throw this.notFound(name, script);
      if (!this.run.admit(document, file)) return undefined;
      if (document.cxio.length === 0)
        throw new CheckFault('bad-rule', `${name} is a NeTEx ruleset, and cannot check a message`);
      return document.cxio.filter((rule) => !this.plan.applies(rule, document));
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      // The name is the message's to choose, so past a few they share one row in the report.
      const rule = this.run.state.skipped.length < 100 ? name : 'other rules';
      this.run.missRule(rule, error, { file, ...place() });
      return undefined;
    }
  }

  private async lookUp({ target, isUrl }: Use): Promise<Resolved | undefined> {
    this.run.checkTime();
    if (!isUrl) return this.resolver.fromStore(target);
    if (++this.urls <= this.run.limits.urls) return this.resolver.fromUrl(target, false);
    throw new CheckFault('limit', `The number of rule URLs is past ${describeLimit(this.run.limits, 'urls')}`);
  }

  private notFound(name: string, script: Map<string, Definition>): CheckFault {
    if (script.get(fold(name)) === 'dropped')
      return new CheckFault('rule-not-found', `The rule ${name} was dropped before this message`);
    const known = [
      ...script.keys(),
      ...[...this.plan.named].filter((each) => !isUrl(each)),
      ...this.engineRules.keys(),
    ];
    const { hint = 'Define it before the message, or store it.' } = didYouMean(name, known);
    return new CheckFault('rule-not-found', `There is no rule named ${name}`, { hint });
  }
}
