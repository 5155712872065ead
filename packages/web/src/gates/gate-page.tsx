import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Failure, number, plural, Select } from '../parts.js';
import { linkTo, useParameters } from '../state/address.js';
import { useAnswer, whileWell } from '../state/server.js';
import { Hours } from './hours.js';
import { Quarantine } from './quarantine.js';
import { Ranking } from './ranking.js';
import { SendFile } from './send-file.js';
import { type Counts, type Filter, type Gate, OUTCOMES, pathOf } from './types.js';

const PERIODS: [days: string, title: string][] = [
  ['1', 'Today'],
  ['2', 'Today and yesterday'],
  ['7', 'The last 7 days'],
  ['30', 'The last 30 days'],
];

/** The reader's own midnight. */
function startOf(days: number): string {
  const now = new Date();
  return new Date(now.getFullYear(), now.getMonth(), now.getDate() + 1 - days).toISOString();
}

function checksOf({ checks, formats, split }: Gate): string {
  const names = [checks.rules, checks.schema, checks.profile].flat().filter((name) => typeof name === 'string');
  const taken = formats ? ` It takes ${formats.join(', ')}.` : '';
  const share = split === undefined ? '' : ` A file goes on without its bad rows if they are at most ${split}%.`;
  return `It checks ${names.join(', ')}.${taken}${share}`;
}

function Overview({
  counts,
  filter,
  onFilter,
}: {
  counts: Counts;
  filter: Filter;
  onFilter(changes: Partial<Filter>): void;
}): JSX.Element {
  const { accepted, rejected, held, bySender, byCode, shadow } = counts;
  const all = accepted + rejected + held;
  const refused = (100 * (rejected + held)) / all;
  return (
    <>
      <section class="panel" aria-label="Outcomes">
        <ul class="outcomes">
          <li>
            <strong>{number(all)}</strong> came
          </li>
          {OUTCOMES.map((outcome) => (
            <li key={outcome} class={counts[outcome] > 0 ? outcome : undefined}>
              <strong>{number(counts[outcome])}</strong> {outcome}
            </li>
          ))}
          {all > 0 && (
            <li>
              <strong>{refused > 0 && refused < 0.1 ? '< 0.1' : refused.toFixed(1)}%</strong> refused
            </li>
          )}
        </ul>
        {held > 0 && (
          <p class="quiet">What is held is no fault of its sender: a rule was missing, or the destination was down.</p>
        )}
        <Hours counts={counts} />
      </section>
      {shadow && (
        <p class="panel">
          In the shadow:{' '}
          {Object.entries(shadow.revisions).map(([slug, revision]) => (
            <span key={slug}>
              <a href={linkTo(['rulesets', slug])}>{`${slug}@${revision}`}</a>{' '}
            </span>
          ))}
          has checked {number(shadow.checked)}. It would reject {number(shadow.wouldReject)} more, and accept{' '}
          {number(shadow.wouldAccept)} more.
        </p>
      )}
      <div class="rankings">
        <Ranking
          title="From whom"
          bars={Object.entries(bySender).map(([name, totals]) => ({
            name,
            totals,
            count: totals.rejected + totals.held,
          }))}
          describe={({ totals, count }) => `${number(count)} of ${number(count + totals.accepted)} refused`}
          chosen={filter.sender}
          onChoose={(sender) => onFilter({ sender })}
        />
        <Ranking
          title="For what"
          bars={Object.entries(byCode).map(([name, count]) => ({
            name,
            count,
            totals: { accepted: 0, rejected: count, held: 0 },
          }))}
          describe={({ count }) => plural(count, 'time')}
          chosen={filter.code}
          onChoose={(code) => onFilter({ code })}
        />
      </div>
    </>
  );
}

export function GatePage({ gate }: { gate: Gate }): JSX.Element {
  const [{ days, sender, code }, change] = useParameters({ days: '1', sender: '', code: '', replay: '' });
  const [wantsAdmin, setWantsAdmin] = useState(false);
  const period = PERIODS.find(([each]) => each === days)?.[0] ?? '1';
  const enabled = gate.reads === 'all' || wantsAdmin;
  const counts = useAnswer<Counts>(pathOf(gate, `counts?since=${startOf(Number(period))}`), {
    enabled,
    refetchInterval: whileWell(10_000),
  });
  const filter = { sender, code };
  // A dry run says nothing of other items.
  const onFilter = (changes: Partial<Filter>): void => change({ ...changes, replay: '' });
  return (
    <>
      <div class="gate-head">
        <p class="quiet">{checksOf(gate)}</p>
        {enabled && (
          <Select label="Period" value={period} options={PERIODS} onChange={(each) => change({ days: each })} />
        )}
      </div>
      {!enabled && (
        <div class="panel actions">
          <span>Counts, replay and release need an admin token.</span>
          <button type="button" onClick={() => setWantsAdmin(true)}>
            Enter one
          </button>
        </div>
      )}
      <Failure of={counts} />
      {counts.isLoading && <p role="status">Counting</p>}
      {counts.data && <Overview counts={counts.data} filter={filter} onFilter={onFilter} />}
      {gate.reads !== 'nothing' && <Quarantine gate={gate} filter={filter} onFilter={onFilter} counts={counts.data} />}
      <SendFile gate={gate} />
    </>
  );
}
