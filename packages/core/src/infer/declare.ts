// Decides what a rule says of each field. Whatever CXIO cannot say is left undeclared, and so passes.
import { fold } from '../languages/cxio/syntax/literals.js';
import { plural } from '../text/wording.js';
import { Field } from './field.js';
import { dropKeys } from './keyed.js';
import type { Type } from './values.js';

export interface Declared {
  /** A `remark` declares nothing. */
  keyword: 'item' | 'line' | 'text' | 'case strict' | 'remark';
  name?: string;
  type?: Type;
  /** With none, there may be any number. */
  occurrence?: 'once' | 'optional' | 'many';
  values?: string[];
  note?: string;
  body?: Declared[];
}

const ID = /(^[iI][dD]|[a-z_ -]I[dD]|[_ -]id)s?$/;
/** Samples may have few names or places, but the next message will have another. */
const FREE_TEXT = /(name|ref|title|label|text|description|comment|note|author|user|city|street|version)s?$/i;
/** Where no quotes tell text from numbers, such a name does: the next one may be `0150`, `42A` or `1.2.3`. */
const NO_QUANTITY = /(name|ref|reference|code|zip|phone|version|sku)$/i;
/** It takes so many to show that such ids are always numbers. */
const NUMERIC_IDS = 30;
/** In an object with a crowd of names, those that a small share and a small number of the objects have are noise. */
const [CROWD, RARE_SHARE, RARE_COUNT] = [30, 0.05, 20];

const remark = (note: string, name?: string): Declared => ({ keyword: 'remark', name, note });

function occurrenceOf({ holders, traits }: Field, parent: Field): Declared['occurrence'] {
  const isAlways = holders === parent.occurrences;
  if (traits.has('repeats')) return isAlways ? 'many' : undefined;
  return isAlways ? 'once' : 'optional';
}

function valuesOf({ name, values }: Field, isStrict: boolean): string[] | undefined {
  const all = ID.test(name) || FREE_TEXT.test(name) ? undefined : values.enumeration;
  return all?.filter((value, i) => isStrict || all.findIndex((other) => fold(other) === fold(value)) === i);
}

function typeOf({ name, values: { types, filled } }: Field): Type | undefined {
  const isNumeric = types[0] === 'int' || types[0] === 'decimal';
  const isLabel = NO_QUANTITY.test(name) || (ID.test(name) && filled < NUMERIC_IDS);
  return isNumeric && isLabel && types.includes('string') ? 'string' : types[0];
}

function itemOf(field: Field, isStrict: boolean): Partial<Declared> {
  const { types, filled, hasEmpty, lookalikes, nearMiss } = field.values;
  const type = typeOf(field);
  if (filled === 0) return { type: hasEmpty ? 'string' : undefined, note: 'always empty' };
  if (!type || (hasEmpty && !types.includes('string'))) return { note: nearMiss ?? 'of mixed types' };
  if (type !== 'string') return hasEmpty ? { type: 'string', note: `${type}, or empty` } : { type };
  const note = NO_QUANTITY.test(field.name) || ID.test(field.name) ? undefined : (lookalikes[0]?.note ?? nearMiss);
  const values = valuesOf(field, isStrict);
  return values ? { type, values } : { type, note };
}

function textOf(field: Field, isStrict: boolean): Declared {
  const { filled, hasEmpty } = field.values;
  const type = filled > 0 ? typeOf(field) : 'string';
  const values = type === 'string' ? valuesOf(field, isStrict)?.filter(Boolean) : undefined;
  return { keyword: 'text', type, values, occurrence: hasEmpty ? 'optional' : undefined };
}

function declare(field: Field, parent: Field, isStrict: boolean): Declared {
  const { name, traits } = field;
  const mustBeLine = traits.has('object') || traits.has('parent-element');
  if (traits.has('unfollowed')) return remark('not declared, since it has too many spellings', name);
  if (traits.has('nested-array')) return remark('not declared, since it has arrays inside arrays', name);
  if (mustBeLine && traits.has('scalar'))
    return remark('not declared, since it is sometimes an item and sometimes a line', name);
  if (field.occurrences === 0 && !traits.has('column')) return remark('not declared, since it never has a value', name);
  const occurrence = occurrenceOf(field, parent);
  if (!mustBeLine && (traits.has('scalar') || !traits.has('attributes')))
    return { keyword: 'item', name, occurrence, ...itemOf(field, isStrict) };
  const body = bodyOf(field, isStrict);
  return { keyword: 'line', name, occurrence, body: traits.has('text') ? [textOf(field, isStrict), ...body] : body };
}

/** One field for all the spellings of a name. */
function joined(twins: Field[]): Field {
  if (twins.length === 1) return twins[0]!;
  const all = new Field(twins.reduce((a, b) => (b.holders > a.holders ? b : a)).name);
  for (const twin of twins) all.absorb(twin);
  return all;
}

/** Names that a table's columns could as well have as values. */
const lacksHeader = ({ traits, children }: Field): boolean =>
  traits.has('column') && children.some(({ name, values }) => values.resembles(name));

export function bodyOf(field: Field, inheritsStrict = false): Declared[] {
  const { traits, occurrences } = field;
  dropKeys(field);
  const needsStrict = !inheritsStrict && traits.has('case-matters') && field.spellings.size < field.children.length;
  const isStrict = inheritsStrict || needsStrict;
  const children = isStrict ? field.children : [...new Set(field.children.map(({ twins }) => twins))].map(joined);
  const isCrowded = field.isJsonObject && children.length > CROWD;
  const common = children.filter(
    ({ holders }) => !isCrowded || holders === 0 || holders >= Math.min(RARE_SHARE * occurrences, RARE_COUNT),
  );
  const body = common.map((child) => declare(child, field, isStrict));
  if (field.name === '' && lacksHeader(field))
    body.unshift(remark('some names look like values: is the first row a header?'));
  if (needsStrict) body.unshift({ keyword: 'case strict', note: 'some names differ only in case' });
  if (common.length < children.length)
    body.push(remark(`not declared: ${plural(children.length - common.length, 'rare name')}`));
  if (traits.has('keyed'))
    body.push(remark(`${common.length > 0 ? 'its other' : 'its'} keys vary, and are not declared`));
  if (traits.has('full')) body.push(remark('not declared: more names, or more levels, than are followed'));
  if (traits.has('odd-names')) body.push(remark('not declared: names that are very long, or have control characters'));
  return body;
}
