import { spend } from '../../text/deadline.js';
import type { Node, Resource } from './node.js';
import type { Position } from './pointers.js';

/** A keyword that a value does not meet. */
export interface Miss {
  node: Node;
  keyword: string;
  value: unknown;
  at: Position | undefined;
  /** The key that is missing or not allowed, the items or forms that clash, or how many items have a place. */
  detail?: string | number | [number, number] | [missing: string, because: string];
}

/** Ways of running a schema, which are added up. A plain test stops at the first miss. */
export const TEST = 0;
export const EXPLAIN = 1;
/** It notes which keys and items it has evaluated. */
export const TRACK = 2;

export type Runner = (value: unknown, evaluation: Evaluation, seen?: Seen, at?: Position) => boolean;

/** A schema's code for one way of running it. That is made when it is first needed. */
export interface Unit {
  run: Runner;
}

/** The keys or items of one value that schemas have evaluated. */
export class Seen {
  all = false;
  /** How many of the first items. */
  first = 0;
  readonly steps = new Set<string | number>();

  has(step: string | number): boolean {
    return this.all || (typeof step === 'number' && step < this.first) || this.steps.has(step);
  }

  take(other: Seen): true {
    this.all ||= other.all;
    this.first = Math.max(this.first, other.first);
    for (const step of other.steps) this.steps.add(step);
    return true;
  }
}

export class TooIntricate extends Error {}

/** One value's way through a schema. */
export class Evaluation {
  /** How many references have been followed. */
  references = 0;
  /** The resources with dynamic anchors that have been entered, outermost first. */
  readonly scope: Resource[] = [];

  constructor(
    readonly unitOf: (node: Node, way: number) => Unit,
    /** References can make the work on one value grow exponentially, so only so many are followed. */
    private readonly allowance: number,
    public onMiss?: (miss: Miss) => void,
  ) {}

  /** Is called after every 1,024 references. */
  look(): void {
    spend(20_000);
    if (this.references > this.allowance) throw new TooIntricate();
  }

  dynamic(anchor: string, fallback: Node, way: number): Unit {
    const outermost = this.scope.find(({ dynamicAnchors }) => dynamicAnchors.has(anchor));
    return this.unitOf(outermost?.dynamicAnchors.get(anchor) ?? fallback, way);
  }

  /** Tests a form whose evaluated keys count only if it fits. */
  fits(unit: Unit, value: unknown, seen: Seen): boolean {
    const own = new Seen();
    return unit.run(value, this, own) && seen.take(own);
  }

  /** The first misses of a value against a schema. */
  missesOf(node: Node, value: unknown, at: Position | undefined, most: number): Miss[] {
    const { onMiss } = this;
    const misses: Miss[] = [];
    this.onMiss = (miss) => void (misses.length < most && misses.push(miss));
    try {
      this.unitOf(node, EXPLAIN).run(value, this, undefined, at);
    } finally {
      this.onMiss = onMiss;
    }
    return misses;
  }
}
