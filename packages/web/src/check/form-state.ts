import { signal } from '@preact/signals';
import { messageOf } from '../api.js';
import type { Job } from '../results/job.js';
import { rememberJob } from '../results/recent.js';
import { goTo, linkTo } from '../state/address.js';
import { guarded, kept } from '../state/kept.js';
import type { OnProgress } from '../transfer.js';
import { type Choices, FIRST_CHOICES } from './choices.js';

// The form's state is kept here, so that it outlasts a visit to another screen, as an upload does.

export const newChoices = kept('check', FIRST_CHOICES);

/** The choices for checking one job again. They never reach a new check. */
export const repeatChoices = kept<{ id: string; choices: Choices } | null>('check again', null);

export const files = signal<File[]>([]);

/** Files that wait for a decision, since one of their name is chosen already. */
export const clashes = signal<File[]>([]);

export function addFiles(added: File[]): void {
  const names = new Set(files.value.map(({ name }) => name));
  const [fresh, waiting] = [[...files.value], [...clashes.value]];
  for (const file of added) {
    (names.has(file.name) ? waiting : fresh).push(file);
    names.add(file.name);
  }
  [files.value, clashes.value] = [fresh, waiting];
}

/** A file that waited for one of these takes its place. */
export function removeFiles(removed: File[]): void {
  const [gone, waiting] = [new Set(removed), clashes.value];
  [files.value, clashes.value] = [files.value.filter((file) => !gone.has(file)), []];
  addFiles(waiting);
}

export function settleClashes(keep: 'new' | 'old' | 'both'): void {
  const byName = new Map(files.value.map((file) => [file.name, file]));
  for (const file of keep === 'old' ? [] : clashes.value) {
    let { name } = file;
    for (let copy = 2; keep === 'both' && byName.has(name); copy++)
      name = file.name.replace(/(\.tar)?\.[^./]*$|$/, (ending) => ` (${copy})${ending}`);
    byName.set(name, name === file.name ? file : new File([file], name));
  }
  [files.value, clashes.value] = [[...byName.values()], []];
}

export interface Sending {
  /** The address of the form that has sent. */
  from: string;
  progress?: { label: string; share?: number };
  error?: string;
  /** Set if the job was started while the user was on another screen. */
  started?: Job;
}

export const sending = signal<Sending | undefined>(undefined);

/** Starts a job, once however often it is asked to, and opens it unless the user has gone elsewhere. */
export async function send(from: string, start: (onProgress: OnProgress) => Promise<Job>): Promise<void> {
  if (sending.value?.progress) return;
  const onProgress: OnProgress = (label, share) => {
    sending.value = { from, progress: { label, share } };
  };
  onProgress('Starting');
  try {
    const job = await guarded(start(onProgress));
    rememberJob(job.id);
    const isHere = (location.hash || '#/') === from;
    sending.value = isHere ? undefined : { from, started: job };
    if (isHere) goTo(linkTo(['jobs', job.id]));
  } catch (failure) {
    sending.value = { from, error: messageOf(failure) };
  }
}
