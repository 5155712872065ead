import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { number } from '../parts.js';
import { OUTCOMES, type Totals } from './types.js';

interface Bar {
  name: string;
  /** What it is ranked by. */
  count: number;
  totals: Totals;
}

interface Props {
  title: string;
  bars: Bar[];
  describe(bar: Bar): string;
  chosen: string;
  onChoose(name: string): void;
}

const FIRST = 6;
const MORE = 50;

const sumOf = ({ totals }: Bar): number => totals.accepted + totals.rejected + totals.held;

/** A bar filters the quarantine. */
export function Ranking({ title, bars, describe, chosen, onChoose }: Props): JSX.Element {
  const [most, setMost] = useState(FIRST);
  const shown = bars.toSorted((a, b) => b.count - a.count || sumOf(b) - sumOf(a)).slice(0, most);
  const longest = Math.max(1, ...shown.map(sumOf));
  return (
    <section class="panel" aria-label={title}>
      <h2>{title}</h2>
      {bars.length === 0 && <p class="quiet">Nothing in this period.</p>}
      {shown.map((bar) => (
        <button
          key={bar.name}
          type="button"
          class="bar"
          aria-pressed={bar.name === chosen}
          onClick={() => onChoose(bar.name === chosen ? '' : bar.name)}
        >
          <span>{bar.name}</span> <strong>{describe(bar)}</strong>
          <span class="track">
            {OUTCOMES.toReversed()
              .filter((outcome) => bar.totals[outcome] > 0)
              .map((outcome) => (
                <span key={outcome} class={outcome} style={{ width: `${(100 * bar.totals[outcome]) / longest}%` }} />
              ))}
          </span>
        </button>
      ))}
      {bars.length > most && (
        <button type="button" onClick={() => setMost(most + MORE)}>
          Show more ({number(bars.length - most)} left)
        </button>
      )}
    </section>
  );
}
