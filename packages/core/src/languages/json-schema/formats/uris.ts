import { isIpv6 } from './hosts.js';

/** RFC 3987's `ucschar` and `iprivate`. */
const PLANES = Array.from({ length: 13 }, (_, i) => (i + 1).toString(16)).map((at) => `\\u{${at}0000}-\\u{${at}fffd}`);
const LETTERS = String.raw`\xa0-\ud7ff\uf900-\ufdcf\ufdf0-\uffef${PLANES.join('')}\u{e1000}-\u{efffd}`;
const PRIVATE = String.raw`\ue000-\uf8ff\u{f0000}-\u{ffffd}\u{100000}-\u{10fffd}`;

const anyBut = (allowed: string): RegExp => new RegExp(`[^${allowed}]`, 'u');

/** For each part of a reference, what finds a character that it cannot hold. */
function straysOf(letters: string, inQuery: string): Record<'user' | 'host' | 'path' | 'query', RegExp> {
  const plain = String.raw`\w.~!$&'()*+,;=%\-${letters}`;
  const path = `${plain}:@/?`;
  return { user: anyBut(`${plain}:`), host: anyBut(plain), path: anyBut(path), query: anyBut(path + inQuery) };
}

const IN_URI = straysOf('', '');
const IN_IRI = straysOf(LETTERS, PRIVATE);
const BAD_ESCAPE = /%(?![\da-fA-F]{2})/;
const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;

function isAuthority(text: string, strays: typeof IN_URI): boolean {
  const at = text.indexOf('@');
  if (at > 0 && strays.user.test(text.slice(0, at))) return false;
  const [, literal, name] = /^(?:\[([^\]]*)\]|([^:]*))(?::\d*)?$/.exec(text.slice(at + 1)) ?? [];
  if (literal !== undefined) return isIpv6(literal) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(literal);
  return name !== undefined && !strays.host.test(name);
}

/** RFC 3986, or RFC 3987 if it is `international`. */
export function isReference(text: string, may: { relative?: boolean; international?: boolean }): boolean {
  const strays = may.international ? IN_IRI : IN_URI;
  const [, scheme, authority, path = '', query = '', fragment = ''] = PARTS.exec(text)!;
  if (scheme === undefined ? !may.relative : !/^[A-Za-z][A-Za-z\d+.-]*$/.test(scheme)) return false;
  if (authority !== undefined && !isAuthority(authority, strays)) return false;
  return !(strays.path.test(path) || strays.query.test(query) || strays.path.test(fragment) || BAD_ESCAPE.test(text));
}

/** Encoding a host's name takes time in the square of its length, and none that resolves is near as long. */
const MAX_AUTHORITY_LENGTH = 2048;

/** An address on the web, as a browser reads it. Nothing after the host can be wrong to a browser. */
export function isUrl(text: string): boolean {
  const origin = /^(?:https?|ftp):\/\/[/\\]*[^/\\?#]*/i.exec(text)?.[0];
  if (origin === undefined || origin.length > MAX_AUTHORITY_LENGTH || /\s/.test(text)) return false;
  // Node 20's `URL.canParse` misreads Latin-1 once its caller is optimised.
  try {
    return new URL(origin).host !== '';
  } catch {
    return false;
  }
}

const NO_LITERAL = anyBut(String.raw`!#-;=?-\[\]_a-z~${LETTERS}${PRIVATE}`);

function isExpression(text: string): boolean {
  const variable = /(?!\.)[\w%.]+(?<!\.)(?::[1-9]\d{0,3}|\*)?(?:,(?=.)|$)/y;
  variable.lastIndex = /^[+#./;?&=,!@|]/.test(text) ? 1 : 0;
  if (text.includes('..')) return false;
  while (variable.test(text)) if (variable.lastIndex === text.length) return true;
  return false;
}

/** RFC 6570. */
export function isUriTemplate(text: string): boolean {
  let from = 0;
  for (let open = text.indexOf('{'); open >= 0; open = text.indexOf('{', from)) {
    const close = text.indexOf('}', open);
    if (close < 0 || NO_LITERAL.test(text.slice(from, open)) || !isExpression(text.slice(open + 1, close)))
      return false;
    from = close + 1;
  }
  return !NO_LITERAL.test(text.slice(from)) && !BAD_ESCAPE.test(text);
}
