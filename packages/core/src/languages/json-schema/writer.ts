import type { Pattern } from '../../text/pattern.js';
import { EXPLAIN, TEST, TRACK, type Unit } from './evaluation.js';
import type { Node } from './node.js';

/** What the code of all the schemas of a rule shares. */
export interface Linkage {
  unitOf(node: Node, way: number): Unit;
  patternOf(source: string): Pattern;
}

/** Gives the statements that hold `value` against one schema. */
type Write = (writer: Writer) => string;

/**
 * Helps to write the function of one schema, whose parameters are `v`, `evaluation`, `seen` and `at`. Nothing of a schema
 * gets into the code but by `literal` and `constant`.
 */
export class Writer {
  readonly explains: boolean;
  readonly tracks: boolean;

  constructor(
    readonly linkage: Linkage,
    readonly node: Node,
    readonly way: number,
    private readonly write: Write,
    readonly constants = new Map<unknown, string>(),
    /** The name of the variable that has the value. */
    readonly value = 'v',
  ) {
    this.explains = (way & EXPLAIN) !== 0;
    this.tracks = (way & TRACK) !== 0;
  }

  constant(value: unknown): string {
    if (!this.constants.has(value)) this.constants.set(value, `c${this.constants.size}`);
    return this.constants.get(value)!;
  }

  literal(value: unknown): string {
    return typeof value === 'symbol' || (typeof value === 'object' && value !== null)
      ? this.constant(value)
      : JSON.stringify(value);
  }

  miss(keyword: string, detail = 'undefined'): string {
    if (!this.explains) return 'return false;';
    return `{ ok = false; evaluation.onMiss({ node: ${this.constant(this.node)}, keyword: "${keyword}", value: v, at, detail: ${detail} }); }`;
  }

  demand(keyword: string, condition: string, detail?: string): string {
    return `if (!(${condition})) ${this.miss(keyword, detail)}`;
  }

  ifTracking(statement: string): string {
    return this.tracks ? statement : '';
  }

  unit(node: Node, way: number): string {
    return this.constant(this.linkage.unitOf(node, way));
  }

  /** Whether a value fits a schema. It has no say in what counts as evaluated. */
  test(schema: unknown, value: string): string {
    return `${this.unit(this.node.child(schema), TEST)}.run(${value}, evaluation)`;
  }

  /** Whether the value fits a form. */
  fits(schema: unknown): string {
    return this.tracks
      ? `evaluation.fits(${this.unit(this.node.child(schema), TRACK)}, v, seen)`
      : this.test(schema, 'v');
  }

  /** Runs a unit on the same value. */
  also(unit: string): string {
    const call = `${unit}.run(v, evaluation, seen, at)`;
    return `if (!${call}) ${this.explains ? 'ok = false;' : 'return false;'}`;
  }

  /** Holds the same value against another schema too. */
  apply(schema: unknown): string {
    const node = this.node.child(schema);
    return node.asksNothing ? '' : this.also(this.unit(node, this.way));
  }

  /** Holds a member of the value against a schema. */
  descend(schema: unknown, step: string, member = `v[${step}]`): string {
    const node = this.node.child(schema);
    if (node.asksNothing) return '';
    if (this.explains)
      return `if (!${this.unit(node, EXPLAIN)}.run(${member}, evaluation, undefined, { up: at, holder: v, step: ${step} })) ok = false;`;
    if (!isLeaf(node)) return `if (!${this.test(schema, member)}) return false;`;
    // Most schemas are leaves, and a call would cost more than their test.
    return `{ const leaf = ${member}; ${this.write(new Writer(this.linkage, node, TEST, this.write, this.constants, 'leaf'))} }`;
  }
}

const OF_LEAVES = /^(type|nullable|enum|const|format|pattern|multipleOf|(min|max)(imum|Length)|exclusiveM(in|ax)imum)$/;

const isLeaf = ({ keywords }: Node): boolean => Object.keys(keywords).every((keyword) => OF_LEAVES.test(keyword));
