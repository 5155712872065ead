import { useInfiniteQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { json } from '../../api.js';
import { Failure, moment } from '../../parts.js';
import { useParameters } from '../../state/address.js';
import { useAnswer } from '../../state/server.js';
import { Diff } from './diff.js';
import { WriteFailure } from './notices.js';
import { Shadows } from './shadows.js';
import { pathOf, type Revision, type Stored } from './stored.js';
import { endDraft, promote } from './writes.js';

interface Entry {
  revision: number;
  created_at: string;
  by?: string;
}

interface Props {
  stored: Stored;
  onEdit(revision: Revision): void;
}

function Comparison({ stored: { main, draft }, onEdit, entry }: Props & { entry: Entry }): JSX.Element {
  const { revision } = entry;
  const answer = useAnswer<Revision>(`${pathOf(main.slug)}@${revision}`);
  const isDraft = revision === draft?.revision;
  const live = main.live === null ? undefined : main;
  const isBack = revision < (main.live ?? 0);
  const makeLive = (): void => {
    if (confirm(`Make revision ${revision} live? Every check and gate that names ${main.slug} will use it at once.`))
      void promote(main, revision);
  };
  const drop = (): void => {
    if (confirm(`End this draft? The live text is saved again, and revision ${revision} stays in the list.`))
      void endDraft(main);
  };
  return (
    <section class="panel" aria-label="Comparison">
      <h2>
        {isDraft ? `The draft, revision ${revision}` : `Revision ${revision}`}
        {live ? `, against the live one` : '. None is live yet'}
      </h2>
      <Failure of={answer} />
      <div class={isDraft ? 'beside' : ''}>
        {answer.data && (
          <Diff before={live} after={answer.data} sides={[`live revision ${main.live}`, `revision ${revision}`]} />
        )}
        {isDraft && <Shadows draft={draft} since={entry.created_at} />}
      </div>
      <div class="actions">
        <button type="button" class="primary" onClick={makeLive}>
          {isBack ? 'Go back to' : 'Promote'} revision {revision}
        </button>
        {answer.data && (
          <button type="button" onClick={() => onEdit(answer.data)}>
            {isDraft ? 'Edit the draft' : 'Edit a copy'}
          </button>
        )}
        {isDraft && live && (
          <button type="button" onClick={drop}>
            End the draft
          </button>
        )}
      </div>
    </section>
  );
}

/** The revisions, and how one of them differs from the live one: the draft, unless another is picked. */
export function History({ stored, onEdit }: Props): JSX.Element {
  const { slug, live } = stored.main;
  const [{ compare }, setParameters] = useParameters({ compare: '' });
  const list = useInfiniteQuery({
    queryKey: [`${pathOf(slug)}/revisions`, stored.main.newest],
    queryFn: ({ pageParam }) => json<Entry[]>('GET', `${pathOf(slug)}/revisions?before=${pageParam}`),
    initialPageParam: stored.main.newest + 1,
    getNextPageParam: (page) => page.slice(-1).find(({ revision }) => revision > 1)?.revision,
  });
  const entries = list.data?.pages.flat() ?? [];
  const picked = Number(compare) || stored.draft?.revision;
  const compared = entries.find(({ revision }) => revision === picked && revision !== live);
  return (
    <>
      <section class="panel" aria-label="Revisions">
        <h2>Revisions</h2>
        <Failure of={list} />
        <ol class="revisions">
          {entries.map(({ revision, created_at, by }) => (
            <li key={revision}>
              <b>{revision}</b>
              <span>
                {moment(created_at)}
                {by && `, by ${by}`} {revision === stored.draft?.revision && <span class="badge warning">Draft</span>}
              </span>
              {revision === live ? (
                <span class="badge valid">Live</span>
              ) : (
                <button
                  type="button"
                  aria-label={`Compare revision ${revision}`}
                  aria-pressed={revision === picked}
                  onClick={() => setParameters({ compare: String(revision) })}
                >
                  Compare
                </button>
              )}
            </li>
          ))}
        </ol>
        {list.hasNextPage && (
          <button type="button" onClick={() => list.fetchNextPage()}>
            Show earlier ones
          </button>
        )}
      </section>
      {compared && <Comparison key={picked} stored={stored} onEdit={onEdit} entry={compared} />}
      <WriteFailure slug={slug} kind="revise" />
    </>
  );
}
