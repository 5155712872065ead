import { fieldKey } from '../../xsd/field-names.js';
import table from './generated/classes.json' with { type: 'json' };

// The class table, which `npm run classes` derives from the schemas. Each entry is a list of names with spaces between.

function lookup(entries: Record<string, string>): (key: string) => readonly string[] | undefined {
  const parsed = new Map<string, string[]>();
  return (key) => {
    const known = parsed.get(key);
    if (known !== undefined || !Object.hasOwn(entries, key)) return known;
    return parsed.set(key, entries[key]!.split(' ').filter(Boolean)).get(key);
  };
}

export const ancestorsOf = lookup(table.ancestors);
const headsOf = lookup(table.heads);
const targetsOf = lookup(table.references);

export const classNames = (): string[] => Object.keys(table.ancestors);

export const isKnownClass = (name: string): boolean => ancestorsOf(name) !== undefined;

/** Whether `name` is the class `of`, or a descendant of it. */
export const isKindOf = (name: string, of: string): boolean =>
  name === of || (ancestorsOf(name)?.includes(of) ?? false);

const NO_CLASSES: readonly string[] = [];

/** The class that a reference expects under this parent, and then any others that it may point to. None means any. */
export const allowedTargets = (reference: string, parent: string): readonly string[] =>
  targetsOf(`${parent}/${reference}`) ?? targetsOf(reference) ?? NO_CLASSES;

/** A class that the table does not know, such as a national extension, is not refused. */
export const fitsTarget = (name: string, allowed: readonly string[]): boolean =>
  allowed.length === 0 || !isKnownClass(name) || allowed.some((each) => isKindOf(name, each));

const filled = new Map<string, string[]>();

/** The fields that an element fills: its own name first, and then the heads of its substitution group. */
export function fieldsFilledBy(local: string): string[] {
  if (!filled.has(local)) {
    if (filled.size > 20_000) filled.clear();
    filled.set(local, [local, ...(headsOf(local) ?? [])].map(fieldKey));
  }
  return filled.get(local)!;
}
