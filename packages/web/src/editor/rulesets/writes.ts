import { batch, signal } from '@preact/signals';
import { json, request } from '../../api.js';
import { goTo, linkTo, route } from '../../state/address.js';
import { guarded } from '../../state/kept.js';
import { refresh, server } from '../../state/server.js';
import { BLANK, changesIn, type Edit, editOf, isChanged, rebased, setEdit } from './edits.js';
import { pathOf, type Revision, RULESETS, storedQuery } from './stored.js';

// A write outlasts the screen that began it, so its state lies here. A ruleset has one at a time.

export interface Write {
  kind: 'save' | 'revise';
  isPending: boolean;
  error?: unknown;
}

const writes = signal(new Map<string, Write | undefined>());

export const writeOf = (slug: string): Write | undefined => writes.value.get(slug);

export function setWrite(slug: string, write: Write | undefined): void {
  writes.value = new Map(writes.value).set(slug, write);
}

async function writing(slug: string, kind: Write['kind'], action: () => Promise<void>): Promise<void> {
  if (writeOf(slug)?.isPending) return;
  setWrite(slug, { kind, isPending: true });
  try {
    await guarded(action());
    setWrite(slug, undefined);
  } catch (error) {
    setWrite(slug, { kind, isPending: false, error });
  }
  // A write that has failed may have met another's, or may have taken effect even so.
  void refresh(RULESETS);
}

const ifMatch = ({ etag }: Revision): Record<string, string> => ({ 'if-match': `"${etag}"` });

async function readAgain(slug: string): Promise<void> {
  const query = storedQuery(slug);
  await server.cancelQueries(query);
  await server.prefetchQuery(query);
}

/** The address follows a write only if the user is still there. */
function follow(from: string, to: string, parameters: Record<string, string | undefined> = {}): void {
  const [screen, slug = ''] = route.value;
  if (screen === 'rulesets' && slug === from)
    goTo(linkTo(to ? ['rulesets', to] : ['rulesets'], parameters), { replace: true });
}

const documents = new Map<string, number>();
let documentCount = 0;

/** Names a ruleset's text through a first save or a new slug, so that typing and Undo go on across those. */
export function documentOf(slug: string): number {
  if (!documents.has(slug)) documents.set(slug, documentCount++);
  return documents.get(slug)!;
}

function send(edit: Edit, isNew: boolean, asDraft: boolean): Promise<Revision> {
  const { base, fields } = edit;
  const ruleset = isNew ? { ...fields } : changesIn(edit);
  if (ruleset.name?.trim() === '') ruleset.name = fields.slug;
  const body = JSON.stringify({ ruleset });
  return isNew
    ? json('POST', `${RULESETS}?draft=${asDraft}`, body)
    : json('PATCH', `${pathOf(base.slug)}?draft=${asDraft}`, body, ifMatch(base));
}

export const save = (edit: Edit, { isNew, asDraft }: { isNew: boolean; asDraft: boolean }): Promise<void> =>
  writing(edit.base.slug, 'save', async () => {
    const { slug, definition, files, revision } = edit.base;
    setEdit(slug, edit);
    // A deleted ruleset's unsaved text is still kept under its slug.
    const left = edit.fields.slug === slug ? undefined : editOf(edit.fields.slug);
    if (left && isChanged(left) && !confirm(`This would replace your unsaved changes to ${edit.fields.slug}. Go on?`))
      return;
    const answer = await send(edit, isNew, asDraft);
    // A new name alone is answered with the live revision, whichever is being edited.
    const saved = isNew || changesIn(edit).files ? answer : { ...answer, definition, files, revision };
    await readAgain(saved.slug);
    const typedSince = { ...(editOf(slug) ?? edit), base: { ...edit.base, ...edit.fields } };
    batch(() => {
      setEdit(slug, undefined);
      setEdit(saved.slug, rebased(typedSince, saved));
      const document = documentOf(slug);
      documents.delete(slug);
      documents.set(saved.slug, document);
      follow(slug, saved.slug, { edit: saved.revision === saved.live ? undefined : 'draft' });
    });
  });

export const promote = (shown: Revision, revision: number): Promise<void> =>
  writing(shown.slug, 'revise', async () => {
    await request('POST', `${pathOf(shown.slug)}/promote`, JSON.stringify({ revision }), ifMatch(shown));
    await readAgain(shown.slug);
    follow(shown.slug, shown.slug);
  });

/** Saves the live text again, so that the newest revision is the live one. */
export const endDraft = (live: Revision): Promise<void> =>
  writing(live.slug, 'revise', async () => {
    const { slug, definition, files = {} } = live;
    await request('PATCH', pathOf(slug), JSON.stringify({ ruleset: { definition, files } }), ifMatch(live));
    await readAgain(slug);
    follow(slug, slug);
  });

export const remove = (shown: Revision): Promise<void> =>
  writing(shown.slug, 'save', async () => {
    await request('DELETE', pathOf(shown.slug), undefined, ifMatch(shown));
    server.setQueryData(storedQuery(shown.slug).queryKey, null);
    setEdit(shown.slug, undefined);
    follow(shown.slug, BLANK.slug);
  });
