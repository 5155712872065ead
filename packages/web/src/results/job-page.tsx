import type { Report, RuleInfo } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ApiError, type Job, json, messageOf } from '../api.js';
import { useLoaded } from '../hooks.js';
import { Alert, Progress } from '../parts.js';
import { Results } from './results.js';

const STATES = {
  uploading: 'Waiting for the upload',
  queued: 'Waiting for its turn',
  running: 'Checking',
  done: 'Fetching the report',
};

/** Follows a job until it has its report. A poll that fails in passing is shown, and tried again. */
function useJob(path: string): { job?: Job; report?: Report; error?: string } {
  const [state, setState] = useState<ReturnType<typeof useJob>>({});
  useEffect(() => {
    let isCurrent = true;
    void (async () => {
      for (let wait = 150; isCurrent; wait = Math.min(2000, wait * 1.4)) {
        try {
          const job = await json<Job>('GET', path);
          setState({ job });
          if (job.state === 'done') return setState({ job, report: await json('GET', `${path}/report`) });
        } catch (error) {
          setState((before) => ({ ...before, error: messageOf(error) }));
          if (error instanceof ApiError && [401, 403, 404].includes(error.status)) return;
        }
        await new Promise((resolve) => setTimeout(resolve, wait));
      }
    })();
    return () => {
      isCurrent = false;
    };
  }, [path]);
  return state;
}

export function JobPage({ id }: { id: string }): JSX.Element {
  const path = `api/validations/${encodeURIComponent(id)}`;
  const { job, report, error } = useJob(path);
  const { value: rules = [] } = useLoaded(() => json<RuleInfo[]>('GET', 'api/rules'), []);
  if (job && report) return <Results report={report} name={job.filename} path={path} rules={rules} />;
  return (
    <div class="narrow">
      <h1>{job?.filename ?? 'Result'}</h1>
      <Alert text={error} />
      {job && <Progress label={STATES[job.state]} share={job.progress} />}
      {job && <p class="quiet">You can leave this page. Its address leads back to the result.</p>}
    </div>
  );
}
