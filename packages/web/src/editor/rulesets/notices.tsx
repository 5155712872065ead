import type { JSX } from 'preact';
import { ApiError, messageOf } from '../../api.js';
import { Alert } from '../../parts.js';
import { mayPass } from '../../state/server.js';
import { Diff } from './diff.js';
import { changesIn, type Edit, rebased, setEdit } from './edits.js';
import { hasStatus, type Revision, type Stored } from './stored.js';
import { save, setWrite, type Write, writeOf } from './writes.js';

function reasonOf(error: unknown): string {
  if (hasStatus(error, 412))
    return 'Nothing was changed, since someone else has changed this ruleset. Look at it again.';
  if (mayPass(error)) return `${messageOf(error)} It is not known whether the change was made.`;
  const [first] = error instanceof ApiError && hasStatus(error, 422) ? Object.entries(error.fields) : [];
  if (!first) return `Nothing was changed. ${messageOf(error)}`;
  const [field, [fault]] = first;
  return `It was not saved. ${field === 'definition' ? 'In the definition:' : `The ${field}`} ${fault}`;
}

export function WriteFailure({ slug, kind }: { slug: string; kind: Write['kind'] }): JSX.Element {
  const write = writeOf(slug);
  return <Alert text={write?.kind === kind && write.error ? reasonOf(write.error) : undefined} />;
}

interface Props {
  edit: Edit;
  stored: Stored;
  /** What the editor would show but for the edit. */
  shown: Revision;
  onDiscard(): void;
}

/** The ways on when a ruleset has changed under an edit. The other's text is a revision, so none of them loses it. */
export function Conflict({ edit, stored: { main, draft }, shown, onDiscard }: Props): JSX.Element {
  const { base } = edit;
  const mine = rebased(edit, shown);
  const changes = changesIn(mine);
  const changed = [main.live !== base.live && main, draft && draft.revision > base.newest && draft];
  const theirs = [...new Map(changed.flatMap((each) => (each ? [[each.revision, each]] : []))).values()];
  const keep = (): void => {
    setEdit(base.slug, mine);
    setWrite(base.slug, undefined);
  };
  return (
    <section class="panel conflict" aria-label="Conflict">
      <div role="alert">
        <h2>This ruleset has changed since you began. Your changes are not saved</h2>
      </div>
      {main.name !== base.name && <p>Its name is now “{main.name}”.</p>}
      {theirs.map((each) => (
        <Diff key={each.revision} before={each} after={mine.fields} sides={[`revision ${each.revision}`, 'yours']} />
      ))}
      <p class="quiet">Whichever you choose, what was saved stays among the revisions.</p>
      <div class="actions">
        {changes.files && changes.slug === undefined && (
          <button type="button" class="primary" onClick={() => save(mine, { isNew: false, asDraft: true })}>
            Save mine as a draft
          </button>
        )}
        <button type="button" onClick={keep}>
          Go on editing mine
        </button>
        <button type="button" onClick={onDiscard}>
          Discard mine
        </button>
      </div>
    </section>
  );
}
