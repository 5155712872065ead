// What the kernel and its caller agree on. Both compilers read this file.

/** The most names that it remembers, and the most attributes of a tag that it takes. */
export const MAX_NAMES = 2048;
export const MAX_ATTRIBUTES = 16;

/** The parts of its memory. A name is the offset and the length of its bytes. */
export const SLOTS = 0;
export const NAMES = SLOTS + 2 * 4 * MAX_NAMES;
export const GUESSES = NAMES + 8 * MAX_NAMES;
export const NAME_BYTES = GUESSES + 16 * MAX_NAMES;
export const TAPE = NAME_BYTES + 48 * MAX_NAMES;
export const TAPE_WORDS = 4096;
export const INPUT = TAPE + 4 * TAPE_WORDS;
export const INPUT_BYTES = 65_536;
/** So many zero bytes follow the input. They end every loop, so that none has to test for the end. */
export const PADDING = 64;

/** The tape begins with the line, and the offset of its start, after the last token. */
export const END_LINE = 0;
export const END_LINE_START = 1;
export const FIRST_TOKEN = 2;

/** The words of a token, which is a tag and the text before it. Its attributes follow it. */
export const HEAD = 0;
export const TAG_START = 1;
export const TAG_END = 2;
export const LINE = 3;
export const COLUMN = 4;
export const TOKEN_WORDS = 5;

/** The bits of a head. Above them stand the number of attributes, and that of the name. */
export const IS_END_TAG = 1;
export const IS_SELF_CLOSING = 2;
export const TEXT_IS_BLANK = 4;
export const TEXT_IS_ENCODED = 8;
export const COUNT_SHIFT = 4;
export const COUNT_MASK = 31;
export const NAME_SHIFT = 9;

/** The words of an attribute. The first is twice the number of its name, plus one if the value has a space. */
export const VALUE_START = 1;
export const VALUE_END = 2;
export const ATTRIBUTE_WORDS = 3;
