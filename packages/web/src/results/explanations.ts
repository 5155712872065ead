import type { Report, RuleInfo } from '@rulegate/core/types';

/** A report that was stored by the first release has no glossary, so the catalogue stands in. */
export function explanationOf(
  { rule, code }: { rule: string; code: string },
  { glossary }: Report,
  rules: RuleInfo[],
): string | undefined {
  const entry = glossary?.find((each) => each.rule === rule && each.code === code);
  const known = rules.find(({ name }) => name === rule);
  return entry ? `${entry.means} ${forPage(entry.mend)}` : known && `${known.summary}. ${known.description}`;
}

/** A hint in the words of the page, which has no command line. */
export const forPage = (hint: string): string =>
  hint
    .replace(/,? or install it: rulegate .*?(?=\. [A-Z]|$)/, '')
    .replace(/\bRun `rulegate [^`]*`[^.]*\./, '')
    .replace(/with -r, or as `rules`|with -r\b/, 'as rules')
    .replace(/with -([sp]), or as `(\w+)`/, 'as the $2')
    .replace(/(^|\s)-s (?=\S)/g, '$1the schema ')
    .replace(/(^|\s)-p (?=\S)/g, '$1the profile ')
    .replace(/(^|\s)--set (\S+?)=\S*[^\s.,]/g, '$1the option $2')
    .trim();
