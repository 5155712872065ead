import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eventsOf } from '../../../../../test/support/xml-events.js';
import { defaultLimits } from '../../limits.js';
import { NameTable } from '../names.js';
import { XmlReader } from '../reader.js';
import { Window } from '../window.js';
import { Kernel } from './kernel.js';
import { FIRST_TOKEN, INPUT_BYTES, TOKEN_WORDS } from './layout.js';

/** Under so low a limit the reader does without the kernel. */
const byScanner = (xml) => eventsOf(xml, [], { ...defaultLimits, valueBytes: INPUT_BYTES - 1 });

const bytes = (...values) => String.fromCharCode(...values);
const utf8 = (text) => Buffer.from(text).toString('latin1');

/** Pieces as Latin-1, so that a string can hold any bytes. */
const SOUND = [
  ...[
    '<a/>',
    '<ab/>',
    '<a b="1"/>',
    "<p:a p:b='x y' c=\"'\" />",
    '<a\n\tb=""\r\n c="1"></a\n>',
    '<a.b-c_1>x</a.b-c_1>',
  ],
  ...['<AVeryLongNameOfAnElementThatGoesOn id="0123456789abcdef0123456789"/>', '<a xmlns:q="u" q:b="1"/>', '<xmlnsx/>'],
  ...[
    ' ',
    '\n',
    '\r\n',
    '\r',
    '\t',
    ' '.repeat(40),
    'x',
    '0123456789abcdef',
    ']',
    '>',
    '&amp;&lt;&gt;&quot;&apos;',
    '&#65;',
  ],
  ...[
    'é',
    '€',
    '\uD7FF',
    '\uE000',
    '\uFFFD',
    '😀',
    '<a b="é€"/>',
    '<é/>',
    '<!--c-->',
    '<![CDATA[<]]>',
    '<a b="&lt;\t"/>',
  ].map(utf8),
];
const FAULTS = [
  ...[
    '<',
    '&',
    '&am;',
    ']]>',
    '</a>',
    '<a>',
    '<a b="1" b="2"/>',
    '<a b="1"c="2"/>',
    '<a b=1/>',
    '<a b="<"/>',
    '<a/ >',
    '</r b="1">',
  ],
  ...['<1a/>', '<a:/>', '<:a/>', '<p:a:b/>', '<z:a/>', '<a z:b=""/>', '<a"/>', '</r/>', '</r><r>', '\0', '\x0b'],
  ...[
    bytes(0xc0, 0x80),
    bytes(0xe0, 0x80, 0x80),
    bytes(0xed, 0xa0, 0x80),
    bytes(0xef, 0xbf, 0xbe),
    bytes(0xc3),
    bytes(0xe2, 0x82),
  ],
];

const pieces = fc.array(fc.constantFrom(...SOUND), { maxLength: 12 });
const document = fc
  .tuple(pieces, fc.option(fc.constantFrom(...FAULTS), { nil: '', freq: 3 }), pieces)
  .map((parts) => Buffer.from(`<r xmlns:p="p">${parts.flat().join('')}</r>`, 'latin1'));

test('the kernel takes plain tokens, and stops before any other', () => {
  const window = new Window(defaultLimits);
  window.append(Buffer.from('<a>x</a>\n<b/><!----><c/>'));
  const kernel = Kernel.for(window, new NameTable());
  expect([kernel.scan(0, 1), window.line]).toEqual([FIRST_TOKEN + 3 * TOKEN_WORDS, 2]);
});

test('events, places and faults are those of the scanner alone', () => {
  fc.assert(
    fc.property(document, fc.nat(200), (xml, cut) => {
      expect(eventsOf(xml, [Math.min(cut, xml.length)])).toEqual(byScanner(xml));
    }),
    { seed: 21, numRuns: 5000 },
  );
});

test('so they are across slices, and with more names and attributes than it can hold', () => {
  const attributes = (count) => Array.from({ length: count }, (_, i) => ` a${i}="${i}"`).join('');
  for (const prefix of ['e', 'f']) {
    const element = (_, n) => `<${prefix}${n % 3000}${attributes(n % 19)}>${SOUND[n % 18]}é</${prefix}${n % 3000}>`;
    const xml = `<r xmlns:p="p">${Array.from({ length: 4000 }, element).join('\r\n')}</r>`;
    const expected = byScanner(xml);
    expect(expected.fault).toBeUndefined();
    expect(JSON.stringify(eventsOf(xml, []))).toBe(JSON.stringify(expected));
  }
});

test('a handler may read another document', () => {
  const names = [];
  const open = ({ name }) => names.push(name.local, eventsOf('<x><y/><z/></x>', []).places.length);
  const reader = new XmlReader({ open, close() {} }, defaultLimits);
  reader.write(Buffer.from('<a><b/><c/><d/></a>'));
  reader.end();
  expect(names).toEqual(['a', 3, 'b', 3, 'c', 3, 'd', 3]);
});
