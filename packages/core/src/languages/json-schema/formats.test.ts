import { expect, it } from 'vitest';
import { STRING_FORMATS } from './formats.js';

const SAMPLES: [format: string, good: string[], bad: string[]][] = [
  [
    'date-time',
    ['2024-02-29t10:00:00.5z', '2016-12-31T18:59:60-05:00'],
    ['2026-02-29T10:00:00Z', '2026-01-01T10:00:00+0100'],
  ],
  ['iso-date-time', ['2026-01-01 10:00:00', '2026-01-01T10:00:00+0100'], ['2026-01-01', '2026-01-01T10:00:60']],
  ['iso-time', ['10:00:00', '10:00:00+01'], ['25:00:00']],
  ['duration', ['P3W', 'P2M1DT5S'], ['P3W1D', 'PT', 'P']],
  ['email', ['a+b@c-d.example', '"a b"@[10.0.0.1]'], ['a@b-.example', 'a@[tag:x]', `${'a'.repeat(65)}@b.example`]],
  ['idn-email', ['åse@blåbær.example'], ['åse@-x.example', '\ud800@b.example']],
  ['hostname', ['xn--blbr-roah.example', 'ab--c.example'], ['xn--0.example', 'a_b']],
  ['ipv6', ['::', '1::10.0.0.1', '1:2:3:4:5:6:7::'], ['1::2::3', '10.0.0.1', ':1::']],
  ['uri', ['urn:a:b', 'http://u@[::1]:80/?a#b'], ['/a', 'http://a/%zz', 'http://a/ø', 'http://a:b/']],
  ['iri-reference', ['ø/å?\ue000', ''], ['a#\ue000', ':a', 'a b']],
  ['url', ['https://blåbær.example/a?b', 'ftp://a.example'], ['mailto:a@b.example', 'http://', 'http://a/b c']],
  ['byte', ['', 'YQ==', 'YWI='], ['YQ=', 'Y===', '!\nYQ==']],
  ['json-pointer-uri-fragment', ['#', '#/a%20b/~1'], ['/a', '#a', '#/a b', '#/~2']],
  ['regex', ['[\\p{L}-]+', '\\\\p\\{'], ['\\p{Nothing}', '[a-\\p{L}]', '(']],
];

it.each(SAMPLES)('tells what is of the format %s', (format, good, bad) => {
  expect([...good, ...bad].filter(STRING_FORMATS.get(format)!)).toEqual(good);
});
