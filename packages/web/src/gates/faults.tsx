import type { Finding, Report } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { number } from '../parts.js';
import { SEVERITY_NAMES } from '../results/findings.js';

const FIRST = 10;
const MORE = 100;

function Fault({
  finding,
  hasFiles,
  hasExcerpt,
}: {
  finding: Finding;
  hasFiles: boolean;
  hasExcerpt: boolean;
}): JSX.Element {
  const { severity, file, line, column, message, hint, code, excerpt } = finding;
  const place = [hasFiles && file, line && `line ${number(line)}`, column && `column ${number(column)}`].filter(
    Boolean,
  );
  const source = hasExcerpt && excerpt?.find((each) => each.line === line);
  return (
    <li class={severity}>
      <span class="badge">{SEVERITY_NAMES[severity]}</span> {message}. <span class="quiet">{hint}</span>
      <small>{[code, place.join(', ')].filter(Boolean).join(' · ')}</small>
      {source && <pre>{source.text.trim()}</pre>}
    </li>
  );
}

/** Errors first. `hasExcerpts` is for where the text itself is not shown. */
export function Faults({ report, hasExcerpts = true }: { report: Report; hasExcerpts?: boolean }): JSX.Element {
  const [most, setMost] = useState(FIRST);
  const { findings, files, omitted } = report;
  const sorted = findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  return (
    <>
      <ul class="reasons">
        {sorted.slice(0, most).map((finding) => (
          <Fault key={finding} finding={finding} hasFiles={files.length > 1} hasExcerpt={hasExcerpts} />
        ))}
      </ul>
      {sorted.length > most && (
        <button type="button" onClick={() => setMost(most + MORE)}>
          Show more ({number(sorted.length - most)} left)
        </button>
      )}
      {omitted && <p class="quiet">{number(omitted)} more are counted, but not listed.</p>}
    </>
  );
}
