import { useMutation, useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { authorization, failureOf, json, lacksToken, messageOf, request } from '../../api.js';
import { Alert, Failure, moment, number } from '../../parts.js';
import { linkTo } from '../../state/address.js';
import { useAnswer } from '../../state/server.js';
import { token } from '../../state/token.js';
import { openInPlayground } from '../playground-state.js';
import { textOf } from '../text.js';
import { pathOf, type Revision, referenceTo } from './stored.js';

const TOTALS = {
  checked: 'Checked',
  wouldReject: 'Would reject',
  wouldAccept: 'Would accept',
  failed: 'Failed',
  skipped: 'Skipped',
};

interface Counts extends Record<keyof typeof TOTALS, number> {
  revisions: Record<string, number>;
  byCode: Record<string, number>;
}

interface Difference {
  id: string;
  would: 'reject' | 'accept';
  sender: string;
  path?: string;
  codes: string[];
  receivedAt: string;
}

interface Shadow {
  gate: string;
  counts: Counts;
  kept: Difference[];
}

const POLL_MS = 10_000;

const gatePath = (gate: string, rest: string): string => `api/gates/${encodeURIComponent(gate)}/${rest}`;

/** Asks for no other token, since whoever only reads a ruleset has not asked for an admin's counts. */
async function withPresentToken<T>(path: string): Promise<T> {
  const response = await fetch(path, { headers: authorization(token.peek()) });
  if (!response.ok) throw failureOf(response.status, await response.text());
  return response.json();
}

async function shadowAt(gate: string, { slug, revision }: Revision, since: string): Promise<Shadow[]> {
  const { shadow } = await withPresentToken<{ shadow: Counts | null }>(
    gatePath(gate, `counts?since=${encodeURIComponent(since)}`),
  );
  if (shadow?.revisions[slug] !== revision) return [];
  const { items } = await withPresentToken<{ items: Difference[] }>(gatePath(gate, 'shadow'));
  return [{ gate, counts: shadow, kept: items }];
}

function GateShadow({ gate, counts, kept, draft }: Shadow & { draft: Revision }): JSX.Element {
  const opening = useMutation({
    async mutationFn({ id, path }: Difference) {
      const body = await request('GET', gatePath(gate, `shadow/${encodeURIComponent(id)}/body`));
      const message = textOf(new Uint8Array(await body.arrayBuffer()));
      if (message === undefined) throw new Error('This file is not text, so the playground cannot show it.');
      openInPlayground({ rule: draft.definition, ruleset: referenceTo(draft), message, name: path });
    },
  });
  const others = Object.entries(counts.revisions).filter(([slug]) => slug !== draft.slug);
  const codes = Object.entries(counts.byCode).map(([code, count]) => `${code} (${number(count)})`);
  return (
    <div class="shadow">
      <h3>
        At the gate <a href={linkTo(['gates', gate])}>{gate}</a>
      </h3>
      {others.length > 0 && <p class="quiet">Together with {others.map((each) => each.join('@')).join(', ')}.</p>}
      <dl>
        {(Object.keys(TOTALS) as (keyof typeof TOTALS)[]).map((total) => (
          <div key={total} class={total !== 'checked' && counts[total] > 0 ? 'warning' : ''}>
            <dt>{TOTALS[total]}</dt>
            <dd>{number(counts[total])}</dd>
          </div>
        ))}
      </dl>
      {counts.checked === 0 && <p class="quiet">The draft has ruled on no message yet.</p>}
      {codes.length > 0 && <p class="quiet">It would reject for {codes.join(', ')}.</p>}
      {kept.length > 0 && <p class="quiet">These are kept. Each opens in the playground, with the draft.</p>}
      <ul class="faults kept">
        {kept.map((each) => (
          <li key={each.id} class={each.would === 'reject' ? 'error' : 'info'}>
            <button type="button" onClick={() => opening.mutate(each)}>
              <span class="badge">Would {each.would}</span> {each.path ?? each.codes.join(', ')}
              <small>{[each.sender, moment(each.receivedAt)].filter(Boolean).join(', ')}</small>
            </button>
          </li>
        ))}
      </ul>
      <Alert text={opening.error ? messageOf(opening.error) : undefined} />
    </div>
  );
}

/** What each gate that runs a draft has counted since it was saved. */
export function Shadows({ draft, since }: { draft: Revision; since: string }): JSX.Element {
  const gates = useAnswer<{ name: string }[]>('api/gates');
  const names = gates.data?.map(({ name }) => name);
  const shadows = useQuery({
    queryKey: [pathOf(draft.slug), 'shadows', draft.etag, names],
    queryFn: async () => (await Promise.all(names!.map((gate) => shadowAt(gate, draft, since)))).flat(),
    enabled: names !== undefined,
    refetchInterval: ({ state }) => !lacksToken(state.error) && POLL_MS,
  });
  // The token that this gets has everything read again.
  const asking = useMutation({ mutationFn: () => json('GET', gatePath(names![0]!, 'counts')) });
  if (lacksToken(shadows.error))
    return (
      <div>
        <p class="quiet">Only an admin sees what this draft would do at the gates.</p>
        <button type="button" onClick={() => asking.mutate()}>
          Enter an admin token
        </button>
      </div>
    );
  return (
    <div>
      <Failure of={gates.error ? gates : shadows} />
      {shadows.isLoading && <p class="quiet">Asking the gates…</p>}
      {shadows.data?.length === 0 && <p class="quiet">No gate runs this draft, so it has not been tried on traffic.</p>}
      {shadows.data?.map((shadow) => (
        <GateShadow key={shadow.gate} {...shadow} draft={draft} />
      ))}
    </div>
  );
}
