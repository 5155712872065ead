import { defaultLimits, parseLimits } from '../limits.js';
import type { AnyRule } from '../netex/rule.js';
import { RuleResolver } from '../resolve/rule-resolver.js';
import type { SchemaLibrary } from '../resolve/schemas/library.js';
import { FolderStore } from '../store/folder-store.js';
import { homeFolder } from '../store/home.js';
import { asList, commaList, type EngineOptions, type RuleSource } from './options.js';

/** What an engine keeps from one check to the next. The functions load what only XML needs. */
export interface Resources {
  /** The engine's options, with the defaults filled in. */
  settings: EngineOptions;
  resolver: RuleResolver;
  standingRules: readonly RuleSource[];
  library(): Promise<SchemaLibrary>;
  catalogue(): Promise<readonly AnyRule[]>;
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

export function resourcesFor(options: EngineOptions): Resources {
  const { env } = process;
  const { store = new FolderStore(homeFolder()), allowHosts = commaList(env.RULEGATE_ALLOW_HOSTS) } = options;
  const { defaultSchema = env.RULEGATE_SCHEMA, ownRules = commaList(env.RULEGATE_OWN_RULES) } = options;
  const limits = { ...defaultLimits, ...parseLimits(env.RULEGATE_LIMITS ?? ''), ...options.limits };
  const stores = [store, ...asList(options.schemaStore)];
  return {
    settings: { ...options, store, allowHosts, defaultSchema, ownRules, limits },
    resolver: new RuleResolver(store, limits, allowHosts),
    standingRules: asList(options.rules),
    library: once(
      async () =>
        new (await import('../resolve/schemas/library.js')).SchemaLibrary(stores, limits, allowHosts, defaultSchema),
    ),
    catalogue: once(async () => (await import('./netex-choice.js')).loadCatalogue(ownRules)),
  };
}
