import type { Explanation, Report } from '../../report/report.js';
import { CODES } from '../../report/triage/codes.js';
import { catalogueOf, profilesOf } from '../plan/find-rules.js';
import type { Resources } from '../resources.js';

const distinct = (sentences: string[]): string => [...new Set(sentences)].join(' ');

/** What each code of a report means, so that the report can be read with nothing else at hand. */
export async function glossaryOf({ counts, files }: Report, resources: Resources): Promise<Explanation[]> {
  const mayBeBuiltIn = files.some(({ format }) => format === 'netex') && counts.some(({ code }) => !CODES.has(code));
  const [rules, profiles] = mayBeBuiltIn ? [await catalogueOf(resources), await profilesOf(resources)] : [[], []];
  const used = profiles.filter(({ summary }) => counts.some(({ rule }) => rule === summary.name));
  const described = new Map(
    await Promise.all(used.map(async ({ summary, describe }) => [summary.name, await describe()] as const)),
  );
  const mend = 'Follow the hint or the message of each finding.';
  return [...new Map(counts.map((each) => [`${each.rule} ${each.code}`, each])).values()].map(({ rule, code }) => {
    const builtIn = rules.find(({ name, codes }) => name === rule && Object.hasOwn(codes, code));
    if (builtIn) return { rule, code, means: `${builtIn.summary}. ${builtIn.description}`, mend };
    const profile = described.get(rule);
    const rows = profile?.codes.filter((each) => each.code === code) ?? [];
    if (rows.length > 0) {
      const demands = distinct(rows.map(({ summary }) => `${summary}.`));
      const means = `${demands} The profile ${rule} checks this under "${rows[0]!.subject}".`;
      return { rule, code, means, mend: distinct(rows.map(({ hint }) => hint)) || mend };
    }
    const means = `This is a demand of the rules ${rule}, which are not built in. Their author can say why they make it.`;
    return { rule, code, ...(CODES.get(code) ?? { means, mend }) };
  });
}
