import type { Limits } from '../../limits.js';
import { CheckFault, InputFault, type Place } from '../../report/faults.js';
import { shorten } from '../../text/wording.js';
import { type Dtd, endOfDeclaration } from './dtd.js';

// Texts here are UTF-8 with one character for each byte, so that the reader alone judges the encoding.

const bytesOf = (text: string): string => Buffer.from(text).toString('latin1');
const textOf = (bytes: string): string => Buffer.from(bytes, 'latin1').toString();

const PREDEFINED = new Set(['lt', 'gt', 'amp', 'quot', 'apos']);
const ENTITY_REFERENCE = /&([^\s#&<>"';][^\s&<>"';]*);/g;
const ATTRIBUTE = /([^\s=<"']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const CLOSINGS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

/** Replaces `length` characters at `at`. */
export interface Edit {
  at: number;
  length: number;
  text: string;
}

export interface Token {
  kind: 'text' | 'start' | 'end' | 'other';
  end: number;
}

/** The token that begins at `at`, if it is whole. */
export function tokenAt(text: string, at: number, isLast: boolean): Token | undefined {
  if (text[at] !== '<') {
    const end = text.indexOf('<', at);
    return end >= 0 || isLast ? { kind: 'text', end: end < 0 ? text.length : end } : undefined;
  }
  const [opening, closing] = CLOSINGS.find(([each]) => text.startsWith(each, at)) ?? [];
  const end = closing ? text.indexOf(closing, at + opening.length) : endOfDeclaration(text, at);
  if (end < 0) return undefined;
  return { kind: closing ? 'other' : text[at + 1] === '/' ? 'end' : 'start', end: end + (closing?.length ?? 1) };
}

/**
 * Says how to write a document's entities and attribute defaults out. No edit holds a line break, so lines keep their
 * numbers. `place` gives where the token in hand begins.
 */
export class Entities {
  /** The bytes that may still be added. */
  allowance: number;
  private readonly expansions = { content: new Map<string, string>(), attribute: new Map<string, string>() };
  private depth = 0;

  constructor(
    private readonly dtd: Dtd,
    private readonly limits: Limits,
    private readonly place: () => Place,
  ) {
    this.allowance = limits.entityBytes;
  }

  edits(token: string, kind: Token['kind']): Edit[] {
    if (kind === 'text') return this.references(token, 0, 'content');
    if (kind !== 'start' || (this.dtd.attributes.size === 0 && !token.includes('&'))) return [];
    const declared = this.dtd.attributes.get(textOf(/^<([^\s/>]*)/.exec(token)![1]!));
    const edits: Edit[] = [];
    const given = new Set<string>();
    for (const { 0: whole, 1: name, 2: double, 3: single, index } of token.matchAll(ATTRIBUTE)) {
      const value = double ?? single!;
      const at = index + whole.length - 1 - value.length;
      given.add(textOf(name!));
      const isTokens = (declared?.get(textOf(name!))?.type ?? 'CDATA') !== 'CDATA' && !/[\r\n]/.test(value);
      if (isTokens) edits.push({ at, length: value.length, text: collapsed(this.inAttribute(value)) });
      else for (const edit of this.references(value, at, 'attribute')) edits.push(edit);
    }
    for (const [name, { value, type }] of declared ?? []) {
      if (value === undefined || given.has(name)) continue;
      const expanded = this.inAttribute(bytesOf(value));
      const text = this.spent(` ${bytesOf(name)}="${type === 'CDATA' ? expanded : collapsed(expanded)}"`);
      edits.push({ at: token.length - (token.endsWith('/>') ? 2 : 1), length: 0, text });
    }
    return edits;
  }

  private references(text: string, offset: number, where: 'content' | 'attribute'): Edit[] {
    const edits: Edit[] = [];
    for (const { 0: whole, 1: name, index } of text.includes('&') ? text.matchAll(ENTITY_REFERENCE) : []) {
      const expansion = PREDEFINED.has(name!) ? undefined : this.expand(textOf(name!), where);
      if (expansion !== undefined)
        edits.push({ at: offset + index, length: whole.length, text: this.spent(expansion) });
    }
    return edits;
  }

  private spent(text: string): string {
    this.allowance -= text.length;
    if (this.allowance < 0) throw InputFault.limit('The text of entities', this.limits, 'entityBytes', this.place());
    return text;
  }

  /** Gives nothing for a name that no DTD can have declared, which the reader then refuses. */
  private expand(name: string, where: 'content' | 'attribute'): string | undefined {
    const known = this.expansions[where].get(name);
    if (known !== undefined) return known;
    const value = this.dtd.entities.get(name);
    const shown = `&${shorten(name, 40)};`;
    if (typeof value === 'object' && (!value.isParsed || where === 'attribute'))
      this.fail(`The outside entity ${shown} is not allowed here`);
    const outside = typeof value === 'object' ? value.system : this.dtd.unread;
    if (typeof value !== 'string') {
      if (outside === undefined) return undefined;
      const hint = "Write out its text, or declare it in the document's own DOCTYPE.";
      const message = `The entity ${shown} needs ${shorten(outside, 200)}, and nothing outside a document is read`;
      throw new CheckFault('outside-entity', message, { hint, ...this.place() });
    }
    // An entity that holds itself ends here too.
    if (++this.depth > this.limits.depth)
      throw InputFault.limit('The nesting of entities', this.limits, 'depth', this.place());
    if (where === 'attribute' && value.includes('<')) this.fail(`The entity ${shown} puts a \`<\` into an attribute`);
    const expansion = where === 'attribute' ? this.inAttribute(bytesOf(value)) : this.inContent(bytesOf(value), shown);
    this.depth--;
    this.expansions[where].set(name, expansion);
    return expansion;
  }

  private inAttribute(text: string): string {
    const safe = text.replace(/["']/g, (quote) => `&#${quote.charCodeAt(0)};`).replace(/[\t\r\n]/g, ' ');
    return applied(safe, this.references(safe, 0, 'attribute'));
  }

  private inContent(text: string, entity: string): string {
    const breaks = (part: string): string => part.replace(/[\r\n]/g, (each) => `&#${each.charCodeAt(0)};`);
    let [result, open] = ['', 0];
    for (let at = 0; at < text.length; ) {
      const { kind, end } = tokenAt(text, at, true) ?? this.fail(`The entity ${entity} ends inside a tag`);
      const raw = text.slice(at, end);
      const token =
        kind === 'text'
          ? breaks(raw)
          : raw.startsWith('<![')
            ? raw.replace(/[\r\n]/g, (each) => `]]>${breaks(each)}<![CDATA[`)
            : raw.replace(/[\r\n]/g, ' ');
      if (kind === 'text' && /&[^;]*$/.test(token.slice(token.lastIndexOf('&'))))
        this.fail(`The entity ${entity} holds a bare \`&\``);
      open += kind === 'end' ? -1 : kind === 'start' && !token.endsWith('/>') ? 1 : 0;
      if (open < 0) break;
      result += applied(token, this.edits(token, kind));
      at = end;
    }
    return open === 0 ? result : this.fail(`The tags in the entity ${entity} do not pair up`);
  }

  private fail(message: string): never {
    throw new InputFault('syntax', message, this.place());
  }
}

const collapsed = (value: string): string => value.replace(/ +/g, ' ').replace(/^ | $/g, '');

function applied(text: string, edits: Edit[]): string {
  let [result, from] = ['', 0];
  for (const { at, length, text: added } of edits) {
    result += text.slice(from, at) + added;
    from = at + length;
  }
  return result + text.slice(from);
}
