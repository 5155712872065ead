import { isUtf8 } from 'node:buffer';
import { InputFault } from '../report/faults.js';
import { quote } from '../text/wording.js';
import { onlyAscii } from './ascii.js';
import { asBuffer } from './source.js';

export interface Encoding {
  /** A label that `TextDecoder` knows, or `utf-32le` or `utf-32be`. */
  label: string;
  /** The length of the byte-order mark. */
  mark: number;
  /** Whether it is declared as US-ASCII, which is the part of UTF-8 below 0x80. */
  isAscii?: boolean;
}

/** Goes by the byte-order mark, and without one by the zero bytes that ASCII has in the wider encodings. */
export function detectEncoding(head: Uint8Array): Encoding {
  const [a, b, c, d] = [head[0], head[1], head[2], head[3]];
  if (a === 0xef && b === 0xbb && c === 0xbf) return { label: 'utf-8', mark: 3 };
  if (a === 0xff && b === 0xfe)
    return c === 0 && d === 0 ? { label: 'utf-32le', mark: 4 } : { label: 'utf-16le', mark: 2 };
  if (a === 0xfe && b === 0xff) return { label: 'utf-16be', mark: 2 };
  if (a === 0 && b === 0 && (c === 0xfe || (c === 0 && d))) return { label: 'utf-32be', mark: c ? 4 : 0 };
  if (a && b === 0) return { label: c === 0 && d === 0 ? 'utf-32le' : 'utf-16le', mark: 0 };
  return { label: a === 0 && b ? 'utf-16be' : 'utf-8', mark: 0 };
}

/** `TextDecoder` takes these for Windows-1252, in which every byte is allowed. */
const ASCII = /^((us-?|cs)?ascii|us|iso646-us|ansi_x3\.4-19(68|86)|iso-ir-6|(cp|ibm)367)$/i;

/** As `detectEncoding`, and then by the XML declaration. The bytes outrank it: editors re-save without changing it. */
export function detectXmlEncoding(head: Buffer): Encoding {
  const detected = detectEncoding(head);
  if (detected.label !== 'utf-8') return detected;
  const start = head.toString('latin1', detected.mark, 1024);
  const declared = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/.exec(start)?.[1];
  if (declared !== undefined && ASCII.test(declared)) return { ...detected, isAscii: true };
  if (declared === undefined || detected.mark > 0 || /^utf-?8$/i.test(declared)) return detected;
  const place = { line: 1, column: 1 };
  if (/^(utf-?(16|32)|ucs-?[24]|unicode$)/i.test(declared)) {
    const hint = `Change the declaration to encoding="UTF-8", or save the file as ${declared}.`;
    throw new InputFault('syntax', `The file declares ${declared}, but is not saved in that encoding`, {
      hint,
      ...place,
    });
  }
  try {
    return { label: new TextDecoder(declared.replace(/^latin-?9$/i, 'iso-8859-15')).encoding, mark: 0 };
  } catch {
    throw new InputFault('syntax', `The encoding ${quote(declared)} is not known`, {
      hint: 'Save it as UTF-8.',
      ...place,
    });
  }
}

// Some releases of Node decode windows-1252 as Latin-1, so the bytes where they differ are mapped here.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const fromWindows1252 = (bytes: Uint8Array): string =>
  asBuffer(bytes)
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]!);

/** Decodes one chunk after another, and is called with no chunk at the end. */
type Decoder = (chunk?: Uint8Array) => string;

function utf32Decoder(littleEndian: boolean): Decoder {
  let rest = Buffer.alloc(0);
  return (chunk) => {
    if (!chunk && rest.length > 0) throw new RangeError('cut short');
    const bytes = Buffer.concat([rest, chunk ?? rest]);
    let text = '';
    let i = 0;
    for (; i + 4 <= bytes.length; i += 4) {
      text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(i) : bytes.readUInt32BE(i));
    }
    rest = bytes.subarray(i);
    return text;
  };
}

function decoderFor(label: string): Decoder {
  if (label === 'windows-1252') return (chunk) => (chunk ? fromWindows1252(chunk) : '');
  const text = label.startsWith('utf-32') ? undefined : new TextDecoder(label, { fatal: true, ignoreBOM: true });
  const decode: Decoder = text
    ? (chunk) => text.decode(chunk, { stream: !!chunk })
    : utf32Decoder(label.endsWith('le'));
  return (chunk) => {
    try {
      return decode(chunk);
    } catch {
      const hint = 'It may be cut short or damaged. Save it again as UTF-8.';
      throw new InputFault('syntax', `The file is not valid ${label.toUpperCase()}`, { hint });
    }
  };
}

/** Drops the mark and turns any other encoding into UTF-8. What claims to be UTF-8 passes through unchecked. */
export function toUtf8(
  chunks: AsyncIterable<Uint8Array>,
  { label, mark, isAscii }: Encoding,
): AsyncIterable<Uint8Array> {
  if (isAscii) return onlyAscii(toUtf8(chunks, { label, mark }));
  if (label === 'utf-8' && mark === 0) return chunks;
  return (async function* () {
    const decode = label === 'utf-8' ? undefined : decoderFor(label);
    let skip = mark;
    for await (const chunk of chunks) {
      const bytes = chunk.subarray(skip);
      skip = Math.max(0, skip - chunk.length);
      yield decode ? Buffer.from(decode(bytes)) : bytes;
    }
    if (decode) yield Buffer.from(decode());
  })();
}

export interface DecodedText {
  text: string;
  /** Whether the bytes were not valid UTF-8, and were read as Windows-1252. */
  guessed: boolean;
}

export function decodeEightBit(bytes: Uint8Array): DecodedText {
  return isUtf8(bytes)
    ? { text: asBuffer(bytes).toString(), guessed: false }
    : { text: fromWindows1252(bytes), guessed: true };
}

/**
 * Reads only the lines that are not UTF-8 as Windows-1252, so that no line changes how another is read. `guessedAt` is the
 * offset of the first character that was guessed.
 */
export function decodeByLine(bytes: Uint8Array): { text: string; guessedAt?: number } {
  if (isUtf8(bytes)) return { text: asBuffer(bytes).toString() };
  const lines: string[] = [];
  let guessedAt: number | undefined;
  let length = 0;
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    // Lines of ASCII go along with the next that has more.
    while (to < bytes.length && bytes[to]! < 0x80) to++;
    while (to < bytes.length && bytes[to] !== 10 && bytes[to] !== 13) to++;
    const { text, guessed } = decodeEightBit(bytes.subarray(from, to));
    if (guessed) guessedAt ??= length + text.search(/[^\0-\x7f]/);
    length += text.length;
    lines.push(text);
  }
  return { text: lines.join(''), guessedAt };
}

/**
 * Decodes a whole file that declares no encoding.
 * @throws InputFault
 */
export function decodeText(bytes: Uint8Array): DecodedText {
  const { label, mark } = detectEncoding(bytes);
  if (label === 'utf-8') return decodeEightBit(bytes.subarray(mark));
  const decode = decoderFor(label);
  return { text: decode(bytes.subarray(mark)) + decode(), guessed: false };
}

/** The start of a file as text, good enough to tell its format. */
export function previewText(head: Buffer): string {
  const { label, mark } = detectEncoding(head);
  const bytes = head.subarray(mark, 16_384);
  if (label === 'utf-8') return bytes.toString('latin1');
  return label.startsWith('utf-16')
    ? new TextDecoder(label).decode(bytes)
    : bytes.toString('latin1').replaceAll('\0', '');
}
