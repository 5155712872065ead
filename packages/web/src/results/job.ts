import { type Job as BareJob, json } from '../api.js';
import { plural } from '../parts.js';

export interface Job extends BareJob {
  ended_at?: string;
  /** What was asked for. */
  settings?: {
    rules: string[];
    schema: string[];
    profile?: string;
    own_profile?: string;
    set: Record<string, string>;
    strict?: boolean;
    today?: string;
    max_findings?: number;
    findings_of?: string;
  };
  checked?: { schema: string | null; today?: string; revisions: string[]; failures: number; skipped: number };
}

export const jobPath = (id: string): string => `api/validations/${encodeURIComponent(id)}`;

/** Checks the file that the service has again. What `changes` does not name stays as it was. */
export const repeatJob = (id: string, changes: Record<string, string>): Promise<Job> =>
  json('POST', `${jobPath(id)}/again`, JSON.stringify({ validation: changes }));

/** The name of the profile that the form makes of ticked rules, which is no profile to the user. */
export const TICKED = 'ticked rules';

const MOST_NAMED = 3;

function rulesOf({ rules, profile, own_profile: own }: NonNullable<Job['settings']>): string {
  if (rules.length === 0) return profile === undefined && own === undefined ? 'the defaults' : '';
  const named = rules.filter((name) => name !== 'none').map((name) => (name === 'rules' ? 'your own' : name));
  if (named.length <= MOST_NAMED) return named.join(', ') || 'none';
  // A ruleset and rules of one's own come last, and say the most.
  return `${named.slice(-2).join(', ')} and ${plural(named.length - 2, 'other')}`;
}

/** What a job was checked with, as names and values. */
export function settingsOf({ settings, checked }: Job): [name: string, value: string][] {
  if (!settings) return [];
  const { profile, own_profile: own, schema, set, strict, today } = settings;
  const all: [string, string | false | undefined][] = [
    ['Profile', profile ?? (own !== undefined && own !== TICKED && (own ? `${own} (your own)` : 'your own'))],
    ['Rules', rulesOf(settings)],
    ['Stored rules', checked?.revisions.join(', ')],
    ['Schema', checked ? (checked.schema ?? 'none used') : schema.join(', ')],
    ['As of', checked?.today ?? today],
    [
      'Set',
      Object.entries(set)
        .map((pair) => pair.join('='))
        .join(', '),
    ],
    ['Strict', strict && 'yes'],
    ['Lists only', settings.findings_of],
  ];
  return all.filter((each): each is [string, string] => Boolean(each[1]));
}

/** What was left undone, which a verdict alone does not say. */
export const undoneIn = ({ checked }: Job): string[] => [
  ...(checked?.failures ? [`${plural(checked.failures, 'failure')} of the check itself`] : []),
  ...(checked?.skipped ? [`${plural(checked.skipped, 'item')} skipped`] : []),
];
