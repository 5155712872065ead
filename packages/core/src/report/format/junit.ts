import { plural } from '../../text/wording.js';
import { lacksSchema, NO_SCHEMA } from '../coverage.js';
import type { Group, Report } from '../report.js';
import { isUnchecked } from '../strict.js';
import { element, escaped, XML_DECLARATION } from './markup.js';
import { caveatsOf, groupsOf, labelOf, placeOf, subjectOf } from './text.js';

type Outcome = 'failure' | 'error' | 'skipped' | 'system-out' | undefined;

interface Case {
  classname: string;
  name: string;
  outcome: Outcome;
  message?: string;
  lines?: string[];
}

function groupCase(group: Group, status: Report['status']): Case {
  const lines = group.examples.map((each) =>
    [placeOf(each), subjectOf(each), each.message, each.hint].filter(Boolean).join('  '),
  );
  if (group.count > lines.length) lines.push(`and ${group.count - lines.length} more`);
  const harmless = isUnchecked(group.code) ? 'skipped' : 'system-out';
  const outcome = group.severity !== 'error' ? harmless : status === 'incomplete' ? 'error' : 'failure';
  return {
    classname: labelOf(group),
    name: group.title,
    outcome,
    message: `${group.severity}, ${plural(group.count, 'time')}`,
    lines,
  };
}

function testCase({ classname, name, outcome, message, lines = [] }: Case): string {
  const isOutput = outcome === 'system-out';
  const text = (isOutput ? [message, ...lines] : lines).map(escaped).join('\n');
  return element('testcase', { classname, name }, outcome ? [element(outcome, isOutput ? {} : { message }, text)] : []);
}

/** A test case for each distinct fault, for each check that found none, and for each that was skipped. */
export function junit(report: Report): string {
  const { checks, counts, status } = report;
  const ran = ['rulegate', ...(checks.schema ? ['xsd'] : []), ...checks.rules];
  const isQuiet = (rule: string): boolean => ![...counts, ...checks.skipped].some((each) => each.rule === rule);
  const cases: Case[] = [
    ...groupsOf(report).map((group) => groupCase(group, status)),
    ...caveatsOf(report)
      .filter(([code]) => code !== 'truncated')
      .map(([name, message]): Case => ({ classname: 'rulegate', name, outcome: 'system-out', message })),
    ...ran.filter(isQuiet).map(
      (rule): Case => ({
        classname: rule,
        name: rule === 'rulegate' ? 'The input can be read' : rule,
        outcome: undefined,
      }),
    ),
    ...[...checks.skipped, ...(lacksSchema(report) && isQuiet('xsd') ? [{ rule: 'xsd', reason: NO_SCHEMA }] : [])].map(
      ({ rule, reason }): Case => ({ classname: rule, name: rule, outcome: 'skipped', message: reason }),
    ),
  ];
  const tally = (outcome: Outcome): number => cases.filter((each) => each.outcome === outcome).length;
  const summary = { name: 'rulegate', tests: cases.length, failures: tally('failure'), errors: tally('error') };
  const suite = element('testsuite', { ...summary, skipped: tally('skipped') }, cases.map(testCase));
  return `${XML_DECLARATION}${element('testsuites', summary, [suite])}\n`;
}
