import { stat } from 'node:fs/promises';
import type { Rule } from '../cxio/rule.js';
import { findRule } from '../netex/catalogue.js';
import type { AnyRule } from '../netex/rule.js';
import type { ActiveRule } from '../netex/session.js';
import { CheckFault } from '../report/faults.js';
import { EVERY_FILE } from '../report/findings.js';
import { isUrl, publicForm } from '../resolve/fetch-error.js';
import type { Resolved } from '../resolve/rule-resolver.js';
import { didYouMean, shorten } from '../text/wording.js';
import { asList, type RuleSource } from './options.js';
import type { Resources } from './resources.js';
import type { Run } from './run.js';
import { SchemaChoice } from './schema-choice.js';

/** One entry of a profile. */
interface Script {
  name: string;
  config: Record<string, unknown>;
  trusted: boolean;
  resolved?: AnyRule[];
}

const RULE_TEXT = /^\s*(rule\s|\/\/|\/\*|\[\s*[{\]]|\{\s*")/i;

const isFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (found) => !found.isDirectory(),
    () => false,
  );

const documentOf = (name: string, netex: AnyRule[]): Resolved => ({ name, text: '', cxio: [], netex, findings: [] });

/** @throws CheckFault */
export async function resolveRules(
  source: RuleSource,
  trusted: boolean,
  resources: Resources,
  reveal = false,
): Promise<Resolved> {
  const { resolver } = resources;
  if (typeof source !== 'string')
    return 'text' in source
      ? resolver.fromText(source.name ?? 'rules', source.text)
      : documentOf(source.name, [source]);
  if (trusted && RULE_TEXT.test(source) && /[\s"]/.test(source)) return resolver.fromText('rules', source);
  if (isUrl(source)) return resolver.fromUrl(source, trusted, reveal);
  if (trusted && (await isFile(source))) {
    if (!/\.[cm]?[jt]s$/i.test(source)) return resolver.fromFile(source);
    return documentOf(source, (await import('../resolve/rule-module.js')).loadRuleModule(source));
  }
  // A built-in name is one word. Most slugs are not, and so never load the catalogue.
  const catalogue = /^[\w-]+(\.js)?$/.test(source) ? await resources.catalogue() : [];
  const builtIn = findRule(catalogue, source);
  const found = builtIn ? documentOf(source, [builtIn]) : await resolver.fromStore(source);
  if (found) return found;
  const message = `There is no built-in rule${trusted ? ', file' : ''} or stored ruleset named ${shorten(source, 200)}`;
  throw new CheckFault(
    'rule-not-found',
    message,
    didYouMean(
      source,
      catalogue.map(({ name }) => name),
    ),
  );
}

/** What the caller asked to have checked. */
export class Plan {
  readonly messageRules: Rule[] = [];
  /** The NeTEx rules that were named. */
  readonly netexRules: AnyRule[] = [];
  /** Those of them that JSON rulesets define. */
  readonly rulesets = new Set<AnyRule>();
  usesDefaults = false;
  scripts: Script[] = [];
  /** The names under which a message may ask for rules that apply already. */
  readonly named = new Set<string>();
  /** Whether some rule that the caller named could not be had. */
  lacking = false;
  /** The NeTEx rules that the caller named, as against those that the engine always applies. */
  readonly asked: string[] = [];
  schema!: SchemaChoice;
  /** The text that each of the message rules came from. */
  private readonly texts: string[] = [];
  private active: Promise<ActiveRule[]> | undefined;

  private constructor(
    private readonly run: Run,
    private readonly resources: Resources,
  ) {}

  static async of(run: Run, resources: Resources): Promise<Plan> {
    const plan = new Plan(run, resources);
    const { rules, profile, schema, untrusted } = run.options;
    for (const source of resources.standingRules) await plan.add(source, true);
    const standing = plan.netexRules.length;
    if (profile !== undefined) await plan.readProfile();
    const named = asList(rules);
    for (const source of named) await plan.add(source, !untrusted);
    if (named.length === 0)
      for (const script of plan.scripts) script.resolved = await plan.add(script.name, script.trusted);
    plan.usesDefaults ||= named.length === 0 && profile === undefined;
    for (const { name } of plan.netexRules.slice(standing)) plan.asked.push(name);

    const xsd = schema ? undefined : plan.scripts.find(({ name }) => name === 'xsd');
    const reference = xsd?.config.schema ? String(xsd.config.schema) : schema;
    plan.schema = new SchemaChoice(run, resources.library, reference || undefined, xsd ? xsd.trusted : !untrusted);
    return plan;
  }

  /** Whether the caller has named this very rule, by whatever way. */
  applies({ name }: Rule, { text }: Resolved): boolean {
    return this.messageRules.some((rule, i) => rule.name === name && this.texts[i] === text);
  }

  /** They are set up when the first NeTEx file needs them. */
  activeRules(): Promise<ActiveRule[]> {
    const { run, resources } = this;
    if (!this.usesDefaults && this.netexRules.length === 0) return Promise.resolve([]);
    this.active ??= import('./netex-choice.js').then(async ({ activateRules }) =>
      activateRules(run, this, this.usesDefaults ? await resources.catalogue() : [], resources.resolver),
    );
    return this.active;
  }

  private async readProfile(): Promise<void> {
    const { profile: source, untrusted } = this.run.options;
    try {
      const { loadProfile } = await import('../resolve/profile.js');
      const { profile, trusted } = await loadProfile(source!, !untrusted, this.resources.resolver);
      this.scripts = profile.scripts.map(({ name, config }) => ({ name, config: config ?? {}, trusted }));
    } catch (error) {
      this.miss('profile', error);
    }
  }

  private async add(source: RuleSource, trusted: boolean): Promise<AnyRule[]> {
    if (source === 'default') this.usesDefaults = true;
    // In Greenlight the schema check is a rule by this name.
    if (source === 'default' || source === 'none' || source === 'xsd') return [];
    try {
      const document = await resolveRules(source, trusted, this.resources);
      this.named.add(typeof source === 'string' && isUrl(source) ? source : document.name.toLowerCase());
      const isSound = this.run.admit(document, EVERY_FILE);
      this.lacking ||= !isSound;
      for (const rule of isSound ? document.cxio : []) {
        this.named.add(rule.name.toLowerCase());
        if (this.applies(rule, document)) continue;
        this.messageRules.push(rule);
        this.texts.push(document.text);
      }
      if (isSound) this.netexRules.push(...document.netex);
      if (document.text) for (const rule of document.netex) this.rulesets.add(rule);
      return document.netex;
    } catch (error) {
      this.miss(shorten(publicForm(String(source)), 200), error);
      return [];
    }
  }

  private miss(name: string, error: unknown): void {
    if (!(error instanceof CheckFault)) throw error;
    this.run.missRule(name, error);
    this.lacking = true;
  }
}
