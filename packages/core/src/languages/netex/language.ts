import { describeRule, findRule } from '../../netex/catalogue.js';
import type { AnyRule } from '../../netex/rule.js';
import type { FileFacts } from '../../netex/runtime/file-facts.js';
import type { Language, Session, Tools } from '../language.js';

const catalogueOf = async (tools: Tools): Promise<readonly AnyRule[]> =>
  (await import('./known-rules.js')).knownRules(tools);

/** Rules made with `defineRule`: the built-in ones, and users' own. */
export const netexRules: Language<AnyRule, FileFacts> = {
  name: 'netex',
  title: 'a NeTEx rule',
  formats: ['netex'],
  hasDefaults: true,
  async find(reference, tools) {
    if ('object' in reference) return [reference.object as AnyRule];
    if ('path' in reference) {
      const isModule = /\.[cm]?[jt]s$/i.test(reference.path);
      return isModule ? (await import('./load-module.js')).loadRuleModule(reference.path) : undefined;
    }
    const rule = findRule(await catalogueOf(tools), reference.name);
    return rule && [rule];
  },
  catalogue: async (tools) => (await catalogueOf(tools)).map(describeRule),
  profiles: async () => (await import('./profiles.js')).NAMED_PROFILES,
  demandsOf: async ({ rules }) => ({
    noun: 'code',
    demands: rules
      .map(describeRule)
      .flatMap(({ name, codes }) => Object.keys(codes).map((code) => ({ label: code, cause: name, code }))),
  }),
  start(task) {
    if (!task.request.usesDefaults && task.chosen.length === 0) return {};
    let session: Promise<Required<Pick<Session<FileFacts>, 'xml' | 'finish'>>> | undefined;
    const load = (): NonNullable<typeof session> => {
      session ??= import('./session.js').then(({ openSession }) => openSession(task));
      return session;
    };
    return {
      xml: async (file) => (await load()).xml(file),
      finish: (kept) => (kept.length > 0 ? load().then(({ finish }) => finish(kept)) : undefined),
    };
  },
};
