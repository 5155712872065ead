import { spend } from '../../text/deadline.js';
import { ANY_DEPTH, type Expression, type Step } from '../syntax/ast.js';
import { AXES, indexFrom, isReverse, ordered, Sieve } from '../tree/axes.js';
import { ELEMENT } from '../tree/tree.js';
import { fail } from '../values/error.js';
import {
  allowItems,
  asText,
  atomize,
  EMPTY,
  type Item,
  isNumeric,
  type Sequence,
  textOf,
  toDouble,
  truthOf,
} from '../values/items.js';
import {
  type Code,
  type Compile,
  code,
  type Environment,
  FOCUS,
  nodeOf,
  POSITION,
  refocused,
  type Scope,
} from './code.js';
import { bareSteps, descent, sharedStep } from './steps.js';

const ALL = 2 ** 30;
/** The nodes under a step's start from which an index is quicker than a walk. */
const WORTH_AN_INDEX = 400;

export const isPositional = ({ gives, uses }: Code): boolean => gives === 'other' || (uses & POSITION) !== 0;

export function filter(items: Sequence, predicates: readonly Code[], environment: Environment): Sequence {
  const { position, size } = environment;
  let left = items;
  for (const { run, test, gives } of predicates) {
    const kept: Item[] = [];
    spend(left.length);
    for (let i = 0; i < left.length; i++) {
      environment.position = i + 1;
      environment.size = left.length;
      const value = gives === 'other' ? run(left[i], environment) : undefined;
      const holds = !value
        ? test(left[i], environment)
        : value.length === 1 && isNumeric(value[0])
          ? toDouble(value[0]) === i + 1
          : truthOf(value);
      if (holds) kept.push(left[i]!);
    }
    left = kept;
  }
  environment.position = position;
  environment.size = size;
  return left;
}

const isPlainPath = (path: Expression): boolean =>
  path.kind === 'path'
    ? isPlainPath(path.left) && isPlainPath(path.right)
    : path.kind === 'context' ||
      (path.kind === 'step' && path.predicates.length === 0 && /^(child|attribute)$/.test(path.axis));

type Lookup = (node: number, environment: Environment) => number[] | undefined;

/** For `Name[key = value]`, where the value does not depend on the candidate: finds them in an index of the keys. */
function lookupFor(
  { axis, test, predicates: [first] }: Step,
  sieve: Sieve,
  sides: readonly Code[] | undefined,
): Lookup | undefined {
  if (
    first?.kind !== 'binary' ||
    !sides ||
    !sieve.isExact ||
    test.kind !== ELEMENT ||
    !/^(child|descendant|(preceding|following)-sibling)$/.test(axis)
  )
    return undefined;
  const side = [first.left, first.right].findIndex(
    (each, i) => isPlainPath(each) && (sides[1 - i]!.uses & (FOCUS | POSITION)) === 0,
  );
  if (side < 0) return undefined;
  const name = JSON.stringify([test, side === 0 ? first.left : first.right]);
  const indexOf = (environment: Environment): Map<string, number[]> => {
    const { tree } = environment;
    const index = new Map<string, number[]>();
    for (const node of tree.named(sieve.codeIn(tree)))
      for (const key of sides[side]!.run(node, environment)) {
        const text = textOf(tree, key as number);
        if (!index.get(text)?.push(node)) index.set(text, [node]);
      }
    tree.indexes.set(name, index);
    return index;
  };
  return (node, environment) => {
    const { tree } = environment;
    const holder = axis.endsWith('sibling') ? tree.parents[node]! : node;
    if (
      holder < 0 ||
      holder >= tree.indexed ||
      tree.ends[holder]! - holder < WORTH_AN_INDEX ||
      tree.kinds[node]! > ELEMENT ||
      sieve.codeIn(tree) < 0
    )
      return undefined;
    const wanted = sides[1 - side]!.run(node, environment).map((item) => asText(atomize(tree, item)));
    if (wanted.includes(undefined)) return undefined;
    const index = (tree.indexes.get(name) as Map<string, number[]> | undefined) ?? indexOf(environment);
    const [start, end] = [
      axis === 'following-sibling' ? node + 1 : holder + 1,
      axis === 'preceding-sibling' ? node : tree.ends[holder]!,
    ];
    const found: number[] = [];
    for (const text of wanted) {
      const nodes = index.get(text!) ?? [];
      for (let i = indexFrom(nodes, start); i < nodes.length && nodes[i]! < end; i++) {
        spend(1);
        if (axis === 'descendant' || tree.parents[nodes[i]!] === holder) found.push(nodes[i]!);
      }
    }
    return isReverse(axis) ? ordered(found).reverse() : ordered(found);
  };
}

export const compileStep = (step: Step, predicates: readonly Code[]): Code =>
  predicates.length > 0 ? stepWith(step, predicates) : sharedStep(step, stepWith);

function stepWith(step: Step, predicates: readonly Code[] = []): Code {
  const walk = AXES[step.axis];
  const sieve = new Sieve(step.test);
  const turns = isReverse(step.axis);
  const [first] = step.predicates;
  const most = first?.kind === 'literal' && isNumeric(first.value) ? toDouble(first.value) : ALL;
  const lookup = predicates[0] && lookupFor(step, sieve, predicates[0].sides);
  const later = predicates.slice(1);
  const run = (item: Item | undefined, environment: Environment): Sequence => {
    const node = nodeOf(item);
    const looked = lookup?.(node, environment);
    let found: Sequence = looked ?? [];
    if (!looked) walk(environment.tree, node, sieve, found as number[], most);
    if (predicates.length > 0 && found.length > 0) found = filter(found, looked ? later : predicates, environment);
    return turns ? (found as number[]).reverse() : found;
  };
  const made = code(predicates.map(refocused), run, 'nodes', FOCUS);
  made.test = (item, environment) => {
    if (predicates.length > 0) return run(item, environment).length > 0;
    const found: number[] = [];
    walk(environment.tree, nodeOf(item), sieve, found, 1);
    return found.length > 0;
  };
  return made;
}

export function compilePath(path: { left: Expression; right: Expression }, scope: Scope, compile: Compile): Code {
  const steps = bareSteps(path);
  if (steps) return descent(steps.map((step) => sharedStep(step, stepWith)));
  const { left, right } = path;
  if (left.kind !== 'path' || left.right !== ANY_DEPTH || right.kind !== 'step' || right.axis !== 'child')
    return join(compile(left, scope), compile(right, scope));
  const predicates = right.predicates.map((each) => compile(each, scope));
  // `//a[1]` is each first child, but `//a[b]` can be had from the index of names.
  if (predicates.some(isPositional)) return join(compile(left, scope), compileStep(right, predicates));
  return join(compile(left.left, scope), compileStep({ ...right, axis: 'descendant' }, predicates));
}

/** Works something out with each item as the focus, and joins the results in that order. */
export function withEach(
  items: Sequence,
  environment: Environment,
  run: (item: Item, index: number) => Sequence,
): Sequence {
  const { position, size } = environment;
  const found: Item[] = [];
  try {
    for (const [i, item] of items.entries()) {
      environment.position = i + 1;
      environment.size = items.length;
      const more = run(item, i);
      for (const each of more) found.push(each);
      spend(1 + more.length);
      allowItems(found.length);
    }
    return found;
  } finally {
    environment.position = position;
    environment.size = size;
  }
}

export const mapping = (left: Code, right: Code): Code =>
  code([left, refocused(right)], (item, environment) =>
    withEach(left.run(item, environment), environment, (each) => right.run(each, environment)),
  );

function join(left: Code, right: Code): Code {
  const givesNodes = right.gives === 'nodes';
  const run = (item: Item | undefined, environment: Environment): Sequence => {
    const starts = left.run(item, environment);
    if (starts.length === 0) return EMPTY;
    if (starts.length === 1 && givesNodes && (right.uses & POSITION) === 0)
      return right.run(nodeOf(starts[0]), environment);
    const { position, size } = environment;
    let found: Item[] = [];
    let sorted = 0;
    spend(starts.length);
    for (let i = 0; i < starts.length; i++) {
      environment.position = i + 1;
      environment.size = starts.length;
      for (const each of right.run(nodeOf(starts[i]), environment)) found.push(each);
      if (!givesNodes) allowItems(found.length);
      else if (found.length > 2 * sorted + 1_000_000) {
        // Many starts may lead to the same nodes.
        found = ordered(found as number[]);
        sorted = found.length;
      }
    }
    environment.position = position;
    environment.size = size;
    const nodes = givesNodes ? found.length : found.filter((each) => typeof each === 'number').length;
    if (nodes > 0 && nodes < found.length) fail('A path gives both nodes and values');
    return nodes > 0 ? ordered(found as number[]) : found;
  };
  const made = code([left, refocused(right)], run, givesNodes ? 'nodes' : 'other');
  if (givesNodes && (right.uses & POSITION) === 0)
    made.test = (item, environment) => {
      for (const start of left.run(item, environment)) if (right.test(nodeOf(start), environment)) return true;
      return false;
    };
  return made;
}
