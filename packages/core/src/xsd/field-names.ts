// One scheme names fields everywhere: in typed objects, in the NeTEx model and in rulesets.

const wordsOf = (local: string): string[] =>
  local
    .replace(/_(Dummy)?$/, '')
    .split(/[-_.]+/)
    .filter((word) => word !== '');

/** An element's or attribute's name in camelCase. The `_` and `_Dummy` of NeTEx's abstract heads are dropped. */
export function fieldName(local: string): string {
  const [first = '', ...rest] = wordsOf(local);
  const lowered = first.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
  return lowered + rest.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('') || local;
}

const keys = new Map<string, string>();

/** What two spellings of one field share: `journey_pattern_ref`, `journeyPatternRef` and `JourneyPatternRef`. */
export function fieldKey(name: string): string {
  if (keys.size > 20_000) keys.clear();
  return keys.get(name) ?? keys.set(name, (wordsOf(name).join('') || name).toLowerCase()).get(name)!;
}
