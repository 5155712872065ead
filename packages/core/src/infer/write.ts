// Lays a rule out as a person would.
import { fold } from '../languages/cxio/syntax/literals.js';
import { codePoints } from '../text/positions.js';
import type { Declared } from './declare.js';

const INDENT = '    ';
/** A longer name does not push the columns of its neighbours out, and a longer list of values gets an `enum`. */
const [NAME_WIDTH, LIST_WIDTH] = [36, 48];
/** Lines share a shape if it saves at least so many declarations. CXIO bounds the number of shapes. */
const [SHAPE_SIZE, MAX_SHAPES] = [4, 200];

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** The lexer may know fewer letters than this runtime, and quotes do no harm. */
const WORD = /^(?=[\p{L}_])[\p{L}\d_-]+$/u;
const written = (name: string): string =>
  WORD.test(name) && !/[^ -\u052f\u3041-\u9fa5]/.test(name) ? name : quoted(name);

const sizeOf = (body: Declared[] = []): number =>
  body.reduce((sum, each) => sum + Number(each.keyword !== 'remark') + sizeOf(each.body), 0);

/** Gives each different thing a name of its own. */
class Names {
  readonly byKey = new Map<string, string>();
  private readonly taken = new Set<string>();

  of(key: string, wish: string): string {
    if (!this.byKey.has(key)) {
      let name = wish;
      for (let n = 2; this.taken.has(fold(name)); n++) name = `${wish}${n}`;
      this.taken.add(fold(name));
      this.byKey.set(key, written(name));
    }
    return this.byKey.get(key)!;
  }
}

/** Each column is as wide as its widest cell that has another after it. */
function aligned(rows: string[][]): string[] {
  const widthOf = (column: number): number =>
    Math.max(
      0,
      ...rows
        .filter((row) => row.slice(column + 1).some(Boolean))
        .map((row) => codePoints(row[column]!))
        .filter((width) => width <= NAME_WIDTH),
    );
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  const padded = (cell: string, column: number): string[] =>
    cell || widths[column] ? [cell + ' '.repeat(Math.max(0, widths[column]! - codePoints(cell)))] : [];
  return rows.map((row) => row.flatMap(padded).join(' ').trimEnd());
}

const indented = (lines: string[]): string[] => lines.map((line) => line && INDENT + line);

class RuleWriter {
  private readonly enums = new Names();
  private readonly shapeNames = new Names();
  private readonly shapes: string[][] = [];
  /** By a line's body, how many lines have it. What is inside a repeat is not counted again. */
  private readonly uses = new Map<string, number>();

  write(body: Declared[]): string[] {
    this.countUses(body);
    const main = this.block(body, '');
    const enums = [...this.enums.byKey].map(([values, name]) => `enum ${name} ${values} ends`);
    return [enums, main, ...this.shapes]
      .filter((part) => part.length > 0)
      .flatMap((part, i) => (i > 0 ? ['', ...part] : part));
  }

  private countUses(declarations: Declared[]): void {
    for (const { body } of declarations) {
      if (sizeOf(body) < SHAPE_SIZE) continue;
      const key = JSON.stringify(body);
      this.uses.set(key, (this.uses.get(key) ?? 0) + 1);
      if (this.uses.get(key) === 1) this.countUses(body!);
    }
  }

  private shapeOf({ name, body }: Declared): string | undefined {
    const key = JSON.stringify(body);
    const { byKey } = this.shapeNames;
    if (byKey.has(key) || (this.uses.get(key) ?? 0) < 2 || byKey.size === MAX_SHAPES) return byKey.get(key);
    const shape = this.shapeNames.of(key, name!);
    this.shapes.push([`shape ${shape}`, ...indented(this.block(body!, name!)), 'ends']);
    return shape;
  }

  private within(values: string[], name: string): string {
    const list = values.map(quoted).join(', ');
    return list.length > LIST_WIDTH ? `in ${this.enums.of(list, name)}` : `in (${list})`;
  }

  private block(declarations: Declared[], owner: string): string[] {
    const lines: string[] = [];
    let rows: string[][] = [];
    const remarks: string[][] = [];
    // Only neighbours are aligned. A remark between them does not part them.
    const flush = (): void => {
      for (const [i, row] of aligned(rows).entries()) lines.push(...(remarks[i] ?? []), row);
      lines.push(...(remarks[rows.length] ?? []));
      rows = [];
      remarks.length = 0;
    };
    for (const each of declarations) {
      const { keyword, name, type = '', occurrence = '', values, note, body } = each;
      const head = name === undefined ? keyword : `${keyword} ${written(name)}`;
      const shape = body && this.shapeOf(each);
      if (keyword === 'remark')
        remarks[rows.length] = [
          ...(remarks[rows.length] ?? []),
          `// ${name === undefined ? '' : `${written(name)}: `}${note}`,
        ];
      else if (body && body.length <= 1 && sizeOf(body) === 0 && !body[0]?.name)
        rows.push([head, '', occurrence, body[0] ? `ends // ${body[0].note}` : 'ends']);
      else if (body && !shape) {
        flush();
        lines.push(`${head} ${occurrence}`.trimEnd(), ...indented(this.block(body, name!)), 'ends');
      } else {
        const rest = [shape && `like ${shape}`, values && this.within(values, name ?? owner), note && `// ${note}`];
        rows.push([head, type, occurrence, rest.filter(Boolean).join(' ')]);
      }
    }
    flush();
    return lines;
  }
}

export const writeRule = (name: string, comment: string, body: Declared[]): string =>
  [`// ${comment}`, `rule ${written(name)}`, ...indented(new RuleWriter().write(body)), 'ends', ''].join('\n');
