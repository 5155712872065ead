import type { CodeKeywordDefinition, Options, Ajv as Validator } from 'ajv';
import { isDate } from '../../text/calendar.js';
import { spend } from '../../text/deadline.js';
import { parseDecimal } from '../../text/decimal.js';
import { compilePattern } from '../../text/pattern.js';
import { quote } from '../../text/wording.js';
import { oneOfValues, uniqueItems } from './equality.js';
import { _, Ajv, Ajv04, Ajv2019, Ajv2020, formats, Name } from './json-schema-libraries.js';

// Ajv, set up for schemas that anyone may have written.

export const DRAFTS = ['4', '7', '2019-09', '2020-12'] as const;
export type Draft = (typeof DRAFTS)[number];

export function draftOf(uri: string): Draft | undefined {
  const name = /^https?:\/\/json-schema\.org\/(?:draft-0|draft\/)([\d-]+)\/schema#?$/.exec(uri)?.[1];
  return DRAFTS.find((draft) => draft === (name === '6' ? '7' : name));
}

/** References can make the work on one value grow exponentially, and its list of errors too. So each costs one of these. */
export const allowance = { references: 0 };

export class TooIntricate extends Error {}

function tick(): void {
  spend(20);
  if (--allowance.references < 0) throw new TooIntricate();
}

const linearPattern = Object.assign(
  (source: string) => {
    try {
      return { test: compilePattern(source).test, toString: () => source };
    } catch (error) {
      throw new Error(`The pattern ${quote(source)} cannot be used: ${(error as Error).message}`);
    }
  },
  { code: 'linearPattern' },
);

/** In binary, 19.99 is no multiple of 0.01. */
function isMultiple(step: number, value: number): boolean {
  if (Number.isSafeInteger(step) && Number.isSafeInteger(value)) return value % step === 0;
  if (!Number.isFinite(step + value)) return false;
  const [a, b] = [parseDecimal(String(value)), parseDecimal(String(step))];
  const shift = a.exponent - a.digits.length - (b.exponent - b.digits.length);
  return (
    (BigInt(a.digits || 0) * 10n ** BigInt(Math.max(0, shift))) %
      (BigInt(b.digits) * 10n ** BigInt(Math.max(0, -shift))) ===
    0n
  );
}

function amend(
  ajv: Validator,
  keyword: string,
  change: (definition: CodeKeywordDefinition) => Partial<CodeKeywordDefinition>,
): void {
  // A keyword has one rule for each type that it is about.
  for (const rule of ajv.RULES.rules.flatMap(({ rules }) => rules).filter((each) => each.keyword === keyword))
    rule.definition = {
      ...rule.definition,
      ...change(rule.definition as CodeKeywordDefinition),
    } as typeof rule.definition;
}

export function validatorFor(draft: Draft, options: Options): Validator {
  const Class = { '4': Ajv04 as unknown as typeof Ajv, '7': Ajv, '2019-09': Ajv2019, '2020-12': Ajv2020 }[draft];
  const ajv = new Class({
    ...options,
    allErrors: true,
    verbose: true,
    messages: false,
    strictSchema: 'log',
    strictTypes: false,
    strictTuples: false,
    strictNumbers: false,
    allowMatchingProperties: true,
    validateSchema: false,
    inlineRefs: false,
    // Up to draft 7, whatever stands beside $ref does not count. Ajv still checks a `type` there.
    ignoreKeywordsWithRef: draft === '4' || draft === '7',
    code: { regExp: linearPattern },
  }) as Validator;
  (formats as unknown as typeof formats.default)(ajv, { keywords: false });
  // The library's own test of this one can take exponential time.
  ajv.addFormat('url', (text) => /^(https?|ftp):\/\/\S+$/i.test(text) && URL.canParse(text));
  // The same test as the library's, several times as fast.
  ajv.addFormat('date', isDate);
  ajv
    .removeKeyword('multipleOf')
    .addKeyword({ keyword: 'multipleOf', type: 'number', errors: false, validate: isMultiple });
  const inAscii = (text: string): string => text.replace(/[\u00a0-\u{10ffff}]/gu, 'x');
  const widened = { iri: 'uri', 'iri-reference': 'uri-reference', 'idn-email': 'email', 'idn-hostname': 'hostname' };
  for (const [name, plain] of Object.entries(widened)) {
    const test = ajv.formats[plain] as RegExp | ((text: string) => boolean);
    ajv.addFormat(name, (text) => (test instanceof RegExp ? test.test(inAscii(text)) : test(inAscii(text))));
  }
  amend(ajv, 'uniqueItems', () => ({ code: uniqueItems }));
  for (const keyword of ['const', 'enum'])
    amend(ajv, keyword, ({ code }) => ({ code: (context, type) => oneOfValues(context) || code(context, type) }));
  // Ajv can log an unknown keyword, but then refuses an unknown format, which the drafts allow.
  amend(ajv, 'format', ({ code }) => ({
    code(context, type) {
      if (Object.hasOwn(ajv.formats, context.schema)) code(context, type);
      else ajv.logger.warn(`unknown format "${context.schema}"`);
    },
  }));
  // Ajv notes the evaluated keys in a plain object, where `toString` and its like would always be found.
  amend(ajv, 'unevaluatedProperties', ({ code }) => ({
    code(context, type) {
      const { props } = context.it;
      if (props instanceof Name)
        context.gen.code(_`if (${props} instanceof Object) Object.setPrototypeOf(${props}, null)`);
      code(context, type);
    },
  }));
  for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) {
    amend(ajv, keyword, ({ code }) => ({
      code(context, type) {
        context.gen.code(_`${context.gen.scopeValue('func', { ref: tick })}()`);
        code(context, type);
      },
    }));
  }
  // Each of these then says how many of the errors before it are those of its branches.
  for (const keyword of ['oneOf', 'anyOf', 'contains']) {
    amend(ajv, keyword, () => ({
      error: {
        message: '',
        params: ({ errsCount, params }) =>
          _`{branchErrors: errors - ${errsCount!}, passing: ${params.passing ?? null}}`,
      },
    }));
  }
  return ajv;
}
