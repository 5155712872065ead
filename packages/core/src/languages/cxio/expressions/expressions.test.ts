import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Engine, validate } from '../../../entries/library.js';

const codesOf = async (rule, message) => {
  const { findings } = await validate(typeof message === 'string' ? message : JSON.stringify(message), {
    rules: `rule r ${rule} ends`,
  });
  return findings.map(({ code }) => code).join(' ');
};

const AB = 'item a int optional item b int optional';
const ROWS = 'item total decimal once line row item qty int once item price decimal optional ends';

describe.each([
  [
    `${AB} check a + 1 = b`,
    [{ a: 1, b: 2 }, ''],
    [{ a: 1, b: 3 }, 'check'],
    [{ a: 1 }, ''],
    [{ a: 'x', b: 3 }, 'type'],
  ],
  [`${AB} check a+1*2 = -2 * - b`, [{ a: 2, b: 2 }, ''], [{ a: 3, b: 2 }, 'check']],
  [`${AB} check (a - 1) * b in (4, 6)`, [{ a: 3, b: 3 }, ''], [{ a: 2, b: 3 }, 'check']],
  [`${AB} check not has a or has b`, [{}, ''], [{ a: 1 }, 'check'], [{ a: 1, b: 1 }, '']],
  [`${AB} when a = 1 or b = 1 item c once ends`, [{ b: 1 }, 'missing'], [{ a: 2 }, '']],
  [`${AB} when not (a = 1) item c once ends`, [{}, ''], [{ a: 2 }, 'missing']],
  [
    'item a int once when a > 0 item a int once max 5 ends',
    [{ a: 6 }, 'range'],
    [{ a: 1.5 }, 'type'],
    [{ a: [1, 2] }, 'too-many'],
  ],
  [
    'closed item k line l closed item x ends when k = "A" line l item y once ends ends',
    [{ k: 'a', l: { x: 1 } }, 'missing'],
    [{ k: 'b', l: { y: 1, z: 1 } }, 'unexpected'],
  ],
  [
    `${ROWS} check total = sum(row, qty * price)`,
    [{ total: 0 }, ''],
    [{ total: 1, row: { qty: 1 } }, ''],
    [{ total: 1, row: [{ qty: 3, price: 0.1 }] }, 'check'],
  ],
  [`${ROWS} check count(row) <= total`, [{ total: 1, row: [{ qty: 1 }, { qty: 1 }] }, 'check']],
  [
    'item cap int once line row item qty int once check qty <= cap ends',
    [{ row: [{ qty: 1 }, { qty: 3 }], cap: 2 }, 'check'],
  ],
  [
    'line to optional item city once ends check to.city != "Oslo"',
    [{ to: { city: 'oslo' } }, 'check'],
    [{}, ''],
    ['<m><to city="Oslo"/></m>', 'check'],
  ],
  [
    'item a datetime item b datetime check a < b and a > "2026-01-01T00:00:00Z"',
    [{ a: '2026-05-01T12:00:00+02:00', b: '2026-05-01T11:00:00Z' }, ''],
  ],
  [
    'item count int item "order id" check count > 0 and ."order id" = 7',
    ['<m><count>0</count></m>', 'check'],
    [{ count: 1, 'order id': 8 }, 'check'],
  ],
  ['item a item b check a < b', ['<m><a>9</a><b>10</b></m>', ''], ['info m a: 10 b: 9 ends', 'check']],
  [
    'line A once text decimal above 0 ends line B once text decimal ends check A = B',
    ['<m><A>1.0</A><B c="d">1</B></m>', ''],
    ['<m><A>2</A><B>1</B></m>', 'check'],
    ['<m><A/><B>1</B></m>', 'type'],
  ],
  [
    'shape node item v int once line next optional like node check v < next.v ends line top once like node',
    [{ top: { v: 1, next: { v: 2, next: { v: 2 } } } }, 'check'],
  ],
  [
    'line A many text decimal check A > 0 ends check sum(A, A) = 5',
    ['<m><A>2</A><A>3</A></m>', ''],
    ['<m><A>-2</A><A>3</A></m>', 'check check'],
  ],
  ['item q check q > 0', [{ q: '-5' }, 'check'], [{ q: [1, 2] }, 'check'], [{}, '']],
  [
    'item a item b optional when a > 100 item c once ends',
    [{ a: '500' }, 'check'],
    [{ a: true }, 'check'],
    [{ a: [500, 600] }, 'check'],
    [{ a: 500 }, 'missing'],
    [{ a: 5 }, ''],
    [{}, ''],
    ['<m><a>500</a></m>', 'missing'],
    ['<m><a>much</a></m>', 'check'],
  ],
  ['item a int when a > 100 item c once ends', [{ a: '500' }, 'type']],
  ['item a item b when a > 100 or b = 1 item c once ends', [{ a: '500' }, 'check'], [{ a: '500', b: 1 }, 'missing']],
  [
    'item a item b when a > 100 and b = 1 item c once ends',
    [{ a: '500', b: 1 }, 'check'],
    [{ a: '500', b: 2 }, ''],
    [{ a: '500' }, ''],
  ],
  ['item a item b when not (a > 100 or b = 1) item c once ends', [{ a: '5', b: 2 }, 'check'], [{ a: '5' }, '']],
  ['item a item b check a > 100 and b = 1', [{ a: '5' }, 'check'], [{ a: 500 }, '']],
  [
    'item a line l item q ends when (a = "no" and sum(l, q) > 1) or a > 1 item c once ends',
    ['{"a": "5", "l": {"q": 1e999999999}}', 'check'],
  ],
  ['item a when a item c once ends', [{ a: 'true' }, 'check'], [{ a: false }, '']],
  ['line l item q ends when sum(l, q) > 1 item c once ends', [{ l: [{ q: 1 }, { q: '5' }] }, 'check'], [{ l: {} }, '']],
  ['for a > 100 item a item c once', [{ a: '500' }, 'check'], [{ a: 5 }, 'no-rules'], [{}, 'no-rules']],
  [
    'for k = "pay" and a > 100 item k item a int',
    [{ k: 'pay', a: '500' }, 'type'],
    [{ k: 'other', a: '500' }, 'no-rules'],
    [{ a: '500' }, 'no-rules'],
  ],
  [
    'exact item one optional item all line l optional item x ends',
    ['{"all": [1], "all": [2]}', 'duplicate'],
    ['{"all": [], "\\u0061ll": [2]}', 'duplicate'],
    ['{"l": {"x": [1], "x": []}}', 'duplicate'],
    ['{"other": 1, "other": 2}', 'duplicate'],
    ['{"one": 1, "one": 2}', 'too-many'],
    ['[{"all": [1, 1], "l": {"all": 1}}, {"all": [1]}]', ''],
  ],
  ['exact item all when has all item c optional ends', ['{"all": [1], "all": [2]}', 'duplicate']],
  ['for t = "a" item t once', ['{"t": "a", "t": "a"}', 'too-many']],
  [
    'exact item t once item v int optional when t = "x" item v min 5 ends',
    [{ t: 'x', v: 7 }, ''],
    [{ t: 'x', v: 1 }, 'range'],
  ],
  [
    'shape a item c once ends line x once like a closed',
    [{ x: { c: 1, z: 1 } }, 'unexpected'],
    [{ x: { c: 1 }, z: 1 }, ''],
  ],
  [
    'shape a item c once unique ends line x like a line y like a',
    [{ x: [{ c: 1 }], y: [{ c: 1 }] }, ''],
    [{ x: [{ c: 1 }, { c: 1 }] }, 'duplicate'],
  ],
  ['item at datetime key', ['[{"at": "2026-01-01T01:00:00+01:00"}, {"at": "2026-01-01T00:00:00Z"}]', 'duplicate']],
  ['item a decimal check a + 1 > 0', ['{"a": 1e999999999}', 'limit']],
  [
    'for kind = "a" item kind item n int once',
    [{ kind: 'a' }, 'missing'],
    [{ kind: 'b' }, 'no-rules'],
    ['<m/>', 'no-rules'],
    ['info m kind: "b" ends', 'no-rules'],
  ],
  [
    'exact closed item one optional item all',
    [{ all: [] }, ''],
    [{ all: 1 }, 'type'],
    [{ one: null }, 'type'],
    [{ other: [] }, 'unexpected'],
    [{ other: null }, 'unexpected'],
  ],
  ['item a int', [{ a: [[1]] }, 'type'], [{ other: [[1]] }, ''], ['[[{"a": 1}]]', 'type']],
  [
    'item e email item u uri item i uuid',
    [{ e: 'å@a.no', u: 'urn:a:b' }, ''],
    [{ e: 'a@b', u: 'https://a b', i: '1' }, 'type type type'],
  ],
  ['item id key', ['[{"id": [1, 1]}, {"id": 2}]', ''], ['[{"id": 1}, {"id": 1.0}]', 'duplicate']],
])('%s', (rule, ...cases) => {
  test.each(cases)('%j gives "%s"', async (message, codes) => {
    expect(await codesOf(rule, message)).toBe(codes);
  });
});

test.each([
  ['item a int check a-1 > 0', 'put spaces around the minus'],
  ['item a int check a > "1"', 'compares a number with text'],
  ['item a date check a > "May"', 'must be like'],
  ['item a int check a + 1', 'must be true or false'],
  ['line l item x ends check l.x = 1', 'occurs at most once'],
  ['item a int check a == 1', 'one sign'],
  ['item a text', '`string`'],
  ['line l like adress shape address item x ends', 'Did you mean "address"'],
  ['item a int above 1 below 1', 'Nothing lies between'],
  [`item a int check ${'('.repeat(5000)}a`, 'nested 64 levels'],
])('%s is refused in plain words', async (rule, words) => {
  const { status, findings } = await new Engine().lint(`rule r ${rule} ends`);
  expect([status, findings.map(({ message, hint }) => `${message} ${hint}`).join()]).toEqual([
    'invalid',
    expect.stringContaining(words),
  ]);
});

test('expressions agree with exact arithmetic', async () => {
  // The peer holds a value as a fraction of two BigInts.
  const leaf = fc
    .tuple(fc.bigInt(-(10n ** 22n), 10n ** 22n), fc.nat(12))
    .map(([whole, places]) => ({ text: `${whole}e-${places}`, top: whole, bottom: 10n ** BigInt(places) }));
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof({ maxDepth: 4 }, leaf, tie('pair'), tie('pair')),
    pair: fc.tuple(tie('term'), fc.constantFrom('+', '-', '*'), tie('term')).map(([a, sign, b]) => ({
      text: `(${a.text} ${sign} ${b.text})`,
      top: sign === '*' ? a.top * b.top : a.top * b.bottom + (sign === '+' ? 1n : -1n) * b.top * a.bottom,
      bottom: a.bottom * b.bottom,
    })),
  }));
  await fc.assert(
    fc.asyncProperty(term, fc.constantFrom(-1n, 0n, 1n), async ({ text, top, bottom }, off) => {
      const rule = `item v decimal once check v ${off < 0n ? '<' : off > 0n ? '>' : '='} ${text} check v != ${text}`;
      expect(await codesOf(rule, `{"v": ${top + off}e-${String(bottom).length - 1}}`)).toBe(off === 0n ? 'check' : '');
    }),
    { seed: 18, numRuns: 300 },
  );
});
