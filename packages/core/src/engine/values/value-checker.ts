import { lengthOfPlain, misfitIn } from '../../json/plain-data.js';
import type { Acceptor } from '../../languages/language.js';
import type { ValidateOptions } from '../../options.js';
import { CheckFault, InputFault, reasonOf } from '../../report/faults.js';
import { ENGINE_RULE, type FileSummary, type Finding, type Status } from '../../report/report.js';
import { Run } from '../../report/run.js';
import type { Plan } from '../plan/plan.js';
import { Sessions } from '../plan/sessions.js';
import { JsonCheck } from '../read/json-pass.js';
import type { Resources } from '../resources.js';

export interface Verdict {
  status: Status;
  /** They have a `pointer`, and no line or column. */
  findings: Finding[];
  /** How many findings were left out, if there were over 100 of one rule and code. */
  omitted?: number;
}

const NAME = 'value';

function refusal(status: Status, code: string, message: string, rest?: Partial<Finding>): Verdict {
  return {
    status,
    findings: [{ rule: ENGINE_RULE, code, severity: 'error', message, file: NAME, pointer: '', ...rest }],
  };
}

/** Whatever a getter throws may throw again when it is read. */
function reasonIn(error: unknown): string {
  try {
    return String(reasonOf(error));
  } catch {
    return 'no reason is known';
  }
}

/** Checks parsed values, each as one message. Any that no short cut accepts is written as JSON, and checked as that. */
export class ValueChecker {
  constructor(
    private readonly planned: Run<ValidateOptions>,
    private readonly plan: Plan,
    private readonly resources: Resources,
    private readonly accepts: Acceptor,
  ) {}

  check(value: unknown): Verdict {
    if (this.isPlainlyValid(value)) return { status: 'valid', findings: [] };
    try {
      return this.refuseMisfit(value) ?? this.checkText(JSON.stringify(value));
    } catch (error) {
      return refusal('incomplete', 'unreadable', `This value could not be checked: ${reasonIn(error)}`);
    }
  }

  private isPlainlyValid(value: unknown): boolean {
    try {
      const length = lengthOfPlain(value, this.planned.limits);
      return length !== undefined && this.accepts(value, length);
    } catch {
      // The full check meets the same, and reports it.
      return false;
    }
  }

  private refuseMisfit(value: unknown): Verdict | undefined {
    const { limits } = this.planned;
    const misfit = misfitIn(value, limits);
    if (misfit === undefined) return undefined;
    if (typeof misfit === 'string')
      return refusal(
        'invalid',
        'limit',
        InputFault.limit(misfit === 'depth' ? 'Nesting' : 'This message', limits, misfit).message,
      );
    const { found, pointer } = misfit;
    const hint =
      found === 'undefined' && pointer !== ''
        ? 'Give it a value, or leave it out.'
        : 'Give only what JSON.parse can: plain objects, arrays, strings, finite numbers, booleans and null.';
    return refusal('invalid', 'type', `This is ${found}, which JSON cannot hold`, { hint, pointer });
  }

  private checkText(text: string): Verdict {
    const { limits, options, findings: planned } = this.planned;
    const run = new Run(limits, options);
    run.findings.adjustments = planned.adjustments;
    const file: FileSummary = { name: NAME, format: 'json', bytes: Buffer.byteLength(text), status: 'valid' };
    try {
      if (file.bytes > limits.messageBytes) throw InputFault.limit('This message', limits, 'messageBytes');
      const check = new JsonCheck(new Sessions(run, this.plan, this.resources), file);
      check.document(text);
      check.finish();
    } catch (error) {
      if (!(error instanceof InputFault || error instanceof CheckFault)) throw error;
      run.stopped(file, error);
    }
    const { status, findings, omitted } = run.report();
    if (findings.some(({ code }) => code === 'one-message'))
      return refusal('invalid', 'one-message', 'This is an array, but a message is one object', {
        hint: 'Check each element by itself.',
      });
    const placeless = findings.map(({ line, column, ...finding }) => finding);
    return { status, findings: placeless, ...(omitted && { omitted }) };
  }
}
