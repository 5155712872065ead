import { totalmem } from 'node:os';
import { describeLimit, type Limits } from '../../limits.js';
import { CheckFault } from '../../report/faults.js';
import type { XmlEvent, XmlHandler } from '../../xml/events.js';
import { type Name, XML_NAMESPACE } from '../../xml/names.js';
import { XmlReader } from '../../xml/reader.js';
import { ENTITIES } from '../../xml/window.js';
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, INSTRUCTION, TEXT, Tree } from './tree.js';

const PIECE = /<!--([\s\S]*?)-->|<\?([^\s?]+)\s*([\s\S]*?)\?>|<!\[CDATA\[([\s\S]*?)\]\]>|[^<]+/g;
const MAX_VALUE_BYTES = 2 ** 31 - 2 ** 28;

const decoded = (text: string): string =>
  text.replace(/&(#?)(\w+);/g, (all, hash, name) =>
    hash
      ? String.fromCodePoint(Number(`0${name}`))
      : ENTITIES.has(name)
        ? String.fromCharCode(ENTITIES.get(name)!)
        : all,
  );

/** While a tree grows it is copied, so it may have only part of the machine's memory. */
const ROOM =
  0.45 *
  Math.min(
    totalmem(),
    process.constrainedMemory?.() || Number.POSITIVE_INFINITY,
    Number(process.env.AWS_LAMBDA_FUNCTION_MEMORY_SIZE) * 2 ** 20 || Number.POSITIVE_INFINITY,
  );

/** Makes a tree of the reader's events. Past its limit it lets the tree go, and the others who listen read on. */
export class TreeBuilder implements XmlHandler {
  private tree: Tree | undefined;
  private parent = 0;
  private readonly elementCodes: number[] = [];
  private readonly attributeCodes: number[] = [];
  private readonly written: string[] = [];
  private readonly textCode: number;
  private readonly most: number;

  constructor(
    private readonly limits: Limits,
    isLiteral = false,
  ) {
    this.tree = new Tree(isLiteral);
    this.tree.add(DOCUMENT, 0, -1, this.tree.bytes, 0, 0);
    this.textCode = this.tree.intern({ kind: TEXT, uri: '', local: '', prefix: '' });
    this.most = Math.min(limits.treeBytes, ROOM);
  }

  open(event: XmlEvent): void {
    const { tree } = this;
    if (!tree) return;
    this.takeText(tree, event);
    if (this.parent === 0 && event.names.dtd) tree.dtds.set(0, event.names.dtd);
    const { name, bytes, writtenName } = event;
    let code = this.elementCodes[name.id];
    let prefix: string | undefined;
    if (code === undefined || this.written[name.id] !== writtenName) {
      prefix = writtenName.slice(0, Math.max(0, writtenName.indexOf(':')));
      code = tree.intern({ kind: ELEMENT, uri: tree.isLiteral ? prefix : name.uri, local: name.local, prefix });
      if (this.elementCodes[name.id] === undefined)
        [this.elementCodes[name.id], this.written[name.id]] = [code, writtenName];
    }
    const node = tree.add(ELEMENT, code, this.parent, bytes, 0, 0);
    if (prefix !== undefined && prefix !== tree.names[code]!.prefix) tree.prefixes.set(node, prefix);
    tree.lines[node] = event.line;
    tree.columns[node] = event.column;
    const declared = event.declarations();
    if (declared.length > 0) tree.declarations.set(node, declared);
    for (let i = 0; i < event.attributeCount; i++) {
      const attribute = event.attributeNames[i]!;
      const known = this.attributeCodes[attribute.id] ?? this.nameAttribute(tree, attribute, node);
      tree.add(ATTRIBUTE, known, node, bytes, event.attributeStarts[i]!, event.attributeEnds[i]!);
    }
    this.parent = node;
  }

  close(event: XmlEvent): void {
    const { tree } = this;
    if (!tree) return;
    this.takeText(tree, event);
    tree.ends[this.parent] = tree.size;
    this.parent = tree.parents[this.parent]!;
    if (tree.offsets[tree.size]! > MAX_VALUE_BYTES || tree.byteLength > this.most) this.tree = undefined;
  }

  /** @throws CheckFault */
  finish(): Tree {
    const { tree, limits } = this;
    if (tree) {
      tree.ends[0] = tree.size;
      return tree;
    }
    const bound =
      this.most === limits.treeBytes
        ? describeLimit(limits, 'treeBytes')
        : `the ${Math.round(ROOM / 2 ** 20)} MiB that this machine can spare`;
    throw new CheckFault('limit', `The rules need this whole file in memory, and it is past ${bound}`, {
      hint: 'Split the file, or check it with more memory and a higher limit treeBytes.',
    });
  }

  private nameAttribute(tree: Tree, { id, uri, local }: Name, element: number): number {
    const bound =
      uri === XML_NAMESPACE
        ? 'xml'
        : uri && [...tree.namespaces(element)].find((each) => each[0] && each[1] === uri)?.[0];
    const prefix = bound ?? '';
    this.attributeCodes[id] = tree.intern({ kind: ATTRIBUTE, uri: tree.isLiteral ? prefix : uri, local, prefix });
    return this.attributeCodes[id]!;
  }

  private takeText(tree: Tree, event: XmlEvent): void {
    if (event.markup !== undefined) return void this.takeMarkup(tree, event.markup);
    const end = event.textEnd();
    if (end > event.textStart) tree.add(TEXT, this.textCode, this.parent, event.bytes, event.textStart, end);
  }

  private takeMarkup(tree: Tree, markup: string): void {
    const add = (kind: number, value: string, local = ''): void => {
      const bytes = Buffer.from(value);
      tree.add(kind, tree.intern({ kind, uri: '', local, prefix: '' }), this.parent, bytes, 0, bytes.length);
    };
    let text = '';
    const flush = (): void => {
      if (text && this.parent > 0) add(TEXT, text);
      text = '';
    };
    for (const [all, comment, target, data, cdata] of markup.replace(/\r\n?/g, '\n').matchAll(PIECE)) {
      if (comment === undefined && target === undefined) text += cdata ?? (this.parent > 0 ? decoded(all) : '');
      else if (target !== 'xml') {
        flush();
        add(target ? INSTRUCTION : COMMENT, comment ?? data!, target);
      }
    }
    flush();
  }
}

/** @throws InputFault or CheckFault */
export function parseTree(text: string, limits: Limits, isLiteral = false): Tree {
  const builder = new TreeBuilder(limits, isLiteral);
  const reader = new XmlReader(builder, limits);
  reader.write(Buffer.from(text.replace(/^\uFEFF/, '')));
  reader.end();
  return builder.finish();
}
