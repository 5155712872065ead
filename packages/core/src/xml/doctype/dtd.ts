import type { Limits } from '../../limits.js';
import { InputFault, type Place } from '../../report/faults.js';
import { NCNAME } from '../names.js';
import { characterOf } from '../window.js';

/** What a document's own DOCTYPE declares. Nothing outside the document is ever read. */
export interface Dtd {
  /** Each general entity's replacement text. */
  entities: Map<string, string | { isParsed: boolean; system: string }>;
  /** By element, its attributes. A `value` is a default, as written. */
  attributes: Map<string, Map<string, { type: string; value: string | undefined }>>;
  /** The outside DTD or parameter entity that may declare more. */
  unread: string | undefined;
}

const S = '[ \\t\\r\\n]';
const NAME = `(?:${NCNAME}:)?${NCNAME}`;
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const EXTERNAL = `(?:SYSTEM|PUBLIC${S}+${LITERAL})${S}+(${LITERAL})`;
const pattern = (source: string, flags = ''): RegExp => new RegExp(source, `u${flags}`);

const HEAD = pattern(`^${S}+${NAME}(?:${S}+${EXTERNAL})?${S}*$`);
const ENTITY = pattern(`^${S}+(%${S}+)?(${NCNAME})${S}+(?:(${LITERAL})|${EXTERNAL}(${S}+NDATA${S}+${NCNAME})?)${S}*$`);
const ATTLIST = pattern(`^${S}+(${NAME})`);
const ATTRIBUTE = pattern(
  `${S}+(${NAME})${S}+(CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?|(?:NOTATION${S}+)?\\([^)]*\\))${S}+(?:#REQUIRED|#IMPLIED|(?:#FIXED${S}+)?(${LITERAL}))`,
  'y',
);
const REFERENCE = pattern(`&(?:(#\\w+);|${NCNAME};)?|%`, 'g');
const PARAMETER = pattern(`%(${NCNAME});`, 'y');

class Declarations {
  readonly dtd: Dtd = { entities: new Map(), attributes: new Map(), unread: undefined };
  private readonly parameters = new Map<string, string | { isParsed: boolean; system: string }>();
  /** What follows a parameter entity that was not read may be overruled by it, and so does not count. */
  private isStopped = false;
  private expanded = 0;

  constructor(
    private readonly limits: Limits,
    private readonly place: Place,
  ) {}

  /** `line` is that of the text's start. Faults in a parameter entity are placed at its use. */
  read(text: string, line: number, depth: number): void {
    const token = /[ \t\r\n]+|<!--|<\?|<!(?:ENTITY|ATTLIST|ELEMENT|NOTATION)(?=[ \t\r\n])|%/y;
    for (let at = 0; at < text.length; ) {
      const fail = (message: string): never => {
        const lines = depth === 0 ? text.slice(0, at).split(/\r\n?|\n/).length - 1 : 0;
        throw new InputFault('syntax', message, { line: line + lines });
      };
      token.lastIndex = at;
      const opening = token.exec(text)?.[0] ?? fail('This is not a declaration that a DOCTYPE may hold');
      const from = token.lastIndex;
      if (opening === '%') at = this.parameter(text, at, line, depth) || fail('A name and `;` must follow `%`');
      else if (opening[0] !== '<') at = from;
      else {
        const closing = opening === '<!--' ? '-->' : opening === '<?' ? '?>' : '>';
        const end = closing === '>' ? endOfDeclaration(text, from) : text.indexOf(closing, from);
        if (end < 0) fail('This declaration has no end');
        if (opening === '<!ENTITY') this.entity(text.slice(from, end), fail);
        if (opening === '<!ATTLIST') this.attributeList(text.slice(from, end), fail);
        at = end + closing.length;
      }
    }
  }

  private parameter(text: string, at: number, line: number, depth: number): number {
    PARAMETER.lastIndex = at;
    const [whole, name = ''] = PARAMETER.exec(text) ?? [];
    if (!whole) return 0;
    const value = this.parameters.get(name);
    if (typeof value === 'string') {
      this.expanded += value.length + 16;
      if (depth >= this.limits.depth)
        throw InputFault.limit('The nesting of entities', this.limits, 'depth', this.place);
      if (this.expanded > this.limits.entityBytes)
        throw InputFault.limit('The text of entities', this.limits, 'entityBytes', this.place);
      this.read(value, line, depth + 1);
    } else {
      this.dtd.unread ??= value?.system ?? whole;
      this.isStopped = true;
    }
    return at + whole.length;
  }

  private entity(body: string, fail: (message: string) => never): void {
    const [, isParameter, name = '', literal, system = '', notation] =
      ENTITY.exec(body) ?? fail('This entity declaration is malformed');
    const resolve = (whole: string, number: string | undefined): string => {
      if (whole.length === 1) fail(`A bare \`${whole}\` is not allowed in an entity's text`);
      return number === undefined
        ? whole
        : (characterOf(number) ?? fail(`${whole} is not a character that XML allows`));
    };
    const text = literal?.slice(1, -1).replace(/\r\n?/g, '\n').replace(REFERENCE, resolve);
    const known = isParameter ? this.parameters : this.dtd.entities;
    // The first declaration of a name holds.
    if (!this.isStopped && !known.has(name))
      known.set(name, text ?? { isParsed: !notation, system: system.slice(1, -1) });
  }

  private attributeList(body: string, fail: (message: string) => never): void {
    const [head, element = ''] = ATTLIST.exec(body) ?? fail('This attribute list is malformed');
    for (let at = head.length; at < body.trimEnd().length; at = ATTRIBUTE.lastIndex) {
      ATTRIBUTE.lastIndex = at;
      const [, name = '', type = '', literal] = ATTRIBUTE.exec(body) ?? fail('This attribute list is malformed');
      if (literal?.includes('<')) fail(`The default of ${name} holds a \`<\``);
      const known = this.dtd.attributes.get(element) ?? new Map();
      if (this.isStopped || known.has(name)) continue;
      this.dtd.attributes.set(element, known.set(name, { type, value: literal?.slice(1, -1).replace(/\r\n?/g, '\n') }));
    }
  }
}

/** The offset of the first `>` outside quotes, or -1. */
export function endOfDeclaration(text: string, from: number): number {
  const stop = /["'>]/g;
  for (stop.lastIndex = from; ; ) {
    const found = stop.exec(text);
    if (!found || found[0] === '>') return found?.index ?? -1;
    stop.lastIndex = text.indexOf(found[0], found.index + 1) + 1;
    if (stop.lastIndex === 0) return -1;
  }
}

/**
 * Reads a DOCTYPE, given what stands before its `[` and between its brackets.
 * @throws InputFault
 */
export function parseDtd(head: string, subset: string, limits: Limits, place: Place): Dtd {
  const match = HEAD.exec(head);
  if (!match) throw new InputFault('syntax', 'This DOCTYPE is malformed', place);
  const declarations = new Declarations(limits, place);
  declarations.read(subset, place.line + head.split(/\r\n?|\n/).length - 1, 0);
  declarations.dtd.unread ??= match[1]?.slice(1, -1);
  return declarations.dtd;
}
