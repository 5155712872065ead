import type { Explanation, Report } from '../../report/report.js';
import { CODES } from '../../report/triage/codes.js';
import { catalogueOf, profilesOf } from '../plan/find-rules.js';
import type { Resources } from '../resources.js';

/** What each code of a report means, so that the report can be read with nothing else at hand. */
export async function glossaryOf({ counts, files }: Report, resources: Resources): Promise<Explanation[]> {
  const mayBeBuiltIn = files.some(({ format }) => format === 'netex') && counts.some(({ code }) => !CODES.has(code));
  const [rules, profiles] = mayBeBuiltIn ? [await catalogueOf(resources), await profilesOf(resources)] : [[], []];
  const mend = 'Follow the hint or the message of each finding.';
  return [...new Map(counts.map((each) => [`${each.rule} ${each.code}`, each])).values()].map(({ rule, code }) => {
    const builtIn = rules.find(({ name, codes }) => name === rule && Object.hasOwn(codes, code));
    if (builtIn) return { rule, code, means: `${builtIn.summary}. ${builtIn.description}`, mend };
    const profile = profiles.find(({ summary }) => summary.name === rule)?.summary;
    const means = profile
      ? `${code} is a requirement of the profile ${rule}. ${profile.title}.`
      : `The rules ${rule} ask for this, under the name ${code}.`;
    return { rule, code, ...(CODES.get(code) ?? { means, mend }) };
  });
}
