import { describeLimit, type Limits } from '../limits.js';
import { ENGINE_RULE, type Finding } from './report.js';

export interface Place {
  line: number;
  column: number;
}

/** The input cannot be read on from here. It makes the input `invalid`. */
export class InputFault extends Error {
  override readonly name = 'InputFault';

  constructor(
    readonly code: 'syntax' | 'limit' | 'archive',
    message: string,
    readonly details: Partial<Place> & { hint?: string } = {},
  ) {
    super(message);
  }

  static limit(what: string, limits: Limits, name: keyof Limits, place?: Place): InputFault {
    const hint = `If the input is sound, raise the limit ${name}.`;
    return new InputFault('limit', `${what} is past ${describeLimit(limits, name)}`, { hint, ...place });
  }

  finding(file: string): Finding {
    const { hint, ...place } = this.details;
    const { code, message } = this;
    return { rule: ENGINE_RULE, code, severity: 'error', message, ...(hint && { hint }), file, ...place };
  }
}

export type CheckCode =
  | 'rule-not-found'
  | 'bad-rule'
  | 'rule-fetch'
  | 'bad-schema'
  | 'schema-not-found'
  | 'schema-fetch'
  | 'unreadable'
  | 'timeout'
  | 'limit';

/** Something that was asked for cannot be checked, through no fault of the input. It makes the report `incomplete`. */
export class CheckFault extends Error {
  override readonly name = 'CheckFault';

  constructor(
    readonly code: CheckCode,
    message: string,
    readonly details: Partial<Pick<Finding, 'hint' | 'file' | 'line' | 'column' | 'retryable'>> = {},
  ) {
    super(message);
  }

  /** `where` stands in when the fault has no file of its own. */
  finding(rule: string, where: { file: string } & Partial<Place>): Omit<Finding, 'severity'> {
    const { code, message, details } = this;
    return { rule, code, message, ...(details.file === undefined && where), ...details } as Finding;
  }
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
