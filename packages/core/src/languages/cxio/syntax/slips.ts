import type { Token } from 'antlr4ng';
import { distance } from 'fastest-levenshtein';
import { nearestName, shorten } from '../../../text/wording.js';
import { CxioLexer as T } from './generated/CxioLexer.js';

// Mends for what authors bring along from other languages. One that fits only one reading of a text says which.

export const MESSAGE_WORDS = ['item', 'line', 'uses', 'ends', 'body', 'head', 'from', 'recv', 'addr', 'code'];
const DECORATORS = [
  ...['once', 'many', 'none', 'string', 'char', 'int', 'decimal', 'bool', 'date', 'time', 'datetime', 'matches'],
  ...['between', 'unique', 'warn', 'says', 'optional', 'email', 'uuid', 'above', 'below', 'nullable'],
];
export const RULE_WORDS = [
  ...['item', 'line', 'choice', 'enum', 'case', 'closed', 'ends'],
  ...DECORATORS,
  ...['shape', 'like', 'text', 'check', 'when', 'exact'],
];
const OTHER_LANGUAGES: Record<string, string> = {
  integer: 'int',
  number: 'decimal',
  float: 'decimal',
  boolean: 'bool',
  required: 'once',
  minimum: 'min',
  maximum: 'max',
  url: 'uri',
  if: 'when',
};

const AFTER_A_NAME = [
  ...DECORATORS,
  ...Object.keys(OTHER_LANGUAGES),
  'in',
  'min',
  'max',
  'key',
  'uri',
  'closed',
  'like',
];
const DECORATED = new RegExp(`^[ \\t]*(${AFTER_A_NAME.join('|')})(?![\\p{L}\\p{N}_-])`, 'iu');

/** How far to each side of a fault is looked at. */
const REACH = 300;

export interface Spot {
  /** The rule of the grammar that met the token. */
  rule: string;
  token: Token;
  previous: Token | undefined;
  /** The keywords that may stand here. */
  words: string[];
}

interface Slip extends Spot {
  word: string;
  previousWord: string;
  before: string;
  /** The part of `before` on the token's line. */
  lead: string;
  after: string;
}

const isInCondition = ({ lead }: Slip): boolean => /\b(check|when|for)\s(?!.*\b(item|line)\s)/i.test(lead);

function forBracket({ rule, word, previous, previousWord, lead, after, words }: Slip): string | undefined {
  if (word === '}') return words.includes('ends') ? 'A block closes with `ends`. Write that for this `}`.' : undefined;
  if (word === '(' && previous?.type === T.HAS) return 'Write `has NAME`, with no brackets.';
  const near = word === '(' && previous?.type === T.NAME && nearestName(previousWord, ['count', 'sum']);
  if (near && /\b(check|when|for)\s/i.test(lead)) return `Did you mean \`${near}(\`?`;
  if (word !== '{' && word !== '[') return undefined;
  if (previous?.type === T.IN && rule !== 'name') return 'A list stands in round brackets: in ("a", "b").';
  if (/^\s*\d/.test(after) && [T.MANY, T.STRING_TYPE, T.CHAR].includes(previous?.type ?? 0))
    return `Its numbers stand in round brackets: ${previousWord}(10).`;
  if (word === '[' && rule !== 'enumRule')
    return words === RULE_WORDS && after.startsWith(']')
      ? 'What may repeat is marked `many`, with no `[]`.'
      : undefined;
  if (rule === 'value' && previous?.type === T.KEY) return 'Items are grouped as: line NAME … ends.';
  if (!words.includes('ends')) return undefined;
  const mend = `Remove this \`${word}\`, and write \`ends\` for its \`${word === '{' ? '}' : ']'}\`.`;
  const isItem = words === RULE_WORDS && /\bitem\s(?!.*\b(line|when|choice|shape)\b)/i.test(lead);
  return isItem ? `What holds items is a \`line\`, not an \`item\`. ${mend}` : mend;
}

function forSeparator({ rule, word, previous, before, after, words }: Slip): string | undefined {
  const endsSomething = words.length > 0;
  if (word === ';') {
    if (endsSomething) return 'Nothing ends with `;`. Put a space or a new line in its place.';
    return rule !== 'value' && /\([^()]+$/.test(before) && /^\s*["\d]/.test(after)
      ? 'Write a comma for it.'
      : undefined;
  }
  if (word !== ',' || !endsSomething) return undefined;
  if (words === MESSAGE_WORDS) return 'Items need no commas, and a decimal takes a point: 1.5.';
  if (words !== RULE_WORDS) return undefined;
  if (/\bin\s+("[^"]*"|[\d.]+)\s*$/i.test(before)) return 'A list stands in round brackets: in ("a", "b").';
  if (previous?.type === T.NUMBER && /^\d/.test(after)) return 'A number has no comma. Write it as 1000 or 1.5.';
  if (DECORATED.test(after) || /^\s*(item|line|check|ends)\s/i.test(after))
    return 'Put a space in place of this comma.';
  return 'Each item has an `item` of its own, and conditions are joined by `and` or `or`.';
}

/** What has lines below it that stand further in is a line. */
function keywordFor({ lead, after }: Slip): string {
  const [, rest = '', indent = ''] = /^(.*)(?:\r?\n[ \t]*)*\r?\n([ \t]*)(?:item|line)\s/i.exec(after) ?? [];
  const isAbove = lead.trim() === '' && indent.length > lead.length;
  return isAbove || /\blike\s|\{\s*$/i.test(rest || after.split('\n')[0]!) ? 'line' : 'item';
}

function forColon(slip: Slip): string | undefined {
  const { rule, token, word, previousWord, after, words } = slip;
  if (word === ':' && words.length > 0) return 'Remove this colon.';
  if (token.type !== T.KEY) return undefined;
  const name = shorten(word.slice(0, -1).trimEnd(), 40);
  if (rule === 'name' && /^item$/i.test(previousWord) && /^\s*(["\d+-]|(true|false)\b)/i.test(after))
    return `A message gives it as \`${name}: value\`, with no \`item\`. A rule declares it as: item NAME TYPE OCCURRENCE.`;
  if (rule === 'name' && /^(item|line|enum|shape|info)$/i.test(previousWord))
    return `Remove the colon: \`${previousWord} ${name}\`.`;
  if (words !== RULE_WORDS) return undefined;
  if (slip.lead.trim() === '' && DECORATED.test(after) && !/^(type|item|line)$/i.test(name))
    return `Write \`${keywordFor(slip)} ${name}\`, with no colon.`;
  return 'A rule declares an item as: item NAME TYPE OCCURRENCE.';
}

function forSign({ token, word, lead, words }: Slip): string | undefined {
  if (/^['‘’]$/.test(word)) return 'Strings take double quotes.';
  if (token.type === T.EQUAL && /^\s*(item|enum)\s+\S+\s*$/i.test(lead))
    return 'A declaration has no `=`. It is written: item NAME TYPE, or enum NAME "a", "b" ends.';
  if (token.type === T.EQUAL && words !== MESSAGE_WORDS) return 'A comparison is written with one sign: a = b.';
  if (/^[&|!]$/.test(word)) return 'Write `and`, `or` and `not`.';
  if (word === '/') return 'There is no division, since it cannot be exact. Multiply the other side.';
  return word === '#' ? 'Comments are written // like this, or /* like this */.' : undefined;
}

function keywordLike(slip: Slip): string | undefined {
  const { token, word, words } = slip;
  if (token.type !== T.NAME && token.type !== T.URL) return undefined;
  if (words !== RULE_WORDS) return nearestName(word, words);
  const lower = word.toLowerCase();
  if (isInCondition(slip)) return nearestName(word, ['and', 'or', 'warn', 'says', 'ends', 'item', 'line', 'check']);
  if (Object.hasOwn(OTHER_LANGUAGES, lower)) return OTHER_LANGUAGES[lower];
  // Two letters off, a short word is another word: `money` is no slip for `many`.
  const letters = (text: string): string => [...text].sort().join('');
  const isClose = (each: string): boolean =>
    lower.length > 5 || distance(lower, each) < 2 || letters(lower) === letters(each);
  return word.length > 100 ? undefined : nearestName(word, words.filter(isClose));
}

function forWord(slip: Slip): string | undefined {
  const { rule, token, word, lead, after, words } = slip;
  const isBare = token.type === T.NAME || token.type === T.URL;
  if (isBare && (rule === 'value' || rule === 'enumRule'))
    return rule === 'enumRule' && /^end$/i.test(word) ? 'Did you mean `ends`?' : 'Put text in double quotes.';
  const [near, name] = [keywordLike(slip), shorten(word, 40)];
  // In the middle of a line it is more likely the second word of a name, or an unknown type.
  const beginsDeclaration = /^\s*((rule|shape)\s+\S+\s+)?$/i.test(lead) && /^[\p{L}_"]/u.test(word);
  if (words === RULE_WORDS && beginsDeclaration) {
    const mend = `write \`${keywordFor(slip)}\` before it`;
    if (DECORATED.test(after))
      return near
        ? `If \`${name}\` is a name, ${mend}. If not, did you mean \`${near}\`?`
        : `To declare \`${name}\`, ${mend}.`;
    if (!near && /^[ \t]*(\r?\n|$)/.test(after)) return `If \`${name}\` is a name, ${mend}.`;
    if (!near && /^[ \t]*(!?=|<|>)/.test(after)) return 'If this is a condition, write `check` before it.';
  }
  if (near) return `Did you mean \`${near}\`?`;
  return isBare && words === MESSAGE_WORDS ? `An item is written \`${name}: value\`.` : undefined;
}

export function hintFor(spot: Spot, source: string): string | undefined {
  const { token, previous } = spot;
  const before = source.slice(Math.max(0, token.start - REACH), token.start);
  const slip = {
    ...spot,
    word: source.slice(token.start, token.stop + 1),
    previousWord: previous ? source.slice(previous.start, previous.stop + 1) : '',
    before,
    lead: before.split(/[\r\n]/).at(-1)!,
    after: source.slice(token.stop + 1, token.stop + 1 + REACH),
  };
  return forColon(slip) ?? forBracket(slip) ?? forSeparator(slip) ?? forSign(slip) ?? forWord(slip);
}
