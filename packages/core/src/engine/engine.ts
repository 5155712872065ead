import { refuseParsedData } from '../input/refuse-data.js';
import { sniffText, TABLE_NAME, type TextFormat } from '../input/sniff.js';
import type { Input } from '../input/source.js';
import { DEFAULT_NAME } from '../input/units.js';
import { YAML_NAME } from '../input/yaml-signs.js';
import type { Limits } from '../limits.js';
import { asList, type EngineOptions, type RuleSource, type ValidateOptions } from '../options.js';
import type { Report } from '../report/report.js';
import type { ProfileInfo, ProfileSummary, RuleInfo } from '../report/rule-info.js';
import type { Schemas } from '../schemas/by-name.js';
import type { RulesetStore } from '../store/ruleset-store.js';
import { Check, withInventory } from './check.js';
import { checkAll } from './check-all.js';
import { lint } from './lint.js';
import { catalogueOf, profileNamed, profilesOf } from './plan/find-rules.js';
import { type Resources, resourcesFor } from './resources.js';

/**
 * Checks inputs, and keeps what it has compiled and fetched from one check to the next. Rules that a script defines
 * stay until a script drops them. Checks may run at the same time.
 */
export class Engine {
  readonly limits: Readonly<Limits>;
  /** @internal */
  readonly resources: Resources;

  constructor(options: EngineOptions = {}) {
    this.resources = resourcesFor(options);
    this.limits = this.resources.resolver.limits;
  }

  /** The rules in this engine's store. */
  get rulesets(): RulesetStore {
    return this.resources.resolver.rulesets;
  }

  get schemas(): Schemas {
    const { library } = this.resources;
    return {
      list: async () => (await library()).list(),
      add: async (name, from, main, onDownload) => (await library()).add(name, from, main, onDownload),
      atHand: async () => (await library()).atHand(),
      remove: async (name) => (await library()).remove(name),
    };
  }

  /** The rules that this engine knows by name. */
  rules(): Promise<RuleInfo[]> {
    return catalogueOf(this.resources);
  }

  /** The built-in profiles. */
  async profiles(): Promise<ProfileSummary[]> {
    return (await profilesOf(this.resources)).map(({ summary }) => summary);
  }

  /** A built-in profile with all its codes. */
  async profile(name: string): Promise<ProfileInfo | undefined> {
    const profile = await profileNamed(name, this.resources);
    return profile && { ...profile.summary, ...(await profile.describe()) };
  }

  /**
   * Checks one input, or several as one dataset. Whatever is wrong with the input or the rules is in the report.
   * @throws TypeError for an object that is no input, such as a parsed message.
   */
  async validate(input: Input | readonly Input[], options: ValidateOptions = {}): Promise<Report> {
    if (typeof input !== 'string') refuseParsedData(input);
    const check = await Check.start(this.resources, { ...options, definitions: options.definitions ?? 'engine' });
    const text = options.details ? undefined : asMessageText(input);
    try {
      if (!text)
        return await withInventory(
          asList(input),
          this.limits,
          (inventory) => checkAll(check, inventory),
          check.run.options.signal,
        );
      await check.files.checkText(text.name, text.content, text.format);
      return await check.report();
    } finally {
      check.close();
    }
  }

  /** Checks rules without data. The report is `invalid` if they are faulty, and `incomplete` if they cannot be had. */
  lint(
    rules: RuleSource | readonly RuleSource[],
    options: Pick<ValidateOptions, 'untrusted' | 'maxFindings'> = {},
  ): Promise<Report> {
    return lint(asList(rules), !options.untrusted, this.resources, options.maxFindings);
  }
}

function asMessageText(
  input: Input | readonly Input[],
): { name: string; content: string; format: TextFormat } | undefined {
  const { name = DEFAULT_NAME, content } =
    typeof input === 'string' ? { content: input } : (input as { name?: string; content?: unknown });
  if (typeof content !== 'string' || content.length > 16_000_000 || content[0] === '\uFEFF') return undefined;
  const format = TABLE_NAME.test(name) || YAML_NAME.test(name) ? undefined : sniffText(content, name);
  return format && format !== 'xml' ? { name, content, format } : undefined;
}

let shared: Engine | undefined;

/** The engine behind the functions that need none of their own. */
export function sharedEngine(): Engine {
  shared ??= new Engine();
  return shared;
}

/** Checks an input in one call. Nothing that it defines outlasts the call. */
export function validate(
  input: Input | readonly Input[],
  options: ValidateOptions & Pick<EngineOptions, 'store' | 'limits' | 'allowHosts'> = {},
): Promise<Report> {
  const { store, limits, allowHosts, ...rest } = options;
  const engine = store || limits || allowHosts ? new Engine({ store, limits, allowHosts }) : sharedEngine();
  return engine.validate(input, { ...rest, definitions: 'nowhere' });
}
