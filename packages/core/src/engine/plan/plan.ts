import { isUrl, publicForm } from '../../fetch/fetch-error.js';
import { admit, isSound } from '../../languages/documents.js';
import type { Choice, Language, Request, RuleDocument, Setting } from '../../languages/language.js';
import { ALL_OPTIONS } from '../../options/table.js';
import { separator, separatorOf } from '../../options/value-types.js';
import { asList, isRuleText, type RuleSource, type ValidateOptions } from '../../options.js';
import { CheckFault } from '../../report/faults.js';
import { EVERY_FILE } from '../../report/findings.js';
import type { Run } from '../../report/run.js';
import { didYouMean, list, quote, shorten } from '../../text/wording.js';
import type { Resources } from '../resources.js';
import { findRules, isFile, nameOf, profileNamed, profilesOf, rulesOfProfile } from './find-rules.js';
import { isRevisionOfSchema } from './revisions.js';

const DECISIVE_OPTIONS = ALL_OPTIONS.filter(({ isCosmetic }) => !isCosmetic);

const SEPARATOR_SETTING = 'csv.separator';

const isMinus = (source: RuleSource): source is string => typeof source === 'string' && /^-[^\s-]/.test(source);

const asTexts = (set: Readonly<Record<string, unknown>> = {}): Record<string, string> =>
  Object.fromEntries(
    Object.entries(set).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])),
  );

/** The caller cannot mend a standing rule, and its owner may at any moment. So its faults may pass. */
function mendable(document: RuleDocument): RuleDocument {
  if (isSound(document)) return document;
  const findings = document.findings.map((each) =>
    each.severity === 'error' ? { ...each, retryable: true as const } : each,
  );
  return { ...document, findings };
}

/** What the caller asked to have checked. */
export class Plan implements Request {
  readonly choices: Choice[] = [];
  readonly named = new Set<string>();
  defaults: Request['defaults'];
  settings: Setting[] = [];
  schema: Request['schema'];
  options: Record<string, string> = {};
  /** Of tables, if the caller has given it. */
  separator: string | undefined;
  lacking = false;
  /** The language that takes whatever is named as a schema and is no other language's rules. */
  private readonly ofSchemas: Language;

  private constructor(
    private readonly run: Run<ValidateOptions>,
    private readonly resources: Resources,
  ) {
    this.ofSchemas = resources.languages.find(({ schemas }) => schemas)!;
  }

  static async of(run: Run<ValidateOptions>, resources: Resources): Promise<Plan> {
    const plan = new Plan(run, resources);
    const { rules, profile, schema, set, csvSeparator, untrusted } = plan.soundOptions();
    for (const source of run.options.atGate ? [] : resources.standingRules) {
      // For a small message, the waits of looking rules up would be a good part of the check.
      const known = typeof source === 'string' && isRuleText(source) && resources.resolver.settled('rules', source);
      if (known) plan.take(source, known, true);
      else await plan.add(source, true, true);
    }
    if (profile !== undefined) await plan.readProfile(profile);
    // What the caller sets comes after what the profile does.
    if (set !== undefined) plan.options = { ...plan.options, ...asTexts(set) };
    plan.chooseSeparator(csvSeparator);
    const named = asList(rules).filter((source) => !isMinus(source));
    for (const source of asList(rules)) if (isMinus(source)) plan.options[source.slice(1)] = 'off';
    for (const source of named) await plan.add(source, !untrusted, false);
    if (named.length === 0)
      for (const setting of plan.settings) await plan.add(setting.name, setting.trusted, false, setting);
    if (named.length === 0 && profile === undefined) plan.defaults ??= 'implied';
    if (schema !== undefined || plan.settings.length > 0) await plan.addSchemas(asList(schema), !untrusted);
    if (Object.keys(plan.options).length > 0) await (await import('./adjust.js')).adjust(run, plan, resources);
    return plan;
  }

  get usesDefaults(): boolean {
    return this.defaults !== undefined;
  }

  get standsAlone(): boolean {
    const asked = this.choices.filter(({ isStanding }) => !isStanding);
    return !this.usesDefaults && asked.length > 0 && asked.every(({ document }) => document.language.standsAlone);
  }

  /** The caller's options, without those that are not of their type. Those are reported. */
  private soundOptions(): ValidateOptions {
    let { options } = this.run;
    for (const { key, type } of DECISIVE_OPTIONS) {
      const value = options[key];
      if (value === undefined || type.holds(value)) continue;
      const wanted = type.json === 'settings' ? "an object, such as { codespace: 'ABC' }" : type.means;
      const given = value === '' || (Array.isArray(value) && !value.some(Boolean)) ? 'empty' : quote(String(value));
      this.miss(key, new CheckFault('bad-option', `${key} must be ${wanted}, but is ${given}`));
      options = { ...options, [key]: undefined };
    }
    return options;
  }

  /** It may be given as a setting too. */
  private chooseSeparator(option: string | undefined): void {
    const given = option ?? this.options[SEPARATOR_SETTING];
    delete this.options[SEPARATOR_SETTING];
    if (given === undefined) return;
    this.separator = separatorOf(given);
    if (this.separator) return;
    const message = `${SEPARATOR_SETTING} must be ${separator.means}, but is ${quote(given)}`;
    this.miss('set', new CheckFault('bad-option', message));
  }

  /** @throws CheckFault */
  private async addBuiltInProfile(name: string): Promise<void> {
    const profile = await profileNamed(name, this.resources);
    if (!profile) {
      const names = (await profilesOf(this.resources)).map(({ summary }) => summary.name);
      const hint = didYouMean(name, names).hint ?? `The built-in ones are ${list(names, 'and')}.`;
      throw new CheckFault('rule-not-found', `There is no profile named ${shorten(name, 200)}`, { hint });
    }
    this.settings = [...profile.settings];
    this.choices.push({ document: await rulesOfProfile(profile), isStanding: false });
  }

  private async readProfile(source: NonNullable<ValidateOptions['profile']>): Promise<void> {
    const { untrusted } = this.run.options;
    try {
      const isName = typeof source === 'string' && /^[\w-]+$/.test(source) && (untrusted || !(await isFile(source)));
      if (isName) return await this.addBuiltInProfile(source);
      const { loadProfile } = await import('./profile.js');
      const { profile, trusted } = await loadProfile(source, !untrusted, this.resources.resolver);
      this.options = asTexts(profile.set ?? {});
      this.settings = profile.scripts.map(({ name, config }) => ({ name, config: config ?? {}, trusted }));
    } catch (error) {
      this.miss('profile', error);
    }
  }

  private async add(source: RuleSource, trusted: boolean, isStanding: boolean, setting?: Setting): Promise<void> {
    if (source === 'default' && this.defaults !== 'standing') this.defaults = isStanding ? 'standing' : 'named';
    if (source === 'default' || source === 'none' || source === this.ofSchemas.name) return;
    try {
      this.take(source, await this.find(source, trusted), isStanding, setting);
    } catch (error) {
      const isUnknown = error instanceof CheckFault && error.code === 'rule-not-found';
      if (isUnknown && this.isStandingRule(source)) return;
      const fault = isStanding && error instanceof CheckFault ? error.asRetryable() : error;
      this.miss(shorten(publicForm(nameOf(source)), 200), fault);
    }
  }

  private take(source: RuleSource, document: RuleDocument, isStanding: boolean, setting?: Setting): void {
    this.named.add(typeof source === 'string' && isUrl(source) ? source : document.name.toLowerCase());
    if (admit(this.run, isStanding ? mendable(document) : document, EVERY_FILE))
      this.choices.push({ document, isStanding, setting });
    else this.lacking = true;
  }

  private find(source: RuleSource, trusted: boolean): Promise<RuleDocument> {
    const { oneMessage, pins } = this.run.options;
    const found = trusted ? oneMessage?.found : undefined;
    const document = found?.get(source) ?? findRules(source, trusted, this.resources, { pins });
    found?.set(source, document);
    return document as Promise<RuleDocument>;
  }

  /** A caller may ask by name for a rule that the engine always applies. */
  private isStandingRule(source: RuleSource): boolean {
    const isNamed = ({ name }: { name: string }): boolean => name.toLowerCase() === nameOf(source).toLowerCase();
    return this.choices.some(({ isStanding, document }) => isStanding && document.rules.some(isNamed));
  }

  /** The caller's schemas take the place of the profile's. */
  private async addSchemas(given: readonly RuleSource[], isGivenTrusted: boolean): Promise<void> {
    const { isOwn, inProfile } = this.ofSchemas.schemas!;
    const { schema: ofProfile, level } = inProfile(this.settings);
    if (level !== undefined) this.options[this.ofSchemas.name] ??= level;
    const asked = given.length === 0 && ofProfile ? ofProfile : { references: given, trusted: isGivenTrusted };
    const references: string[] = [];
    for (const source of new Set<RuleSource>(asked.references)) {
      if (typeof source !== 'string') await this.add(source, asked.trusted, false);
      else if (await isRevisionOfSchema(source, this.resources)) await this.add(source, asked.trusted, false);
      else if (isOwn(source) || !(await this.addAsSchema(source, asked.trusted))) references.push(source);
    }
    if (references.length > 0) this.schema = { ...asked, references };
  }

  /** Says whether a schema that was named is in some language of rules. */
  private async addAsSchema(reference: string, trusted: boolean): Promise<boolean> {
    const document = await this.find(reference, trusted).catch((error) =>
      error instanceof CheckFault ? undefined : Promise.reject(error),
    );
    const isFaultyJson = !(document && isSound(document)) && /\.json([?#].*)?$/i.test(reference);
    if (document?.language.isSchema || isFaultyJson) await this.add(reference, trusted, false);
    else if (document?.text && document.rules.length > 0 && /[./\\]/.test(reference))
      this.miss(
        this.ofSchemas.name,
        new CheckFault('bad-schema', `${document.name} is ${document.language.title}, and not a schema`, {
          hint: 'Give it with -r, or as `rules`.',
        }),
      );
    else return false;
    return true;
  }

  private miss(name: string, error: unknown): void {
    if (!(error instanceof CheckFault)) throw error;
    this.run.missRule(name, error);
    this.lacking = true;
  }
}
