import type { Language, Tools } from '../languages/language.js';
import { defaultLimits, parseLimits } from '../limits.js';
import { asList, commaList, type EngineOptions, type RuleSource } from '../options.js';
import { RuleResolver } from '../resolve/rule-resolver.js';
import type { SchemaLibrary } from '../schemas/library.js';
import { FolderStore } from '../store/folder-store.js';
import { homeFolder } from '../store/home.js';
import { LANGUAGES } from './languages.js';

/** What an engine keeps from one check to the next. */
export interface Resources extends Tools {
  resolver: RuleResolver;
  languages: readonly Language[];
  /** The first of each name, since those that share one meet in one session. */
  sessionLanguages: readonly Language[];
  standingRules: readonly RuleSource[];
}

/** `languages` come before the built-in ones. The seam is not published, so neither is this option. */
export function resourcesFor(options: EngineOptions & { languages?: readonly Language[] }): Resources {
  const { env } = process;
  const { store = new FolderStore(homeFolder()), allowHosts = commaList(env.RULEGATE_ALLOW_HOSTS) } = options;
  const { defaultSchema = env.RULEGATE_SCHEMA, ownRules = commaList(env.RULEGATE_OWN_RULES) } = options;
  const limits = { ...defaultLimits, ...parseLimits(env.RULEGATE_LIMITS ?? ''), ...options.limits };
  const stores = [store, ...asList(options.schemaStore)];
  const languages = [...(options.languages ?? []), ...LANGUAGES];
  let library: Promise<SchemaLibrary> | undefined;
  return {
    settings: { ...options, store, allowHosts, defaultSchema, ownRules, limits },
    resolver: new RuleResolver(languages, store, limits, allowHosts),
    languages,
    sessionLanguages: languages.filter(({ name }, i) => languages.findIndex((each) => each.name === name) === i),
    standingRules: asList(options.rules),
    library() {
      library ??= import('../schemas/library.js').then(
        ({ SchemaLibrary }) => new SchemaLibrary(stores, limits, allowHosts, defaultSchema),
      );
      return library;
    },
  };
}
