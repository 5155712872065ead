import { didYouMean } from '../../text/wording.js';
import { badSchema, type Node } from './documents.js';
import { isLink, type Sources } from './load.js';

/** A schema document as it is used. One without a namespace is used once for each namespace that includes it. */
export interface Context {
  namespace: string;
  isChameleon: boolean;
  schema: Node;
  /** Inside a redefinition: the component that it replaces, which its own name then stands for. */
  replaces?: Definition;
}

export interface Definition {
  kind: Kind;
  key: string;
  node: Node;
  context: Context;
}

export type Kind = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup' | 'notation';

export const keyOf = (uri: string, local: string): string => `{${uri}}${local}`;

export function required(node: Node, attribute: string): string {
  const value = node.attributes[attribute];
  if (value === undefined) throw badSchema(node, `This <${node.tag}> has no ${attribute}`);
  return value.trim();
}

/** Splits a QName that stands in `node` into its namespace and local name. */
export function expand(qname: string, node: Node, context: Context): [uri: string, local: string] {
  const colon = qname.indexOf(':');
  const prefix = qname.slice(0, Math.max(0, colon));
  const uri = Object.hasOwn(node.prefixes, prefix) ? node.prefixes[prefix] : undefined;
  if (uri === undefined && prefix) throw badSchema(node, `The prefix ${prefix} is not declared`);
  return [uri || (context.isChameleon ? context.namespace : ''), qname.slice(colon + 1)];
}

const KINDS: Record<string, Kind> = {
  ...{ complexType: 'type', simpleType: 'type', element: 'element', attribute: 'attribute' },
  ...{ group: 'group', attributeGroup: 'attributeGroup', notation: 'notation' },
} as const;

/** The global components of all of a schema's documents, by kind and name. */
export class Registry {
  readonly definitions = new Map<string, Definition>();
  private readonly used = new Set<string>();

  constructor(private readonly sources: Sources) {
    this.add(sources.root, undefined, undefined);
  }

  get(kind: Kind, key: string): Definition | undefined {
    return this.definitions.get(kind + key);
  }

  /** @throws CheckFault if there is no such component. */
  find(kind: Kind, qname: string, node: Node, context: Context): Definition {
    const [uri, local] = expand(qname, node, context);
    const key = keyOf(uri, local);
    const { replaces } = context;
    const isOwnBase = replaces?.kind === kind && replaces.key === key && (kind !== 'type' || 'base' in node.attributes);
    const found = isOwnBase ? replaces : this.get(kind, key);
    if (found) return found;
    const lost = this.sources.missing.get(uri);
    const siblings = [...this.definitions.values()].filter(
      (each) => each.kind === kind && each.context.namespace === uri,
    );
    const { hint } = lost
      ? { hint: `The import ${lost} could not be read. Put a copy beside the schema, and name it by a relative path.` }
      : didYouMean(
          local,
          siblings.map((each) => each.node.attributes.name!),
        );
    throw badSchema(node, `The schema has no ${kind} named ${qname}`, hint);
  }

  private add(location: string, link: Node | undefined, includer: string | undefined): void {
    const schema = this.sources.documents.get(location)!;
    const own = schema.attributes.targetNamespace?.trim();
    const namespace = own ?? includer ?? '';
    if (link && includer !== undefined && namespace !== includer) {
      throw badSchema(
        link,
        `The included schema has the namespace ${namespace}`,
        'Use <import> for another namespace.',
      );
    }
    if (this.used.has(keyOf(namespace, location))) return;
    this.used.add(keyOf(namespace, location));
    const context: Context = { namespace, isChameleon: own === undefined && namespace !== '', schema };
    // A schema's own components come first: where two files define one name, the first holds.
    for (const node of schema.children) if (!isLink(node)) this.define(node, context, false);
    for (const node of schema.children.filter(isLink)) {
      const target = this.sources.targets.get(node);
      if (target !== undefined) this.add(target, node, node.tag === 'import' ? undefined : namespace);
      for (const child of node.children) this.define(child, context, true);
    }
  }

  private define(node: Node, context: Context, redefines: boolean): void {
    const kind = KINDS[node.tag];
    if (!kind) throw badSchema(node, `<${node.tag}> cannot stand at the top of a schema`);
    const key = keyOf(context.namespace, required(node, 'name'));
    const replaces = this.get(kind, key);
    if (redefines && !replaces) throw badSchema(node, `There is no ${kind} named ${node.attributes.name} to redefine`);
    if (redefines || !replaces)
      this.definitions.set(kind + key, { kind, key, node, context: redefines ? { ...context, replaces } : context });
  }
}
