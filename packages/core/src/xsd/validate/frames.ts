import type { Findings } from '../../report/findings.js';
import type { Finding } from '../../report/report.js';
import type { Name } from '../../xml/names.js';
import { NONE, type Symbols } from '../../xml/symbols.js';
import type { Declaration, ElementType, Move, State } from '../schema.js';

/** A required element that a later sibling has passed over. It is reported as missing unless it turns up after all. */
export interface Gap {
  leaves: Move['leaf'][];
  before: string;
  line: number;
  column: number;
}

/** An open element. Frames are reused from one element to the next. */
export class Frame {
  name!: Name;
  /** Its name's index in the schema, or -1. */
  known = -1;
  line = 0;
  column = 0;
  ordinal = 0;
  /** The symbol of its `id` attribute. */
  id = NONE;
  declaration: Declaration | undefined = undefined;
  /** Absent where the schema says nothing of the element. */
  type: ElementType | undefined = undefined;
  state: State | undefined = undefined;
  /** Inside an element that is itself a fault, nothing more is reported, but keys are still gathered. */
  quiet = false;
  isNil = false;
  /** Whether content that the element may not have has been reported. */
  blamed = false;
  /** Whether something that a key may need has been reported already. */
  lacksField = false;
  hasChildren = false;
  /** Its first children, without runs of repeats. Only the wording of faults needs them. */
  readonly moves: Move[] = [];
  moveCount = 0;
  gaps: Gap[] | undefined = undefined;
}

export type Where = Pick<Finding, 'line' | 'column' | 'resource' | 'path'>;

/** The open elements, and the findings about them. */
export class Frames {
  readonly stack: Frame[] = [];
  symbols!: Symbols;
  hasFaults = false;
  /** The ordinals of the elements for which a value or a missing child has been reported. */
  readonly refused = new Set<number>();

  constructor(
    private readonly findings: Findings,
    private readonly file: string,
  ) {}

  /** The nearest element that has an id, from `depth` outwards. */
  owner(depth: number): Frame | undefined {
    let at = depth;
    while (at >= 0 && this.stack[at]!.id === NONE) at--;
    return at < 0 ? undefined : this.stack[at];
  }

  where(depth: number): Where {
    const { line, column } = this.stack[depth]!;
    const owner = this.owner(depth);
    if (owner)
      return { line, column, resource: { class: owner.name.local, id: this.symbols.text(owner.id).slice(0, 500) } };
    return {
      line,
      column,
      path: this.stack
        .slice(0, depth + 1)
        .map(({ name }) => name.local)
        .join('/'),
    };
  }

  /** Reports a fault of the open element at `depth`. */
  fault(depth: number, code: string, message: string, hint?: string, topic = message): void {
    const { quiet, ordinal } = this.stack[depth]!;
    if (quiet) return;
    if (code === 'value' || code === 'missing-element') this.refuse(ordinal, code);
    this.report(this.where(depth), code, message, hint, topic);
  }

  /** Whether the caller has left this code an error. Only then may a rule keep quiet about the same fault. */
  isError(code: string): boolean {
    const finding = { rule: 'xsd', code: `xsd-${code}`, severity: 'error', message: '', file: this.file } as const;
    const { adjustments } = this.findings;
    return !adjustments || adjustments.apply(finding)?.severity === 'error';
  }

  refuse(ordinal: number, code: string): void {
    // A Set is bounded. Past this, a rule may repeat what the schema has said.
    if (this.refused.size < 4_000_000 && this.isError(code)) this.refused.add(ordinal);
  }

  report(where: Where, code: string, message: string, hint: string | undefined, topic: string): void {
    this.hasFaults = true;
    this.findings.add(
      {
        rule: 'xsd',
        code: `xsd-${code}`,
        severity: 'error',
        message,
        ...(hint && { hint }),
        file: this.file,
        ...where,
      },
      topic,
    );
  }
}
