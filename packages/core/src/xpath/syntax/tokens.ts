import { quote } from '../../text/wording.js';
import { NCNAME } from '../../xml/names.js';
import { fail } from '../values/error.js';

export interface Token {
  kind: 'name' | 'number' | 'string' | 'symbol' | 'end';
  text: string;
  at: number;
}

const tokenForm = (name: string, flags: string): RegExp =>
  new RegExp(
    `(\\*:${name}|${name}(?::(?:${name}|\\*))?)|((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)|//|::|\\.\\.|[!<>:]=|<<|>>|=>|\\|\\||[-+*/()[\\]@,|=<>$.?!]`,
    flags,
  );
const ANY_TOKEN = tokenForm(NCNAME, 'uy');
const ASCII_TOKEN = tokenForm('[A-Za-z_][\\w.-]*', 'y');
/** Symbols that begin no longer one. */
const LONE = '()[]@,$';

function afterComment(source: string, start: number): number {
  const marks = /\(:|:\)/g;
  marks.lastIndex = start + 2;
  for (let depth = 1; depth > 0; )
    depth += (marks.exec(source) ?? fail('A comment is not closed'))[0] === '(:' ? 1 : -1;
  return marks.lastIndex;
}

function afterString(source: string, start: number): number {
  let end = start;
  while (source[end] === source[start])
    end = source.indexOf(source[start]!, end + 1) + 1 || fail('A quote is not closed');
  return end;
}

/** XPath reserves no word, so only the parser can tell `div` the operator from `div` the element. */
export function tokenize(source: string): Token[] {
  const form = /[\u0080-\uffff]/.test(source) ? ANY_TOKEN : ASCII_TOKEN;
  const tokens: Token[] = [];
  for (let at = 0; at < source.length; ) {
    const char = source[at]!;
    if (char <= ' ') at++;
    else if (char === '(' && source[at + 1] === ':') at = afterComment(source, at);
    else if (LONE.includes(char)) tokens.push({ kind: 'symbol', text: char, at: at++ });
    else if (char === '"' || char === "'") {
      const end = afterString(source, at);
      tokens.push({ kind: 'string', text: source.slice(at + 1, end - 1).replaceAll(char + char, char), at });
      at = end;
    } else {
      form.lastIndex = at;
      const match = form.exec(source) ?? fail(`${quote(char)} is not supported in XPath, at character ${at + 1}`);
      tokens.push({ kind: match[1] ? 'name' : match[2] ? 'number' : 'symbol', text: match[0], at });
      at = form.lastIndex;
    }
  }
  tokens.push({ kind: 'end', text: '', at: source.length });
  return tokens;
}
