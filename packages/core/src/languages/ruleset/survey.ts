import { defaultLimits } from '../../limits.js';
import { list } from '../../text/wording.js';
import type { RuleDocument, Survey } from '../language.js';
import { parseRuleset } from './parse.js';

/** The rules of a ruleset are known by their codes. */
export function survey({ name, text, rules }: RuleDocument): Survey {
  const all = parseRuleset(name, text, defaultLimits).clauses.map(({ code }) => code);
  const codes = new Set<string>();
  const shared = new Set(all.filter((code) => codes.size === codes.add(code).size));
  return {
    noun: 'code',
    demands: [...codes].map((code) => ({ label: code, cause: rules[0]!.name, code })),
    ...(shared.size > 0 && {
      caveat: `Rules that share a code cannot be told apart: ${list([...shared], 'and')}. Give each its own \`code\`.`,
    }),
  };
}
