import { useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Alert, Failure } from '../parts.js';
import { goTo, linkTo, route } from '../state/address.js';
import { useAnswer } from '../state/server.js';
import { editOf, edits, isChanged } from './rulesets/edits.js';
import { RulesetForm } from './rulesets/form.js';
import { type Revision, RULESETS, storedQuery } from './rulesets/stored.js';
import { documentOf, writeOf } from './rulesets/writes.js';

function List({ open }: { open: string }): JSX.Element {
  const list = useAnswer<Revision[]>(RULESETS);
  const unsaved = edits.value.filter(isChanged).map(({ base }) => base);
  // Changes to a ruleset that has gone must stay within reach.
  const gone = unsaved.filter(({ slug }) => slug && !list.data?.some((each) => each.slug === slug));
  const entry = (slug: string, title: string, hasDraft = false): JSX.Element => (
    <a
      key={slug}
      class="entry"
      href={linkTo(slug ? ['rulesets', slug] : ['rulesets'])}
      aria-current={slug === open ? 'page' : undefined}
    >
      {title} {hasDraft && <span class="badge warning">Draft</span>}{' '}
      {unsaved.some((each) => each.slug === slug) && <span class="badge info">Unsaved</span>}
      {slug !== title && <small>{slug}</small>}
    </a>
  );
  return (
    <nav class="panel" aria-label="Stored rulesets">
      {entry('', '+ New ruleset')}
      <Failure of={list} />
      {list.data?.length === 0 && <p class="quiet">None is stored yet.</p>}
      {[...(list.data ?? []), ...gone].map(({ slug, name, live, newest }) => entry(slug, name, live !== newest))}
    </nav>
  );
}

function Opened({ address }: { address: string }): JSX.Element {
  const [slug = '', revision] = address.split('@');
  const query = useQuery(storedQuery(slug));
  // The query tells of new data a moment late. Read together, a write's end never meets the data from before it.
  const write = writeOf(slug);
  const stored = query.data ?? undefined;
  // A gate may name a ruleset by its id, in another case or with a revision. Edits are filed under the slug.
  const proper = stored && stored.main.slug !== address ? stored.main.slug : undefined;
  useEffect(() => {
    if (proper) goTo(linkTo(['rulesets', proper], { compare: revision }), { replace: true });
  }, [proper]);
  const isGone = query.data === null;
  const hasForm = !slug || (stored ? !proper : isGone && editOf(slug));
  return (
    <div>
      <Failure of={query} />
      {hasForm && <RulesetForm key={documentOf(slug)} slug={slug} stored={stored} write={write} />}
      {!hasForm && isGone && <Alert text={`There is no ruleset ${slug}.`} />}
      {query.isLoading && <p class="quiet">Loading…</p>}
    </div>
  );
}

export function Rulesets(): JSX.Element {
  const [, address = ''] = route.value;
  return (
    <>
      <h1>Rulesets</h1>
      <p class="lead">
        Rules that this service keeps, in CXIO, JSON or Schematron. A check names one by its slug, and each save makes a
        revision.
      </p>
      <div class="rulesets">
        <List open={address} />
        <Opened address={address} />
      </div>
    </>
  );
}
