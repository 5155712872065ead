import type { Name } from '../../xml/names.js';
import type { Declaration, Schema } from '../schema.js';
import type { ConstraintData, NameTest, PathData } from '../schema-data.js';
import type { Frame } from './frames.js';

export interface Constraint {
  index: number;
  data: ConstraintData;
  /** If every field is one attribute of the selected element, as nearly all are, their names. */
  attributes: number[] | undefined;
}

export interface Selector {
  constraint: Constraint;
  /** The constraint's paths that may end in the name that this selector is filed under. */
  paths: PathData[];
  /** Whether one of them takes that name at any depth. */
  isAlways: boolean;
}

export const passes = (test: NameTest, name: Name, known: number): boolean =>
  test === null || (typeof test === 'number' ? test === known : test === name.uri);

/** Whether `path`, read from the element at depth `base`, leads to the element at `depth`. */
export function leadsTo({ steps, deep }: PathData, stack: Frame[], base: number, depth: number): boolean {
  if (deep ? depth - base < steps.length : depth - base !== steps.length) return false;
  for (let k = 0; k < steps.length; k++) {
    const { name, known } = stack[depth - k]!;
    if (!passes(steps[steps.length - 1 - k]!, name, known)) return false;
  }
  return true;
}

const indexes = new WeakMap<Declaration, SelectorIndex>();

/** One element's constraints, by the name that their selectors end in. NeTEx has 2,400, of which an element meets a few. */
export class SelectorIndex {
  /** The keys that its keyrefs refer to. */
  readonly referred = new Set<number>();
  private readonly paths = new Map<number, [constraint: number, path: PathData][]>();
  private readonly selectors = new Map<number, Selector[]>();

  private constructor(
    private readonly schema: Schema,
    constraints: number[],
  ) {
    for (const index of constraints) {
      const { selector, refer } = schema.data.constraints[index]!;
      if (refer !== undefined) this.referred.add(refer);
      for (const path of selector) {
        const last = path.steps.at(-1);
        const name = typeof last === 'number' ? last : -1;
        if (!this.paths.has(name)) this.paths.set(name, []);
        this.paths.get(name)!.push([index, path]);
      }
    }
  }

  static of(schema: Schema, declaration: Declaration): SelectorIndex {
    if (!indexes.has(declaration)) indexes.set(declaration, new SelectorIndex(schema, declaration.constraints!));
    return indexes.get(declaration)!;
  }

  /** `name` is -1 for one that the schema does not know. */
  selectorsFor(name: number): Selector[] {
    let selectors = this.selectors.get(name);
    if (!selectors) {
      const candidates = [...(name < 0 ? [] : (this.paths.get(name) ?? [])), ...(this.paths.get(-1) ?? [])];
      selectors = [...new Set(candidates.map(([index]) => index))].map((index) => {
        const paths = candidates.flatMap(([each, path]) => (each === index ? [path] : []));
        const isAlways = paths.some(({ deep, steps }) => deep && steps.length === 1 && steps[0] === name);
        return { constraint: this.constraint(index), paths, isAlways };
      });
      this.selectors.set(name, selectors);
    }
    return selectors;
  }

  private constraint(index: number): Constraint {
    const data = this.schema.data.constraints[index]!;
    const names = data.fields.map(([path, other]) =>
      !other && !path!.deep && path!.steps.length === 0 ? path!.attribute?.[0] : undefined,
    );
    return {
      index,
      data,
      attributes: names.every((name) => typeof name === 'number') ? (names as number[]) : undefined,
    };
  }
}
