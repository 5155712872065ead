import { didYouMean } from '../../text/wording.js';
import type { Remark } from '../schema-data.js';
import { isLink, type Sources } from '../sources/load.js';
import { badSchema, type Node } from '../sources/node.js';
import type { Slips } from '../sources/slips.js';

/** A schema document as it is used. One without a namespace is used once for each namespace that includes it. */
export interface Context {
  namespace: string;
  isChameleon: boolean;
  schema: Node;
  /** The main file or the import that brought it in. */
  unit: string;
  layer: number;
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

const IMPORT_HINT = "Put a copy in the schema's folder or zip, or name one in a catalog.xml there.";

/** Whether two definitions say the same. */
const textOf = ({ tag, attributes, children }: Node): string =>
  JSON.stringify([tag, Object.entries(attributes).sort(), children.map(textOf)]);

/** The global components of all of a schema's documents, by kind and name. */
export class Registry {
  readonly definitions = new Map<string, Definition>();
  private readonly used = new Set<string>();

  readonly remarks: Remark[] = [];
  /** Counts the schemas that are joined. */
  private layer = 0;

  constructor(
    private readonly sources: Sources,
    private readonly slips: Slips,
  ) {
    for (const root of sources.roots) {
      this.add(root, undefined, undefined, root);
      this.layer++;
    }
    for (const { embeddedRules } of sources.documents.values())
      if (embeddedRules)
        this.remark(
          'schematron-not-run',
          embeddedRules,
          'The Schematron inside this schema was not run',
          'Put it in a file of its own, and give that with -r.',
        );
    for (const [namespace, link] of sources.missing) {
      const message = `The import of ${link.attributes.schemaLocation ?? (namespace || 'no namespace')} could not be read, so what it declares was not checked`;
      this.remark('import-not-read', link, message, IMPORT_HINT);
    }
    for (const [link, file] of sources.replaced) {
      const message = `The schema imports ${link.attributes.schemaLocation}, which is not there, so ${file} was used in its place`;
      const hint =
        'That file has the same namespace, but may be another version. Add the missing file, or correct the path.';
      this.remark('import-replaced', link, message, hint);
    }
  }

  private remark(
    code: Remark['code'],
    { file, line, column }: Pick<Node, 'file' | 'line' | 'column'>,
    message: string,
    hint?: string,
  ): void {
    if (this.remarks.length < 100) this.remarks.push({ code, message, hint, file, line, column });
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
    const isImported =
      uri === context.namespace ||
      context.schema.children.some(
        (each) => each.tag === 'import' && (each.attributes.namespace?.trim() ?? '') === uri,
      );
    if (found && !isImported) this.slips.warn(node, `${qname} is in a namespace that this file does not import`);
    if (found) return found;
    const lost = this.sources.missing.get(uri);
    const siblings = [...this.definitions.values()].filter(
      (each) => each.kind === kind && each.context.namespace === uri,
    );
    const { hint } = lost
      ? { hint: `The import of ${lost.attributes.schemaLocation ?? uri} could not be read. ${IMPORT_HINT}` }
      : didYouMean(
          local,
          siblings.map((each) => each.node.attributes.name!),
        );
    throw badSchema(node, `The schema has no ${kind} named ${qname}`, hint);
  }

  private add(location: string, link: Node | undefined, includer: string | undefined, unit: string): void {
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
    const imported = link?.tag === 'import' ? (link.attributes.namespace?.trim() ?? '') : namespace;
    if (imported !== namespace)
      this.slips.refuse(
        link!,
        `This imports ${imported || 'no namespace'}, but the file has ${namespace || 'no namespace'}`,
      );
    if (this.used.has(keyOf(namespace, location))) return;
    this.used.add(keyOf(namespace, location));
    const context: Context = {
      namespace,
      isChameleon: own === undefined && namespace !== '',
      schema,
      unit,
      layer: this.layer,
    };
    // A schema's own components come first: where two files define one name, the first holds.
    for (const node of schema.children) if (!isLink(node)) this.define(node, context, false);
    for (const node of schema.children.filter(isLink)) {
      const target = this.sources.targets.get(node);
      const isImport = node.tag === 'import';
      if (isImport && (node.attributes.namespace?.trim() ?? '') === (own ?? ''))
        this.slips.warn(node, 'A schema cannot import its own namespace', 'Use <include>.');
      if (target !== undefined) this.add(target, node, isImport ? undefined : namespace, isImport ? target : unit);
      for (const child of node.children) this.define(child, context, true);
    }
  }

  private define(node: Node, context: Context, redefines: boolean): void {
    const kind = KINDS[node.tag];
    if (!kind) throw badSchema(node, `<${node.tag}> cannot stand at the top of a schema`);
    const key = keyOf(context.namespace, required(node, 'name'));
    const replaces = this.get(kind, key);
    if (redefines && !replaces) throw badSchema(node, `There is no ${kind} named ${node.attributes.name} to redefine`);
    const isLater = replaces !== undefined && replaces.context.layer < context.layer;
    if (replaces && !redefines) {
      const { file, line } = replaces.node;
      const [name, isSame] = [`${node.tag} ${node.attributes.name}`, textOf(node) === textOf(replaces.node)];
      if (isLater && !isSame)
        this.remark('schema-replaced', node, `This ${name} replaces the one on line ${line} of ${file}`);
      // Of two imports of one namespace, processors take the first.
      else if (!isLater && replaces.node !== node)
        this.slips[isSame || replaces.context.unit !== context.unit ? 'warn' : 'refuse'](
          node,
          `The ${name} is defined twice: also on line ${line} of ${file}`,
        );
    }
    if (redefines || !replaces || isLater)
      this.definitions.set(kind + key, { kind, key, node, context: redefines ? { ...context, replaces } : context });
  }
}
