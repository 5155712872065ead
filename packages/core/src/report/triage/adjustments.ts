import type { Adjustment, Finding } from '../report.js';
import { stopsCheck } from './codes.js';

export const isLevel = (value: string): value is Adjustment['to'] => /^(off|info|warning|error)$/.test(value);

const WEIGHTS = ['off', 'info', 'warning', 'error'];

/** A rule that runs twice is told apart by a number. */
const plain = (rule: string): string => rule.replace(/ \(\d+\)$/, '').toLowerCase();

/** The codes and rules that a caller has turned off, down or up. */
export class Adjustments {
  private readonly levels: Map<string, Adjustment['to']>;
  readonly standing: ReadonlySet<string>;

  /** The findings of `standing` rules can only be raised. A ruleset's name stands for each of its rules that is not named itself. */
  constructor(
    readonly all: readonly Adjustment[],
    standing: readonly string[],
    rulesets: readonly { name: string; rules: readonly { name: string }[] }[] = [],
  ) {
    const named = all.map(({ name, to }) => [name.toLowerCase(), to] as const);
    const implied = named.flatMap(([name, to]) =>
      rulesets
        .filter((ruleset) => `${name}/`.startsWith(`${ruleset.name.toLowerCase()}/`))
        .flatMap((ruleset) =>
          ruleset.rules.map((rule) => [plain(rule.name) + name.slice(ruleset.name.length), to] as const),
        ),
    );
    this.levels = new Map([...implied, ...named]);
    this.standing = new Set(standing.map(plain));
  }

  /** Whether nothing of a rule is wanted, so that it need not run. */
  isOff(rule: string): boolean {
    return this.levels.get(plain(rule)) === 'off' && !this.standing.has(plain(rule));
  }

  apply(finding: Finding): Finding | undefined {
    const { levels } = this;
    const [rule, code] = [plain(finding.rule), finding.code.toLowerCase()];
    if (this.isOff(rule) && !stopsCheck(code)) return undefined;
    const to = levels.get(`${rule}/${code}`) ?? levels.get(code) ?? levels.get(rule) ?? finding.severity;
    const isFixed = this.standing.has(rule) || stopsCheck(code);
    if (to === finding.severity || (isFixed && WEIGHTS.indexOf(to) < WEIGHTS.indexOf(finding.severity))) return finding;
    return to === 'off' ? undefined : { ...finding, severity: to };
  }
}
