import { truthOf } from '../../csv/numbers.js';
import type { Row } from '../../csv/reader.js';
import { type Spelling, spacesIn, spellingOf, type Wanted } from '../../csv/spellings.js';
import { didYouMean, quote, shorten } from '../../text/wording.js';
import type { CsvFile } from '../language.js';
import type { Columns, Kinds } from './columns.js';
import type { Evaluation, Miss } from './evaluation.js';
import { Gathering } from './gathering.js';
import { numberOf } from './values.js';
import { type Fault, messageOf } from './wording.js';

interface Column extends Kinds {
  index: number;
  name: string;
}

export interface RowSchema {
  name: string;
  columns: Columns;
  accepts(value: unknown, length: number): boolean;
  explain(value: unknown, length: number, onMiss: (miss: Miss, evaluation: Evaluation) => void): void;
}

const MOMENTS: Record<string, Wanted> = { date: 'date', 'date-time': 'datetime', time: 'time' };
/** A double keeps a number of fewer characters. */
const LONG_NUMBER = 16;

const forRows = (topic: string): string =>
  topic.replace(/^The document/, 'The row').replace(/in this object$/, 'in this row');

/**
 * Gives what makes an object of the values that are there. Code with the keys written out is several times as fast
 * as a loop. A name gets into it only as a JSON string.
 */
function objectMaker(names: string[]): (values: unknown[]) => object {
  const lines = names.map((name, i) =>
    name === '__proto__'
      ? `if (v[${i}] !== undefined) Object.defineProperty(o, "__proto__", { value: v[${i}], enumerable: true });`
      : `if (v[${i}] !== undefined) o[${JSON.stringify(name)}] = v[${i}];`,
  );
  return new Function('v', `const o = {};\n${lines.join('\n')}\nreturn o;`) as (values: unknown[]) => object;
}

/** Holds the rows of a table against one schema. What is wrong with a whole column is said once, at the header. */
export class SchemaRows {
  private readonly columns: Column[];
  private readonly byName = new Map<string, Column>();
  private readonly values: unknown[] = [];
  private readonly objectOf: (values: unknown[]) => object;
  private readonly lacking: Set<string>;
  /** Whether some column may hold text and something else. */
  private readonly isMixed: boolean;
  private readonly gathering: Gathering;
  /** About that of the row that was last read, as JSON. */
  private length = 0;

  constructor(
    private readonly rule: RowSchema,
    private readonly file: CsvFile,
  ) {
    const { header } = file;
    this.gathering = new Gathering(file.findings.max);
    const { names, required } = rule.columns;
    const tell = (code: string, path: string, said: { message: string }): void =>
      file.headerFindings.add(
        { rule: rule.name, code, severity: 'error', ...said, file: file.name, path },
        said.message,
        rule.columns.holderOf(code, path),
      );
    for (const [index, name] of header.names.entries()) {
      const keyword = name && rule.columns.forbidding(name);
      const message = `The column ${shorten(name)} is not allowed`;
      if (keyword) tell(keyword, shorten(name), { message, ...didYouMean(name, names), ...header.places[index] });
      else if (name) this.byName.set(name, { index, name, ...rule.columns.kindsOf(name) });
    }
    this.columns = [...this.byName.values()];
    this.objectOf = objectMaker([...this.byName.keys()]);
    this.isMixed = this.columns.some(({ text, number, bool }) => text && (number || bool));
    const [declared, present] = [new Set(names), new Set(header.names)];
    const strangers = header.names.filter((name) => name && !declared.has(name));
    this.lacking = new Set(required.filter((name) => !present.has(name)));
    for (const name of this.lacking) tell('required', name, header.lack(name, strangers));
  }

  /** @throws CheckFault */
  row(row: Row): void {
    const typed = this.read(row, false);
    if (this.rule.accepts(typed, this.length)) return;
    const asText = this.isMixed ? this.read(row, true) : undefined;
    this.report(row, asText && this.missesIn(asText) < this.missesIn(typed) ? asText : typed);
  }

  private missesIn(value: object): number {
    let count = 0;
    this.rule.explain(value, this.length, () => count++);
    return count;
  }

  private read({ cells }: Row, prefersText: boolean): object {
    const { columns, values } = this;
    let length = 0;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!;
      const cell = cells[column.index]!;
      length += cell.length + 8;
      if (cell.length === 0) values[i] = undefined;
      else values[i] = column.number || column.bool ? this.typed(column, cell, prefersText) : cell;
    }
    this.length = length;
    return this.objectOf(values);
  }

  private typed(column: Column, cell: string, prefersText: boolean): unknown {
    const { text, number, bool } = column;
    // Where text will do too, a leading zero or a plus marks a code.
    if (text && (prefersText || /^(0\d|\+)/.test(cell))) return cell;
    const digits = number && cell.length >= LONG_NUMBER ? this.file.numbers.read(column, cell) : undefined;
    if (digits !== undefined) return numberOf(digits);
    const value = (number ? this.file.numbers.value(column, cell) : undefined) ?? (bool ? truthOf(cell) : undefined);
    return value ?? (text || cell.trim() !== '' ? cell : undefined);
  }

  private report(row: Row, value: object): void {
    const { rule, file, gathering } = this;
    rule.explain(value, this.length, (miss, evaluation) => this.isTold(miss) || gathering.add(miss, evaluation));
    for (const fault of gathering.end(file.findings, { rule: rule.name, file: file.name }, forRows)) {
      const path = fault.missing ?? String(fault.steps[0] ?? '');
      const column = this.byName.get(path);
      const topic = forRows(fault.topic);
      const { but = fault.but, hint } = column ? this.explain(fault, column, row.cells[column.index]!) : fault;
      const message = messageOf({ ...fault, topic, but });
      const about = { rule: this.rule.name, code: fault.keyword, severity: 'error' } as const;
      const where = { file: this.file.name, ...row.placeOf(column?.index ?? 0), path };
      this.file.findings.add({ ...about, message, ...(hint && { hint }), ...where }, topic, fault.cause);
    }
  }

  private isTold({ keyword, detail }: Miss): boolean {
    return keyword === 'required' && this.lacking.has(detail as string);
  }

  private explain({ keyword, format, hint }: Fault, column: Column, cell: string): Spelling {
    const { number, bool } = column;
    const { numbers } = this.file;
    const spaces = /^(format|enum|const|pattern|maxLength)$/.test(keyword) && column.text ? spacesIn(cell) : undefined;
    if (spaces) return { hint: spaces };
    if (format && Object.hasOwn(MOMENTS, format)) {
      const spelt = spellingOf(cell, MOMENTS[format]!, numbers.takesComma).hint;
      const zone = format === 'date' ? '' : ' The time needs its seconds and its zone, as in 14:30:00Z.';
      return { hint: spelt ? spelt + zone : hint };
    }
    if (keyword !== 'type') return { hint };
    if (number && numbers.read(column, cell) !== undefined) return {};
    return {
      but: `is ${quote(cell)}`,
      ...((number || bool) && spellingOf(cell, number ? 'number' : 'bool', numbers.takesComma)),
    };
  }
}
