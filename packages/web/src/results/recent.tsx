import { headline } from '@rulegate/core/coverage';
import { useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { ApiError, json } from '../api.js';
import { Failure, moment, plural } from '../parts.js';
import { linkTo } from '../state/address.js';
import { type Job, jobPath, undoneIn } from './job.js';
import { Settings } from './settings.js';

const KEY = 'jobs';
const MOST = 20;

const remembered = (): string[] => (localStorage.getItem(KEY) ?? '').split(' ').filter(Boolean);

/** A service that asks for no token cannot tell its callers apart, so the browser remembers its own jobs. */
export const rememberJob = (id: string): void =>
  localStorage.setItem(KEY, [id, ...remembered()].slice(0, MOST).join(' '));

/** A job that has expired, or is another token's, is left out. Any other failure is shown. */
const unlessGone = (error: unknown): [] | Promise<never> =>
  error instanceof ApiError && error.status === 404 ? [] : Promise.reject(error);

async function recentJobs(): Promise<Job[]> {
  const listed = await json<Job[]>('GET', 'api/validations');
  const others = remembered().filter((id) => !listed.some((job) => job.id === id));
  const own = await Promise.all(others.map((id) => json<Job>('GET', jobPath(id)).catch(unlessGone)));
  return [...listed, ...own.flat()].sort((a, b) => b.created_at.localeCompare(a.created_at));
}

function RecentJob({ job }: { job: Job }): JSX.Element {
  const { id, filename, status, totals, checked } = job;
  const { tone, text } = status ? headline(status, job.has_gaps) : { tone: 'info', text: 'Not finished' };
  const found = totals
    ? [plural(totals.error - (checked?.failures ?? 0), 'error'), plural(totals.warning, 'warning')]
    : [];
  return (
    <li class={`panel ${tone}`}>
      <div class="actions">
        <a href={linkTo(['jobs', id])}>{filename}</a>
        <span class="badge">{text}</span>
      </div>
      <p class="quiet">{[moment(job.created_at), ...found, ...undoneIn(job)].join(' · ')}</p>
      <Settings job={job} />
    </li>
  );
}

export function RecentJobs(): JSX.Element {
  const jobs = useQuery({
    queryKey: ['api/validations', 'with those remembered'],
    queryFn: recentJobs,
    refetchInterval: ({ state }) => !state.error && state.data?.some((job) => job.state !== 'done') === true && 3000,
  });
  return (
    <div class="narrow">
      <h1>Recent checks</h1>
      <Failure of={jobs} />
      {jobs.data?.length === 0 && !jobs.isFetching && <p>You have made no checks yet.</p>}
      <ul class="recent">
        {jobs.data?.map((job) => (
          <RecentJob key={job.id} job={job} />
        ))}
      </ul>
    </div>
  );
}
