import { didYouMean, list, shorten } from '../../text/wording.js';
import type { Evaluation, Miss } from './evaluation.js';
import type { Keywords, Node } from './node.js';
import { stepsOf, stepsTo } from './pointers.js';
import { canonical, isObject } from './values.js';
import { type Fault, faultOf, messageOf, shown } from './wording.js';

// A failed choice is one fault. Its hint tells what is wrong by the form that was meant.

const MAX_FORMS = 200;
const MISSES_OF_A_FORM = 20;
const SHOWN = 5;

/** A schema, and those that always apply with it. */
function certainParts(start: Node): Node[] {
  const parts = new Set([start]);
  for (const node of parts) {
    for (const { node: target } of node.targets.values()) parts.add(target);
    for (const schema of node.keywords.allOf ?? []) parts.add(node.child(schema));
  }
  return [...parts];
}

/** By key, the values that a form allows there, where it names them. */
function namedValues(form: Node): Map<string, unknown[]> {
  const named = new Map<string, unknown[]>();
  for (const part of certainParts(form))
    for (const [key, schema] of Object.entries(part.keywords.properties ?? {}))
      for (const { keywords } of certainParts(part.child(schema))) {
        const values: unknown[] | undefined = 'const' in keywords ? [keywords.const] : keywords.enum;
        if (values && values.length < (named.get(key)?.length ?? Infinity)) named.set(key, values);
      }
  return named;
}

/** The key by which forms differ, with each form's values there. */
type Tag = [key: string, values: unknown[][]];

/** OpenAPI's discriminator names a form by its schema's name, or by a mapping. */
function discriminatorOf({ schema }: Node, forms: Node[]): Tag[] {
  const { propertyName, mapping } = (schema as Keywords).discriminator ?? {};
  if (typeof propertyName !== 'string') return [];
  const valuesOf = ({ keywords: { $ref = '' } }: Node): unknown[] => {
    const name = stepsOf($ref).at(-1);
    const mapped = Object.keys(mapping ?? {}).filter((value) => [$ref, name].includes(mapping[value]));
    return mapped.length > 0 ? mapped : [name ?? []].flat();
  };
  return [[propertyName, forms.map(valuesOf)]];
}

const tags = new WeakMap<object, Tag[]>();

function tagsOf(node: Node, keyword: string, forms: Node[]): Tag[] {
  const choice = node.keywords[keyword];
  if (tags.has(choice)) return tags.get(choice)!;
  const named = forms.map(namedValues);
  const shared = [...(named.find(({ size }) => size > 0)?.keys() ?? [])].map(
    (key): Tag => [key, named.map((each) => each.get(key) ?? [])],
  );
  const differs = ([, values]: Tag): boolean =>
    new Set(values.filter(({ length }) => length > 0).map(canonical)).size > 1;
  return tags.set(choice, [...shared, ...discriminatorOf(node, forms)].filter(differs)).get(choice)!;
}

/** The forms that a value's tag leaves, with what to say of that. */
function meantForms({ node, keyword, value }: Miss): { forms: Node[]; said?: string } {
  const forms: Node[] = node.keywords[keyword].map((schema: unknown) => node.child(schema));
  const [key, values] =
    (isObject(value) && tagsOf(node, keyword, forms).find(([name]) => Object.hasOwn(value, name))) || [];
  if (key === undefined || !values) return { forms };
  const given = (value as Keywords)[key];
  const text = canonical(given);
  const chosen = forms.filter((_, index) => values[index]!.some((each) => canonical(each) === text));
  const tag = `Its ${shorten(key)} ${shown(given)}`;
  if (chosen.length > 0)
    return {
      forms: chosen,
      said: chosen.length === 1 ? `${tag} chooses form ${forms.indexOf(chosen[0]!) + 1}` : undefined,
    };
  const untagged = forms.filter(
    (form, index) => values[index]!.length === 0 && [form.keywords.type ?? 'object'].flat().includes('object'),
  );
  if (untagged.length > 0) return { forms: untagged };
  const known = values.flat();
  const near =
    typeof given === 'string' &&
    didYouMean(
      given,
      known.filter((each) => typeof each === 'string'),
    ).hint;
  return {
    forms: [],
    said: `${tag} is that of no form. They have ${list(known.map(shown), 'and')}.${near ? ` ${near}` : ''}`,
  };
}

const isOpenChoice = ({ keyword, detail }: Miss): boolean =>
  (keyword === 'oneOf' || keyword === 'anyOf') && detail === undefined;

/** The misses that are deepest in the value say the most. A constant or a type that differs only marks a form that was not meant. */
const rankOf = ({ at, keyword }: Miss): number =>
  stepsTo(at).length - (keyword === 'const' ? 1.5 : keyword === 'type' ? 0.25 : 0);

function hintOn(choice: Miss, evaluation: Evaluation): string | undefined {
  const { forms, said } = meantForms(choice);
  if (forms.length === 0) return said;
  const leaves: Miss[] = [];
  const waiting = forms.slice(0, MAX_FORMS).map((form) => ({ form, of: choice }));
  for (const { form, of } of waiting) {
    for (const miss of evaluation.missesOf(form, of.value, of.at, MISSES_OF_A_FORM)) {
      const inner = isOpenChoice(miss) ? meantForms(miss).forms.slice(0, MAX_FORMS - waiting.length) : [];
      if (inner.length === 0) leaves.push(miss);
      waiting.push(...inner.map((each) => ({ form: each, of: miss })));
    }
  }
  const first = leaves.toSorted((a, b) => rankOf(b) - rankOf(a)).slice(0, 10 * SHOWN);
  const messages = [...new Set(first.map((miss) => messageOf(faultOf(miss))))].slice(0, SHOWN).join('; ');
  return said
    ? `${said}. There, ${messages || 'it does not fit'}.`
    : `By the form that is meant, one or more of these apply: ${messages}.`;
}

/** It must be called while the evaluation is at that miss. */
export const explained = (miss: Miss, evaluation: Evaluation): Fault => ({
  ...faultOf(miss),
  ...(isOpenChoice(miss) && { hint: hintOn(miss, evaluation) }),
});
