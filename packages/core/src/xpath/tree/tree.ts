import { type AttributeTypes, XML_NAMESPACE } from '../../xml/names.js';

export const DOCUMENT = 0;
export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const COMMENT = 4;
export const INSTRUCTION = 5;

/** What one node takes in the arrays, beside its value. */
const NODE_BYTES = 25;
const WORTH_INDEXING = 400;
const COLUMNS = ['codes', 'parents', 'ends', 'lines', 'columns'] as const;

export interface NodeName {
  kind: number;
  uri: string;
  local: string;
  /** The one that it was first written with. */
  prefix: string;
}

/** A tree as plain data, which can go to another thread or a store. */
export type TreeData = Pick<
  Tree,
  | 'size'
  | 'kinds'
  | 'codes'
  | 'parents'
  | 'ends'
  | 'lines'
  | 'columns'
  | 'offsets'
  | 'names'
  | 'declarations'
  | 'prefixes'
  | 'isLiteral'
> & { bytes: Uint8Array };

let versions = 0;

function longer<T extends Int32Array | Uint8Array>(array: T, length: number): T {
  const made = new (array.constructor as new (length: number) => T)(length);
  made.set(array);
  return made;
}

/**
 * XML documents in typed arrays. A node is its index, and indexes run in document order, with an element's attributes
 * straight after it. The first document is the one that is checked; others are grafted on after it.
 */
export class Tree {
  size = 0;
  kinds = new Uint8Array(256);
  /** Indexes into `names`. */
  codes = new Int32Array(256);
  parents = new Int32Array(256);
  /** The index after a node's last descendant. */
  ends = new Int32Array(256);
  lines = new Int32Array(256);
  columns = new Int32Array(256);
  /** Node n's own value is the bytes from `offsets[n]` to `offsets[n + 1]`. */
  offsets = new Int32Array(257);
  bytes = Buffer.allocUnsafe(2048);
  readonly names: NodeName[] = [{ kind: DOCUMENT, uri: '', local: '', prefix: '' }];
  readonly declarations = new Map<number, [prefix: string, uri: string][]>();
  /** By the node of a document. */
  readonly dtds = new Map<number, AttributeTypes>();
  /** The prefixes of nodes that differ from their name's usual one. */
  readonly prefixes = new Map<number, string>();
  /** Whatever has been worked out from the nodes before `indexed`. It is forgotten when that moves. */
  readonly indexes = new Map<unknown, unknown>();
  /** No two trees share one, and it changes when a name is added. */
  version = ++versions;
  private lastIndexed = 0;
  private lastKept = 0;
  private readonly codesByLocal = new Map<string, Map<string, number[]>>();

  /** In a literal tree a name's prefix stands for its namespace. */
  constructor(readonly isLiteral = false) {}

  static fromData({ names, bytes, ...data }: TreeData): Tree {
    const tree = Object.assign(new Tree(), data, { bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) });
    for (const name of names) tree.intern(name);
    return tree;
  }

  toData(): TreeData {
    const { size, names, declarations, prefixes, isLiteral } = this;
    const arrays = Object.fromEntries(COLUMNS.map((key) => [key, this[key].slice(0, size)])) as Pick<
      Tree,
      (typeof COLUMNS)[number]
    >;
    const values = {
      offsets: this.offsets.slice(0, size + 1),
      bytes: new Uint8Array(this.bytes.subarray(0, this.offsets[size])),
    };
    return { size, names, declarations, prefixes, isLiteral, kinds: this.kinds.slice(0, size), ...arrays, ...values };
  }

  get byteLength(): number {
    return this.offsets[this.size]! + this.size * NODE_BYTES;
  }

  /** What other documents and built nodes take. */
  get bytesAfterFirst(): number {
    return this.byteLength - this.offsets[this.ends[0]!]! - this.ends[0]! * NODE_BYTES;
  }

  /** Gives -1 for a name that no node has. */
  codeOf(kind: number, uri: string, local: string): number {
    return this.codesByLocal.get(local)?.get(uri)?.[kind] ?? -1;
  }

  intern(name: NodeName): number {
    const known = name.kind === DOCUMENT ? 0 : this.codeOf(name.kind, name.uri, name.local);
    if (known >= 0) return known;
    const byUri = this.codesByLocal.get(name.local) ?? new Map<string, number[]>();
    const byKind = byUri.get(name.uri) ?? [];
    byKind[name.kind] = this.names.length;
    this.codesByLocal.set(name.local, byUri.set(name.uri, byKind));
    this.version = ++versions;
    return this.names.push(name) - 1;
  }

  /** Adds a node with no children yet, whose value is these bytes. */
  add(kind: number, code: number, parent: number, source: Uint8Array, start: number, end: number): number {
    const node = this.size++;
    if (node === this.kinds.length) this.grow(node * (node < 2 ** 22 ? 4 : 1.5));
    this.kinds[node] = kind;
    this.codes[node] = code;
    this.parents[node] = parent;
    this.ends[node] = node + 1;
    let at = this.offsets[node]!;
    if (at + end - start > this.bytes.length) {
      const bytes = Buffer.allocUnsafeSlow(Math.min(2 ** 31 - 1, (at + end - start) * (at < 2 ** 26 ? 4 : 2)));
      this.bytes.copy(bytes, 0, 0, at);
      this.bytes = bytes;
    }
    const { bytes } = this;
    for (let i = start; i < end; i++) bytes[at++] = source[i]!;
    this.offsets[node + 1] = at;
    return node;
  }

  /** Copies what is inside a node of another tree, as a new document. */
  graft(source: Tree, from: number): number {
    const document = this.add(DOCUMENT, 0, -1, source.bytes, 0, 0);
    const first = source.firstChild(from);
    const shift = document + 1 - first;
    const codes = source.names.map((name) => this.intern(name));
    for (let n = first; n < source.ends[from]!; n++) {
      const parent = source.parents[n] === from ? document : source.parents[n]! + shift;
      const node = this.add(
        source.kinds[n]!,
        codes[source.codes[n]!]!,
        parent,
        source.bytes,
        source.offsets[n]!,
        source.offsets[n + 1]!,
      );
      this.ends[node] = source.ends[n]! + shift;
      if (source.prefix(n) !== this.prefix(node)) this.prefixes.set(node, source.prefix(n));
      if (source.declarations.has(n)) this.declarations.set(node, source.declarations.get(n)!);
    }
    this.ends[document] = this.size;
    if (source.dtds.has(from)) this.dtds.set(document, source.dtds.get(from)!);
    this.indexAll();
    return document;
  }

  /** The end of the nodes that indexes cover. Those after it have been built by rules. */
  get indexed(): number {
    return Math.max(this.ends[0]!, this.lastIndexed);
  }

  /** Makes the nodes that have been built so far outlast `release`. Indexes are made anew only if they are many. */
  keep(): void {
    this.lastKept = this.size;
    if (this.size - this.indexed > WORTH_INDEXING + this.indexed / 16) this.indexAll();
  }

  /** Drops the nodes that have been built since the last `keep`. Nothing may refer to them any more. */
  release(): void {
    for (const kept = Math.max(this.lastKept, this.indexed); this.size > kept; ) {
      this.prefixes.delete(--this.size);
      this.declarations.delete(this.size);
    }
  }

  private indexAll(): void {
    this.lastIndexed = this.size;
    this.indexes.clear();
  }

  nameOf(node: number): NodeName {
    return this.names[this.codes[node]!]!;
  }

  prefix(node: number): string {
    return this.prefixes.get(node) ?? this.nameOf(node).prefix;
  }

  writtenName(node: number): string {
    const prefix = this.prefix(node);
    return (prefix && `${prefix}:`) + this.nameOf(node).local;
  }

  /** The prefixes that are bound at a node. */
  namespaces(node: number): Map<string, string> {
    const bound = new Map([['xml', XML_NAMESPACE]]);
    for (let n = node; n >= 0; n = this.parents[n]!)
      for (const [prefix, uri] of this.declarations.get(n) ?? []) if (!bound.has(prefix)) bound.set(prefix, uri);
    return bound;
  }

  /** Equal to the node's end if it has no child. */
  firstChild(node: number): number {
    const end = this.ends[node]!;
    let n = node + 1;
    while (n < end && this.kinds[n] === ATTRIBUTE) n++;
    return n;
  }

  attribute(node: number, uri: string, local: string): string | undefined {
    const code = this.codeOf(ATTRIBUTE, uri, local);
    for (let n = this.firstChild(node) - 1; n > node; n--) if (this.codes[n] === code) return this.text(n);
    return undefined;
  }

  root(node: number): number {
    if (node < this.ends[0]!) return 0;
    let n = node;
    while (this.parents[n]! >= 0) n = this.parents[n]!;
    return n;
  }

  /** The string value. */
  text(node: number): string {
    const { kinds, offsets, bytes } = this;
    if (kinds[node]! > ELEMENT) return bytes.toString(undefined, offsets[node], offsets[node + 1]);
    let text = '';
    for (let n = node + 1, end = this.ends[node]!; n < end; n++)
      if (kinds[n] === TEXT) text += bytes.toString(undefined, offsets[n], offsets[n + 1]);
    return text;
  }

  /** All nodes of one name, in order. */
  named(code: number): Int32Array {
    let index = this.indexes.get('names') as { starts: Int32Array; nodes: Int32Array } | undefined;
    if (!index) {
      const { codes, kinds, indexed: size } = this;
      const starts = new Int32Array(this.names.length + 2);
      for (let n = 0; n < size; n++) if (kinds[n] === ELEMENT) starts[codes[n]! + 2]!++;
      for (let i = 2; i < starts.length; i++) starts[i]! += starts[i - 1]!;
      index = { starts, nodes: new Int32Array(starts.at(-1)!) };
      for (let n = 0; n < size; n++) if (kinds[n] === ELEMENT) index.nodes[starts[codes[n]! + 1]!++] = n;
      this.indexes.set('names', index);
    }
    // A name may be newer than the index.
    return index.nodes.subarray(index.starts[code] ?? 0, index.starts[code + 1] ?? 0);
  }

  private grow(wanted: number): void {
    const length = Math.ceil(wanted);
    this.kinds = longer(this.kinds, length);
    for (const key of COLUMNS) this[key] = longer(this[key], length);
    this.offsets = longer(this.offsets, length + 1);
  }
}
