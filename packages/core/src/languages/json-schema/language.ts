import { CheckFault } from '../../report/faults.js';
import { EVERY_FILE } from '../../report/findings.js';
import type { Language, OpenFile, RowHandler } from '../language.js';
import { addNotChecked } from '../no-rules.js';
import type { SchemaRule } from './rule.js';

const KEYWORDS =
  /^(\$(schema|id|ref|defs|dynamicRef)|openapi|swagger|type|properties|required|items|definitions|enum|const|(all|any|one)Of|not|if|(additional|pattern)Properties|prefixItems|(min|max)(Properties|Items|Length|imum)|exclusiveM(in|ax)imum|multipleOf|pattern|format|dependen(tRequired|tSchemas|cies)|propertyNames|uniqueItems|contains|unevaluated(Properties|Items))$/;
/** A ruleset may be one object too, and so is a profile. */
const OTHERS = ['rule', 'rules', 'rule_context', 'scripts'];
const COMMENTS = /^(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*/;

const areOfSchema = (keys: string[]): boolean =>
  keys.some((key) => KEYWORDS.test(key)) && !keys.some((key) => OTHERS.includes(key));

/** CXIO's items look like keys too, but it begins with a command. */
const isYaml = (text: string): boolean =>
  /^(?:\s|#.*(?!.))*(---|%YAML|["']?[\w$-]+["']?\s*:)/.test(text.slice(0, 10_000)) &&
  areOfSchema(Array.from(text.matchAll(/^["']?([\w$]+)["']? *:/gm), ([, key]) => key!));

function isSchema(whole: string): boolean {
  const text = whole.slice(COMMENTS.exec(whole.slice(0, 10_000))![0].length);
  if (/^(true|false|\{\s*\})\s*$/.test(text)) return true;
  if (text[0] !== '{') return isYaml(text);
  if (/"\$schema"\s*:\s*"https?:\\?\/\\?\/json-schema\.org/.test(text)) return true;
  try {
    return areOfSchema(Object.keys(JSON.parse(text)));
  } catch {
    const keys = Array.from(text.matchAll(/"([\w$]+)"\s*:/g), ([, key]) => key!);
    return keys.includes('properties') || areOfSchema(keys);
  }
}

export const jsonSchema: Language<SchemaRule> = {
  name: 'json-schema',
  title: 'a JSON Schema',
  formats: ['json', 'jsonl', 'yaml', 'csv'],
  isSchema: true,
  syntax: {
    format: 'json',
    owns: isSchema,
    compile: async (source) => (await import('./compile.js')).compileSchema(source),
    pick: (rules, fragment) => rules.flatMap((rule) => rule.compiled.part(fragment) ?? []),
  },
  demandsOf: async (document) => (await import('./survey.js')).survey(document),
  async acceptor(rules) {
    const idleness = rules.find(({ compiled }) => compiled.idleness)?.compiled.idleness;
    if (idleness) throw new CheckFault('bad-rule', idleness.message, { hint: idleness.hint });
    return (value, length) => rules.every((rule) => rule.accepts(value, length));
  },
  start({ chosen, run }) {
    if (chosen.length === 0) return {};
    const rules = [...new Set(chosen.flatMap(({ document }) => document.rules))];
    const idle = rules.flatMap(({ name, compiled: { idleness } }) => (idleness ? [{ name, ...idleness }] : []));
    for (const { name, message, hint } of idle.filter(({ isFatal }) => isFatal))
      run.fail({ rule: name, code: 'bad-rule', message, hint, file: '' }, EVERY_FILE);
    const noteIdle = ({ name }: OpenFile): void => {
      for (const { message, hint, isFatal } of idle) if (!isFatal) addNotChecked(run.findings, name, message, hint);
    };
    return {
      json(file) {
        noteIdle(file);
        const checks = rules.map((rule) => rule.documentsOf(file));
        return {
          rules: rules.map(({ name }) => name),
          whole(document) {
            for (const check of checks) check(document);
          },
        };
      },
      columns: () => rules.flatMap(({ columns }) => columns.names),
      csv(file) {
        noteIdle(file);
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
