import type { Language } from '../language.js';
import type { SchematronRule } from './rule.js';

const NAMESPACE = /http:\/\/(purl\.oclc\.org\/dsdl|www\.ascc\.net\/xml)\/schematron["']/;

export function isSchematron(text: string): boolean {
  if (!/^\s*</.test(text) || !NAMESPACE.test(text)) return false;
  // What counts is the root, since an XML Schema may have Schematron inside it.
  for (const [, name, attributes] of text.matchAll(/<!--[\s\S]*?(?:-->|$)|<([\w.:-]+)([^<]*)/g)) {
    if (!name) continue;
    const prefix = name.includes(':') ? `:${name.split(':')[0]}` : '';
    return attributes!
      .split(/\s+(?=xmlns)/)
      .some((each) => each.split(/\s*=/)[0] === `xmlns${prefix}` && NAMESPACE.test(each.slice(0, 100)));
  }
  return false;
}

/** It keeps, for each file, the names of the rules that found some context there. */
export const schematron: Language<SchematronRule, string[]> = {
  name: 'schematron',
  title: 'a Schematron',
  formats: ['xml', 'netex'],
  standsAlone: true,
  isSchema: true,
  syntax: {
    format: 'xml',
    owns: isSchematron,
    compile: async (source) => (await import('./compile.js')).compileSchematron(source),
    partsAre: 'phase',
    pick: (rules, phase) => rules.flatMap((rule) => rule.inPhase(phase) ?? []),
    readsLater: async (rules) => (await import('./survey.js')).readsLater(rules),
  },
  demandsOf: async (document) => (await import('./survey.js')).survey(document),
  start(task) {
    const rules = [...new Set(task.chosen.flatMap(({ document }) => document.rules))];
    if (rules.length === 0) return {};
    return {
      xml: async (file) => (await import('./listener.js')).listen(rules, file, task),
      finish(kept) {
        for (const { name } of kept.length > 0 ? rules : [])
          if (!kept.some((names) => names.includes(name)))
            task.run.skip(name, 'None of its contexts occurs in the input. Are the namespaces the same?');
      },
    };
  },
};
