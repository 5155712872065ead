import type { ProfileSummary, Report, RuleInfo } from '@rulegate/core/types';
import { useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { json } from '../api.js';
import { Failure, Progress } from '../parts.js';
import { mayPass, useAnswer } from '../state/server.js';
import { type Job, jobPath } from './job.js';
import { Results } from './results.js';
import { Settings } from './settings.js';

const STATES = {
  uploading: 'Waiting for the upload',
  queued: 'Waiting for its turn',
  running: 'Checking',
  done: 'Fetching the report',
};

export function JobPage({ id }: { id: string }): JSX.Element {
  const path = jobPath(id);
  // A poll that fails in passing is shown, and tried again.
  const asked = useAnswer<Job>(path, {
    refetchInterval: ({ state: { data, error, dataUpdateCount } }) =>
      data?.state === 'done' || (error && !mayPass(error)) ? false : Math.min(2000, 150 * 1.4 ** dataUpdateCount),
    refetchIntervalInBackground: true,
  });
  const job = asked.data;
  // A job that was given up on may end again, with another report. A report is large, so it is not held for long.
  const report = useQuery({
    queryKey: [`${path}/report`, job?.ended_at],
    queryFn: () => json<Report>('GET', `${path}/report`),
    enabled: job?.state === 'done',
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 60_000,
    structuralSharing: false,
  });
  const rules = useAnswer<RuleInfo[]>('api/rules');
  const profiles = useAnswer<ProfileSummary[]>('api/profiles');
  const failure = <Failure of={[asked, report, profiles, rules].find(({ error }) => error) ?? asked} />;
  if (job && report.data && profiles.data)
    return (
      <>
        {failure}
        <Results job={job} report={report.data} rules={rules.data ?? []} profiles={profiles.data} />
      </>
    );
  return (
    <div class="narrow">
      <h1>{job?.filename ?? 'Result'}</h1>
      {job && <Settings job={job} />}
      {failure}
      {job && !report.error && <Progress label={STATES[job.state]} share={job.progress} />}
      {job && <p class="quiet">You can leave this page. Its address leads back to the result.</p>}
    </div>
  );
}
