// What a schema says of a table's columns. It only decides how cells are read, and what is told at the header: the verdict
// on a row is always the schema's.
import type { Keywords, Node } from './node.js';
import { isNumeric } from './values.js';
import type { Linkage } from './writer.js';

interface Part {
  node: Node;
  schema: Keywords;
  /** Whether it holds for every value, and not only on a condition or as a choice. */
  isCertain: boolean;
}

export interface Kinds {
  text: boolean;
  number: boolean;
  isWhole: boolean;
  bool: boolean;
}

const NUMERIC = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];

/** A schema, and all that apply to the same value through it. */
function partsOf(roots: Node[]): Part[] {
  const parts = new Map<Node, Part>();
  const visit = (node: Node, isCertain: boolean): void => {
    if (parts.has(node) && (parts.get(node)!.isCertain || !isCertain)) return;
    const schema = node.keywords;
    parts.set(node, { node, schema, isCertain });
    for (const target of node.targets.values()) visit(target.node, isCertain);
    for (const each of schema.allOf ?? []) visit(node.child(each), isCertain);
    const dependent = Object.values({ ...schema.dependencies, ...schema.dependentSchemas });
    for (const each of [schema.anyOf, schema.oneOf, schema.if, schema.then, schema.else, schema.not, dependent].flat())
      visit(node.child(each), false);
  };
  for (const root of roots) visit(root, true);
  return [...parts.values()];
}

export class Columns {
  /** Those that the schema names. */
  readonly names: string[];
  /** Those that every row must have. */
  readonly required: string[];
  /** Whether it has something to say of columns that it does not name. */
  readonly readsAny: boolean;
  private readonly parts: Part[];

  constructor(
    root: Node,
    private readonly linkage: Linkage,
  ) {
    this.parts = partsOf([root]);
    const requiredBy = (parts: Part[]): string[] => parts.flatMap(({ schema }) => schema.required ?? []);
    const declared = this.parts.flatMap(({ schema }) => Object.keys(schema.properties ?? {}));
    this.names = [...new Set([...declared, ...requiredBy(this.parts)])];
    this.required = [...new Set(requiredBy(this.parts.filter(({ isCertain }) => isCertain)))];
    this.readsAny = this.parts.some(({ schema }) =>
      [schema.patternProperties, schema.additionalProperties, schema.unevaluatedProperties].some(
        (each) => typeof each === 'object',
      ),
    );
  }

  /** The keyword that rules a column out for every row, if one does. */
  forbidding(name: string): string | undefined {
    const certain = this.parts.filter(({ isCertain }) => isCertain);
    if (certain.some(({ schema }) => schema.additionalProperties === false && this.own(schema, name).length === 0))
      return 'additionalProperties';
    const isEvaluated = ({ schema }: Part): boolean =>
      this.own(schema, name).length > 0 || !!schema.additionalProperties || !!schema.unevaluatedProperties;
    const isClosed = certain.some(({ schema }) => schema.unevaluatedProperties === false);
    return isClosed && !this.parts.some(isEvaluated) ? 'unevaluatedProperties' : undefined;
  }

  /** The schema whose keyword asks for a column, or rules it out. */
  holderOf(keyword: string, name: string): object | undefined {
    const holds = (schema: Keywords): boolean =>
      keyword === 'required' ? schema.required?.includes(name) : schema[keyword] === false;
    return this.parts.find(({ schema, isCertain }) => isCertain && holds(schema))?.node;
  }

  /** What a column's cells may be. Bounds with no type ask for a number, since any text would pass them. */
  kindsOf(name: string): Kinds {
    const isDeclared = this.parts.some(({ schema }) => this.own(schema, name).length > 0);
    const roots = this.parts.flatMap(({ node, schema }) => {
      const own = this.own(schema, name);
      const rest = [schema.additionalProperties, isDeclared ? undefined : schema.unevaluatedProperties];
      return (own.length > 0 ? own : rest).map((each) => node.child(each));
    });
    const schemas = partsOf(roots).map(({ schema }) => schema);
    const types = new Set(
      schemas.flatMap(({ type = [], enum: values = [], const: value }) =>
        [type, [...values, value].map((each) => (isNumeric(each) ? 'number' : typeof each))].flat(),
      ),
    );
    const isBounded = schemas.some((schema) => NUMERIC.some((keyword) => keyword in schema));
    const number = types.has('number') || types.has('integer') || isBounded;
    const bool = types.has('boolean');
    return { text: types.has('string') || !(number || bool), number, isWhole: types.has('integer'), bool };
  }

  private own({ properties = {}, patternProperties = {} }: Keywords, name: string): unknown[] {
    const matching = Object.keys(patternProperties).filter((source) => this.linkage.patternOf(source).test(name));
    return [
      ...(Object.hasOwn(properties, name) ? [properties[name]] : []),
      ...matching.map((each) => patternProperties[each]),
    ];
  }
}
