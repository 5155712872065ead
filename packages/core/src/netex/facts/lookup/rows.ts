import { grown } from '../../../xml/symbols.js';

/** A growing table of whole numbers, which costs the garbage collector nothing. A row is known by its offset. */
export class IntRows {
  length = 0;
  private cells: Int32Array = new Int32Array(256);

  /** Gives the offset of the new row. */
  push(...values: number[]): number {
    const row = this.length;
    this.length += values.length;
    if (this.length > this.cells.length) this.cells = grown(this.cells, this.length);
    for (let k = 0; k < values.length; k++) this.cells[row + k] = values[k]!;
    return row;
  }

  get(at: number): number {
    return this.cells[at]!;
  }

  set(at: number, value: number): void {
    this.cells[at] = value;
  }
}
