import { describeLimit, type Limits } from '../limits.js';
import type { Place } from '../text/positions.js';
import { ENGINE_RULE, type Finding } from './report.js';

export type { Place };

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
  | 'bad-option'
  | 'rule-fetch'
  | 'bad-schema'
  | 'schema-not-found'
  | 'schema-fetch'
  | 'unreadable'
  | 'outside-entity'
  | 'timeout'
  | 'rule-crashed'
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

  asRetryable(): CheckFault {
    return new CheckFault(this.code, this.message, { ...this.details, retryable: true });
  }

  /** `where` stands in when the fault has no file of its own. */
  finding(rule: string, where: { file: string } & Partial<Place>): Omit<Finding, 'severity'> {
    const { code, message, details } = this;
    return { rule, code, message, ...(details.file === undefined && where), ...details } as Finding;
  }
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** An error as one text, with its place and its hint if it has them. */
export function explain(error: unknown): string {
  if (!(error instanceof CheckFault)) return reasonOf(error);
  const { file, line, column, hint } = error.details;
  const place = [file, line, column].filter(Boolean).join(':');
  return `${place ? `${place}: ` : ''}${error.message}${hint ? `. ${hint}` : ''}`;
}

const LASTING: Record<string, string> = { ENOENT: 'there is no such file or folder', EACCES: 'permission was denied' };

/** What an error in reading an input means for the check. A missing file stays missing; any other failure may pass. */
export function asFault(error: unknown): InputFault | CheckFault {
  if (error instanceof InputFault || error instanceof CheckFault) return error;
  const reason = LASTING[(error as { code?: string } | undefined)?.code ?? ''];
  return new CheckFault(
    'unreadable',
    `Could not read this: ${reason ?? reasonOf(error)}`,
    reason ? {} : { retryable: true },
  );
}

export const timedOut = (): CheckFault =>
  new CheckFault('timeout', 'Time ran out before the check was finished', {
    hint: 'Give it more time. On a hosted endpoint, start a job with POST /api/validations.',
  });
