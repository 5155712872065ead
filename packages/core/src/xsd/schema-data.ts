// A compiled schema as plain data, which is cached. Components refer to each other by their index in a table.

/** Raise this with any change to these shapes or to what the compiler puts in them. Older caches are then compiled anew. */
export const SCHEMA_FORMAT = 1;

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

/** Bits of `block`, and the values of `derivedBy`. */
export const EXTENSION = 1;
export const RESTRICTION = 2;
export const SUBSTITUTION = 4;

export const UNBOUNDED = -1;

/** The first two types of every schema. */
export const ANY_TYPE = 0;
export const ANY_SIMPLE_TYPE = 1;

export type WhiteSpace = 'preserve' | 'replace' | 'collapse';

/** Prefixes in scope, kept only where a value may be a QName. */
export type Prefixes = Record<string, string>;

export interface Facets {
  whiteSpace?: WhiteSpace;
  pattern?: string[];
  enumeration?: string[];
  length?: string;
  minLength?: string;
  maxLength?: string;
  totalDigits?: string;
  fractionDigits?: string;
  minInclusive?: string;
  maxInclusive?: string;
  minExclusive?: string;
  maxExclusive?: string;
}

interface TypeBase {
  /** Absent for an anonymous type. */
  name?: number;
  base: number;
}

/** One step of derivation. A restriction has `facets`, a list `item`, and a union `members`. */
export interface SimpleData extends TypeBase {
  simple: true;
  builtIn?: string;
  facets?: Facets;
  item?: number;
  members?: number[];
  prefixes?: Prefixes;
}

export interface ComplexData extends TypeBase {
  simple?: undefined;
  derivedBy: typeof EXTENSION | typeof RESTRICTION;
  abstract?: true;
  block?: number;
  mixed?: true;
  /** The simple type of its text, if it has simple content. */
  text?: number;
  content?: ParticleData;
  /** All its attribute uses, the inherited ones too. */
  attributes: number[];
  anyAttribute?: Wildcard;
}

export type TypeData = SimpleData | ComplexData;

export interface ValueConstraint {
  default?: string;
  fixed?: string;
  prefixes?: Prefixes;
}

export interface ElementData extends ValueConstraint {
  name: number;
  type: number;
  nillable?: true;
  abstract?: true;
  block?: number;
  /** The head of its substitution group. */
  head?: number;
  constraints?: ScopeData;
}

/** The identity constraints of one element. NeTEx's root has 2,400, of which any one element meets a few. */
export interface ScopeData {
  /** By the name that one of their selector's paths ends in, or -1 for any other ending. */
  byEnding: Record<number, number[]>;
  /** The keys that its keyrefs refer to. */
  referred: number[];
}

export const endingOf = ({ steps }: PathData): number =>
  typeof steps.at(-1) === 'number' ? (steps.at(-1) as number) : -1;

export interface AttributeData extends ValueConstraint {
  name: number;
  type: number;
  required?: true;
}

export interface Wildcard {
  /** With `except`, every namespace but these. '' is no namespace. */
  namespaces: string[];
  except: boolean;
  process: 'strict' | 'lax' | 'skip';
}

export const ELEMENT = 0;
export const GROUP = 1;
export const WILDCARD = 2;

export type ParticleData = [
  kind: typeof ELEMENT | typeof GROUP | typeof WILDCARD,
  index: number,
  min: number,
  max: number,
];

export interface GroupData {
  kind: 'sequence' | 'choice' | 'all';
  particles: ParticleData[];
}

/** A name's index, a namespace for `p:*`, or null for `*`. */
export type NameTest = number | string | null;

export interface PathData {
  /** Whether it begins with `.//`. */
  deep?: true;
  steps: NameTest[];
  /** Present, as a list of one, if the path ends in an attribute. */
  attribute?: [NameTest];
}

export interface ConstraintData {
  name: string;
  kind: 'unique' | 'key' | 'keyref';
  refer?: number;
  selector: PathData[];
  fields: PathData[][];
}

/** An array will do for one. */
export interface Table<T> {
  readonly length: number;
  at(index: number): T | undefined;
}

/** Something about a schema that every report on it must say. */
export interface Remark {
  code: 'import-not-read' | 'import-replaced' | 'schema-replaced' | 'schematron-not-run';
  message: string;
  hint?: string;
  file: string;
  line: number;
  column: number;
}

/** A schema while it is being compiled. */
export interface SchemaDraft {
  formatVersion: number;
  namespaces: string[];
  /** A name is an index in these two. */
  locals: string[];
  localNamespaces: number[];
  /** By name, the index of the global component that has it, or -1. */
  globalElements: number[];
  globalTypes: number[];
  globalAttributes: number[];
  elements: ElementData[];
  types: TypeData[];
  attributes: AttributeData[];
  groups: GroupData[];
  wildcards: Wildcard[];
  constraints: ConstraintData[];
  notations: string[];
  remarks?: Remark[];
}

export type SchemaData = {
  readonly [Key in keyof SchemaDraft]: Key extends 'elements' | 'types' | 'attributes' | 'groups' | 'constraints'
    ? Table<SchemaDraft[Key][number]>
    : SchemaDraft[Key] extends number[]
      ? ArrayLike<number>
      : SchemaDraft[Key];
};

export const allows = ({ namespaces, except }: Wildcard, uri: string): boolean => namespaces.includes(uri) !== except;
