import { posix } from 'node:path';
import { isUrl } from '../../fetch/fetch-error.js';
import { describeLimit } from '../../limits.js';
import { CheckFault, InputFault } from '../../report/faults.js';
import { parseTree } from '../../xpath/tree/builder.js';
import { ATTRIBUTE, ELEMENT, TEXT, type Tree } from '../../xpath/tree/tree.js';
import type { RuleText } from '../language.js';

export const XSLT = 'http://www.w3.org/1999/XSL/Transform';
const PREFIXES = new Map([
  ['http://purl.oclc.org/dsdl/schematron', ''],
  ['http://www.ascc.net/xml/schematron', ''],
  [XSLT, 'xsl:'],
]);
/** What a file counts for at least, against `schemaBytes`. A download costs far more than its bytes. */
const LEAST_BYTES = { local: 1024, fetched: 64 * 1024 };
const MAX_ELEMENTS = 500_000;
/** Attributes of XSLT that would change what is worked out. */
const UNSUPPORTED =
  /^(xpath-default-namespace|default-collation|use-when|use-attribute-sets|expand-text|collation|composite|type|_.+)$/;

export interface Element {
  /** `assert`, `xsl:key`, or `foreign` for one of any other namespace. */
  tag: string;
  attributes: Record<string, string | undefined>;
  content: (Element | string)[];
  file: string;
  tree: Tree;
  node: number;
}

export const refusal = ({ file, tree, node }: Element, message: string, hint?: string): CheckFault =>
  new CheckFault('bad-rule', message, {
    file,
    line: tree.lines[node],
    column: tree.columns[node],
    ...(hint && { hint }),
  });

export function refuse(element: Element, message: string, hint?: string): never {
  throw refusal(element, message, hint);
}

export const required = (element: Element, name: string): string =>
  element.attributes[name] ?? refuse(element, `<${element.tag}> needs the attribute ${name}`);

export const childrenOf = ({ content }: Element, tag?: string): Element[] =>
  content.filter((each): each is Element => typeof each !== 'string' && (tag === undefined || each.tag === tag));

function elementAt(tree: Tree, node: number, file: string): Element {
  const { uri, local } = tree.nameOf(node);
  const element: Element = {
    tag: PREFIXES.has(uri) ? PREFIXES.get(uri) + local : 'foreign',
    attributes: Object.create(null),
    content: [],
    file,
    tree,
    node,
  };
  for (let n = node + 1; n < tree.ends[node]!; n = tree.ends[n]!) {
    if (tree.kinds[n] === ATTRIBUTE) element.attributes[tree.writtenName(n)] = tree.text(n);
    else if (tree.kinds[n] === TEXT) element.content.push(tree.text(n));
    else if (tree.kinds[n] === ELEMENT) element.content.push(elementAt(tree, n, file));
  }
  return element;
}

/** @throws CheckFault */
export function checkAttributes(element: Element): void {
  const name = Object.keys(element.attributes).find((each) => UNSUPPORTED.test(each));
  if (name) refuse(element, `The attribute ${name} of <${element.tag}> is not supported`);
}

function withId(element: Element, id: string): Element | undefined {
  if ((element.attributes.id ?? element.attributes['xml:id']) === id) return element;
  return childrenOf(element).reduce<Element | undefined>((found, child) => found ?? withId(child, id), undefined);
}

const readsBeside = (element: Element): boolean =>
  Object.values(element.attributes).some((text) => /\bdoc(ument|-available)?\s*\((?!\s*['"]https?:)/.test(text!)) ||
  childrenOf(element).some(readsBeside);

/** Reads a Schematron with all that it includes. Its methods throw `CheckFault`. */
export class Loader {
  private readonly files = new Map<string, Element>();
  private bytes = 0;
  private elements = 0;

  constructor(private readonly source: RuleText) {}

  load(): Promise<Element> {
    return this.expand(this.parse('', this.source.text), '', []);
  }

  /** `path` leads from the main file, which is the empty one. */
  private parse(path: string, text: string): Element {
    const file = path || this.source.name;
    try {
      const tree = parseTree(text, this.source.limits);
      this.files.set(path, elementAt(tree, tree.kinds.indexOf(ELEMENT), file));
      return this.files.get(path)!;
    } catch (error) {
      throw error instanceof InputFault ? new CheckFault('bad-rule', error.message, { ...error.details, file }) : error;
    }
  }

  private counted(element: Element): Element {
    if (++this.elements > MAX_ELEMENTS)
      refuse(element, `With all that it includes, this has over ${MAX_ELEMENTS} elements`);
    if (element.tag.startsWith('xsl:') && element.tag !== 'xsl:template') checkAttributes(element);
    return element;
  }

  private async expand(element: Element, path: string, within: readonly Element[]): Promise<Element> {
    this.counted(element);
    // What these hold is data, whatever its names.
    if (
      /^(let|xsl:(?!stylesheet|transform).*)$/.test(element.tag) &&
      !childrenOf(element, 'include').some(({ attributes }) => attributes.href)
    )
      return element;
    const content: Element['content'] = [];
    for (const child of element.content) {
      if (typeof child === 'string' || child.tag === 'foreign') content.push(child);
      else if (child.tag === 'include') content.push(await this.included(child, path, within));
      else if (child.tag === 'xsl:include') content.push(...(await this.declarations(child, path, within)));
      else if (child.tag === 'extends' && child.attributes.href)
        content.push(...(await this.included(child, path, within)).content);
      else if (child.content.every((each) => typeof each === 'string')) content.push(this.counted(child));
      else content.push(await this.expand(child, path, within));
    }
    return { ...element, content };
  }

  private async declarations(from: Element, base: string, within: readonly Element[]): Promise<Element[]> {
    const sheet = await this.included(from, base, within);
    if (!/^xsl:(stylesheet|transform)$/.test(sheet.tag)) refuse(from, `${from.attributes.href} is not a stylesheet`);
    const used = childrenOf(sheet).filter(({ tag }) => tag !== 'xsl:template');
    if (Number(sheet.attributes.version) < 2 && used.some(({ tag }) => tag === 'xsl:function'))
      refuse(sheet, 'Functions in a stylesheet of version 1.0 are not supported');
    // Its addresses would lead from its own folder, and here all lead from that of the main file.
    const reader = posix.dirname(sheet.file) !== '.' && used.find(readsBeside);
    if (reader) refuse(reader, 'doc() and document() are not supported in a stylesheet in another folder');
    return childrenOf(sheet);
  }

  private async included(from: Element, base: string, within: readonly Element[]): Promise<Element> {
    const [href = '', id] = required(from, 'href').split('#');
    if (within.includes(from)) refuse(from, `${from.attributes.href} includes itself`);
    const isWhole = isUrl(href) || href.startsWith('/');
    const path = !href
      ? base
      : isUrl(base) && URL.canParse(href, base)
        ? new URL(href, base).href
        : isWhole
          ? href
          : posix.join(posix.dirname(base), href);
    const root = this.files.get(path) ?? this.parse(path, await this.read(from, path));
    const target = id ? (withId(root, id) ?? refuse(from, `Nothing in ${href || 'this file'} has the id ${id}`)) : root;
    if (target.tag === 'foreign') refuse(from, `${href} is not in the namespace of Schematron`);
    const inside = [...within, from];
    return target.tag === 'include' ? this.included(target, path, inside) : this.expand(target, path, inside);
  }

  private async read(from: Element, path: string): Promise<string> {
    const text = await this.source.read(path).catch((error) => {
      throw error instanceof CheckFault && error.code === 'rule-not-found' ? refusal(from, error.message) : error;
    });
    const { name, limits } = this.source;
    this.bytes += Math.max(Buffer.byteLength(text), LEAST_BYTES[isUrl(path) || isUrl(name) ? 'fetched' : 'local']);
    if (this.bytes > limits.schemaBytes)
      refuse(from, `With all that it includes, this is past ${describeLimit(limits, 'schemaBytes')}`);
    return text;
  }
}
