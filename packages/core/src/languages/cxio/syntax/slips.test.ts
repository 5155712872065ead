import { expect, test } from 'vitest';
import { Engine } from '../../../entries/library.js';

const engine = new Engine();
const errorsIn = async (text) => (await engine.lint({ text })).findings.filter(({ severity }) => severity === 'error');
const inRule = (body) => `rule r\n  item total int once\n  ${body}\nends\n`;

test.each([
  ['qty int once', 'To declare `qty`, write `item` before it.', 'item qty int once'],
  ['name string', 'To declare `name`, write `item` before it.', 'item name string'],
  ['"unit price" decimal', 'write `item` before it', 'item "unit price" decimal'],
  ['data string', 'If `data` is a name, write `item` before it. If not, did you mean `date`?', 'item data string'],
  ['remark', 'If `remark` is a name, write `item`', 'item remark'],
  ['part many\n    item a\n  ends', 'write `line` before it', 'line part many\n    item a\n  ends'],
  ['total > 0', 'write `check` before it', 'check total > 0'],
  ['itme qty int', 'Did you mean `item`?', 'item qty int'],
  ['item qty itn', 'Did you mean `int`?', 'item qty int'],
  ['item qty: int', 'Remove the colon: `item qty`.', 'item qty int'],
  ['line part: many ends', 'Remove the colon: `line part`.', 'line part many ends'],
  ['qty: int', 'Write `item qty`, with no colon.', 'item qty int'],
  ['item qty int;item b', 'Put a space or a new line in its place.', 'item qty int item b'],
  ['check total > 0;', 'Put a space or a new line in its place.', 'check total > 0'],
  ['item a in ("x"; "y")', 'Write a comma for it.', 'item a in ("x", "y")'],
  ['item qty int, once', 'Put a space in place of this comma.', 'item qty int once'],
  ['item qty int max 1,000', 'A number has no comma.', 'item qty int max 1000'],
  ['item a in "x", "y"', 'round brackets', 'item a in ("x", "y")'],
  ['item a in {"x", "y"}', 'round brackets', 'item a in ("x", "y")'],
  ['item a string[10]', 'round brackets: string(10)', 'item a string(10)'],
  ['item a int[]', '`many`', 'item a int many'],
  ['line part { item a }', 'Remove this `{`, and write `ends` for its `}`.', 'line part item a ends'],
  ['item part { item a }', 'is a `line`, not an `item`', 'line part item a ends'],
  ['line part item a }', 'Write that for this `}`', 'line part item a ends'],
  ['enum e ["x", "y"]', 'write `ends` for its `]`', 'enum e "x", "y" ends'],
  ['item qty int check qyt > 0', 'Did you mean `qty`?', 'item qty int check qty > 0'],
  ['line a line b check totl > 0 ends ends', 'Did you mean `total`?', 'line a line b check total > 0 ends ends'],
  ['item "net sum" int check netsum > 0', '`."net sum"`', 'item "net sum" int check ."net sum" > 0'],
  ['check total-1 > 0', 'To subtract, put spaces around the minus.', 'check total - 1 > 0'],
  ['check amount > 0', 'The names here are total.', 'check total > 0'],
  ['check total > 0 adn total < 9', 'Did you mean `and`?', 'check total > 0 and total < 9'],
  ['check cuont(total) > 0', 'Did you mean `count(`?', 'check count(total) > 0'],
  ['check has(total)', 'with no brackets', 'check has total'],
])('%j gets a mend that gives a sound rule', async (slip, hint, mended) => {
  expect((await errorsIn(inRule(slip)))[0].hint).toContain(hint);
  expect(await errorsIn(inRule(mended))).toEqual([]);
});

test.each([
  ['rule r qty int ends', 'write `item` before it'],
  ['rule r {\n  item a\n}', 'Remove this `{`'],
  ['rule r:\n  item qty int\nends', 'remove the colon after it'],
  ['rule r item a ends;', 'Nothing ends with `;`'],
  ['info m item qty: 5 ends', 'as `qty: value`, with no `item`'],
  ['info m part: { a: 1 } ends', 'line NAME … ends'],
])('%j gets a mend', async (text, hint) => {
  expect((await errorsIn(text))[0].hint).toContain(hint);
});

test.each(['item unit cost decimal', 'item a money once', 'item a matches {', 'item a between 1; 5'])(
  '%j gets no advice that would change its meaning',
  async (slip) => {
    expect((await errorsIn(inRule(slip))).map(({ hint }) => hint)).toEqual([undefined]);
  },
);
