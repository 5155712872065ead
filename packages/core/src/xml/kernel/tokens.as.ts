// AssemblyScript, which `npm run generate` compiles to WebAssembly. It finds the plain tokens of XML, sixteen bytes at a
// time. It stops before any token that is unusual, faulty or cut short, and leaves that one to the reader's own scanner.
import {
  ATTRIBUTE_WORDS,
  COLUMN,
  COUNT_SHIFT,
  END_LINE,
  END_LINE_START,
  FIRST_TOKEN,
  GUESSES,
  HEAD,
  IS_END_TAG,
  IS_SELF_CLOSING,
  LINE,
  MAX_ATTRIBUTES,
  MAX_NAMES,
  NAME_BYTES,
  NAME_SHIFT,
  NAMES,
  SLOTS,
  TAG_END,
  TAG_START,
  TAPE,
  TAPE_WORDS,
  TEXT_IS_BLANK,
  TEXT_IS_ENCODED,
  TOKEN_WORDS,
  VALUE_END,
  VALUE_START,
} from './layout';

/** What a scan gives in place of an offset, for a token that is not plain. */
const STOP = 0;
/** A guess looks this far ahead at most, which is within the memory. */
const MAX_NAME_BYTES = 256;

let line = 0;
/** The offset at which the line would begin if each of its characters so far were one byte. */
let lineStart = 0;
let flags = 0;
/** The number of the name that was scanned last. */
let found = 0;
let nameCount = 0;
let nameBytesEnd = NAME_BYTES;

function byte(at: i32): i32 {
  return load<u8>(at);
}

function put(word: i32, value: i32): void {
  store<i32>(word << 2, value, TAPE);
}

function equalTo(bytes: v128, c: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(c as i8));
}

/** Bytes past ASCII are negative, and so are below anything. */
function below(bytes: v128, c: i32): v128 {
  return i8x16.lt_s(bytes, i8x16.splat(c as i8));
}

/** The first lane that is set, or 16. */
function firstOf(lanes: v128): i32 {
  return ctz(i8x16.bitmask(lanes) | 0x10000);
}

/** Passes white space. It stops at a CR that has no LF. */
function space(from: i32): i32 {
  let at = from;
  for (let c = byte(at); c <= 32; c = byte(at)) {
    if (c === 10) {
      line++;
      lineStart = ++at;
    } else if (c === 13 && byte(at + 1) === 10) {
      flags |= TEXT_IS_ENCODED;
      at++;
      continue;
    } else if (c !== 32 && c !== 9) break;
    for (let count = 16; count === 16; at += count) {
      const bytes = v128.load(at);
      count = firstOf(v128.not(v128.or(equalTo(bytes, 32), equalTo(bytes, 9))));
    }
  }
  return at;
}

/** Passes a character of two or three bytes, below U+F000. */
function wideCharacter(at: i32): i32 {
  const first = byte(at);
  const second = byte(at + 1);
  if (first < 0xc2 || first > 0xee || (second & 0xc0) !== 0x80) return STOP;
  if (first >= 0xe0 && (byte(at + 2) & 0xc0) !== 0x80) return STOP;
  if ((first === 0xe0 && second < 0xa0) || (first === 0xed && second >= 0xa0)) return STOP;
  const extra = first >= 0xe0 ? 2 : 1;
  lineStart += extra;
  return at + extra + 1;
}

/** Passes one of XML's five entities. The numbers are their bytes after the `&`, the last first. */
function entity(at: i32): i32 {
  const rest = load<i64>(at + 1);
  flags |= TEXT_IS_ENCODED;
  if ((rest & 0xffffff) === 0x3b746c || (rest & 0xffffff) === 0x3b7467) return at + 4;
  if ((rest & 0xffffffff) === 0x3b706d61) return at + 5;
  return (rest & 0xffffffffff) === 0x3b746f7571 || (rest & 0xffffffffff) === 0x3b736f7061 ? at + 6 : STOP;
}

/** Passes text that is not blank, up to a `<`. */
function text(from: i32): i32 {
  let at = from;
  while (at !== STOP) {
    const bytes = v128.load(at);
    const marks = v128.or(v128.or(equalTo(bytes, 60), equalTo(bytes, 38)), equalTo(bytes, 93));
    const count = firstOf(v128.or(marks, below(bytes, 32)));
    at += count;
    if (count === 16) continue;
    const c = byte(at);
    if (c === 60) break;
    if (c === 38) at = entity(at);
    else if (c === 93) at = byte(at + 1) === 93 ? STOP : at + 1;
    else if (c >= 0x80) at = wideCharacter(at);
    else {
      const end = space(at);
      at = end === at ? STOP : end;
    }
  }
  return at;
}

/** Whether the bytes are a qualified name in ASCII that has nothing to do with declaring a namespace. */
function isPlainName(start: i32, end: i32): bool {
  let partStart = start;
  for (let at = start; at < end; at++) {
    const c = byte(at);
    if ((((c | 32) - 97) as u32) < 26 || c === 95) continue;
    if (at === partStart) return false;
    if (c === 58 && partStart === start) partStart = at + 1;
    else if (((c - 48) as u32) >= 10 && c !== 45 && c !== 46) return false;
  }
  return partStart < end && (load<i64>(start) & 0xffffffffff) !== 0x736e6c6d78;
}

function isName(number: i32, start: i32, length: i32): bool {
  if (load<i32>(number << 3, NAMES + 4) !== length) return false;
  const known = load<i32>(number << 3, NAMES);
  let same = 0;
  for (let count = 16; count === 16 && same < length; same += count)
    count = firstOf(i8x16.ne(v128.load(known + same), v128.load(start + same)));
  return same >= length;
}

function addName(start: i32, length: i32, slot: i32): i32 {
  if (
    nameCount === MAX_NAMES ||
    length > MAX_NAME_BYTES ||
    nameBytesEnd + length > TAPE ||
    !isPlainName(start, start + length)
  )
    return STOP;
  found = nameCount++;
  store<i32>(slot << 2, nameCount, SLOTS);
  store<i32>(found << 3, nameBytesEnd, NAMES);
  store<i32>(found << 3, length, NAMES + 4);
  memory.copy(nameBytesEnd, start, length);
  nameBytesEnd += length;
  return start + length;
}

function lookUpName(start: i32): i32 {
  let end = start;
  for (let count = 16; count === 16; end += count) {
    const bytes = v128.load(end);
    const marks = v128.or(v128.or(equalTo(bytes, 62), equalTo(bytes, 61)), equalTo(bytes, 47));
    count = firstOf(v128.or(marks, below(bytes, 33)));
  }
  const length = end - start;
  // The bytes may have ended in the middle of the name.
  if (length === 0 || byte(end) === 0 || byte(end) >= 0x80) return STOP;
  const ends = length < 8 ? load<i64>(start) << ((64 - 8 * length) as i64) : load<i64>(start) + 31 * load<i64>(end - 8);
  const hash = ((((ends >>> 32) as i32) * 0x2545f491 + (ends as i32) + length) * 0x61c88647) >>> 20;
  // A few probes at most, so that no choice of names can make this slow.
  for (let probe = 0; probe < 16; probe++) {
    const slot = (hash + probe) & (2 * MAX_NAMES - 1);
    found = load<i32>(slot << 2, SLOTS) - 1;
    if (found < 0) return addName(start, length, slot);
    if (isName(found, start, length)) return end;
  }
  return STOP;
}

/** Passes a name, and sets `found`. It first tries the name that came last time in this `context`. */
function name(start: i32, context: i32): i32 {
  found = load<u16>(context << 1, GUESSES);
  const length = load<i32>(found << 3, NAMES + 4);
  const next = byte(start + length);
  if (found < nameCount && (next === 62 || next === 32 || next === 61) && isName(found, start, length))
    return start + length;
  const end = lookUpName(start);
  if (end !== STOP) store<u16>(context << 1, found, GUESSES);
  return end;
}

/** Passes an attribute, and writes it at `word` of the tape. */
function attribute(from: i32, context: i32, word: i32, shift: i32): i32 {
  let at = name(from, context);
  if (at === STOP || byte(at) !== 61) return STOP;
  const quote = byte(at + 1);
  if (quote !== 34 && quote !== 39) return STOP;
  at += 2;
  put(word + VALUE_START, at + shift);
  let hasSpace = 0;
  while (at !== STOP) {
    const bytes = v128.load(at);
    const marks = v128.or(v128.or(equalTo(bytes, quote), equalTo(bytes, 60)), equalTo(bytes, 38));
    const count = firstOf(v128.or(marks, below(bytes, 33)));
    at += count;
    if (count === 16) continue;
    const c = byte(at);
    if (c === quote) {
      put(word, 2 * found + hasSpace);
      put(word + VALUE_END, at + shift);
      return at + 1;
    }
    if (c === 32) hasSpace = 1;
    at = c === 32 ? at + 1 : wideCharacter(at);
  }
  return STOP;
}

/**
 * Writes tokens on the tape, and gives the number of its words. It begins at `from` within `openElements` elements, and
 * leaves the end of the last of those alone. `shift` turns its offsets into the caller's.
 */
export function scan(from: i32, shift: i32, firstLine: i32, firstLineStart: i32, openElements: i32): i32 {
  let at = from;
  let word = FIRST_TOKEN;
  let depth = openElements;
  // A name has eight guesses: the start and the end tag that follow its start tag, the same for its end tag, and four attributes.
  let context = 0;
  line = firstLine;
  lineStart = firstLineStart - shift;
  put(END_LINE, firstLine);
  put(END_LINE_START, firstLineStart);
  while (word <= TAPE_WORDS - TOKEN_WORDS - MAX_ATTRIBUTES * ATTRIBUTE_WORDS) {
    flags = 0;
    at = space(at);
    if (byte(at) === 60) flags |= TEXT_IS_BLANK;
    else at = text(at);
    if (at === STOP) return word;
    put(word + TAG_START, at + shift);
    put(word + LINE, line);
    put(word + COLUMN, at - lineStart + 1);

    const isEnd = byte(at + 1) === 47;
    let head = flags | (isEnd ? IS_END_TAG : 0);
    at = isEnd ? name(at + 2, context + 1) : name(at + 1, context);
    if (at === STOP) return word;
    head |= found << NAME_SHIFT;
    context = 8 * found + (isEnd ? 2 : 0);
    let count = 0;
    while (byte(at) <= 32) {
      const before = at;
      at = byte(at) === 32 && byte(at + 1) > 32 ? at + 1 : space(at);
      if (byte(at) === 62 || byte(at) === 47) break;
      if (at === before || isEnd || count === MAX_ATTRIBUTES) return word;
      at = attribute(at, context + 4 + (count & 3), word + TOKEN_WORDS + ATTRIBUTE_WORDS * count, shift);
      count++;
      if (at === STOP) return word;
    }
    if (byte(at) === 47 && !isEnd) {
      head |= IS_SELF_CLOSING;
      at++;
    } else depth += isEnd ? -1 : 1;
    if (byte(at++) !== 62 || depth === 0) return word;
    put(word + HEAD, head | (count << COUNT_SHIFT));
    put(word + TAG_END, at + shift);
    word += TOKEN_WORDS + ATTRIBUTE_WORDS * count;
    put(END_LINE, line);
    put(END_LINE_START, lineStart + shift);
  }
  return word;
}

export function isCrowded(): bool {
  return nameCount > MAX_NAMES / 2 || nameBytesEnd > (NAME_BYTES + TAPE) / 2;
}

export function forgetNames(): void {
  memory.fill(SLOTS, 0, NAMES - SLOTS);
  nameCount = 0;
  nameBytesEnd = NAME_BYTES;
}
