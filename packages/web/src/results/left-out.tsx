import { sumOf } from '@rulegate/core/filter';
import type { Report } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { number } from '../parts.js';
import { CheckAgain } from './check-again.js';
import type { Filter } from './filters.js';
import type { Job } from './job.js';

/** Of each code. A service keeps no more. */
const MOST = 10_000;

interface Props {
  job: Job;
  /** What the filters leave before the search, which can find only what is listed. */
  searched: Report;
  filter: Filter;
}

/** Says what is counted but not listed, and offers the check that lists it. */
export function LeftOut({ job, searched, filter }: Props): JSX.Element | null {
  if (!searched.truncated) return null;
  const { file, search } = filter;
  const { max_findings: max, findings_of: listedFile = '' } = job.settings ?? {};
  const canListMore = max !== MOST || listedFile !== file;
  // The same day gives the same findings.
  const changes = {
    max_findings: String(MOST),
    findings_of: file,
    today: searched.checks.today ?? job.settings?.today ?? '',
  };
  return (
    <div class="left-out">
      <p class="quiet">
        This lists {number(searched.findings.length)} of the {number(sumOf(searched.counts))} findings
        {file && ` in ${file}`}.{' '}
        {search ? 'The search may miss some of the others.' : 'The grouped view counts them all.'}{' '}
        {!canListMore && `A report lists at most ${number(MOST)} of each code.`}{' '}
        {!canListMore && !file && searched.files.length > 1 && 'Choose a file to list more of it.'}
      </p>
      {canListMore && (
        <CheckAgain
          id={job.id}
          changes={changes}
          filter={filter}
          label={file ? 'Check again, and list all of this file' : 'Check again, and list all'}
        />
      )}
    </div>
  );
}
