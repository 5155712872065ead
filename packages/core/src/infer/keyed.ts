// Tells objects whose keys are data, such as ids, from records. A rule that listed such keys would fit no other message.
import type { Field } from './field.js';

const ID = /^\d|\d{4}|^(?=.*\d)[\da-f-]{12,}$|[/*\\]|.@|[_-]\d{3}$/i;
/** So many names that differ only in their numbers are a series, and so many objects of one make are a collection. */
const SERIES = 10;
/** With fewer objects than this, nothing shows which names come back. */
const WITNESSES = 5;

/** By what `keyOf` gives, how many fields have it. */
function tally(fields: readonly Field[], keyOf: (field: Field) => string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of fields.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

const commonest = (fields: readonly Field[], keyOf: (field: Field) => string): number =>
  Math.max(0, ...tally(fields, keyOf).values());

const stemOf = ({ name }: Field): string => name.replace(/\d+/g, '0');
const makeOf = ({ children }: Field): string => children.map(({ name }) => name).join();
const kindOf = ({ traits, values }: Field): string => (traits.has('object') ? 'object' : (values.types.at(-1) ?? ''));

/** Whether each object has only a few of the names, and all hold the same kind of value. */
function isSparse({ children, occurrences }: Field): boolean {
  const held = children.reduce((sum, { holders }) => sum + holders, 0);
  return (
    occurrences > 1 &&
    children.length >= SERIES &&
    held <= (occurrences * children.length) / Math.min(occurrences / 1.5, 4) &&
    commonest(children, kindOf) >= 0.9 * children.length
  );
}

function isCollection({ children }: Field): boolean {
  const lines = children.filter((child) => child.children.length > 0);
  return commonest(lines, makeOf) >= Math.max(SERIES, 0.8 * children.length);
}

/** Drops the children of an object whose names are data, apart from those that nearly every such object has. */
export function dropKeys(field: Field): void {
  if (!field.isJsonObject) return;
  const { children, occurrences } = field;
  const stems = tally(children, stemOf);
  const ids = children.filter((child) => ID.test(child.name) || stems.get(stemOf(child))! >= SERIES);
  const isOfIds = ids.length >= 0.8 * children.length || ids.length >= SERIES;
  // With few objects to go by, some paths among values of one kind show that the other keys are data too.
  const hasPaths = children.filter(({ name }) => name.includes('/')).length > 1;
  const isMap = isSparse(field) || isCollection(field) || (hasPaths && commonest(children, kindOf) === children.length);
  const suspects = isMap && ids.length < 0.8 * children.length ? children : isOfIds ? ids : [];
  const keys = suspects.filter(({ holders }) => occurrences < WITNESSES || holders < 0.9 * occurrences);
  if (keys.length === 0) return;
  field.drop(keys);
  field.traits.add('keyed');
}
