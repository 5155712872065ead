import { useMutation } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { messageOf } from '../api.js';
import { Alert } from '../parts.js';
import { goTo, linkTo } from '../state/address.js';
import { repeatJob } from './job.js';
import { rememberJob } from './recent.js';

interface Props {
  id: string;
  changes: Record<string, string>;
  label: string;
  /** The filters that the new result opens with. */
  filter?: Record<string, string>;
}

/** A button that checks a job's file again, with some settings changed. */
export function CheckAgain({ id, changes, label, filter }: Props): JSX.Element {
  // A second click can come before the button is drawn as busy.
  const isAsked = useRef(false);
  const again = useMutation({
    mutationFn: () => repeatJob(id, changes),
    onSuccess: (job) => rememberJob(job.id),
    onError: () => {
      isAsked.current = false;
    },
  });
  const ask = (): void => {
    if (isAsked.current) return;
    isAsked.current = true;
    again.mutate(undefined, { onSuccess: (job) => goTo(linkTo(['jobs', job.id], filter)) });
  };
  return (
    <>
      <button type="button" class="primary" aria-disabled={again.isPending} onClick={ask}>
        {label}
      </button>
      <Alert text={again.error ? messageOf(again.error) : ''} />
    </>
  );
}
