import type { RuleInfo } from '@rulegate/core/types';
import type { Schema } from '../api.js';
import { type Job, TICKED } from '../results/job.js';

export const PACKAGES = {
  all: ['All rules', 'The schema and every default rule. The one to use before you publish.'],
  schema: ['Schema only', 'Whether the XML has the right form, and nothing about its meaning.'],
  fast: ['Fast', "Every default rule, and the schema without its keys, which Rulegate's own rules cover."],
  national: ['A national profile', 'What your access point will say: Norway, Sweden, Finland, France or EPIP.'],
  custom: ['My own choice', 'Pick the rules and their options, a stored ruleset, or a file of your own.'],
} as const;

export interface Choices {
  /** `before` keeps the rules of the job that is checked again. */
  package: keyof typeof PACKAGES | 'before';
  /** '' is the service's default. */
  schema: string;
  /** What the user has changed, by rule. */
  ticked: Record<string, boolean>;
  options: Record<string, Record<string, string>>;
  profile: string;
  /** The options of that profile. */
  set: Record<string, string>;
  ruleset: string;
  /** A file with a profile or with rules. */
  own?: { name: string; text: string };
  /** '' is the real day. */
  today: string;
}

export const FIRST_CHOICES: Choices = {
  package: 'all',
  schema: 'auto',
  ticked: {},
  options: {},
  profile: 'nordic',
  set: {},
  ruleset: '',
  today: '',
};

/** Where the form starts when a job is to be checked again. */
export function choicesOf({ settings }: Job): Choices {
  const { schema = [], today = '', profile = '' } = settings ?? {};
  const national = /^[a-z-]+$/.test(profile) && { profile };
  // The service does not show the whole of a URL, so one cannot be sent back.
  const set = Object.fromEntries(Object.entries(settings?.set ?? {}).filter(([key]) => key === 'codespace'));
  const shown = schema.join(',') || (national ? 'auto' : '');
  return { ...FIRST_CHOICES, package: 'before', schema: shown, today, set, ...national };
}

export const HAS_OPTIONS = /^(nordic|sweden|finland)/;

export const isTicked = ({ ticked }: Choices, rule: RuleInfo): boolean => ticked[rule.name] ?? rule.byDefault;

/** An option is typed as text. What is not text by default is read as JSON where it can be. */
function optionValue(text: string, usual: unknown): unknown {
  try {
    return typeof usual === 'string' ? text : JSON.parse(text);
  } catch {
    return Array.isArray(usual) ? text.split(/\s*,\s*/) : text;
  }
}

/** A JSON Schema may have a property named `scripts` too, so only one at the top counts. */
export function isProfile(text: string): boolean {
  try {
    return Array.isArray(JSON.parse(text)?.scripts);
  } catch {
    return /^\s*\{[\s\S]*"scripts"\s*:\s*\[/.test(text);
  }
}

function rulesAndSchema(choices: Choices, rules: RuleInfo[], schemas: Schema[]): Record<string, string> {
  const { schema, ruleset, options } = choices;
  const own = choices.own?.text ?? '';
  const named = schema || schemas.find((each) => each.default)?.name;
  if (choices.package === 'all') return { schema };
  if (choices.package === 'national') {
    const given = choices.profile.match(HAS_OPTIONS)
      ? Object.entries(choices.set).filter(([, value]) => value.trim() !== '')
      : [];
    // `auto` leaves the schema to the profile.
    return {
      schema: schema === 'auto' ? '' : schema,
      profile: choices.profile,
      set: given.map((pair) => pair.join('=')).join('\n'),
    };
  }
  if (choices.package === 'schema') return { schema: named && named !== 'none' ? named : 'auto', rules: 'none' };
  if (choices.package === 'fast')
    return { schema: named && named !== 'none' && !named.endsWith('-nc') ? `${named}-nc` : schema };
  if (isProfile(own)) return { schema, profile: own };
  const chosen = rules.filter((rule) => isTicked(choices, rule));
  const scripts = chosen.map(({ name, options: declared }) => {
    const given = Object.entries(options[name] ?? {}).filter(([, text]) => text.trim() !== '');
    return {
      name,
      config: Object.fromEntries(given.map(([key, text]) => [key, optionValue(text, declared[key]?.default)])),
    };
  });
  const names = chosen.map(({ name }) => name).join(',') || 'none';
  return {
    schema,
    rules: names,
    rule_set: ruleset,
    definition: own,
    profile: scripts.length > 0 ? JSON.stringify({ name: TICKED, scripts }) : '',
  };
}

/** The fields of the job that makes these choices. */
export const checksFor = (choices: Choices, rules: RuleInfo[], schemas: Schema[]): Record<string, string> => ({
  ...rulesAndSchema(choices, rules, schemas),
  today: choices.today,
});

/** The same for a job that is checked again, where a field that is left out stays as it was. */
export function changesFor(job: Job, choices: Choices, rules: RuleInfo[], schemas: Schema[]): Record<string, string> {
  const { schema, today } = choices;
  if (choices.package === 'before')
    return { findings_of: '', today, ...(schema !== choicesOf(job).schema && { schema }) };
  return { findings_of: '', rules: '', profile: '', set: '', ...checksFor(choices, rules, schemas) };
}
