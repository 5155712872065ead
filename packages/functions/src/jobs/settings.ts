import { asList, isRuleText, isUrl, publicForm } from '@rulegate/core/internal';
import type { Shape } from '../http/shapes.js';
import type { Job } from './job.js';

const shown = (text: string): string => (isUrl(text) ? publicForm(text) : text);

function nameOf(source: unknown): string {
  if (typeof source === 'string') return isRuleText(source) ? 'rules' : shown(source);
  const { name } = Object(source);
  return typeof name === 'string' ? name : 'rules';
}

function nameOfProfile(profile: unknown): string {
  try {
    const { name } = typeof profile === 'string' ? JSON.parse(profile) : profile;
    return typeof name === 'string' ? name : '';
  } catch {
    return '';
  }
}

const isRulesetId = (name: string): boolean => /^[0-9a-f-]{36}(@\d+)?$/.test(name);

/** What a job was asked to check. Rules that came as text are only named, and a URL loses what may be secret. */
export function settingsOf({ checks, ruleSet }: Job): NonNullable<Shape<'Job'>['settings']> {
  const { rules, schema, profile, set, strict, today, maxFindings, findingsOf } = checks;
  const isNamed = typeof profile === 'string' && !profile.trimStart().startsWith('{');
  return {
    rules: asList(rules)
      .map(nameOf)
      .map((name) => (ruleSet && isRulesetId(name) ? ruleSet : name)),
    schema: asList(schema).map(nameOf),
    profile: isNamed ? shown(profile) : undefined,
    own_profile: isNamed || profile === undefined ? undefined : nameOfProfile(profile),
    set: Object.fromEntries(Object.entries(set ?? {}).map(([key, value]) => [key, shown(String(value))])),
    ...{ strict, today, max_findings: maxFindings, findings_of: findingsOf },
  };
}
