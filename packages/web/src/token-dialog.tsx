import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Alert } from './parts.js';
import { type Question, question } from './state/token.js';

function Asking({ reason, answer }: Question): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current!.value = '';
    if (!dialog.current!.open) dialog.current!.showModal();
  }, [answer]);
  const end = (event: Event, entered?: string): void => {
    event.preventDefault();
    // Closing it gives the focus back.
    dialog.current!.close();
    answer(entered);
  };
  return (
    <dialog ref={dialog} aria-labelledby="token-title" onCancel={end}>
      <form onSubmit={(event) => end(event, input.current!.value.trim())}>
        <h2 id="token-title">This service needs a token</h2>
        <p class="quiet">Its owner has one for you. It is kept until you close this tab.</p>
        <Alert text={reason} />
        <label class="field">
          <span>Token</span>
          <input ref={input} type="password" required pattern="\s*[!-~]+\s*" autocomplete="off" />
        </label>
        <div class="actions">
          <button type="submit" class="primary">
            Use token
          </button>
          <button type="button" onClick={end}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}

/** Opens when a request is refused. */
export const TokenDialog = (): JSX.Element | null => (question.value ? <Asking {...question.value} /> : null);
