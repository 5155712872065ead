import { Composer, type CST, type Document, isScalar, Lexer, Parser, type YAMLError } from 'yaml';
import type { JsonHandler } from '../json/events.js';
import { describeLimit, type Limits } from '../limits.js';
import { InputFault, type Place } from '../report/faults.js';
import { spend } from '../text/deadline.js';
import { Positions } from '../text/positions.js';
import { replay, type Surroundings, TreeBuilder, type Value } from './tree.js';

export interface YamlDocument {
  /** The offset of its value. */
  start: number;
  /** Its characters, with what its aliases add. */
  length: number;
  /**
   * It may be called again. A faulty document gives no event.
   * @throws InputFault
   */
  read(handler: JsonHandler): void;
}

/** All scalars are left as texts, so that no number is rounded. The library's search for repeated keys is quadratic. */
const AS_WRITTEN = { schema: 'failsafe', resolveKnownTags: false, uniqueKeys: false, merge: false } as const;

const HINTS: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'Look at the indentation. If a text holds a colon and a space, put it in quotes.',
  BAD_SCALAR_START: 'If it is a text, put it in quotes.',
  BAD_DQ_ESCAPE: 'Between double quotes, a backslash is written twice.',
};

const faulty = (start: number, fault: InputFault): YamlDocument => ({
  start,
  length: 0,
  read() {
    throw fault;
  },
});

const isBlank = ({ contents }: Document.Parsed): boolean =>
  !contents || (isScalar(contents) && contents.range[0] === contents.range[1] && !contents.tag && !contents.anchor);

class YamlStream implements Surroundings {
  private readonly positions: Positions;
  /** What aliases have added, in all documents so far. */
  private added = 0;

  constructor(
    private readonly text: string,
    readonly limits: Limits,
  ) {
    this.positions = new Positions(text);
  }

  readonly placeOf = (offset: number): Place => this.positions.at(Math.min(offset, this.text.length));

  expand(size: number, at: number): void {
    this.added += size;
    if (this.added > this.limits.entityBytes + 4 * this.text.length)
      throw InputFault.limit('What aliases add', this.limits, 'entityBytes', this.placeOf(at));
  }

  *documents(): Generator<YamlDocument> {
    try {
      let directives: CST.Token[] = [];
      for (const token of this.tokens()) {
        if (token.type === 'error') yield this.syntaxFault(token.offset, token.message);
        else if (token.type === 'directive') directives.push(token);
        else if (token.type === 'document') {
          const [parsed] = new Composer(AS_WRITTEN).compose([...directives, token]);
          directives = [];
          const document = this.documentOf(parsed!);
          if (document) yield document;
        }
      }
      if (directives[0]) yield this.syntaxFault(directives[0].offset, 'No document follows this directive');
    } catch (error) {
      if (!(error instanceof InputFault)) throw error;
      yield faulty(0, error);
    }
  }

  /** The library's tree of a document takes far more memory than its text, so it is refused while it grows. */
  private *tokens(): Generator<CST.Token> {
    const { limits } = this;
    const parser = new Parser();
    let count = 0;
    for (const lexeme of new Lexer().lex(this.text)) {
      spend(20);
      for (const token of parser.next(lexeme)) {
        count = 0;
        yield token;
      }
      // Beside the collections, the stack holds the document and a scalar.
      if (parser.stack.length > limits.depth + 2)
        throw InputFault.limit('Nesting', limits, 'depth', this.placeOf(parser.offset - lexeme.length));
      if (++count <= limits.yamlTokens) continue;
      throw new InputFault('limit', `The tokens of this document are past ${describeLimit(limits, 'yamlTokens')}`, {
        hint: 'Divide it into several documents, or write it as JSON. If it is sound, you may raise the limit yamlTokens.',
        ...this.placeOf(parser.offset),
      });
    }
    yield* parser.end();
  }

  private documentOf(parsed: Document.Parsed): YamlDocument | undefined {
    const [error] = parsed.errors;
    if (error) return this.syntaxFault(error.pos[0], error.message, HINTS[error.code]);
    if (isBlank(parsed)) return undefined;
    const [start, end] = parsed.contents!.range;
    const before = this.added;
    let value: Value;
    try {
      value = new TreeBuilder(this).valueOf(parsed.contents);
    } catch (fault) {
      if (fault instanceof InputFault && fault.code === 'syntax') return faulty(start, fault);
      throw fault;
    }
    return { start, length: end - start + this.added - before, read: (handler) => replay(value, '', start, handler) };
  }

  private syntaxFault(at: number, reason: string, hint?: string): YamlDocument {
    const message = `This is not well-formed YAML. ${reason.length > 200 ? `${reason.slice(0, 200)}…` : reason}`;
    return faulty(at, new InputFault('syntax', message, { ...(hint && { hint }), ...this.placeOf(at) }));
  }
}

/**
 * The documents of a stream of YAML 1.2, one at a time, but for those with nothing in them. A fault is thrown by its
 * document's `read`. One past a limit is the last.
 */
export const yamlDocuments = (text: string, limits: Limits): Iterable<YamlDocument> =>
  new YamlStream(text, limits).documents();
