import type { Count, Finding, Group, Report, ReportFilter } from './report.js';

// The page shows, and the service downloads, what this picks. So it imports nothing but types.

type Kind = Omit<Count, 'count'>;

/** A group with all of it that the report holds. */
interface Picked extends Count {
  title: string;
  held: Finding[];
}

const keyOf = ({ rule, code, severity }: Kind): string => `${rule}\0${code}\0${severity}`;
const placeOf = ({ file, line, column, message }: Finding): string => `${file}\0${line}\0${column}\0${message}`;
export const sumOf = (all: readonly { count: number }[]): number => all.reduce((sum, { count }) => sum + count, 0);

function byKind<T extends Kind>(all: readonly T[]): Map<string, T[]> {
  const kinds = new Map<string, T[]>();
  for (const each of all) if (!kinds.get(keyOf(each))?.push(each)) kinds.set(keyOf(each), [each]);
  return kinds;
}

/** The findings of a group that are listed, and then those of its examples that are not. */
export function heldOf({ findings }: Report, group: Group): Finding[] {
  const listed = group.findings?.map((index) => findings[index]!) ?? [];
  if (listed.length >= group.count) return listed;
  const isListed = (example: Finding): boolean =>
    listed.some((each) => each.line === example.line && placeOf(each) === placeOf(example));
  return [...listed, ...group.examples.filter((example) => !isListed(example))];
}

/** Without groups that know their findings, as in the first release's reports, each kind is one group. */
function groupsIn(report: Report): Picked[] {
  if (report.groups?.every(({ findings }) => findings))
    return report.groups.map((group) => ({ ...group, held: heldOf(report, group) }));
  const kinds = byKind(report.findings);
  return report.counts.map((count) => {
    const held = kinds.get(keyOf(count)) ?? [];
    return { ...count, title: held[0]?.message ?? count.code, held };
  });
}

/** Each key press searches every finding, so its text is made once. */
const texts = new WeakMap<Finding, string>();

function textOf(finding: Finding): string {
  let text = texts.get(finding);
  if (text === undefined) {
    const { message, file, path = '', resource } = finding;
    text = [message, file, path, resource?.class, resource?.id].join('\n').toLowerCase();
    texts.set(finding, text);
  }
  return text;
}

const absentFrom = (text: string, words: string[]): string[] =>
  words.filter((word) => !text.toLowerCase().includes(word));

/** The groups of one kind, cut to a file and to some words. `inFile` is the kind's exact count in that file. */
function narrowed(groups: Picked[], file: string, words: string[], inFile: number | undefined): Picked[] {
  const { rule, code, severity } = groups[0]!;
  const wanted = absentFrom(`${rule}/${code}`, words);
  const picked = groups.map((group) => {
    const rest = absentFrom(group.title, wanted);
    const held = group.held.filter(
      (each) => (!file || each.file === file) && rest.every((word) => textOf(each).includes(word)),
    );
    const whole = !file ? group.count : groups.length === 1 ? inFile : undefined;
    return { ...group, held, count: (rest.length === 0 ? whole : undefined) ?? held.length };
  });
  // A file's exact count is known by kind, and not by group.
  const count = wanted.length === 0 && inFile !== undefined ? inFile - sumOf(picked) : 0;
  const unlisted = { rule, code, severity, count, title: `More faults with the code ${code}`, held: [] };
  return [...picked, unlisted].filter((each) => each.count > 0);
}

const SEVERITIES = ['error', 'warning', 'info'];

/**
 * The report with only the findings that fit. Counts stay exact, except that a word can be sought only in what is listed,
 * and in the titles and codes of the rest.
 */
export function filterReport(report: Report, by: ReportFilter): Report {
  const { severity, rule, file = '', search = '' } = by;
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const fits = (kind: Kind): boolean =>
    (!severity || kind.severity === severity) &&
    (!rule || [kind.rule, kind.code, `${kind.rule}/${kind.code}`].includes(rule));
  const inFile = new Map(
    file ? report.countsByFile?.map((each) => [keyOf(each), each.files.find(([name]) => name === file)?.[1]]) : [],
  );
  const kinds = [...byKind(groupsIn(report).filter(fits))]
    .map(([key, groups]) => narrowed(groups, file, words, inFile.get(key)))
    .filter((groups) => groups.length > 0);
  const counts = kinds.map((groups): Count => {
    const { rule, code, severity } = groups[0]!;
    return { rule, code, severity, count: sumOf(groups) };
  });
  const rank = (group: Picked): number => 2 * SEVERITIES.indexOf(group.severity) + Number(group.held.length === 0);
  const findings: Finding[] = [];
  const groups = kinds
    .flat()
    .sort((a, b) => rank(a) - rank(b) || b.count - a.count)
    .map(({ held, ...group }) => ({
      ...group,
      examples: held.slice(0, 3),
      findings: held.map((each) => findings.push(each) - 1),
    }));
  const totals = { error: 0, warning: 0, info: 0 };
  for (const each of counts) totals[each.severity] += each.count;
  const omitted = sumOf(counts) - findings.length;
  const { omitted: _omitted, countsByFile: _countsByFile, ...rest } = report;
  return {
    ...rest,
    ...{ totals, counts, findings, groups, truncated: omitted > 0 },
    ...(omitted > 0 && { omitted }),
    filtered: { by, of: sumOf(report.counts) },
  };
}
