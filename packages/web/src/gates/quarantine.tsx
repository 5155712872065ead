import { useInfiniteQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { json } from '../api.js';
import { Failure, moment, plural } from '../parts.js';
import { linkTo } from '../state/address.js';
import { useSettled } from '../state/server.js';
import { Replay } from './replay.js';
import { type Counts, type Filter, type Gate, pathOf, type Summary, TITLES, withoutBlanks } from './types.js';

interface Props {
  gate: Gate;
  filter: Filter;
  onFilter(changes: Partial<Filter>): void;
  counts: Counts | undefined;
}

const SUGGESTIONS = 200;

function FilterField({
  label,
  value,
  known,
  onInput,
}: {
  label: string;
  value: string;
  known: object | undefined;
  onInput(value: string): void;
}): JSX.Element {
  return (
    <div class="field">
      <label for={`filter-${label}`}>{label}</label>
      <input
        id={`filter-${label}`}
        type="search"
        list={`known-${label}`}
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      <datalist id={`known-${label}`}>
        {Object.keys(known ?? {})
          .slice(0, SUGGESTIONS)
          .map((name) => (
            <option key={name} value={name} />
          ))}
      </datalist>
    </div>
  );
}

/** The service filters and pages, so this costs the same however much is kept. */
export function Quarantine({ gate, filter, onFilter, counts }: Props): JSX.Element {
  const typed = String(new URLSearchParams(withoutBlanks(filter)));
  const query = useSettled(typed, 150);
  const path = pathOf(gate, `quarantine?${query}`);
  const pages = useInfiniteQuery({
    queryKey: [path],
    queryFn: ({ pageParam }) => json<{ items: Summary[]; next: string | null }>('GET', `${path}&after=${pageParam}`),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
  });
  const items = pages.data?.pages.flatMap((page) => page.items);
  const isPending = pages.isLoading || query !== typed;
  return (
    <section class="panel" aria-label="Quarantine">
      <h2>{gate.reads === 'own' ? 'Your items in quarantine' : 'Quarantine'}</h2>
      <p class="quiet">The newest come first, whatever the period. Each is kept for {plural(gate.keepDays, 'day')}.</p>
      <div class="row">
        {gate.reads === 'all' && (
          <FilterField
            label="Sender"
            value={filter.sender}
            known={counts?.bySender}
            onInput={(sender) => onFilter({ sender })}
          />
        )}
        <FilterField label="Code" value={filter.code} known={counts?.byCode} onInput={(code) => onFilter({ code })} />
      </div>
      {gate.reads === 'all' && (
        <Replay
          gate={gate}
          request={withoutBlanks(filter)}
          label={typed ? 'Try a replay of these' : 'Try a replay of all'}
          isOffered={!!items?.length && !isPending}
        />
      )}
      <Failure of={pages} />
      <p role="status" class="quiet">
        {isPending
          ? 'Loading'
          : items?.length === 0 &&
            !pages.hasNextPage &&
            (query ? 'No item has just this sender and code.' : 'Nothing is in quarantine.')}
      </p>
      <ul class="items" aria-busy={isPending}>
        {items?.map(({ id, outcome, sender, codes, receivedAt, path: file }) => (
          <li key={id} class={outcome}>
            <a href={linkTo(['gates', gate.name, id], { ...filter })}>
              <span class="badge">{TITLES[outcome]}</span> <strong>{file ?? sender}</strong>{' '}
              <span>{codes.join(', ')}</span> <span class="quiet">{moment(receivedAt)}</span>
            </a>
          </li>
        ))}
      </ul>
      {pages.hasNextPage && (
        <button type="button" onClick={() => pages.fetchNextPage({ cancelRefetch: false })}>
          Show older ones
        </button>
      )}
    </section>
  );
}
