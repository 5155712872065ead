import type { NetexElement, Spot } from '../rule.js';

const [CLASS, ID_END, LINE, COLUMN, VALUE, WIDTH] = [0, 1, 2, 3, 4, 5];

/** Many objects of one file, each with a number. It is plain data, at 20 bytes and the id for each. */
export interface SpotTable {
  file: string;
  classes: string[];
  ids: string;
  rows: Int32Array;
}

export class SpotList {
  private readonly classes: string[] = [];
  private readonly ids: string[] = [];
  private readonly rows: number[] = [];
  private idsLength = 0;

  add({ name, id = '', line, column }: NetexElement, value: number): void {
    const known = this.classes.indexOf(name);
    this.ids.push(id);
    this.idsLength += id.length;
    this.rows.push(known < 0 ? this.classes.push(name) - 1 : known, this.idsLength, line, column, value);
  }

  finish(file: string): SpotTable {
    return { file, classes: this.classes, ids: this.ids.join(''), rows: new Int32Array(this.rows) };
  }
}

/** One object of a table. */
export class SpotRow {
  constructor(
    private readonly table: SpotTable,
    private readonly row: number,
  ) {}

  get file(): string {
    return this.table.file;
  }

  get id(): string {
    const { table, row } = this;
    return table.ids.slice(row === 0 ? 0 : table.rows[row - WIDTH + ID_END], table.rows[row + ID_END]);
  }

  get class(): string {
    return this.table.classes[this.table.rows[this.row + CLASS]!]!;
  }

  get value(): number {
    return this.table.rows[this.row + VALUE]!;
  }

  get line(): number {
    return this.table.rows[this.row + LINE]!;
  }

  get at(): Spot {
    const { file, rows } = this.table;
    const resource = { class: this.class, id: this.id };
    return { file, line: this.line, column: rows[this.row + COLUMN]!, resource };
  }
}

export function rowsOf(table: SpotTable): SpotRow[] {
  const rows: SpotRow[] = [];
  for (let row = 0; row < table.rows.length; row += WIDTH) rows.push(new SpotRow(table, row));
  return rows;
}
