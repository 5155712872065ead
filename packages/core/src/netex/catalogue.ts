import type { Severity } from '../report/report.js';
import type { AnyRule } from './rule.js';

/** A rule as the manual, the command line and the API describe it. */
export interface RuleInfo {
  name: string;
  aliases: string[];
  summary: string;
  description: string;
  byDefault: boolean;
  codes: Record<string, Severity>;
  options: Record<string, { default: unknown; description: string }>;
  examples?: { bad: string; good: string };
}

export function describeRule(rule: AnyRule): RuleInfo {
  const {
    name,
    aliases = [],
    summary,
    description = '',
    byDefault = true,
    codes = { [name]: 'error' },
    options = {},
    examples,
  } = rule;
  return { name, aliases: [...aliases], summary, description, byDefault, codes, options, examples };
}

/** Greenlight's users also write a rule as its script's file name. */
export function findRule<T extends Pick<AnyRule, 'name' | 'aliases'>>(
  rules: readonly T[],
  name: string,
): T | undefined {
  const wanted = name.replace(/\.js$/, '').toLowerCase();
  return rules.find((rule) => [rule.name, ...(rule.aliases ?? [])].some((each) => each.toLowerCase() === wanted));
}
