import type { Token } from 'antlr4ng';
import type { Limits } from '../../../limits.js';
import { InputFault } from '../../../report/faults.js';
import type { Positions } from '../../../text/positions.js';
import { BOOL, CLOSE_LINE, MessageTape, NUMBER, OPEN_LINE, STRING } from '../messages/tape.js';
import { ExpressionBuilder } from './expression-builder.js';
import { CxioLexer } from './generated/CxioLexer.js';
import { endOfKey, literalOf, unquote } from './literals.js';
import type { Block, Body, Command, Declaration, InfoCommand, RuleCommand } from './script.js';

const NESTING = ['line', 'shape', 'when'];

/** Receives the grammar's actions, and builds one command at a time. */
export class ScriptBuilder {
  command: Command | undefined;
  rule: RuleCommand | undefined;
  readonly x: ExpressionBuilder;
  private blocks: Block[] = [];
  private lastLike: { line: number; declaration: Declaration } | undefined;
  private message!: InfoCommand;
  private body: Body | undefined;
  private loose!: Body;
  private rangeStart = 0;
  private depth = 0;
  private name: { start: number; end: number } | undefined;

  constructor(
    private readonly source: string,
    private readonly limits: Limits,
    private readonly positions: Positions,
  ) {
    this.x = new ExpressionBuilder(source, positions);
  }

  reset(): void {
    this.command = this.rule = this.body = this.name = undefined;
    this.depth = 1;
    this.x.reset();
  }

  namePart(token: Token): void {
    if (this.name && this.name.end !== token.start) {
      const place = this.positions.at(this.name.start);
      const hint = "If this is the rule's name, remove the colon after it. If not, write the name before it.";
      throw new InputFault('syntax', "Expected the rule's name after `rule`, but found an item", { ...place, hint });
    }
    this.name = { start: this.name?.start ?? token.start, end: token.stop + 1 };
  }

  drop(): void {
    this.command = { command: 'drop', at: this.name!.start, name: this.takeName() };
  }

  openRule(keyword: Token): void {
    const name = this.takeName();
    this.rule = {
      command: 'rule',
      name,
      at: keyword.start,
      end: 0,
      enums: [],
      shapes: [],
      exact: false,
      scopes: [],
      ...emptyBlock(),
    };
    this.blocks = [this.rule];
  }

  closeRule(ends: Token): void {
    this.rule!.end = ends.stop + 1;
    this.command = this.rule;
  }

  strict(): void {
    this.blocks.at(-1)!.strict = true;
  }

  /** A line that is like a shape has no `ends`, so only its row tells whose `closed` this is. */
  closed({ line }: Token): void {
    const isOfLike =
      this.lastLike?.line === line && this.blocks.at(-1)!.declarations.at(-1) === this.lastLike.declaration;
    (isOfLike ? this.lastLike!.declaration : this.blocks.at(-1)!).closed = true;
  }

  exact(): void {
    this.rule!.exact = true;
  }

  scope(): void {
    this.rule!.scopes.push(this.x.take());
  }

  declare(kind: Declaration['kind'], keyword: Token, name: Token | null): Declaration {
    if (NESTING.includes(kind)) this.descend(keyword);
    const declaration: Declaration = {
      kind,
      name: name ? this.text(name) : '',
      at: keyword.start,
      decorators: [],
      ...emptyBlock(),
    };
    if (kind === 'when' || kind === 'check') declaration.condition = this.x.take();
    (kind === 'shape' ? this.rule!.shapes : this.blocks.at(-1)!.declarations).push(declaration);
    this.blocks.push(declaration);
    return declaration;
  }

  openCheck(keyword: Token, first: Token, last: Token): void {
    this.declare('check', keyword, null).name = this.x.quoted(first, last);
  }

  endDeclaration(): void {
    if (NESTING.includes((this.blocks.pop() as Declaration).kind)) this.depth--;
  }

  like(name: Token): void {
    this.lastLike = { line: name.line, declaration: this.blocks.at(-1) as Declaration };
    this.lastLike.declaration.like = { name: this.text(name), at: name.start };
  }

  openList(keyword: Token): void {
    (this.blocks.at(-1) as Declaration).decorators.push({ keyword: 'in', at: keyword.start, args: [], isList: true });
  }

  listed(value: Token): void {
    (this.blocks.at(-1) as Declaration).decorators.at(-1)!.args.push(literalOf(this.source, value));
  }

  decorate(keyword: Token, ...tokens: (Token | undefined)[]): void {
    const args = tokens.flatMap((token) => (token ? [literalOf(this.source, token)] : []));
    const { decorators } = this.blocks.at(-1) as Declaration;
    decorators.push({ keyword: this.text(keyword).toLowerCase(), at: keyword.start, args });
  }

  openEnum(name: Token): void {
    this.rule!.enums.push({ name: this.text(name), at: name.start, values: [] });
  }

  enumValue(value: Token): void {
    this.rule!.enums.at(-1)!.values.push(literalOf(this.source, value));
  }

  openMessage(keyword: Token, kind: Token): void {
    const at = keyword.start;
    this.message = {
      command: 'info',
      kind: this.text(kind),
      at,
      uses: [],
      bodies: [],
      tape: new MessageTape(this.source),
    };
    this.loose = { at, uses: [], ranges: [] };
    this.rangeStart = 0;
  }

  closeMessage(): void {
    this.endRange(this.loose);
    if (this.loose.ranges.length > 0 || this.message.bodies.length === 0) this.message.bodies.unshift(this.loose);
    this.command = this.message;
  }

  usesUrl(url: Token): void {
    (this.body ?? this.message).uses.push({ target: this.text(url), isUrl: true, at: url.start });
  }

  usesName(): void {
    const at = this.name!.start;
    const target = this.takeName();
    (this.body ?? this.message).uses.push({ target, isUrl: /^[a-z][a-z0-9]*:\/\//i.test(target), at });
  }

  openBody(keyword: Token): void {
    this.endRange(this.loose);
    this.body = { at: keyword.start, uses: [], ranges: [] };
  }

  closeBody(): void {
    this.endRange(this.body!);
    this.message.bodies.push(this.body!);
    this.body = undefined;
  }

  openLine(keyword: Token, name: Token): void {
    this.descend(keyword);
    this.message.tape.push(OPEN_LINE, name.start, name.stop + 1, keyword.start, 0);
  }

  closeLine(): void {
    this.depth--;
    this.message.tape.push(CLOSE_LINE, 0, 0, 0, 0);
  }

  item(name: Token, value: Token): void {
    const type = value.type === CxioLexer.STRING ? STRING : value.type === CxioLexer.NUMBER ? NUMBER : BOOL;
    if (value.stop - value.start + (type === STRING ? -1 : 1) > this.limits.valueBytes) {
      throw InputFault.limit('This value', this.limits, 'valueBytes', this.positions.at(value.start));
    }
    const nameEnd = name.type === CxioLexer.KEY ? endOfKey(this.source, name.stop) : name.stop + 1;
    this.message.tape.push(type, name.start, nameEnd, value.start, value.stop + 1);
  }

  private endRange(body: Body): void {
    const { length } = this.message.tape;
    if (length > this.rangeStart) body.ranges.push([this.rangeStart, length]);
    this.rangeStart = length;
  }

  private descend(keyword: Token): void {
    if (++this.depth <= this.limits.depth) return;
    throw InputFault.limit('Nesting', this.limits, 'depth', this.positions.at(keyword.start));
  }

  private takeName(): string {
    const { start, end } = this.name!;
    this.name = undefined;
    return unquote(this.source, start, end);
  }

  private text(token: Token): string {
    return unquote(this.source, token.start, token.stop + 1);
  }
}

const emptyBlock = (): Block => ({ closed: false, strict: false, declarations: [] });
