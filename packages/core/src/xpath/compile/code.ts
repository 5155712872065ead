import type { Expression } from '../syntax/ast.js';
import type { Dialect } from '../syntax/parser.js';
import type { Tree } from '../tree/tree.js';
import { fail, type XPathError } from '../values/error.js';
import { FALSE, type Item, type Sequence, TRUE, truthOf } from '../values/items.js';

/** All that changes while expressions are worked out for one document. */
export class Environment {
  position = 1;
  size = 1;
  /** What `current()` gives. */
  current: Item | undefined = undefined;
  /** What `regex-group()` gives. */
  groups: readonly string[] = [];
  locals: (Sequence | XPathError)[] = [];
  /** Results that hold for the whole of a document. */
  readonly memo = new Map<object, { root: number; value: unknown }>();
  /** The addresses of documents, by their nodes. */
  readonly addresses = new Map<number, string>();

  constructor(
    readonly tree: Tree,
    /** In milliseconds since 1970. */
    readonly now: number,
    /** Gives the node of another document, or the reason why it cannot be read. */
    readonly open: (address: string) => number | string = () => 'no other document can be read here',
  ) {}
}

// What an expression's value depends on.
export const FOCUS = 1;
export const POSITION = 2;
export const CURRENT = 4;
/** It makes nodes, which are new ones each time. So its value can no more be kept than that of `current()`. */
export const BUILDS = CURRENT;
/** Which document the focus is in. */
export const ROOT = 8;

export type Run<T> = (item: Item | undefined, environment: Environment) => T;

/** A compiled expression. Whoever gets a sequence from it must not change that. */
export interface Code {
  run: Run<Sequence>;
  /** Its effective boolean value. */
  test: Run<boolean>;
  /** `nodes` are in document order. `other` may be a number, and so may stand for a position. */
  gives: 'boolean' | 'string' | 'nodes' | 'other';
  uses: number;
  /** The lowest slot of the local variables that it reads. */
  slot: number;
  /** Of an `=`, so that a step need not compile them again. */
  sides?: readonly Code[];
}

export const NO_SLOT = Number.POSITIVE_INFINITY;

export interface Scope extends Dialect {
  /** The names of the local variables, by slot. */
  locals: readonly string[];
  global?(name: string): Code | undefined;
  /** A function beside those of XPath. */
  call?(name: string, operands: Code[]): Code | undefined;
}

export type Compile = (expression: Expression, scope: Scope) => Code;

export function code(parts: readonly Code[], run: Run<Sequence>, gives: Code['gives'] = 'other', own = 0): Code {
  let uses = own;
  let slot = NO_SLOT;
  for (let i = 0; i < parts.length; i++) {
    uses |= parts[i]!.uses;
    slot = Math.min(slot, parts[i]!.slot);
  }
  return { run, test: (item, environment) => truthOf(run(item, environment)), gives, uses, slot };
}

export function condition(parts: readonly Code[], test: Run<boolean>): Code {
  const made = code(parts, (item, environment) => (test(item, environment) ? TRUE : FALSE), 'boolean');
  made.test = test;
  return made;
}

/** A part that is given its own focus, as its whole sees it. */
export const refocused = (part: Code): Code => ({
  run: part.run,
  test: part.test,
  gives: part.gives,
  uses: part.uses & CURRENT,
  slot: part.slot,
});

/** Whether its value is the same wherever in a document it is asked. */
export const isStable = ({ uses, slot }: Code): boolean => (uses & ~ROOT) === 0 && slot === NO_SLOT;

export function remembered<T>(run: Run<T>, isByRoot = true): Run<T> {
  return (item, environment) => {
    const root = isByRoot && typeof item === 'number' ? environment.tree.root(item) : -1;
    let known = environment.memo.get(run);
    if (known?.root !== root) {
      known = { root, value: run(item, environment) };
      environment.memo.set(run, known);
      environment.tree.keep();
    }
    return known.value as T;
  };
}

export const nodeOf = (item: Item | undefined): number =>
  typeof item === 'number'
    ? item
    : fail(item === undefined ? 'There is no context item here' : 'A path needs a node to start from, but has a value');

export const nodesOf = (items: Sequence): readonly number[] =>
  items.every((item) => typeof item === 'number')
    ? (items as number[])
    : fail('Nodes are needed here, but there is a value');
