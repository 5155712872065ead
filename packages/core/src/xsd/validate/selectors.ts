import type { Name } from '../../xml/names.js';
import type { Declaration, Schema } from '../schema.js';
import { type ConstraintData, endingOf, type NameTest, type PathData, type ScopeData } from '../schema-data.js';
import type { Frame } from './frames.js';

export interface Constraint {
  index: number;
  data: ConstraintData;
  width: number;
  isReference: boolean;
  /** That of its own table, or for a reference that of its key. */
  slot: number;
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

export function anyLeadsTo(paths: PathData[], stack: Frame[], base: number, depth: number): boolean {
  for (let i = 0; i < paths.length; i++) if (leadsTo(paths[i]!, stack, base, depth)) return true;
  return false;
}

const indexes = new WeakMap<Declaration, SelectorIndex>();

/** One element's constraints, by the name of the element that they may select. */
export class SelectorIndex {
  private readonly slots = new Map<number, number>();
  private readonly wanted = new Map<SelectorIndex, number[]>();
  /** By a name's index plus one. */
  private readonly selectors: (Selector[] | undefined)[];

  private constructor(
    private readonly schema: Schema,
    readonly data: ScopeData,
  ) {
    this.selectors = new Array(schema.data.locals.length + 1).fill(undefined);
  }

  static of(schema: Schema, declaration: Declaration): SelectorIndex {
    if (!indexes.has(declaration)) indexes.set(declaration, new SelectorIndex(schema, declaration.constraints!));
    return indexes.get(declaration)!;
  }

  /** `name` is -1 for one that the schema does not know. */
  selectorsFor(name: number): Selector[] {
    return this.selectors[name + 1] ?? this.build(name);
  }

  /** Those of its keys that the keyrefs of an element around it refer to. */
  keysAmong(outer: SelectorIndex): number[] {
    if (!this.wanted.has(outer))
      this.wanted.set(
        outer,
        [...new Set(Object.values(this.data.byEnding).flat())].filter((key) => outer.data.referred.includes(key)),
      );
    return this.wanted.get(outer)!;
  }

  /** A small number for a constraint, under which a scope keeps its table. */
  slotOf(constraint: number): number {
    if (!this.slots.has(constraint)) this.slots.set(constraint, this.slots.size);
    return this.slots.get(constraint)!;
  }

  private build(name: number): Selector[] {
    const { byEnding } = this.data;
    const selectors = [...new Set([...(byEnding[name] ?? []), ...(byEnding[-1] ?? [])])].map((index): Selector => {
      const data = this.schema.data.constraints.at(index)!;
      const paths = data.selector.filter((path) => endingOf(path) === name || endingOf(path) === -1);
      const isAlways = paths.some(({ deep, steps }) => deep && steps.length === 1 && steps[0] === name);
      const names = data.fields.map(([path, other]) =>
        !other && !path!.deep && path!.steps.length === 0 ? path!.attribute?.[0] : undefined,
      );
      const attributes = names.every((each) => typeof each === 'number') ? (names as number[]) : undefined;
      const constraint = {
        index,
        data,
        attributes,
        width: names.length,
        isReference: data.kind === 'keyref',
        slot: this.slotOf(data.refer ?? index),
      };
      return { constraint, paths, isAlways };
    });
    this.selectors[name + 1] = selectors;
    return selectors;
  }
}
