import type { Place } from '../../report/faults.js';
import { ATTRIBUTE, DOCUMENT, ELEMENT, type Tree } from './tree.js';

const KINDS = ['', '', '', 'text()', 'comment()', 'processing-instruction()'];

/** Where a node's element starts. The document stands at its root element. */
export function placeOf(tree: Tree, node: number): Place {
  let n = node;
  while (n >= 0 && tree.kinds[n] !== ELEMENT) n = tree.parents[n]!;
  if (n < 0) n = tree.kinds.indexOf(ELEMENT);
  return { line: tree.lines[n] || 1, column: tree.columns[n] || 1 };
}

/** A node's number among its siblings of the same name. Those of all its siblings are counted at once, and kept. */
function rankOf(tree: Tree, node: number): number {
  if (!tree.indexes.has('ranks')) tree.indexes.set('ranks', new Int32Array(tree.size));
  const ranks = tree.indexes.get('ranks') as Int32Array;
  if (ranks[node] === 0) {
    const parent = tree.parents[node]!;
    const counts = new Map<number, number>();
    for (let n = parent + 1; n < tree.ends[parent]!; n = tree.ends[n]!) {
      const key = tree.kinds[n] === ELEMENT ? tree.codes[n]! : -tree.kinds[n]!;
      ranks[n] = (counts.get(key) ?? 0) + 1;
      counts.set(key, ranks[n]!);
    }
  }
  return ranks[node]!;
}

/** A path for people, with names as they are written, or an exact one that needs no prefixes. */
export function pathOf(tree: Tree, node: number, isExact = false): string {
  let path = '';
  for (let n = node; n >= 0 && tree.kinds[n] !== DOCUMENT; n = tree.parents[n]!) {
    const { kind, uri, local } = tree.nameOf(n);
    const exact = uri ? `*[local-name()='${local}' and namespace-uri()='${uri}']` : local;
    const name = KINDS[kind] || (isExact ? exact : tree.writtenName(n));
    const rank = kind === ATTRIBUTE || tree.parents[n]! < 0 || n >= tree.indexed ? 0 : rankOf(tree, n);
    path = `/${kind === ATTRIBUTE ? '@' : ''}${name}${rank > (isExact ? 0 : 1) ? `[${rank}]` : ''}${path}`;
  }
  return path || '/';
}
