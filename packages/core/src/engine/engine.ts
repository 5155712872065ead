import type { Rule } from '../cxio/rule.js';
import { sizeOf } from '../input/documents.js';
import { sniffText } from '../input/sniff.js';
import type { Input } from '../input/source.js';
import { DEFAULT_NAME, Inventory } from '../input/units.js';
import { defaultLimits, type Limits, parseLimits } from '../limits.js';
import { describeRule, type RuleInfo } from '../netex/catalogue.js';
import { CheckFault } from '../report/faults.js';
import { ENGINE_RULE, type Report } from '../report/report.js';
import { RuleResolver } from '../resolve/rule-resolver.js';
import type { RulesetStore } from '../resolve/ruleset-store.js';
import { FolderStore } from '../store/folder-store.js';
import { homeFolder } from '../store/home.js';
import { FileChecker } from './check-file.js';
import { conclude } from './conclude.js';
import { asList, commaList, type EngineOptions, type RuleSource, type ValidateOptions } from './options.js';
import { Plan, type Resources, resolveRules } from './plan.js';
import { RuleScope } from './rule-scope.js';
import { Run } from './run.js';
import type { Schemas } from './schemas.js';

/**
 * Checks inputs, and keeps what it has compiled and fetched from one check to the next. Rules that a script defines
 * stay until a script drops them. Checks may run at the same time.
 */
export class Engine {
  readonly limits: Readonly<Limits>;
  private readonly resources: Resources;
  private readonly defined = new Map<string, Rule>();

  constructor(options: EngineOptions = {}) {
    const { env } = process;
    const { store = new FolderStore(homeFolder()), allowHosts = commaList(env.RULEGATE_ALLOW_HOSTS) } = options;
    const { defaultSchema = env.RULEGATE_SCHEMA, ownRules = commaList(env.RULEGATE_OWN_RULES) } = options;
    const limits = { ...defaultLimits, ...parseLimits(env.RULEGATE_LIMITS ?? ''), ...options.limits };
    const stores = [store, ...asList(options.schemaStore)];
    this.limits = limits;
    this.resources = {
      resolver: new RuleResolver(store, limits, allowHosts),
      standingRules: asList(options.rules),
      library: once(
        async () =>
          new (await import('../resolve/schemas/library.js')).SchemaLibrary(stores, limits, allowHosts, defaultSchema),
      ),
      catalogue: once(async () => (await import('./netex-choice.js')).loadCatalogue(ownRules)),
    };
  }

  /** The NeTEx rules that this engine knows by name. */
  async rules(): Promise<RuleInfo[]> {
    return (await this.resources.catalogue()).map(describeRule);
  }

  /** The rules in this engine's store. */
  get rulesets(): RulesetStore {
    return this.resources.resolver.rulesets;
  }

  get schemas(): Schemas {
    return {
      list: async () => (await this.resources.library()).list(),
      add: async (name, from, main) => (await this.resources.library()).add(name, from, main),
      remove: async (name) => (await this.resources.library()).remove(name),
    };
  }

  /** Checks one input, or several as one dataset. Whatever is wrong with the input or the rules is in the report. */
  async validate(input: Input | readonly Input[], options: ValidateOptions = {}): Promise<Report> {
    const run = new Run(this.limits, { ...options, definitions: options.definitions ?? 'engine' });
    const plan = await Plan.of(run, this.resources);
    const scope = new RuleScope(run, plan, this.resources.resolver, this.defined);
    const checker = new FileChecker(run, plan, scope);
    const text = options.details ? undefined : asMessageText(input);
    let report: Report;
    if (text) {
      await checker.checkText(text.name, text.content, text.format);
      report = await conclude(run, plan);
    } else report = await this.checkFiles(asList(input), run, plan, checker);
    for (const [name, rule] of scope.changes) {
      if (typeof rule === 'object') this.defined.set(name, rule);
      else this.defined.delete(name);
    }
    return report;
  }

  /** Checks rules without data. The report is `invalid` if they are faulty, and `incomplete` if they cannot be had. */
  async lint(
    rules: RuleSource | readonly RuleSource[],
    options: Pick<ValidateOptions, 'untrusted'> = {},
  ): Promise<Report> {
    const run = new Run(this.limits, { details: true });
    const trusted = !options.untrusted;
    for (const source of asList(rules)) {
      try {
        const { name, text, cxio, netex, findings } = await resolveRules(source, trusted, this.resources, trusted);
        const format = /^\s*[[{]/.test(text) ? 'json' : 'cxio';
        run.state.files.push({ name, format, bytes: Buffer.byteLength(text), status: 'valid' });
        for (const rule of [...cxio, ...netex]) run.state.rules.add(rule.name);
        for (const finding of findings) run.findings.add(finding, finding.message);
      } catch (error) {
        if (!(error instanceof CheckFault)) throw error;
        run.missRule(ENGINE_RULE, error, { file: '' });
      }
    }
    return run.report();
  }

  private async checkFiles(inputs: readonly Input[], run: Run, plan: Plan, checker: FileChecker): Promise<Report> {
    const { details, signal, onProgress } = run.options;
    const inventory = new Inventory(this.limits);
    try {
      for (const input of inputs) await inventory.add(input);
      for (const found of inventory.left) checker.note(found);
      const totalBytes = inventory.units.reduce((sum, unit) => sum + sizeOf(unit), 0);
      let done = 0;
      for (const unit of inventory.units) {
        await checker.checkUnit(unit, (bytes) => onProgress?.({ file: unit.name, bytes: done + bytes, totalBytes }));
        done += sizeOf(unit);
      }
      const report = await conclude(run, plan);
      if (details) await (await import('./details.js')).attachExcerpts(report, inventory.units, this.limits, signal);
      return report;
    } finally {
      await inventory.discard();
    }
  }
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

function asMessageText(
  input: Input | readonly Input[],
): { name: string; content: string; format: 'cxio' | 'json' } | undefined {
  const { name = DEFAULT_NAME, content } =
    typeof input === 'string' ? { content: input } : (input as { name?: string; content?: unknown });
  if (typeof content !== 'string' || content.length > 16_000_000 || content[0] === '\uFEFF') return undefined;
  const format = sniffText(content, name);
  return format === 'cxio' || format === 'json' ? { name, content, format } : undefined;
}

let shared: Engine | undefined;

/** Checks an input in one call. Nothing that it defines outlasts the call. */
export function validate(
  input: Input | readonly Input[],
  options: ValidateOptions & Pick<EngineOptions, 'store' | 'limits' | 'allowHosts'> = {},
): Promise<Report> {
  const { store, limits, allowHosts } = options;
  const isDefault = !store && !limits && !allowHosts;
  if (isDefault) shared ??= new Engine();
  return (isDefault ? shared! : new Engine({ store, limits, allowHosts })).validate(input, {
    ...options,
    definitions: 'nowhere',
  });
}
