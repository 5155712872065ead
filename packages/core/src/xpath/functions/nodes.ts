import { XML_NAMESPACE } from '../../xml/names.js';
import type { Environment } from '../compile/code.js';
import { qualified } from '../compile/types.js';
import { ordered } from '../tree/axes.js';
import { ELEMENT, type Tree } from '../tree/tree.js';
import { fail } from '../values/error.js';
import { type Item, Lexical, QName, type Sequence } from '../values/items.js';
import { type Definition, define, typed } from './signature.js';

const naming = (name: (tree: Tree, node: number) => string): Definition =>
  define(['node'], ({ tree }, node) => (node === undefined ? '' : name(tree, node)), {
    gives: 'string',
    ofContext: true,
  });

const ofNode = (work: (tree: Tree, node: number) => Item | Sequence | undefined, ofContext = false): Definition =>
  define(['node'], ({ tree }, node) => (node === undefined ? node : work(tree, node)), { ofContext });

const ofName = (work: (name: QName) => Item | undefined): Definition =>
  define(['value'], (_, name) => (name === undefined ? name : work(typed(name, 'QName'))));

const uri = (text: string | undefined): Lexical | undefined =>
  text === undefined ? text : new Lexical(text, 'anyURI');

function uriOf(tree: Tree, node: number): string {
  const { kind, uri: own } = tree.nameOf(node);
  return tree.isLiteral && (kind === ELEMENT || own) ? (tree.namespaces(node).get(own) ?? '') : own;
}

function inherited(tree: Tree, node: number, local: string): string | undefined {
  for (let n = node; n >= 0; n = tree.parents[n]!) {
    const value = tree.attribute(n, XML_NAMESPACE, local);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** The address of a node's document, as each `xml:base` above the node changes it. */
function baseOf({ tree, addresses }: Environment, node: number): string {
  const steps: string[] = [];
  for (let n = node; n >= 0; n = tree.parents[n]!) {
    const step = tree.attribute(n, XML_NAMESPACE, 'base');
    if (step !== undefined) steps.push(step);
  }
  return steps.reduceRight(
    (base, step) =>
      URL.canParse(step, base) ? new URL(step, base).href : fail(`The xml:base ${step} cannot be resolved`),
    addresses.get(tree.root(node)) ?? 'file:///',
  );
}

function opened({ open }: Environment, address: string): number {
  const result = open(address);
  return typeof result === 'number' ? result : fail(result);
}

export const NODES: Record<string, Definition> = {
  name: naming((tree, node) => tree.writtenName(node)),
  'local-name': naming((tree, node) => tree.nameOf(node).local),
  'namespace-uri': naming(uriOf),
  'generate-id': naming((_, node) => `n${node}`),
  root: ofNode((tree, node) => tree.root(node), true),
  'node-name': ofNode((tree, node) =>
    tree.nameOf(node).local ? new QName(uriOf(tree, node), tree.nameOf(node).local, tree.prefix(node)) : undefined,
  ),
  nilled: ofNode((tree, node) => (tree.kinds[node] === ELEMENT ? false : undefined)),
  'base-uri': define(['node'], (environment, node) => (node === undefined ? node : uri(baseOf(environment, node))), {
    ofContext: true,
  }),
  'document-uri': define(['node'], ({ addresses }, node) => (node === undefined ? node : uri(addresses.get(node))), {
    ofContext: true,
  }),
  lang: define(
    ['text', 'node'],
    ({ tree }, wanted, node) =>
      node !== undefined && `${inherited(tree, node, 'lang')}-`.toLowerCase().startsWith(`${wanted.toLowerCase()}-`),
    { gives: 'boolean', ofContext: true },
  ),
  'in-scope-prefixes': ofNode((tree, node) =>
    [...tree.namespaces(node)].flatMap(([prefix, bound]) => (bound ? [prefix] : [])),
  ),
  'namespace-uri-for-prefix': define(['text', 'node'], ({ tree }, prefix, node) =>
    uri((node !== undefined && tree.namespaces(node).get(prefix)) || undefined),
  ),
  'resolve-QName': define(['value', 'node'], ({ tree }, name, node) =>
    name === undefined || node === undefined
      ? undefined
      : qualified(String(name).trim(), (prefix) => tree.namespaces(node).get(prefix)),
  ),
  QName: define(['text', 'text'], (_, namespace, name) => qualified(name, () => namespace)),
  'local-name-from-QName': ofName(({ local }) => local),
  'prefix-from-QName': ofName(({ prefix }) => prefix || undefined),
  'namespace-uri-from-QName': ofName((name) => uri(name.uri)),
  doc: define(
    ['value'],
    (environment, address) => (address === undefined ? address : opened(environment, String(address))),
    { gives: 'nodes' },
  ),
  'doc-available': define(
    ['value'],
    ({ open }, address) => address !== undefined && typeof open(String(address)) === 'number',
    { gives: 'boolean' },
  ),
  document: define(
    ['values', 'items'],
    (environment, addresses) => ordered(addresses.map((each) => opened(environment, String(each)))),
    { gives: 'nodes', least: 1 },
  ),
};
