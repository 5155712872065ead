import { bySeverity } from '../order.js';
import type { BaselineEntry, Finding, Report, Severity } from '../report.js';

/** What tells one fault from another, and stays the same when the data is moved about. */
export type Fault = Required<Omit<BaselineEntry, 'count'>>;

/** From the mildest. */
export const SEVERITIES: readonly Severity[] = ['info', 'warning', 'error'];

/** The end of a message that changes though the fault does not: with the day of the check, or the number of files. */
const PASSING = /, (?:today|in [\d,]+ days?|[\d,]+ days? ago|and there are \d+ more)$/;

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The faults of a report's findings, in their order. */
export function faultsOf({ findings, files }: Report): Fault[] {
  const names = files.map(({ name }) => name).sort((a, b) => b.length - a.length);
  const file = `(?:${names.map(literally).join('|')})(?![\\w/-])`;
  const place = new RegExp(` (?:on line \\d+(?: of ${file})?|in ${file})`, 'g');
  const wordingOf = ({ message, resource, path }: Finding): string => {
    // A path leads to one value, so what was found there adds nothing. In an object, it may be all that tells two apart.
    const asked = path && !resource ? message.split(', but ')[0]! : message;
    return asked.replace(place, ' elsewhere').replace(PASSING, '');
  };
  return findings.map((finding) => {
    const { rule, code, severity, resource, path = '' } = finding;
    const object = resource ? `${resource.class} ${resource.id}` : path;
    return { rule, code, object, severity, message: wordingOf(finding) };
  });
}

export const keyOf = ({ rule, code, object, severity, message }: Omit<BaselineEntry, 'count'>): string =>
  [rule, code, object, severity, message].join('\0');

/** Spends a baseline's counts on faults. It gives the indexes of those that are known, and what is left of each entry. */
export function matchFaults(
  faults: readonly (Fault | undefined)[],
  baseline: readonly BaselineEntry[],
): { known: Set<number>; left: BaselineEntry[] } {
  const left = new Map<string, BaselineEntry>();
  for (const entry of baseline)
    left.set(keyOf(entry), { ...entry, count: entry.count + (left.get(keyOf(entry))?.count ?? 0) });
  const known = new Set<number>();
  const spend = (index: number, key: string): void => {
    const entry = known.has(index) ? undefined : left.get(key);
    if (!entry?.count) return;
    entry.count--;
    known.add(index);
  };
  for (const [index, fault] of faults.entries()) if (fault) spend(index, keyOf(fault));
  // Where a count does not reach to all, the gravest are left to be shown.
  const rest = faults
    .flatMap((fault, index) => (fault && !known.has(index) ? [{ fault, index }] : []))
    .sort((a, b) => bySeverity(b.fault, a.fault));
  for (const { fault, index } of rest) {
    for (const severity of SEVERITIES.slice(SEVERITIES.indexOf(fault.severity) + 1))
      spend(index, keyOf({ ...fault, severity }));
    // An entry of format 1 has neither a severity nor a message.
    spend(index, keyOf({ rule: fault.rule, code: fault.code, object: fault.object }));
  }
  return { known, left: [...left.values()] };
}
