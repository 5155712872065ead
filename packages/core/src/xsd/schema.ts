import type { Pattern } from '../text/pattern.js';
import * as models from './content-model.js';
import { SimpleType } from './datatypes/simple-type.js';
import {
  ANY_TYPE,
  type AttributeData,
  type ComplexData,
  type ElementData,
  RESTRICTION,
  type SchemaData,
  type ScopeData,
  type SimpleData,
  SUBSTITUTION,
  type Wildcard,
} from './schema-data.js';

export type ContentModel = models.ContentModel<Declaration>;
export type State = models.State<Declaration>;
export type Move = models.Move<Declaration>;
export type Leaf = models.Leaf<Declaration>;
export type Term = models.Term<Declaration>;
export type Particle = models.Particle<Declaration>;

export interface AttributeUse {
  name: number;
  type: SimpleType;
  required: boolean;
  /** Whether any value will do. */
  isFree: boolean;

  data: AttributeData;
}

/** What an element of some type may hold. */
export class ElementType {
  readonly attributes = new Map<number, AttributeUse>();
  readonly required: AttributeUse[];
  /** The use that was last found at each position in a tag, which is nearly always the next one too. */
  readonly recent: (AttributeUse | undefined)[] = [undefined, undefined, undefined, undefined];
  readonly anyAttribute: Wildcard | undefined;
  readonly abstract: boolean;
  readonly mixed: boolean;
  /** For simple content. */
  readonly text: SimpleType | undefined;
  /** For element content. With neither this nor `text`, an element is empty. */
  readonly model: ContentModel | undefined;

  constructor(
    schema: Schema,
    readonly index: number,
  ) {
    const data = schema.data.types.at(index)!;
    const complex = data.simple ? undefined : data;
    const text = complex ? complex.text : index;
    for (const use of (complex?.attributes ?? []).map((each) => schema.attribute(each)))
      this.attributes.set(use.name, use);
    this.required = [...this.attributes.values()].filter((use) => use.required);
    this.anyAttribute = complex?.anyAttribute;
    this.abstract = complex?.abstract ?? false;
    this.mixed = complex?.mixed ?? false;
    this.text = text === undefined ? undefined : schema.simpleType(text);
    this.model = complex?.content && schema.model(complex.content);
  }
}

export class Declaration {
  private resolved: ElementType | undefined = undefined;
  readonly name: number;
  readonly abstract: boolean;
  /** Its fixed or default value. */
  readonly preset: string | undefined;
  readonly constraints: ScopeData | undefined;

  constructor(
    private readonly schema: Schema,
    readonly index: number,
    readonly data: ElementData,
  ) {
    this.name = data.name;
    this.abstract = data.abstract ?? false;
    this.preset = data.fixed ?? data.default;
    this.constraints = schema.isOff(data) ? undefined : data.constraints;
  }

  get type(): ElementType {
    this.resolved ??= this.schema.elementType(this.data.type);
    return this.resolved;
  }
}

function cached<T>(cache: Map<number, T>, index: number, make: () => T): T {
  if (!cache.has(index)) cache.set(index, make());
  return cache.get(index)!;
}

/** A compiled schema in use. A file touches a small part of a large schema, so each part is built when first needed. */
export class Schema {
  readonly terms: models.Terms<Declaration> = new models.Terms(this);
  /** By local name the last name that has it, and by name the one before. */
  private readonly lastNames = new Map<string, number>();
  private readonly namesakes: Int32Array;
  private readonly declarations = new Map<number, Declaration>();
  private readonly elementTypes = new Map<number, ElementType>();
  private readonly simpleTypes = new Map<number, SimpleType>();
  private readonly uses = new Map<number, AttributeUse>();
  private readonly models = new Map<string, ContentModel>();
  private readonly patterns = new Map<string, Pattern>();
  private substitutes: Map<number, number[]> | undefined;

  private constructor(
    readonly data: SchemaData,
    private readonly compilePattern: (source: string) => Pattern,
    /** The name of the elements whose identity constraints are turned off, or `true` for all. */
    readonly off: string | boolean = false,
  ) {
    const { locals } = data;
    this.namesakes = new Int32Array(locals.length);
    for (let name = 0; name < locals.length; name++) {
      this.namesakes[name] = this.lastNames.get(locals[name]!) ?? -1;
      this.lastNames.set(locals[name]!, name);
    }
  }

  static async from(data: SchemaData, off?: Schema['off']): Promise<Schema> {
    return new Schema(data, (await import('./datatypes/regex.js')).compileXsdPattern, off);
  }

  /** The same schema without its identity constraints, or with `only` without those of the elements of that name. */
  withoutConstraints(only?: string): Schema {
    return new Schema(this.data, this.compilePattern, only ?? true);
  }

  isOff({ name }: ElementData): boolean {
    return this.off === true || this.off === this.local(name);
  }

  /** The index of a name, or -1 if the schema never mentions it. */
  nameOf(uri: string, local: string): number {
    return this.namesLike(local).find((name) => this.uri(name) === uri) ?? -1;
  }

  /** The names with this local part, in any namespace. */
  namesLike(local: string): number[] {
    const found: number[] = [];
    for (let name = this.lastNames.get(local) ?? -1; name >= 0; name = this.namesakes[name]!) found.unshift(name);
    return found;
  }

  local(name: number): string {
    return this.data.locals[name]!;
  }

  uri(name: number): string {
    return this.data.namespaces[this.data.localNamespaces[name]!]!;
  }

  declaration(index: number): Declaration {
    return cached(this.declarations, index, () => new Declaration(this, index, this.data.elements.at(index)!));
  }

  globalElement(name: number): Declaration | undefined {
    const index = name < 0 ? -1 : this.data.globalElements[name]!;
    return index < 0 ? undefined : this.declaration(index);
  }

  attribute(index: number): AttributeUse {
    return cached(this.uses, index, () => {
      const data = this.data.attributes.at(index)!;
      const type = this.simpleType(data.type);
      return {
        name: data.name,
        type,
        required: data.required ?? false,
        isFree: type.acceptsAnything && data.fixed === undefined,
        data,
      };
    });
  }

  globalAttribute(name: number): AttributeUse | undefined {
    const index = name < 0 ? -1 : this.data.globalAttributes[name]!;
    return index < 0 ? undefined : this.attribute(index);
  }

  elementType(index: number): ElementType {
    return cached(this.elementTypes, index, () => new ElementType(this, index));
  }

  /** The global type with this local name, in whatever namespace. */
  typeNamed(local: string): ElementType | undefined {
    const index = this.namesLike(local)
      .map((name) => this.data.globalTypes[name]!)
      .findLast((each) => each >= 0);
    return index === undefined ? undefined : this.elementType(index);
  }

  simpleType(index: number): SimpleType {
    return cached(this.simpleTypes, index, () => {
      const data = this.data.types.at(index) as SimpleData;
      return new SimpleType(data, {
        label: data.name === undefined ? undefined : this.local(data.name),
        base: data.base === ANY_TYPE ? undefined : this.simpleType(data.base),
        item: data.item === undefined ? undefined : this.simpleType(data.item),
        members: data.members?.map((member) => this.simpleType(member)),
        compilePattern: (source) => {
          if (!this.patterns.has(source)) this.patterns.set(source, this.compilePattern(source));
          return this.patterns.get(source)!;
        },
      });
    });
  }

  model(content: NonNullable<ComplexData['content']>): ContentModel {
    const key = content.join();
    if (!this.models.has(key)) this.models.set(key, new models.ContentModel(this, this.terms.particle(content)));
    return this.models.get(key)!;
  }

  /** Whether `type` is `base`, or comes from it by no method in `blocked`. */
  derives(type: number, base: number, blocked: number): boolean {
    const { types } = this.data;
    for (let at = type; at !== base; at = types.at(at)!.base) {
      const step = types.at(at)!;
      if (at === ANY_TYPE) return this.unionMembers(base).some((member) => this.derives(type, member, blocked));
      if (blocked & (step.simple ? RESTRICTION : step.derivedBy)) return false;
    }
    return true;
  }

  /** The declaration that an element of this name has where `term` stands, if it may stand there. */
  match(term: Term & { kind: 'element' }, name: number): Declaration | undefined {
    const head = term.declaration;
    if (head.name === name) return head;
    const { elements, globalElements } = this.data;
    const index = name < 0 ? -1 : globalElements[name]!;
    let at: number | undefined = index;
    while (at !== undefined && at >= 0 && at !== head.index) at = elements.at(at)!.head;
    return at === head.index && this.maySubstitute(elements.at(index)!, head.data)
      ? this.declaration(index)
      : undefined;
  }

  /** The elements that may stand for `head`, itself included, without the abstract ones. */
  substitutionGroup(head: Declaration): Declaration[] {
    if (!this.substitutes) {
      this.substitutes = new Map();
      for (const index of Array.from(this.data.globalElements)) {
        const above = index < 0 ? undefined : this.data.elements.at(index)!.head;
        if (above !== undefined) cached(this.substitutes, above, () => []).push(index);
      }
    }
    const below = (index: number): number[] =>
      (this.substitutes!.get(index) ?? []).flatMap((each) => [each, ...below(each)]);
    const members = below(head.index).map((index) => this.declaration(index));
    return [head, ...members.filter(({ data }) => this.maySubstitute(data, head.data))].filter(
      ({ abstract }) => !abstract,
    );
  }

  private maySubstitute(member: ElementData, head: ElementData): boolean {
    const { types } = this.data;
    let blocked = head.block ?? 0;
    if (blocked & SUBSTITUTION) return false;
    for (let at = member.type; at !== head.type && at !== ANY_TYPE; ) {
      at = types.at(at)!.base;
      blocked |= (types.at(at) as ComplexData).block ?? 0;
    }
    return blocked === 0 || this.derives(member.type, head.type, blocked);
  }

  private unionMembers(index: number): number[] {
    const type = this.data.types.at(index)!;
    return type.simple ? (type.members ?? this.unionMembers(type.base)) : [];
  }
}
