import { opensAsJson } from '../../input/sniff.js';
import type { AnyRule } from '../../netex/rule.js';
import { isSound } from '../documents.js';
import type { Language } from '../language.js';
import { netexRules } from '../netex/language.js';

const { name, formats, start } = netexRules;

/** A ruleset compiles to one NeTEx rule, and runs beside the others on the one model. */
export const ruleset: Language<AnyRule> = {
  name,
  formats,
  start,
  title: 'a NeTEx ruleset',
  demandsOf: async (document) => (await import('./survey.js')).survey(document),
  syntax: {
    format: 'json',
    owns: opensAsJson,
    async compile({ name: file, text, limits }) {
      const [{ parseRuleset }, { compileRuleset }] = await Promise.all([import('./parse.js'), import('./compile.js')]);
      const parsed = parseRuleset(file, text, limits);
      const rule = file.split(/[\\/]/).findLast((part) => part !== '') ?? file;
      const findings = parsed.findings.map((finding) => ({ ...finding, rule }));
      return { rules: isSound(parsed) ? [compileRuleset(rule, parsed.clauses)] : [], findings };
    },
  },
};
