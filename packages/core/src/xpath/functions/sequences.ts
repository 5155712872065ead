import { spend } from '../../text/deadline.js';
import { POSITION } from '../compile/code.js';
import { ATTRIBUTE, ELEMENT, TEXT, type Tree } from '../tree/tree.js';
import { keyOf, tryCompare } from '../values/compare.js';
import { fail } from '../values/error.js';
import { type Atomic, allowItems, Float, type Item, type Sequence } from '../values/items.js';
import { CODEPOINTS, type Definition, define } from './signature.js';
import { boundsOf } from './texts.js';

const TRUTH = { gives: 'boolean' } as const;

const isNotANumber = (value: Atomic): boolean => value instanceof Float && Number.isNaN(value.value);
const isSame = (a: Atomic, b: Atomic): boolean => tryCompare(a, b, false) === 0 || (isNotANumber(a) && isNotANumber(b));

function distinct(values: Atomic[]): Atomic[] {
  const seen = new Map<string, Atomic[]>();
  return values.filter((value) => {
    const key = keyOf(value);
    const alike = seen.get(key) ?? [];
    spend(alike.length + 1);
    if (alike.some((each) => isSame(each, value))) return false;
    alike.push(value);
    seen.set(key, alike);
    return true;
  });
}

/** What counts when nodes are compared: attributes in the order of their names, then elements and text. */
function contentOf(tree: Tree, node: number): number[] {
  const [attributes, children]: [number[], number[]] = [[], []];
  for (let n = node + 1; n < tree.ends[node]!; n = tree.ends[n]!)
    if (tree.kinds[n]! <= TEXT) (tree.kinds[n] === ATTRIBUTE ? attributes : children).push(n);
  return attributes.sort((a, b) => tree.codes[a]! - tree.codes[b]!).concat(children);
}

function areAlike(tree: Tree, left: Sequence, right: Sequence): boolean {
  const isAlike = (a: Item, b: Item): boolean => {
    spend(5);
    if (typeof a !== 'number' || typeof b !== 'number')
      return typeof a !== 'number' && typeof b !== 'number' && isSame(a, b);
    if (tree.codes[a] !== tree.codes[b]) return false;
    return tree.kinds[a]! > ELEMENT
      ? tree.text(a) === tree.text(b)
      : areAlike(tree, contentOf(tree, a), contentOf(tree, b));
  };
  return left.length === right.length && left.every((item, i) => isAlike(item, right[i]!));
}

/** Copying costs time, and may double a sequence. */
function copied(items: Sequence): Sequence {
  allowItems(items.length);
  spend(items.length >> 2);
  return items;
}

const counted = (name: string, least: number, most: number): Definition =>
  define(['items'], (_, items) =>
    items.length >= least && items.length <= most ? items : fail(`${name}() was given ${items.length} items`),
  );

export const SEQUENCES: Record<string, Definition> = {
  true: define([], () => true, TRUTH),
  false: define([], () => false, TRUTH),
  boolean: define(['truth'], (_, truth) => truth, TRUTH),
  not: define(['truth'], (_, truth) => !truth, TRUTH),
  exists: define(['items'], (_, items) => items.length > 0, TRUTH),
  empty: define(['items'], (_, items) => items.length === 0, TRUTH),
  count: define(['items'], (_, items) => BigInt(items.length)),
  position: define([], ({ position }) => BigInt(position), { uses: POSITION }),
  last: define([], ({ size }) => BigInt(size), { uses: POSITION }),
  data: define(['values'], (_, values) => values, { ofContext: true }),
  head: define(['items'], (_, items) => items[0]),
  tail: define(['items'], (_, items) => copied(items.slice(1))),
  'distinct-values': define(['values', 'collation'], (_, values) => distinct(values)),
  'index-of': define(
    ['values', 'value', 'collation'],
    (_, values, sought = fail('index-of() needs a value to look for')) =>
      values.flatMap((each, i) => (tryCompare(each, sought, false) === 0 ? [BigInt(i + 1)] : [])),
  ),
  'insert-before': define(['items', 'double', 'items'], (_, items, at, more) =>
    copied(items.slice(0, Math.max(0, at - 1)).concat(more, items.slice(Math.max(0, at - 1)))),
  ),
  remove: define(['items', 'double'], (_, items, at) => copied(items.filter((_each, i) => i + 1 !== at))),
  reverse: define(['items'], (_, items) => copied(items.toReversed())),
  subsequence: define(
    ['items', 'double', 'double'],
    (_, items, start, length) => copied(items.slice(...boundsOf(start, length))),
    { least: 2 },
  ),
  unordered: define(['items'], (_, items) => items),
  'zero-or-one': counted('zero-or-one', 0, 1),
  'one-or-more': counted('one-or-more', 1, Number.POSITIVE_INFINITY),
  'exactly-one': counted('exactly-one', 1, 1),
  'deep-equal': define(['items', 'items', 'collation'], ({ tree }, a, b) => areAlike(tree, a, b), TRUTH),
  error: define(['value', 'text', 'items'], (_, name, message) => fail(message || `error(${name ?? ''}) was called`), {
    least: 0,
  }),
  trace: define(['items', 'text'], (_, items) => items),
  'default-collation': define([], () => CODEPOINTS),
};
