import { type Parser, Token } from 'antlr4ng';
import { InputFault } from '../../../report/faults.js';
import type { Positions } from '../../../text/positions.js';
import { shorten } from '../../../text/wording.js';
import { CxioLexer as T } from './generated/CxioLexer.js';
import { hintFor, MESSAGE_WORDS, RULE_WORDS } from './slips.js';
import type { Tokens } from './streams.js';

/** For each grammar rule that closes with `ends`: what may stand in it, and the keywords to suggest there. */
const BLOCKS: Record<string, [expected: string, words: string[]]> = {
  ruleCommand: ['`item`, `line`, `choice`, `enum`, a decorator or `ends`', RULE_WORDS],
  lineRule: ['`item`, `line`, `choice`, `enum`, a decorator or `ends`', RULE_WORDS],
  shapeRule: ['`item`, `line`, `choice`, `check`, a decorator or `ends`', RULE_WORDS],
  whenRule: ['`item`, `line`, `choice`, `check`, an operator or `ends`', RULE_WORDS],
  choiceRule: ['`item`, `line` or `ends` in this `choice`', RULE_WORDS],
  enumRule: ['a value in quotes, a number or `ends`', ['ends']],
  infoCommand: ['an item (`name: value`), `line` or `ends`', MESSAGE_WORDS],
  body: ['an item (`name: value`), `line` or `ends`', MESSAGE_WORDS],
  line: ['an item (`name: value`), `line` or `ends`', MESSAGE_WORDS],
  head: ['`uses`, `from`, `recv`, `addr`, `code` or `ends`', MESSAGE_WORDS],
};

const DECORATOR_FORMS: Record<number, string> = {
  [T.MANY]: '`many`, `many(max)` or `many(min, max)`',
  [T.STRING_TYPE]: '`string`, `string(max)` or `string(min, max)`',
  [T.IN]: '`in NAME` or `in ("a", "b")`',
  ...Object.fromEntries(
    [T.MIN, T.MAX, T.ABOVE, T.BELOW].map((type) => [type, 'a number, or a date or time in quotes']),
  ),
  [T.CHAR]: '`char(length)`',
  [T.MATCHES]: '`matches "pattern"`',
  [T.SAYS]: '`says "text"`',
  [T.BETWEEN]: '`between LOW and HIGH`',
};

const EXPECTED: Record<string, string> = {
  command: '`rule`, `info` or `drop rule`',
  dropCommand: '`rule` after `drop`',
  uses: "`rule` and the rule's name or URL after `uses`",
  declaration: '`strict` after `case`',
  item: "`as` and a value after the item's name",
  value: 'a value',
  directive: 'a word or a string',
  remark: '`says "text"`',
  comparison: '`in (A, B)`',
  negation: 'a name, a value or `(`',
  factor: 'a name, a value, or the rest of a bracket, `count(NAME)` or `sum(LINE, EXPRESSION)`',
};

/** Words the fault at the parser's current token in the author's terms. */
export function describeSyntaxFault(parser: Parser, tokens: Tokens, source: string, positions: Positions): InputFault {
  const textOf = (token: Token): string => source.slice(token.start, token.stop + 1);
  const fault = (token: Token, message: string, hint?: string): InputFault =>
    new InputFault('syntax', message, { hint, ...positions.at(Math.min(token.start, source.length)) });
  const { current, previous } = tokens;
  const opener = parser.context!.start!;
  const rule = parser.ruleNames[parser.context!.ruleIndex]!;
  const block = BLOCKS[rule];
  const word = textOf(current);

  if (previous?.type === T.STRING && current.start === previous.stop + 1 && textOf(previous).includes('\n')) {
    return fault(previous, 'This string has no closing quote on its line', 'Add the closing quote.');
  }
  if (current.type === T.OPEN_STRING)
    return fault(current, 'This string has no closing quote', 'Add the closing quote.');
  if (current.type === T.OPEN_COMMENT) return fault(current, 'This comment has no closing `*/`');
  if (current.type === T.INTO || current.type === T.OPEN) {
    return fault(
      current,
      `\`${word.toLowerCase()}\` is not supported: Rulegate never writes or reads files for a message`,
    );
  }
  if (block && [Token.EOF, T.INFO, T.RULE, T.DROP].includes(current.type)) {
    return fault(
      opener,
      `This \`${textOf(opener).toLowerCase()}\` has no \`ends\``,
      'Add `ends` here, or after a block inside it.',
    );
  }
  if (rule === 'command' && current.type === T.ENDS) return fault(current, 'This `ends` has nothing to close');

  const form = rule === 'decorator' ? DECORATOR_FORMS[opener.type] : undefined;
  const expected = form ?? block?.[0] ?? EXPECTED[rule] ?? 'a name';
  const found = current.type === Token.EOF ? 'the text ends here' : `found ${show(word)}`;
  const words = rule === 'command' ? ['rule', 'info', 'drop'] : (block?.[1] ?? []);
  return fault(
    current,
    `Expected ${expected}, but ${found}`,
    hintFor({ rule, token: current, previous, words }, source),
  );
}

function show(word: string): string {
  if (!/^[\p{C}\p{Z}]$/u.test(word)) return `\`${shorten(word.split(/[\r\n]/)[0]!, 40)}\``;
  return `the character U+${word.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}
