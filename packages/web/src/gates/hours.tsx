import type { JSX } from 'preact';
import { moment, number } from '../parts.js';
import { type Counts, OUTCOMES, TITLES, type Totals } from './types.js';

const HOUR_MS = 3_600_000;
const NOTHING: Totals = { accepted: 0, rejected: 0, held: 0 };

const sumOf = ({ accepted, rejected, held }: Totals): number => accepted + rejected + held;

/** What was refused stands at the bottom of each hour, where a little of it can still be seen. */
export function Hours({ counts: { since, byHour } }: { counts: Counts }): JSX.Element {
  const first = Date.parse(since);
  const last = Math.max(Date.now(), ...Object.keys(byHour).map(Date.parse));
  const length = Math.max(24, Math.floor((last - first) / HOUR_MS) + 1);
  const hours = Array.from({ length }, (_, index) => new Date(first + index * HOUR_MS).toISOString());
  const highest = Math.max(1, ...Object.values(byHour).map(sumOf));
  const said = (hour: string): string =>
    `${moment(hour)}: ${OUTCOMES.map((each) => `${number(byHour[hour]![each])} ${each}`).join(', ')}`;
  return (
    <figure class="hours">
      <figcaption class="quiet">
        By hour. The busiest had {number(Math.max(0, ...Object.values(byHour).map(sumOf)))}.
      </figcaption>
      <div
        class={length > 48 ? 'columns dense' : 'columns'}
        role="img"
        aria-label="The outcomes by hour, which the table below has too"
      >
        {hours.map((hour) => (
          <div key={hour} title={byHour[hour] && said(hour)}>
            {OUTCOMES.filter((outcome) => (byHour[hour] ?? NOTHING)[outcome] > 0).map((outcome) => (
              <span key={outcome} class={outcome} style={{ height: `${(100 * byHour[hour]![outcome]) / highest}%` }} />
            ))}
          </div>
        ))}
      </div>
      <p class="ends quiet">
        <span>{moment(hours[0]!)}</span>
        <span>{moment(hours.at(-1)!)}</span>
      </p>
      <details>
        <summary class="quiet">As a table</summary>
        <table>
          <thead>
            <tr>
              <th>Hour</th>
              {OUTCOMES.map((outcome) => (
                <th key={outcome}>{TITLES[outcome]}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Object.entries(byHour).map(([hour, totals]) => (
              <tr key={hour}>
                <td>{moment(hour)}</td>
                {OUTCOMES.map((outcome) => (
                  <td key={outcome}>{number(totals[outcome])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </figure>
  );
}
