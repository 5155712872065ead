import { spend } from '../../text/deadline.js';
import { fail } from '../values/error.js';
import type { Sequence } from '../values/items.js';
import { ATTRIBUTE, DOCUMENT, ELEMENT, type NodeName, TEXT, type Tree } from './tree.js';

// Nodes that rules build. Each is added to the end of the tree, with no parent.

const MAX_BYTES = 256 * 2 ** 20;
const MAX_NAMES = 1_000_000;
export const TEXT_NAME: NodeName = { kind: TEXT, uri: '', local: '', prefix: '' };
export const DOCUMENT_NAME: NodeName = { ...TEXT_NAME, kind: DOCUMENT };

function allowMore(tree: Tree, bytes: number): void {
  spend(4 + (bytes >> 4));
  if (tree.bytesAfterFirst + bytes > MAX_BYTES || tree.names.length > MAX_NAMES)
    fail(`The rules have built more nodes than fit in ${MAX_BYTES / 2 ** 20} MiB`);
}

export function buildLeaf(tree: Tree, name: NodeName, text: string, parent = -1): number {
  const bytes = Buffer.from(text);
  allowMore(tree, bytes.length);
  const node = tree.add(name.kind, tree.intern(name), parent, bytes, 0, bytes.length);
  if (name.prefix !== tree.prefix(node)) tree.prefixes.set(node, name.prefix);
  return node;
}

function copy(tree: Tree, from: number, parent: number): void {
  const shift = tree.size - from;
  for (let n = from, end = tree.ends[from]!; n < end; n++) {
    allowMore(tree, tree.offsets[n + 1]! - tree.offsets[n]!);
    const above = n === from ? parent : tree.parents[n]! + shift;
    const node = tree.add(tree.kinds[n]!, tree.codes[n]!, above, tree.bytes, tree.offsets[n]!, tree.offsets[n + 1]!);
    tree.ends[node] = tree.ends[n]! + shift;
    if (tree.prefixes.has(n)) tree.prefixes.set(node, tree.prefix(n));
    if (tree.declarations.has(n)) tree.declarations.set(node, tree.declarations.get(n)!);
  }
  if (tree.kinds[from] === ELEMENT) tree.declarations.set(from + shift, [...tree.namespaces(from)]);
}

/** As XSLT makes content: values stand apart by a space, texts run together, and a document gives its children. */
function contentOf(tree: Tree, items: Sequence): (number | string)[] {
  const content: (number | string)[] = [];
  const take = (each: number | string): void => {
    const part = typeof each === 'number' && tree.kinds[each] === TEXT ? tree.text(each) : each;
    if (typeof part === 'string' && typeof content.at(-1) === 'string') content[content.length - 1] += part;
    else if (part !== '') content.push(part);
  };
  for (const [i, item] of items.entries()) {
    if (typeof item !== 'number') take((i > 0 && typeof items[i - 1] !== 'number' ? ' ' : '') + item);
    else if (tree.kinds[item] !== DOCUMENT) take(item);
    else for (let n = item + 1; n < tree.ends[item]!; n = tree.ends[n]!) take(n);
  }
  return content;
}

/** Builds an element or a document, around copies of the items. */
export function buildParent(tree: Tree, name: NodeName, items: Sequence): number {
  const content = contentOf(tree, items);
  const isAttribute = (part: number | string): part is number =>
    typeof part === 'number' && tree.kinds[part] === ATTRIBUTE;
  const attributes = content.filter(isAttribute);
  if (attributes.length > 0 && name.kind === DOCUMENT) fail('A document cannot have an attribute');
  const children = content.slice(attributes.length);
  if (children.some(isAttribute)) fail('An attribute must come before the children of its element');
  const node = buildLeaf(tree, name, '');
  if (name.uri) tree.declarations.set(node, [[name.prefix, name.uri]]);
  // Of two with one name, the later counts.
  for (const each of new Map(attributes.map((n) => [tree.codes[n], n])).values()) copy(tree, each, node);
  for (const each of children)
    if (typeof each === 'string') buildLeaf(tree, TEXT_NAME, each, node);
    else copy(tree, each, node);
  tree.ends[node] = tree.size;
  return node;
}
