import { quote } from '../../text/wording.js';
import { AXES, type Axis, type NodeTest } from '../tree/axes.js';
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, INSTRUCTION, TEXT } from '../tree/tree.js';
import { isAtomicType } from '../values/cast.js';
import { Decimal } from '../values/decimal.js';
import { fail } from '../values/error.js';
import { Float } from '../values/items.js';
import { ANY_DEPTH, type Expression, expanded, FN, type SequenceType, XS } from './ast.js';
import { type Token, tokenize } from './tokens.js';

export interface Dialect {
  /** XPath 1.0: every number is a double, and values are converted where 2.0 would refuse them. */
  isOld: boolean;
  uriOf(prefix: string): string | undefined;
}

/** From the loosest to the tightest. */
const LEVELS = [
  'or',
  'and',
  '= != < <= > >= eq ne lt le gt ge is << >>',
  '||',
  'to',
  '+ -',
  '* div idiv mod',
  '| union',
  'intersect except',
];
const PRECEDENCE = new Map(LEVELS.flatMap((words, level) => words.split(' ').map((word) => [word, level])));
const COMPARISON = 2;
const UNION = 7;
const TYPE_OPERATORS = [
  ['cast', 'as'],
  ['castable', 'as'],
  ['treat', 'as'],
  ['instance', 'of'],
] as const;
const KINDS = new Map(
  Object.entries({
    node: undefined,
    'document-node': DOCUMENT,
    element: ELEMENT,
    attribute: ATTRIBUTE,
    text: TEXT,
    comment: COMMENT,
    'processing-instruction': INSTRUCTION,
  }),
);
const BINDERS = ['for', 'some', 'every', 'let'] as const;
/** The symbols that XPath 3 has brought. */
const NEWER = new Set(['!', '||', '=>', ':=']);
const MAX_DEPTH = 200;

class Parser {
  private readonly tokens: Token[];
  private at = 0;
  private depth = 0;

  constructor(
    source: string,
    private readonly dialect: Dialect,
  ) {
    this.tokens = tokenize(source);
    const newer = dialect.isOld && this.tokens.find(({ kind, text }) => kind === 'symbol' && NEWER.has(text));
    if (newer) fail(`${quote(newer.text)} is not part of XPath 1.0, at character ${newer.at + 1}`);
  }

  whole<T>(parsed: T): T {
    return this.token.kind === 'end' ? parsed : this.expected('an operator or the end');
  }

  list(): Expression {
    const operands = this.singles();
    return operands.length === 1 ? operands[0]! : { kind: 'sequence', operands };
  }

  sequenceType(signs = '?*+'): SequenceType {
    if (this.is('empty-sequence') && this.takeEmptyCall()) return { item: undefined, least: 0, most: 0 };
    const item =
      this.is('item') && this.takeEmptyCall() ? undefined : this.isKindTest() ? this.kindTest() : this.atomicType();
    const sign = [...signs].find((each) => this.take(each));
    return {
      item,
      least: sign === '?' || sign === '*' ? 0 : 1,
      most: sign === '*' || sign === '+' ? Number.POSITIVE_INFINITY : 1,
    };
  }

  private get token(): Token {
    return this.tokens[this.at]!;
  }

  private is(text: string, ahead = 0): boolean {
    const token = this.tokens[this.at + ahead];
    return token?.text === text && token.kind !== 'string';
  }

  private take(text: string): boolean {
    const token = this.tokens[this.at]!;
    return token.text === text && token.kind !== 'string' && ++this.at > 0;
  }

  private need(text: string): void {
    if (!this.take(text)) this.expected(`\`${text}\``);
  }

  private takeEmptyCall(): boolean {
    if (!this.is('(', 1) || !this.is(')', 2)) return false;
    this.at += 3;
    return true;
  }

  private expected(what: string): never {
    const { kind, text, at } = this.token;
    return fail(
      `Expected ${what}, but ${kind === 'end' ? 'the expression ends' : `found ${quote(text)} at character ${at + 1}`}`,
    );
  }

  private name(bare: string): { uri: string | undefined; local: string | undefined; written: string } {
    const { kind, text: written } = this.token;
    if (kind !== 'name' && !this.is('*')) this.expected('a name');
    this.at++;
    const colon = written.indexOf(':');
    const prefix = colon < 0 ? '' : written.slice(0, colon);
    const local = written.slice(colon + 1);
    const uri =
      written[0] === '*'
        ? undefined
        : prefix
          ? (this.dialect.uriOf(prefix) ?? fail(`The prefix ${prefix} is not declared`))
          : bare;
    return { uri, local: local === '*' ? undefined : local, written };
  }

  private fullName(bare: string): { name: string; written: string } {
    const { uri, local, written } = this.name(bare);
    return uri === undefined || local === undefined
      ? fail(`${written} cannot be a name here`)
      : { name: expanded(uri, local), written };
  }

  private atomicType(): string {
    const { uri, local = '', written } = this.name('');
    return uri === XS && (isAtomicType(local) || local === 'anyAtomicType')
      ? local
      : fail(`${written} is not a known type`);
  }

  private singles(): Expression[] {
    const all = [this.single()];
    while (this.take(',')) all.push(this.single());
    return all;
  }

  private single(): Expression {
    if (++this.depth > MAX_DEPTH) fail('The expression is nested too deeply');
    const binder = this.is('$', 1) ? BINDERS.find((word) => this.take(word)) : undefined;
    const parsed = binder ? this.binding(binder) : this.is('if') && this.is('(', 1) ? this.condition() : this.binary(0);
    this.depth--;
    return parsed;
  }

  private binding(kind: (typeof BINDERS)[number]): Expression {
    this.need('$');
    const { name } = this.fullName('');
    this.need(kind === 'let' ? ':=' : 'in');
    const source = this.single();
    if (this.take(',')) return { kind, name, source, body: this.binding(kind) };
    this.need(kind === 'for' || kind === 'let' ? 'return' : 'satisfies');
    return { kind, name, source, body: this.single() };
  }

  private condition(): Expression {
    this.at++;
    const condition = this.primary();
    this.need('then');
    const yes = this.single();
    this.need('else');
    return { kind: 'if', condition, yes, no: this.single() };
  }

  private binary(least: number): Expression {
    const { isOld } = this.dialect;
    let left = this.typed();
    for (let last = -1; ; ) {
      const { kind, text: operator } = this.token;
      let level = kind === 'string' ? undefined : PRECEDENCE.get(operator);
      if (isOld && level === COMPARISON && /^[<>]/.test(operator)) level += 0.5;
      if (level === undefined || level < least) return left;
      if (level === COMPARISON && last === level && !isOld) this.expected('`and` or `or` between two comparisons');
      this.at++;
      const right = this.binary(level + 0.5);
      left =
        operator === '||'
          ? { kind: 'call', name: expanded(FN, 'concat'), written: 'concat', operands: [left, right] }
          : { kind: 'binary', operator, left, right };
      last = level;
    }
  }

  private typed(): Expression {
    let operand = this.signed();
    while (this.take('=>')) operand = { kind: 'call', ...this.fullName(FN), operands: [operand, ...this.bracketed()] };
    if (this.token.kind !== 'name') return operand;
    for (const [kind, word] of TYPE_OPERATORS) {
      if (!this.is(kind) || !this.is(word, 1)) continue;
      this.at += 2;
      const type = this.sequenceType(kind.startsWith('cast') ? '?' : undefined);
      if (kind.startsWith('cast') && !(typeof type.item === 'string' && isAtomicType(type.item)))
        fail(`\`${kind} as\` needs an atomic type`);
      operand = { kind, operand, type };
    }
    return operand;
  }

  private signed(): Expression {
    const isMinus = this.take('-');
    if (!isMinus && !this.take('+')) return this.mapped();
    return { kind: 'sign', isMinus, operand: this.dialect.isOld ? this.binary(UNION) : this.signed() };
  }

  private mapped(): Expression {
    let left = this.path();
    while (this.take('!')) left = { kind: 'binary', operator: '!', left, right: this.path() };
    return left;
  }

  private bracketed(): Expression[] {
    this.need('(');
    const operands = this.is(')') ? [] : this.singles();
    this.need(')');
    return operands;
  }

  private path(): Expression {
    let left: Expression = this.is('/') || this.is('//') ? { kind: 'root' } : this.step();
    if (left.kind === 'root' && this.is('/')) {
      const { kind, text } = this.tokens[this.at + 1]!;
      if (kind === 'end' || (kind === 'symbol' && !['*', '@', '.', '..', '(', '$'].includes(text))) this.at++;
    }
    for (;;) {
      if (this.take('//')) left = { kind: 'path', left, right: ANY_DEPTH };
      else if (!this.take('/')) return left;
      left = { kind: 'path', left, right: this.step() };
    }
  }

  private step(): Expression {
    // Most steps are a bare name, and a cold run feels each question that is asked of them.
    const next = this.tokens[this.at + 1]?.text;
    if (this.token.kind === 'name' && next !== '(' && next !== '::')
      return { kind: 'step', axis: 'child', test: this.nameTest(ELEMENT), predicates: this.predicates() };
    if (this.take('..')) return { kind: 'step', axis: 'parent', test: {}, predicates: this.predicates() };
    let axis: Axis | undefined = this.take('@') ? 'attribute' : undefined;
    if (!axis && this.is('::', 1)) {
      const { text } = this.token;
      axis = Object.hasOwn(AXES, text)
        ? (text as Axis)
        : fail(
            text === 'namespace'
              ? 'The namespace axis is not supported. Use in-scope-prefixes()'
              : `${text} is not an axis`,
          );
      this.at += 2;
    }
    if (!axis && !this.isKindTest() && !this.is('*') && (this.token.kind !== 'name' || this.is('(', 1))) {
      const base = this.primary();
      const predicates = this.predicates();
      return predicates.length > 0 ? { kind: 'filter', base, predicates } : base;
    }
    const test = this.isKindTest() ? this.kindTest() : this.nameTest(axis === 'attribute' ? ATTRIBUTE : ELEMENT);
    return {
      kind: 'step',
      axis: axis ?? (test.kind === ATTRIBUTE ? 'attribute' : 'child'),
      test,
      predicates: this.predicates(),
    };
  }

  private nameTest(kind: number): NodeTest {
    const { uri, local } = this.name('');
    return { kind, uri, local };
  }

  private isKindTest(): boolean {
    return this.token.kind === 'name' && KINDS.has(this.token.text) && this.is('(', 1);
  }

  private kindTest(): NodeTest {
    const kind = KINDS.get(this.token.text);
    this.at += 2;
    if (this.take(')')) return { kind };
    const isNamed = kind === ELEMENT || kind === ATTRIBUTE;
    if (!isNamed && (kind !== INSTRUCTION || this.token.kind === 'end')) this.expected('`)`');
    const test = isNamed ? this.nameTest(kind) : { kind, uri: '', local: this.tokens[this.at++]!.text.trim() };
    this.need(')');
    return test;
  }

  private predicates(): Expression[] {
    const all: Expression[] = [];
    while (this.take('[')) {
      all.push(this.list());
      this.need(']');
    }
    return all;
  }

  private primary(): Expression {
    const { kind, text } = this.token;
    if (kind === 'string' || kind === 'number') {
      this.at++;
      if (kind === 'string') return { kind: 'literal', value: text };
      if (this.dialect.isOld || /e/i.test(text)) return { kind: 'literal', value: new Float(Number(text)) };
      return { kind: 'literal', value: text.includes('.') ? Decimal.parse(text) : Decimal.parse(text).units };
    }
    if (this.take('.')) return { kind: 'context' };
    if (this.take('$')) return { kind: 'variable', ...this.fullName('') };
    const called = kind === 'name' ? this.fullName(FN) : undefined;
    if (!this.is('(')) this.expected('a value');
    const operands = this.bracketed();
    // Brackets are kept, since `(a)[1]` is not `a[1]`.
    return called ? { kind: 'call', ...called, operands } : { kind: 'sequence', operands };
  }
}

/** @throws XPathError */
export function parseXPath(source: string, dialect: Dialect): Expression {
  const parser = new Parser(source, dialect);
  return parser.whole(parser.list());
}

/** @throws XPathError */
export function parseSequenceType(source: string, dialect: Dialect): SequenceType {
  const parser = new Parser(source, dialect);
  return parser.whole(parser.sequenceType());
}
