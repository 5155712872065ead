import type { JSX } from 'preact';
import { plural, size } from '../parts.js';
import { Paged } from '../results/findings.js';
import { clashes, files, removeFiles, settleClashes } from './form-state.js';

const MOST_NAMED = 3;

/** A button that takes itself away would leave the keyboard nowhere. */
const thenToPicker = (action: () => void) => (): void => {
  action();
  document.querySelector<HTMLElement>('.drop input')?.focus();
};

function Clashes(): JSX.Element {
  const names = [...new Set(clashes.value.map(({ name }) => name))];
  const more = names.length > MOST_NAMED ? ` and ${plural(names.length - MOST_NAMED, 'other')}` : '';
  return (
    <div class="panel caveat incomplete">
      <p role="alert">
        Already chosen under the same name: <strong>{names.slice(0, MOST_NAMED).join(', ')}</strong>
        {more}.
      </p>
      <div class="actions">
        {(['new', 'old', 'both'] as const).map((keep) => (
          <button key={keep} type="button" onClick={thenToPicker(() => settleClashes(keep))}>
            {keep === 'both' ? 'Keep both' : `Keep the ${keep}`}
          </button>
        ))}
      </div>
    </div>
  );
}

export function ChosenFiles(): JSX.Element | null {
  const all = files.value;
  if (all.length === 0) return null;
  return (
    <div class="chosen-files">
      {clashes.value.length > 0 && <Clashes />}
      <div class="chosen-file">
        <strong role="status">
          {plural(all.length, 'file')}, {size(all.reduce((sum, file) => sum + file.size, 0))}
        </strong>
        {all.length > 1 && (
          <button type="button" onClick={thenToPicker(() => removeFiles(all))}>
            Remove all
          </button>
        )}
      </div>
      <div class="file-rows">
        <Paged items={all}>
          {(file) => (
            <div key={file.name} class="chosen-file">
              <span>{file.name}</span>
              <span class="quiet">{size(file.size)}</span>
              <button
                type="button"
                aria-label={`Remove ${file.name}`}
                onClick={thenToPicker(() => removeFiles([file]))}
              >
                Remove
              </button>
            </div>
          )}
        </Paged>
      </div>
    </div>
  );
}
