import { BUILT_IN_RULES } from '../netex/built-in.js';
import { findRule } from '../netex/catalogue.js';
import { configure } from '../netex/configure.js';
import type { AnyRule } from '../netex/rule.js';
import type { ActiveRule } from '../netex/session.js';
import { CheckFault } from '../report/faults.js';
import type { RuleResolver } from '../resolve/rule-resolver.js';
import type { OwnRules } from './options.js';
import type { Plan } from './plan.js';
import type { Run } from './run.js';

/** The rules that are known by name. One of the owner's replaces a built-in rule of the same name. */
export async function loadCatalogue(own: OwnRules | undefined): Promise<readonly AnyRule[]> {
  const added: AnyRule[] = [];
  for (const each of (typeof own === 'function' ? await own() : own) ?? []) {
    added.push(
      ...(typeof each === 'string' ? (await import('../resolve/rule-module.js')).loadRuleModule(each) : [each]),
    );
  }
  return [...BUILT_IN_RULES.filter(({ name }) => !findRule(added, name)), ...added];
}

/** The NeTEx rules of a plan, each with its options. A rule that cannot be set up is reported and left out. */
export async function activateRules(
  run: Run,
  plan: Plan,
  catalogue: readonly AnyRule[],
  resolver: RuleResolver,
): Promise<ActiveRule[]> {
  const defaults = plan.usesDefaults ? catalogue.filter(({ byDefault = true }) => byDefault) : [];
  // A user's changed copy of a built-in rule takes its place.
  const chosen = [...defaults.filter(({ name }) => !findRule(plan.netexRules, name)), ...new Set(plan.netexRules)];
  const active: ActiveRule[] = [];
  // A profile may list a rule several times, each with its own options.
  const uses = chosen.flatMap((rule): { rule: AnyRule; script?: Plan['scripts'][number] }[] => {
    const scripts = plan.scripts.filter(({ name, resolved }) => resolved?.includes(rule) || findRule([rule], name));
    const distinct = new Map(scripts.map((script) => [JSON.stringify(script.config), { rule, script }]));
    return distinct.size > 0 ? [...distinct.values()] : [{ rule }];
  });
  const counts = new Map<string, number>();
  for (const { rule, script } of uses) {
    // Facts are filed by a rule's name, so two rules of one name must be told apart.
    const twins = counts.get(rule.name) ?? 0;
    counts.set(rule.name, twins + 1);
    try {
      const load = (reference: string): Promise<string> => resolver.readText(reference, script?.trusted ?? true);
      const named = twins > 0 ? { ...rule, name: `${rule.name} (${twins + 1})` } : rule;
      const config = script?.config ?? {};
      const hasOwnKeys = BUILT_IN_RULES.includes(rule)
        ? Object.values(config).some((value) => typeof value === 'string')
        : !plan.rulesets.has(rule);
      active.push({ ...(await configure(named, config, load)), hasOwnKeys });
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      run.missRule(rule.name, error);
    }
  }
  return active;
}
