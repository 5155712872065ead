import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ApiError } from '../../api.js';
import { Failure } from '../../parts.js';
import { useParameters } from '../../state/address.js';
import { faultsInRules, useChecked } from '../checking.js';
import { Editor } from '../editor.js';
import { NO_FAULTS } from '../faults.js';
import { BLANK, changesIn, type Edit, editOf, isChanged, rebased, setEdit, untouched } from './edits.js';
import { History } from './history.js';
import { Conflict, WriteFailure } from './notices.js';
import { type Fields, hasStatus, type Revision, type Stored } from './stored.js';
import { remove, save, setWrite, type Write } from './writes.js';

const breaks = (slug: string): string =>
  `Whatever names ${slug} will stop working: checks, scripts, messages and other rules. A draft does not put that off.`;

function standingOf({ revision, live }: Revision): string {
  if (revision === live) return `Saved as revision ${revision}, which is live`;
  return `Saved as revision ${revision}, a draft. ${live === null ? 'None is live' : `Revision ${live} is live`}`;
}

function Definition({
  edit,
  isNew,
  onChange,
}: {
  edit: Edit;
  isNew: boolean;
  onChange(text: string): void;
}): JSX.Element {
  const { definition, files = {} } = edit.fields;
  const paths = Object.keys(files);
  const filesOf = paths.length > 0 && !isNew ? `${edit.base.slug}@${edit.filesFrom}` : undefined;
  const checked = useChecked('lint', { definition, filesOf }, (asked) =>
    faultsInRules(asked.definition, asked.filesOf),
  );
  const { result = NO_FAULTS, isStale, error } = checked;
  return (
    <>
      <Editor label="Definition" text={definition} faults={result} isStale={isStale} onChange={onChange} />
      <p class="quiet lint">{isStale ? !error && 'Checking…' : result.listed.length === 0 && 'No faults found'}</p>
      <Failure of={checked} />
      {paths.length > 0 && <p class="quiet">These files are saved with it: {paths.join(', ')}.</p>}
    </>
  );
}

interface Props {
  slug: string;
  /** Without it, the ruleset is new, or has gone while it was being edited. */
  stored: Stored | undefined;
  write: Write | undefined;
}

export function RulesetForm({ slug, stored, write }: Props): JSX.Element {
  const [{ edit: wanted }, setParameters] = useParameters({ edit: '' });
  const [turn, setTurn] = useState(0);
  const form = useRef<HTMLFormElement>(null);
  const shown = (wanted === 'draft' && stored?.draft) || stored?.main || BLANK;
  const { isPending = false, error } = write ?? {};
  const held = editOf(slug);
  // While a save is under way, the text from before it is a change too. Changes that the service has already are none.
  const isMoot = !!held && !isPending && !(isChanged(held) && (!stored || isChanged(rebased(held, shown))));
  const edit = held && !isMoot ? held : untouched(shown);
  useEffect(() => {
    if (isMoot && editOf(slug) === held) setEdit(slug, undefined);
  }, [isMoot, held]);
  useEffect(() => {
    if (turn > 0) form.current!.querySelector<HTMLElement>('.editor .cm-content')!.focus();
  }, [turn]);
  const changes = changesIn(edit);
  const [isNew, isUnsaved] = [!stored, isChanged(edit)];
  const hasConflict = !!stored && !isPending && edit.base.etag !== shown.etag;

  const change = (fields: Partial<Fields>): void => {
    const latest = editOf(slug) === held ? edit : (editOf(slug) ?? edit);
    setEdit(slug, { ...latest, fields: { ...latest.fields, ...fields } });
    if (error) setWrite(slug, undefined);
  };
  /** Says whether the user let it take the place of what was there. */
  const replace = (next: Edit | undefined): boolean => {
    if (isPending || (isUnsaved && !confirm('Discard your unsaved changes?'))) return false;
    setEdit(slug, next);
    setWrite(slug, undefined);
    setTurn(turn + 1);
    return true;
  };
  const open = ({ revision, definition, files }: Revision): void => {
    const side = revision === stored?.draft?.revision ? 'draft' : revision === stored?.main.revision ? '' : undefined;
    const copy = { base: shown, fields: { ...untouched(shown).fields, definition, files }, filesFrom: revision };
    if (replace(side === undefined ? copy : undefined)) setParameters({ edit: side ?? wanted });
  };
  const submit = (asDraft: boolean): void => {
    if (isPending || !form.current!.reportValidity() || !isUnsaved) return;
    if (stored && changes.slug && !confirm(`Change the slug to ${changes.slug}? ${breaks(slug)}`)) return;
    void save(edit, { isNew, asDraft });
  };
  const askToRemove = (): void => {
    if (confirm(`Delete ${slug} with all its revisions? Checks that name it will no longer run.`)) void remove(shown);
  };

  const field = (key: 'name' | 'slug', label: string): JSX.Element => (
    <label class="field">
      <span>{label}</span>
      <input
        value={edit.fields[key]}
        required={key === 'slug'}
        aria-invalid={error instanceof ApiError && key in error.fields}
        onInput={(event) => change({ [key]: event.currentTarget.value })}
      />
    </label>
  );
  const isIdle = isPending || !isUnsaved;
  const standing = isUnsaved ? 'Unsaved changes' : isNew ? 'Not saved yet' : standingOf(shown);

  return (
    <div>
      {/* It has no submit button, so that Enter in a field makes nothing live. */}
      <form ref={form}>
        {slug && isNew && (
          <p class="alert" role="alert">
            {slug} has been deleted or renamed. Your text is still here, and saving it makes the ruleset anew.
          </p>
        )}
        <div class="row">
          {field('name', 'Name')}
          {field('slug', 'Slug')}
        </div>
        {stored && changes.slug !== undefined && <p class="caution">{breaks(slug)}</p>}
        <Definition key={turn} edit={edit} isNew={isNew} onChange={(definition) => change({ definition })} />
        {hasConflict ? (
          <Conflict edit={edit} stored={stored} shown={shown} onDiscard={() => replace(undefined)} />
        ) : (
          <div class="actions saving">
            <button type="button" class="primary" aria-disabled={isIdle} onClick={() => submit(false)}>
              {isUnsaved && !isNew && !changes.files ? 'Save' : 'Save and make live'}
            </button>
            <button type="button" aria-disabled={isIdle} onClick={() => submit(true)}>
              Save as a draft
            </button>
            {isUnsaved && (
              <button type="button" onClick={() => replace(undefined)}>
                Discard changes
              </button>
            )}
            {stored && shown.revision !== stored.main.revision && (
              <button type="button" onClick={() => open(stored.main)}>
                Edit the live one
              </button>
            )}
            {stored && (
              <button type="button" onClick={askToRemove}>
                Delete
              </button>
            )}
            <span role="status">{isPending ? 'Saving…' : standing}</span>
          </div>
        )}
        {!(hasConflict && hasStatus(error, 412)) && <WriteFailure slug={slug} kind="save" />}
      </form>
      {stored && <History stored={stored} onEdit={open} />}
    </div>
  );
}
