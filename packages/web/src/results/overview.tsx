import { failuresIn, headlineOf, skippedIn } from '@rulegate/core/coverage';
import type { Report } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { moment, number, plural, size } from '../parts.js';
import { linkTo } from '../state/address.js';
import { Paged } from './findings.js';
import { type Job, undoneIn } from './job.js';
import { Settings } from './settings.js';
import type { Entry } from './tallies.js';

const ICONS = { valid: 'm6 12.5 4 4 8-9', invalid: 'm7.500 7.500 9 9m0-9-9 9', incomplete: 'M12 6v8m0 2v2.500' };

export function Verdict({ report, job }: { report: Report; job: Job }): JSX.Element {
  const { files } = report;
  const totals = { ...report.totals, error: report.totals.error - failuresIn(report) };
  const { tone, text } = headlineOf(report);
  const checked = files.filter((file) => file.status !== 'skipped');
  return (
    <section class={`verdict ${tone}`}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <circle cx="12" cy="12" r="12" />
        <path d={ICONS[tone]} />
      </svg>
      <div>
        <h1>{text}</h1>
        <p>
          {job.filename} · {plural(checked.length, 'file')} · {size(checked.reduce((sum, { bytes }) => sum + bytes, 0))}{' '}
          · {moment(job.created_at)}
        </p>
        {undoneIn(job).length > 0 && <p class="undone">{undoneIn(job).join(' · ')}</p>}
      </div>
      <ul class="totals">
        {(
          [
            ['error', 'error'],
            ['warning', 'warning'],
            ['info', 'note'],
          ] as const
        ).map(([severity, noun]) => (
          <li key={severity} class={totals[severity] > 0 ? severity : undefined}>
            <strong>{number(totals[severity])}</strong> {noun}
            {totals[severity] === 1 ? '' : 's'}
          </li>
        ))}
      </ul>
      <footer>
        <Settings job={job} />
        <a href={linkTo([], { again: job.id })}>Check again with other settings</a>
      </footer>
    </section>
  );
}

const FIRST_BARS = 12;

interface ChartProps {
  entries: Entry[];
  chosen: string;
  onChoose(key: string): void;
}

export function Chart({ entries, chosen, onChoose }: ChartProps): JSX.Element {
  const [isWhole, setWhole] = useState(false);
  return (
    <section class="panel">
      <h2>Findings by rule or code</h2>
      {entries.slice(0, isWhole ? undefined : FIRST_BARS).map(({ key, label, total, counts }) => (
        <button
          key={key}
          type="button"
          class="bar"
          aria-pressed={key === chosen}
          onClick={() => onChoose(key === chosen ? '' : key)}
        >
          <span>{label.split(/(?<=[a-z_])(?=[A-Z])/).flatMap((word) => [word, <wbr key={word} />])}</span>{' '}
          <strong>{number(total)}</strong>
          <span class="track">
            {counts.map((each) => (
              <span key={each} class={each.severity} style={{ width: `${(100 * each.count) / entries[0]!.total}%` }} />
            ))}
          </span>
        </button>
      ))}
      {entries.length > FIRST_BARS && (
        <button type="button" onClick={() => setWhole(!isWhole)}>
          {isWhole ? 'Show fewer' : `Show all ${number(entries.length)}`}
        </button>
      )}
    </section>
  );
}

export function Coverage({ report }: { report: Report }): JSX.Element {
  const { checks, files } = report;
  const skipped = skippedIn(report);
  return (
    <section class="panel">
      <h2>What was checked</h2>
      <p>{checks.schema ? `The schema ${checks.schema}` : 'No schema'}</p>
      <details>
        <summary>{plural(checks.rules.length, 'rule')}</summary>
        <p class="quiet">{checks.rules.join(', ')}</p>
      </details>
      <details>
        <summary>{plural(files.length, 'file')}</summary>
        <Paged items={files}>{({ name, status }) => <p key={name} class="quiet">{`${name}: ${status}`}</p>}</Paged>
      </details>
      {checks.adjusted && (
        <p>Set for this check: {checks.adjusted.map(({ name, to }) => `${name}=${to}`).join(', ')}</p>
      )}
      <h2>What was skipped</h2>
      {skipped.length === 0 && <p>Nothing</p>}
      <Paged items={skipped}>
        {(each) => (
          <p key={each}>
            {each.rule}: <span class="quiet">{each.reason}</span>
          </p>
        )}
      </Paged>
    </section>
  );
}
