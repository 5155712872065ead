import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { isUrl, publicForm } from '../../fetch/fetch-error.js';
import { parseJsonTree } from '../../json/tree.js';
import type { Profile } from '../../options.js';
import { CheckFault, InputFault } from '../../report/faults.js';
import { SCHEMA_RULE } from '../../report/report.js';
import { isLevel } from '../../report/triage/adjustments.js';
import type { RuleResolver } from '../../resolve/rule-resolver.js';
import { nearest, quote } from '../../text/wording.js';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Greenlight's profiles have keys that mean nothing here, so only one that is nearly `key` is a mistake. */
function refuseNearMiss(object: object, key: string, file: string): void {
  const near = key in object ? undefined : Object.keys(object).find((each) => nearest(each, [key]));
  if (near)
    throw new CheckFault('bad-rule', `A profile has no key ${quote(near)}`, {
      hint: `Did you mean ${quote(key)}?`,
      file,
    });
}

function checked(value: unknown, file: string): Profile {
  const scripts = isObject(value) && value.scripts;
  const isScript = (script: unknown): boolean =>
    isObject(script) && typeof script.name === 'string' && isObject(script.config ?? {});
  if (Array.isArray(scripts) && scripts.length > 0 && scripts.every(isScript)) {
    for (const script of scripts) {
      refuseNearMiss(script, 'config', file);
      if (script.name === SCHEMA_RULE) refuseNearMiss(script.config ?? {}, 'schema', file);
    }
    const odd = Object.entries(Object((value as Record<string, unknown>).set)).find(
      ([, level]) => !isLevel(String(level)),
    );
    if (odd)
      throw new CheckFault('bad-rule', `In a profile's set, ${quote(odd[0])} must be off, info, warning or error`, {
        hint: 'Options stand in the config of their script.',
        file,
      });
    return value as unknown as Profile;
  }
  if (isObject(value) ? '$schema' in value || 'properties' in value : Array.isArray(value))
    throw new CheckFault(
      'bad-rule',
      `This is a ${Array.isArray(value) ? 'ruleset' : 'JSON Schema'}, and not a profile`,
      { hint: 'Give it with -r, or as `rules`.', file },
    );
  const hint = 'Write: {"name": "…", "scripts": [{"name": "RULE", "config": {}}]}';
  throw new CheckFault('bad-rule', 'A profile needs a list of scripts, each with a name', { hint, file });
}

/** Paths in a profile are relative to it. */
function anchored(profile: Profile, folder: string): Profile {
  const near = (value: unknown): unknown =>
    typeof value === 'string' &&
    /[./\\]/.test(value) &&
    !isAbsolute(value) &&
    existsSync(join(folder, value.replace(/#.*/, '')))
      ? join(folder, value)
      : value;
  const scripts = profile.scripts.map(({ name, config }) => ({
    name: near(name) as string,
    config: Object.fromEntries(
      Object.entries(config ?? {}).map(([key, value]) => [
        key,
        ['list', 'schema', 'stopRegister', 'organisations'].includes(key) ? near(value) : value,
      ]),
    ),
  }));
  return { ...profile, scripts };
}

/**
 * Reads a profile that is given as an object, as JSON, or by a path or a URL. One that was fetched is never trusted.
 * @throws CheckFault
 */
export async function loadProfile(
  source: string | Profile,
  trusted: boolean,
  resolver: RuleResolver,
): Promise<{ profile: Profile; trusted: boolean }> {
  if (typeof source !== 'string') return { profile: checked(source, 'profile'), trusted };
  const isText = source.trimStart().startsWith('{');
  const file = isText ? 'profile' : publicForm(source);
  const text = isText ? source : await resolver.readText(source, trusted);
  try {
    parseJsonTree(text, resolver.limits);
  } catch (error) {
    if (!(error instanceof InputFault)) throw error;
    throw isUrl(source)
      ? new CheckFault('bad-rule', 'This URL does not hold JSON', { file })
      : new CheckFault('bad-rule', error.message, { ...error.details, file });
  }
  const profile = checked(JSON.parse(text), file);
  return isText || isUrl(source)
    ? { profile, trusted: isText && trusted }
    : { profile: anchored(profile, dirname(source)), trusted };
}
