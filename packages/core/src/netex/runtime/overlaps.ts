import type { Findings } from '../../report/findings.js';
import { bySeverity } from '../../report/order.js';
import type { Finding } from '../../report/report.js';
import type { AnyRule } from '../rule.js';

/** A finding that another rule may make too. It waits until all files have been judged. */
export interface Held {
  finding: Finding;
  topic: string;
  about: string | undefined;
}

const placeOf = ({ file, line, column }: Finding): string => `${file}\0${line}:${column}`;

/** Where a covering finding is sought: at its place, and at the object that it is about, in any file. */
const keysOf = ({ finding, about }: Held): string[] => [placeOf(finding), ...(about === undefined ? [] : [about])];

/** Has one fault reported once where the codes of two rules of a check overlap. */
export class Overlaps {
  /** A code, and one of another rule that it covers. */
  private readonly pairs: [string, string][];
  private readonly codes: Set<string>;

  constructor(rules: readonly AnyRule[]) {
    const has = (rule: AnyRule, code: string): boolean => Object.hasOwn(rule.codes ?? {}, code);
    this.pairs = rules.flatMap((rule) =>
      Object.entries(rule.covers ?? {}).flatMap(([own, covered]) =>
        covered
          .filter((code) => has(rule, own) && rules.some((other) => other !== rule && has(other, code)))
          .map((code): [string, string] => [own, code]),
      ),
    );
    this.codes = new Set(this.pairs.flat());
  }

  concerns(code: string): boolean {
    return this.codes.has(code);
  }

  /**
   * Of two findings of one fault the graver stays, and of equal ones that which covers the other. They are weighed as the
   * caller has set them, so that one which is turned off or down takes no other with it.
   */
  settle(found: readonly Held[], findings: Findings): void {
    const held = found.flatMap((each) => {
      const finding = findings.adjustments ? findings.adjustments.apply(each.finding) : each.finding;
      return finding ? [{ ...each, finding }] : [];
    });
    const byCode = new Map<string, Held[]>();
    for (const each of held) if (!byCode.get(each.finding.code)?.push(each)) byCode.set(each.finding.code, [each]);
    /** Each finding that is left out, with the one that stands for it. */
    const dropped = new Map<Held, Held>();
    const drop = (lesser: Held, kept: Held): void => {
      // Codes may cover each other in a ring, of which one must stay.
      for (let each: Held | undefined = kept; each; each = dropped.get(each)) if (each === lesser) return;
      dropped.set(lesser, kept);
    };
    for (const [own, covered] of this.pairs) {
      const covering = new Map<string, Held>();
      for (const each of byCode.get(own) ?? []) for (const key of keysOf(each)) covering.set(key, each);
      for (const each of byCode.get(covered) ?? []) {
        const twin = covering.get(placeOf(each.finding)) ?? covering.get(each.finding.resource?.id ?? '');
        if (!twin) continue;
        if (bySeverity(twin.finding, each.finding) <= 0) drop(each, twin);
        else drop(twin, each);
      }
    }
    for (const each of held) if (!dropped.has(each)) findings.add(each.finding, each.topic);
  }
}
