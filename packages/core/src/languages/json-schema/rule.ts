import { CheckFault } from '../../report/faults.js';
import type { Finding } from '../../report/report.js';
import { interruptibly, spend } from '../../text/deadline.js';
import type { CsvFile, JsonDocument, JsonFile } from '../language.js';
import { Columns } from './columns.js';
import { Evaluation, EXPLAIN, type Miss, TEST, TooIntricate, type Unit } from './evaluation.js';
import { Gathering } from './gathering.js';
import { locate } from './locate.js';
import type { Node } from './node.js';
import { pathOf, pointerOf } from './pointers.js';
import type { Program } from './program.js';
import { SchemaRows } from './rows.js';
import { exactValue } from './values.js';
import { messageOf } from './wording.js';

/** The length of a document times that of its schema, or its own, below which a check is over in a moment. */
const SIZE_WORTH_WATCHING = 200_000_000;

export interface Compiled {
  name: string;
  root: Node;
  program: Program;
  /** The length of its documents, and how many references a value can meet. */
  size: number;
  references: number;
  /** The schema that a URL's fragment points to. */
  part(fragment: string): SchemaRule | undefined;
  /** What is wrong with it, if it is such a part. */
  findings?: Finding[];
  ifUntrusted?: Finding;
  /** Set if it asks nothing, though it seems to. */
  idleness?: { message: string; hint: string; isFatal: boolean };
}

export class SchemaRule {
  readonly name: string;
  readonly findings: Finding[] | undefined;
  readonly ifUntrusted: Finding | undefined;
  private readonly test: Unit;
  private knownColumns: Columns | undefined;

  constructor(readonly compiled: Compiled) {
    this.name = compiled.name;
    this.findings = compiled.findings;
    this.ifUntrusted = compiled.ifUntrusted;
    this.test = compiled.program.unitOf(compiled.root, TEST);
  }

  get columns(): Columns {
    this.knownColumns ??= new Columns(this.compiled.root, this.compiled.program);
    return this.knownColumns;
  }

  rowsOf(file: CsvFile): SchemaRows {
    return new SchemaRows(this, file);
  }

  /** Gives what checks each document of a file. That throws `CheckFault`. */
  documentsOf(file: JsonFile): (document: JsonDocument) => void {
    let gathering: Gathering | undefined;
    return (document) => {
      const { length, read } = document;
      const rounded = document.mayBeRounded ? exactValue(read) : document.value;
      if (this.accepts(rounded, length)) return;
      // An exponent may have been too large for a double.
      const value = document.mayBeRounded || !document.hasExponents?.() ? rounded : exactValue(read);
      gathering ??= new Gathering(file.findings.max);
      const about = { rule: this.name, file: file.name };
      this.explain(value, length, (miss, evaluation) => gathering!.add(miss, evaluation));
      const faults = gathering.end(file.findings, about);
      const offsets =
        faults.length > 0
          ? locate(
              faults.map(({ steps }) => steps),
              read,
            )
          : [];
      for (const [index, fault] of faults.entries()) {
        const { keyword: code, hint, missing, topic, cause } = fault;
        const steps = missing === undefined ? fault.steps : [...fault.steps, missing];
        const said = { code, severity: 'error', message: messageOf(fault), ...(hint && { hint }) } as const;
        const where = {
          file: file.name,
          ...file.placeOf(offsets[index]!),
          path: pathOf(steps),
          pointer: pointerOf(steps),
        };
        file.findings.add({ rule: this.name, ...said, ...where }, topic, cause);
      }
    };
  }

  /** `length` is about that of the value's JSON. @throws CheckFault */
  accepts(value: unknown, length: number): boolean {
    return this.run(this.test, value, length, this.evaluationFor(length));
  }

  /** @throws CheckFault */
  explain(value: unknown, length: number, onMiss: (miss: Miss, evaluation: Evaluation) => void): void {
    const evaluation = this.evaluationFor(length);
    evaluation.onMiss = (miss) => {
      spend(50);
      onMiss(miss, evaluation);
    };
    this.run(evaluation.unitOf(this.compiled.root, EXPLAIN), value, length, evaluation);
  }

  private evaluationFor(length: number): Evaluation {
    const { program, references } = this.compiled;
    return new Evaluation(program.unitOf, 200_000 + length * (20 + 4 * references));
  }

  private run(unit: Unit, value: unknown, length: number, evaluation: Evaluation): boolean {
    spend(length);
    try {
      const isQuick = length * Math.max(length, this.compiled.size) < SIZE_WORTH_WATCHING;
      return isQuick ? unit.run(value, evaluation) : interruptibly(() => unit.run(value, evaluation));
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof TooIntricate)) throw error;
      const message =
        error instanceof RangeError
          ? `${this.name} refers to itself without end`
          : `${this.name} branches too often to be checked on this document`;
      throw new CheckFault('bad-rule', message, {
        hint: 'Look for a $ref that leads back to itself without going into a key or an item.',
      });
    }
  }
}
