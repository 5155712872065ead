/** An open object or array, as it is at some offset. */
interface Level {
  outer: Level | undefined;
  /** Its own pointer, once that has been asked for. The copies of a level share this. */
  own: { pointer?: string };
  /** The number of the element that is being read, or -1 in an object. */
  index: number;
  /** Where the key that is being read stands, with its quotes. `keyEnd` is 0 until that key has been read. */
  keyStart: number;
  keyEnd: number;
}

const MARK_EVERY = 128;
/** A sender picks the keys, and each finding below a long one would repeat it. */
const MAX_POINTER_LENGTH = 8192;

export const pointerStep = (key: string): string => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;

export const keysOfPointer = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

/**
 * Tells the JSON Pointer of an offset in one value, which must be well-formed up to there. It reads nothing until it is
 * asked, and leaves marks as it goes, so offsets may come in any order.
 */
export class PointerFinder {
  private readonly marks: { at: number; level: Level | undefined }[];

  constructor(
    private readonly text: string,
    start: number,
  ) {
    this.marks = [{ at: start, level: undefined }];
  }

  /** `offset` is that of a key, or of a value that has none. It gives nothing for a pointer that is too long. */
  at(offset: number): string | undefined {
    const level = this.levelAt(offset);
    const pointer = this.pointerIn(
      level?.index === -1 ? { ...level, keyStart: offset, keyEnd: this.endOfString(offset) } : level,
    );
    return pointer.length > MAX_POINTER_LENGTH ? undefined : pointer;
  }

  private levelAt(offset: number): Level | undefined {
    const { text, marks } = this;
    const mark = marks[lastAtOrBefore(marks, offset)]!;
    let { level } = mark;
    let nextMark = marks.at(-1)!.at + MARK_EVERY;
    for (let i = mark.at; i < offset; ) {
      const c = text[i];
      const end = c === '"' ? this.endOfString(i) : i + 1;
      if (c === '{' || c === '[') level = { outer: level, own: {}, index: c === '[' ? 0 : -1, keyStart: 0, keyEnd: 0 };
      else if (c === '}' || c === ']') level = level!.outer;
      else if (c === ',') level = { ...level!, index: level!.index < 0 ? -1 : level!.index + 1, keyEnd: 0 };
      else if (c === '"' && level?.index === -1 && level.keyEnd === 0) level = { ...level, keyStart: i, keyEnd: end };
      i = end;
      if (i < nextMark) continue;
      marks.push({ at: i, level });
      nextMark = i + MARK_EVERY;
    }
    return level;
  }

  private endOfString(open: number): number {
    const { text } = this;
    let i = open + 1;
    while (i < text.length && text[i] !== '"') i += text[i] === '\\' ? 2 : 1;
    return i + 1;
  }

  /** The pointer of the member that is being read. */
  private pointerIn(level: Level | undefined): string {
    if (!level) return '';
    const { own, index, keyStart, keyEnd } = level;
    own.pointer ??= this.pointerIn(level.outer);
    if (index >= 0) return `${own.pointer}/${index}`;
    const key: string = JSON.parse(this.text.slice(keyStart, keyEnd));
    return own.pointer + pointerStep(key.replace(/\p{Surrogate}/gu, '\uFFFD'));
  }
}

function lastAtOrBefore(marks: readonly { at: number }[], offset: number): number {
  let [low, high] = [0, marks.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (marks[middle]!.at <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
