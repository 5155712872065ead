import { type Dialect, dialectAt, refStandsAlone } from './dialects.js';
import type { SchemaDocument } from './documents.js';
import { metaschemaAt } from './metaschemas.js';
import { ANYTHING, type Keywords, NOTHING, Node, REFERENCES, type Resource } from './node.js';
import { pointerTo, stepsOf } from './pointers.js';
import { isObject } from './values.js';

/** A reference that leads nowhere. It has a `uri` if that document is not at hand. */
export interface Dangling {
  node: Node;
  keyword: string;
  uri?: string;
}

function resolved(reference: string, base: string): { uri: string; fragment: string } | undefined {
  const [address = '', ...rest] = reference.split('#');
  try {
    return { uri: address ? new URL(address, base).href : base, fragment: decodeURIComponent(rest.join('#')) };
  } catch {
    return address && !URL.canParse(address, base)
      ? undefined
      : { uri: new URL(address || base, base).href, fragment: rest.join('#') };
  }
}

export const isOpenApi = (value: unknown): value is Keywords => isObject(value) && typeof value.openapi === 'string';

/** The schemas of some documents, and where their references lead. */
export class Graph {
  private readonly resources = new Map<string, Resource>();
  private readonly nodes = new Map<object, Node>();

  /** Gives the node of its root, and those of its definitions. The root of an OpenAPI document is no schema. */
  add(document: SchemaDocument, dialect: Dialect): { root: Node; definitions: Node[] } {
    const { uri, value } = document;
    const outer = this.register({ uri, document, value, pointer: '', dialect });
    const root = isOpenApi(value) ? new Node(true, outer, '') : this.nodeOf(value, outer, '');
    if (typeof root.schema === 'object') this.resources.set(uri, root.resource);
    const definitions = isOpenApi(value)
      ? this.nodesIn(value.components?.schemas, outer, '/components/schemas')
      : this.definitionsOf(root);
    return { root, definitions };
  }

  /** The schema that a fragment names. */
  find(resource: Resource, fragment: string): Node | undefined {
    if (fragment !== '' && fragment[0] !== '/') return resource.anchors.get(fragment);
    let [value, around, pointer] = [resource.value, resource, resource.pointer];
    for (const step of stepsOf(fragment)) {
      if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined;
      around = this.nodes.get(value)?.resource ?? around;
      [value, pointer] = [(value as Keywords)[step], pointerTo(pointer, step)];
    }
    return typeof value === 'boolean' || (isObject(value) && !isOpenApi(value))
      ? this.nodeOf(value, around, pointer)
      : undefined;
  }

  /** All that a value can meet from these schemas. It resolves their references as far as it can. */
  reach(roots: Node[]): { nodes: Set<Node>; dangling: Dangling[] } {
    const [nodes, dangling] = [new Set(roots), [] as Dangling[]];
    for (const node of nodes) {
      for (const keyword of REFERENCES) {
        const lack =
          typeof node.keywords[keyword] === 'string' && !node.targets.has(keyword) && this.link(node, keyword);
        if (lack) dangling.push(lack);
      }
      for (const { node: target } of node.targets.values()) nodes.add(target);
      for (const each of [node.subschemas, node.resource.dynamicAnchors.values()])
        for (const next of each) nodes.add(next);
    }
    return { nodes, dangling };
  }

  /** Drafts' own schemas are always at hand. */
  resourceAt(uri: string): Resource | undefined {
    const value = this.resources.has(uri) ? undefined : (metaschemaAt(uri) as Keywords | undefined);
    if (value) this.add({ ...ANYTHING.resource.document, uri, path: uri, value }, dialectAt(value.$schema)!);
    return this.resources.get(uri);
  }

  private link(node: Node, keyword: string): Dangling | undefined {
    const address = resolved(node.keywords[keyword], node.resource.uri);
    const resource = address && (address.uri === node.resource.uri ? node.resource : this.resourceAt(address.uri));
    const target = resource && this.find(resource, address.fragment);
    if (!target) return { node, keyword, uri: resource ? undefined : address?.uri };
    const isDynamic = keyword !== '$ref' && resource.dynamicAnchors.get(address.fragment) === target;
    node.targets.set(keyword, { node: target, anchor: isDynamic ? address.fragment : undefined });
    return undefined;
  }

  private register(fields: Omit<Resource, 'anchors' | 'dynamicAnchors'>): Resource {
    const resource = { ...fields, anchors: new Map(), dynamicAnchors: new Map() };
    if (!this.resources.has(resource.uri)) this.resources.set(resource.uri, resource);
    return resource;
  }

  private nodesIn(map: unknown, resource: Resource, pointer: string): Node[] {
    return Object.entries(isObject(map) ? map : {}).map(([name, schema]) =>
      this.nodeOf(schema, resource, pointerTo(pointer, name)),
    );
  }

  private definitionsOf({ schema, resource, pointer }: Node): Node[] {
    return ['$defs', 'definitions'].flatMap((keyword) =>
      this.nodesIn((schema as Keywords)[keyword], resource, pointerTo(pointer, keyword)),
    );
  }

  private nodeOf(schema: unknown, outer: Resource, pointer: string): Node {
    if (!isObject(schema)) return schema === false ? NOTHING : ANYTHING;
    const known = this.nodes.get(schema);
    if (known) return known;
    const { dialect, document } = outer;
    const id = refStandsAlone(dialect) && '$ref' in schema ? undefined : schema[dialect.draft === '4' ? 'id' : '$id'];
    const address = typeof id === 'string' ? resolved(id, outer.uri) : undefined;
    const own = (pointer !== '' && typeof schema.$schema === 'string' && dialectAt(schema.$schema)) || dialect;
    const resource =
      address && address.uri !== outer.uri
        ? this.register({ uri: address.uri, document, value: schema, pointer, dialect: own })
        : outer;
    const node = new Node(schema, resource, pointer);
    this.nodes.set(schema, node);

    const { draft } = resource.dialect;
    const dynamic = draft === '2020-12' ? schema.$dynamicAnchor : undefined;
    for (const name of [address?.fragment, draft.length > 1 && schema.$anchor, dynamic])
      if (name && typeof name === 'string') resource.anchors.set(name, node);
    if (typeof dynamic === 'string') resource.dynamicAnchors.set(dynamic, node);
    if (draft === '2019-09' && schema.$recursiveAnchor === true && resource.value === schema)
      resource.dynamicAnchors.set('', node);
    node.grow((child, at) => this.nodeOf(child, resource, at));
    this.definitionsOf(node);
    return node;
  }
}
