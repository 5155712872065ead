import { fieldKey } from '../../xsd/field-names.js';
import type { Check, Visitor, Visitors } from '../rule.js';
import { ancestorsOf, isKindOf, isKnownClass } from './classes.js';
import type { Kind } from './element.js';
import type { Tap } from './level.js';

/** One visitor of one rule or collector. */
export interface Hook {
  /** The rules that rely on it. */
  rules: readonly string[];
  check: Check;
  /** Field keys, `+` or `*`. */
  reads: string[];
  counts: string[];
  tap: Tap | undefined;
}

/** Only the built-in facts have taps. */
export interface TappingVisitor extends Visitor {
  tap?: Tap;
}

/** How much of a child is built. */
export const [DROP, COUNT, KEEP] = [0, 1, 2];
/** Is added to one of those for the field that a tap reads. */
export const TAPPED = 4;

/** The visitors of some elements, and which of their children to build for them. */
export class Treatment {
  /** By the id of a child's name. */
  private readonly keeps: number[] = [];
  readonly tap: Tap | undefined;
  readonly hasHooks: boolean;

  constructor(
    readonly hooks: Hook[],
    private readonly isFrame: boolean,
  ) {
    this.tap = hooks.find(({ tap }) => tap)?.tap;
    this.hasHooks = hooks.length > 0;
  }

  keepOf(child: Kind): number {
    const { id } = child.name;
    const known = id < this.keeps.length ? this.keeps[id]! : -1;
    return known >= 0 ? known : this.learn(child);
  }

  private learn(child: Kind): number {
    const { keeps, tap } = this;
    const keep = this.decide(child) | (tap && child.fields.includes(fieldKey(tap.field)) ? TAPPED : 0);
    while (keeps.length < child.name.id) keeps.push(-1);
    keeps[child.name.id] = keep;
    return keep;
  }

  private decide({ fields, isCapitalised, local }: Kind): number {
    const has = (keys: string[]): boolean => keys.some((key) => fields.includes(key));
    // What is in a frame can ask for its defaults and its validity. Its collections hold the whole file.
    if (this.isFrame && ['FrameDefaults', 'ValidBetween', 'validityConditions'].includes(local)) return KEEP;
    const isSmall = !this.isFrame || isCapitalised || local === 'keyList';
    if (this.hooks.some(({ reads }) => has(reads) || reads.includes('*') || (isSmall && reads.includes('+'))))
      return KEEP;
    return this.hooks.some(({ counts, reads }) => has(counts) || reads.includes('+')) ? COUNT : DROP;
  }
}

/** Says which visitors see which elements of a file. */
export class Dispatch {
  private readonly hooks: Hook[] = [];
  /** The numbers of hooks. */
  private readonly bySelector = new Map<string, number[]>();
  /** The selectors that begin with `->`. */
  private readonly arrows: string[] = [];
  wantsDigests = false;

  add(rules: readonly string[], visitors: Visitors | readonly Visitors[]): void {
    refuseAsync(visitors);
    for (const [selector, given] of [visitors].flat().flatMap((each) => Object.entries(each))) {
      const {
        check,
        reads = ['+'],
        counts = [],
        digests = false,
        tap,
      }: TappingVisitor = typeof given === 'function' ? { check: given } : given;
      if (typeof check !== 'function') throw new TypeError(`The visitor of ${selector} is not a function`);
      this.wantsDigests ||= digests;
      const number =
        this.hooks.push({ rules, check, reads: reads.map(fieldKey), counts: counts.map(fieldKey), tap }) - 1;
      for (const part of selector.split('|')) {
        const one = part.trim();
        const key = one[0] === '[' && one.endsWith(']') ? `[${fieldKey(one.slice(1, -1))}` : one;
        if (key.startsWith('->')) this.arrows.push(key);
        if (!this.bySelector.get(key)?.push(number)) this.bySelector.set(key, [number]);
      }
    }
  }

  /** The keys of a rule's visitors, with the fields that they read in the form of a key: `[name`. */
  keysOf(rule: string): string[] {
    return [...this.bySelector].flatMap(([selector, numbers]) =>
      numbers
        .map((number) => this.hooks[number]!)
        .flatMap(({ rules, reads }) => (rules.includes(rule) ? [selector, ...reads.map((field) => `[${field}`)] : [])),
    );
  }

  forElement(kind: Kind, isResource: boolean, isIdentified = isResource): Treatment {
    const { local } = kind;
    if (kind.isForeign && isKnownClass(local)) return new Treatment([], false);
    const selectors = isResource ? [local, '*', ...(ancestorsOf(local) ?? [])] : [local];
    return new Treatment(this.selected(isIdentified ? [...selectors, '@'] : selectors), kind.isFrame);
  }

  forReference(kind: Kind, allowed: readonly string[]): Treatment {
    const mayPointTo = (target: string): boolean =>
      target === '*' ||
      allowed.length === 0 ||
      allowed.some((each) => isKindOf(each, target) || isKindOf(target, each));
    const arrows = this.arrows.filter((selector) => mayPointTo(selector.slice(2)));
    return new Treatment(this.selected([kind.local, '@', ...arrows]), kind.isFrame);
  }

  /** The visitors that see any element which has a child of this kind. */
  forParentOf({ fields, isForeign }: Kind): Hook[] {
    return isForeign ? [] : this.selected(fields.map((field) => `[${field}`));
  }

  /** Each once, in the order in which they were added. */
  private selected(selectors: readonly string[]): Hook[] {
    const numbers = selectors.flatMap((selector) => this.bySelector.get(selector) ?? []);
    return (numbers.length > 1 ? [...new Set(numbers)].sort((a, b) => a - b) : numbers).map(
      (each) => this.hooks[each]!,
    );
  }
}

/** The pass over a file does not wait, so whatever an async function went on to report would be lost. */
export function refuseAsync(result: unknown): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => undefined);
  throw new TypeError('visit and its functions cannot be async, nor can a pass. Do such work in prepare or finish');
}
