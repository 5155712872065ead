import type { JSX } from 'preact';
import { type Job, settingsOf } from './job.js';

export function Settings({ job }: { job: Job }): JSX.Element {
  return (
    <dl class="check-settings">
      {settingsOf(job).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
