// What a schema says of a table's columns. It only decides how cells are read, and what is told at the header: the verdict
// on a row is always Ajv's.
import { compilePattern, type Pattern } from '../../text/pattern.js';

// biome-ignore lint/suspicious/noExplicitAny: a schema has been held against its draft's own
type Keywords = Record<string, any>;

/** A schema, and the address against which its references are resolved. */
export interface Placed {
  schema: unknown;
  base: string;
}

export interface Resolver {
  /** Whether what stands beside `$ref` counts for nothing. */
  refStandsAlone: boolean;
  resolve(base: string, reference: string): string;
  find(address: string): Placed | undefined;
}

interface Part {
  schema: Keywords;
  base: string;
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
function partsOf(roots: Placed[], resolver: Resolver): Part[] {
  const parts = new Map<unknown, Part>();
  const visit = (given: unknown, outer: string, isCertain: boolean): void => {
    if (typeof given !== 'object' || given === null || Array.isArray(given)) return;
    if (parts.has(given) && (parts.get(given)!.isCertain || !isCertain)) return;
    const whole = given as Keywords;
    const schema = resolver.refStandsAlone && whole.$ref ? { $ref: whole.$ref } : whole;
    const id = schema.$id ?? schema.id;
    const base = typeof id === 'string' && !outer.endsWith(id) ? resolver.resolve(outer, id) : outer;
    parts.set(given, { schema, base, isCertain });
    for (const reference of [schema.$ref, schema.$dynamicRef, schema.$recursiveRef]) {
      const target = typeof reference === 'string' ? resolver.find(resolver.resolve(base, reference)) : undefined;
      if (target) visit(target.schema, target.base, isCertain);
    }
    for (const each of schema.allOf ?? []) visit(each, base, isCertain);
    const dependent = Object.values({ ...schema.dependencies, ...schema.dependentSchemas });
    for (const each of [schema.anyOf, schema.oneOf, schema.if, schema.then, schema.else, schema.not, dependent].flat())
      visit(each, base, false);
  };
  for (const { schema, base } of roots) visit(schema, base, true);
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
  private readonly patterns = new Map<string, Pattern>();

  constructor(
    root: Placed,
    private readonly resolver: Resolver,
  ) {
    this.parts = partsOf([root], resolver);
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
    return this.parts.find(({ schema, isCertain }) => isCertain && holds(schema))?.schema;
  }

  /** What a column's cells may be. Bounds with no type ask for a number, since any text would pass them. */
  kindsOf(name: string): Kinds {
    const isDeclared = this.parts.some(({ schema }) => this.own(schema, name).length > 0);
    const roots = this.parts.flatMap(({ schema, base }) => {
      const own = this.own(schema, name);
      const rest = [schema.additionalProperties, isDeclared ? undefined : schema.unevaluatedProperties];
      return (own.length > 0 ? own : rest).map((each) => ({ schema: each, base }));
    });
    const schemas = partsOf(roots, this.resolver).map(({ schema }) => schema);
    const types = new Set(
      schemas.flatMap(({ type = [], enum: values = [], const: value }) =>
        [type, [...values, value].map((each) => typeof each)].flat(),
      ),
    );
    const isBounded = schemas.some((schema) => NUMERIC.some((keyword) => keyword in schema));
    const number = types.has('number') || types.has('integer') || isBounded;
    const bool = types.has('boolean');
    return { text: types.has('string') || !(number || bool), number, isWhole: types.has('integer'), bool };
  }

  private own({ properties = {}, patternProperties = {} }: Keywords, name: string): unknown[] {
    const matching = Object.keys(patternProperties).filter((source) => {
      if (!this.patterns.has(source)) this.patterns.set(source, compilePattern(source));
      return this.patterns.get(source)!.test(name);
    });
    return [
      ...(Object.hasOwn(properties, name) ? [properties[name]] : []),
      ...matching.map((each) => patternProperties[each]),
    ];
  }
}
