import { spend } from '../../text/deadline.js';
import { quote } from '../../text/wording.js';
import { XML_NAMESPACE } from '../../xml/names.js';
import { ordered } from '../tree/axes.js';
import { ATTRIBUTE, type Tree } from '../tree/tree.js';
import { fail } from '../values/error.js';
import { type Definition, define } from './signature.js';

// `id()` and `idref()`. Which attributes are ids and references is known from `xml:id` and the document's own DOCTYPE.

/** The file names of the JATS family's DTDs, in all of which `id` is an id and `rid` refers to it. */
const JATS = /(^|\/)(JATS-|BITS-|journalpublishing|archivearticle|articleauthoring)[^/]*$/;
const IN_JATS = new Map([
  ['id', 'ID'],
  ['rid', 'IDREFS'],
]);

/** Gives nothing if only a DTD that is not read could tell. */
function typeOf(tree: Tree, attribute: number): string | undefined {
  const { uri, local } = tree.nameOf(attribute);
  if (uri === XML_NAMESPACE && local === 'id') return 'ID';
  const dtd = tree.dtds.get(tree.root(attribute));
  const name = tree.writtenName(attribute);
  const declared = dtd?.attributes.get(tree.writtenName(tree.parents[attribute]!))?.get(name)?.type;
  if (declared || dtd?.unread === undefined) return declared ?? 'CDATA';
  return JATS.test(dtd.unread) ? IN_JATS.get(name) : undefined;
}

/** By word, the attributes of a document that have it and may be ids or references. */
function mentions(tree: Tree, root: number): Map<string, number[]> {
  const known = tree.indexes.get(`ids ${root}`) as Map<string, number[]> | undefined;
  if (known) return known;
  const index = new Map<string, number[]>();
  spend(tree.ends[root]! - root);
  for (let n = root + 1; n < tree.ends[root]!; n++)
    if (tree.kinds[n] === ATTRIBUTE && (typeOf(tree, n) ?? 'ID').startsWith('ID'))
      for (const word of tree.text(n).match(/\S+/g) ?? []) if (!index.get(word)?.push(n)) index.set(word, [n]);
  if (root < tree.indexed) tree.indexes.set(`ids ${root}`, index);
  return index;
}

function withId(tree: Tree, root: number, id: string): number[] {
  const found = mentions(tree, root)
    .get(id)
    ?.find((n) => typeOf(tree, n) === 'ID');
  return found === undefined ? [] : [tree.parents[found]!];
}

function referring(tree: Tree, root: number, id: string): number[] {
  const all = mentions(tree, root).get(id) ?? [];
  spend(all.length);
  const unsure = all.find((n) => typeOf(tree, n) === undefined && tree.writtenName(n) !== 'id');
  if (unsure !== undefined)
    fail(
      `idref() cannot tell whether @${tree.writtenName(unsure)} refers to ${quote(id)}: only an outside DTD says so, and that is not read`,
    );
  return all.filter((n) => typeOf(tree, n)?.startsWith('IDREF'));
}

const finding = (find: typeof withId, wordsOf: (text: string) => string[]): Definition =>
  define(
    ['values', 'node'],
    ({ tree }, ids, node) =>
      node === undefined
        ? node
        : ordered(ids.flatMap((each) => wordsOf(String(each))).flatMap((id) => find(tree, tree.root(node), id))),
    { gives: 'nodes', ofContext: true },
  );

export const IDS: Record<string, Definition> = {
  id: finding(withId, (text) => text.split(/\s+/)),
  idref: finding(referring, (text) => [text.trim()]),
};
