import { separatorName } from '../options/value-types.js';
import type { Place } from '../report/faults.js';
import { grouped, nearest, plural, quote, shorten } from '../text/wording.js';
import type { Layout } from './layout.js';
import type { Row } from './reader.js';

/** A row or a name that does not fit the header. */
export interface Misfit extends Place {
  message: string;
  hint: string;
  topic: string;
}

export class Header {
  /** By column. It is empty for one with no name, or with the name of an earlier one. */
  readonly names: readonly string[];
  readonly places: readonly Place[];
  readonly repeats: Misfit[] = [];
  private readonly nameless: number[] = [];
  /** The columns up to the last that has a name. */
  private readonly width: number;

  constructor(
    row: Row,
    private readonly layout: Layout,
  ) {
    const written = row.cells.slice(0, row.count).map((cell) => cell.trim().normalize());
    const firsts = new Map<string, number>();
    this.places = written.map((_, i) => row.placeOf(i));
    this.width = written.findLastIndex(Boolean) + 1;
    this.names = written.map((name, i) => {
      const first = firsts.get(name);
      if (name === '') this.nameless.push(i);
      else if (first === undefined) firsts.set(name, i);
      else this.repeats.push(this.repeat(name, first, i));
      return first === undefined ? name : '';
    });
    for (let i = written.length; i < (layout.padded ?? 0); i++) this.nameless.push(i);
  }

  repeat(name: string, first: number, again: number): Misfit {
    const topic = `The header has ${shorten(name)} twice`;
    const message = `${topic}, as columns ${first + 1} and ${again + 1}`;
    return { message, topic, hint: 'Give each column a name of its own.', ...this.places[again]! };
  }

  /** Where to report a column that is lacking, and what to say. `strangers` are the names that the rule does not know. */
  lack(name: string, strangers: readonly string[]): Place & { message: string; hint: string } {
    const near = nearest(name, strangers);
    const message = `The column ${shorten(name)} is missing`;
    if (near) return { message, hint: `Is it ${quote(near)}?`, ...this.places[this.names.indexOf(near)]! };
    const read = `It was read as ${plural(this.width, 'column')}, beginning with ${quote(this.names.find(Boolean)!)}`;
    const hint = this.layout.isByNames
      ? 'Add it to the header, and to each row.'
      : `${read}. The first row must name the columns. If no ${this.separator} separates them, set csv.separator.`;
    return { message, hint, ...this.places[0]! };
  }

  misfitOf(row: Row): Misfit | undefined {
    const { count, cells } = row;
    if (count !== this.names.length && count !== this.width && count !== this.layout.padded) return this.uneven(row);
    for (const column of this.nameless) {
      if (column >= count) break;
      if (cells[column]!.trim() === '') continue;
      const topic = `Column ${grouped(column + 1)} has no name in the header`;
      const hint = 'Name the column. If the value belongs to the cell before it, put that cell in quotes.';
      return { message: `${topic}, but holds ${quote(cells[column]!)}`, topic, hint, ...row.placeOf(column) };
    }
    return undefined;
  }

  private get separator(): string {
    return separatorName(this.layout.separator) ?? quote(this.layout.separator);
  }

  private uneven(row: Row): Misfit {
    const { separator } = this;
    const { length } = this.names;
    const topic = `A row must have ${plural(length, 'cell')}, as the header has`;
    const message = `${topic}, but this one has ${grouped(row.count)}`;
    if (row.count < length) {
      const hint = `An empty cell needs its ${separator} too, and a cell with a line break needs quotes. A total or a note is no row.`;
      return { message, topic, hint, ...row.placeOf(0) };
    }
    const other = length === 1 ? ' If the table has one column and another separator, set csv.separator.' : '';
    const hint = `A cell that holds a ${separator} must be in quotes, with no space before them.${other}`;
    return { message, topic, hint, ...row.placeOf(length) };
  }
}
