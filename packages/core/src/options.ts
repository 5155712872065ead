import type { Limits } from './limits.js';
import type { AnyRule } from './netex/rule.js';
import type { Witness } from './report/findings.js';
import type { Format } from './report/report.js';
import type { Download } from './schemas/by-name.js';
import type { RuleFiles } from './store/revisions.js';
import type { Store } from './store/store.js';

/** A JSON Schema or a JSON ruleset, as JSON.parse gives it. */
type ParsedRules = { readonly [key: string]: unknown };

/**
 * The text of rules, a file's path, a URL, a stored slug, a rule's name, `default`, `none`, a JSON Schema as an object, or
 * a rule of your own. A text's `files` are what it includes or refers to.
 */
export type RuleSource = string | { text: string; name?: string; files?: RuleFiles } | AnyRule | ParsedRules;

/** Rules of your own, or the paths of modules that export them. */
export type OwnRules = readonly (string | AnyRule)[] | (() => Promise<readonly AnyRule[]>);

/** A choice of rules with their options, in Greenlight's format. The script `xsd` has `{ schema }` as its config. */
export interface Profile {
  name?: string;
  description?: string;
  scripts: readonly { name: string; config?: Record<string, unknown> | null }[];
  /** By code or rule: `off`, `info`, `warning` or `error`. */
  set?: Readonly<Record<string, string>>;
}

export interface Progress {
  /** The file that is being read. */
  file: string;
  bytes: number;
  totalBytes: number;
}

/** @internal By a reference to stored rules, in lower case, the `ID@REVISION` that it stands for. */
export type Pins = Readonly<Record<string, string>>;

export interface ValidateOptions {
  /** Rules that apply to every message and file, whatever a message says. Without them, NeTEx gets the default rules. */
  rules?: RuleSource | readonly RuleSource[];
  /**
   * The XML Schema: a name, an XSD file, a folder, a zip, a URL, `auto` or `none`. Several are joined. Without it, NeTEx is
   * checked against the default. A JSON Schema or a Schematron may stand here too.
   */
  schema?: string | ParsedRules | readonly (string | ParsedRules)[];
  /**
   * A built-in profile's name, or a choice of rules with their options: an object, its JSON, a file or a URL. With `rules`,
   * such a choice gives only the options.
   */
  profile?: string | Profile;
  /**
   * Options for whichever rules have them, such as `{ codespace: 'ABC' }`. `RULE.OPTION` is for one rule alone. A code or
   * a rule may be set to `off`, `info`, `warning` or `error`.
   */
  set?: Readonly<Record<string, string>>;
  /** Whatever none of the named checks has read is an error, and so is a JSON key that is repeated. */
  strict?: boolean;
  /** The day against which service is current, as YYYY-MM-DD. The default is the real one, where the check runs. */
  today?: string;
  /** What separates the cells of a table: one character, or `comma`, `semicolon`, `tab` or `bar`. The default is a guess. */
  csvSeparator?: string;
  /** How many findings of each rule and code the report keeps. The default is 100. */
  maxFindings?: number;
  /** Keeps only the findings of this file, as the report names it. All files are still checked and counted. */
  findingsOf?: string;
  /** Adds `groups` to the report, and an `excerpt` to each finding. */
  details?: boolean;
  /** Stops the check after so many seconds, as `signal` does. Unlike a signal, it can stop a long match midway. */
  timeout?: number;
  /** Stops the check. The report then has what was found so far, and is never `valid`. */
  signal?: AbortSignal;
  /** How many threads read the input. The default goes by its size and the machine's cores. */
  threads?: number;
  onProgress?: (progress: Progress) => void;
  /** Is called while a named schema is being downloaded. */
  onDownload?: (download: Download) => void;
  /** Set this when `rules` or `schema` come from someone else. They can then name no local file and no private address. */
  untrusted?: boolean;
  /** Where a script's `rule` and `drop rule` commands take effect beyond the script. An `Engine`'s default is `engine`. */
  definitions?: 'engine' | 'store' | 'nowhere';
  /**
   * @internal Only the named checks apply: no standing rule, and none that the input defines or names. Without `formats`,
   * the input may have those that the checks are for.
   */
  atGate?: { formats: readonly Format[] | undefined };
  /** @internal Runs before `drop rule` deletes from the store, and may throw. */
  beforeDrop?: (name: string) => Promise<void>;
  /** @internal */
  pins?: Pins;
  /** @internal The input is one message. Checks that share this map find each rule only once. */
  oneMessage?: { found: Map<unknown, Promise<unknown>> };
  /** @internal It needs `threads: 1`. */
  witness?: Witness;
}

export interface EngineOptions {
  /** Rules that apply to every check of this engine. */
  rules?: RuleSource | readonly RuleSource[];
  /** NeTEx rules to know by name beside the built-in ones, and to run by default. The default is `RULEGATE_OWN_RULES`. */
  ownRules?: OwnRules;
  /** Holds stored rules and caches. The default is a folder, `RULEGATE_HOME`. */
  store?: Store;
  /** The schema for NeTEx that comes with none named. The default is `RULEGATE_SCHEMA`, or else the installed one. */
  defaultSchema?: string;
  /** Another store, whose installed schemas this engine may use too. */
  schemaStore?: Store;
  /** The default is `RULEGATE_LIMITS`. */
  limits?: Partial<Limits>;
  /** Hosts at private addresses that a message may name. The default is `RULEGATE_ALLOW_HOSTS`. */
  allowHosts?: readonly string[];
}

export const asList = <T>(value: T | readonly T[] | undefined): readonly T[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value as T];

export const commaList = (text: string | undefined): string[] =>
  (text ?? '')
    .split(',')
    .map((part) => part.trim())
    .filter((part) => part !== '');

const RULE_TEXT = /^\s*(rule\s|\/\/|\/\*|\[\s*[{\]]|\{\s*"|<[\w?!])/i;

/** Whether a string is the text of rules, and not a name for them. */
export const isRuleText = (source: string): boolean => RULE_TEXT.test(source) && /[\s"]/.test(source);
