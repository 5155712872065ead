import { spend } from '../../text/deadline.js';
import { ATTRIBUTE, ELEMENT, type Tree } from './tree.js';

/** What a step asks of a node. Whatever is absent may be anything. */
export interface NodeTest {
  kind?: number;
  uri?: string;
  local?: string;
}

/** A node test that looks its name up once for each tree. */
export class Sieve {
  /** Whether it takes only one name. */
  readonly isExact: boolean;
  private version = 0;
  private code = -1;

  constructor(readonly test: NodeTest) {
    this.isExact = test.uri !== undefined && test.local !== undefined;
  }

  codeIn(tree: Tree): number {
    if (tree.version !== this.version) {
      this.version = tree.version;
      this.code = tree.codeOf(this.test.kind!, this.test.uri!, this.test.local!);
    }
    return this.code;
  }

  takes(tree: Tree, node: number): boolean {
    if (this.isExact) return tree.codes[node] === this.codeIn(tree);
    const { kind, uri, local } = this.test;
    if (kind !== undefined && tree.kinds[node] !== kind) return false;
    return (
      (uri === undefined || tree.nameOf(node).uri === uri) && (local === undefined || tree.nameOf(node).local === local)
    );
  }
}

/** Adds the nodes along an axis to `out`, nearest first, and may stop once `out` has `most`. */
export type Walk = (tree: Tree, node: number, sieve: Sieve, out: number[], most: number) => void;

/** The index of the first of sorted nodes that is not before `node`. */
export function indexFrom(nodes: ArrayLike<number>, node: number): number {
  let low = 0;
  for (let high = nodes.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (nodes[middle]! < node) low = middle + 1;
    else high = middle;
  }
  return low;
}

function hop(tree: Tree, first: number, end: number, sieve: Sieve, out: number[], most: number): void {
  const { ends, codes, kinds } = tree;
  let steps = 1;
  if (sieve.isExact && sieve.test.kind === ELEMENT) {
    const code = sieve.codeIn(tree);
    if (code >= 0)
      for (let n = first; n < end; n = ends[n]!, steps++) if (codes[n] === code && out.push(n) >= most) break;
  } else
    for (let n = first; n < end; n = ends[n]!, steps++)
      if (kinds[n] !== ATTRIBUTE && sieve.takes(tree, n) && out.push(n) >= most) break;
  spend(steps);
}

function range(tree: Tree, first: number, end: number, sieve: Sieve, out: number[], most: number): void {
  if (sieve.isExact && sieve.test.kind === ELEMENT && end - first > 64 && end <= tree.indexed) {
    const code = sieve.codeIn(tree);
    if (code < 0) return;
    const nodes = tree.named(code);
    for (let i = indexFrom(nodes, first); i < nodes.length && nodes[i]! < end; i++)
      if (out.push(nodes[i]!) >= most) break;
    spend(out.length + 1);
  } else {
    let n = first;
    for (; n < end; n++) if (tree.kinds[n] !== ATTRIBUTE && sieve.takes(tree, n) && out.push(n) >= most) break;
    spend(n - first + 1);
  }
}

const self: Walk = (tree, node, sieve, out) => {
  if (node >= 0 && sieve.takes(tree, node)) out.push(node);
};
const descendant: Walk = (tree, node, sieve, out, most) => range(tree, node + 1, tree.ends[node]!, sieve, out, most);
const ancestor: Walk = (tree, node, sieve, out, most) => {
  for (let n = tree.parents[node]!; n >= 0; n = tree.parents[n]!) self(tree, n, sieve, out, most);
};
const orSelf =
  (walk: Walk): Walk =>
  (tree, node, sieve, out, most) => {
    self(tree, node, sieve, out, most);
    walk(tree, node, sieve, out, most);
  };
const hasSiblings = (tree: Tree, node: number): boolean => tree.kinds[node] !== ATTRIBUTE && tree.parents[node]! >= 0;

export const AXES = {
  self,
  descendant,
  ancestor,
  'descendant-or-self': orSelf(descendant),
  'ancestor-or-self': orSelf(ancestor),
  child: (tree, node, sieve, out, most) => hop(tree, node + 1, tree.ends[node]!, sieve, out, most),
  parent: (tree, node, sieve, out, most) => self(tree, tree.parents[node]!, sieve, out, most),
  attribute(tree, node, sieve, out) {
    for (let n = node + 1, end = tree.ends[node]!; n < end && tree.kinds[n] === ATTRIBUTE; n++)
      if (sieve.takes(tree, n)) out.push(n);
  },
  'following-sibling'(tree, node, sieve, out, most) {
    if (hasSiblings(tree, node)) hop(tree, tree.ends[node]!, tree.ends[tree.parents[node]!]!, sieve, out, most);
  },
  'preceding-sibling'(tree, node, sieve, out, most) {
    if (!hasSiblings(tree, node)) return;
    const { parents, kinds } = tree;
    const parent = parents[node]!;
    for (let n = node - 1; n > parent; n--) {
      while (parents[n] !== parent) n = parents[n]!;
      spend(1);
      if (kinds[n] === ATTRIBUTE || (sieve.takes(tree, n) && out.push(n) >= most)) return;
    }
  },
  following: (tree, node, sieve, out, most) =>
    range(tree, tree.ends[node]!, tree.ends[tree.root(node)]!, sieve, out, most),
  preceding(tree, node, sieve, out) {
    const before: number[] = [];
    range(tree, tree.root(node), node, sieve, before, Number.POSITIVE_INFINITY);
    for (const n of before.reverse()) if (tree.ends[n]! <= node) out.push(n);
  },
} satisfies Record<string, Walk>;

export type Axis = keyof typeof AXES;

export const isReverse = (axis: Axis): boolean => /^(ancestor|preceding)/.test(axis);

/** Puts nodes in document order, each once. */
export function ordered(nodes: number[]): number[] {
  let i = 1;
  while (i < nodes.length && nodes[i - 1]! < nodes[i]!) i++;
  if (i >= nodes.length) return nodes;
  spend(nodes.length * 4);
  const once: number[] = [];
  for (const node of Int32Array.from(nodes).sort()) if (node !== once[once.length - 1]) once.push(node);
  return once;
}
