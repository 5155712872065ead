import { filterReport, sumOf } from '@rulegate/core/filter';
import { glance } from '@rulegate/core/glance';
import type { Finding, Group, ProfileSummary, Report, RuleInfo } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { number, plural } from '../parts.js';
import { useParameters } from '../state/address.js';
import { Downloads } from './downloads.js';
import { Filters, NO_FILTER } from './filters.js';
import { GroupCard, Paged } from './findings.js';
import type { Job } from './job.js';
import { LeftOut } from './left-out.js';
import { Notices } from './notices.js';
import { Chart, Coverage, Verdict } from './overview.js';
import { entriesOf, ofTheData, withGroups } from './tallies.js';

interface Props {
  job: Job;
  report: Report;
  rules: RuleInfo[];
  profiles: ProfileSummary[];
}

const alone = (finding: Finding): Group => ({ ...finding, count: 1, title: finding.message, examples: [finding] });

const byPlace = (a: Finding, b: Finding): number =>
  a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1;

export function Results({ job, report: stored, rules, profiles }: Props): JSX.Element {
  const [parameters, change] = useParameters({ ...NO_FILTER, view: 'groups' });
  const { search, severity, rule, file, view } = parameters;
  const filter = { search, severity, rule, file };
  const report = useMemo(() => withGroups(stored), [stored]);
  const data = useMemo(() => ofTheData(report), [report]);
  const entries = useMemo(() => entriesOf(data, profiles), [data, profiles]);
  const figures = useMemo(() => glance(report), [report]);
  const searched = useMemo(() => filterReport(data, { severity, rule, file }), [data, severity, rule, file]);
  const shown = useMemo(() => (search ? filterReport(data, filter) : searched), [searched, search]);
  const items = useMemo<(Group | Finding)[]>(
    () => (view === 'single' ? shown.findings.toSorted(byPlace) : shown.groups!),
    [shown, view],
  );
  const [total, count] = [sumOf(data.counts), sumOf(shown.counts)];
  const isFiltered = Object.values(filter).some(Boolean);
  return (
    <>
      <Verdict report={report} job={job} />
      <Notices report={report} id={job.id} />
      {figures && <section class="panel glance" dangerouslySetInnerHTML={{ __html: figures }} />}
      <div class="results">
        <section class="findings">
          <h2>
            {total > 0
              ? 'What to mend'
              : `Nothing was found${report.status === 'incomplete' ? ' in what was checked' : ''}`}
          </h2>
          {total > 0 && (
            <>
              <Filters report={data} entries={entries} filter={parameters} change={change} />
              <div class="actions tally">
                <p role="status">
                  {count === 0
                    ? 'No finding fits these filters.'
                    : `${isFiltered ? `${number(count)} of ` : ''}${plural(total, 'finding')}`}
                </p>
                {isFiltered && (
                  <button type="button" onClick={() => change(NO_FILTER)}>
                    Clear the filters
                  </button>
                )}
              </div>
            </>
          )}
          <LeftOut job={job} searched={searched} filter={filter} />
          <Paged key={JSON.stringify(parameters)} items={items}>
            {(item, index) => (
              <GroupCard
                key={index}
                group={'title' in item ? item : alone(item)}
                report={shown}
                rules={rules}
                isOpen={index === 0}
              />
            )}
          </Paged>
        </section>
        <aside aria-label="Overview">
          {total > 0 && <Chart entries={entries} chosen={rule} onChoose={(rule) => change({ rule })} />}
          <Coverage report={report} />
          <Downloads job={job} shown={isFiltered ? { filter, count } : undefined} />
        </aside>
      </div>
    </>
  );
}
