import type { InputFault } from '../../../report/faults.js';
import type { MessageTape } from '../messages/tape.js';

// What the parser makes of a script. Every `at` is an offset in the script's text.

export interface Literal {
  kind: 'string' | 'number' | 'bool';
  text: string;
}

export interface Decorator {
  /** In lower case. */
  keyword: string;
  at: number;
  args: Literal[];
  /** For `in`: whether its values follow, and not the name of an enum. */
  isList?: boolean;
}

/** An item or a line, by the names that lead to it. */
export interface Path {
  is: 'name';
  steps: string[];
  source: string;
  at: number;
}

export type Expression = { at: number } & (
  | ({ is: 'literal' } & Literal)
  | Path
  | { is: 'has' | 'count'; path: Path; source: string }
  | { is: 'sum'; path: Path; term: Expression; source: string }
  | { is: 'round'; operands: [Expression]; places: string; written: string }
  | { is: 'compare'; subject: Expression; operator: string; others: Expression[] }
  | { is: 'calculate'; operands: Expression[]; operators: string[] }
  | { is: 'and' | 'or' | 'not'; operands: Expression[] }
);

export interface Block {
  closed: boolean;
  strict: boolean;
  declarations: Declaration[];
}

export interface Declaration extends Block {
  kind: 'item' | 'line' | 'choice' | 'text' | 'shape' | 'when' | 'check';
  /** For a check, its expression as written. */
  name: string;
  at: number;
  decorators: Decorator[];
  /** The shape that a line names. */
  like?: { name: string; at: number };
  condition?: Expression;
}

export interface EnumDeclaration {
  name: string;
  at: number;
  values: Literal[];
}

export interface RuleCommand extends Block {
  command: 'rule';
  name: string;
  at: number;
  end: number;
  enums: EnumDeclaration[];
  shapes: Declaration[];
  exact: boolean;
  /** What follows each `for`. */
  scopes: Expression[];
}

export interface Use {
  /** A rule's name, or a URL. */
  target: string;
  isUrl: boolean;
  at: number;
}

export interface Body {
  at: number;
  uses: Use[];
  /** The body's items and lines, as ranges of the message's tape. */
  ranges: [from: number, to: number][];
}

export interface InfoCommand {
  command: 'info';
  kind: string;
  at: number;
  uses: Use[];
  bodies: Body[];
  tape: MessageTape;
}

export interface DropCommand {
  command: 'drop';
  name: string;
  at: number;
}

export interface BrokenCommand {
  command: 'broken';
  fault: InputFault;
  /** The rule that the command set out to define. */
  ruleName: string | undefined;
}

export type Command = RuleCommand | InfoCommand | DropCommand | BrokenCommand;
