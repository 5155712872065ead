import { type Place, Positions } from '../text/positions.js';

const STRIDE = 256;

/** Turns offsets into lines and columns in any order, since an alias leads back to its anchor from anywhere. */
export function placesIn(text: string): (offset: number) => Place {
  const cursor = new Positions(text);
  const marks: Place[] = [];
  return (offset) => {
    const at = Math.min(offset, text.length);
    const index = Math.floor(at / STRIDE);
    while (marks.length <= index) marks.push(cursor.at(marks.length * STRIDE));
    const mark = marks[index]!;
    const { line, column } = new Positions(text.slice(index * STRIDE, at + 1), mark.line).at(at % STRIDE);
    return { line, column: line === mark.line ? mark.column + column - 1 : column };
  };
}
