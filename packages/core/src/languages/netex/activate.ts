import { BUILT_IN_RULES } from '../../netex/built-in.js';
import { findRule } from '../../netex/catalogue.js';
import type { AnyRule, Loader } from '../../netex/rule.js';
import { configure } from '../../netex/runtime/configure.js';
import type { ActiveRule } from '../../netex/runtime/reporting.js';
import { CheckFault } from '../../report/faults.js';
import { didYouMean, list } from '../../text/wording.js';
import type { Setting, Task } from '../language.js';
import { knownRules } from './known-rules.js';

/** A profile may list a rule several times, each with its own options. */
function usesOf(rule: AnyRule, { request, chosen }: Task<AnyRule>): { rule: AnyRule; setting?: Setting }[] {
  const ledHere = (setting: Setting): boolean =>
    chosen.some((choice) => choice.setting === setting && choice.document.rules.includes(rule));
  const settings = request.settings.filter((setting) => ledHere(setting) || findRule([rule], setting.name));
  const distinct = new Map(settings.map((setting) => [JSON.stringify(setting.config), { rule, setting }]));
  return distinct.size > 0 ? [...distinct.values()] : [{ rule }];
}

function loaderFor({ tools, run }: Task<AnyRule>, isTrusted: (reference: string) => boolean): Loader {
  const netex: Loader['netex'] = async (reference, extract) =>
    (await import('./extracts.js')).loadExtract(reference, extract, isTrusted(reference), tools, run);
  return Object.assign((reference: string) => tools.resolver.readText(reference, isTrusted(reference)), { netex });
}

/** What `set` gives a rule: its options by their own names, or as RULE.OPTION. */
function optionsSet({ name, options = {} }: AnyRule, set: Readonly<Record<string, string>>): Record<string, string> {
  const given = Object.keys(options).map((key) => [
    key,
    set[`${name}.${key}`] ?? (Object.hasOwn(set, key) ? set[key] : undefined),
  ]);
  return Object.fromEntries(given.filter(([, value]) => value !== undefined));
}

/** A misspelt option must not pass silently, since the data would then be held to the default. */
function refuseStrayOptions(rules: readonly AnyRule[], { run, request }: Task<AnyRule>): void {
  const known = [...new Set(rules.flatMap(({ options = {} }) => Object.keys(options)))];
  const qualified = rules.flatMap(({ name, options = {} }) => Object.keys(options).map((key) => `${name}.${key}`));
  for (const key of Object.keys(request.options).filter((each) => !known.includes(each) && !qualified.includes(each))) {
    const hint = didYouMean(key, [...known, ...qualified]).hint ?? (known[0] && `They have ${list(known, 'and', 20)}.`);
    run.missRule('set', new CheckFault('bad-option', `No rule of this check has the option ${key}`, { hint }));
  }
}

/** The NeTEx rules of a check, each with its options. A rule that cannot be set up is reported and left out. */
export async function activateRules(task: Task<AnyRule>): Promise<ActiveRule[]> {
  const { run, tools, request, chosen } = task;
  const named = [...new Set(chosen.flatMap(({ document }) => document.rules))];
  const compiled = new Set(
    chosen.flatMap(({ document }) => (document.text || document.isProfile ? document.rules : [])),
  );
  const defaults = request.usesDefaults ? (await knownRules(tools)).filter(({ byDefault = true }) => byDefault) : [];
  // A user's changed copy of a built-in rule takes its place.
  const rules = [...defaults.filter(({ name }) => !findRule(named, name)), ...named];
  refuseStrayOptions(rules, task);
  const active: ActiveRule[] = [];
  const counts = new Map<string, number>();
  const wanted = rules.filter(({ name }) => !run.findings.adjustments?.isOff(name));
  for (const { rule, setting } of wanted.flatMap((each) => usesOf(each, task))) {
    // Facts are filed by a rule's name, so two rules of one name must be told apart.
    const twins = counts.get(rule.name) ?? 0;
    counts.set(rule.name, twins + 1);
    try {
      // A caller's options do not reach the rules that the engine always applies.
      const isStanding =
        chosen.some((choice) => choice.isStanding && choice.document.rules.includes(rule)) ||
        (findRule(defaults, rule.name) !== undefined && request.defaults === 'standing');
      const given = isStanding && setting?.trusted === false ? {} : setting?.config;
      const set = isStanding ? {} : optionsSet(rule, request.options);
      const load = loaderFor(task, (reference) =>
        Object.keys(set).length > 0 && run.options.untrusted
          ? false
          : Object.values(set).includes(reference) || (setting?.trusted ?? true),
      );
      const distinct = twins > 0 ? { ...rule, name: `${rule.name} (${twins + 1})` } : rule;
      const config = { ...given, ...set };
      const hasOwnKeys = BUILT_IN_RULES.includes(rule)
        ? Object.values(config).some((value) => typeof value === 'string')
        : !compiled.has(rule);
      active.push({ ...(await configure(distinct, config, load)), hasOwnKeys });
    } catch (error) {
      if (!(error instanceof CheckFault)) throw error;
      run.missRule(rule.name, error);
    }
  }
  return active;
}
