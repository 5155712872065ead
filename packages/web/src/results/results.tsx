import { lacksSchema } from '@rulegate/core/coverage';
import { glance } from '@rulegate/core/glance';
import type { Finding, Group, Report, RuleInfo } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { number, Select } from '../parts.js';
import { useParameters } from '../state/address.js';
import { CheckAgain } from './check-again.js';
import { ruleOf } from './explanations.js';
import { GroupCard, Paged, SEVERITY_NAMES } from './findings.js';
import { NoSchema } from './no-schema.js';
import { Chart, Coverage, Downloads, Verdict } from './overview.js';

interface Props {
  report: Report;
  name: string;
  path: string;
  rules: RuleInfo[];
}

/** Of each code. A service keeps no more. */
const MOST = 10_000;

const alone = (finding: Finding): Group => ({ ...finding, count: 1, title: finding.message, examples: [finding] });

/** Every finding that the report holds, in its list or as an example, once. */
function allFindings({ findings, groups = [] }: Report): Finding[] {
  const all = [...findings, ...groups.flatMap(({ examples }) => examples)];
  return [
    ...new Map(
      all.map((each) => [JSON.stringify([each.file, each.line, each.column, each.rule, each.message]), each]),
    ).values(),
  ];
}

const choices = (all: string, values: string[]): [string, string][] => [
  ['', all],
  ...[...new Set(values)].map((value): [string, string] => [value, value]),
];

export function Results({ report, name, path, rules }: Props): JSX.Element {
  const [filter, setFilter] = useParameters({ severity: '', rule: '', file: '', view: 'groups' });
  const change = (key: keyof typeof filter) => (value: string) => setFilter({ ...filter, [key]: value });
  const findings = useMemo(() => allFindings(report), [report]);
  const id = path.split('/').at(-1)!;
  const { severity, rule, file } = filter;
  // A group spans files, so a filter by file shows single findings.
  const isGrouped = filter.view === 'groups' && file === '' && report.groups !== undefined;
  const shown = (
    isGrouped ? report.groups! : findings.filter((each) => file === '' || each.file === file).map(alone)
  ).filter((each) => (severity === '' || each.severity === severity) && (rule === '' || ruleOf(each) === rule));
  const total = report.counts.reduce((sum, { count }) => sum + count, 0);
  return (
    <>
      <Verdict report={report} name={name} />
      {lacksSchema(report) && <NoSchema report={report} id={id} />}
      {report.summary && <section class="panel glance" dangerouslySetInnerHTML={{ __html: glance(report) }} />}
      <div class="results">
        <section class="findings">
          <h2>{total > 0 ? 'What to mend' : 'Nothing was found'}</h2>
          {total > 0 && (
            <div class="filters">
              <Select
                label="Severity"
                value={severity}
                options={[['', 'All'], ...Object.entries(SEVERITY_NAMES)]}
                onChange={change('severity')}
              />
              <Select
                label="Rule"
                value={rule}
                options={choices('All', report.counts.map(ruleOf))}
                onChange={change('rule')}
              />
              <Select
                label="File"
                value={file}
                options={choices('All', findings.flatMap((each) => each.file || []).sort())}
                onChange={change('file')}
              />
              <Select
                label="Show"
                value={isGrouped ? 'groups' : 'single'}
                options={[
                  ['groups', 'Grouped'],
                  ['single', 'One by one'],
                ]}
                onChange={(view) => setFilter({ ...filter, view, file: view === 'groups' ? '' : file })}
              />
            </div>
          )}
          {report.truncated && (
            <div class="left-out">
              <p class="quiet">
                This lists {number(report.findings.length)} of the {number(total)} findings, with some of every kind.
                The grouped view counts them all.
              </p>
              {report.findings.length < MOST && (
                <CheckAgain id={id} changes={{ max_findings: String(MOST) }} label="Check again, and list all" />
              )}
            </div>
          )}
          {total > 0 && shown.length === 0 && <p role="status">No finding fits these filters.</p>}
          <Paged key={JSON.stringify(filter)} items={shown}>
            {(group, index) => (
              <GroupCard key={index} group={group} report={report} rules={rules} isOpen={index === 0} />
            )}
          </Paged>
        </section>
        <aside aria-label="Overview">
          {total > 0 && <Chart report={report} chosen={rule} onChoose={change('rule')} />}
          <Coverage report={report} />
          <Downloads path={path} name={name} />
        </aside>
      </div>
    </>
  );
}
