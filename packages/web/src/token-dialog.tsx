import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { token } from './api.js';
import { Alert } from './parts.js';

/** Opens when a request is refused. Requests that are refused together share one question. */
export function TokenDialog(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const [reason, setReason] = useState('');

  useLayoutEffect(() => {
    let asking: Promise<boolean> | undefined;
    token.ask = (why) => {
      asking ??= new Promise((resolve) => {
        const box = dialog.current!;
        setReason(why);
        input.current!.value = '';
        box.returnValue = '';
        box.showModal();
        box.onclose = () => {
          asking = undefined;
          resolve(box.returnValue === 'use');
        };
      });
      return asking;
    };
  }, []);

  const use = (event: Event): void => {
    event.preventDefault();
    token.set(input.current!.value.trim());
    dialog.current!.close('use');
  };

  return (
    <dialog ref={dialog} aria-labelledby="token-title">
      <form onSubmit={use}>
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
          <button type="button" onClick={() => dialog.current!.close()}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}
