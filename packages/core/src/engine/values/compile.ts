import type { Acceptor } from '../../languages/language.js';
import { asList, type EngineOptions, type RuleSource, type ValidateOptions } from '../../options.js';
import { CheckFault } from '../../report/faults.js';
import { ENGINE_RULE, type Finding } from '../../report/report.js';
import { Run } from '../../report/run.js';
import { Engine, sharedEngine } from '../engine.js';
import { Plan } from '../plan/plan.js';
import { Sessions } from '../plan/sessions.js';
import { issuesOf, type StandardSchema } from './standard-schema.js';
import type { Verdict } from './value-checker.js';

/** Compiled rules. `T` is the type of what they take, on the caller's word: `rulegate types` writes it for CXIO. */
export interface Checker<T = unknown> extends StandardSchema<T> {
  /** Checks a parsed value as one message, under `strict`. It never throws, and never changes the value. */
  check(value: unknown): Verdict;
}

/** Why `compile` could not use the rules. */
export class RulesRefused extends Error {
  override readonly name = 'RulesRefused';

  constructor(
    message: string,
    readonly findings: Finding[] = [],
  ) {
    super(message);
  }
}

const worded = ({ file, line, column, message, hint }: Finding): string =>
  `${line ? `${file}:${line}:${column ?? 1}: ` : ''}${message}${hint ? `. ${hint}` : ''}`;

const refusalFor = (faults: Finding[]): RulesRefused =>
  new RulesRefused(faults.slice(0, 10).map(worded).join('\n'), faults);

/** @throws RulesRefused */
function refuseUnfit({ state }: Run, plan: Plan): void {
  const faults = [...state.notes.values()].filter(({ severity }) => severity === 'error');
  if (faults.length > 0) throw refusalFor(faults);
  const unfit = plan.choices.find(({ document }) => !document.language.formats.includes('json'))?.document;
  if (unfit) throw new RulesRefused(`${unfit.name} is ${unfit.language.title}, and cannot check JSON`);
  if (plan.usesDefaults || !plan.choices.some(({ document }) => document.rules.length > 0))
    throw new RulesRefused('compile needs CXIO rules or a JSON Schema');
}

async function acceptorOf({ choices }: Plan): Promise<Acceptor> {
  const all = await Promise.all(
    [...new Set(choices.map(({ document }) => document.language))].map(
      (language) =>
        language.acceptor?.(
          choices.flatMap(({ document }) => (document.language === language ? document.rules : [])),
        ) ?? (() => false),
    ),
  );
  return all.length === 1 ? all[0]! : (value, length) => all.every((accepts) => accepts(value, length));
}

/**
 * Compiles CXIO rules or a JSON Schema, named as for `validate`, for checking parsed values.
 * @throws RulesRefused if they are missing, empty or faulty.
 */
export async function compile<T = unknown>(
  rules: RuleSource | readonly RuleSource[],
  options: Pick<EngineOptions, 'store' | 'limits' | 'allowHosts'> & Pick<ValidateOptions, 'untrusted'> = {},
): Promise<Checker<T>> {
  const { store, limits, allowHosts, untrusted } = options;
  const { resources } = store || limits || allowHosts ? new Engine({ store, limits, allowHosts }) : sharedEngine();
  const run = new Run<ValidateOptions>(resources.resolver.limits, {
    rules: asList(rules ?? undefined),
    untrusted,
    strict: true,
    definitions: 'nowhere',
    oneMessage: { found: new Map() },
  });
  const plan = await Plan.of(run, resources);
  // A language may find fault with its rules only as it starts.
  new Sessions(run, plan, resources).close();
  refuseUnfit(run, plan);
  const accepts = await acceptorOf(plan).catch((error) => {
    throw error instanceof CheckFault
      ? refusalFor([{ ...error.finding(ENGINE_RULE, { file: '' }), severity: 'error' }])
      : error;
  });
  const { ValueChecker } = await import('./value-checker.js');
  // With a rule turned off, a value that passes it may have been held against nothing.
  const checker = new ValueChecker(run, plan, resources, run.findings.adjustments ? () => false : accepts);
  return {
    check: (value) => checker.check(value),
    '~standard': {
      version: 1,
      vendor: 'rulegate',
      validate(value) {
        const { status, findings } = checker.check(value);
        return status === 'valid' ? { value: value as T } : { issues: issuesOf(findings, value) };
      },
    },
  };
}
