import { ALL_KEYWORDS, type Dialect, dialectOf, refStandsAlone, WITH_LIST, WITH_MAP, WITH_SCHEMA } from './dialects.js';
import type { SchemaDocument } from './documents.js';
import { pointerTo } from './pointers.js';
import { isObject } from './values.js';

/** A schema with an address of its own. */
export interface Resource {
  uri: string;
  document: SchemaDocument;
  /** Its value, and where that stands in its document. */
  value: unknown;
  pointer: string;
  dialect: Dialect;
  anchors: Map<string, Node>;
  /** That of `$recursiveAnchor` has the empty name. */
  dynamicAnchors: Map<string, Node>;
}

// biome-ignore lint/suspicious/noExplicitAny: a schema is held against its draft's own before it is used
export type Keywords = Record<string, any>;

/** One schema or subschema. */
export class Node {
  /** Only those that count in its dialect. */
  readonly keywords: Keywords = {};
  /** By keyword, where its references lead. A dynamic one may lead to another schema with that `anchor`. */
  readonly targets = new Map<string, { node: Node; anchor?: string }>();
  private readonly children = new Map<object, Node>();

  constructor(
    readonly schema: Keywords | boolean,
    readonly resource: Resource,
    readonly pointer: string,
  ) {
    if (typeof schema === 'boolean') return;
    const isAlone = refStandsAlone(resource.dialect) && typeof schema.$ref === 'string';
    for (const keyword of isAlone ? ['$ref'] : Object.keys(schema))
      if (resource.dialect.keywords.has(keyword)) this.keywords[keyword] = schema[keyword];
  }

  get asksNothing(): boolean {
    return this.schema !== false && Object.keys(this.keywords).length === 0;
  }

  /** The schemas that its keywords hold. */
  get subschemas(): Iterable<Node> {
    return this.children.values();
  }

  /** The node of a schema that one of its keywords holds. */
  child(schema: unknown): Node {
    return schema === false ? NOTHING : (this.children.get(schema as object) ?? ANYTHING);
  }

  /** Makes the nodes of those schemas. It takes any shape, since it runs before the schema is checked. */
  grow(nodeOf: (schema: Keywords, pointer: string) => Node): void {
    const add = (schema: unknown, pointer: string): unknown =>
      isObject(schema) && this.children.set(schema, nodeOf(schema, pointer));
    for (const [keyword, value] of Object.entries(this.keywords)) {
      const pointer = pointerTo(this.pointer, keyword);
      if (Array.isArray(value) ? WITH_LIST.includes(keyword) : isObject(value) && WITH_MAP.includes(keyword))
        for (const [key, each] of Object.entries(value)) add(each, pointerTo(pointer, key));
      else if (WITH_SCHEMA.includes(keyword)) add(value, pointer);
    }
  }
}

const NOWHERE: Resource = {
  uri: '',
  document: { uri: '', path: '', value: true, placesOf: (pointers) => pointers.map(() => ({})) },
  value: true,
  pointer: '',
  dialect: dialectOf('2020-12'),
  anchors: new Map(),
  dynamicAnchors: new Map(),
};

export const ANYTHING = new Node(true, NOWHERE, '');
export const NOTHING = new Node(false, NOWHERE, '');

export const REFERENCES = [...ALL_KEYWORDS].filter((keyword) => keyword.startsWith('$'));
