const EXPECTED = {
  value: 'a value',
  key: 'a key in double quotes',
  colon: '`:` after the key',
  'more-members': '`,` or `}`',
  'more-elements': '`,` or `]`',
  digit: 'a digit',
  end: 'the end of the document',
};

type Expected = keyof typeof EXPECTED | 'text' | 'escape' | 'no-zero';

/** `rest` is the text from the fault on. `unclosed` is the bracket or quote that the text ended inside. */
export function describeJsonFault(
  expected: Expected,
  rest: string,
  unclosed: string | undefined,
): { message: string; hint?: string } {
  if (unclosed) return { message: `This \`${unclosed}\` is never closed`, hint: 'The JSON may have been cut short.' };
  if (expected === 'no-zero') {
    return { message: 'A JSON number cannot begin with 0', hint: 'Remove the zeros, or put the value in quotes.' };
  }
  if (expected === 'escape') {
    return { message: `\`${rest.slice(0, 2)}\` is not a JSON escape`, hint: 'Write a backslash as \\\\.' };
  }
  if (expected === 'text') {
    const what = /^[\r\n]/.test(rest) ? 'line break' : 'tab or control character';
    return {
      message: `A JSON string cannot hold a raw ${what}`,
      hint: 'Close the string, or escape it as \\n or \\t.',
    };
  }
  const found = rest === '' ? 'the JSON ends here' : `found \`${/^\w+|^./su.exec(rest)![0]}\``;
  return { message: `Expected ${EXPECTED[expected]}, but ${found}`, hint: hintFor(expected, rest) };
}

function hintFor(expected: Expected, rest: string): string | undefined {
  if (/^\/[/*]/.test(rest)) return 'JSON has no comments. Remove this one.';
  if (/^['‘’“”]/.test(rest)) return 'JSON takes only straight double quotes.';
  if (/^[\u00A0\u202F\uFEFF]/.test(rest)) return 'This is an invisible character. Replace it with a plain space.';
  if (/^[}\]]/.test(rest) && (expected === 'key' || expected === 'value')) return 'Remove the comma before it.';
  if (/^["{[]/.test(rest) && expected.startsWith('more')) return 'A comma is missing before it.';
  if (/^[{[]/.test(rest) && expected === 'end') return 'Put several messages in an array, or each on one line.';
  if (/^\p{L}/u.test(rest) && expected === 'value') return 'Put text in double quotes.';
  return undefined;
}
