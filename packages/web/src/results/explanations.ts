import type { RuleInfo } from '@rulegate/core/types';

const BY_CODE: Record<string, string> = {
  'xsd-value': 'The schema says which values this element or attribute may have, and this is not one of them.',
  'xsd-order': 'The schema fixes the order of the children of each element.',
  'xsd-missing-element': 'The schema requires this child.',
  'xsd-missing-attribute': 'The schema requires this attribute.',
  'xsd-keyref': 'The schema requires this reference to have its target in the same file.',
  'xsd-duplicate': 'The schema requires these values to be unique within a file.',
  syntax: 'The file cannot be read past this point, so nothing else in it was checked.',
  limit: "The input is past one of the service's limits. Its owner can raise them.",
};

export function explanationOf({ rule, code }: { rule: string; code: string }, rules: RuleInfo[]): string | undefined {
  const known = rules.find(({ name }) => name === rule);
  if (known) return `${known.summary}. ${known.description}`;
  if (rule !== 'xsd' && rule !== 'rulegate') return undefined;
  return BY_CODE[code] ?? (code.startsWith('xsd-') ? 'The schema does not allow this here.' : undefined);
}

/** The schema is one rule with many kinds of fault, so each kind is shown as a rule of its own. */
export const ruleOf = ({ rule, code }: { rule: string; code: string }): string =>
  rule === 'xsd' || rule === 'rulegate' || /\.json$|:/.test(rule) ? code : rule;
