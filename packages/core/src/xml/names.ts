import { Symbols } from './symbols.js';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const NETEX_NAMESPACE = 'http://www.netex.org.uk/netex';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** The insides of character classes for XML's names, without the colon. */
export const NAME_START =
  'A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';

export const NAME_PART = `\\u0300-\\u036F${NAME_START}\\-.0-9\\u00B7\\u203F\\u2040`;
export const NCNAME = `[${NAME_START}][${NAME_PART}]*`;

const QUALIFIED = new RegExp(`^(?:${NCNAME}:)?${NCNAME}$`, 'u');

export const isQualifiedName = (text: string): boolean => QUALIFIED.test(text);

/** A namespace and a local name. There is one object for each in a document, and `id` counts them from 0. */
export class Name {
  /** The last tag that had this as an attribute. */
  seenIn = -1;
  /** The symbol of its last value as an attribute, or -1. A version is nearly always the one before. */
  lastValue = -1;
  /** How far that was from the one before. References often run through the ids in the order that they came. */
  lastStep = 0;

  constructor(
    readonly id: number,
    readonly uri: string,
    readonly local: string,
  ) {}
}

/** A namespace, with the names that have been met in it. */
export class Namespace {
  readonly names = new Map<string, Name>();

  constructor(readonly uri: string) {}
}

/** A prefix, with what it is bound to at the reader's position. */
export class Prefix {
  namespace: Namespace | undefined = undefined;

  constructor(readonly text: string) {}
}

/** A name as it is written. */
export class WrittenName {
  /** How many more bytes than characters it has. */
  readonly extra: number;
  readonly declaresPrefix: boolean;
  /** The name that it stood for when its prefix was last bound to `namespace`. */
  name: Name | undefined = undefined;
  namespace: Namespace | undefined = undefined;

  constructor(
    readonly text: string,
    readonly prefix: Prefix,
    readonly local: string,
  ) {
    this.extra = Buffer.byteLength(text) - [...text].length;
    this.declaresPrefix = text === 'xmlns' || prefix.text === 'xmlns';
  }
}

export interface AttributeTypes {
  attributes: ReadonlyMap<string, ReadonlyMap<string, { type: string }>>;
  unread: string | undefined;
}

/** The names, prefixes and namespaces of one document. */
export class NameTable {
  readonly all: Name[] = [];
  /** The unparsed entities that its DOCTYPE declares. */
  readonly unparsed = new Set<string>();
  /** What its DOCTYPE says of attributes, and the outside DTD that may say more. */
  dtd: AttributeTypes | undefined;
  private readonly namespaces = new Map<string, Namespace>();
  private readonly prefixes = new Map<string, Prefix>();
  private readonly symbols = new Symbols();
  private readonly elements: WrittenName[] = [];
  private readonly attributes: WrittenName[] = [];
  /** An attribute with no prefix is in no namespace, whatever the default is. */
  private readonly unprefixed = new Prefix('');

  constructor() {
    this.unprefixed.namespace = this.prefix('').namespace = this.namespace('');
    this.prefix('xml').namespace = this.namespace(XML_NAMESPACE);
    this.prefix('xmlns').namespace = this.namespace(XMLNS_NAMESPACE);
  }

  get size(): number {
    return Math.max(this.symbols.size, this.all.length, this.namespaces.size);
  }

  /** Gives `undefined` for bytes that are not a qualified name. */
  written(view: DataView, start: number, end: number, isAttribute: boolean): WrittenName | undefined {
    const symbol = this.symbols.intern(view, start, end);
    const known = isAttribute ? this.attributes : this.elements;
    if (symbol < known.length && known[symbol]) return known[symbol];
    const text = this.symbols.text(symbol);
    if (!isQualifiedName(text) || Buffer.byteLength(text) !== end - start) return undefined;
    if (!isAttribute && text.startsWith('xmlns:')) return undefined;
    const colon = text.indexOf(':');
    const prefix = colon < 0 && isAttribute ? this.unprefixed : this.prefix(text.slice(0, Math.max(0, colon)));
    known[symbol] = new WrittenName(text, prefix, text.slice(colon + 1));
    return known[symbol];
  }

  /** Gives `undefined` if the prefix is not bound. */
  resolve(written: WrittenName): Name | undefined {
    const { namespace } = written.prefix;
    written.namespace = namespace;
    written.name = namespace && this.name(namespace, written.local);
    return written.name;
  }

  name(namespace: Namespace, local: string): Name {
    let name = namespace.names.get(local);
    if (!name) {
      // V8 keeps one copy of each key, so a name that has been one is compared by its address.
      name = new Name(this.all.length, namespace.uri, Object.keys({ [local]: 0 })[0]!);
      namespace.names.set(local, name);
      this.all.push(name);
    }
    return name;
  }

  namespace(uri: string): Namespace {
    if (!this.namespaces.has(uri)) this.namespaces.set(uri, new Namespace(uri));
    return this.namespaces.get(uri)!;
  }

  prefix(text: string): Prefix {
    if (!this.prefixes.has(text)) this.prefixes.set(text, new Prefix(text));
    return this.prefixes.get(text)!;
  }

  uriOf(prefix: string): string | undefined {
    return this.prefixes.get(prefix)?.namespace?.uri;
  }
}
