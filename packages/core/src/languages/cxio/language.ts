import type { Language } from '../language.js';
import type { Rule } from './rules/rule.js';
import { heldRule } from './scripts/rule-scope.js';
import { CxioSession } from './session.js';

export const cxio: Language<Rule> = {
  name: 'cxio',
  title: 'a file of CXIO rules',
  formats: ['cxio', 'json', 'jsonl', 'yaml', 'csv', 'xml', 'netex'],
  syntax: {
    format: 'cxio',
    owns: () => true,
    compile: async (source) => (await import('./rules/compile-file.js')).compileFile(source),
    pick: (rules, fragment) => rules.filter(({ name }) => name.toLowerCase() === fragment.toLowerCase()),
    declare: async (rules) => (await import('./rules/declarations.js')).declareRules([...rules]),
  },
  held: heldRule,
  demandsOf: async (document) => (await import('./rules/survey.js')).survey(document),
  acceptor: async (rules) => (await import('./parsed/acceptor.js')).acceptorOf(rules),
  start: (task) => new CxioSession(task),
};
