import { isNumber } from '../text/decimal.js';
import { type Layout, rowsIn } from './layout.js';

/** What a column has shown of its decimal sign, as bits. */
const [POINT, COMMA] = [1, 2];

const DECIMAL_COMMA = /^[+-]?\d*,\d+(?:[eE][+-]?\d+)?$/;
/** Its one sign may mark the decimals or the thousands. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’ \u00a0\u202f])\d{3}(?:\2\d{3}){0,100})(?:(?!\2)([.,])(\d+))?$/;

export const mayBeEither = (text: string): boolean => EITHER.test(text);

/** A number that has only one reading, in plain digits, with the decimal sign that it shows. */
export function plainNumber(text: string): [plain: string, shows: number] | undefined {
  if (EITHER.test(text)) return undefined;
  if (isNumber(text)) return [text, text.includes('.') ? POINT : 0];
  if (DECIMAL_COMMA.test(text)) return [text.replace(',', '.'), COMMA];
  const [, whole, group, sign, fraction] = GROUPED.exec(text) ?? [];
  if (!whole) return undefined;
  const shows = sign === ',' || group === '.' ? COMMA : sign === '.' || group === ',' ? POINT : 0;
  return [whole.replaceAll(group!, '') + (fraction ? `.${fraction}` : ''), shows];
}

const POWERS = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

export interface NumberColumn {
  index: number;
  /** Whether only whole numbers are asked for. `1.000` is then no likely way to write 1. */
  isWhole: boolean;
}

/** Reads the numbers of one table. A column shows its decimal sign in the sample, and in the rows that have been read. */
export class Numbers {
  /** Whether some number was read as it was because of another row. */
  hasLeant = false;
  readonly takesComma: boolean;
  private readonly shown: number[] = [];
  private shownAnywhere = 0;

  constructor(
    private sample: string,
    private readonly layout: Layout,
  ) {
    this.takesComma = layout.separator !== ',';
  }

  /** A cell's number in plain digits, if it is one, and only one. */
  read({ index: column, isWhole }: NumberColumn, cell: string): string | undefined {
    if (this.quickly(column, cell) >= 0) return cell.includes(',') ? cell.replace(',', '.') : cell;
    const text = cell.trim();
    if (!this.takesComma) return isNumber(text) ? text : undefined;
    if (!EITHER.test(text)) return this.learn(column, text);
    this.lookAhead();
    const shown = this.shown[column] ?? 0;
    // A point is taken at its word, as in any other table, unless something speaks against that.
    if (text.includes('.') && !isWhole && (this.shownAnywhere & COMMA) === 0) return text;
    this.hasLeant = true;
    if (shown === COMMA) return text.replace('.', '').replace(',', '.');
    return shown === POINT ? text.replace(',', '') : undefined;
  }

  /** As `read`, for those who want the nearest double. */
  value(column: NumberColumn, cell: string): number | undefined {
    const quick = this.quickly(column.index, cell);
    if (quick >= 0) return quick;
    const plain = this.read(column, cell);
    return plain === undefined ? undefined : Number(plain);
  }

  /**
   * The value of a few digits with at most one decimal sign that leaves no doubt, or -1. Both sides of the division are
   * exact, so it rounds as `Number` does.
   */
  private quickly(column: number, cell: string): number {
    const { length } = cell;
    if (length === 0 || length >= POWERS.length) return -1;
    let digits = 0;
    let sign = -1;
    for (let i = 0; i < length; i++) {
      const code = cell.charCodeAt(i);
      if (code >= 48 && code <= 57) digits = 10 * digits + (code - 48);
      else if (sign < 0 && (code === 46 || (code === 44 && this.takesComma))) sign = i;
      else return -1;
    }
    if (sign < 0) return digits;
    const decimals = length - 1 - sign;
    if (decimals === 0 || (decimals === 3 && this.takesComma)) return -1;
    if (this.takesComma) this.show(column, cell[sign] === ',' ? COMMA : POINT);
    return digits / POWERS[decimals]!;
  }

  private show(column: number, sign: number): void {
    this.shown[column] = (this.shown[column] ?? 0) | sign;
    this.shownAnywhere |= sign;
  }

  private learn(column: number, text: string): string | undefined {
    const found = plainNumber(text);
    if (found) this.show(column, found[1]);
    return found?.[0];
  }

  private lookAhead(): void {
    if (this.sample === '') return;
    const { headerLine } = this.layout;
    let width = 0;
    for (const { cells, line } of rowsIn(this.sample, this.layout)) {
      if (line === headerLine) width = this.layout.padded ?? cells.length;
      // In a row of another width, a cell may belong to any column.
      else if (cells.length === width) for (const [column, cell] of cells.entries()) this.learn(column, cell.trim());
    }
    this.sample = '';
  }
}

/** A cell's truth value, if it is one. */
export function truthOf(cell: string): boolean | undefined {
  const text = cell === 'true' || cell === 'false' ? cell : cell.trim().toLowerCase();
  return text === 'true' || text === '1' ? true : text === 'false' || text === '0' ? false : undefined;
}
