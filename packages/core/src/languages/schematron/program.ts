import type { SchematronDetail, Severity } from '../../report/report.js';
import { type Code, Environment, type Run } from '../../xpath/compile/code.js';
import type { Branch } from '../../xpath/compile/patterns.js';
import type { Item, Sequence } from '../../xpath/values/items.js';

// A compiled Schematron.

export type Variables = Map<string, Code>;

export interface Assertion {
  code: string;
  /** Where it is written. */
  place: { file: string; line: number | undefined };
  severity: Severity;
  /** The value of `test` for which there is a finding. */
  firesOn: boolean;
  test: Code;
  subject: Code | undefined;
  message: Run<string>;
  /** The message without its values. */
  topic(): string;
  diagnostics: { id: string; language: string | undefined; text: Run<string> }[];
  properties: { id: string; text: Run<string>; copies: Code[] }[];
  detail: Omit<SchematronDetail, 'location' | 'diagnostics' | 'properties'>;
}

export interface Rule {
  context: string;
  branches: Branch[];
  assertions: Assertion[];
  /** Whether it may ask where its node stands among its siblings. */
  countsSiblings: boolean;
}

export interface Pattern {
  id: string | undefined;
  /** Gives the addresses of the documents that it is about, if those are not the input. */
  documents: Code | undefined;
  rules: Rule[];
}

export interface Phase {
  patterns: Pattern[];
  variables: Variables;
}

/** The state of one Schematron on one document. */
export class Checking extends Environment {
  phase!: Phase;
  /** The variables of the rule that has fired, as far as they have been needed. */
  ruleValues: Sequence[] = [];
  ruleNode = 0;
  /** As in XSLT: the rule's node among its siblings of the same kind, and their number. */
  rulePosition = 1;
  ruleSize = 1;
}

const NO_GROUPS: readonly string[] = [];

/** Works something out apart from the expression that asks for it, with its own focus and variables. */
export function apart<T>(environment: Environment, node: Item | undefined, locals: Sequence[], run: Run<T>): T {
  const { position, size, current, groups, locals: outer } = environment;
  environment.groups = NO_GROUPS;
  environment.position = environment.size = 1;
  environment.current = node;
  environment.locals = locals;
  try {
    return run(node, environment);
  } finally {
    environment.position = position;
    environment.size = size;
    environment.current = current;
    environment.locals = outer;
    environment.groups = groups;
  }
}
