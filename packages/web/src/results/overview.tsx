import { headlineOf } from '@rulegate/core/coverage';
import type { Report, Severity } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf, request } from '../api.js';
import { Alert, number, plural, size } from '../parts.js';
import { saveAs } from '../transfer.js';
import { ruleOf } from './explanations.js';
import { Paged } from './findings.js';

const ICONS = { valid: 'm6 12.5 4 4 8-9', invalid: 'm7.500 7.500 9 9m0-9-9 9', incomplete: 'M12 6v8m0 2v2.500' };

export function Verdict({ report, name }: { report: Report; name: string }): JSX.Element {
  const { totals, files } = report;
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
          {name} · {plural(checked.length, 'file')} · {size(checked.reduce((sum, { bytes }) => sum + bytes, 0))}
        </p>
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
    </section>
  );
}

export function Chart({
  report,
  chosen,
  onChoose,
}: {
  report: Report;
  chosen: string;
  onChoose(rule: string): void;
}): JSX.Element {
  const bars = new Map<string, { total: number; parts: [Severity, number][] }>();
  for (const count of report.counts) {
    const { total = 0, parts = [] } = bars.get(ruleOf(count)) ?? {};
    bars.set(ruleOf(count), { total: total + count.count, parts: [...parts, [count.severity, count.count]] });
  }
  const sorted = [...bars].sort(([, a], [, b]) => b.total - a.total).slice(0, 30);
  return (
    <section class="panel">
      <h2>Findings by rule</h2>
      {sorted.map(([rule, { total, parts }]) => (
        <button
          key={rule}
          type="button"
          class="bar"
          aria-pressed={rule === chosen}
          onClick={() => onChoose(rule === chosen ? '' : rule)}
        >
          <span>{rule.split(/(?=[A-Z])/).flatMap((word) => [word, <wbr key={word} />])}</span>{' '}
          <strong>{number(total)}</strong>
          <span class="track">
            {parts.map(([severity, count]) => (
              <span key={severity} class={severity} style={{ width: `${(100 * count) / sorted[0]![1].total}%` }} />
            ))}
          </span>
        </button>
      ))}
    </section>
  );
}

export function Coverage({ report: { checks, files } }: { report: Report }): JSX.Element {
  const passedOver = files
    .filter(({ status }) => status === 'skipped')
    .map(({ name, reason }) => ({ rule: name, reason }));
  const skipped = [...checks.skipped, ...passedOver];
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

const DOWNLOADS = {
  html: ['HTML', 'html'],
  csv: ['CSV', 'csv'],
  json: ['JSON', 'json'],
  xml: ['XML', 'xml'],
  junit: ['JUnit', 'junit.xml'],
  sarif: ['SARIF', 'sarif'],
  svrl: ['SVRL', 'svrl'],
};

export function Downloads({ path, name }: { path: string; name: string }): JSX.Element {
  const [error, setError] = useState('');
  const save = async (format: string, extension: string): Promise<void> => {
    saveAs(await (await request('GET', `${path}/report?format=${format}`)).blob(), `${name}.report.${extension}`);
  };
  return (
    <section class="panel">
      <h2>Download</h2>
      <div class="actions">
        {Object.entries(DOWNLOADS).map(([format, [title, extension]]) => (
          <button
            key={format}
            type="button"
            onClick={() => save(format, extension!).catch((failure) => setError(messageOf(failure)))}
          >
            {title}
          </button>
        ))}
      </div>
      <p class="quiet">The HTML report is one file that you can send to a supplier.</p>
      <Alert text={error} />
    </section>
  );
}
