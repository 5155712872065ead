import { headline } from '@rulegate/core/coverage';
import type { JSX } from 'preact';
import { type Job, json } from '../api.js';
import { useLoaded } from '../hooks.js';
import { Alert, plural } from '../parts.js';

const KEY = 'jobs';
const MOST = 20;

const remembered = (): string[] => (localStorage.getItem(KEY) ?? '').split(' ').filter(Boolean);

/** A service that asks for no token cannot tell its callers apart, so the browser remembers its own jobs. */
export const rememberJob = (id: string): void =>
  localStorage.setItem(KEY, [id, ...remembered()].slice(0, MOST).join(' '));

async function recentJobs(): Promise<Job[]> {
  const listed = await json<Job[]>('GET', 'api/validations');
  const own = await Promise.all(
    remembered().map((id) => json<Job>('GET', `api/validations/${encodeURIComponent(id)}`).catch(() => [])),
  );
  return [...new Map([...listed, ...own.flat()].map((job) => [job.id, job])).values()].sort((a, b) =>
    b.created_at.localeCompare(a.created_at),
  );
}

export function RecentJobs(): JSX.Element {
  const { value: jobs, error } = useLoaded(recentJobs, []);
  return (
    <div class="narrow">
      <h1>Recent checks</h1>
      <Alert text={error} />
      {jobs?.length === 0 && <p>You have made no checks yet.</p>}
      <ul class="recent">
        {jobs?.map(({ id, filename, created_at: created, status, totals, has_gaps: hasGaps }) => (
          <li key={id} class="panel">
            <a href={`#/jobs/${id}`}>{filename}</a>
            <p class="quiet">
              {new Date(created).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })} ·{' '}
              {status ? headline(status, hasGaps).text : 'Not finished'}
              {totals && ` · ${plural(totals.error, 'error')}, ${plural(totals.warning, 'warning')}`}
            </p>
          </li>
        ))}
      </ul>
    </div>
  );
}
