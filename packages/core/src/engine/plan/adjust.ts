import type { Choice, Request } from '../../languages/language.js';
import { CheckFault } from '../../report/faults.js';
import { type Adjustment, SCHEMA_RULE } from '../../report/report.js';
import type { Run } from '../../report/run.js';
import { mattersToStrict } from '../../report/strict.js';
import { Adjustments, isLevel } from '../../report/triage/adjustments.js';
import { CODES, stopsCheck } from '../../report/triage/codes.js';
import { didYouMean } from '../../text/wording.js';
import type { Resources } from '../resources.js';
import { catalogueOf, profilesOf } from './find-rules.js';

/** One list of settings may serve datasets of several profiles. */
async function isOfProfile(code: string, resources: Resources): Promise<boolean> {
  for (const profile of await profilesOf(resources))
    if ((await profile.rules()).some(({ codes = {} }) => Object.hasOwn(codes, code))) return true;
  return false;
}

/**
 * Takes the settings that turn a code or a rule off, down or up out of `options`, and has the run apply them. A rule's
 * own option of the same name comes first.
 */
export async function adjust(
  run: Run,
  { options, choices, defaults }: Pick<Request, 'defaults'> & { options: Record<string, string>; choices: Choice[] },
  resources: Resources,
): Promise<void> {
  if (!Object.values(options).some((value) => isLevel(value.toLowerCase()))) return;
  const catalogue = await catalogueOf(resources);
  const chosen = choices.flatMap(({ document }) => document.rules);
  const rules = [...catalogue, ...chosen];
  const standing = [
    ...choices.flatMap(({ isStanding, document }) => (isStanding ? [document, ...document.rules] : [])),
    ...(defaults === 'standing' ? catalogue.filter(({ byDefault }) => byDefault) : []),
  ];
  const optionNames = rules.flatMap(({ name, options: own = {} }) =>
    Object.keys(own).flatMap((key) => [key, `${name}.${key}`]),
  );
  const codesOf = ({ codes = {} }: { name: string; codes?: object }): string[] => Object.keys(codes);
  const known = [
    SCHEMA_RULE,
    ...CODES.keys(),
    ...choices.map(({ document }) => document.name),
    ...rules.flatMap((rule) => [rule.name, ...codesOf(rule)]),
  ];
  const isKnown = (name: string): boolean => known.some((each) => each.toLowerCase() === name.toLowerCase());
  // The codes of a user's own rules are known only once they are found.
  const isOpen = choices.some(({ document }) => !document.isProfile && document.rules.some((rule) => !rule.codes));
  const all: Adjustment[] = [];
  for (const [given, value] of Object.entries(options)) {
    const to = value.toLowerCase();
    if (!isLevel(to) || optionNames.includes(given)) continue;
    delete options[given];
    const name = catalogue.find(({ aliases }) => aliases.includes(given))?.name ?? given;
    const refuse = (message: string, details = {}): void =>
      run.missRule('set', new CheckFault('bad-option', message, details));
    const code = name.slice(name.lastIndexOf('/') + 1);
    if (!isOpen && !isKnown(name) && !isKnown(code) && !(await isOfProfile(code, resources)))
      refuse(`There is no rule, code or option named ${name}`, didYouMean(code, known));
    else if (to !== 'error' && (stopsCheck(code) || (run.options.strict && mattersToStrict(code))))
      refuse(`${name} cannot be turned down, since it means that something was not checked`);
    else if (to !== 'error' && standing.some((rule) => rule.name.toLowerCase() === name.split('/')[0]!.toLowerCase()))
      refuse(`${name} is always applied here, and cannot be turned down`);
    else all.push({ name, to });
  }
  if (all.length === 0) return;
  run.findings.adjustments = new Adjustments(
    all,
    standing.map(({ name }) => name),
    choices.map(({ document }) => document),
  );
  const reason = standing.length > 0 ? 'Turned off, except in the rules that are always applied' : 'Turned off';
  for (const { name, to } of all) if (to === 'off') run.skip(name, reason);
}
