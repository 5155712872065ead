import { stat } from 'node:fs/promises';
import { isUrl } from '../../fetch/fetch-error.js';
import type { Language, NamedProfile, Reference, RuleDocument } from '../../languages/language.js';
import { isRuleText, type Pins, type RuleSource } from '../../options.js';
import { CheckFault, reasonOf } from '../../report/faults.js';
import type { RuleInfo } from '../../report/rule-info.js';
import { partOf } from '../../resolve/rule-resolver.js';
import type { RuleFiles } from '../../store/revisions.js';
import { didYouMean, shorten } from '../../text/wording.js';
import type { Resources } from '../resources.js';

/** What a report calls rules that could not be had. */
export function nameOf(source: RuleSource): string {
  const name = typeof source === 'string' ? source : source.name;
  return typeof name === 'string' ? name : 'rules';
}

/** The text of rules that were given as text, or as the object that their JSON parses to. */
export function textOf(source: Exclude<RuleSource, string>): string | undefined {
  if ('text' in source && typeof source.text === 'string') return source.text;
  const isCode = 'summary' in source || Object.values(source).some((member) => typeof member === 'function');
  if (isCode && typeof source.name === 'string') return undefined;
  try {
    if (!isCode) return JSON.stringify(source, null, 2);
  } catch (error) {
    throw new CheckFault('bad-rule', `This object cannot be written as JSON: ${reasonOf(error)}`);
  }
  throw new CheckFault('bad-rule', 'This object is neither JSON nor a rule with a name', {
    hint: 'Give a JSON Schema, or what defineRule has made.',
  });
}

export const isFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (found) => !found.isDirectory(),
    () => false,
  );

/** The rules that any language knows by name. */
export async function catalogueOf(resources: Resources): Promise<RuleInfo[]> {
  return (await Promise.all(resources.languages.map((language) => language.catalogue?.(resources) ?? []))).flat();
}

type OwnedProfile = NamedProfile & { language: Language };

export async function profilesOf({ languages }: Resources): Promise<OwnedProfile[]> {
  const lists = languages.map(async (language) =>
    ((await language.profiles?.()) ?? []).map((each) => ({ ...each, language })),
  );
  return (await Promise.all(lists)).flat();
}

export async function profileNamed(name: string, resources: Resources): Promise<OwnedProfile | undefined> {
  if (!/^[a-z-]+$/i.test(name)) return undefined;
  return (await profilesOf(resources)).find(({ summary }) => summary.name === name.toLowerCase());
}

export async function rulesOfProfile({ language, summary, rules }: OwnedProfile): Promise<RuleDocument> {
  return { language, name: summary.name, text: '', rules: await rules(), findings: [], isProfile: true };
}

async function askLanguages(
  name: string,
  reference: Reference,
  resources: Resources,
): Promise<RuleDocument | undefined> {
  for (const language of resources.languages) {
    const rules = await language.find?.(reference, resources);
    if (rules) return { language, name, text: '', rules, findings: [] };
  }
  return undefined;
}

function heldRule(name: string, resources: Resources): RuleDocument | undefined {
  for (const language of resources.languages) {
    const rule = language.held?.(name, resources);
    if (rule) return { language, name, text: '', rules: [rule], findings: [], isHeld: true };
  }
  return undefined;
}

/**
 * Finds and compiles the rules that one source stands for.
 * @throws CheckFault
 */
export async function findRules(...given: Parameters<typeof lookUp>): Promise<RuleDocument> {
  const [document, trusted] = [await lookUp(...given), given[1]];
  const refusals = trusted || document.stored ? [] : document.rules.flatMap(({ ifUntrusted }) => ifUntrusted ?? []);
  return refusals.length > 0 ? { ...document, findings: refusals } : document;
}

async function lookUp(
  source: RuleSource,
  trusted: boolean,
  resources: Resources,
  { reveal = false, pins }: { reveal?: boolean; pins?: Pins } = {},
): Promise<RuleDocument> {
  const { resolver } = resources;
  if (typeof source !== 'string') {
    if (typeof source !== 'object') throw new CheckFault('bad-rule', `Rules cannot be given as a ${typeof source}`);
    const text = textOf(source);
    const files = 'text' in source && 'files' in source ? (source.files as RuleFiles | undefined) : undefined;
    if (text !== undefined) return resolver.fromText(nameOf(source), text, files);
    return (await askLanguages(nameOf(source), { object: source }, resources))!;
  }
  if (isRuleText(source)) return resolver.fromText('rules', source);
  if (isUrl(source)) return resolver.fromUrl(source, trusted, reveal);
  if (trusted && (await isFile(source)))
    return (await askLanguages(source, { path: source }, resources)) ?? resolver.fromFile(source);
  const [, whole, fragment] = /^([^#]+)#(.+)$/.exec(source) ?? [];
  if (whole) return partOf(await lookUp(whole, trusted, resources, { reveal, pins }), fragment!);
  // A built-in name is one word. Most slugs are not, and so never load a catalogue.
  const isWord = /^[\w-]+(\.js)?$/.test(source);
  const builtIn = isWord ? await askLanguages(source, { name: source }, resources) : undefined;
  const found = builtIn ?? heldRule(source, resources) ?? (await resolver.fromStore(source, pins));
  if (found) return found;
  const profile = await profileNamed(source, resources);
  if (profile) return rulesOfProfile(profile);
  const message = `There is no built-in rule${trusted ? ', file' : ''} or stored ruleset named ${shorten(source, 200)}`;
  const known = isWord
    ? [...(await catalogueOf(resources)), ...(await profilesOf(resources)).map(({ summary }) => summary)]
    : [];
  const names = known.map(({ name }) => name);
  throw new CheckFault('rule-not-found', message, didYouMean(source, names));
}
