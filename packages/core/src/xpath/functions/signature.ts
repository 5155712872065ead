import { spend } from '../../text/deadline.js';
import type { Code, Environment, Run } from '../compile/code.js';
import { asOperand } from '../values/arithmetic.js';
import { cast, numberOf } from '../values/cast.js';
import { fail } from '../values/error.js';
import {
  type Atomic,
  asText,
  atomize,
  Float,
  type Item,
  isNumeric,
  isUntyped,
  type Numeric,
  type Sequence,
  single,
  stringOf,
  textOf,
  toDouble,
  typeOf,
} from '../values/items.js';

/** What a function's code is handed for each kind of parameter. */
interface Given {
  /** Nothing becomes the empty text. */
  text: string;
  /** Any item's string value. */
  anyText: string;
  number: Numeric | undefined;
  double: number;
  value: Atomic | undefined;
  values: Atomic[];
  items: Sequence;
  node: number | undefined;
  truth: boolean;
  collation: undefined;
}

export type Parameter = keyof Given;

export interface Definition {
  parameters: readonly Parameter[];
  work(environment: Environment, ...given: unknown[]): Item | Sequence | undefined;
  /** The fewest arguments. */
  least: number;
  gives?: Code['gives'];
  uses?: number;
  /** Whether the context item stands in for its last argument. */
  ofContext?: boolean;
  /** Is shown the arguments that are written as texts, so that it can refuse them before any data comes. */
  vet?(texts: (string | undefined)[]): void;
}

export function define<const P extends readonly Parameter[]>(
  parameters: P,
  work: (environment: Environment, ...given: { -readonly [I in keyof P]: Given[P[I]] }) => Item | Sequence | undefined,
  more: Partial<Omit<Definition, 'parameters' | 'work'>> = {},
): Definition {
  return {
    parameters,
    work: work as unknown as Definition['work'],
    least: parameters.filter((each) => each !== 'collation').length,
    ...more,
  };
}

export const CODEPOINTS = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';

/** Fits an argument to its parameter. XPath 1.0 takes the first of several items, and converts whatever it is. */
export function argument(kind: Parameter, { run, test }: Code, name: string, isOld: boolean): Run<unknown> {
  if (kind === 'items' || kind === 'truth') return kind === 'items' ? run : test;
  const one: Run<Item | undefined> = isOld
    ? (item, environment) => run(item, environment)[0]
    : (item, environment) => single(run(item, environment), name);
  const value: Run<Atomic | undefined> = (item, environment) => {
    const found = one(item, environment);
    return found === undefined ? found : atomize(environment.tree, found);
  };
  const number: Run<Numeric | undefined> = (item, environment) => {
    const found = value(item, environment);
    if (isOld) return new Float(numberOf(found, true));
    const operand = found === undefined ? found : asOperand(found);
    return operand === undefined || isNumeric(operand)
      ? operand
      : fail(`${name} needs a number, but was given an xs:${typeOf(operand)}`);
  };
  const text: Run<string> = (item, environment) => {
    const found = one(item, environment);
    if (typeof found === 'number') return textOf(environment.tree, found);
    if (found === undefined || isOld || kind === 'anyText') return stringOf(environment.tree, found, isOld);
    const given = asText(found) ?? fail(`${name} needs text, but was given an xs:${typeOf(found)}`);
    spend(given.length >> 4);
    return given;
  };
  if (kind === 'text' || kind === 'anyText') return text;
  const fits: Record<typeof kind, Run<unknown>> = {
    value,
    number,
    double: (item, environment) =>
      toDouble(number(item, environment) ?? fail(`${name} needs a number, but was given nothing`)),
    values(item, environment) {
      const items = run(item, environment);
      spend(items.length);
      return items.map((each) => atomize(environment.tree, each));
    },
    node(item, environment) {
      const found = one(item, environment);
      return found === undefined || typeof found === 'number'
        ? found
        : fail(`${name} needs a node, but was given an xs:${typeOf(found)}`);
    },
    collation: (item, environment) =>
      text(item, environment) === CODEPOINTS ? undefined : fail('Only the codepoint collation is supported'),
  };
  return fits[kind];
}

/** A value that must have a type, and gets it if it has none. */
export function typed<T extends Atomic>(value: Atomic, type: string): T {
  if (isUntyped(value)) return cast(value, type) as T;
  const own = typeOf(value);
  return (
    own === type || (type === 'duration' && own.endsWith('Duration'))
      ? value
      : fail(`Expected an xs:${type}, but found an xs:${own}`)
  ) as T;
}
