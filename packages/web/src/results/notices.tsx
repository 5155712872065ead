import { isFailureOfCheck, lacksSchema, NO_SCHEMA } from '@rulegate/core/coverage';
import type { Group, Report } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { number } from '../parts.js';
import { CheckAgain } from './check-again.js';
import { forPage } from './explanations.js';
import { Paged } from './findings.js';

const hasNetex = ({ files }: Report): boolean => files.some(({ format }) => format === 'netex');

function Failed({ group: { title, count, examples, code } }: { group: Group }): JSX.Element {
  const [first] = examples;
  const place = [first?.file, first?.line && `line ${number(first.line)}`].filter(Boolean).join(', ');
  return (
    <p>
      {place && <strong>{place}: </strong>}
      {title}
      {count > 1 && ` (${number(count)}×)`}. {forPage(first?.hint ?? '')} <code>{code}</code>
    </p>
  );
}

/** What a reader must know before trusting the findings. */
export function Notices({ report, id }: { report: Report; id: string }): JSX.Element {
  const { status, checks, counts, summary } = report;
  const failures = report.groups!.filter((group) => isFailureOfCheck(group, status));
  const hasSchemaFailed = failures.some(({ rule }) => rule === 'xsd');
  const lastDay = summary?.service?.lastDay;
  const isUnjudged = !counts.some(({ rule }) => rule === 'serviceIsCurrent');
  return (
    <>
      {failures.length > 0 && (
        <section class="panel caveat incomplete failures">
          <h2>What could not be checked</h2>
          <p class="quiet">These are failures of the check, and are not counted as errors in your data.</p>
          <Paged items={failures}>{(group) => <Failed key={group} group={group} />}</Paged>
          <CheckAgain id={id} changes={{}} label="Try the check again" />
        </section>
      )}
      {lacksSchema(report) && !hasSchemaFailed && (
        <section class="panel caveat incomplete">
          <p>{NO_SCHEMA}, so it may have errors that are not shown here.</p>
          {hasNetex(report) && (
            <CheckAgain id={id} changes={{ schema: 'auto' }} label="Get the schema and check again" />
          )}
        </section>
      )}
      {lastDay && checks.today && lastDay < checks.today && isUnjudged && (
        <p class="panel caveat incomplete">
          As of {checks.today} the service has ended: its last day is {lastDay}. No rule of this check counts that as a
          fault.
        </p>
      )}
    </>
  );
}
