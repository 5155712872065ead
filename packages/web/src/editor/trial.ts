import { gapsOf, headlineOf } from '@rulegate/core/coverage';
import type { Finding, Format, Report, Status } from '@rulegate/core/types';
import { json } from '../api.js';
import { checkQuery, faultsInRules, RULES } from './checking.js';
import { type Faults, NO_FAULTS } from './faults.js';
import { languageOf } from './languages.js';
import type { Trial, Work } from './playground-state.js';

export interface Outcome {
  tone: Status;
  verdict: string;
  /** What was left unchecked. */
  gaps: string[];
  format: Format | undefined;
  inRule: Faults;
  inMessage: Faults;
}

const VERDICTS = {
  valid: 'The message is valid',
  invalid: 'The message is not valid',
  incomplete: 'The message could not be checked',
};

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The engine goes by a file's name where the content leaves its format open, as `42` does. */
function nameOf({ opened, rule, message }: Work): string {
  const [, extension] = /(\.(?:csv|tsv|jsonl?|ndjson|ya?ml|xml|cxio))(\.gz|\.bz2)?$/i.exec(opened.name ?? '') ?? [];
  if (extension && languageOf(message) === languageOf(opened.message)) return `message${extension}`;
  const isOneValue = languageOf(message) === 'cxio' && !/^\s*(info|rule|drop)\s|\n/i.test(message.trim());
  return isJson(message) || (isOneValue && languageOf(rule) === 'json') ? 'message.json' : 'message';
}

type Asked = Trial & { name: string; schema: string };

export const askedBy = (work: Work): Asked => ({
  rule: work.rule,
  ruleset: work.opened.ruleset,
  message: work.message,
  name: nameOf(work),
  schema: work.schema || 'none',
});

/** Pasted XML is sent as UTF-8 whatever it declares. The mark says so, and outranks the declaration. */
const marked = (text: string): string => (text.startsWith('<?xml') ? `\uFEFF${text}` : text);

/** The engine's own hint names a flag of the command line. */
const forThePage = (finding: Finding): Finding => ({
  ...finding,
  file: '',
  ...(finding.code === 'no-rules' && finding.hint?.includes(' -r ') && { hint: 'Write a rule for it.' }),
});

export async function tryOut({ rule, ruleset, message, name, schema }: Asked): Promise<Outcome> {
  const hasRule = rule.trim() !== '';
  const form = new FormData();
  if (hasRule) form.append('rules', new Blob([rule]), RULES);
  form.append('file', new Blob([marked(message)]), name);
  const [inRule, report] = await Promise.all([
    hasRule ? faultsInRules(rule, ruleset) : NO_FAULTS,
    json<Report>('POST', `api/validate?${checkQuery(ruleset, { schema })}`, form),
  ]);
  const isRuleFaulty = inRule.listed.some(({ severity }) => severity === 'error');
  const told = new Set(inRule.listed.map((each) => each.message));
  const isOfMessage = ({ file, message }: Finding): boolean =>
    file === name || !(told.has(message) || (isRuleFaulty && file !== ''));
  const { tone, text } = headlineOf(report);
  const verdict = tone === report.status ? VERDICTS[tone] : text;
  return {
    tone,
    verdict:
      isRuleFaulty && tone === 'incomplete' ? 'The rule cannot be used, so the message was not checked' : verdict,
    gaps: isRuleFaulty ? [] : gapsOf(report),
    format: report.files.find((file) => file.name === name)?.format,
    inRule,
    inMessage: {
      listed: report.findings.filter(isOfMessage).map(forThePage),
      omitted: isRuleFaulty ? 0 : (report.omitted ?? 0),
    },
  };
}
