import type { Language, RowHandler } from '../language.js';
import type { SchemaRule } from './rule.js';

const KEYWORDS =
  /^(\$(schema|id|ref|defs)|type|properties|required|items|definitions|enum|const|(all|any|one)Of|not|if|(additional|pattern)Properties|prefixItems|(min|max)(Properties|Items|Length|imum)|dependen(tRequired|tSchemas|cies)|propertyNames|uniqueItems|contains|unevaluated(Properties|Items))$/;
/** A ruleset may be one object too, and so is a profile. */
const OTHERS = ['rule', 'rules', 'rule_context', 'scripts'];

function isSchema(text: string): boolean {
  if (!/^\s*\{/.test(text)) return false;
  if (/"\$schema"\s*:\s*"https?:\\?\/\\?\/json-schema\.org/.test(text)) return true;
  try {
    const keys = Object.keys(JSON.parse(text));
    return keys.some((key) => KEYWORDS.test(key)) && !keys.some((key) => OTHERS.includes(key));
  } catch {
    return /"properties"\s*:/.test(text);
  }
}

export const jsonSchema: Language<SchemaRule> = {
  name: 'json-schema',
  title: 'a JSON Schema',
  formats: ['json', 'jsonl', 'csv'],
  isSchema: true,
  syntax: {
    format: 'json',
    owns: isSchema,
    compile: async (source) => (await import('./compile.js')).compileSchema(source),
    pick: (rules, fragment) => rules.flatMap((rule) => rule.part(fragment) ?? []),
  },
  demandsOf: async (document) => (await import('./survey.js')).survey(document),
  acceptor: async (rules) => (value, length) => rules.every((rule) => rule.errorsIn(value, length) === undefined),
  start({ chosen }) {
    if (chosen.length === 0) return {};
    const rules = [...new Set(chosen.flatMap(({ document }) => document.rules))];
    return {
      json: (file) => ({
        rules: rules.map(({ name }) => name),
        whole(document) {
          for (const rule of rules) rule.check(document, file);
        },
      }),
      columns: () => rules.flatMap(({ columns }) => columns.names),
      csv(file) {
        const tables = rules.map((rule) => rule.rowsOf(file));
        const handler: RowHandler = {
          row(row) {
            for (const table of tables) table.row(row);
          },
          readsAnyColumn: rules.some(({ columns }) => columns.readsAny),
        };
        return { rules: rules.map(({ name }) => name), handler };
      },
    };
  },
};
