import type { Name, NameTable } from './names.js';
import type { Symbols } from './symbols.js';

/**
 * The tag that the reader has just read, with the text that came before it. Values are ranges of `bytes`, and hold only
 * until the handler returns. A string is made only when it is asked for, and never keeps those bytes alive.
 */
export interface XmlEvent {
  readonly name: Name;
  /** The name as written, with its prefix. */
  readonly writtenName: string;
  /** Of the tag's `<`. */
  readonly line: number;
  readonly column: number;
  /** 0 for the root. */
  readonly depth: number;
  /** Counts the document's elements from 0. At an end tag it is that of the last start tag. */
  readonly ordinal: number;
  readonly names: NameTable;
  /** Shared by all who read this document, so that an id is hashed and kept once. */
  readonly symbols: Symbols;
  readonly bytes: Buffer;
  readonly view: DataView;

  /** Namespace declarations are not among the attributes. */
  readonly attributeCount: number;
  readonly attributeNames: readonly Name[];
  readonly attributeStarts: Int32Array;
  readonly attributeEnds: Int32Array;
  attributeText(index: number): string;
  attributeSymbol(index: number): number;
  /** For a handler that knows the symbol from another thread. */
  setAttributeSymbol(index: number, symbol: number): void;
  /** Whether the value surely holds no white space, so that no normalisation can change it. */
  attributeIsTight(index: number): boolean;
  /** The prefixes that this tag declares, each with its namespace. */
  declarations(): [prefix: string, uri: string][];

  /** Whether there is only white space since the last tag. */
  readonly textIsBlank: boolean;
  readonly textStart: number;
  /** Decodes the text since the last tag, and gives its end. */
  textEnd(): number;
  text(): string;
  /** That text as written, if it stands before the root or holds a comment, an instruction or CDATA. */
  readonly markup: string | undefined;
}

export interface XmlHandler {
  open(event: XmlEvent): void;
  close(event: XmlEvent): void;
}

/** One handler that feeds several, in order. */
export function allOf([first, ...rest]: XmlHandler[]): XmlHandler {
  if (!first) return { open() {}, close() {} };
  if (rest.length === 0) return first;
  const others = allOf(rest);
  return {
    open(event) {
      first.open(event);
      others.open(event);
    },
    close(event) {
      first.close(event);
      others.close(event);
    },
  };
}
