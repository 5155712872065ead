import type { Finding } from '@rulegate/core/types';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { number, plural } from '../parts.js';
import { SEVERITY_NAMES } from '../results/findings.js';

export interface Faults {
  /** Those that have a `file` lie in one that the text includes. */
  listed: Finding[];
  /** How many more the service has only counted. */
  omitted: number;
}

export const NO_FAULTS: Faults = { listed: [], omitted: 0 };

const AT_FIRST = 50;
const AT_A_TIME = 500;

interface Props {
  label: string;
  faults: Faults;
  isStale: boolean;
  onPick(finding: Finding): void;
}

const placeOf = ({ file, line }: Finding): string =>
  file ? `${file}${line ? `, line ${line}` : ''}: ` : line ? `Line ${line}: ` : '';

export function FaultList({ label, faults: { listed, omitted }, isStale, onPick }: Props): JSX.Element {
  const [most, setMost] = useState(AT_FIRST);
  const shown = listed.slice(0, most);
  const [total, left] = [listed.length + omitted, listed.length - shown.length];
  return (
    <div class={isStale ? 'fault-list stale' : 'fault-list'}>
      <p class="quiet" aria-live="polite">
        {total > 0 && (isStale ? 'Before your last change: ' : '')}
        {total > 0 && plural(total, 'finding')}
        {total > shown.length && `, of which ${number(total - shown.length)} are not shown`}
      </p>
      <ul class="faults" aria-label={`Faults: ${label}`} aria-busy={isStale}>
        {shown.map((finding, index) => (
          <li key={index} class={finding.severity}>
            <button type="button" onClick={() => onPick(finding)}>
              <span class="badge">{SEVERITY_NAMES[finding.severity]}</span> {placeOf(finding)}
              {finding.message.replace(/(?<![.?!])$/, '.')} <span class="quiet">{finding.hint}</span>
            </button>
          </li>
        ))}
      </ul>
      {left > 0 && (
        <button type="button" onClick={() => setMost(most + AT_A_TIME)}>
          Show {number(Math.min(left, AT_A_TIME))} more
        </button>
      )}
      {left === 0 && omitted > 0 && <p class="quiet">The rest come into view as these are mended.</p>}
    </div>
  );
}
