import type { Token } from 'antlr4ng';
import { InputFault } from '../../../report/faults.js';
import type { Positions } from '../../../text/positions.js';
import { shorten } from '../../../text/wording.js';
import { literalOf, unquote } from './literals.js';
import type { Expression, Path } from './script.js';

const MAX_DEPTH = 64;

/** Receives the grammar's actions for expressions. Operands wait on a stack for their operator. */
export class ExpressionBuilder {
  private stack: Expression[] = [];
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly positions: Positions,
  ) {}

  reset(): void {
    if (this.stack.length > 0) this.stack = [];
    this.depth = 0;
  }

  take(): Expression {
    return this.stack.pop()!;
  }

  /** A stretch of the script, on one line. */
  quoted(first: Token, last: Token): string {
    return shorten(this.source.slice(first.start, last.stop + 1).replace(/\s+/g, ' '), 200);
  }

  enter(token: Token): void {
    if (++this.depth > MAX_DEPTH)
      throw new InputFault(
        'limit',
        `An expression may be nested ${MAX_DEPTH} levels deep`,
        this.positions.at(token.start),
      );
  }

  leave(): void {
    this.depth--;
  }

  literal(token: Token): void {
    this.stack.push({ is: 'literal', ...literalOf(this.source, token), at: token.start });
  }

  /** In `a +1` the sign is part of the number. */
  signed(token: Token): void {
    if (!'+-'.includes(this.source[token.start]!))
      throw new InputFault('syntax', 'Expected an operator before this number', this.positions.at(token.start));
    this.literal(token);
  }

  name(token: Token): void {
    const name = unquote(this.source, token.start, token.stop + 1);
    this.stack.push({ is: 'name', steps: [name], source: name, at: token.start });
  }

  step(token: Token): void {
    const path = this.stack.at(-1) as Path;
    path.steps.push(unquote(this.source, token.start, token.stop + 1));
    path.source = path.steps.join('.');
  }

  call(is: 'has' | 'count' | 'sum', first: Token, last: Token): void {
    const common = { source: this.quoted(first, last), at: first.start };
    if (is !== 'sum') this.stack.push({ is, path: this.take() as Path, ...common });
    else this.stack.push({ is, term: this.take(), path: this.take() as Path, ...common });
  }

  round(first: Token, places: Token, last: Token): void {
    this.stack.push({
      is: 'round',
      operands: [this.take()],
      places: this.quoted(places, places),
      written: this.quoted(first, last),
      at: first.start,
    });
  }

  not(token: Token): void {
    this.stack.push({ is: 'not', operands: [this.take()], at: token.start });
  }

  negate({ start: at }: Token): void {
    this.stack.push({
      is: 'calculate',
      operands: [{ is: 'literal', kind: 'number', text: '0', at }, this.take()],
      operators: ['-'],
      at,
    });
  }

  /** A chain is one flat list, worked from the left, so that no length of it can overflow the stack. */
  join(operator: 'and' | 'or' | '+' | '-' | '*'): void {
    const [right, left] = [this.take(), this.take()];
    const is = operator === 'and' || operator === 'or' ? operator : 'calculate';
    const chain = (left.is === is ? left : { is, operands: [left], operators: [], at: left.at }) as Expression & {
      operands: Expression[];
      operators: string[];
    };
    chain.operands.push(right);
    chain.operators.push(operator);
    this.stack.push(chain);
  }

  /** `in` is `=` with several others. */
  compare(operator: Token | null): void {
    const subject = this.take();
    this.stack.push({
      is: 'compare',
      subject,
      operator: operator ? this.quoted(operator, operator) : '=',
      others: [],
      at: subject.at,
    });
  }

  other(): void {
    const other = this.take();
    (this.stack.at(-1) as Expression & { is: 'compare' }).others.push(other);
  }
}
