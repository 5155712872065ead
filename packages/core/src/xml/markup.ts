import { NCNAME } from './names.js';
import { isSpace, MORE, type Window } from './window.js';

// The rarer kinds of markup. Each function takes the offset of its `<`, and gives the offset after its `>`, or MORE.

const S = '[ \\t\\r\\n]';
const pseudoAttribute = (name: string, value: string): string => `${S}+${name}${S}*=${S}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `^xml${pseudoAttribute('version', '1\\.\\d+')}(?:${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${pseudoAttribute('standalone', '(?:yes|no)')})?${S}*$`,
);
const TARGET = new RegExp(`^${NCNAME}(?=${S}|$)`, 'u');
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const DOCTYPE_HEAD = new RegExp(
  `^${S}+(?:${NCNAME}:)?${NCNAME}(?:${S}+(?:SYSTEM|PUBLIC${S}+${LITERAL})${S}+${LITERAL})?${S}*$`,
  'u',
);

export function comment(window: Window, start: number): number {
  const dashes = window.until(start + '<!--'.length, '--');
  if (dashes === MORE || dashes + 2 >= window.end) return MORE;
  if (window.bytes[dashes + 2] !== 62)
    window.fail(dashes, 'A comment may not hold `--`', 'Put a space between the dashes.');
  return dashes + 3;
}

export function instruction(window: Window, start: number, isFirst: boolean): number {
  const { line, lineStart } = window;
  const end = window.until(start + 2, '?>');
  if (end === MORE) return MORE;
  const text = window.bytes.toString(undefined, start + 2, end);
  const target = TARGET.exec(text)?.[0];
  if (target && (target.toLowerCase() !== 'xml' || (isFirst && DECLARATION.test(text)))) return end + 2;
  Object.assign(window, { line, lineStart });
  if (!target) window.fail(start, 'A name must follow `<?`');
  if (!isFirst)
    window.fail(
      start,
      'The XML declaration must be the very first thing in the file',
      'Remove what stands before it, blank lines too.',
    );
  return window.fail(start, 'This XML declaration is malformed', 'Write: <?xml version="1.0" encoding="UTF-8"?>');
}

/** Gives the offset of the first of `stops` that is outside quotes. */
function outsideQuotes(window: Window, from: number, stops: string): number {
  let i = from;
  while (i !== MORE && !stops.includes(String.fromCharCode(window.bytes[i]!))) {
    const c = window.bytes[i]!;
    if (c === 34 || c === 39) i = window.until(i + 1, String.fromCharCode(c));
    if (i !== MORE) i = window.character(i);
  }
  return i;
}

/** Skips a DOCTYPE. Nothing that it names is loaded, and entities, which could change the document, are refused. */
export function doctype(window: Window, start: number): number {
  const { bytes } = window;
  const from = start + '<!DOCTYPE'.length;
  let i = outsideQuotes(window, from, '[>');
  if (i === MORE) return MORE;
  if (!DOCTYPE_HEAD.test(bytes.toString(undefined, from, i))) window.fail(i, 'This DOCTYPE is malformed');
  if (bytes[i] === 62) return i + 1;
  for (i = window.skipSpace(i + 1); bytes[i] !== 93; i = window.skipSpace(i)) {
    i = declaration(window, i);
    if (i === MORE) return MORE;
  }
  i = window.skipSpace(i + 1);
  if (i >= window.end) return MORE;
  return bytes[i] === 62 ? i + 1 : window.fail(i, 'Expected `>` to end the DOCTYPE');
}

function declaration(window: Window, i: number): number {
  if (window.has(i, '<!--')) return comment(window, i);
  if (window.has(i, '<?')) return instruction(window, i, false);
  if (window.bytes[i] === 37 || window.has(i, '<!ENTITY')) {
    window.fail(i, 'Entity declarations are not supported', 'Write out their text. `xmllint --noent` does that.');
  }
  for (const opening of ['<!ELEMENT', '<!ATTLIST', '<!NOTATION', '<!ENTITY', '<!--']) {
    const found = window.has(i, opening);
    if (found === undefined || (found && i + opening.length >= window.end)) return MORE;
    if (!found || !isSpace(window.bytes[i + opening.length]!)) continue;
    const end = outsideQuotes(window, i, '>');
    return end === MORE ? MORE : end + 1;
  }
  return window.fail(i, 'This is not a declaration that a DOCTYPE may hold');
}
