import { Composer, type CST, type Document, isScalar, Lexer, Parser, type YAMLError } from 'yaml';
import type { JsonHandler } from '../json/events.js';
import { describeLimit, type Limits } from '../limits.js';
import { InputFault, type Place } from '../report/faults.js';
import { spend } from '../text/deadline.js';
import { lineEndsIn } from '../text/positions.js';
import { placesIn } from './places.js';
import { isHollow, replay, type Surroundings, TreeBuilder, type Value } from './tree.js';

export interface YamlDocument {
  /** The offset of its value. */
  start: number;
  /** Its characters, with what its aliases add. */
  length: number;
  isFaulty?: boolean;
  /** Whether it is a list that holds nothing but empty lists. */
  isHollow?: boolean;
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

// biome-ignore lint/suspicious/noControlCharactersInRegex: YAML forbids them, and the library takes some for its own marks
const CONTROL = /[\0-\x08\v\f\x0e-\x1f]/;

/** The library builds a text line by line, and one in double quotes letter by letter. */
const weightOf = (lexeme: string): number =>
  lexeme.length < 3 ? 1 : 1 + lineEndsIn(lexeme, 0, lexeme.length) + (lexeme[0] === '"' ? lexeme.length >> 4 : 0);

/** The library would keep an `Error` for each fault and each warning, which is a kilobyte for a stray comma. */
function compose(tokens: CST.Token[]): Document.Parsed {
  const composer = new Composer(AS_WRITTEN);
  const hooks = composer as unknown as { onError(at: unknown, code: string, reason: string, warns?: boolean): void };
  const { onError } = hooks;
  let hasFault = false;
  hooks.onError = (at, code, reason, warns) => {
    if (warns || hasFault) return;
    hasFault = true;
    onError(at, code, reason);
  };
  const [parsed] = composer.compose(tokens);
  return parsed!;
}

const faulty = (start: number, fault: InputFault): YamlDocument => ({
  start,
  length: 0,
  isFaulty: true,
  read() {
    throw fault;
  },
});

const isBlank = ({ contents }: Document.Parsed): boolean =>
  !contents || (isScalar(contents) && contents.range[0] === contents.range[1] && !contents.tag && !contents.anchor);

class YamlStream implements Surroundings {
  readonly placeOf: (offset: number) => Place;
  /** What aliases have added, in all documents so far. */
  private added = 0;

  constructor(
    private readonly text: string,
    readonly limits: Limits,
  ) {
    this.placeOf = placesIn(text);
  }

  expand(size: number, at: number): void {
    this.added += size;
    if (this.added > this.limits.entityBytes + 4 * this.text.length)
      throw InputFault.limit('What aliases add', this.limits, 'entityBytes', this.placeOf(at));
  }

  *documents(): Generator<YamlDocument> {
    const control = CONTROL.exec(this.text);
    if (control) {
      const code = control[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      return yield this.syntaxFault(control.index, `It holds the control character U+${code}`);
    }
    try {
      let directives: CST.Token[] = [];
      let isAstray = false;
      for (const token of this.tokens()) {
        const stray =
          token.type === 'doc-end' && token.end?.find(({ type }) => !/^(space|comment|newline)$/.test(type));
        if (stray) yield this.syntaxFault(stray.offset, 'Only a comment may follow ... on its line');
        else if (token.type === 'error') {
          // What follows the first stray token of a document is all astray.
          if (!isAstray) yield this.syntaxFault(token.offset, token.message);
          isAstray = true;
        } else if (token.type === 'directive') directives.push(token);
        else if (token.type === 'document') {
          isAstray = false;
          const document = this.documentOf(compose([...directives, token]));
          directives = [];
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
        if (token.type === 'document') count = 0;
        yield token;
      }
      // Beside the collections, the stack holds the document and a scalar.
      if (parser.stack.length > limits.depth + 2)
        throw InputFault.limit('Nesting', limits, 'depth', this.placeOf(parser.offset - lexeme.length));
      count += weightOf(lexeme);
      if (count <= limits.yamlTokens) continue;
      throw new InputFault('limit', `The tokens of this document are past ${describeLimit(limits, 'yamlTokens')}`, {
        hint: 'Divide it into several documents, or write it as JSON. If it is sound, you may raise the limit yamlTokens.',
        ...this.placeOf(parser.offset - lexeme.length),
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
    const length = end - start + this.added - before;
    return { start, length, isHollow: isHollow(value), read: (handler) => replay(value, '', start, handler) };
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
  // A CR by itself ends a line too, which the library does not know.
  new YamlStream(text.replace(/\r(?!\n)/g, '\n'), limits).documents();
