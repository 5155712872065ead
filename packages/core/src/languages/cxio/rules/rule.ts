import type { Severity } from '../../../report/report.js';
import type { NearWords } from '../../../text/near-words.js';
import type { Pattern } from '../../../text/pattern.js';
import type { MessageFault, Numbering, RuleCheck } from '../messages/sink.js';
import type { Expression, Literal } from '../syntax/script.js';

// A compiled rule. It is immutable, so any number of checks can share it.

export type TypeName =
  'string' | 'char' | 'int' | 'decimal' | 'bool' | 'date' | 'time' | 'datetime' | 'email' | 'uri' | 'uuid';

export interface Enumeration {
  name: string;
  values: Literal[];
  strict: boolean;
  keys: Set<string>;
  /** Its strings, for hints. */
  words: NearWords;
}

export interface ValueRule {
  type: TypeName | undefined;
  /** The n of `string(n)` and `char(n)`. */
  length: number | undefined;
  minLength: number | undefined;
  enumeration: Enumeration | undefined;
  patterns: { source: string; pattern: Pattern }[];
  range: [low: string, high: string] | undefined;
  /** For a range of numbers, the doubles nearest to its ends. */
  roughRange: [low: number, high: number] | undefined;
  bounds: { word: 'min' | 'max' | 'above' | 'below'; limit: string }[] | undefined;
  unique: boolean;
  key: boolean;
}

/** How often something may occur, and how a breach is reported. */
export interface Constraint {
  min: number;
  max: number;
  severity: Severity;
  says: string | undefined;
  /** Where it is declared in its text. */
  at: number;
}

export interface Member extends Constraint {
  name: string;
  /** Its place in its shape's `members`. */
  index: number;
  choice: Choice | undefined;
  /** Whether JSON's `null` counts as one occurrence of it. */
  nullable: boolean;
  /** An item has a `value`, a line a `shape`. */
  value: ValueRule | undefined;
  shape: Shape | undefined;
}

export interface Choice extends Constraint {
  /** A list of choices counts all its members together. Any other choice takes one member, with its own occurrence. */
  isList: boolean;
  members: Member[];
}

/** A `check`. */
export interface Condition extends Pick<Constraint, 'severity' | 'says' | 'at'> {
  condition: Expression;
  source: string;
}

export interface Shape {
  /** That of a `shape`. */
  name: string | undefined;
  at: number;
  strict: boolean;
  closed: boolean;
  members: Member[];
  /** By the name as declared, and without `case strict` by the folded name too. */
  byName: Map<string, Member>;
  choices: Choice[];
  /** For an XML element's own text. */
  text: Member | undefined;
  checks: Condition[];
  whens: { condition: Expression; shape: Shape }[];
  /** What its `when`s declare, by the folded name unless it is strict. */
  conditional: Map<string, Member> | undefined;
}

export interface Rule {
  name: string;
  body: Shape;
  exact: boolean;
  /** The messages that it is for. */
  scope: Expression | undefined;
  /** Makes what holds messages against it. Only a rule with expressions loads the code for those. */
  Check: (new (rule: Rule, report: (fault: MessageFault) => void, numbering?: Numbering) => RuleCheck) | undefined;
}
