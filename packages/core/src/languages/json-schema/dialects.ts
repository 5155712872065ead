export const DRAFTS = ['4', '6', '7', '2019-09', '2020-12'] as const;

export type Draft = (typeof DRAFTS)[number];

/** What the keywords of a schema mean. */
export interface Dialect {
  draft: Draft;
  keywords: ReadonlySet<string>;
}

const words = (text: string): string[] => text.split(' ');

// `const`, `contains`, `propertyNames` and `if` came after draft 4, but whoever writes them there means them.
const VALIDATION = words(
  'type enum const multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength pattern minItems maxItems uniqueItems minProperties maxProperties required nullable',
);
const APPLICATORS = words(
  'allOf anyOf oneOf not if then else items contains properties patternProperties additionalProperties propertyNames dependencies',
);
const COMMON = [...VALIDATION, ...APPLICATORS, '$ref', 'format'];
const LATER_VALIDATION = words('dependentRequired minContains maxContains');
const UNEVALUATED = words('unevaluatedItems unevaluatedProperties');
const LATER = [...COMMON, ...LATER_VALIDATION, ...UNEVALUATED, 'dependentSchemas'];

const KEYWORDS: Record<Draft, string[]> = {
  '4': [...COMMON, 'additionalItems'],
  '6': [...COMMON, 'additionalItems'],
  '7': [...COMMON, 'additionalItems'],
  '2019-09': [...LATER, 'additionalItems', '$recursiveRef'],
  '2020-12': [...LATER, 'prefixItems', '$dynamicRef'],
};

/** Those that ask something in some draft. */
export const ALL_KEYWORDS: ReadonlySet<string> = new Set(Object.values(KEYWORDS).flat());

/** These ask nothing. */
export const NOTES = words(
  '$schema $id id $anchor $dynamicAnchor $recursiveAnchor $vocabulary $comment $defs definitions title description default example examples deprecated readOnly writeOnly contentEncoding contentMediaType contentSchema discriminator externalDocs xml',
);

/** The keywords whose values are schemas, or hold some. */
export const WITH_SCHEMA = words(
  'not if then else items additionalItems contains unevaluatedItems additionalProperties propertyNames unevaluatedProperties',
);
export const WITH_LIST = words('allOf anyOf oneOf prefixItems items');
export const WITH_MAP = words('properties patternProperties dependencies dependentSchemas');

export const dialectOf = (draft: Draft): Dialect => ({ draft, keywords: new Set(KEYWORDS[draft]) });

const without = ({ draft, keywords }: Dialect, gone: string[]): Dialect => ({
  draft,
  keywords: new Set([...keywords].filter((keyword) => !gone.includes(keyword))),
});

/** Up to draft 7, whatever stands beside `$ref` counts for nothing. */
export const refStandsAlone = ({ draft }: Dialect): boolean => draft.length === 1;

export const dialectOfOpenApi = (version: string): Dialect =>
  version.startsWith('3.0') ? dialectOf('4') : without(dialectOf('2020-12'), ['nullable']);

export function dialectAt(uri: string): Dialect | undefined {
  if (/^https:\/\/spec\.openapis\.org\/oas\/3\.[1-9]\/dialect\//.test(uri)) return dialectOfOpenApi('3.1');
  const name = /^https?:\/\/json-schema\.org\/(?:draft-0|draft\/)([\d-]+)\/schema#?$/.exec(uri)?.[1];
  const draft = DRAFTS.find((each) => each === name);
  return draft && dialectOf(draft);
}

const VOCABULARIES: Record<string, string[]> = {
  validation: [...VALIDATION, ...LATER_VALIDATION],
  applicator: [...APPLICATORS, 'prefixItems', 'additionalItems', 'dependentSchemas'],
  unevaluated: UNEVALUATED,
};
const VOCABULARY = /^https:\/\/json-schema\.org\/draft\/[\d-]+\/vocab\/([\w-]+)$/;

/** The dialect of a metaschema that lists these vocabularies. It gives the URI of one that it needs, if that is not known. */
export function withVocabularies(dialect: Dialect, listed: Record<string, unknown>): Dialect | string {
  const unknown = Object.keys(listed).find((uri) => listed[uri] === true && !VOCABULARY.test(uri));
  const names = Object.keys(listed).map((uri) => VOCABULARY.exec(uri)?.[1]);
  if (dialect.draft === '2019-09' && names.includes('applicator')) names.push('unevaluated');
  return (
    unknown ??
    without(
      dialect,
      Object.entries(VOCABULARIES).flatMap(([name, keywords]) => (names.includes(name) ? [] : keywords)),
    )
  );
}
