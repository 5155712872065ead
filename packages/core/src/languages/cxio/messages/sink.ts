import type { Severity } from '../../../report/report.js';

export interface MessageFault {
  rule: string;
  code: string;
  severity: Severity;
  message: string;
  hint: string | undefined;
  path: string;
  at: number;
  /** The name of what the line at `at` has too little of. */
  lacking?: string;
  /** The fault without its values. */
  topic: string;
  /** Where the declaration that it breaks stands in the rule's text. */
  cause?: number;
}

/** How JSON writes a key's value: as an array, as one in an array, as `null`, or as a single value. `again` marks a key that its object has had. */
export type Form = 'array' | 'nested' | 'null' | 'single' | 'again';

/** An item's value. XML has only `text`, which is read as whatever type the rule asks for. */
export interface Scalar {
  readonly kind: 'string' | 'number' | 'bool' | 'null' | 'text';
  /** True only for a number that is known to have no fraction and no exponent. */
  readonly plainInteger: boolean;
  text(): string;
}

/** One body of a message, as events. Every format is read into these, so that one rule checks them all alike. */
export interface MessageSink {
  begin(name: string, at: number): void;
  openLine(name: string, at: number): void;
  closeLine(): void;
  /** `value` holds only until the call returns. */
  item(name: string, value: Scalar, at: number): void;
  /** Comes before the value. What is in a nested array does not follow. */
  form(name: string, form: Form, at: number): void;
  finish(): void;
}

/** How a finding speaks of another message, where they are not just counted. */
export interface Numbering {
  noun: string;
  /** Stands before the number. */
  prefix: string;
  /** That of the message that is being checked. */
  number(): number;
}

/** Holds one message after another against one rule. */
export interface RuleCheck extends MessageSink {
  /** Whether the rule was for the last message. */
  readonly hasApplied: boolean;
  /** What the rule declares under this name here, if that is a line. */
  lineNamed(name: string): { text: unknown } | undefined;
  /** The text of the XML element that is the open line. */
  ownText(value: Scalar): void;
}

/** One sink that feeds several. */
export function fanOut(sinks: MessageSink[]): MessageSink {
  if (sinks.length === 1) return sinks[0]!;
  return {
    begin(name, at) {
      for (const sink of sinks) sink.begin(name, at);
    },
    openLine(name, at) {
      for (const sink of sinks) sink.openLine(name, at);
    },
    closeLine() {
      for (const sink of sinks) sink.closeLine();
    },
    item(name, value, at) {
      for (const sink of sinks) sink.item(name, value, at);
    },
    form(name, form, at) {
      for (const sink of sinks) sink.form(name, form, at);
    },
    finish() {
      for (const sink of sinks) sink.finish();
    },
  };
}
