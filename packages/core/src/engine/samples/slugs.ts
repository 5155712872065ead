import { isSlug } from '../../store/ruleset-finder.js';
import type { Engine } from '../engine.js';

/** Says why rules that are stored under this name could not be asked for by it, if they could not. */
export async function whyNoSlug({ resources }: Engine, name: string): Promise<string | undefined> {
  if (!isSlug(name)) return 'is no slug, which has letters, digits and the signs _ : . -';
  const words = ['default', 'none', ...resources.languages.flatMap((each) => (each.schemas ? each.name : []))];
  if (words.includes(name.toLowerCase())) return 'has a meaning of its own wherever rules are named';
  for (const language of resources.languages)
    if (await language.find?.({ name }, resources)) return 'is that of a built-in rule, which would run in its place';
  return undefined;
}
